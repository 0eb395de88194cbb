package org.jiaolu.read.calendar;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.UnitFaults;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.Unit;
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

    private static boolean isCalendar(Stamp stamp) {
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
        Findings findings = new Findings();
        DateColumns dates = DateColumns.find(units, CalendarForm.UNIT, findings);
        List<RosterInForce> rosters = RosterSheets.read(book, dates.from(), findings);
        warnOfCopies(book, CalendarForm.UNIT_GRID, findings);
        warnOfCopies(book, CalendarForm.SEGMENT_GRID, findings);
        RecordSheet record = RecordSheet.read(sheet(book, CalendarForm.RECORD));
        record.checkDates(units, dates, findings);
        FleetCalendar bare = new FleetCalendar(rosters, dates.days(), List.of(), Map.of()).firstDays(dates.days());
        Optional<Sheet> changed = sheet(book, CalendarForm.CHANGED_SEGMENTS.name());
        bare = new FleetCalendar(bare.rosters(), bare.days(), List.of(), ChangedSegments.read(changed, bare, findings));
        findings.throwIfFaulty();
        FleetCalendar calendar = unitGrid(units, dates, bare, findings);
        findings.throwIfFaulty();
        Optional<Sheet> segments = sheet(book, CalendarForm.SEGMENT_GRID);
        if (segments.isPresent()) {
            calendar = new SegmentEdits(segments.get(), calendar, record, findings).merged();
            findings.throwIfFaulty();
        }
        return new StoredCalendar(calendar, record.assumptions(), List.copyOf(findings.warnings()));
    }

    /** A unit of the {@code units} table that has no row does nothing. */
    private static FleetCalendar unitGrid(Sheet sheet, DateColumns dates, FleetCalendar bare, Findings findings) {
        List<Unit> listed = bare.scenario().units();
        if (listed.isEmpty()) {
            throw new BadInputException(
                    sheet.place(),
                    "",
                    Text.of(
                            "The workbook has no units sheet, which holds the starting states.",
                            "工作簿中没有记录初始状态的“动车组”表。"),
                    Text.of("Put that sheet back.", "请恢复该表。"));
        }
        UnitNames names = new UnitNames(listed.stream().map(Unit::name).toList());
        EntryReader cells = new EntryReader(bare);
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
                days.add(cells.read(dates.cell(sheet, row, day), day, findings));
            }
            if (rows.put(unit.get(), days) != null) {
                findings.fault(name.fault(
                        Text.of("This unit has a row already.", "该动车组已有一行。"), Text.of("Keep one row.", "请只保留一行。")));
            }
        }
        List<List<Entry>> nothing = Collections.nCopies(dates.days(), List.of());
        // A unit that joined in replanning may have had its last level 2 on any date before its first entry.
        Function<Unit, LocalDate> firstEntry = unit -> dates.from()
                .plusDays(rows.getOrDefault(unit.name(), nothing).stream()
                        .takeWhile(List::isEmpty)
                        .count());
        Map<String, Unit> typed = new HashMap<>();
        for (RosterInForce roster : bare.rosters()) {
            List<Unit> own = listed.stream()
                    .filter(unit -> knowing(bare, unit).equals(roster))
                    .toList();
            UnitFaults.checked(roster.scenario(), roster.plan(), own, firstEntry)
                    .forEach(unit -> typed.put(unit.name(), unit));
        }
        return bare.withUnits(listed.stream()
                .map(unit -> new UnitSchedule(
                        typed.getOrDefault(unit.name(), unit), rows.getOrDefault(unit.name(), nothing)))
                .toList());
    }

    /** The first roster that knows a unit's type and depot, since one may join with a later roster. */
    private static RosterInForce knowing(FleetCalendar calendar, Unit unit) {
        return calendar.rosters().stream()
                .filter(roster ->
                        (unit.type() == null || roster.scenario().typeNames().contains(unit.type()))
                                && (unit.depot() == null
                                        || roster.scenario().depot(unit.depot()).isPresent()))
                .findFirst()
                .orElse(calendar.roster(0));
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
