package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * The cheapest circulation of a cluster's units through the day's time-space network, with maintenance limits and
 * capacities left out. It bounds the cost of every plan, and is the optimiser's first plan.
 *
 * <p>It is solved as an assignment of each run to the next. That form honours links and coupling times, and joins no
 * two runs without a common type. It starts from the nearest departures at each station, then prices all other pairs,
 * a station at a time, and adds those that would lower the cost. Where no assignment keeps the rules, it has the fewest
 * impossible pairs.
 */
public final class MinCostCirculation {
    private static final int NEAREST = 24;
    private static final int ADDED_A_ROUND = 12;

    private final List<Run> runs;
    private final RelaxedTransfers transfers;
    private final BiPredicate<Run, Run> preferred;

    private final long impossibleCost;
    private final int[] requiredNext;
    private final boolean[] reserved;
    private final Map<Integer, int[]> departures = new TreeMap<>();
    private final SparseAssignment assignment;
    private double shortfall;

    private MinCostCirculation(
            IndexedScenario network, Cluster cluster, RelaxedTransfers transfers, BiPredicate<Run, Run> preferred) {
        this.runs = cluster.runs();
        this.transfers = transfers;
        this.preferred = preferred;
        impossibleCost = 200 * transfers.dayCost() + (long) (1e6 * RelaxedTransfers.SCALE);
        assignment = new SparseAssignment(runs.size());
        requiredNext = new int[runs.size()];
        reserved = new boolean[runs.size()];
        reserveRequiredLinks(network);
        Map<Integer, List<Integer>> leaving = new TreeMap<>();
        IntStream.range(0, runs.size())
                .filter(column -> !reserved[column])
                .boxed()
                .sorted(Comparator.comparingInt(this::timeOfDay))
                .forEach(column -> leaving.computeIfAbsent(runs.get(column).from(), unused -> new ArrayList<>())
                        .add(column));
        leaving.forEach((station, columns) ->
                departures.put(station, columns.stream().mapToInt(c -> c).toArray()));
    }

    /**
     * Among the cheapest circulations, one with the most {@code preferred} pairs. If {@code stop} cuts it short, it
     * may not be the cheapest, but {@link #costBound()} still holds.
     */
    static MinCostCirculation solve(
            IndexedScenario network,
            Cluster cluster,
            RelaxedTransfers transfers,
            BiPredicate<Run, Run> preferred,
            BooleanSupplier stop) {
        MinCostCirculation circulation = new MinCostCirculation(network, cluster, transfers, preferred);
        circulation.offerNearest();
        do {
            circulation.assignment.solve();
        } while (circulation.priceAll(stop.getAsBoolean()));
        return circulation;
    }

    /** The position in the cluster of the run that follows the one at {@code position}. */
    public int next(int position) {
        return assignment.columnOf(position);
    }

    /** In km. No transfer costs less than the price of its arrival and that of its departure together. */
    public double arrivalPrice(int position) {
        return assignment.rowPrice(position) / RelaxedTransfers.SCALE;
    }

    public double departurePrice(int position) {
        return assignment.columnPrice(position) / RelaxedTransfers.SCALE;
    }

    /** How many runs have no possible successor left. */
    int impossiblePairs() {
        return (int) IntStream.range(0, runs.size())
                .filter(row -> plainCost(row, next(row)) == RelaxedTransfers.IMPOSSIBLE)
                .count();
    }

    /** In km, without the impossible pairs. */
    double costBound() {
        double total = 0;
        int rewards = 0;
        for (int row = 0; row < runs.size(); row++) {
            long cost = plainCost(row, next(row));
            total += cost == RelaxedTransfers.IMPOSSIBLE ? (shortfall > 0 ? impossibleCost : 0) : cost;
            rewards += cost(row, next(row)) < cost && cost != RelaxedTransfers.IMPOSSIBLE ? 1 : 0;
        }
        return Math.max(0, total - shortfall - rewards) / RelaxedTransfers.SCALE;
    }

    private int timeOfDay(int column) {
        return runs.get(column).departure() % DAY;
    }

    private long plainCost(int row, int column) {
        return transfers.cost(runs.get(row), runs.get(column));
    }

    /** A preferred pair is cheaper by the least step of cost. */
    private long cost(int row, int column) {
        long cost = plainCost(row, column);
        if (cost == RelaxedTransfers.IMPOSSIBLE) {
            return impossibleCost;
        }
        return preferred.test(runs.get(row), runs.get(column)) ? cost - 1 : cost;
    }

    /** The runs of a coupled train are alike, so a required link may take whichever is free. */
    private void reserveRequiredLinks(IndexedScenario network) {
        Arrays.fill(requiredNext, -1);
        int[] ids = runs.stream().mapToInt(Run::id).toArray();
        for (int lead = 0; lead < ids.length; lead += runs.get(lead).train().units()) {
            int row = lead;
            int rowsEnd = lead + runs.get(lead).train().units();
            for (int required : network.links().required(runs.get(lead))) {
                int first = Arrays.binarySearch(ids, required);
                int units = network.run(required).train().units();
                for (int column = first; first >= 0 && column < first + units && row < rowsEnd; column++) {
                    if (!reserved[column]) {
                        reserved[column] = true;
                        requiredNext[row++] = column;
                    }
                }
            }
        }
    }

