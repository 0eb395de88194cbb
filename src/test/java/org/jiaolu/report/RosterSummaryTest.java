package org.jiaolu.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Solution;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;

class RosterSummaryTest {
    private static final Assessment PUBLISHED =
            Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());

    @Test
    void givesThePublishedFiguresAndLimits() {
        RosterSummary summary = summary(PUBLISHED, new Bounds(5500, 11, 6));
        assertThat(lines(summary.figures()))
                .contains(
                        "units 11 (optimal: no compliant plan has fewer)",
                        "gap_percent 0% (the cost is optimal)",
                        "inspections 6 (optimal at this cost)",
                        "km_per_unit 1596.2 km (17558 km a day in all)",
                        "connection_minutes 1649 min (between runs, within segments)",
                        "spread_minutes 88 min (largest less smallest)");
        assertThat(summary.limits())
                .extracting(line -> line.key() + " " + line.value().zh())
                .contains("min_turnaround 15 分钟", "level1_km 4000 公里", "maintenance_window 19:00-07:00");
    }

    @Test
    void callsNothingOptimalThatIsNotProved() {
        List<String> lines =
                lines(summary(PUBLISHED, new Bounds(5499.99, 10, 6)).figures());
        assertThat(lines).noneMatch(line -> line.contains("optimal"));
        assertThat(lines)
                .as("the smallest gap does not round to nothing")
                .contains(
                        "units 11 (a compliant plan needs at least 10)",
                        "gap_percent 0.001% (at most this much could be saved)");
    }

    @Test
    void callsNothingOptimalOfAPlanThatBreaksRules() {
        Scenario scenario = Scenarios.of("G1 A 08:00 B 09:00\nG2 B 09:05 A 10:00\ndepot D A");
        RosterSummary summary = summary(Judge.assess(scenario, Plans.of(scenario, "R1 G1 G2")), new Bounds(1000, 2, 1));
        assertThat(summary.verdict().en()).isEqualTo("NOT COMPLIANT: the plan breaks 1 rule.");
        assertThat(lines(summary.figures())).noneMatch(line -> line.contains("optimal") || line.contains("gap"));
    }

    @Test
    void saysWhatWasNotPlannedKnownOrFinished() {
        Scenario scenario = Scenarios.of("G1 A 08:00 A 09:00");
        RosterSummary summary =
                RosterSummary.of(RosterReport.builder(Judge.assess(scenario, Plans.of(scenario, "R1 G1")))
                        .ending(Solution.Ending.TIME_LIMIT)
                        .build());
        assertThat(summary.notes())
                .extracting(Text::en)
                .satisfiesExactly(
                        note -> assertThat(note).startsWith("Maintenance was not planned"),
                        note -> assertThat(note).startsWith("Km are unknown"),
                        note -> assertThat(note).startsWith("The time limit"));
        assertThat(lines(summary.figures())).contains("km_per_unit unknown ()");
        assertThat(summary.limits()).extracting(SummaryRow::key).doesNotContain("level1_km");
    }

    @Test
    void listsTheLimitsOfTypesAndStations() {
        Scenario scenario = Scenarios.of("""
                G1 A 08:00 A 09:00
                station A min_turnaround=25
                depot D A
                type X level1_km=7700
                """);
        assertThat(summary(Judge.assess(scenario, Plans.of(scenario, "R1 G1")), null)
                        .limits())
                .extracting(line -> line.label().en() + " " + line.value().en())
                .contains("min_turnaround (A) 25 min", "level1_km 4000 km", "level1_km (X) 7700 km");
    }

    @Test
    void aWeekGivesTheMeanDayAndSaysItsTotals() {
        assertThat(lines(summary(Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN), new Bounds(1000, 2, 4))
                        .figures()))
                .contains(
                        "trains 5 (19 runs a week)",
                        "empty_km 14.3 km (100 km a week, in 1 run)",
                        "cost 1014.3 km (the empty km of a day, and for each unit 500 km)",
                        "inspections 0.7 (5 a week; at least 4 at this cost)",
                        "km_per_unit 142.9 km (285.7 km a day in all)",
                        "tight_minutes 2.1 min (what turns lack of the preferred 45 min; such turns a day: 0.1)",
                        "repeat_days 7 (for every unit)");
    }

    @Test
    void alwaysShowsTheShortestTurnsInspectionsAwayAndRepetition() {
        Scenario scenario = Scenarios.of("""
                G1 A 08:00 B 09:00
                G2 B 09:02 C 10:00
                G3 C 10:20 A 11:00
                G4 A 12:00 A 13:00
                G5 A 14:00 A 15:00
                through G1 G2
                depot East A
                depot West A
                rule home_depot=no
                """);
        Assessment plan = Judge.assess(scenario, Plans.of(scenario, """
                R1 G1 G2 G3 to=West next=R2
                R2 G4 from=West next=R1
                R3 G5
                """));
        assertThat(lines(summary(plan, null).figures()))
                .contains(
                        "shortest_turn_minutes 20 min (G2→G3 at C 20 min)",
                        "inspections_away 2 (rotations that end at another depot than they left)",
                        "repeat_days 2 (at most; for some units 1)");
        assertThat(ComparedFigure.of(plan, plan))
                .extracting(figure -> figure.after().key())
                .contains("shortest_turn_minutes", "inspections_away", "repeat_days")
                .doesNotContain("tight_minutes");
    }

    private static RosterSummary summary(Assessment assessment, Bounds bounds) {
        return RosterSummary.of(RosterReport.builder(assessment).bounds(bounds).build());
    }

    private static List<String> lines(List<SummaryRow> lines) {
        return lines.stream()
                .map(line -> line.key() + " " + line.value().en() + " ("
                        + line.remark().en() + ")")
                .toList();
    }
}
