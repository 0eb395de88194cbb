package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Table;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Reads a block with a row for each stop. The train's number stands on every row, or on its first only. */
final class StopListReader {
    private final ListRegion block;
    private final int sequenceColumn;
    private final int ownDepartureColumn;
    private final int ownArrivalColumn;
    private final Map<String, String> numberKeys = new HashMap<>();
    private final TrainAttributes particulars = new TrainAttributes();

    StopListReader(ListRegion block) {
        this.block = block;
        ownDepartureColumn = block.all(Field.DEPARTURE).size() > 1 ? block.column(Field.DEPARTURE) : 0;
        ownArrivalColumn = block.all(Field.ARRIVAL).size() > 1 ? block.column(Field.ARRIVAL) : 0;
        block.checkedColumns.addAll(List.of(ownDepartureColumn, ownArrivalColumn));
        // Where the train's own ends and times are given too, those of the stop are the ones after the station.
        for (Field field : List.of(Field.DEPARTURE, Field.ARRIVAL, Field.KM)) {
            List<Integer> after = block.all(field).stream()
                    .filter(column -> column > block.column(Field.STATION))
                    .toList();
            if (!after.isEmpty()) {
                block.columns.put(field, after);
            }
        }
        boolean serialRestarts =
                block.view.column(block.column(Field.SERIAL), block.headerRow + 1, block.lastRow).stream()
                                .filter(cell -> !cell.isCopy() && cell.text().matches("0?2"))
                                .count()
                        > 1;
        sequenceColumn = block.column(block.has(Field.SEQUENCE) || !serialRestarts ? Field.SEQUENCE : Field.SERIAL);
    }

    List<DraftTrain> read(TimeNotation notation, Answers answers, Findings findings) {
        List<Integer> rows = IntStream.rangeClosed(block.headerRow + 1, block.lastRow)
                .filter(this::isStop)
                .boxed()
                .toList();
        boolean numberedThroughout =
                rows.stream().noneMatch(row -> block.cell(row, Field.TRAIN).isBlank());
        List<List<Integer>> trains = joinRenumbered(numberedThroughout ? byNumber(rows) : byFirstRow(rows));
        if (trains.size() > 1 && trains.stream().allMatch(train -> train.size() == 1)) {
            findings.fault(TrainListReader.stationsOwnList(block.cell(rows.get(0), Field.STATION)));
            return List.of();
        }
        StopDays days = StopDays.of(block, trains);
        List<List<Call>> calls = trains.stream()
                .map(train -> train.stream()
                        .map(row -> days.mark(call(row), train.get(0), row, notation))
                        .toList())
                .toList();
        TimeStyle style = TimeStyle.of(notation, calls, List::of, answers, findings);
        List<DraftTrain> drafts = new ArrayList<>();
        for (int index = 0; index < trains.size(); index++) {
            DraftTrain draft = draft(trains.get(index), calls.get(index), style);
            days.check(draft, trains.get(index));
            drafts.add(draft);
        }
        block.trainRows.addAll(trains);
        // The column may as well give the time from the last stop, so it counts only where it adds whole days.
        List<Cell> durations = block.cells(
                trains.stream().map(train -> train.get(train.size() - 1)).toList(), Field.DURATION);
        if (JourneyLengths.lengthens(drafts, durations).isPresent()) {
            JourneyLengths.takeDurations(drafts, durations, findings);
        }
        return drafts;
    }

    private boolean isStop(int row) {
        Cell station = block.cell(row, Field.STATION);
        Cell number = block.cell(row, Field.TRAIN);
        boolean banner = !station.isBlank() && station.text().equals(number.text());
        boolean timed = CellPatterns.hasDigit(block.cell(row, Field.ARRIVAL))
                || CellPatterns.hasDigit(block.cell(row, Field.DEPARTURE))
                || CellPatterns.hasDigit(block.cell(row, Field.TIME));
        if (banner
                || (!timed && (Table.isRemark(number.text()) || Table.isRemark(station.text())))
                || (station.isBlank() && Table.isRemark(number.text()))) {
            return false;
        }
        if (block.titleNumber != null) {
            return !isTitle(row) && (timed || CellPatterns.likeName(station.text()));
        }
        return timed
                || CellPatterns.likeTrainNumber(number.text())
                || (!Words.meansNothing(station.text()) && station.column() > block.firstColumn);
    }

