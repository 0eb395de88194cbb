package org.jiaolu.io.calendar;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jiaolu.assess.Judge;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.report.CalendarReport;
import org.jiaolu.io.workbook.RosterWorkbook;
import org.jiaolu.io.workbook.StoredRoster;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.Stamp;

/**
 * The calendar workbook. It carries its roster and input tables, with the units' starting states as the {@code units}
 * table, so it is the only file that a planner has to keep. Edits are read from either of its two grids.
 */
public final class CalendarWorkbook {

    static final Stamp STAMP = new Stamp("calendar", 1);

    private CalendarWorkbook() {}

    /** Writes the file whole or not at all. The same report gives the same bytes. */
    public static void write(CalendarReport report, Language language, Path file) {
        BookWriter.write(file, language, STAMP, book -> fill(book, report));
    }

    public static byte[] bytes(CalendarReport report, Language language) {
        return BookWriter.bytes(language, STAMP, book -> fill(book, report));
    }

    private static void fill(BookWriter book, CalendarReport report) {
        FleetCalendar calendar = report.calendar();
        ReportSheets sheets = new ReportSheets(book, report);
        sheets.summary();
        UnitGrid.write(sheets);
        SegmentGrid.write(sheets);
        sheets.brokenRules();
        if (calendar.scenario().plansMaintenance()) {
            WorkListSheet.write(sheets);
        }
        MarginsSheet.write(sheets);
        sheets.chart();
        sheets.endState();
        Scenario started = FleetCalendar.of(calendar.scenario(), calendar.plan(), calendar.from(), calendar.units())
                .scenario();
        RosterWorkbook.appendRoster(book, Judge.assess(started, calendar.plan()));
        RecordSheet.write(book, report);
    }

    /** Whether it is meant as a calendar, and so is for {@link #read} to accept or refuse. */
    public static boolean isCalendar(Book book) {
        return stamp(book)
                .map(CalendarWorkbook::isCalendar)
                .orElseGet(() -> sheet(book, UnitGrid.NAME).isPresent());
    }

    public static boolean isCalendar(Stamp stamp) {
        return stamp.kind().equals(STAMP.kind());
    }

    /** Throws a {@link BadInputException} with every fault, where the file is no calendar or cannot be understood. */
    public static StoredCalendar read(Path file) {
        return read(Book.read(file));
    }

    public static StoredCalendar read(Book book) {
        stamp(book).ifPresent(found -> STAMP.refuseNewer(found, Place.of(book.file())));
        Sheet units = sheet(book, UnitGrid.NAME)
                .orElseThrow(() -> new BadInputException(
                        Place.of(book.file()),
                        "",
                        Text.of(
                                "This is not a calendar: it has no sheet named {0}.",
                                "这不是运用计划：其中没有名为“{0}”的工作表。", UnitGrid.NAME),
                        Text.of(
                                "Give a workbook that \"jiaolu calendar\" wrote, with its sheets named as they were.",
                                "请使用“jiaolu calendar”生成的工作簿，且不要更改工作表名称。")));
        StoredRoster roster = RosterWorkbook.read(book);
        Findings findings = new Findings();
        roster.warnings().forEach(findings::warn);
        warnOfCopies(book, UnitGrid.NAME, findings);
        warnOfCopies(book, SegmentGrid.NAME, findings);
        RecordSheet record = RecordSheet.read(sheet(book, RecordSheet.NAME));
        FleetCalendar calendar = UnitGrid.read(units, roster, record, findings);
        findings.throwIfFaulty();
        Optional<Sheet> segments = sheet(book, SegmentGrid.NAME);
        if (segments.isPresent()) {
            calendar = new SegmentEdits(segments.get(), calendar, record, findings).merged();
            findings.throwIfFaulty();
        }
        return new StoredCalendar(calendar, record.assumptions(), List.copyOf(findings.warnings()));
    }

    /** A planner who edits a copy of a grid must not think that it was checked. */
    private static void warnOfCopies(Book book, Text name, Findings findings) {
        Sheet read = sheet(book, name).orElse(null);
        for (Sheet other : book.sheets()) {
            boolean alike = other.name().contains(name.en()) || other.name().contains(name.zh());
            if (alike && (read == null || !other.name().equals(read.name()))) {
                findings.warn(new Fault(
                        other.place(),
                        "",
                        Text.of("This sheet is not read; only one named {0} is.", "本表未被读取，只读取名为“{0}”的工作表。", name),
                        Text.of("Rename the one that you mean.", "如要使用本表，请更改工作表名称。")));
            }
        }
    }

    private static Optional<Sheet> sheet(Book book, Text name) {
        return book.sheet(name.en(), name.zh());
    }

    /** From the document's properties, or from the record where a program has dropped those in saving. */
    private static Optional<Stamp> stamp(Book book) {
        return Stamp.find(String.join(" ", book.properties().values()))
                .or(() -> RecordSheet.read(sheet(book, RecordSheet.NAME)).stamp());
    }
}
