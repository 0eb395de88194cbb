package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Figures;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Score;
import org.jiaolu.assess.Violation;
import org.jiaolu.chains.InspectionNights;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * The changes of the input that a plan needs in order to comply. Each broken rule is eased just as far as the plan
 * goes, and the judge then confirms the whole. All advice that promises anything goes through here.
 *
 * @param asGiven the plan, judged under the input as it is
 * @param proof the plan, compliant under the changed input
 */
record Concession(List<InputChange> changes, Assessment asGiven, Assessment proof) {
    /** Easing one rule can bring another to light, as access to a depot does the time that the unit has there. */
    private static final int ROUNDS = 5;

    /** More than this is a different railway, not advice. */
    private static final int MOST_CHANGES = 12;

    private static final double ROUNDING = 1e-9;

    /** Nothing where the plan complies as it is, or breaks a rule that no setting can ease. */
    static Optional<Concession> forPlan(Scenario scenario, Plan plan) {
        Assessment asGiven = withNights(scenario, plan);
        Assessment judged = asGiven;
        Map<Text, InputChange> changes = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS && !judged.compliant(); round++) {
            Assessment present = judged;
            Map<@Nullable String, List<Connection>> stays = new HashMap<>();
            judged.connections()
                    .forEach(stay -> stays.computeIfAbsent(stay.rotation().id(), unused -> new ArrayList<>())
                            .add(stay));
            Map<Text, InputChange> needed = new LinkedHashMap<>();
            for (Violation violation : judged.violations()) {
                if (missesWindow(violation)) {
                    needed.computeIfAbsent(Rule.MAINTENANCE_WINDOW.label(), unused -> WiderWindow.forPlan(present));
                    continue;
                }
                InputChange change = easing(violation, judged, stays.getOrDefault(violation.rotation(), List.of()));
                if (change == null) {
                    return Optional.empty();
                }
                needed.merge(change.setting(), change, (one, other) -> further(one, other, violation));
            }
            changes.putAll(needed);
            if (changes.size() > MOST_CHANGES) {
                return Optional.empty();
            }
            Scenario eased = judged.scenario();
            for (InputChange change : needed.values()) {
                eased = change.appliedTo(eased);
            }
            judged = withNights(eased, asGiven.plan().carried(scenario, eased));
        }
        return judged.compliant() && !asGiven.compliant()
                ? Optional.of(new Concession(List.copyOf(changes.values()), asGiven, judged))
                : Optional.empty();
    }

    /** An inspection that can move to a night with room needs no change of the input. */
    private static Assessment withNights(Scenario scenario, Plan plan) {
        return Judge.assess(scenario, InspectionNights.withinRoom(scenario, plan, rotation -> true));
    }

    /** What the plan breaks under the input as it is. */
    List<Violation> broken() {
        return asGiven.violations();
    }

    /** The changes, as one phrase. */
    Text text() {
        return Gains.clauses(changes.stream().map(InputChange::text).toList());
    }

    /** Whether the proof is cheaper than this plan, or has fewer inspections and is no worse in what ranks above them. */
    boolean improvesOn(Assessment present) {
        double saved = present.figures().cost() - proof.figures().cost();
        return saved > Gains.SAME_COST
                || (saved > -Gains.SAME_COST
                        && proof.figures().inspections() < present.figures().inspections()
                        && aboveInspections(proof.score()).compareTo(aboveInspections(present.score())) <= 0);
    }

    private static Score aboveInspections(Score score) {
        return new Score(0, 0, score.unitKm(), score.distinctConnections(), score.tightSeconds(), 0, 0, 0);
    }

    Figures figures() {
        return proof.figures();
    }

    /** Of two values for one setting, the one that satisfies both broken rules. */
    private static InputChange further(InputChange one, InputChange other, Violation violation) {
        if (one.value().equals(other.value())) {
            return one;
        }
        boolean otherIsHigher = Double.parseDouble(other.value()) > Double.parseDouble(one.value());
        return otherIsHigher == (violation.found() > violation.limit()) ? other : one;
    }

    /** @param stays those of the rotation that breaks the rule */
    private static @Nullable InputChange easing(Violation violation, Assessment judged, List<Connection> stays) {
        Scenario scenario = judged.scenario();
        Rotation rotation = violation.rotation() == null ? null : judged.plan().rotation(violation.rotation());
        String type = rotation == null ? null : rotation.type();
        String subject = violation.subject();
        double found = violation.found();
        double tolerance = 1 + scenario.rules().number(Rule.TOLERANCE_PERCENT) / 100;
        return switch (violation.kind()) {
            case TURNAROUND -> found > 0 ? shorterTurn(scenario, violation, stays) : null;
            case COUPLING ->
                found >= 1 ? InputChange.rule(Rule.COUPLING_MINUTES, Numbers.exact(Math.floor(found))) : null;
            case LEVEL1_KM ->
                InputChange.limit(scenario, type, Rule.LEVEL1_KM, Math.ceil(found / tolerance - ROUNDING));
            case LEVEL1_HOURS -> InputChange.limit(scenario, type, Rule.LEVEL1_HOURS, tenthsUp(found / tolerance));
            case UTILISATION -> InputChange.limit(scenario, type, Rule.MAX_UTILISATION_HOURS, tenthsUp(found));
            case INSPECTION_TIME ->
                found >= 1 ? InputChange.limit(scenario, type, Rule.LEVEL1_MINUTES, Math.floor(found)) : null;
            case DEPOT_CAPACITY -> InputChange.inspections(subject, (int) found);
            case OVERNIGHT -> InputChange.overnight(subject, (int) found);
            case FLEET -> InputChange.fleet(subject, (int) found);
            case HOME_DEPOT -> InputChange.rule(Rule.HOME_DEPOT, "no");
            case DEPOT_TYPE -> type == null ? null : InputChange.maintain(subject, type);
            case DEPOT_ACCESS ->
                rotation == null || rotation.toDepot() == null ? null : InputChange.access(rotation.toDepot(), subject);
            case EMPTY_RUN -> scenario.rules().emptyRuns() ? null : InputChange.rule(Rule.EMPTY_RUNS, "yes");
            case REQUIRED_LINK -> InputChange.drop(link(violation, Link.Kind.REQUIRED));
            case FORBIDDEN_LINK -> InputChange.drop(link(violation, Link.Kind.FORBIDDEN));
            case COVERAGE, THROUGH_LINK, NEXT_WEEKDAY, SEATS, CARS, TRAIN_TYPE, STATION, NEXT_TYPE, NEXT_DEPOT -> null;
        };
    }

    private static InputChange shorterTurn(Scenario scenario, Violation violation, List<Connection> stays) {
        Connection stay = stays.stream()
                .filter(each -> !each.inspection()
                        && each.station().equals(violation.subject())
                        && Times.minutes(each.seconds()) == violation.found()
                        && Stream.of(each.before().train(), each.after().train())
                                .filter(Objects::nonNull)
                                .toList()
                                .equals(violation.trains()))
                .findFirst()
                .orElseThrow();
        return InputChange.turn(scenario, stay.before(), StayCycle.turn(scenario, stay, stay), stay.seconds());
    }

    /** The stay is long enough for the inspection, but at the wrong hours. */
    private static boolean missesWindow(Violation violation) {
        return violation.kind() == Violation.Kind.INSPECTION_TIME && violation.found() >= violation.limit();
    }

    private static Link link(Violation violation, Link.Kind kind) {
        return new Link(violation.trains().get(0), violation.trains().get(1), kind);
    }

    private static double tenthsUp(double hours) {
        return Math.ceil(hours * 10 - ROUNDING) / 10;
    }
}
