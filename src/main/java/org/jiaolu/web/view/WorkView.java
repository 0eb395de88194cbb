package org.jiaolu.web.view;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.solve.Bounds;
import org.jiaolu.text.Text;
import org.jiaolu.web.work.Variant;
import org.jiaolu.web.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The open piece of work.
 *
 * @param step the position in {@code steps} of the one in force
 * @param roster null before the first plan
 * @param variants their names
 * @param variant the position in {@code variants} of the open one
 */
public record WorkView(
        String id,
        String name,
        boolean maintenance,
        boolean balanceKm,
        List<RuleView> rules,
        List<TurnaroundView> turnarounds,
        List<LinkView> links,
        List<StepView> steps,
        int step,
        @Nullable Bounds bounds,
        List<Text> advice,
        @Nullable RosterView roster,
        List<Text> variants,
        int variant) {

    /**
     * @param ownValues the types that have a value of their own, each with that value
     * @param given false where nobody chose a value, so that the default holds
     */
    record RuleView(
            String key,
            Text label,
            Text meaning,
            String form,
            String value,
            String defaultValue,
            List<String> ownValues,
            boolean given) {}

    /** A station whose own least turnaround takes the place of the rule's. */
    record TurnaroundView(String station, int seconds) {}

    /** @param through whether the train goes straight on as the next, which is required too */
    record LinkView(String train, String next, boolean required, boolean through) {}

    record StepView(Text label, Instant time) {}

    public static WorkView of(Work work, @Nullable RosterView roster) {
        Scenario scenario = work.current().scenario();
        return new WorkView(
                work.id(),
                work.source().name(),
                scenario.plansMaintenance(),
                scenario.rules().balanceKm(),
                // The rules of the first release keep their places in the list.
                Arrays.stream(Rule.values())
                        .sorted(Comparator.comparing(rule -> !rule.alwaysListed()))
                        .map(rule -> rule(scenario, rule))
                        .toList(),
                turnarounds(scenario),
                scenario.links().stream()
                        .map(link -> new LinkView(
                                scenario.timetable().label(link.train()),
                                scenario.timetable().label(link.next()),
                                link.binds(),
                                link.kind() == Link.Kind.THROUGH))
                        .toList(),
                work.steps().stream()
                        .map(step -> new StepView(step.label(), step.time()))
                        .toList(),
                work.at(),
                work.current().origin().bounds(),
                Stream.concat(work.current().origin().notes().stream(), work.current().origin().advice().stream())
                        .toList(),
                roster,
                work.variants().stream().map(Variant::name).toList(),
                work.open());
    }

    private static List<TurnaroundView> turnarounds(Scenario scenario) {
        List<TurnaroundView> own = new ArrayList<>();
        for (Station station : scenario.stations()) {
            Integer seconds = station.minTurnaroundSeconds();
            if (seconds != null) {
                own.add(new TurnaroundView(station.name(), seconds));
            }
        }
        return own;
    }

    private static RuleView rule(Scenario scenario, Rule rule) {
        return new RuleView(
                rule.key(),
                rule.label(),
                rule.meaning(),
                rule.form().name(),
                scenario.rules().value(rule),
                rule.defaultValue(),
                scenario.types().stream()
                        .filter(type -> type.rules().given().containsKey(rule))
                        .map(type -> type.name() + " " + type.rules().value(rule))
                        .toList(),
                scenario.rules().given().containsKey(rule));
    }
}
