package org.jiaolu.write.calendar;

import java.nio.file.Path;
import java.time.LocalDate;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.diagram.Colours;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.DayView;
import org.jiaolu.format.Stamp;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.InputTable;
import org.jiaolu.write.roster.RosterWorkbook;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;

/**
 * The calendar workbook. It carries its roster and input tables, with the units' starting states as the {@code units}
 * table, so it is the only file that a planner has to keep. Edits are read from either of its two grids.
 */
public final class CalendarWorkbook {

    private CalendarWorkbook() {}

    /** Writes the file whole or not at all. The same report gives the same bytes. */
    public static void write(CalendarReport report, Language language, Path file) {
        BookWriter.write(file, language, stamp(report), book -> fill(book, report));
    }

    public static byte[] bytes(CalendarReport report, Language language) {
        return BookWriter.bytes(language, stamp(report), book -> fill(book, report));
    }

    /** Format 1, unless a reader of that format would misread the calendar. */
    private static Stamp stamp(CalendarReport report) {
        FleetCalendar calendar = report.calendar();
        return calendar.rosters().size() > 1 || !calendar.changedDates().isEmpty()
                ? Stamp.CALENDAR.inVersion(2)
                : InputTable.stamp(
                        Stamp.CALENDAR, calendar.withUnits(calendar.units()).scenario());
    }

    private static void fill(BookWriter book, CalendarReport report) {
        FleetCalendar calendar = report.calendar();
        ReportSheets sheets = new ReportSheets(book, report);
        sheets.summary();
        UnitGrid.write(sheets);
        SegmentGrid.write(sheets);
        sheets.brokenRules();
        ChangeSheets.list(sheets);
        if (calendar.plansMaintenance()) {
            WorkListSheet.write(sheets);
        }
        if (calendar.scenario().plansMaintenance()) {
            DueSheet.write(sheets);
        }
        MarginsSheet.write(sheets);
        sheets.chart();
        sheets.endState();
        ChangeSheets.segments(sheets);
        appendRoster(book, calendar.withUnits(calendar.units()).lastRoster());
        for (RosterInForce earlier :
                calendar.rosters().subList(0, calendar.rosters().size() - 1)) {
            LocalDate last = calendar.date(calendar.end(earlier) - 1);
            book.within(CalendarForm.earlierPrefix(last), () -> appendRoster(book, earlier));
        }
        writeRecord(book, report);
    }

    private static void appendRoster(BookWriter book, RosterInForce roster) {
        Assessment rotations = Judge.assess(CalendarForm.ofRotations(roster.scenario()), roster.plan());
        RosterWorkbook.appendRoster(book, rotations, roster.scenario());
    }

    private static void writeRecord(BookWriter book, CalendarReport report) {
        FleetCalendar calendar = report.calendar();
        SheetWriter sheet = book.sheet(CalendarForm.RECORD);
        sheet.tabColour(Colours.RULE);
        sheet.note(
                Text.of("Jiaolu reads this sheet to see what was edited. Leave it as it is.", "本表供程序判断哪些内容被修改过，请勿改动。"));
        sheet.row(CalendarForm.FORMAT, stamp(report).toString());
        report.assumptions().forEach(text -> sheet.row(CalendarForm.ASSUMED, text.en(), text.zh()));
        for (int day = 0; day < calendar.days(); day++) {
            sheet.row(calendar.date(day).toString(), DayView.of(calendar, day).fingerprint());
        }
    }
}
