package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.bound.RotationProgram;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * The slower proofs, for the clusters where the plan leaves a gap. They spare the search whatever they show to be in
 * vain. What they prove of inspections holds for the plan's cost, and so for any lower one found later.
 */
final class RaiseBounds implements Phase {
    @Override
    public void run(SearchState state) {
        raiseEach(state, cluster -> units(state, cluster));
        int spareUnits = state.plan().totals().units()
                - state.bounds.of(state.network.clusters()).units();
        raiseEach(state, cluster -> inspections(state, cluster, spareUnits));
    }

    private static void raiseEach(SearchState state, Function<Cluster, Bounds> proof) {
        List<Bounds> proved = state.workers.each(state.network.clusters(), proof);
        state.network.clusters().forEach(cluster -> state.bounds.raise(cluster, proved.get(cluster.id())));
    }

    private static Bounds units(SearchState state, Cluster cluster) {
        BooleanSupplier stop = state.clock.until(Tuning.SOLVERS_END);
        Bounds known = state.relaxation.withFreeEmptyRuns(cluster, state.bounds.of(cluster), stop);
        if (state.plan().totalsOf(cluster.runIds()).units() <= known.units() || !programServes(state, cluster)) {
            return known;
        }
        int units = new RotationProgram(state.network, cluster).leastUnits(stop);
        return new Bounds(units * cluster.leastWorthKm(), units, 0);
    }

    private static Bounds inspections(SearchState state, Cluster cluster, int spareUnits) {
        Bounds known = state.bounds.of(cluster);
        boolean oneWorth = state.network.clusters().stream()
                .allMatch(other -> !other.worthDiffers() && other.leastWorthKm() == cluster.leastWorthKm());
        if (state.plan().totalsOf(cluster.runIds()).inspections() <= known.inspections()
                || !oneWorth
                || !programServes(state, cluster)) {
            return known;
        }
        RotationProgram program = new RotationProgram(state.network, cluster);
        return new Bounds(
                0, 0, program.leastInspections(known.units() + spareUnits, state.clock.until(Tuning.SOLVERS_END)));
    }

    private static boolean programServes(SearchState state, Cluster cluster) {
        return state.plan().totals().faults() == 0
                && RotationProgram.suits(state.network, cluster)
                && !state.clock.past(Tuning.SOLVERS_END)
                && OrTools.available();
    }
}
