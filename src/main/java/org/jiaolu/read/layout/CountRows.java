package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.format.Field;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;

/**
 * Tells stations from rows that count cars or seats, or that give the time of another working. At a station the
 * figures have the form of the other times, and trains take about as long as one another to reach it.
 */
final class CountRows {
    /** Counts that make shorter steps than this, in the right direction, cannot be told from times. */
    private static final int LONG_STEP = 2 * HOUR;

    private static final int MOST_COUNT_ROWS = 4;
    private static final int MOST_COMPARED = 200;

    private static final Text REMEDY = Text.of(
            "If it is one, write a time in full, as 06:20. If not, label it \"note\".",
            "如确为车站，请将时刻写完整，如 06:20；否则请将其名称改为“备注”。");

    private final Grid grid;
    private final TimeStyle style;
    private final Map<Grid.Stop, List<Cell>> figures = new HashMap<>();

    /** Rows at which no train may start or end. */
    private final Set<DraftTrain.Named> doubtful = new HashSet<>();

    /** Rows that are taken for stations, with a warning. */
    private final Set<DraftTrain.Named> odd = new HashSet<>();

    /** Rows of full times that are taken for stations, with a warning. */
    private final Set<DraftTrain.Named> misplaced = new HashSet<>();

    /** Takes from the grid's stations those that its stated ends, or its lack of numbers, show to be none. */
    CountRows(Grid grid, TimeStyle style) {
        this.grid = grid;
        this.style = style;
        Predicate<String> stated = grid.statedAsEnd();
        boolean hourless = style.notation() == TimeNotation.CLOCK || style.notation() == TimeNotation.DAY_FRACTION;
        List<Grid.Stop> bare = grid.stops.stream()
                .filter(stop ->
                        !stated.test(stop.station.name()) && !figures(stop).isEmpty())
                .filter(stop -> figures(stop).stream()
                        .noneMatch(cell -> hourless
                                ? CallSequence.holdsTime(cell, style.notation())
                                : CellPatterns.likeClock(cell)))
                .filter(stop -> !hasTwoCells(stop))
                .toList();
        if (!bare.isEmpty() && grid.stops.stream().anyMatch(this::hasTwoCells)) {
            bare.stream().filter(this::liesBeyondEnds).forEach(stop -> doubtful.add(stop.station));
        }
        if (hourless) {
            judgeHourless(bare);
        } else if (grid.stops.size() > 2 && !style.notation().isCount()) {
            judgeFigures(bare);
        }
        takeNumbers();
        if (statesEnds()) {
            passOver(true);
            passOver(false);
        } else if (grid.stops.size() > 2) {
            Stream.of(grid.stops.get(0), grid.stops.get(grid.stops.size() - 1))
                    .filter(stop -> !bare.contains(stop) && !stated.test(stop.station.name()) && !hasTwoCells(stop))
                    .filter(this::breaksRunningOrder)
                    .forEach(stop -> misplaced.add(stop.station));
        }
    }

    /** Whether the trains have arrived for good before this row, or keep in step on the rest of their way but not to it. */
    private boolean breaksRunningOrder(Grid.Stop stop) {
        Grid.Stop beside = grid.stops.get(stop.equals(grid.stops.get(0)) ? 1 : grid.stops.size() - 2);
        boolean afterTerminus = beside.rows().equals(List.of(beside.arrivalRow))
                && grid.stops.stream().anyMatch(other -> other.departureRow > 0);
        if (afterTerminus || (grid.stops.stream().anyMatch(this::hasTwoCells) && liesBeyondEnds(stop))) {
            return true;
        }
        Map<List<String>, IntSummaryStatistics> toHere = new HashMap<>();
        Map<List<String>, IntSummaryStatistics> before = new HashMap<>();
        for (int column : grid.columns.subList(0, Math.min(grid.columns.size(), MOST_COMPARED))) {
            CallSequence run = RunningOrder.likeliest(grid.calls(column), style);
            List<CallSequence.EndStep> steps = run.fits() && run.stations() > 2 ? run.endSteps() : List.of();
            int whole = run.times().values().stream()
                            .mapToInt(Integer::intValue)
                            .max()
                            .orElse(0)
                    - run.times().values().stream().findFirst().orElse(0);
            for (CallSequence.EndStep step : steps) {
                if (step.end().equals(stop.station)) {
                    List<String> way = List.of(
                            run.ends().get(0), step.neighbour(), run.ends().get(1));
                    toHere.computeIfAbsent(way, unused -> new IntSummaryStatistics())
                            .accept(step.seconds());
                    before.computeIfAbsent(way, unused -> new IntSummaryStatistics())
                            .accept(whole - step.seconds());
                }
            }
        }
        return before.entrySet().stream()
                .filter(way -> way.getValue().getMax() - way.getValue().getMin() <= 10 * MINUTE)
                .map(way -> toHere.getOrDefault(way.getKey(), way.getValue()))
                .anyMatch(steps -> !isSteady(steps, 15 * MINUTE));
    }