    private void offer(int row, int column) {
        assignment.offer(row, column, cost(row, column));
    }

    /** Offers the next few departures at each arrival's station, and one complete assignment. */
    private void offerNearest() {
        Map<Integer, Deque<Integer>> untaken = new TreeMap<>();
        departures.forEach((station, columns) -> untaken.put(
                station, new ArrayDeque<>(IntStream.of(columns).boxed().toList())));
        List<Integer> stranded = new ArrayList<>();
        for (int row = 0; row < runs.size(); row++) {
            Run run = runs.get(row);
            if (requiredNext[row] >= 0) {
                offer(row, requiredNext[row]);
                continue;
            }
            int[] columns = departures.getOrDefault(run.to(), new int[0]);
            int first = 0;
            while (first < columns.length && timeOfDay(columns[first]) < run.arrival() % DAY) {
                first++;
            }
            int taken = 0;
            for (int i = 0; i < columns.length; i++) {
                int column = columns[(first + i) % columns.length];
                boolean wanted = taken < NEAREST
                        || (first + i) % columns.length < NEAREST
                        || preferred.test(run, runs.get(column));
                if (wanted && plainCost(row, column) != RelaxedTransfers.IMPOSSIBLE) {
                    offer(row, column);
                    taken++;
                }
            }
            Deque<Integer> here = untaken.getOrDefault(run.to(), new ArrayDeque<>());
            if (here.isEmpty()) {
                stranded.add(row);
            } else {
                offer(row, here.remove());
            }
        }
        List<Integer> left = untaken.values().stream().flatMap(Deque::stream).toList();
        for (int i = 0; i < stranded.size(); i++) {
            offer(stranded.get(i), left.get(i));
            for (int k = 1; k < Math.min(left.size(), 4 * NEAREST); k++) {
                offer(stranded.get(i), left.get((i + k) % left.size()));
            }
        }
    }

    /**
     * Looks for pairs that cost less than their prices and offers each row's best, or with {@code onlyMeasure} adds up
     * how much they could save. Returns whether any were offered.
     */
    private boolean priceAll(boolean onlyMeasure) {
        int[] stations = departures.keySet().stream().mapToInt(s -> s).toArray();
        int[][] columnsAt = departures.values().toArray(int[][]::new);
        double[] dearest = new double[stations.length];
        for (int s = 0; s < stations.length; s++) {
            dearest[s] = IntStream.of(columnsAt[s])
                    .mapToDouble(this::datedPrice)
                    .max()
                    .orElseThrow();
        }
        Map<Integer, double[]> floors = new TreeMap<>();
        boolean offered = false;
        for (int row = 0; row < runs.size(); row++) {
            if (requiredNext[row] >= 0) {
                continue;
            }
            double[] floor = floors.computeIfAbsent(
                    runs.get(row).to(),
                    from -> IntStream.of(stations)
                            .mapToDouble(to -> transfers.floor(from, to))
                            .toArray());
            BestColumns bestColumns = priceRow(row, columnsAt, floor, dearest);
            if (onlyMeasure) {
                shortfall -= bestColumns.greatestSaving();
            } else {
                for (int column : bestColumns.columns()) {
                    offer(row, column);
                    offered = true;
                }
            }
        }
        return offered;
    }

    private double datedPrice(int column) {
        return assignment.columnPrice(column) + transfers.worth(runs.get(column).departure());
    }

    private BestColumns priceRow(int row, int[][] columnsAt, double[] floor, double[] dearest) {
        BestColumns bestColumns = new BestColumns(ADDED_A_ROUND);
        long price = assignment.rowPrice(row);
        double dated = transfers.worth(runs.get(row).arrival());
        for (int s = 0; s < columnsAt.length; s++) {
            // An impossible pair has a finite cost too, whatever the time of day.
            double least = Math.min(floor[s] + dated, (double) impossibleCost) - price;
            if (least - dearest[s] >= bestColumns.threshold()) {
                continue;
            }
            for (int column : columnsAt[s]) {
                if (least - datedPrice(column) < bestColumns.threshold()) {
                    bestColumns.consider(column, cost(row, column) - price - assignment.columnPrice(column));
                }
            }
        }
        return bestColumns;
    }

    /** The few columns with the most negative reduced costs. */
    private static final class BestColumns {
        private final int[] columns;
        private final long[] reducedCosts;
        private int count;

        BestColumns(int most) {
            columns = new int[most];
            reducedCosts = new long[most];
        }

        long threshold() {
            return count < columns.length ? 0 : reducedCosts[count - 1];
        }

        void consider(int column, long reducedCost) {
            if (reducedCost >= threshold()) {
                return;
            }
            int at = count < columns.length ? count++ : count - 1;
            for (; at > 0 && reducedCosts[at - 1] > reducedCost; at--) {
                columns[at] = columns[at - 1];
                reducedCosts[at] = reducedCosts[at - 1];
            }
            columns[at] = column;
            reducedCosts[at] = reducedCost;
        }

        long greatestSaving() {
            return count == 0 ? 0 : reducedCosts[0];
        }

        int[] columns() {
            return Arrays.copyOf(columns, count);
        }
    }
}
