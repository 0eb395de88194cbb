package org.jiaolu.read.calendar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.UnitFaults;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.Unit;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.read.roster.StoredRoster;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads a calendar workbook, with the edits made in either of its two grids. */
public final class CalendarReader {
    private CalendarReader() {}

    /** Whether it is meant as a calendar, and so is for {@link #read} to accept or refuse. */
    public static boolean isCalendar(Book book) {
        return stamp(book)
                .map(CalendarReader::isCalendar)
                .orElseGet(() -> sheet(book, CalendarForm.UNIT_GRID).isPresent());
    }

    public static boolean isCalendar(Stamp stamp) {
        return stamp.kind().equals(Stamp.CALENDAR.kind());
    }

    /** Throws a {@link BadInputException} with every fault, where the file is no calendar or cannot be understood. */
    public static StoredCalendar read(Path file) {
        return read(Book.read(file));
    }

    public static StoredCalendar read(Book book) {
        stamp(book).ifPresent(found -> Stamp.CALENDAR.refuseNewer(found, Place.of(book.file())));
        Sheet units = sheet(book, CalendarForm.UNIT_GRID)
                .orElseThrow(() -> new BadInputException(
                        Place.of(book.file()),
                        "",
                        Text.of(
                                "This is not a calendar: it has no sheet named {0}.",
                                "这不是运用计划：其中没有名为“{0}”的工作表。", CalendarForm.UNIT_GRID),
                        Text.of(
                                "Give a workbook that \"jiaolu calendar\" wrote, with its sheets named as they were.",
                                "请使用“jiaolu calendar”生成的工作簿，且不要更改工作表名称。")));
        StoredRoster roster = RosterReader.read(book);
        Findings findings = new Findings();
        roster.warnings().forEach(findings::warn);
        warnOfCopies(book, CalendarForm.UNIT_GRID, findings);
        warnOfCopies(book, CalendarForm.SEGMENT_GRID, findings);
        RecordSheet record = RecordSheet.read(sheet(book, CalendarForm.RECORD));
        FleetCalendar calendar = unitGrid(units, roster, record, findings);
        findings.throwIfFaulty();
        Optional<Sheet> segments = sheet(book, CalendarForm.SEGMENT_GRID);
        if (segments.isPresent()) {
            calendar = new SegmentEdits(segments.get(), calendar, record, findings).merged();
            findings.throwIfFaulty();
        }
        return new StoredCalendar(calendar, record.assumptions(), List.copyOf(findings.warnings()));
    }

    /** A unit of the {@code units} table that has no row does nothing. */
    private static FleetCalendar unitGrid(Sheet sheet, StoredRoster roster, RecordSheet record, Findings findings) {
        DateColumns dates = DateColumns.find(sheet, CalendarForm.UNIT, findings);
        record.checkDates(sheet, dates, findings);
        if (roster.scenario().units().isEmpty()) {
            throw new BadInputException(
                    sheet.place(),
                    "",
                    Text.of(
                            "The workbook has no units sheet, which holds the starting states.",
                            "工作簿中没有记录初始状态的“动车组”表。"),
                    Text.of("Put that sheet back.", "请恢复该表。"));
        }
        UnitNames names =
                new UnitNames(roster.scenario().units().stream().map(Unit::name).toList());
        EntryReader cells = new EntryReader(roster.scenario(), roster.plan());
        Map<String, List<List<Entry>>> rows = new HashMap<>();
        for (int row = dates.row() + 1; row <= sheet.rowCount(); row++) {
            Cell name = sheet.cell(row, dates.nameColumn());
            Optional<String> unit = names.find(name.text());
            if (unit.isEmpty()) {
                if (!dates.isBlank(sheet, row) && !dates.cell(sheet, row, 0).isCopy()) {
                    findings.fault(names.unknown(name, name.text()));
                }
                continue;
            }
            List<List<Entry>> days = new ArrayList<>();
            for (int day = 0; day < dates.days(); day++) {
                days.add(cells.read(dates.cell(sheet, row, day), findings));
            }
            if (rows.put(unit.get(), days) != null) {
                findings.fault(name.fault(
                        Text.of("This unit has a row already.", "该动车组已有一行。"), Text.of("Keep one row.", "请只保留一行。")));
            }
        }
        List<List<Entry>> nothing = Collections.nCopies(dates.days(), List.of());
        // A unit that joined in replanning may have had its last level 2 on any date before its first entry.
        List<Unit> units = UnitFaults.checked(
                roster.scenario(),
                roster.plan(),
                roster.scenario().units(),
                unit -> dates.from()
                        .plusDays(rows.getOrDefault(unit.name(), nothing).stream()
                                .takeWhile(List::isEmpty)
                                .count()));
        List<UnitSchedule> schedules = units.stream()
                .map(unit -> new UnitSchedule(unit, rows.getOrDefault(unit.name(), nothing)))
                .toList();
        return FleetCalendar.of(roster.scenario(), roster.plan(), dates.from(), schedules);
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
                .or(() -> RecordSheet.read(sheet(book, CalendarForm.RECORD)).stamp());
    }
}
