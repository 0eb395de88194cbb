package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.read.table.Question;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/** Reads a sheet of grids one way round: decides how its times are written, and accounts for the cells around them. */
final class GridLayout {
    private final OrientedSheet view;
    private final Headers headers;
    private final List<Grid> grids;
    private final Findings findings = new Findings();
    private final UnreadCells unread;
    private final List<GridReader> readers = new ArrayList<>();

    private GridLayout(OrientedSheet view, Headers headers, List<Grid> grids) {
        this.view = view;
        this.headers = headers;
        this.grids = grids;
        unread = new UnreadCells(headers, findings);
    }

    /**
     * Nothing where the sheet is not of this shape.
     *
     * @param commonest the form that most figures of the sheet have, by which its times are found
     */
    static Optional<Layout> read(OrientedSheet view, Headers headers, TimeNotation commonest) {
        TimeNotation sought = TimeNotation.answered(headers.answers())
                .filter(TimeNotation::isCount)
                .orElse(commonest);
        List<Grid> grids = new GridFinder(view, headers, sought).find();
        return grids.isEmpty() ? Optional.empty() : new GridLayout(view, headers, grids).read(sought);
    }

    private Optional<Layout> read(TimeNotation sought) {
        Optional<TimeNotation> notation = notation(sought);
        if (notation.isEmpty()) {
            return isNumbered() ? Optional.of(layout(List.of(), describeStations())) : Optional.empty();
        }
        TimeStyle first = RunningOrder.firstStyle(grids, notation.get(), headers.answers());
        grids.forEach(grid -> RunningTimes.passOver(grid, first, findings));
        List<CountRows> counts =
                grids.stream().map(grid -> new CountRows(grid, first)).toList();
        Findings question = new Findings();
        TimeStyle style = TimeStyle.of(
                notation.get(), RunningOrder.calls(grids), RunningOrder::orders, headers.answers(), question);
        for (int index = 0; index < grids.size(); index++) {
            counts.get(index).warn(findings);
            GridReader reader = new GridReader(grids.get(index), style, counts.get(index), findings);
            accountFor(grids.get(index), reader);
            readers.add(reader);
        }
        List<DraftTrain> drafts =
                readers.stream().flatMap(reader -> reader.drafts.stream()).toList();
        long doubted =
                readers.stream().mapToLong(reader -> reader.doubted.size()).sum();
        if (drafts.isEmpty() || !(isNumbered() || isTimetableWithoutNumbers(drafts, doubted, style))) {
            return Optional.empty();
        }
        if (doubted == 0) {
            findings.addAll(question);
        }
        unread.takeProse(drafts, prose());
        warnOfUnseenAndUnnumbered(drafts);
        return Optional.of(layout(drafts, describe(style)));
    }

    private boolean isNumbered() {
        return grids.stream().allMatch(grid -> grid.rows.containsKey(Field.TRAIN));
    }

    /** Without train numbers there is little to go by, so bare figures are not taken for times. */
    private boolean isTimetableWithoutNumbers(List<DraftTrain> drafts, long doubted, TimeStyle style) {
        long sound = drafts.stream().filter(DraftTrain::isSound).count();
        int stations = grids.get(0).stops.size();
        boolean clock = style.notation() == TimeNotation.CLOCK;
        return (sound + (stations > (clock ? 2 : 3) ? doubted : 0)) * 2 > drafts.size() && (clock || stations > 2);
    }

    /** Nothing where it had to be asked. Figures that are no times at one station alone are that row's own matter. */
    private Optional<TimeNotation> notation(TimeNotation sought) {
        List<List<Call>> trains = RunningOrder.calls(grids);
        if (TimeStyle.mixesForms(trains)) {
            return Optional.of(TimeNotation.answered(headers.answers()).orElse(sought));
        }
        List<Call> calls = trains.stream().flatMap(List::stream).toList();
        if (calls.stream().anyMatch(call -> call.has(CellPatterns::likeClock))) {
            return Optional.of(sought);
        }
        long misfitStations = calls.stream()
                .filter(call -> call.has(cell -> CellPatterns.hasDigit(cell)
                        && CellPatterns.time(cell, sought).isEmpty()))
                .map(Call::station)
                .distinct()
                .count();
        if (misfitStations < 2 && headers.answers().to(Question.TIMES).isEmpty()) {
            return Optional.of(sought);
        }
        List<Cell> cells = calls.stream()
                .flatMap(call -> call.cells().stream())
                .filter(CellPatterns::hasDigit)
                .toList();
        return TimeNotation.decide(cells, "", headers.answers(), findings);
    }

