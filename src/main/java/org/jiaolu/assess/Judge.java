package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/** Computes a plan's figures and lists the rules that it breaks, in time linear in its legs. */
public final class Judge {
    private static final int TRAINS_NAMED = 5;

    private Judge() {}

    public static Assessment assess(Scenario scenario, Plan plan) {
        List<RotationFigures> rotations = new ArrayList<>();
        List<Connection> connections = new ArrayList<>();
        Map<String, Integer> units = new LinkedHashMap<>();
        Map<String, Integer> inspections = new LinkedHashMap<>();
        Map<String, Integer> overnight = new LinkedHashMap<>();
        for (Rotation rotation : plan.rotations()) {
            rotations.add(RotationFigures.of(scenario, rotation));
            connections.addAll(connections(scenario, plan, rotation));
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

        List<Violation> violations = new ArrayList<>();
        CoverageRules.check(scenario, plan, violations);
        ConnectionRules.check(scenario, connections, violations);
        EmptyRunRules.check(scenario, plan, violations);
        if (scenario.plansMaintenance()) {
            rotations.forEach(rotation -> LimitRules.check(rotation, violations));
            plan.rotations().forEach(rotation -> DepotRules.check(scenario, plan, rotation, violations));
        }
        CapacityRules.check(scenario, units, inspections, overnight, violations);
        LinkRules.check(scenario, plan, violations);

        return new Assessment(
                scenario,
                plan,
                figures(scenario, rotations, connections),
                Collections.unmodifiableList(rotations),
                Collections.unmodifiableList(connections),
                Collections.unmodifiableMap(units),
                Collections.unmodifiableMap(inspections),
                Collections.unmodifiableMap(overnight),
                Collections.unmodifiableList(violations),
                caveats(scenario));
    }

    private static List<Connection> connections(Scenario scenario, Plan plan, Rotation rotation) {
        List<Leg> legs = rotation.legs();
        List<Connection> connections = new ArrayList<>(legs.size());
        for (int i = 1; i < legs.size(); i++) {
            connections.add(new Connection(rotation, legs.get(i - 1), legs.get(i), false, false));
        }
        connections.add(
                new Connection(rotation, rotation.last(), plan.legAfter(rotation), true, scenario.plansMaintenance()));
        return connections;
    }

    private static Figures figures(Scenario scenario, List<RotationFigures> rotations, List<Connection> connections) {
        int units = 0;
        int segments = 0;
        double km = 0;
        double emptyKm = 0;
        for (RotationFigures rotation : rotations) {
            units += rotation.rotation().days();
            segments += rotation.segments();
            km += rotation.km();
            emptyKm += rotation.emptyKm();
        }
        int emptyRuns = 0;
        long connectionSeconds = 0;
        for (Connection connection : connections) {
            emptyRuns += connection.before().isEmptyRun() ? 1 : 0;
            connectionSeconds += connection.withinSegment() ? connection.seconds() : 0;
        }
        return new Figures(
                units,
                rotations.size(),
                segments,
                km,
                emptyRuns,
                emptyKm,
                units * scenario.rules().unitWorthKm() + emptyKm,
                scenario.plansMaintenance() ? rotations.size() : 0,
                connectionSeconds,
                Balance.of(rotations, RotationFigures::dailyUtilisationMinutes),
                Balance.of(rotations, RotationFigures::dailyKm));
    }

    private static List<Text> caveats(Scenario scenario) {
        List<Text> caveats = new ArrayList<>();
        if (!scenario.plansMaintenance()) {
            caveats.add(Text.of("Maintenance was not planned: the input has no depots.", "未安排检修：输入中没有动车所。"));
        }
        List<String> unmeasured = scenario.trains().stream()
                .filter(train -> scenario.km(train) == null)
                .map(scenario.timetable()::label)
                .toList();
        if (!unmeasured.isEmpty()) {
            caveats.add(Text.of(
                    "Km are unknown for {0} of {1} trains ({2}{3}): they count as 0 km in totals and limits.",
                    "{1} 个车次中有 {0} 个里程未知（{2}{3}）：在合计和里程限制中按 0 公里计。",
                    unmeasured.size(),
                    scenario.trains().size(),
                    unmeasured.subList(0, Math.min(TRAINS_NAMED, unmeasured.size())),
                    unmeasured.size() > TRAINS_NAMED ? "…" : ""));
        }
        return List.copyOf(caveats);
    }
}
