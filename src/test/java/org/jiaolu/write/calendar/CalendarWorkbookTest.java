package org.jiaolu.write.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.app.Calendars;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.MadeUpRoster;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.calendar.CalendarReader;
import org.jiaolu.read.calendar.StoredCalendar;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalendarWorkbookTest {

    private static final String UNITS = "Units by date";
    private static final String SEGMENTS = "Segments by date";
    private static final Scenario SCENARIO = Scenarios.of("""
            G1  A 08:00  B 11:00  km=500
            G2  B 17:00  A 20:00  km=500
            G3  A 09:00  B 12:00  km=500
            G4  B 18:00  A 21:00  km=500
            depot Home(North) A
            """);
    private static final FleetCalendar CALENDAR =
            Rows.calendar(SCENARIO, Plans.of(SCENARIO, "R1 G1 G2\nR2 G3 G4"), """
            001 km2=28000 last=-9 : R1-1 | R1-1 L2 | R1-1
            =2+2 km2=0 last=-1 : R2-1 L1 | R2-1 | R2-1 L1
            U3 km2=0 last=-1 : - | - | -
            """);
    private static final byte[] WRITTEN = CalendarWorkbook.bytes(Calendars.check(CALENDAR, List.of()), Language.EN);

    @TempDir
    Path folder;

    private StoredCalendar edited(Consumer<XSSFWorkbook> edit) throws IOException {
        return edited(WRITTEN, edit);
    }

    private StoredCalendar edited(byte[] written, Consumer<XSSFWorkbook> edit) throws IOException {
        Path file = folder.resolve("edited.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(written));
                OutputStream out = Files.newOutputStream(file)) {
            edit.accept(book);
            book.write(out);
        }
        return CalendarReader.read(file);
    }

    /** The cell of a grid in the row with this label, under this day. */
    private static Cell cell(XSSFWorkbook book, String sheet, String label, int day) {
        for (Row row : book.getSheet(sheet)) {
            if (row.getCell(0) != null && row.getCell(0).toString().equals(label)) {
                return row.getCell((sheet.equals(UNITS) ? 1 : 6) + day);
            }
        }
        throw new AssertionError("No row " + label);
    }

    private static List<String> rows(StoredCalendar stored) {
        return stored.calendar().units().stream().map(Rows::text).toList();
    }

    @ParameterizedTest
    @CsvSource({"0, EN", "1, ZH", "3, EN", "9, ZH"})
    void aCalendarReadsBackEqual(long seed, Language language) {
        MadeUpRoster roster = MadeUpRoster.of(seed);
        CalendarReport report = Calendars.plan(roster.scenario(), roster.plan(), new CalendarRequest(Rows.FROM, 12));
        Path file = folder.resolve("calendar.xlsx");
        CalendarWorkbook.write(report, language, file);
        StoredCalendar stored = CalendarReader.read(file);

        assertThat(stored.calendar().units()).isEqualTo(report.calendar().units());
        assertThat(stored.assumptions()).isEqualTo(report.assumptions()).isNotEmpty();
        assertThat(stored.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"EN", "ZH"})
    void anEmptyRunReadsBack(Language language) {
        FleetCalendar calendar =
                Rows.calendar(SCENARIO, CALENDAR.plan(), "U1 place=B km2=0 last=-1 : B>A@04:10:30 R1-1 L1");
        Path file = folder.resolve("calendar.xlsx");
        CalendarWorkbook.write(Calendars.check(calendar, List.of()), language, file);

        assertThat(CalendarReader.read(file).calendar().units()).isEqualTo(calendar.units());
    }

    @Test
    void anEmptyRunCanBeTyped() throws IOException {
        assertThat(rows(edited(book -> cell(book, UNITS, "U3", 1).setCellValue("回送4：10（A->B）"))))
                .contains("- | A>B@04:10 | -");
        assertThatThrownBy(() -> edited(book -> cell(book, UNITS, "U3", 1).setCellValue("empty 4:10 (A > Z)")))
                .hasMessageContaining("Write an empty run like");
    }

    @Test
    void aUnitThatJoinsInReplanningStartsInspectedAndReadsBack() {
        Scenario scenario = Scenarios.of("G1 A 08:00 B 11:00 km=500\nG2 B 08:00 A 11:00 km=500\ndepot Home A");
        FleetCalendar old = Calendars.plan(
                        scenario, Plans.of(scenario, "R1 G1 / G2"), new CalendarRequest(Rows.FROM, 9))
                .calendar();
        Scenario more = Rows.withAbsence(Rows.withUnits(scenario, "NEW km2=900 last=3"), "EMU-02", 6, 9);
        CalendarReport report = Calendars.replan(old.under(more), List.of(), new CalendarRequest(old.date(6), 3));
        Path file = folder.resolve("calendar.xlsx");
        CalendarWorkbook.write(report, Language.EN, file);

        assertThat(report.verdict().breaches()).isEmpty();
        assertThat(report.calendar().units().get(2).unit().place()).isEqualTo("Home");
        assertThat(CalendarReader.read(file).calendar().units())
                .isEqualTo(report.calendar().units());
    }

    @Test
    void inspectionsAreColoured() throws IOException {
        edited(book -> assertThat(
                        List.of(cell(book, UNITS, "001", 0), cell(book, UNITS, "001", 1), cell(book, UNITS, "=2+2", 0)))
                .extracting(cell -> cell.getCellStyle().getFillForegroundColorColor())
                .doesNotHaveDuplicates());
    }

    @Test
    void aLevel2TakenOutIsFoundByTheReplay() throws IOException {
        StoredCalendar stored = edited(book -> cell(book, UNITS, "001", 1).setCellValue("R1-1 + L1"));

        assertThat(Calendars.check(stored.calendar(), List.of()).verdict().breaches())
                .extracting(Breach::kind)
                .containsExactly(Breach.Kind.LEVEL2_KM);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            value = {
                "r1-1 l2 ~ R1-1 L2",
                "Ｒ１－１＋二级修 ~ R1-1 L2",
                "R1-1一级修 ~ R1-1 L1",
                "R1–1, level 2 （Home(North)） ~ R1-1 L2@Home(North)",
                "备用 ~ -",
                "— ~ -"
            })
    void aCellIsReadAsPeopleTypeIt(String typed, String read) throws IOException {
        assertThat(rows(edited(book -> cell(book, UNITS, "001", 1).setCellValue(typed)))
                        .get(0))
                .isEqualTo("R1-1 | " + read + " | R1-1");
    }

    @ParameterizedTest
    @CsvSource({"R1-11", "R1", "R1-1 L3", "R1-1 L21", "L2 (Away)", "G1"})
    void aCellThatIsNotUnderstoodIsRefusedWithItsPlace(String typed) {
        assertThatThrownBy(() -> edited(book -> cell(book, UNITS, "001", 1).setCellValue(typed)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("sheet Units by date, cell C4");
    }

    @Test
    void editsInTheGridOfSegmentsCountToo() throws IOException {
        StoredCalendar stored = edited(book -> {
            cell(book, SEGMENTS, "R2-1", 0).setCellValue("u3");
            cell(book, SEGMENTS, "Level 2", 1).setCellValue("");
            cell(book, SEGMENTS, "Level 2", 2).setCellValue("001 | U3");
        });

        assertThat(rows(stored)).containsExactly("R1-1 | R1-1 L1 | R1-1 L2", "- | R2-1 | R2-1 L1", "R2-1 L1 | - | L2");
    }

    @Test
    void aDateEditedInBothGridsMustAgree() throws IOException {
        Consumer<XSSFWorkbook> units = book -> {
            cell(book, UNITS, "001", 2).setCellValue("");
            cell(book, UNITS, "U3", 2).setCellValue("R1-1");
        };

        assertThat(rows(edited(units.andThen(
                                book -> cell(book, SEGMENTS, "R1-1", 2).setCellValue("U3"))))
                        .get(2))
                .isEqualTo("- | - | R1-1");
        assertThatThrownBy(() -> edited(
                        units.andThen(book -> cell(book, SEGMENTS, "R1-1", 2).setCellValue("=2+2"))))
                .hasMessageContaining("2009-04-03 was edited both here and in Units by date");
    }

    @Test
    void anUnknownUnitIsRefusedInEitherGrid() {
        assertThatThrownBy(() -> edited(book -> cell(book, UNITS, "001", -1).setCellValue("002")))
                .hasMessageContaining("Did you mean 001?");
        assertThatThrownBy(() -> edited(book -> cell(book, SEGMENTS, "R1-1", 0).setCellValue("U4")))
                .hasMessageContaining("Did you mean U3?");
    }

    @Test
    void datesThatWereShiftedOrLostDoNotPassUnseen() throws IOException {
        assertThatThrownBy(() -> edited(book -> cell(book, UNITS, "Unit", 0).setBlank()))
                .hasMessageContaining("starting states are those of 2009-04-01");
        assertThatThrownBy(() -> edited(book -> cell(book, UNITS, "Unit", 1).setCellValue(LocalDate.of(2009, 4, 9))))
                .hasMessageContaining("2009-04-02 would come here");
        assertThat(edited(book -> cell(book, UNITS, "Unit", 2).setBlank()).warnings())
                .hasSize(1);
    }

    @Test
    void itIsReadWithoutTheSheetsThatOnlyHelp() throws IOException {
        StoredCalendar stored = edited(book -> List.of(SEGMENTS, "File record", "Summary")
                .forEach(name -> book.removeSheetAt(book.getSheetIndex(name))));

        assertThat(stored.calendar().units()).isEqualTo(CALENDAR.units());
    }

    @Test
    void aNewerFormatIsRefused() {
        assertThatThrownBy(() -> edited(book -> book.getProperties()
                        .getCustomProperties()
                        .getUnderlyingProperties()
                        .getPropertyArray(0)
                        .setLpwstr("jiaolu calendar 3")))
                .hasMessageContaining("A newer Jiaolu wrote this workbook");
    }

    /** The sample is frozen: never write it again. */
    @Test
    void formatOneOpensWholeAndItsEditsAreToldApart() throws IOException {
        byte[] frozen;
        try (InputStream in = getClass().getResourceAsStream("calendar-format-1.xlsx")) {
            frozen = in.readAllBytes();
        }
        StoredCalendar stored = CalendarReader.read(Files.write(folder.resolve("frozen.xlsx"), frozen));
        CalendarReport report = Calendars.check(stored.calendar(), stored.assumptions());

        assertThat(stored.warnings()).isEmpty();
        assertThat(stored.assumptions())
                .extracting(Text::zh)
                .singleElement()
                .asString()
                .startsWith("没有动车组表");
        assertThat(stored.calendar().scenario().trains()).hasSize(70);
        assertThat(stored.calendar().scenario().absences()).hasSize(1);
        assertThat(stored.calendar().units().get(1).unit()).hasNoNullFieldsOrPropertiesExcept("readySeconds");
        assertThat(report.verdict().breaches()).isEmpty();
        assertThat(report.verdict().figures())
                .extracting(
                        "unitsUsed", "level1Count", "level2Count", "kmThrownAway", "daysThrownAway", "changesOfDuty")
                .containsExactly(12, 103, 11, 9393.0, 129, 37);

        StoredCalendar emptied =
                edited(frozen, book -> cell(book, SEGMENTS, "R1-1", 1).setBlank());
        assertThat(Calendars.check(emptied.calendar(), List.of()).verdict().breaches())
                .extracting(Breach::kind)
                .contains(Breach.Kind.LEFT_OVER);
    }
}
