package org.jiaolu.calendar.replay;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Counts the changes of duty that depart from the {@code links} table. That table binds the roster; a calendar may
 * have to depart from it to get a unit to level 2, and then says so.
 */
final class LinkWatch {

    private final Map<Train, List<Link>> linksAfter;
    private int count;
    private Text example = Text.EMPTY;

    LinkWatch(Scenario scenario) {
        linksAfter = scenario.links().stream().collect(Collectors.groupingBy(Link::train));
    }

    void follow(FleetCalendar calendar, UnitSchedule schedule) {
        Train last = null;
        for (int day = 0; day < calendar.days() && !linksAfter.isEmpty(); day++) {
            for (Entry entry : schedule.days().get(day)) {
                List<Train> trains = entry instanceof Duty duty ? duty.trains() : List.of();
                if (trains.isEmpty()) {
                    continue;
                }
                if (last != null && departs(last, trains.get(0)) && count++ == 0) {
                    example = Text.of(
                            "{0} works {1} after {2} on {3}",
                            "{3} {0} 在 {2} 之后担当 {1}",
                            schedule.name(),
                            trains.get(0).number(),
                            last.number(),
                            calendar.date(day));
                }
                last = trains.get(trains.size() - 1);
            }
        }
    }

    private boolean departs(@Nullable Train last, Train next) {
        return linksAfter.getOrDefault(last, List.of()).stream()
                .anyMatch(link -> link.kind() == Link.Kind.FORBIDDEN
                        ? link.next().equals(next)
                        : !link.next().equals(next)
                                && link.units() == link.train().units());
    }

    Optional<Text> caveat() {
        return count == 0
                ? Optional.empty()
                : Optional.of(Text.of(
                        "Changes of duty that depart from the links table: {0}. For one, {1}.",
                        "有 {0} 次换班与指定或禁止接续不符，例如 {1}。", count, example));
    }
}