    /** An arrival and a departure for each train, which counts do not have. */
    private boolean hasTwoCells(Grid.Stop stop) {
        Cell below = grid.view.cell(stop.firstRow + 1, grid.frame.stations());
        return stop.rows().size() > 1
                || stop.unlabelledRows.isEmpty()
                || (below.isCopy() && below.text().equals(stop.station.cell().text()))
                || grid.columns.stream()
                        .map(grid::span)
                        .filter(span -> span.arrivals() != span.departures())
                        .map(span -> grid.view.cell(stop.firstRow, Math.max(span.arrivals(), span.departures())))
                        .anyMatch(cell -> !cell.isBlank() && !cell.isCopy());
    }

    private List<Cell> figures(Grid.Stop stop) {
        return figures.computeIfAbsent(stop, this::findFigures);
    }

    private List<Cell> findFigures(Grid.Stop stop) {
        return stop.rows().stream()
                .flatMap(row -> grid.columns.stream().flatMap(column -> {
                    Grid.Span span = grid.span(column);
                    return Stream.of(span.arrivals(), span.departures())
                            .distinct()
                            .map(each -> grid.view.cell(row, each));
                }))
                .filter(CellPatterns::hasDigit)
                .toList();
    }

    /** Whether most trains that have a figure here have already arrived for good, or are yet to start. */
    private boolean liesBeyondEnds(Grid.Stop stop) {
        List<List<Call>> ending = grid.columns.stream()
                .map(grid::calls)
                .filter(calls -> Call.outermost(calls).stream()
                        .anyMatch(call -> call.station().equals(stop.station)))
                .toList();
        long complete = ending.stream()
                .filter(calls -> RunningOrder.likeliest(without(calls, stop.station), style)
                        .hasClearEnds())
                .count();
        return complete * 2 > ending.size();
    }

    private long countStations(Predicate<Cell> form) {
        return grid.stops.stream()
                .filter(stop -> figures(stop).stream().anyMatch(form))
                .count();
    }

    /** Where the sheet leaves out hours elsewhere too, minutes that always come so long after the time before are times. */
    private void judgeHourless(List<Grid.Stop> bare) {
        boolean printed = !bare.isEmpty()
                && (countStations(CellPatterns::likeHourless) > 1
                        || countStations(cell -> cell.text().matches(".*:\\d{4}")) > 0);
        List<CallSequence> runs = printed ? runs(style.showingNewHours()) : List.of();
        Comparator<Grid.Stop> outermostFirst = Comparator.comparingInt(
                stop -> Math.min(grid.stops.indexOf(stop), grid.stops.size() - 1 - grid.stops.indexOf(stop)));
        for (Grid.Stop stop : bare.stream().sorted(outermostFirst).toList()) {
            List<String> texts = figures(stop).stream().map(Cell::text).toList();
            boolean minutes = texts.stream().allMatch(text -> text.length() > 1)
                    && (texts.get(0).length() > 2
                            ? style.minutesAndSeconds()
                            : Set.copyOf(texts).size() > 1);
            Collection<IntSummaryStatistics> steps = steps(runs, stop);
            boolean steady = steps.stream().anyMatch(each -> each.getCount() > 1)
                    && steps.stream().allMatch(each -> isSteady(each, 3 * MINUTE));
            List<CallSequence> calling = runs.stream()
                    .filter(run -> run.times().containsKey(stop.station))
                    .toList();
            boolean onTheWay = calling.stream().anyMatch(run -> !run.ends().contains(stop.station.name()));
            if (!(onTheWay || (minutes && steady))
                    || calling.size() < texts.size()
                    || !calling.stream().allMatch(CallSequence::fits)) {
                doubtful.add(stop.station);
                runs = printed && doubtful.size() <= MOST_COUNT_ROWS ? runs(style.showingNewHours()) : runs;
            }
        }
    }

