package org.jiaolu.assess;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;

/** Computes a plan's figures and lists the rules that it breaks, in time linear in its legs. */
public final class Judge {
    private Judge() {}

    public static Assessment assess(Scenario scenario, Plan plan) {
        List<RotationFigures> rotations = plan.rotations().stream()
                .map(rotation -> RotationFigures.of(scenario, rotation))
                .toList();
        JudgedRotations whole = JudgedRotations.of(scenario, plan, rotations);
        Workings workings = new Workings(scenario, whole.connections(), null);
        List<Violation> violations = whole.violations(workings, true);
        CapacityRules.check(scenario, whole.unitDays(), whole.inspections(), whole.overnight(), violations);
        boolean week = scenario.period().isWeek();
        List<Succession> successions = week || !scenario.links().isEmpty() ? Succession.of(plan, rotations) : List.of();
        LinkRules.check(scenario, workings, successions, scenario.links(), run -> true, violations);

        return new Assessment(
                scenario,
                plan,
                figures(
                        scenario,
                        rotations,
                        whole.totals(),
                        week ? Succession.pairs(successions).size() : 0),
                rotations,
                Collections.unmodifiableList(whole.connections()),
                Collections.unmodifiableMap(whole.unitDays()),
                Collections.unmodifiableMap(whole.inspections()),
                Collections.unmodifiableMap(whole.overnight()),
                Collections.unmodifiableList(violations));
    }

    static Figures figures(
            Scenario scenario,
            List<RotationFigures> rotations,
            JudgedRotations.Totals totals,
            int distinctConnections) {
        PlanPeriod period = scenario.period();
        Map<String, Integer> unitDays = new LinkedHashMap<>();
        int segments = 0;
        double km = 0;
        double emptyKm = 0;
        for (RotationFigures rotation : rotations) {
            unitDays.merge(
                    Objects.requireNonNullElse(rotation.rotation().type(), ""),
                    rotation.rotation().days(),
                    Integer::sum);
            segments += rotation.segments();
            km += rotation.km();
            emptyKm += rotation.emptyKm();
        }
        int units = 0;
        double worth = 0;
        for (Map.Entry<String, Integer> type : unitDays.entrySet()) {
            units += period.units(type.getValue());
            worth += period.units(type.getValue()) * scenario.unitWorthKm(type.getKey());
        }
        return new Figures(
                period,
                units,
                rotations.size(),
                segments,
                km,
                totals.emptyRuns(),
                emptyKm,
                worth + period.perDay(emptyKm),
                scenario.plansMaintenance() ? rotations.size() : 0,
                totals.connectionSeconds(),
                totals.tightSeconds(),
                distinctConnections,
                Balance.of(rotations, RotationFigures::dailyUtilisationMinutes),
                Balance.of(rotations, RotationFigures::dailyKm));
    }
}
