package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Reads the trains of one grid. */
final class GridReader {
    /** The columns that are trains, in the order of the drafts. */
    final List<Integer> columns;

    final List<DraftTrain> drafts = new ArrayList<>();

    /** The trains that would start or end at a row that may be no station. */
    final List<DraftTrain> doubted = new ArrayList<>();

    final List<DraftTrain> sorted = new ArrayList<>();

    private final Grid grid;
    private final TrainAttributes particulars = new TrainAttributes();

    GridReader(Grid grid, TimeStyle style, CountRows counts, Findings findings) {
        this.grid = grid;
        columns = grid.columns.stream()
                .filter(column -> !Call.run(grid.calls(column)).isEmpty()
                        || CellPatterns.likeTrainNumber(
                                grid.cell(Field.TRAIN, column).text()))
                .toList();
        RunningOrder order = new RunningOrder(grid, columns, style);
        List<DraftTrain> unsure = new ArrayList<>();
        order.journeys.forEach((column, journey) -> {
            DraftTrain draft = draft(column, journey);
            drafts.add(draft);
            List<Fault> doubts = counts.faults(column);
            if (!doubts.isEmpty()) {
                draft.faults.clear();
                draft.faults.addAll(doubts);
                draft.stops = List.of();
                doubted.add(draft);
            } else if (order.sortable.contains(column)) {
                draft.faults.replaceAll(
                        fault -> fault.problem().equals(draft.faults.get(0).problem()) ? withOtherOrder(fault) : fault);
            } else if (order.sorted.containsKey(column)) {
                (order.sorted.getOrDefault(column, false) ? sorted : unsure).add(draft);
            }
        });
        warnOfOrder(unsure, findings);
        takeLengths(findings);
    }

    private static Fault withOtherOrder(Fault backwards) {
        return new Fault(
                backwards.place(),
                backwards.found(),
                backwards.problem(),
                Text.of(
                        "{0} If it passes the stations in another order, give its ends under the labels \"from\" and \"to\".",
                        "{0}如其经过各站的顺序与表中不同，请加上“始发站”“终到站”两栏。", backwards.remedy()));
    }

    private static void warnOfOrder(List<DraftTrain> unsure, Findings findings) {
        unsure.stream()
                .findFirst()
                .ifPresent(first -> findings.warn(first.anchor.fault(
                        Text.of(
                                "The times of these trains do not follow the order of the stations, and were put in order: {0}.",
                                "以下车次的时刻与车站的排列顺序不符，已按时刻先后排序：{0}。",
                                HiddenData.some(unsure.stream()
                                        .map(draft -> draft.number + " " + draft.from.name() + "-" + draft.to.name())
                                        .toList())),
                        Text.of(
                                "That is right for a branch line. If there is none, correct the times.",
                                "如属支线列车则无误；否则请改正时刻。"))));
    }

    private DraftTrain draft(int column, CallSequence journey) {
        boolean numbered = grid.rows.containsKey(Field.TRAIN);
        DraftTrain draft = numbered
                ? TrainAttributes.numbered(grid.cell(Field.TRAIN, column))
                : new DraftTrain(grid.view.cell(grid.stops.get(0).firstRow, column));
        if (numbered) {
            TrainAttributes.requireNumber(draft);
        }
        draft.statedFrom = StopListReader.stated(draft, grid.cell(Field.FROM, column));
        draft.statedTo = StopListReader.stated(draft, grid.cell(Field.TO, column));
        journey.fill(draft);
        if (!numbered && draft.isSound()) {
            draft.unnumbered = true;
            draft.number = Words.name(draft.from.name()).replaceAll("[^\\p{L}\\p{N}]", "")
                    + Times.clock(draft.departure.seconds()).replace(":", "");
        }
        boolean typesAsWritten = !grid.cell(Field.UNITS, column).isBlank();
        particulars.read(draft, Field.KM, grid.cell(Field.KM, column), typesAsWritten);
        TrainAttributes.PARTICULARS.forEach(
                field -> particulars.read(draft, field, grid.cell(field, column), typesAsWritten));
        return draft;
    }

    /** A journey time or a day of arrival is the whole train's, and says nothing of a part that runs off the sheet. */
    private void takeLengths(Findings findings) {
        int durationRow = grid.rows.getOrDefault(Field.DURATION, 0);
        boolean amongStations = durationRow > grid.stops.get(0).firstRow
                && durationRow < grid.stops.get(grid.stops.size() - 1).firstRow;
        if (amongStations) {
            grid.unreadRows.add(durationRow);
        }
        List<Integer> whole = IntStream.range(0, drafts.size())
                .filter(index -> !drafts.get(index).seemsCutOff())
                .boxed()
                .toList();
        List<DraftTrain> trains = whole.stream().map(drafts::get).toList();
        JourneyLengths.takeArrivalDays(
                trains,
                whole.stream()
                        .map(index -> grid.cell(Field.ARRIVAL_DAY, columns.get(index)))
                        .toList());
        if (!amongStations) {
            JourneyLengths.takeDurations(
                    trains,
                    whole.stream()
                            .map(index -> grid.cell(Field.DURATION, columns.get(index)))
                            .toList(),
                    findings);
        }
    }
}