    /** The title of the next train's table, as against a station that lacks its times. */
    private boolean isTitle(int row) {
        List<Cell> cells = block.view.sheet().filled(row);
        boolean aboveHeader = row == block.lastRow && row < block.view.rows();
        return cells.stream().filter(cell -> !cell.isCopy()).count() == 1
                && (aboveHeader || cells.size() > 1 || cells.get(0).text().matches("\\D+\\d.*"));
    }

    private int sequence(int row) {
        String text = Words.plain(block.view.text(row, sequenceColumn));
        return text.isEmpty() ? -1 : NumberUtils.toInt(text, -1);
    }

    private String number(int row) {
        return numberKeys.computeIfAbsent(block.cell(row, Field.TRAIN).text(), TrainNumbers::key);
    }

    private List<List<Integer>> byFirstRow(List<Integer> rows) {
        List<List<Integer>> trains = new ArrayList<>();
        int previous = 0;
        String numberBefore = "";
        for (int row : rows) {
            String number = number(row);
            boolean renumbered = !number.isEmpty()
                    && !number.equals(numberBefore)
                    && !block.cell(row, Field.TRAIN).isCopy();
            numberBefore = number;
            if (trains.isEmpty() || renumbered || startsAgain(previous, row)) {
                trains.add(new ArrayList<>());
            }
            trains.get(trains.size() - 1).add(row);
            previous = row;
        }
        return trains;
    }

    /** Rows may have been sorted in any way where each has its number and its place in the run. */
    private List<List<Integer>> byNumber(List<Integer> rows) {
        Map<List<String>, List<Integer>> groups = new LinkedHashMap<>();
        String days = "";
        int previous = 0;
        for (int row : rows) {
            // A date on each stop changes at midnight, so only that of a run's first row tells runs apart.
            boolean continues = previous > 0 && number(previous).equals(number(row)) && !startsAgain(previous, row);
            days = continues ? days : block.cell(row, Field.DAYS).text();
            groups.computeIfAbsent(List.of(number(row), days), unused -> new ArrayList<>())
                    .add(row);
            previous = row;
        }
        List<List<Integer>> trains = new ArrayList<>();
        for (List<Integer> group : groups.values()) {
            if (group.stream()
                            .map(this::sequence)
                            .filter(place -> place >= 0)
                            .distinct()
                            .count()
                    == group.size()) {
                group.sort(Comparator.comparingInt(this::sequence));
                trains.add(group);
            } else {
                trains.addAll(byFirstRow(group));
            }
        }
        return trains;
    }

    private boolean startsAgain(int previous, int row) {
        if (sequence(previous) >= 0 && sequence(row) >= 0) {
            return sequence(row) < sequence(previous);
        }
        return block.has(Field.ARRIVAL)
                && block.has(Field.DEPARTURE)
                && Words.meansNothing(block.cell(previous, Field.DEPARTURE).text())
                && Words.meansNothing(block.cell(row, Field.ARRIVAL).text())
                && !Words.meansNothing(block.cell(previous, Field.ARRIVAL).text())
                && !Words.meansNothing(block.cell(row, Field.DEPARTURE).text());
    }

    /** A train whose number changes on the way goes on counting its stops. */
    private List<List<Integer>> joinRenumbered(List<List<Integer>> parts) {
        boolean countsPerTrain =
                parts.stream().filter(part -> sequence(part.get(0)) <= 1).count() * 2 >= parts.size();
        List<List<Integer>> trains = new ArrayList<>();
        for (List<Integer> part : parts) {
            List<Integer> before = trains.isEmpty() ? List.of() : trains.get(trains.size() - 1);
            int last = before.isEmpty() ? 0 : before.get(before.size() - 1);
            boolean goesOn = countsPerTrain
                    && last > 0
                    && part.get(0) == last + 1
                    && sequence(last) > 0
                    && sequence(part.get(0)) == sequence(last) + 1
                    && !Words.meansNothing(call(last).departure().text())
                    && !Words.meansNothing(call(part.get(0)).arrival().text());
            if (goesOn) {
                before.addAll(part);
            } else {
                trains.add(part);
            }
        }
        return trains;
    }