    private void accountFor(Grid grid, GridReader reader) {
        List<Integer> rows = Stream.concat(grid.unreadRows.stream(), Stream.ofNullable(grid.rows.get(Field.ROUTE)))
                .sorted()
                .toList();
        List<UnreadCells.Unread> lines = new ArrayList<>();
        for (int row : rows) {
            List<Cell> cells = reader.columns.stream()
                    .map(column -> grid.cell(row, column))
                    .toList();
            if (!(isUnderStation(grid, row) && holdsTracks(cells))) {
                lines.add(new UnreadCells.Unread(grid.label(row), view.nameOfRow(row), cells));
            }
        }
        unread.take(reader.drafts, lines);
        checkWordsAtEnds(grid, reader);
        BitSet used = new BitSet();
        IntStream.of(grid.frame.stations(), grid.frame.roles(), grid.frame.km()).forEach(used::set);
        grid.columns.stream()
                .map(grid::span)
                .forEach(
                        span -> IntStream.of(span.arrivals(), span.departures()).forEach(used::set));
        int top = grid.stops.get(0).firstRow;
        int bottom = grid.stops.get(grid.stops.size() - 1).firstRow + 1;
        for (int column = used.nextClearBit(grid.frame.first());
                column <= grid.frame.last();
                column = used.nextClearBit(column + 1)) {
            List<Cell> cells = view.column(column, top, bottom).stream()
                    .filter(cell -> !CellPatterns.likeNoTime(cell.text()))
                    .toList();
            Cell header = view.cell(grid.subheaderRow > 0 ? grid.subheaderRow : top - 1, column);
            boolean besideTrain = grid.columns.contains(column - 1) || grid.columns.contains(column + 1);
            if (!cells.isEmpty() && !(besideTrain && holdsTracks(cells))) {
                unread.list(new UnreadCells.Unread(header, view.nameOfColumn(column), cells), cells.get(0));
            }
        }
    }

    private boolean isUnderStation(Grid grid, int row) {
        Cell label = view.cell(row, grid.frame.stations());
        return row >= grid.stops.get(0).firstRow
                && (label.isBlank() || label.isCopy() || grid.hasStation(Words.name(label.text())));
    }

    private static boolean holdsTracks(List<Cell> cells) {
        return cells.stream()
                .map(Cell::text)
                .allMatch(text -> CellPatterns.likeNoTime(text) || CellPatterns.likeTrack(text));
    }

    /** A row with a word for a few trains, straight after their last times, may be a station that still lacks its times. */
    private void checkWordsAtEnds(Grid grid, GridReader reader) {
        for (int row : grid.unreadRows) {
            List<Integer> filled = IntStream.range(0, reader.drafts.size())
                    .filter(index -> !CellPatterns.likeNoTime(
                            grid.cell(row, reader.columns.get(index)).text()))
                    .boxed()
                    .toList();
            Grid.Stop last = grid.stops.get(grid.stops.size() - 1);
            Cell label = grid.label(row);
            if (row != last.firstRow + last.rows().size()
                    || filled.size() * 2 > reader.drafts.size()
                    || !CellPatterns.likeName(label.text())
                    || GridRows.isAside(label.text())
                    || grid.rows.containsKey(Field.TO)) {
                continue;
            }
            filled.stream()
                    .filter(index -> reader.drafts.get(index).to.equals(last.station))
                    .map(index -> grid.cell(row, reader.columns.get(index)))
                    .filter(NoStopMarks::mayBeMark)
                    .findFirst()
                    .ifPresent(cell -> findings.warn(cell.fault(
                            Text.of(
                                    "This is not a time, and {0} was not read as a station.",
                                    "这不是时刻，“{0}”也未按车站读入。", Words.name(label.text())),
                            Text.of(
                                    "If it is one, write the time. If not, label it \"note\".",
                                    "如确为车站，请填写时刻；否则请将其名称改为“备注”。"))));
        }
    }

