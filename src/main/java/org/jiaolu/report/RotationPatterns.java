package org.jiaolu.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.text.Weekdays;
import org.jspecify.annotations.Nullable;

/** A plan's rotations by pattern. In a week they are named P1, P2, … by depot, type, origin and departure. */
public final class RotationPatterns {
    /** What members share. Coupled units with the same work stay apart, as do those that break different rules. */
    private record Work(
            List<Leg> legs,
            @Nullable String type,
            @Nullable String fromDepot,
            @Nullable String toDepot,
            List<Text> broken,
            int unit) {}

    private final Assessment assessment;
    private final List<RotationPattern> patterns;
    private final Map<String, RotationPattern> byRotation = new HashMap<>();

    private RotationPatterns(Assessment assessment, List<RotationPattern> patterns) {
        this.assessment = assessment;
        this.patterns = List.copyOf(patterns);
        patterns.forEach(pattern -> pattern.rotations().forEach(rotation -> byRotation.put(rotation.id(), pattern)));
    }

    public static RotationPatterns of(Assessment assessment) {
        Scenario scenario = assessment.scenario();
        boolean week = scenario.period().isWeek();
        List<RotationPattern> patterns = new ArrayList<>();
        for (List<RotationFigures> members : week
                ? alike(assessment)
                : assessment.rotations().stream().map(List::of).toList()) {
            Rotation first = members.get(0).rotation();
            String name = week ? "P" + (patterns.size() + 1) : first.id();
            patterns.add(new RotationPattern(name, RotationGroups.of(scenario, first), members));
        }
        return new RotationPatterns(assessment, patterns);
    }

    private static List<List<RotationFigures>> alike(Assessment assessment) {
        Breaches breaches = new Breaches(assessment);
        Map<Work, List<RotationFigures>> byWork = new LinkedHashMap<>();
        Map<List<Object>, Integer> units = new HashMap<>();
        List<RotationFigures> byWeekday = new ArrayList<>(assessment.rotations());
        byWeekday.sort(Comparator.comparingInt(figures -> figures.rotation().firstDay()));
        for (RotationFigures figures : byWeekday) {
            Rotation rotation = figures.rotation();
            int unit = units.merge(List.of(work(rotation, breaches, 0), rotation.firstDay()), 1, Integer::sum);
            byWork.computeIfAbsent(work(rotation, breaches, unit), unused -> new ArrayList<>())
                    .add(figures);
        }
        Scenario scenario = assessment.scenario();
        Comparator<Rotation> order = Comparator.<Rotation, String>comparing(
                        rotation -> RotationGroups.of(scenario, rotation))
                .thenComparing(rotation -> String.valueOf(rotation.type()))
                .thenComparing(
                        rotation -> rotation.first().from(),
                        StationOrder.of(scenario).comparator())
                .thenComparingInt(rotation -> rotation.first().start());
        return byWork.values().stream()
                .sorted(Comparator.comparing(members -> members.get(0).rotation(), order))
                .toList();
    }

    private static Work work(Rotation rotation, Breaches breaches, int unit) {
        return new Work(
                rotation.legs(),
                rotation.type(),
                rotation.fromDepot(),
                rotation.toDepot(),
                breaches.rules(rotation),
                unit);
    }

    /** How many these patterns are, and the units that work them. */
    public static Text totals(PlanPeriod period, List<RotationPattern> patterns) {
        double units = period.perDay(
                patterns.stream().mapToInt(RotationPattern::unitDays).sum());
        return period.isWeek()
                ? Text.of("Patterns: {0} · Units: {1}", "交路模式 {0} 种 · 动车组 {1} 组", patterns.size(), units)
                : Text.of("Rotations: {0} · Units: {1}", "交路 {0} 个 · 动车组 {1} 组", patterns.size(), units);
    }

    public List<RotationPattern> all() {
        return patterns;
    }

    /** By {@linkplain RotationGroups#of depot or type}, in order of first mention. */
    public Map<String, List<RotationPattern>> groups() {
        return patterns.stream()
                .collect(Collectors.groupingBy(RotationPattern::group, LinkedHashMap::new, Collectors.toList()));
    }

    public RotationPattern containing(Rotation rotation) {
        return Objects.requireNonNull(byRotation.get(rotation.id()));
    }

    /** Its type, units, km and utilisation, as its caption gives them. */
    public Text facts(RotationPattern pattern) {
        Rotation rotation = pattern.rotation();
        RotationFigures figures = pattern.figures();
        return Text.of(
                "{0}{1}{2}utilisation {3}",
                "{0}{1}{2}运用时间 {3}",
                rotation.type() == null ? "" : rotation.type() + " · ",
                assessment.scenario().period().isWeek()
                        ? Text.EMPTY
                        : Text.of(rotation.days() == 1 ? "{0} unit · " : "{0} units · ", "{0} 组 · ", rotation.days()),
                figures.kmKnown() ? Text.of("{0} km · ", "{0} 公里 · ", figures.km()) : Text.EMPTY,
                Times.duration(figures.utilisationSeconds()));
    }

    /** Its inspection, and what follows. */
    public Text ending(RotationPattern pattern) {
        String depot = pattern.rotation().toDepot();
        return assessment.scenario().plansMaintenance() && depot != null
                ? Text.of("Level 1 at {0}, then {1}", "{0}一级修，后接 {1}", depot, onward(pattern))
                : Text.of("Then {0}", "后接 {0}", onward(pattern));
    }

    /** What its unit works next: {@code P4} where that always follows the day after, and else {@code P4 on Tue–Thu; P9 on Sat}. */
    public Text onward(RotationPattern pattern) {
        Map<String, List<Integer>> days = new LinkedHashMap<>();
        for (Rotation rotation : pattern.rotations()) {
            Rotation next = assessment.plan().next(rotation);
            days.computeIfAbsent(containing(next).name(), unused -> new ArrayList<>())
                    .add(next.firstDay());
        }
        boolean dayAfter = pattern.rotations().stream()
                .allMatch(rotation -> rotation.days() == rotation.last().day());
        if (!assessment.scenario().period().isWeek() || (days.size() == 1 && dayAfter)) {
            return Text.verbatim(days.keySet().iterator().next());
        }
        return Text.clauses(days.entrySet().stream()
                .map(next -> Text.of(
                        "{0} on {1}",
                        "{1}的 {0}",
                        next.getKey(),
                        Weekdays.names(next.getValue().stream()
                                .map(PlanPeriod::weekday)
                                .toList())))
                .toList());
    }
}
