package org.jiaolu.read.calendar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.Inspection.Level;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.format.DayView;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Text;

/**
 * Carries what was edited in the grid of segments into the calendar read from the grid of units. Where the two differ
 * on a date, the one that is no longer as written counts; if neither is, the date is refused. A level 1 stays with the
 * segment that it followed.
 */
final class SegmentEdits {

    private final Sheet sheet;
    private final FleetCalendar calendar;
    private final RecordSheet record;
    private final Findings findings;
    private final DateColumns dates;
    private final UnitNames names;
    private final EntryReader cells;
    private final Map<Integer, String> segmentRows = new LinkedHashMap<>();
    private final List<Integer> level2Rows = new ArrayList<>();

    SegmentEdits(Sheet sheet, FleetCalendar calendar, RecordSheet record, Findings findings) {
        this.sheet = sheet;
        this.calendar = calendar;
        this.record = record;
        this.findings = findings;
        dates = DateColumns.find(sheet, CalendarForm.SEGMENT, findings);
        names = new UnitNames(calendar.units().stream().map(UnitSchedule::name).toList());
        cells = new EntryReader(calendar);
        for (int row = dates.row() + 1; row <= sheet.rowCount(); row++) {
            String label = sheet.text(row, dates.nameColumn());
            if (is(label, CalendarForm.LEVEL2)) {
                level2Rows.add(row);
            } else if (!is(label, CalendarForm.SPARES_ROW)
                    && !is(label, CalendarForm.AWAY_ROW)
                    && !dates.cell(sheet, row, 0).isCopy()) {
                segmentRows.put(row, label);
            }
        }
    }

    private static boolean is(String label, Text name) {
        return Words.key(label).equals(Words.key(name.en())) || Words.key(label).equals(name.zh());
    }

    FleetCalendar merged() {
        Map<String, List<List<Entry>>> rows = new HashMap<>();
        calendar.units().forEach(unit -> rows.put(unit.name(), new ArrayList<>(unit.days())));
        for (int column = 0; column < dates.days(); column++) {
            int day = calendar.day(dates.from()) + column;
            if (day < 0 || day >= calendar.days()) {
                continue;
            }
            DayView here = view(column, day);
            DayView there = DayView.of(calendar, day);
            if (here.equals(there) || record.isAsWritten(calendar.date(day), here)) {
                continue;
            }
            if (record.isAsWritten(calendar.date(day), there)) {
                checkNames(column, day);
                Map<Duty, Inspection> after = inspectionsAfterDuties(day);
                calendar.units()
                        .forEach(unit -> Objects.requireNonNull(rows.get(unit.name()))
                                .set(day, entries(unit, day, here, there, after)));
            } else {
                refuse(column, here, there);
            }
        }
        List<UnitSchedule> units = calendar.units().stream()
                .map(unit -> new UnitSchedule(unit.unit(), Objects.requireNonNull(rows.get(unit.name()))))
                .toList();
        return calendar.withUnits(units);
    }

    /** A row's label as the segment of that day spells it. */
    private String name(String label, int day) {
        return cells.duty(label, day).map(Duty::name).orElse(label);
    }

    private DayView view(int column, int day) {
        DayView view = new DayView();
        segmentRows.forEach((row, label) ->
                units(dates.cell(sheet, row, column)).forEach(unit -> view.add(name(label, day), unit)));
        level2Rows.forEach(row -> view.level2().addAll(units(dates.cell(sheet, row, column))));
        return view;
    }

    /** Names that are not known stay as typed. */
    private List<String> units(Cell cell) {
        Optional<String> one = names.find(cell.text());
        if (one.isPresent() || Words.meansNothing(cell.text())) {
            return one.stream().toList();
        }
        return Stream.of(cell.text().split("[|｜,，、\n]", -1))
                .map(Words::trim)
                .filter(name -> !name.isEmpty())
                .map(name -> names.find(name).orElse(name))
                .toList();
    }

    private void checkNames(int column, int day) {
        Stream.concat(segmentRows.keySet().stream(), level2Rows.stream()).forEach(row -> {
            Cell cell = dates.cell(sheet, row, column);
            units(cell).stream()
                    .filter(name -> names.find(name).isEmpty())
                    .forEach(name -> findings.fault(names.unknown(cell, name)));
        });

        segmentRows.forEach((row, segment) -> {
            if (cells.duty(segment, day).isEmpty()
                    && !dates.cell(sheet, row, column).isBlank()) {
                findings.fault(sheet.cell(row, dates.nameColumn())
                        .fault(
                                Text.of("There is no such segment on {0}.", "{0} 没有此交路段。", calendar.date(day)),
                                Text.of("Put the row's name back as it was.", "请恢复该行原来的名称。")));
            }
        });
    }