    private boolean statesEnds() {
        return grid.rows.containsKey(Field.FROM) && grid.rows.containsKey(Field.TO);
    }

    private void judgeFigures(List<Grid.Stop> bare) {
        boolean padded = style.notation() == TimeNotation.PACKED
                && countStations(cell -> cell.text().matches("0\\d{3}"))
                        > countStations(cell -> cell.text().matches("\\d{3}"));
        bare.stream().filter(stop -> isUnlikeTimes(figures(stop), padded)).forEach(stop -> doubtful.add(stop.station));
        List<Grid.Stop> rest = grid.stops.stream()
                .filter(stop -> !doubtful.contains(stop.station))
                .toList();
        if (rest.size() < 3) {
            return;
        }
        List<CallSequence> runs = runs(style);
        for (Grid.Stop stop : List.of(rest.get(0), rest.get(rest.size() - 1))) {
            if (bare.contains(stop)) {
                judgeSteps(stop, steps(runs, stop));
            }
        }
    }

    private boolean isUnlikeTimes(List<Cell> cells, boolean padded) {
        long unlike = cells.stream()
                .filter(cell -> !CallSequence.holdsTime(cell, style.notation())
                        || (style.notation() == TimeNotation.DOTTED
                                && cell.text().matches("\\d{3,}")))
                .count();
        boolean unpadded = padded
                && cells.stream().anyMatch(cell -> cell.text().length() == 3)
                && cells.stream().noneMatch(cell -> cell.text().startsWith("0"));
        boolean same = cells.size() > 1
                && cells.stream().map(Cell::text).distinct().count() == 1
                && !TimeStyle.isZero(cells.get(0));
        return unlike * 2 >= cells.size() || same || unpadded;
    }

    private void judgeSteps(Grid.Stop stop, Collection<IntSummaryStatistics> byNeighbour) {
        List<Cell> cells = figures(stop);
        boolean wholeHours = style.notation() == TimeNotation.DOTTED
                && cells.stream().allMatch(cell -> cell.text().matches("\\d+"));
        int longestElsewhere = grid.columns.stream()
                .limit(MOST_COMPARED)
                .map(column -> without(grid.calls(column), stop.station))
                .map(calls -> RunningOrder.likeliest(calls, style))
                .filter(CallSequence::fits)
                .mapToInt(CallSequence::longestStep)
                .max()
                .orElse(0);
        for (IntSummaryStatistics steps : byNeighbour) {
            boolean alike = steps.getCount() > 1 && steps.getMax() - steps.getMin() <= 10 * MINUTE;
            if (steps.getMin() > 12 * HOUR
                    || (wholeHours && !alike && (steps.getCount() > 1 || steps.getMax() > LONG_STEP))) {
                doubtful.add(stop.station);
            } else if (steps.getMax() > LONG_STEP
                    && !alike
                    && (!isSteady(steps, 15 * MINUTE) || steps.getMin() > 4 * longestElsewhere)) {
                boolean faulty = steps.getMax() > 12 * HOUR
                        || !cells.stream().allMatch(cell -> CallSequence.holdsTime(cell, style.notation()));
                (faulty ? doubtful : odd).add(stop.station);
            }
        }
    }

    private static boolean isSteady(IntSummaryStatistics steps, int slack) {
        return steps.getMax() <= steps.getMin() * 1.3 + slack;
    }