    /** The cells of the rows that belong to no station. */
    private List<Cell> prose() {
        BitSet taken = new BitSet();
        for (Grid grid : grids) {
            grid.stops.forEach(stop -> stop.rows().forEach(taken::set));
            grid.rows.values().forEach(taken::set);
        }
        List<Cell> cells = view.cellsOutside(taken);
        // A note under the table stands in the first row of a view that is turned.
        for (Grid grid : view.turned() ? grids : List.<Grid>of()) {
            taken.stream()
                    .boxed()
                    .flatMap(row -> IntStream.rangeClosed(grid.frame.first(), grid.frame.last())
                            .mapToObj(column -> view.cell(row, column)))
                    .filter(cell -> !cell.isCopy() && !cell.isBlank() && !grid.spans.containsKey(cell.row()))
                    .forEach(cells::add);
        }
        return cells;
    }

    private void warnOfUnseenAndUnnumbered(List<DraftTrain> drafts) {
        HiddenData.report(drafts.stream().map(draft -> draft.anchor).toList(), !view.turned(), findings);
        HiddenData.report(stations().map(DraftTrain.Named::cell).toList(), view.turned(), findings);
        drafts.stream()
                .filter(draft -> draft.unnumbered)
                .findFirst()
                .ifPresent(draft -> findings.warn(new Fault(
                        view.sheet().place(),
                        "",
                        Text.of(
                                "The trains have no numbers, so each is called after its origin and departure, such as {0}.",
                                "表中没有车次，各列车以始发站和发车时刻命名，如 {0}。", draft.number),
                        Text.of("To use your own, add them under the label \"train\".", "如需使用自己的车次，请加上标为“车次”的一栏。"))));
    }

    private Stream<DraftTrain.Named> stations() {
        return grids.stream().flatMap(grid -> grid.stops.stream()).map(stop -> stop.station);
    }

    private Text describeStations() {
        return Text.of(
                "{0} stations in {1}",
                "{0} 个车站取 {1}",
                stations().map(DraftTrain.Named::name).distinct().count(),
                view.nameOfColumn(grids.get(0).frame.stations()));
    }

    private Text describe(TimeStyle style) {
        List<Text> parts = new ArrayList<>(List.of(describeStations()));
        if (style.zeroIsBlank()) {
            parts.add(Text.of("00:00 taken as no stop", "00:00 视为不停车"));
        }
        if (!style.noStop().isEmpty()) {
            parts.add(Text.of("{0} taken as no stop", "{0} 视为不停车", HiddenData.some(List.copyOf(style.noStop()))));
        }
        if (style.minutesAndSeconds()) {
            parts.add(Text.of("four digits taken as minutes and seconds", "四位数字按分、秒读入"));
        }
        List<String> sorted = readers.stream()
                .flatMap(reader -> reader.sorted.stream())
                .map(draft -> draft.number)
                .toList();
        if (!sorted.isEmpty()) {
            parts.add(Text.of(
                    "stations taken in the order of the times for {0}", "{0} 的车站按时刻先后排序", HiddenData.some(sorted)));
        }
        return Text.clauses(parts);
    }

    private Layout layout(List<DraftTrain> drafts, Text described) {
        Text shape =
                view.turned() ? Text.of("trains by stations", "车次为行、车站为列") : Text.of("stations by trains", "车站为行、车次为列");
        return new Layout(
                view.sheet(),
                Layout.Verdict.TIMETABLE,
                drafts,
                unread.addTo(LayoutReader.account(shape, grids.size(), described)),
                findings);
    }
}
