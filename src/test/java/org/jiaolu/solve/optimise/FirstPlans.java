package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.solve.optimise.state.SearchModel;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/** The way into the optimiser for tests of its steps. */
final class FirstPlans {
    private FirstPlans() {}

    static List<MinCostCirculation> circulations(IndexedScenario network) {
        Relaxation relaxation = new Relaxation(network);
        return network.clusters().stream()
                .map(cluster -> relaxation.cheapest(cluster, () -> false))
                .toList();
    }

    /** The plan from which the search starts. */
    static WorkingPlan of(Scenario scenario) {
        IndexedScenario network = new IndexedScenario(scenario);
        try (Workers workers = new Workers()) {
            return FirstPlan.of(new SearchModel(network, null), circulations(network), workers, () -> false);
        }
    }

    static int[] runs(WorkingPlan plan) {
        return IntStream.range(0, plan.runCount()).toArray();
    }
}
