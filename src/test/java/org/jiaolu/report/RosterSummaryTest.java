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
