package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;

/** Some or all of a plan's rotations, with their connections and what they take of fleets, depots and sidings. */
record JudgedRotations(
        Scenario scenario,
        Plan plan,
        List<RotationFigures> rotations,
        List<Connection> connections,
        Map<String, Integer> unitDays,
        Map<PlaceNight, Integer> inspections,
        Map<PlaceNight, Integer> overnight) {

    static JudgedRotations of(Scenario scenario, Plan plan, List<RotationFigures> rotations) {
        List<Connection> connections = new ArrayList<>();
        PlanPeriod period = scenario.period();
        Map<String, Integer> unitDays = new LinkedHashMap<>();
        Map<PlaceNight, Integer> inspections = new LinkedHashMap<>();
        Map<PlaceNight, Integer> overnight = new LinkedHashMap<>();
        for (RotationFigures figures : rotations) {
            Rotation rotation = figures.rotation();
            addConnections(scenario, plan, rotation, connections);
            unitDays.merge(Objects.requireNonNullElse(rotation.type(), ""), rotation.days(), Integer::sum);
            if (scenario.plansMaintenance() && rotation.toDepot() != null) {
                int night = rotation.periodDay(
                        period, DepotStay.after(scenario, plan, rotation).night());
                inspections.merge(new PlaceNight(rotation.toDepot(), night), 1, Integer::sum);
            }
        }
        for (Connection connection : connections) {
            if (!connection.inspection() && connection.nights() > 0) {
                connection
                        .periodNights(period)
                        .forEach(
                                night -> overnight.merge(new PlaceNight(connection.station(), night), 1, Integer::sum));
            }
        }
        return new JudgedRotations(scenario, plan, rotations, connections, unitDays, inspections, overnight);
    }

    private static void addConnections(Scenario scenario, Plan plan, Rotation rotation, List<Connection> connections) {
        List<Leg> legs = rotation.legs();
        for (int i = 1; i < legs.size(); i++) {
            connections.add(new Connection(rotation, legs.get(i - 1), legs.get(i), false, false));
        }
        connections.add(
                new Connection(rotation, rotation.last(), plan.legAfter(rotation), true, scenario.plansMaintenance()));
    }

    /**
     * The rules that these rotations break, apart from capacities and links.
     *
     * @param whole whether they are all of the plan, so that a train which none of them works is not worked at all
     */
    List<Violation> violations(Workings workings, boolean whole) {
        List<Rotation> judged =
                rotations.stream().map(RotationFigures::rotation).toList();
        List<Violation> found = new ArrayList<>();

        CoverageRules.check(scenario, plan, judged, workings, whole, found);
        ConnectionRules.check(connections, workings, found);
        EmptyRunRules.check(scenario, judged, found);
        if (scenario.plansMaintenance()) {
            rotations.forEach(rotation -> LimitRules.check(rotation, found));
            judged.forEach(rotation -> DepotRules.check(scenario, plan, rotation, found));
        }
        return found;
    }

    /** What the figures take from the connections. */
    record Totals(int emptyRuns, long connectionSeconds, long tightSeconds) {
        static Totals of(Figures figures) {
            return new Totals(figures.emptyRuns(), figures.connectionSeconds(), figures.tightSeconds());
        }

        Totals changed(Totals removed, Totals added) {
            return new Totals(
                    emptyRuns - removed.emptyRuns + added.emptyRuns,
                    connectionSeconds - removed.connectionSeconds + added.connectionSeconds,
                    tightSeconds - removed.tightSeconds + added.tightSeconds);
        }
    }

    Totals totals() {
        int preferred = scenario.rules().preferredTurnaroundSeconds();
        long tight = preferred == 0
                ? 0
                : connections.stream()
                        .mapToLong(connection -> connection.tightSeconds(scenario, preferred))
                        .sum();
        return new Totals(emptyRuns(), connectionSeconds(), tight);
    }

    private int emptyRuns() {
        return (int) connections.stream()
                .filter(connection -> connection.before().isEmptyRun())
                .count();
    }

    private long connectionSeconds() {
        return connections.stream()
                .filter(Connection::withinSegment)
                .mapToLong(Connection::seconds)
                .sum();
    }
}
