package org.jiaolu.solve.formation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.formation.FormationChooser.Proposal;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.testing.network.NetworkKind;
import org.junit.jupiter.api.Test;

/** On a made-up network that is too large to branch on as a whole. */
class RouteImprovementTest {
    private static final Scenario NETWORK =
            NetworkKind.FORMATIONS.generate(400, 1).scenario();

    private static <J, R> List<R> inTurn(List<J> jobs, Function<J, R> work) {
        return jobs.stream().map(work).toList();
    }

    private static Proposal chosen(Parallel parallel) {
        return new FormationChooser(NETWORK, parallel, () -> false)
                .byModel(1, () -> false)
                .orElseThrow();
    }

    @Test
    void improvesOnTheDiveAlikeOnAnyNumberOfCores() {
        AtomicBoolean stopped = new AtomicBoolean();
        Parallel stopping = new Parallel() {
            @Override
            public <J, R> List<R> each(List<J> jobs, Function<J, R> work) {
                stopped.set(true);
                return inTurn(jobs, work);
            }
        };
        Proposal dived = new FormationChooser(NETWORK, stopping, () -> false)
                .byModel(1, stopped::get)
                .orElseThrow();

        Proposal improved = chosen(RouteImprovementTest::inTurn);

        assertThat(improved.keepsRules()).isTrue();
        assertThat(improved.cost()).isLessThan(dived.cost());
        try (Workers workers = new Workers()) {
            assertThat(chosen(workers::each)).usingRecursiveComparison().isEqualTo(improved);
        }
    }
}
