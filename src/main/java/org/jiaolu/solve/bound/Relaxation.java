package org.jiaolu.solve.bound;

import java.util.function.BooleanSupplier;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.DepotPassages;
import org.jiaolu.solve.indexed.IndexedScenario;

/**
 * The quick bounds of each cluster of one network. They hold for plans whose trains have the network's formations. Safe
 * to share among threads.
 */
public final class Relaxation {
    /** Above this many runs, the circulation with free empty runs is too degenerate to be worth its time. */
    static final int MOST_RUNS_FOR_UNITS = 1500;

    /** A cluster's cheapest circulation and what it proves. */
    public record Result(MinCostCirculation circulation, Bounds bounds) {}

    private final IndexedScenario network;
    private final DepotPassages passages;

    public Relaxation(IndexedScenario network) {
        this.network = network;
        passages = new DepotPassages(network);
    }

    public MinCostCirculation cheapest(Cluster cluster, BooleanSupplier stop) {
        return new MinCostCirculation(network, cluster, new RelaxedTransfers(network, cluster, passages, false), stop);
    }

    public Result solve(Cluster cluster, BooleanSupplier stop) {
        MinCostCirculation circulation = cheapest(cluster, stop);
        double worth = cluster.leastWorthKm();
        int units = Counting.units(network, cluster);
        double cost = Math.max(network.period().perDay(circulation.costBound()), units * worth);
        if (costIsUnits(cluster)) {
            units = Counting.up(cost / worth);
            cost = units * worth;
        }
        return new Result(circulation, new Bounds(cost, units, Counting.inspections(network, cluster)));
    }

    private boolean costIsUnits(Cluster cluster) {
        return !network.hasEmptyRuns() && !cluster.worthDiffers();
    }

    /** The bounds with the least units that any amount of empty running allows, where that is quick to find. */
    public Bounds withFreeEmptyRuns(Cluster cluster, Bounds known, BooleanSupplier stop) {
        if (costIsUnits(cluster)
                || cluster.runs().size() > MOST_RUNS_FOR_UNITS
                || (known.units() + 1) * cluster.leastWorthKm() > known.cost()) {
            return known;
        }
        MinCostCirculation free =
                new MinCostCirculation(network, cluster, new RelaxedTransfers(network, cluster, passages, true), stop);
        int units = free.isPossible() ? Counting.up(network.period().perDay(free.costBound())) : 0;
        return new Bounds(known.cost(), Math.max(known.units(), units), known.inspections());
    }
}