    private List<Call> without(List<Call> calls, DraftTrain.Named station) {
        return calls.stream()
                .filter(call ->
                        !doubtful.contains(call.station()) && !call.station().equals(station))
                .toList();
    }

    private List<CallSequence> runs(TimeStyle reading) {
        return grid.columns.stream()
                .map(column -> grid.calls(column).stream()
                        .filter(call -> !doubtful.contains(call.station()))
                        .toList())
                .map(calls -> RunningOrder.likeliest(calls, reading))
                .toList();
    }

    /** How long the trains that start or end here take between it and each neighbouring station. */
    private static Collection<IntSummaryStatistics> steps(List<CallSequence> runs, Grid.Stop stop) {
        return runs.stream()
                .flatMap(run -> run.endSteps().stream())
                .filter(step -> step.end().equals(stop.station))
                .collect(Collectors.groupingBy(
                        CallSequence.EndStep::neighbour, Collectors.summarizingInt(CallSequence.EndStep::seconds)))
                .values();
    }

    private boolean isSuspect(Grid.Stop stop) {
        return doubtful.contains(stop.station) || odd.contains(stop.station);
    }

    /** A first row that is no station, and has a different number for every train, holds their numbers. */
    private void takeNumbers() {
        Grid.Stop top = grid.stops.get(0);
        if (grid.rows.containsKey(Field.TRAIN) || !isSuspect(top) || grid.stops.size() < 3) {
            return;
        }
        long numbers = figures(top).stream()
                .map(Cell::text)
                .filter(text -> text.matches("\\d{3,}"))
                .distinct()
                .count();
        // Trains that run upwards may end there with minutes and seconds.
        boolean downwards = grid.stops.get(1).rows().stream()
                .anyMatch(row -> grid.columns.stream()
                        .anyMatch(column -> CallSequence.holdsTime(grid.view.cell(row, column), style.notation())));
        if (numbers == grid.columns.size() && numbers > 1 && downwards) {
            grid.rows.put(Field.TRAIN, grid.stops.remove(0).firstRow);
        }
    }

    private void passOver(boolean fromTop) {
        while (grid.stops.size() > 2 && isSuspect(grid.stops.get(fromTop ? 0 : grid.stops.size() - 1))) {
            grid.unreadRows.add(grid.stops.remove(fromTop ? 0 : grid.stops.size() - 1).firstRow);
        }
    }

    /** All the trains that would start or end at a doubtful row share its one fault. */
    List<Fault> faults(int column) {
        return Call.outermost(grid.calls(column)).stream()
                .map(Call::station)
                .filter(doubtful::contains)
                .distinct()
                .map(end -> end.cell()
                        .fault(
                                Text.of(
                                        "Trains would start or end here, but there are only bare numbers here, so this may be no station.",
                                        "列车将在此始发或终到，但此处只有数字而没有完整的时刻，可能不是车站。"),
                                REMEDY))
                .toList();
    }

    void warn(Findings findings) {
        grid.stops.stream()
                .filter(stop -> misplaced.contains(stop.station))
                .forEach(stop -> findings.warn(stop.station
                        .cell()
                        .fault(
                                Text.of(
                                        "This was read as a station where trains start or end, but may be none: its times do not fit the rest of their runs.",
                                        "此项已按列车的始发或终到站读入，但可能不是车站：其时刻与各车次其余的运行时刻不协调。"),
                                Text.of(
                                        "If it is one, give the trains their ends under the labels \"from\" and \"to\". If not, label it \"note\".",
                                        "如确为车站，请加上“始发站”“终到站”两栏；否则请将其名称改为“备注”。"))));
        grid.stops.stream()
                .filter(stop -> odd.contains(stop.station) && !doubtful.contains(stop.station))
                .forEach(stop -> findings.warn(stop.station
                        .cell()
                        .fault(
                                Text.of(
                                        "This was read as a station, but may be none: its figures make long and uneven running times.",
                                        "此项已按车站读入，但可能不是车站：按其数字算出的运行时间既长又不一致。"),
                                REMEDY)));
    }
}
