package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Scenario;
import org.jiaolu.oracle.ExhaustiveSearch;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.oracle.RandomScenarios.Kind;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On small random inputs that use every rule, the optimiser finds the best plan and its bounds never pass it. */
class OptimiserAgainstExhaustiveSearchTest {
    static Stream<Arguments> seeds() {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.name().matches(System.getProperty("jiaolu.kinds", ".*")))
                .flatMap(kind -> LongStream.range(0, Long.getLong("jiaolu.seeds", kind == Kind.DAILY ? 80 : 30))
                        .mapToObj(seed -> Arguments.of(kind, seed)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void findsTheBestPlan(Kind kind, long seed) {
        Scenario scenario = RandomScenarios.of(kind, seed);
        String input = RandomScenarios.text(kind, seed);
        Assessment best = ExhaustiveSearch.best(scenario).orElse(null);

        Solution solution = Optimiser.optimise(scenario, Search.DEFAULT);

        Assessment found = solution.assessment();
        assertThat(found.compliant()).as(input).isEqualTo(best != null);
        if (best == null) {
            return;
        }
        assertThat(found.figures().cost()).as(input).isCloseTo(best.figures().cost(), within(1e-6));
        assertThat(found.figures().distinctConnections())
                .as(input)
                .isEqualTo(best.figures().distinctConnections());
        // The exhaustive search does not hold an empty run back to lengthen a turn.
        assertThat(found.figures().tightSeconds())
                .as(input)
                .isLessThanOrEqualTo(best.figures().tightSeconds());
        if (found.figures().tightSeconds() == best.figures().tightSeconds()) {
            assertThat(found.figures().inspections())
                    .as(input)
                    .isEqualTo(best.figures().inspections());
        }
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