    private Call call(int row) {
        Cell station = block.cell(row, Field.STATION);
        boolean both = block.has(Field.ARRIVAL) && block.has(Field.DEPARTURE);
        Field only =
                block.has(Field.DEPARTURE) ? Field.DEPARTURE : (block.has(Field.ARRIVAL) ? Field.ARRIVAL : Field.TIME);
        return new Call(
                new DraftTrain.Named(Words.name(station.text()), station),
                block.cell(row, both ? Field.ARRIVAL : only),
                block.cell(row, only),
                block.has(Field.KM) ? block.cell(row, Field.KM) : null);
    }

    private DraftTrain draft(List<Integer> rows, List<Call> calls, TimeStyle style) {
        int top = rows.get(0);
        DraftTrain draft = TrainAttributes.numbered(block.cell(top, Field.TRAIN));
        TrainAttributes.requireNumber(draft);
        String current = number(top);
        for (int row : rows) {
            if (!number(row).isEmpty() && !number(row).equals(current)) {
                current = number(row);
                draft.number += "/" + current;
            }
        }
        // The number may have a row to itself, above the stops.
        List<Call> stops = calls.get(0).station().cell().isBlank()
                        && calls.get(0).departure().isBlank()
                        && calls.size() > 1
                ? calls.subList(1, calls.size())
                : calls;
        new CallSequence(stops, style).fill(draft);
        for (Call end : List.of(stops.get(0), stops.get(stops.size() - 1))) {
            Cell cell = end.station().cell();
            if (TrainAttributes.name(draft, cell).isEmpty() && draft.isSound()) {
                draft.fault(cell, Text.of("This stop has no station.", "此行缺少车站。"), Text.of("Fill it in.", "请补填。"));
            } else if (draft.isSound() && !draft.stops.contains(end.station().name())) {
                draft.fault(
                        end.arrival(),
                        Text.of(
                                "It has no time at {0}.",
                                "缺少在{0}的时刻。", end.station().name()),
                        Text.of("Fill it in, or delete the row. Write midnight as 24:00.", "请补填或删除此行；午夜零点请写 24:00。"));
            }
        }
        draft.statedFrom = stated(draft, block.cell(top, Field.FROM));
        draft.statedTo = stated(draft, block.cell(top, Field.TO));
        draft.endTimesConfirmed = block.view
                        .text(top, ownDepartureColumn)
                        .equals(draft.departure.cell().text())
                && block.view
                        .text(top, ownArrivalColumn)
                        .equals(draft.arrival.cell().text());
        if (draft.isSound() && !draft.endTimesConfirmed) {
            checkOwnTime(
                    draft,
                    block.view.cell(top, ownDepartureColumn),
                    draft.statedFrom,
                    draft.from,
                    draft.departure,
                    style);
            checkOwnTime(draft, block.view.cell(top, ownArrivalColumn), draft.statedTo, draft.to, draft.arrival, style);
        }
        block.readParticulars(draft, rows, particulars);
        return draft;
    }

    /** The train's own departure or arrival must be that of its stop at the same station. */
    private static void checkOwnTime(
            DraftTrain draft,
            Cell own,
            DraftTrain.@Nullable Named stated,
            DraftTrain.Named end,
            DraftTrain.Timed timed,
            TimeStyle style) {
        if ((stated == null || stated.name().equals(end.name()))
                && own.column() != timed.cell().column()
                && TimeCells.parse(own, style.notation())
                        .filter(time -> (time.seconds() - timed.seconds()) % Times.DAY != 0)
                        .isPresent()) {
            draft.warn(
                    own,
                    Text.of(
                            "Its stop at {0} has another time, {1}, which is used.",
                            "其在{0}的停站时刻为 {1}，与此不符，现以停站时刻为准。",
                            end.name(),
                            timed.cell().text()),
                    Text.of("Make the two agree.", "请使两者一致。"));
        }
    }

    static DraftTrain.@Nullable Named stated(DraftTrain draft, Cell cell) {
        String name = TrainAttributes.name(draft, cell);
        return name.isEmpty() ? null : new DraftTrain.Named(name, cell);
    }
}
