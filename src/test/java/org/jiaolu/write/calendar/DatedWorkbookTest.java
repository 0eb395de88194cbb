package org.jiaolu.write.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.calendar.Rows.FROM;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.app.Calendars;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.calendar.replay.DatedChange;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.calendar.replay.Visit;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.calendar.CalendarReader;
import org.jiaolu.read.calendar.StoredCalendar;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.ComingDue;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbook of a calendar with changed dates, packages and a change of roster. */
class DatedWorkbookTest {
    private static final String HOME = "depot Home A\nrule maintenance_window=19:00-07:00\n";
    private static final CalendarReport REPORT = made();

    private static final double A4_PIXELS_ACROSS = 1046;

    @TempDir
    Path folder;

    private static CalendarReport made() {
        Scenario first = Scenarios.of("""
                G1  A 08:00  B 11:00  km=500
                G2  B 17:00  A 20:00  km=500
                L1  A 09:00  B 12:00  km=500 days=2009-04-02
                """ + HOME);
        first = Rows.withUnits(Rows.withCancellation(first, "G2", 2, 2), "U1 place=Home\nU2 place=Home");
        first = Rows.withPackageStates(
                Rows.withPackages(first, "routine 30000 30 240\n轮对 60000 - 300"),
                "U1 routine 28000 -9\nU1 轮对 57000 -40\nU2 routine 100 -28\nU2 轮对 100 -28");
        FleetCalendar old = Calendars.plan(first, Plans.of(first, "R1 G1 G2"), new CalendarRequest(FROM, 8))
                .calendar();
        Scenario later = Scenarios.of("G1 A 18:00 B 21:00 km=500\nG2 B 08:00 A 11:00 km=500\n" + HOME);
        return Calendars.changeRoster(
                old,
                List.of(),
                new CalendarRequest(FROM.plusDays(5), 3),
                later,
                Plans.of(later, "R1 G1 / G2"),
                UnaryOperator.identity());
    }

    private StoredCalendar edited(Consumer<XSSFWorkbook> edit) throws IOException {
        Path file = folder.resolve("edited.xlsx");
        try (XSSFWorkbook book =
                        new XSSFWorkbook(new ByteArrayInputStream(CalendarWorkbook.bytes(REPORT, Language.EN)));
                OutputStream out = Files.newOutputStream(file)) {
            edit.accept(book);
            book.write(out);
        }
        return CalendarReader.read(file);
    }

    @ParameterizedTest
    @CsvSource({"EN", "ZH"})
    void itReadsBackEqual(Language language) {
        Path file = folder.resolve("calendar.xlsx");
        CalendarWorkbook.write(REPORT, language, file);

        StoredCalendar stored = CalendarReader.read(file);

        assertThat(REPORT.verdict().breaches()).isEmpty();
        assertThat(stored.calendar()).isEqualTo(REPORT.calendar());
        assertThat(stored.warnings()).isEmpty();
        assertThat(Stamp.of(file)).contains(Stamp.CALENDAR.inVersion(2));
    }

    @Test
    void lostSheetsDoNotPassUnseen() {
        assertThatThrownBy(() -> edited(book -> book.removeSheetAt(book.getSheetIndex("to 2009-04-05 depots"))))
                .hasMessageContaining("depots was deleted or renamed");
        assertThatThrownBy(() -> edited(book -> book.removeSheetAt(book.getSheetIndex("Changed segments"))))
                .hasMessageContaining("needs its rows for this date in the sheet Changed segments");
    }

    @Test
    void anUnknownPackageIsRefusedWithItsCell() {
        assertThatThrownBy(() -> edited(book ->
                        book.getSheet("Units by date").getRow(4).getCell(1).setCellValue("R1-1 + L2 [axles]")))
                .hasMessageContaining("cell B5")
                .hasMessageContaining("routine");
    }

    @Test
    void whatIsComingDueIsListedForEachUnitAndPackage() {
        assertThat(ComingDue.of(REPORT.verdict())).hasSize(4).first().satisfies(due -> {
            assertThat(due.atStart().kmLeft()).isEqualTo(2000);
            assertThat(due.atStart().daysLeft()).isEqualTo(21);
            assertThat(due.planned()).hasSize(1);
            assertThat(due.next()).isEqualTo(due.planned().get(0).plusDays(30));
        });
    }

    @ParameterizedTest
    @CsvSource({"EN", "ZH"})
    void aMonthFillsItsPagesWithoutBeingShrunk(Language language) throws IOException {
        CalendarReport month = Calendars.plan(
                ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan(), new CalendarRequest(FROM, 31));

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(CalendarWorkbook.bytes(month, language)))) {
            for (Text grid : List.of(CalendarForm.UNIT_GRID, CalendarForm.SEGMENT_GRID)) {
                var sheet = book.getSheet(grid.in(language));
                int pages = sheet.getPrintSetup().getFitWidth();
                double width = IntStream.range(0, sheet.getRow(2).getLastCellNum())
                        .mapToDouble(sheet::getColumnWidthInPixels)
                        .sum();
                double printed = width + (pages - 1) * sheet.getColumnWidthInPixels(0);
                assertThat(pages).isBetween(2, 3);
                assertThat(printed / pages / A4_PIXELS_ACROSS)
                        .as("share of each page at full size")
                        .isBetween(0.9, 1.02);
                assertThat(sheet.getPrintSetup().getFitHeight()).isEqualTo((short) 1);
            }
        }
    }

    /** The sample is frozen: never write it again. */
    @Test
    void formatTwoOpensWhole() throws IOException {
        Path file = folder.resolve("frozen.xlsx");
        try (InputStream in = getClass().getResourceAsStream("calendar-format-2.xlsx")) {
            Files.copy(in, file);
        }

        StoredCalendar stored = CalendarReader.read(file);
        CalendarAssessment verdict =
                Calendars.check(stored.calendar(), stored.assumptions()).verdict();

        assertThat(stored.warnings()).isEmpty();
        assertThat(verdict.breaches()).isEmpty();
        assertThat(stored.calendar().rosters()).extracting(RosterInForce::from).containsExactly(FROM, FROM.plusDays(5));
        assertThat(verdict.changes()).extracting(DatedChange::kind).containsOnly(DatedChange.Kind.values());
        assertThat(verdict.visits()).extracting(Visit::packageNames).contains(List.of("routine", "轮对"));
        assertThat(verdict.accounts().stream().mapToDouble(UnitAccount::km).sum())
                .isEqualTo(9500);
    }
}