    private void refuse(int column, DayView here, DayView there) {
        int row = segmentRows.keySet().stream()
                .filter(at -> {
                    String segment =
                            name(Objects.requireNonNull(segmentRows.get(at)), calendar.day(dates.from()) + column);
                    return !here.workers(segment).equals(there.workers(segment));
                })
                .findFirst()
                .orElse(level2Rows.isEmpty() ? dates.row() : level2Rows.get(0));
        findings.fault(dates.cell(sheet, row, column)
                .fault(
                        Text.of(
                                "{0} was edited both here and in {1}, and the two do not agree.",
                                "{0} 在本表和“{1}”中都被修改过，且两者不一致。", dates.from().plusDays(column), CalendarForm.UNIT_GRID),
                        Text.of("Make them agree, or delete this sheet.", "请改为一致，或删除本表。")));
    }

    private Map<Duty, Inspection> inspectionsAfterDuties(int day) {
        Map<Duty, Inspection> after = new HashMap<>();
        for (UnitSchedule unit : calendar.units()) {
            List<Entry> entries = unit.days().get(day);
            for (int i = 1; i < entries.size(); i++) {
                if (entries.get(i - 1) instanceof Duty duty && entries.get(i) instanceof Inspection inspection) {
                    after.put(duty, inspection);
                }
            }
        }
        return after;
    }

    private List<Entry> entries(UnitSchedule unit, int day, DayView here, DayView there, Map<Duty, Inspection> after) {
        List<Entry> old = unit.days().get(day);
        List<Duty> worked = here.workers().keySet().stream()
                .filter(name -> here.workers(name).contains(unit.name()))
                .flatMap(name -> cells.duty(name, day).stream())
                .sorted(Comparator.comparingInt(duty -> duty.segment().first().departure()))
                .toList();
        boolean level2 = here.level2().contains(unit.name());
        if (level2 == there.level2().contains(unit.name())
                && worked.equals(old.stream().filter(Duty.class::isInstance).toList())) {
            return old;
        }
        List<Entry> entries = new ArrayList<>(
                old.stream().takeWhile(entry -> !(entry instanceof Duty)).toList());
        for (Duty duty : worked) {
            entries.add(duty);
            Optional.ofNullable(after.get(duty)).ifPresent(entries::add);
        }
        return level2 ? withPackagesOf(old, withLevel2(entries)) : withoutLevel2(entries);
    }

    /** A unit's packages stay its own, whichever segment it works. A level 2 that is typed in does them all. */
    private static List<Entry> withPackagesOf(List<Entry> old, List<Entry> entries) {
        List<String> own = old.stream()
                .filter(SegmentEdits::isLevel2)
                .map(entry -> ((Inspection) entry).packages())
                .findFirst()
                .orElse(List.of());
        entries.replaceAll(entry -> isLevel2(entry) && !old.contains(entry)
                ? new Inspection(Level.LEVEL2, ((Inspection) entry).depot(), own)
                : entry);
        return entries;
    }

    private static List<Entry> withLevel2(List<Entry> entries) {
        if (entries.stream().noneMatch(SegmentEdits::isLevel2)) {
            String depot = null;
            if (!entries.isEmpty() && entries.get(entries.size() - 1) instanceof Inspection last) {
                depot = last.depot();
                entries.remove(entries.size() - 1);
            }
            entries.add(new Inspection(Level.LEVEL2, depot));
        }
        return entries;
    }

    /** The level 1 that a level 2 included remains at the end of a rotation. */
    private static List<Entry> withoutLevel2(List<Entry> entries) {
        List<Entry> left = new ArrayList<>();
        for (Entry entry : entries) {
            if (!isLevel2(entry)) {
                left.add(entry);
            } else if (!left.isEmpty() && left.get(left.size() - 1) instanceof Duty duty && duty.endDepot() != null) {
                left.add(new Inspection(Level.LEVEL1, ((Inspection) entry).depot()));
            }
        }
        return left;
    }

    private static boolean isLevel2(Entry entry) {
        return entry instanceof Inspection inspection && inspection.level() == Level.LEVEL2;
    }
}
