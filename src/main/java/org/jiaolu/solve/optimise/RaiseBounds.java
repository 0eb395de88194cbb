package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.function.Function;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.columns.RotationPlanner;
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
        return state.relaxation.withFreeEmptyRuns(
                cluster, state.bounds.of(cluster), state.clock.until(Tuning.SOLVERS_END));
    }

    private static Bounds inspections(SearchState state, Cluster cluster, int spareUnits) {
        Bounds known = state.bounds.of(cluster);
        boolean oneWorth = state.network.clusters().stream()
                .allMatch(other -> !other.worthDiffers() && other.leastWorthKm() == cluster.leastWorthKm());
        int planned = state.plan().totalsOf(cluster.runIds()).inspections();
        if (planned <= known.inspections()
                || !oneWorth
                || state.network.hasEmptyRuns()
                || state.plan().totals().faults() > 0
                || state.clock.past(Tuning.SOLVERS_END)) {
            return known;
        }
        double seconds =
                Tuning.INSPECTION_BOUND_SHARE * state.seconds * cluster.runs().size() / state.network.runCount();
        RotationPlanner planner = new RotationPlanner(
                state.network, cluster, state.seed, seconds, share -> state.clock.past(Tuning.SOLVERS_END));
        return new Bounds(0, 0, planner.leastInspections(known.units() + spareUnits, planned));
    }
}
