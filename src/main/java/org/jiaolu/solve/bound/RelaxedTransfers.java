package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import java.util.List;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.DepotPassages;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedTurns;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/**
 * The least that it can cost for a unit of a cluster to work one run after another, whatever it does in between: its
 * worth for each change of day, and its empty km. Costs are totals over the period, in whole steps of a millionth of a
 * km, rounded down, so that sums are exact and still bounds.
 */
final class RelaxedTransfers {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    private static final double STEPS_A_KM = 1e6;

    /** Steps are coarser where a day would otherwise cost more than this, so that no sum overflows. */
    private static final double MOST_STEPS_A_DAY = 1e12;

    /** Is shown one way from a run to another. */
    interface Ways {
        /** @param seconds the least from the arrival to the departure */
        void offer(int seconds, long dayCost, long kmCost);
    }

    private final IndexedScenario network;
    private final IndexedTurns turns;
    private final DepotPassages passages;
    private final List<IndexedType> types;
    private final long[] dayCosts;
    private final long everyType;
    private final boolean typesDiffer;
    private final double stepsAKm;
    private final double kmCost;
    private final long leastDayCost;

    /** With {@code unitsOnly}, every unit is worth one km and empty runs are free. */
    RelaxedTransfers(IndexedScenario network, Cluster cluster, DepotPassages passages, boolean unitsOnly) {
        this.network = network;
        this.passages = passages;
        turns = network.turns();
        types = cluster.types();
        stepsAKm = unitsOnly ? STEPS_A_KM : Math.min(STEPS_A_KM, MOST_STEPS_A_DAY / cluster.mostWorthKm());
        kmCost = unitsOnly ? 0 : stepsAKm;
        dayCosts = types.stream()
                .mapToLong(type -> Math.max(1, steps((unitsOnly ? 1 : type.worthKm()) * stepsAKm)))
                .toArray();
        everyType = types.stream().mapToLong(IndexedType::bit).sum();
        typesDiffer = turns.dependOnType() || cluster.worthDiffers();
        leastDayCost = dayCost(everyType);
    }

    private static long steps(double exact) {
        return (long) Math.floor(exact + 1e-3);
    }

    double km(double steps) {
        return steps / stepsAKm;
    }

    /** That of the cheapest of these types. */
    long dayCost(long allowed) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < dayCosts.length; i++) {
            least = (types.get(i).bit() & allowed) == 0 ? least : Math.min(least, dayCosts[i]);
        }
        return least;
    }

    /** The types of this cluster that may work a run. */
    long typesOf(Run run) {
        return run.types() & everyType;
    }

    /** {@link #IMPOSSIBLE} where there is no way. */
    long cost(Run run, Run next) {
        long[] least = {IMPOSSIBLE};
        list(
                run,
                next,
                true,
                (seconds, dayCost, km) ->
                        least[0] = Math.min(least[0], network.daysBetween(run, seconds, next) * dayCost + km));
        return least[0];
    }

    /** @param linked whether a through link between the two trains counts */
    void list(Run run, Run next, boolean linked, Ways ways) {
        long shared = typesOf(run) & next.types();
        if (shared == 0 || network.links().forbids(run, next)) {
            return;
        }
        for (int i = 0; i < dayCosts.length; i++) {
            if ((types.get(i).bit() & shared) != 0) {
                list(run, next, linked, types.get(i).id(), dayCosts[i], ways);
                if (!typesDiffer) {
                    return;
                }
            }
        }
    }

    private void list(Run run, Run next, boolean linked, int type, long dayCost, Ways ways) {
        if (run.to() == next.from()) {
            boolean changes = run.units() != next.units();
            int turn =
                    linked ? turns.between(run, next, type, changes) : turns.apartFromLinks(run, next, type, changes);
            ways.offer(turn, dayCost, 0);
        }
        int aroundEmptyRuns = turns.beforeEmptyRun(run, type) + turns.afterEmptyRun(next, type);
        for (EmptyPath path : turns.paths(type).between(run.to(), next.from())) {
            if (path.moves()) {
                ways.offer(aroundEmptyRuns + path.seconds(), dayCost, steps(path.km() * kmCost));
            }
        }
        for (EmptyPath path : passages.between(run.to(), next.from())) {
            ways.offer(path.seconds(), dayCost, steps(path.km() * kmCost));
        }
    }

    /**
     * No transfer between these stations costs less than this plus {@code worth(arrival) - worth(departure)}, each on its
     * train's own day. That is its cost if days could be bought by the second. Infinite where there is no way.
     */
    double floor(int from, int to) {
        double least = floor(passages.between(from, to));
        for (IndexedType type : turns.dependOnType() ? types : types.subList(0, 1)) {
            least = Math.min(least, floor(turns.paths(type.id()).between(from, to)));
        }
        return least;
    }

    private double floor(EmptyPath[] paths) {
        double least = Double.POSITIVE_INFINITY;
        for (EmptyPath path : paths) {
            least = Math.min(least, worth(path.seconds()) + path.km() * kmCost);
        }
        return least;
    }

    /** A train that leaves after 24:00 can follow one of a later day, which gives back a day of perhaps a dearer type. */
    boolean floorHolds(Run next) {
        return !typesDiffer || next.ownDeparture() < DAY;
    }

    double worth(int seconds) {
        return (double) leastDayCost * seconds / DAY;
    }
}
