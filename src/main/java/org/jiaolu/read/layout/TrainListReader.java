package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.MINUTE;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.model.RunningDays;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.ClockTime;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.read.table.Table;
import org.jiaolu.read.table.TimeCells;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** Reads a block with a row for each train. */
final class TrainListReader {
    private static final int LONGEST_DWELL = 45 * MINUTE;

    private final ListRegion block;
    private final TimeNotation notation;
    private final TrainAttributes particulars = new TrainAttributes();

    TrainListReader(ListRegion block, TimeNotation notation) {
        this.block = block;
        this.notation = notation;
    }

    /** The cell just above the header that names the one route of a block without stations, such as 上海→南京. */
    static Optional<Cell> routeAbove(ListRegion block) {
        for (int row = block.headerRow - 1; row >= Math.max(1, block.headerRow - 2); row--) {
            Cell cell = block.view.cell(row, block.firstColumn);
            if (CellPatterns.route(cell.text()).isPresent()
                    && !cell.text().matches("(?is).*(表|间|列车|timetable|\\d).*")) {
                return Optional.of(cell);
            }
        }
        return Optional.empty();
    }

    List<DraftTrain> read(Findings findings) {
        List<Integer> rows = IntStream.rangeClosed(block.headerRow + 1, block.lastRow)
                .filter(this::isTrain)
                .limit(SizeLimits.TRAINS + 1L)
                .boxed()
                .toList();
        SizeLimits.checkTrains(block.view.sheet().place().file(), rows.size());
        if (isStationsOwnList(rows)) {
            findings.fault(stationsOwnList(block.cell(rows.get(0), Field.ARRIVAL)));
            return List.of();
        }
        List<DraftTrain> drafts = new ArrayList<>();
        for (int row : rows) {
            DraftTrain draft = TrainAttributes.numbered(block.cell(row, Field.TRAIN));
            TrainAttributes.requireNumber(draft);
            readEnds(draft, row);
            readTimes(draft, row);
            particulars.read(draft, Field.KM, block.cell(row, Field.KM), true);
            block.readParticulars(draft, List.of(row), particulars);
            checkRoute(draft, block.cell(row, Field.ROUTE));
            checkWidth(draft, row);
            drafts.add(draft);
            block.trainRows.add(List.of(row));
        }
        FormationCells.checkNotCars(drafts, block.cell(block.headerRow, Field.UNITS), findings);
        if (block.has(Field.ARRIVAL_DAY)) {
            JourneyLengths.takeArrivalDays(drafts, block.cells(rows, Field.ARRIVAL_DAY));
        }
        if (block.has(Field.DURATION)) {
            JourneyLengths.takeDurations(drafts, block.cells(rows, Field.DURATION), findings);
        }
        return drafts;
    }

    /** Anything with a time or a train number is a train, and gets a fault if it is incomplete. The rest is prose. */
    private boolean isTrain(int row) {
        Cell number = block.cell(row, Field.TRAIN);
        Cell departure = block.cell(row, Field.DEPARTURE);
        Cell arrival = block.cell(row, Field.ARRIVAL);
        if (number.isCopy() && departure.isCopy() && arrival.isCopy()) {
            return false;
        }
        int times = (time(departure).isPresent() ? 1 : 0) + (time(arrival).isPresent() ? 1 : 0);
        if (times == 2) {
            return CellPatterns.likeTrainNumber(number.text())
                    || !(Table.isSetAside(number.text()) || Table.isSetAside(block.view.text(row, 1)));
        }
        List<String> texts = IntStream.rangeClosed(block.firstColumn, block.lastColumn)
                .mapToObj(column -> block.view.text(row, column))
                .filter(text -> !Words.meansNothing(text))
                .distinct()
                .toList();
        boolean remark = (!texts.isEmpty() && Table.isRemark(texts.get(0))) || Table.isRemark(block.view.text(row, 1));
        if (remark) {
            return false;
        }
        boolean units = texts.stream().allMatch(text -> text.matches("[(（].*|(?i)h+:mm.*|km"));
        return times > 0
                || CellPatterns.likeTrainNumber(number.text())
                || (!number.isBlank() && texts.size() >= 3 && !units);
    }

    private Optional<ClockTime> time(Cell cell) {
        return TimeCells.parse(cell, notation);
    }

    /** At one station a train arrives just before it leaves, or has only one of the two times. */
    private boolean isStationsOwnList(List<Integer> rows) {
        int local = 0;
        for (int row : rows) {
            Cell departs = block.cell(row, Field.DEPARTURE);
            Cell arrives = block.cell(row, Field.ARRIVAL);
            Optional<ClockTime> departure = time(departs);
            Optional<ClockTime> arrival = time(arrives);
            if (departure.isPresent() && arrival.isPresent()) {
                int dwell = departure.get().seconds() - arrival.get().seconds();
                local += dwell >= 0 && dwell <= LONGEST_DWELL ? 1 : 0;
            } else if (departure.isPresent() || arrival.isPresent()) {
                local += (departure.isPresent() ? arrives : departs)
                                .text()
                                .chars()
                                .noneMatch(Character::isDigit)
                        ? 1
                        : 0;
            }
        }
        return local >= 2 && local * 3 > rows.size() * 2;
    }

    static Fault stationsOwnList(Cell cell) {
        return cell.fault(
                Text.of(
                        "This looks like one station's own list: its times are those at that station, not at the trains' ends.",
                        "这像是某个车站的到发时刻表：表中是列车在该站的到、发时刻，不是始发和终到时刻。"),
                Text.of(
                        "Give each train's departure from its origin and its arrival at its destination.",
                        "请提供各车次在始发站的发车时刻和在终到站的到达时刻。"));
    }

