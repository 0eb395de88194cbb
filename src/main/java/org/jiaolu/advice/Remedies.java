package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.solve.Bounds;
import org.jiaolu.text.Text;

/** For a plan that breaks rules: the changes of the input under which a plan is known to comply. */
final class Remedies {
    private static final int REMEDIES_TOLD = 3;

    private Remedies() {}

    /** What the plan itself needs in order to comply, and then what plans with one kind of rule lifted need. */
    static List<Advice> of(Assessment best, Bounds bounds, Trials trials) {
        Scenario scenario = best.scenario();
        List<Concession> found = new ArrayList<>();
        Concession.forPlan(scenario, best.plan()).ifPresent(found::add);
        for (Scenario lifted : lifted(best, bounds, List.copyOf(found))) {
            if (found.size() < REMEDIES_TOLD && !lifted.equals(scenario)) {
                trials.whole(lifted)
                        .flatMap(plan -> Concession.forPlan(scenario, plan))
                        .filter(other -> found.stream().noneMatch(known -> covers(other, known)))
                        .ifPresent(other -> {
                            found.removeIf(known -> covers(known, other));
                            found.add(other);
                        });
            }
        }
        int fewest =
                found.stream().mapToInt(each -> each.changes().size()).min().orElse(0);
        return found.stream()
                .filter(concession -> concession.changes().size() <= fewest + 1)
                .sorted(Comparator.comparingInt(
                        concession -> concession.changes().size()))
                .map(concession -> new Advice(
                        Advice.Kind.REMEDY,
                        "",
                        List.of(),
                        Text.of(
                                "A plan complies with {0}. It has {1}.",
                                "若{0}，即有合规方案：{1}。", concession.text(), Gains.of(concession.proof())),
                        concession.proof()))
                .toList();
    }

    /** Whether one concession touches every setting that another does. */
    private static boolean covers(Concession one, Concession other) {
        return one.changes().stream()
                .map(InputChange::setting)
                .toList()
                .containsAll(other.changes().stream().map(InputChange::setting).toList());
    }

    private static List<Scenario> lifted(Assessment best, Bounds bounds, List<Concession> own) {
        Scenario scenario = best.scenario();
        Scenario emptyRuns = scenario.with(Rules.DEFAULTS.with(Rule.EMPTY_RUNS, "yes"));
        List<Scenario> lifted = new ArrayList<>();
        boolean couldBeFewer = best.figures().units() > bounds.units() && breaks(best, Violation.Kind.FLEET);
        if (!scenario.window().anyTime()
                && (couldBeFewer || breaks(best, Violation.Kind.INSPECTION_TIME, Violation.Kind.DEPOT_ACCESS))) {
            lifted.add(scenario.with(Rules.DEFAULTS.with(Rule.MAINTENANCE_WINDOW, "any")));
        }
        if (scenario.plansMaintenance()
                && (couldBeFewer || breaks(best, Violation.Kind.LEVEL1_KM, Violation.Kind.LEVEL1_HOURS))) {
            lifted.add(scenario.with(Rules.DEFAULTS.with(Rule.TOLERANCE_PERCENT, "100")));
        }
        if (!scenario.rules().emptyRuns()) {
            lifted.add(emptyRuns);
        }
        boolean onlyFleet = best.violations().stream().allMatch(broken -> broken.kind() == Violation.Kind.FLEET);
        if (!onlyFleet) {
            lifted.add(withoutFleets(scenario));
        }
        own.stream()
                .filter(concession -> concession.changes().size() > 1)
                .forEach(concession -> lifted.add(concession.changes().get(0).appliedTo(scenario)));
        lifted.add(withoutRoom(scenario));
        lifted.add(scenario.toBuilder()
                .links(scenario.allLinks().stream()
                        .filter(link -> link.kind() == Link.Kind.THROUGH)
                        .toList())
                .build());
        if (scenario.depots().size() > 1 && scenario.rules().homeDepot()) {
            lifted.add(scenario.with(Rules.DEFAULTS.with(Rule.HOME_DEPOT, "no")));
        }
        if (own.isEmpty() && !scenario.rules().emptyRuns()) {
            lifted.add(withoutRoom(withoutFleets(emptyRuns)));
        }
        return lifted.stream().distinct().toList();
    }

    private static boolean breaks(Assessment plan, Violation.Kind... kinds) {
        return plan.violations().stream().map(Violation::kind).anyMatch(List.of(kinds)::contains);
    }

    private static Scenario withoutFleets(Scenario scenario) {
        return scenario.toBuilder()
                .types(scenario.types().stream()
                        .map(type -> type.withFleet(null))
                        .toList())
                .build();
    }

    private static Scenario withoutRoom(Scenario scenario) {
        return scenario.toBuilder()
                .depots(scenario.depots().stream()
                        .map(row -> new Depot(row.name(), row.accessSeconds(), row.types(), null, row.level2PerNight()))
                        .toList())
                .stations(scenario.stations().stream()
                        .map(row ->
                                new Station(row.name(), row.kmPost(), row.minTurnaroundSeconds(), null, row.aliases()))
                        .toList())
                .build();
    }
}
