package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.model.Link;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;

/**
 * Holds a unit to the {@code links} table from each train to its next, whatever nights lie between. An absence frees
 * it. Across a change of roster the new links hold, for the new train of the same name.
 */
final class LinkReplay {

    private record Run(Link link, int day) {}

    private final FleetCalendar calendar;
    private final DateCover cover;
    private final BreachLog breachLog;
    private final Map<LocalDate, Map<Train, List<Link>>> linksAfter = new HashMap<>();

    /** For each run of a binding link's first train, the units that did not go on with its second. */
    private final Map<Run, Integer> strayed = new HashMap<>();

    LinkReplay(FleetCalendar calendar, DateCover cover, BreachLog breachLog) {
        this.calendar = calendar;
        this.cover = cover;
        this.breachLog = breachLog;
        calendar.rosters()
                .forEach(roster -> linksAfter.put(
                        roster.from(),
                        roster.scenario().allLinks().stream().collect(Collectors.groupingBy(Link::train))));
    }

    /** The links that a unit must heed on this day, after its last run. */
    List<Link> open(TrainRun last, int day) {
        RosterInForce roster = calendar.roster(day);
        List<Link> listed =
                Objects.requireNonNull(linksAfter.get(roster.from())).get(last.train());
        return listed == null ? List.of() : roster.scenario().service().heeded(listed, calendar.date(last.day()));
    }

    /** A unit works the next run after the last. */
    void follow(String unit, TrainRun last, TrainRun next, Duty duty) {
        for (Link link : open(last, next.day())) {
            boolean through = link.kind() == Link.Kind.THROUGH;
            boolean made = link.next().equals(next.train())
                    && (!through || next.day() == last.day() + link.daysToFirstDeparture());
            String before = link.train().number();
            String after = next.train().number();
            if (!link.binds() && made) {
                Text message = Text.of(
                        "works {1} after {0}, which the links table forbids.", "在 {0} 之后担当 {1}，属于禁止接续。", before, after);
                breachLog.add(Breach.Kind.LINK, next.day(), unit, duty.name(), message);
            } else if (link.binds() && !made && isOneTooMany(link, last.day())) {
                Text message = through
                        ? notThrough(link)
                        : Text.of(
                                "works {1} after {0}, but the links table requires {2}.",
                                "在 {0} 之后担当 {1}，而指定接续为 {2}。",
                                before,
                                after,
                                link.next().number());
                breachLog.add(Breach.Kind.LINK, next.day(), unit, duty.name(), message);
            }
        }
    }

    /** A unit works nothing more after this run, which it may not if the train goes on within the calendar's dates. */
    void end(String unit, TrainRun last) {
        for (Link link : open(last, calendar.days() - 1)) {
            int day = last.day() + link.daysToFirstDeparture();
            if (link.kind() == Link.Kind.THROUGH
                    && day >= 0
                    && day < calendar.days()
                    && isOneTooMany(link, last.day())) {
                breachLog.add(Breach.Kind.LINK, day, unit, link.next().number(), notThrough(link));
            }
        }
    }

    private boolean isOneTooMany(Link link, int day) {
        int arriving = cover.units(link.train(), day);
        int bound = Math.min(arriving, cover.units(link.next(), day + link.daysToFirstDeparture()));
        return strayed.merge(new Run(link, day), 1, Integer::sum) > arriving - bound;
    }

    private static Text notThrough(Link link) {
        return Text.of(
                "must go straight on from {0} as {1}, and does not.",
                "应由 {0} 贯通开行 {1}，但未贯通。", link.train().number(), link.next().number());
    }
}
