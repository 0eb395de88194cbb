package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.LongStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Scenario;
import org.jiaolu.oracle.ExhaustiveSearch;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On small random inputs that use every rule, the optimiser finds the best plan and its bounds never pass it. */
class OptimiserAgainstExhaustiveSearchTest {
    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("jiaolu.seeds", 80));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheBestPlan(long seed) {
        Scenario scenario = RandomScenarios.of(seed);
        String input = RandomScenarios.text(seed);
        Assessment best = ExhaustiveSearch.best(scenario).orElse(null);

        Solution solution = Optimiser.optimise(scenario, Search.DEFAULT);

        Assessment found = solution.assessment();
        assertThat(found.compliant()).as(input).isEqualTo(best != null);
        if (best == null) {
            return;
        }
        assertThat(found.figures().cost()).as(input).isCloseTo(best.figures().cost(), within(1e-6));
        assertThat(found.figures().inspections())
                .as(input)
                .isEqualTo(best.figures().inspections());
        assertThat(solution.bounds().cost())
                .as(input)
                .isLessThanOrEqualTo(best.figures().cost() + 1e-6);
        assertThat(solution.bounds().units())
                .as(input)
                .isLessThanOrEqualTo(best.figures().units());
        assertThat(solution.bounds().inspections())
                .as(input)
                .isLessThanOrEqualTo(best.figures().inspections());
        // An empty run can be timed in endless ways, each with another balance.
        if (best.figures().emptyRuns() == 0) {
            assertThat(found.score()).as(input).isLessThanOrEqualTo(best.score());
        }
    }
}
