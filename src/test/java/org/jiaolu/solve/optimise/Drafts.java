package org.jiaolu.solve.optimise;

import java.util.stream.IntStream;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.indexed.IndexedScenario;

/** The way into the optimiser for tests of its steps. */
final class Drafts {
    private Drafts() {}

    /** The draft from which the search starts. */
    static Draft first(Scenario scenario) {
        IndexedScenario network = new IndexedScenario(scenario);
        Relaxation relaxation = new Relaxation(network);
        return FirstDraft.of(
                new Transfers(network, new Kept(network, null)),
                network.clusters().stream()
                        .map(cluster -> relaxation.solve(cluster, () -> false).circulation())
                        .toList(),
                null);
    }

    static int[] runs(Draft draft) {
        return IntStream.range(0, draft.next.length).toArray();
    }
}
