package org.jiaolu.assess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/** Computes a plan's figures and lists the rules that it breaks, in time linear in its legs. */
public final class Judge {
    private static final int TRAINS_NAMED = 5;

    private Judge() {}

    public static Assessment assess(Scenario scenario, Plan plan) {
        List<RotationFigures> rotations = plan.rotations().stream()
                .map(rotation -> RotationFigures.of(scenario, rotation))
                .toList();
        JudgedRotations whole = JudgedRotations.of(scenario, plan, rotations);
        List<Violation> violations = whole.violations(true);
        CapacityRules.check(scenario, whole.unitDays(), whole.inspections(), whole.overnight(), violations);
        LinkRules.check(scenario, plan, violations);

        return new Assessment(
                scenario,
                plan,
                figures(scenario, plan, rotations, whole.totals()),
                rotations,
                Collections.unmodifiableList(whole.connections()),
                Collections.unmodifiableMap(whole.unitDays()),
                Collections.unmodifiableMap(whole.inspections()),
                Collections.unmodifiableMap(whole.overnight()),
                Collections.unmodifiableList(violations),
                caveats(scenario));
    }

    static Figures figures(
            Scenario scenario, Plan plan, List<RotationFigures> rotations, JudgedRotations.Totals totals) {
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
                period.isWeek() ? Succession.distinct(plan) : 0,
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
