package org.jiaolu.solve.bound;

import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.flow.OpenTrains;
import org.jiaolu.solve.indexed.IndexedScenario;

/** The quick bounds, which hold whatever plan they are set beside. The optimiser may prove higher ones. */
public final class LowerBounds {
    private LowerBounds() {}

    public static Bounds of(Scenario scenario) {
        if (scenario.choosesFormations()) {
            return PooledBounds.of(new OpenTrains(scenario), () -> false);
        }
        IndexedScenario network = new IndexedScenario(scenario);
        Relaxation relaxation = new Relaxation(network);
        return network.clusters().stream()
                .map(cluster -> relaxation.withFreeEmptyRuns(
                        cluster, relaxation.solve(cluster, () -> false).bounds(), () -> false))
                .reduce(Bounds.NONE, Bounds::plus);
    }
}
