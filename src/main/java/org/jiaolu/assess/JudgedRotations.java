package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;

/** Some or all of a plan's rotations, with their connections and what they take of fleets, depots and sidings. */
record JudgedRotations(
        Scenario scenario,
        Plan plan,
        List<RotationFigures> rotations,
        List<Connection> connections,
        Map<String, Integer> units,
        Map<String, Integer> inspections,
        Map<String, Integer> overnight) {

    static JudgedRotations of(Scenario scenario, Plan plan, List<RotationFigures> rotations) {
        List<Connection> connections = new ArrayList<>();
        Map<String, Integer> units = new LinkedHashMap<>();
        Map<String, Integer> inspections = new LinkedHashMap<>();
        Map<String, Integer> overnight = new LinkedHashMap<>();
        for (RotationFigures figures : rotations) {
            Rotation rotation = figures.rotation();
            addConnections(scenario, plan, rotation, connections);
            units.merge(Objects.requireNonNullElse(rotation.type(), ""), rotation.days(), Integer::sum);
            if (scenario.plansMaintenance() && rotation.toDepot() != null) {
                inspections.merge(rotation.toDepot(), 1, Integer::sum);
            }
        }
        for (Connection connection : connections) {
            if (!connection.inspection() && connection.nights() > 0) {
                overnight.merge(connection.station(), connection.nights(), Integer::sum);
            }
        }
        return new JudgedRotations(scenario, plan, rotations, connections, units, inspections, overnight);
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
    List<Violation> violations(boolean whole) {
        List<Rotation> judged =
                rotations.stream().map(RotationFigures::rotation).toList();
        List<Violation> found = new ArrayList<>();
        CoverageRules.check(scenario, plan, judged, whole, found);
        ConnectionRules.check(scenario, connections, found);
        EmptyRunRules.check(scenario, judged, found);
        if (scenario.plansMaintenance()) {
            rotations.forEach(rotation -> LimitRules.check(rotation, found));
            judged.forEach(rotation -> DepotRules.check(scenario, plan, rotation, found));
        }
        return found;
    }

    int emptyRuns() {
        return (int) connections.stream()
                .filter(connection -> connection.before().isEmptyRun())
                .count();
    }

    long connectionSeconds() {
        return connections.stream()
                .filter(Connection::withinSegment)
                .mapToLong(Connection::seconds)
                .sum();
    }
}
