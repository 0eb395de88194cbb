package org.jiaolu.calendar.replay;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/**
 * Holds a unit to the {@code links} table from one segment to its next, whatever nights lie between. An absence frees
 * it. Links within a segment are the roster's to keep.
 */
final class LinkReplay {
    private record Run(Link link, int day) {}

    private final Map<Train, List<Link>> linksAfter;
    private final BreachLog breachLog;
    /** For each run of a required link's first train, the units that went on to another train. */
    private final Map<Run, Integer> strayed = new HashMap<>();

    LinkReplay(Scenario scenario, BreachLog breachLog) {
        linksAfter = scenario.links().stream().collect(Collectors.groupingBy(Link::train));
        this.breachLog = breachLog;
    }

    void follow(UnitSchedule schedule, List<Boolean> away) {
        List<Link> open = List.of();
        int since = 0;
        for (int day = 0; day < away.size() && !linksAfter.isEmpty(); day++) {
            open = away.get(day) ? List.of() : open;
            for (Entry entry : schedule.days().get(day)) {
                if (entry instanceof Duty duty && !duty.trains().isEmpty()) {
                    for (Link link : open) {
                        check(new Run(link, since), schedule.name(), duty, day);
                    }
                    List<Train> trains = duty.trains();
                    open = linksAfter.getOrDefault(trains.get(trains.size() - 1), List.of());
                    since = day;
                }
            }
        }
    }

    private void check(Run run, String unit, Duty duty, int day) {
        Link link = run.link();
        Train next = duty.trains().get(0);
        boolean made = link.next().equals(next);
        if (link.kind() == Link.Kind.FORBIDDEN && made) {
            Text message = Text.of(
                    "works {1} after {0}, which the links table forbids.",
                    "在 {0} 之后担当 {1}，属于禁止接续。", link.train().number(), next.number());
            breachLog.add(Breach.Kind.LINK, day, unit, duty.name(), message);
        } else if (link.kind() == Link.Kind.REQUIRED
                && !made
                && strayed.merge(run, 1, Integer::sum) > link.train().units() - link.units()) {
            Text message = Text.of(
                    "works {1} after {0}, but the links table requires {2}.",
                    "在 {0} 之后担当 {1}，而指定接续为 {2}。",
                    link.train().number(),
                    next.number(),
                    link.next().number());
            breachLog.add(Breach.Kind.LINK, day, unit, duty.name(), message);
        }
    }
}