    private void readEnds(DraftTrain draft, int row) {
        if (block.has(Field.FROM) || (block.has(Field.TO) && !block.has(Field.ROUTE))) {
            DraftTrain.Named home = new DraftTrain.Named(block.home, draft.anchor);
            draft.from = block.has(Field.FROM) ? station(draft, row, Field.FROM) : home;
            draft.to = block.has(Field.TO) ? station(draft, row, Field.TO) : home;
            if (draft.from.name().isEmpty() && draft.isSound()) {
                draft.fault(
                        draft.from.cell(),
                        Text.of("It has no origin.", "缺少始发站。"),
                        Text.of("Fill it in, or merge the cell with the one above.", "请补填，或与上方单元格合并。"));
            }
            return;
        }
        Cell cell = block.has(Field.ROUTE)
                ? block.cell(row, Field.ROUTE)
                : routeAbove(block).orElseThrow();
        Optional<List<String>> ends = CellPatterns.route(cell.text());
        if (ends.isEmpty()) {
            draft.fault(
                    cell,
                    Text.of("This does not name two stations.", "此处没有写明两个车站。"),
                    Text.of("Write it as 上海-南京.", "请写成 上海-南京。"));
        } else {
            draft.from = new DraftTrain.Named(ends.get().get(0), cell);
            draft.to = new DraftTrain.Named(ends.get().get(1), cell);
        }
    }

    /** A route beside the two ends may name the line or the cities, but must not be the other way round. */
    private static void checkRoute(DraftTrain draft, Cell cell) {
        List<String> backwards = List.of(draft.to.name(), draft.from.name());
        if (!cell.isBlank()
                && !draft.to.name().equals(draft.from.name())
                && cell.text().matches(".*[→>至].*")
                && CellPatterns.route(cell.text()).equals(Optional.of(backwards))) {
            draft.warn(
                    cell,
                    Text.of(
                            "This is the other way round from its origin and destination, which are used.",
                            "此区段与其始发站、终到站方向相反，现以后者为准。"),
                    Text.of("Make them agree.", "请使两者一致。"));
        }
    }

    private DraftTrain.Named station(DraftTrain draft, int row, Field field) {
        int source = row;
        while (source > block.headerRow + 1
                && CellPatterns.likeDitto(block.cell(source, field).text())) {
            source--;
        }
        return new DraftTrain.Named(TrainAttributes.name(draft, block.cell(source, field)), block.cell(row, field));
    }

    private void readTimes(DraftTrain draft, int row) {
        Cell departs = block.cell(row, Field.DEPARTURE);
        Cell arrives = block.cell(row, Field.ARRIVAL);
        Optional<ClockTime> departure = required(draft, departs, Field.DEPARTURE);
        Optional<ClockTime> arrival = required(draft, arrives, Field.ARRIVAL);
        if (departure.isEmpty() || arrival.isEmpty()) {
            return;
        }
        ClockTime leaves = departure.get();
        ClockTime ends = arrival.get();
        int seconds = ends.seconds();
        boolean certain = ends.dayStated();
        if (leaves.date() != null) {
            draft.days = RunningDays.on(Set.of(leaves.date()));
            draft.daysCell = departs;
            // Programs often stamp one date on all times, so only a later date says anything.
            long later = ends.date() == null ? 0 : ChronoUnit.DAYS.between(leaves.date(), ends.date());
            if (later < 0 || later > 9) {
                draft.fault(
                        arrives,
                        Text.of(
                                "This date does not fit that of its departure, {0}.",
                                "此日期与发车日期 {0} 不符。", leaves.date()),
                        Text.of("Correct one of them.", "请改正其中之一。"));
                return;
            }
            seconds += (int) later * DAY;
            certain |= later > 0;
        }
        if (seconds <= leaves.seconds() && !certain) {
            seconds += ((leaves.seconds() - seconds) / DAY + 1) * DAY;
        }
        if (seconds <= leaves.seconds()) {
            draft.fault(
                    arrives,
                    Text.of("Its times run backwards: it departs at {0}.", "时刻倒流：其发车时刻为 {0}。", departs.text()),
                    Text.of("Correct one of the two times.", "请改正其中一个时刻。"));
            return;
        }
        draft.departure = new DraftTrain.Timed(leaves.seconds(), leaves.dayStated(), departs);
        draft.arrival = new DraftTrain.Timed(seconds, certain, arrives);
    }

    private Optional<ClockTime> required(DraftTrain draft, Cell cell, Field field) {
        Optional<ClockTime> time = time(cell);
        if (time.isEmpty()) {
            draft.fault(
                    cell,
                    Words.meansNothing(cell.text())
                            ? Text.of("It has no {0}.", "缺少{0}。", field.label())
                            : TimeCells.NOT_A_TIME,
                    TimeCells.HOW_TO_WRITE);
        }
        return time;
    }

    /** A separator inside a value, as in 1,318, shifts the rest of a CSV row. */
    private void checkWidth(DraftTrain draft, int row) {
        OrientedSheet view = block.view;
        int headed = Math.max(block.lastColumn, Math.max(view.width(block.headerRow), view.width(block.headerRow - 1)));
        if (view.sheet().isCsv() && !view.turned() && block.headerRow > 0 && view.width(row) > headed) {
            Fault surplus = Table.surplus(view.cell(row, view.width(row)));
            boolean shifted = view.text(row, headed + 1).matches("\\d+")
                    || block.lastColumn == block.column(Field.TYPE)
                    || block.lastColumn == block.column(Field.TO);
            (shifted ? draft.faults : draft.warnings).add(surplus);
        }
    }
}
