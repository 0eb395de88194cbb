package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Reads the trains of a sheet's grids, each downwards or upwards as its times show. */
final class GridReader {
    private final TrainAttributes particulars = new TrainAttributes();
    private final TimeStyle style;

    GridReader(List<Grid> grids, TimeNotation notation) {
        style = TimeStyle.of(
                notation,
                grids.stream()
                        .flatMap(grid -> grid.columns.stream().map(grid::calls))
                        .toList());
    }

    boolean takesZeroAsBlank() {
        return style.zeroIsBlank();
    }

    List<DraftTrain> read(Grid grid) {
        List<Integer> columns = new ArrayList<>();
        List<CallSequence> downwards = new ArrayList<>();
        List<CallSequence> upwards = new ArrayList<>();
        for (int column : grid.columns) {
            List<Call> calls = grid.calls(column);
            boolean used = calls.stream().anyMatch(call -> hasDigit(call.arrival()) || hasDigit(call.departure()));
            if (used
                    || CellPatterns.likeTrainNumber(
                            grid.cell(Field.TRAIN, column).text())) {
                columns.add(column);
                downwards.add(new CallSequence(calls, style));
                upwards.add(upwards(grid, calls));
            }
        }
        List<Integer> up = IntStream.range(0, columns.size())
                .filter(index -> runsUpwards(downwards.get(index), upwards.get(index)))
                .boxed()
                .toList();
        boolean mostlyUp = up.size() * 2 > columns.size();
        int against = mostlyUp ? columns.size() - up.size() : up.size();
        Set<DraftTrain.Named> doubtful = rowsOfBareNumbers(grid);
        List<DraftTrain> drafts = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            boolean isUp = Collections.binarySearch(up, index) >= 0;
            CallSequence own = (isUp ? upwards : downwards).get(index);
            // Two bare times fit either direction. Among trains that all run one way, they are a slip and no return
            // run.
            boolean slip =
                    isUp != mostlyUp && against * 5 <= columns.size() && own.stations() == 2 && !own.hasClearEnds();
            DraftTrain draft = draft(grid, columns.get(index), slip ? (isUp ? downwards : upwards).get(index) : own);
            checkEnds(draft, doubtful);
            drafts.add(draft);
        }
        return drafts;
    }

    /** Minutes alone will do along the way, but a row without one full time may as well count cars or seats. */
    private Set<DraftTrain.Named> rowsOfBareNumbers(Grid grid) {
        Set<DraftTrain.Named> bare = new HashSet<>();
        grid.stops.forEach(stop -> bare.add(stop.station));
        for (int index = 0; index < grid.columns.size() && !bare.isEmpty(); index++) {
            for (Call call : grid.calls(grid.columns.get(index))) {
                if (CallSequence.holdsTime(call.arrival(), style.notation())
                        || CallSequence.holdsTime(call.departure(), style.notation())) {
                    bare.remove(call.station());
                }
            }
        }
        return bare;
    }

    private static void checkEnds(DraftTrain draft, Set<DraftTrain.Named> doubtful) {
        for (DraftTrain.Named end : List.of(draft.from, draft.to)) {
            if (draft.isSound() && doubtful.contains(end)) {
                draft.fault(
                        end.cell(),
                        Text.of(
                                "It would start or end here, but there are only bare numbers here, so this may be no station.",
                                "列车将在此始发或终到，但此处只有数字而没有完整的时刻，可能不是车站。"),
                        Text.of(
                                "If it is one, write a time in full, as 06:20. If not, label it \"note\".",
                                "如确为车站，请将时刻写完整，如 06:20；否则请将其名称改为“备注”。"));
            }
        }
    }

    private static boolean hasDigit(Cell cell) {
        return cell.text().chars().anyMatch(Character::isDigit);
    }

    private CallSequence upwards(Grid grid, List<Call> calls) {
        List<Call> reversed = new ArrayList<>(calls);
        Collections.reverse(reversed);
        CallSequence plain = new CallSequence(reversed, style);
        if (!grid.hasUnlabelledPairs()) {
            return plain;
        }
        CallSequence exchanged =
                new CallSequence(reversed.stream().map(Call::exchanged).toList(), style);
        return isLikelier(exchanged, plain) ? exchanged : plain;
    }

    private static boolean runsUpwards(CallSequence down, CallSequence up) {
        return isLikelier(up, down);
    }

    private static boolean isLikelier(CallSequence one, CallSequence other) {
        return one.hasClearEnds() == other.hasClearEnds() ? one.strain() < other.strain() : one.hasClearEnds();
    }

    private DraftTrain draft(Grid grid, int column, CallSequence journey) {
        boolean numbered = grid.rows.containsKey(Field.TRAIN);
        DraftTrain draft = numbered
                ? TrainAttributes.numbered(grid.cell(Field.TRAIN, column))
                : new DraftTrain(grid.view.cell(grid.stops.get(0).firstRow, column));
        if (numbered) {
            TrainAttributes.requireNumber(draft);
        }
        journey.fill(draft);
        if (!numbered && draft.isSound()) {
            draft.unnumbered = true;
            draft.number = Words.name(draft.from.name()).replaceAll("[^\\p{L}\\p{N}]", "")
                    + Times.clock(draft.departure.seconds()).replace(":", "");
        }
        draft.statedFrom = StopListReader.stated(draft, grid.cell(Field.FROM, column));
        draft.statedTo = StopListReader.stated(draft, grid.cell(Field.TO, column));
        for (Map.Entry<Field, Integer> row : grid.rows.entrySet()) {
            particulars.read(
                    draft,
                    row.getKey(),
                    grid.cell(row.getKey(), column),
                    !grid.cell(Field.UNITS, column).isBlank());
        }
        return draft;
    }

    static Text describe(List<Grid> grids) {
        Grid first = grids.get(0);
        Cell corner = first.stops.get(0).station.cell();
        long stations = grids.stream()
                .flatMap(grid -> grid.stops.stream())
                .map(stop -> stop.station.name())
                .distinct()
                .count();
        return Text.of(
                "{0} stations in {1}",
                "{0} 个车站取 {1}",
                stations,
                first.view.nameOfColumn(first.view.turned() ? corner.row() : corner.column()));
    }
}
