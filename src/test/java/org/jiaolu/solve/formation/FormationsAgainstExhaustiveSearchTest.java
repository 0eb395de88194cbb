package org.jiaolu.solve.formation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Scenario;
import org.jiaolu.oracle.FreeFormations;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.oracle.RandomScenarios.Kind;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.bound.LowerBounds;
import org.jiaolu.solve.optimise.Optimiser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** On small random inputs with free formations, turn times and links, the choice is the best and no bound passes it. */
class FormationsAgainstExhaustiveSearchTest {
    static Stream<Arguments> seeds() {
        return LongStream.range(0, Long.getLong("jiaolu.seeds", 10))
                .boxed()
                .flatMap(seed -> Stream.of(
                        Arguments.of(Kind.OPERATIONS, seed, false),
                        Arguments.of(Kind.OPERATIONS, seed, true),
                        Arguments.of(Kind.WEEKLY_OPERATIONS, seed, seed % 2 == 0)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void choosesTheBestFormations(Kind kind, long seed, boolean withDepots) {
        Scenario drawn = RandomScenarios.of(kind, seed);
        Scenario scenario = FreeFormations.opened(
                withDepots ? drawn : drawn.toBuilder().depots(List.of()).build(), seed);
        String input = kind + " " + seed + " " + withDepots + "\n" + RandomScenarios.text(kind, seed)
                + scenario.trains().stream()
                        .map(train -> train.units() + " " + train.needs())
                        .toList();
        List<Assessment> plans = FreeFormations.bestOfEachChoice(scenario);
        assumeFalse(plans.isEmpty(), "No plan complies");

        Solution solution = Optimiser.optimise(scenario, Search.DEFAULT);

        assertThat(plans).as(input).allMatch(Assessment::compliant);
        for (Assessment plan : plans) {
            for (Bounds bounds : List.of(solution.bounds(), LowerBounds.of(scenario))) {
                assertThat(bounds.cost())
                        .as(input)
                        .isLessThanOrEqualTo(plan.figures().cost() + 1e-6);
                assertThat(bounds.units())
                        .as(input)
                        .isLessThanOrEqualTo(plan.figures().units());
            }
        }
        Assessment found = solution.assessment();
        assertThat(found.violations()).as(input).isEmpty();
        assertThat(found.score().cost())
                .as(input)
                .isCloseTo(plans.get(0).score().cost(), within(1e-6));
        assertThat(found.score().unitKm())
                .as(input)
                .isCloseTo(plans.get(0).score().unitKm(), within(1e-6));
    }
}
