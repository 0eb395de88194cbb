package org.jiaolu.write.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.format.CalendarForm;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Timetable;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetWriter;
import org.jiaolu.write.sheet.StyledValue;
import org.jiaolu.write.sheet.Tint;

/** Segments by dates with the unit in each cell, and below them rows for level 2, spares and units away. */
final class SegmentGrid {

    private static final List<Text> LABELS = List.of(
            CalendarForm.SEGMENT,
            Text.of("From", "始发站"),
            Text.of("Departs", "发车"),
            Text.of("To", "终到站"),
            Text.of("Arrives", "到达"),
            Text.of("Trains", "车次"));
    private static final int TRAINS_WIDTH = 30;

    private final CalendarAssessment verdict;
    private final FleetCalendar calendar;
    private final SheetWriter sheet;
    private final Map<String, UnitSchedule> rows = new HashMap<>();

    private SegmentGrid(ReportSheets sheets) {
        verdict = sheets.verdict();
        calendar = sheets.calendar();
        calendar.units().forEach(row -> rows.put(row.name(), row));
        sheet = sheets.open(CalendarForm.SEGMENT_GRID, CalendarForm.SEGMENT_GRID);
        sheet.note(Text.of(
                "Blue: level 1 follows. Orange: level 2 follows. The units of the segments and of level 2 may be edited here too; the rows of spares and units away follow from the rest.",
                "蓝色：担当后一级修；橙色：担当后二级修。各交路段和二级修的动车组也可在本表修改；备用和停用两行由其余内容得出。"));
        sheet.header(sheets.gridHeader(LABELS));
    }

    static void write(ReportSheets sheets) {
        new SegmentGrid(sheets).write();
    }

    private void write() {
        for (Duty duty : verdict.duties()) {
            IntStream.range(0, calendar.days())
                    .filter(day -> verdict.has(duty, day))
                    .findFirst()
                    .ifPresent(day ->
                            segmentRow(duty, calendar.roster(day).scenario().allTrains()));
        }
        Map<List<Object>, List<String>> level2 = new HashMap<>();
        verdict.visits().stream()
                .filter(visit -> visit.isLevel2())
                .forEach(visit -> level2.computeIfAbsent(
                                List.of(visit.depot(), visit.date()), unused -> new ArrayList<>())
                        .add(visit.unit()));
        calendar.rosters().stream()
                .flatMap(roster -> roster.scenario().depots().stream())
                .map(Depot::name)
                .distinct()
                .forEach(depot -> unitsRow(
                        CalendarForm.LEVEL2,
                        depot,
                        ReportSheets.LEVEL2_TINT,
                        day -> level2.getOrDefault(List.of(depot, calendar.date(day)), List.of())));
        unitsRow(
                CalendarForm.SPARES_ROW,
                "",
                Tint.GOOD,
                units((unit, day) -> !isAway(unit, day)
                        && calendar.units().get(unit).days().get(day).stream().noneMatch(Duty.class::isInstance)));
        unitsRow(CalendarForm.AWAY_ROW, "", Tint.GREY, units(this::isAway));
        sheet.widest(LABELS.size() - 1, TRAINS_WIDTH);
        sheet.freezeColumns(1);
        sheet.printAsGrid(LABELS.size());
    }

    private boolean isAway(int unit, int day) {
        return verdict.accounts().get(unit).away().get(day);
    }

    private IntFunction<List<String>> units(BiPredicate<Integer, Integer> test) {
        return day -> IntStream.range(0, calendar.units().size())
                .filter(unit -> test.test(unit, day))
                .mapToObj(unit -> calendar.units().get(unit).name())
                .toList();
    }

    private void segmentRow(Duty duty, Timetable timetable) {
        List<String> trains = duty.trains().stream().map(timetable::label).toList();
        List<StyledValue> row = new ArrayList<>(List.of(
                StyledValue.of(duty.name()).bold(),
                StyledValue.of(duty.from()),
                StyledValue.time(duty.segment().first().departure()),
                StyledValue.of(duty.to()),
                StyledValue.time(duty.segment().last().arrival()),
                StyledValue.of(String.join(" ", trains))));
        for (int day = 0; day < calendar.days(); day++) {
            List<String> workers = verdict.workers(duty, day);
            StyledValue cell = StyledValue.of(String.join(" | ", workers)).centred();
            row.add(
                    workers.size() == 1
                            ? UnitGrid.tinted(cell, inspectionsAfter(duty, workers.get(0), day))
                            : cell.filled(verdict.has(duty, day) ? Tint.BAD : Tint.BAND));
        }
        sheet.row(row);
    }

    private List<Entry> inspectionsAfter(Duty duty, String unit, int day) {
        return Objects.requireNonNull(rows.get(unit)).days().get(day).stream()
                .dropWhile(entry -> !entry.equals(duty))
                .skip(1)
                .takeWhile(Inspection.class::isInstance)
                .toList();
    }

    /** As many rows as the fullest date needs, and one at least, with a unit in each cell. */
    private void unitsRow(Text label, String depot, int tint, IntFunction<List<String>> unitsOn) {
        List<List<String>> byDay =
                IntStream.range(0, calendar.days()).mapToObj(unitsOn).toList();
        int lines = Math.max(1, byDay.stream().mapToInt(List::size).max().orElse(0));
        for (int line = 0; line < lines; line++) {
            List<StyledValue> row = new ArrayList<>(List.of(
                    StyledValue.of(label).bold().filled(Tint.BAND),
                    StyledValue.of(depot).spanning(LABELS.size() - 1).filled(Tint.BAND)));
            for (List<String> units : byDay) {
                row.add(
                        line < units.size()
                                ? StyledValue.of(units.get(line)).centred().filled(tint)
                                : StyledValue.of(""));
            }
            sheet.row(row);
        }
    }
}
