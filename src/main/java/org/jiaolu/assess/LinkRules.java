package org.jiaolu.assess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Required and through links are made on the days on which both trains run, and forbidden ones never. */
final class LinkRules {
    private final Scenario scenario;
    private final Workings workings;
    private final Map<TrainRun, List<Succession>> after;

    private LinkRules(Scenario scenario, Workings workings, List<Succession> successions) {
        this.scenario = scenario;
        this.workings = workings;
        after = successions.stream().collect(Collectors.groupingBy(succession -> succession.run(scenario.period())));
    }

    /**
     * @param successions all that start from the runs in question
     * @param runs those of the links' first trains that are in question
     */
    static void check(
            Scenario scenario,
            Workings workings,
            List<Succession> successions,
            List<Link> links,
            Predicate<TrainRun> runs,
            List<Violation> found) {
        if (links.isEmpty()) {
            return;
        }
        LinkRules rules = new LinkRules(scenario, workings, successions);
        for (Link link : links) {
            scenario.period()
                    .eachDay()
                    .filter(day -> runs.test(new TrainRun(link.train(), day)))
                    .forEach(day -> rules.check(link, day).ifPresent(found::add));
        }
    }

    private Optional<Violation> check(Link link, int day) {
        boolean through = link.kind() == Link.Kind.THROUGH;
        List<Succession> made = after.getOrDefault(new TrainRun(link.train(), day), List.of());
        List<Succession> matching = made.stream()
                .filter(succession -> succession.next().equals(link.next()))
                .filter(succession -> !through || succession.daysToNext() == link.daysToFirstDeparture())
                .toList();
        if (!link.binds()) {
            return matching.stream()
                    .findFirst()
                    .map(first -> violation(Kind.FORBIDDEN_LINK, link, day, first.rotation(), matching.size(), 0));
        }
        int nextDay = through ? day + link.daysToFirstDeparture() : day;
        int needed = Math.min(units(link.train(), day), units(link.next(), nextDay));
        if (matching.size() >= needed || !scenario.service().holds(link, day)) {
            return Optional.empty();
        }
        String rotation = made.isEmpty() ? null : made.get(0).rotation();
        return Optional.of(violation(
                through ? Kind.THROUGH_LINK : Kind.REQUIRED_LINK, link, day, rotation, matching.size(), needed));
    }

    private int units(Train train, int day) {
        return workings.units(new TrainRun(train, scenario.period().wrap(day)));
    }

    private Violation violation(Kind kind, Link link, int day, @Nullable String rotation, int made, int needed) {
        Text from = scenario.period().onDay(scenario.timetable().label(link.train()), day);
        String to = scenario.timetable().label(link.next());
        Text message =
                switch (link.kind()) {
                    case REQUIRED ->
                        Text.of("{0} must be followed by {1}, and is not.", "{0} 必须接续 {1}，但未接续。", from, to);
                    case THROUGH ->
                        Text.of("{0} must go straight on as {1}, and does not.", "{0} 必须贯通开行 {1}，但未贯通。", from, to);
                    case FORBIDDEN ->
                        Text.of(
                                "{0}: {1} is followed by {2}, which is forbidden.",
                                "{0}：{1} 接续了禁止接续的 {2}。", String.valueOf(rotation), from, to);
                };
        return new Violation(
                kind, rotation, List.of(link.train(), link.next()), link.train().to(), made, needed, message);
    }
}
