package org.jiaolu.read.layout;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.read.table.Answers;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.TimeNotation;

/**
 * The order in which each train of a grid passes its stations: downwards or upwards as its times show, or, where the
 * stations are those of several lines, in the order of its times. A slip also puts times out of order, so that order
 * needs a witness: the train's stated ends, its lone departure and lone arrival, or another train that goes the same way.
 */
final class RunningOrder {
    private static final int LONGEST_STEP = 6 * HOUR;
    private static final int LONGEST_STEP_ON_TRUST = 3 * HOUR;

    /** By column, in the order of the sheet. */
    final Map<Integer, CallSequence> journeys = new LinkedHashMap<>();

    /** The columns that were put in the order of their times, each with whether that is beyond doubt. */
    final Map<Integer, Boolean> sorted = new LinkedHashMap<>();

    /** The columns whose times would fit in another order, for which nothing else speaks. */
    final List<Integer> sortable = new ArrayList<>();

    private final Grid grid;
    private final TimeStyle style;

    RunningOrder(Grid grid, List<Integer> columns, TimeStyle style) {
        this.grid = grid;
        this.style = style;
        chooseDirections(columns);
        sortBranchTrains();
    }

    /** Downwards; upwards; and upwards with each arrival under its departure. */
    static List<List<Call>> orders(List<Call> calls) {
        List<Call> reversed = new ArrayList<>(calls);
        Collections.reverse(reversed);
        return List.of(calls, reversed, reversed.stream().map(Call::exchanged).toList());
    }

    static List<List<Call>> calls(List<Grid> grids) {
        return grids.stream()
                .flatMap(grid -> grid.columns.stream().map(grid::calls))
                .toList();
    }

    /** The style for a first look at the times, before it is known which rows are stations. It asks nothing. */
    static TimeStyle firstStyle(List<Grid> grids, TimeNotation notation, Answers answers) {
        return TimeStyle.of(notation, calls(grids), RunningOrder::orders, answers, new Findings());
    }

    static CallSequence likeliest(List<Call> calls, TimeStyle style) {
        return likeliest(orders(calls).stream().map(order -> new CallSequence(order, style)));
    }

    private static CallSequence likeliest(Stream<CallSequence> sequences) {
        return sequences
                .reduce((one, other) -> other.isLikelierThan(one) ? other : one)
                .orElseThrow();
    }

    static List<String> likeliestEnds(List<Call> calls, TimeStyle style) {
        CallSequence plain = likeliest(calls, style);
        return (plain.onlyRunsBackwards() ? byTimes(calls, style).orElse(plain) : plain).ends();
    }

    private void chooseDirections(List<Integer> columns) {
        List<CallSequence> downwards = new ArrayList<>();
        List<CallSequence> upwards = new ArrayList<>();
        int ways = grid.hasUnlabelledPairs() ? 3 : 2;
        int up = 0;
        for (int column : columns) {
            List<List<Call>> orders = orders(grid.calls(column));
            downwards.add(new CallSequence(orders.get(0), style));
            upwards.add(likeliest(orders.subList(1, ways).stream().map(order -> new CallSequence(order, style))));
            up += upwards.get(upwards.size() - 1).isLikelierThan(downwards.get(downwards.size() - 1)) ? 1 : 0;
        }
        boolean mostlyUp = up * 2 > columns.size();
        int against = mostlyUp ? columns.size() - up : up;
        for (int index = 0; index < columns.size(); index++) {
            boolean isUp = upwards.get(index).isLikelierThan(downwards.get(index));
            CallSequence own = (isUp ? upwards : downwards).get(index);
            // Two bare times fit either direction. Among trains that all run one way, they are a slip and no return
            // run.
            boolean slip = isUp != mostlyUp
                    && against * 5 <= columns.size()
                    && own.hasTwoBareTimes()
                    && grid.statedEnds(columns.get(index)).contains("");
            CallSequence other = (isUp ? downwards : upwards).get(index);
            // A long night's run also fits either direction, and then its stated ends decide.
            boolean stated =
                    other.fits() && hasStatedEnds(columns.get(index), other) && !hasStatedEnds(columns.get(index), own);
            journeys.put(columns.get(index), (slip && other.hasTwoBareTimes()) || stated ? other : own);
        }
    }

    private boolean hasStatedEnds(int column, CallSequence journey) {
        List<String> stated = grid.statedEnds(column);
        return !stated.contains("") && keys(stated).equals(keys(journey.ends()));
    }

    private static List<String> keys(List<String> names) {
        return names.stream().map(StationSpelling::key).toList();
    }

    private void sortBranchTrains() {
        Map<Integer, CallSequence> candidates = new LinkedHashMap<>();
        journeys.forEach((column, journey) -> {
            if (journey.onlyRunsBackwards() && journey.stations() > 2) {
                byTimes(grid.calls(column), style).ifPresent(found -> candidates.put(column, found));
            }
        });
        Map<Set<String>, Long> alike = candidates.values().stream()
                .filter(found -> found.longestStep() <= LONGEST_STEP_ON_TRUST)
                .collect(Collectors.groupingBy(found -> Set.copyOf(found.ends()), Collectors.counting()));
        candidates.forEach((column, found) -> {
            Set<String> ends = Set.copyOf(found.ends());
            boolean shared = found.longestStep() <= LONGEST_STEP_ON_TRUST && alike.getOrDefault(ends, 0L) > 1;
            boolean endsMoved =
                    !ends.equals(Set.copyOf(journeys.getOrDefault(column, found).ends()));
            boolean stated = hasStatedEnds(column, found);
            boolean unstated = grid.statedEnds(column).contains("");
            if (stated || (unstated && (shared || (found.hasClearEnds() && endsMoved)))) {
                journeys.put(column, found);
                sorted.put(column, (stated || found.hasClearEnds()) && (endsMoved || shared));
            } else if (unstated) {
                sortable.add(column);
            }
        });
    }

    /** Its calls by the clock, starting after the longest pause; nothing where they make no run even so. */
    private static Optional<CallSequence> byTimes(List<Call> calls, TimeStyle style) {
        Map<Call, Integer> times = new LinkedHashMap<>();
        for (Call call : calls) {
            Optional<Integer> time = Stream.of(call, call.exchanged())
                    .flatMap(each -> new CallSequence(List.of(each), style).times().values().stream())
                    .findFirst();
            time.ifPresent(seconds -> times.put(call, seconds % DAY));
            if (time.isEmpty() && call.has(cell -> CellPatterns.hasDigit(cell) && !TimeStyle.isZero(cell))) {
                return Optional.empty();
            }
        }
        List<Call> order = new ArrayList<>(times.keySet());
        order.sort(Comparator.comparing(call -> times.getOrDefault(call, 0)));
        int start = IntStream.range(0, order.size())
                .boxed()
                .max(Comparator.comparingInt(index -> Math.floorMod(
                        times.getOrDefault(order.get(index), 0)
                                - times.getOrDefault(order.get(Math.floorMod(index - 1, order.size())), 0),
                        DAY)))
                .orElse(0);
        Collections.rotate(order, -start);
        return Optional.of(likeliest(
                        Stream.of(order, order.stream().map(Call::exchanged).toList())
                                .map(each -> new CallSequence(each, style))))
                .filter(found -> found.fits() && found.longestStep() <= LONGEST_STEP);
    }
}
