package org.jiaolu.write.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.advice.Advice;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.report.RosterReport;
import org.jiaolu.solve.bound.Imbalance;
import org.jiaolu.solve.compact.CompactMethod;
import org.jiaolu.solve.compact.CompactSolution;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the sheets say. A row is stated as its filled cells, with bars between them. */
class RosterWorkbookTest {
    private static final Assessment PUBLISHED =
            Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());
    private static final String SHUTTLE = """
            G1 A 08:00 B 09:00 km=100
            G2 B 10:00 A 11:00 km=100
            G3 A 12:00 B 13:00 km=100
            G4 B 14:00 A 15:00 km=100
            """;

    @TempDir
    Path folder;

    @Test
    void thePublishedPlanHasItsFiguresOnEverySheet() {
        Book book = written(RosterReport.of(PUBLISHED), Language.EN);
        assertThat(rows(book, "Summary"))
                .contains("Compliant: the plan breaks no rule.", "Units|11", "CRH2|11|12|1 to spare");
        assertThat(rows(book, "Rotations"))
                .contains(
                        "R1|1|CRH2|D5452-D5451-D5414-D5423-D5434-D5443-D5450|上海|05:40|南京|22:17|2|3340|660|39:43|08:17|30:10|01:50",
                        "R1|2|D5409-D5420-D5429-D5440-D5449|上海动车所|R1|1|南京|07:50|上海|21:23");
        assertThat(rows(book, "Segments"))
                .contains("R1|2|flexible|D5409-D5420-D5429-D5440-D5449|南京|07:50|上海|21:23|5|1505|13:33|11:34|119|19");
        assertThat(rows(book, "Trains")).contains("R1|1|D5450|上海|19:51|南京|22:17|301|D5409|573|overnight");
        assertThat(rows(book, "Nights"))
                .contains("Level 1|上海动车所|R4|CRH2|D5453|上海|22:35|D5402|上海|06:20|R4|07:45|22:35|00:35");
        assertThat(rows(book, "Termini")).contains("上海|35|35|6|15|18|0|yes", "南京|25|25|5|15|19|5|yes");
        assertThat(rows(book, "Matrices"))
                .anyMatch(row -> row.startsWith("D5459|07:29|-|-|-|-|-|-|21|81|86|100|130|135|173|178|183|"));
    }

    @Test
    void chineseSheetsHaveChineseNames() {
        assertThat(written(RosterReport.of(PUBLISHED), Language.ZH).sheets())
                .extracting(Sheet::name)
                .startsWith("汇总", "交路表", "交路图", "违反规则", "交路段", "车次担当", "过夜与检修", "车站接续", "接续矩阵", "时刻表");
    }

    @Test
    void theSameReportGivesTheSameBytes() {
        Assessment again = Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());
        assertThat(RosterWorkbook.bytes(RosterReport.of(again), Language.ZH))
                .isEqualTo(RosterWorkbook.bytes(RosterReport.of(PUBLISHED), Language.ZH));
    }

    @Test
    void aPlanThatBreaksRulesSaysSoOnEverySheetWithCells() {
        Book book = written(RosterReport.of(judge(SHUTTLE, "R1 G1 G2 G3")), Language.EN);
        for (String name : List.of("Summary", "Rotations", "Broken rules", "Segments", "Trains", "Nights")) {
            assertThat(rows(book, name).get(1)).isEqualTo("NOT COMPLIANT: the plan breaks 2 rules.");
        }
        assertThat(rows(book, "Broken rules"))
                .contains("Connection at one station|R1|B|R1: G3 ends at B, but G1 starts at A.|G3, G1");
        assertThat(rows(book, "Trains")).contains("G4|B|14:00|A|15:00|100|no unit works it");
    }

    @Test
    void emptyRunsAreListedWithTheStationsThatNeedThem() {
        Assessment plan = judge("G1 A 08:00 B 09:00 km=100", "R1 G1 B>A@09:15-10:15");
        Book book = written(
                RosterReport.builder(plan)
                        .imbalances(Imbalance.of(plan.scenario()))
                        .build(),
                Language.EN);
        assertThat(rows(book, "Empty legs")).contains("R1|1|B|09:15|A|10:15|100|G1|G1");
        assertThat(rows(book, "Imbalance")).contains("B|all|1|0|+1", "A|all|0|1|-1");
    }

    @Test
    void changesPairEachConnectionWithWhatItWas() {
        Assessment before = judge(SHUTTLE + "G9 A 20:00 A 21:00", "R1 G1 G2\nR2 G3 G4\nR3 G9");
        Assessment after = judge(SHUTTLE.replace("08:00", "08:10"), "R1 G1 G2 G3 G4");
        RosterReport report = RosterReport.builder(after)
                .changes(PlanChanges.between(before.plan(), after.plan(), PlanPeriod.DAY))
                .build();
        assertThat(rows(written(report, Language.EN), "Changes"))
                .endsWith(
                        "Train cancelled|G9|A 20:00 → A 21:00",
                        "Train altered|G1|A 08:00 → B 09:00, 100 km|A 08:10 → B 09:00, 100 km",
                        "Connection changed|G2|then G1, A 08:00|then G3, A 12:00|R1|R1",
                        "Connection changed|G4|then G3, A 12:00|then G1, A 08:10|R2|R1",
                        "Connection dropped|G9|then G9, A 20:00|R3");
    }

    @Test
    void presentChainsAndAdviceStandBesideThePlan() {
        Assessment plan = judge(SHUTTLE, "R1 G1 G2 G3 G4");
        Advice advice = new Advice(Advice.Kind.NEAR_MISS, "B", List.of(), Text.verbatim("Allow it."), plan);
        Book book = written(
                RosterReport.builder(plan)
                        .present(judge(SHUTTLE, "P1 G1 G2\nP2 G3 G4"))
                        .advice(List.of(advice))
                        .build(),
                Language.EN);
        assertThat(rows(book, "Comparison")).contains("Units|2|1|-1", "Km a unit a day (km)|200|400|200");
        assertThat(rows(book, "Present chains")).contains("P2|G3-G4|1|200|03:00|R1");
        assertThat(rows(book, "Advice")).contains("Near miss|B|Allow it.|1|0|0");
    }

    @Test
    void theCompactMethodShowsItsSegmentsBeforeAnySwap() {
        CompactSolution compact = CompactMethod.solve(ShanghaiNanjing.scenario());
        Book book = written(
                RosterReport.builder(compact.assessment()).compact(compact).build(), Language.EN);
        assertThat(rows(book, "Compact steps"))
                .anyMatch(row -> row.contains("|D5403-D5414-D5423-D5434-D5443-D5450|南京|南京|"));
    }

    @Test
    void aLargePlanHasADiagramSheetForEachDepotAndNoMatrixTooLargeToRead() {
        String trains = IntStream.range(0, 120)
                .mapToObj(i -> "G" + i + " A 08:00 A 12:00\n")
                .collect(Collectors.joining());
        String rotations = IntStream.range(0, 120)
                .mapToObj(i -> "R" + i + " G" + i + (i < 60 ? "\n" : " from=动车所 to=动车所\n"))
                .collect(Collectors.joining());
        Assessment plan = judge(trains + "depot East A\ndepot 动车所 A", rotations);
        Book book = written(RosterReport.of(plan), Language.EN);
        assertThat(book.sheets())
                .extracting(Sheet::name)
                .endsWith("Diagram 1 East", "Diagram 2 动车所")
                .doesNotContain("Matrices");
        assertThat(RosterReader.read(book).scenario()).isEqualTo(plan.scenario());
    }

    private static Assessment judge(String tables, String rotations) {
        Scenario scenario = Scenarios.of(tables);
        return Judge.assess(scenario, Plans.of(scenario, rotations));
    }

    /** Whatever sheets it has, it must read back, and none of them may be taken for input. */
    private Book written(RosterReport report, Language language) {
        Path file = folder.resolve("roster.xlsx");
        RosterWorkbook.write(report, language, file);
        Book book = Book.read(file);
        StoredRoster read = RosterReader.read(book);
        assertThat(read.plan()).isEqualTo(report.plan());
        assertThat(read.warnings()).isEmpty();
        return book;
    }

    private static List<String> rows(Book book, String name) {
        Sheet sheet = book.sheet(name).orElseThrow();
        return IntStream.rangeClosed(1, sheet.rowCount())
                .mapToObj(row -> sheet.filled(row).stream().map(Cell::text).collect(Collectors.joining("|")))
                .toList();
    }
}
