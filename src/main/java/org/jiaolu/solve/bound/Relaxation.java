package org.jiaolu.solve.bound;

import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/** The quick bounds of each cluster of one network. Safe to share among threads. */
public final class Relaxation {

    /** Above this many runs, the circulation with free empty runs is too degenerate to be worth its time. */
    private static final int MOST_RUNS_FOR_UNITS = 1500;

    /** A cluster's cheapest circulation and what it proves. */
    public record Result(MinCostCirculation circulation, Bounds bounds) {}

    private final IndexedScenario network;
    private final RelaxedTransfers transfers;
    private final boolean emptyRuns;

    public Relaxation(IndexedScenario network) {
        this.network = network;
        transfers = new RelaxedTransfers(network, 1);
        emptyRuns = network.hasEmptyRuns();
    }

    public Result solve(Cluster cluster, BooleanSupplier stop) {
        MinCostCirculation circulation = preferring(cluster, (run, next) -> false, stop);
        double worth = network.scenario().rules().unitWorthKm();
        int units = Counting.units(network, cluster);
        double cost = Math.max(circulation.costBound(), units * worth);
        if (!emptyRuns) {
            units = Counting.up(cost / worth);
            cost = units * worth;
        }
        return new Result(circulation, new Bounds(cost, units, Counting.inspections(network, cluster)));
    }

    /** The bounds with the least units that any amount of empty running allows, where that is quick to find. */
    public Bounds withFreeEmptyRuns(Cluster cluster, Bounds known, BooleanSupplier stop) {
        double worth = network.scenario().rules().unitWorthKm();
        if (!emptyRuns || cluster.runs().size() > MOST_RUNS_FOR_UNITS || (known.units() + 1) * worth > known.cost()) {
            return known;
        }
        MinCostCirculation free = MinCostCirculation.solve(
                network, cluster, new RelaxedTransfers(network, 0), (run, next) -> false, stop);
        int units = free.impossiblePairs() > 0 ? 0 : Counting.up(free.costBound() / worth);
        return new Bounds(known.cost(), Math.max(known.units(), units), known.inspections());
    }

    /** A cheapest circulation with as many preferred pairs as can be. */
    public MinCostCirculation preferring(Cluster cluster, BiPredicate<Run, Run> preferred, BooleanSupplier stop) {
        return MinCostCirculation.solve(network, cluster, transfers, preferred, stop);
    }
}
