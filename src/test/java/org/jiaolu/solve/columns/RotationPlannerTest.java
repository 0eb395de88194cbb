package org.jiaolu.solve.columns;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.oracle.ExhaustiveSearch;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.oracle.RandomScenarios.Kind;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.network.NetworkKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The planner alone: it is given no bound to start from and no plan to stop at, so neither can hide a fault. */
class RotationPlannerTest {
    private static final double SECONDS = 2;

    static Stream<Arguments> seeds() {
        return Stream.of(Kind.values())
                .flatMap(kind -> LongStream.range(0, Long.getLong("jiaolu.seeds", 25))
                        .mapToObj(seed -> Arguments.of(kind, seed)));
    }

    private static RotationPlanner.Result plan(Scenario scenario, DoublePredicate late) {
        IndexedScenario network = new IndexedScenario(scenario);
        double bound = 0;
        List<NextRun> plan = new ArrayList<>();
        for (Cluster cluster : network.clusters()) {
            RotationPlanner.Result result = new RotationPlanner(network, cluster, 1, SECONDS, late)
                    .plan(
                            new Relaxation(network).solve(cluster, () -> false).circulation(),
                            0,
                            Double.POSITIVE_INFINITY,
                            SpareRoom.all(new Trips(network, cluster)));
            bound += result.costBound();
            plan.addAll(result.plan());
        }
        return new RotationPlanner.Result(bound, plan);
    }

    private static double bound(Scenario scenario) {
        return plan(scenario, share -> false).costBound();
    }

    private static double bound(String scenario) {
        return bound(Scenarios.of(scenario));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noBoundPassesTheBestPlan(Kind kind, long seed) {
        Scenario scenario = RandomScenarios.of(kind, seed);
        Assessment best =
                scenario.plansMaintenance() ? ExhaustiveSearch.best(scenario).orElse(null) : null;
        if (best == null) {
            return;
        }
        String input = RandomScenarios.text(kind, seed);
        double least = best.figures().cost() + 1e-6;
        assertThat(bound(scenario)).as(input).isLessThanOrEqualTo(least);
        IndexedScenario network = new IndexedScenario(scenario);
        if (!network.hasEmptyRuns()) {
            int inspections = network.clusters().stream()
                    .mapToInt(cluster -> new RotationPlanner(network, cluster, 1, SECONDS, share -> false)
                            .leastInspections(best.figures().units(), 100))
                    .sum();
            assertThat((double) inspections)
                    .as(input)
                    .isLessThanOrEqualTo(best.figures().inspections());
        }
    }

    @Test
    void theWayHomeIsPaidFor() {
        assertThat(bound("""
                G1  B 08:00  C 09:00  km=100
                G2  C 10:00  B 11:00  km=100
                depot Home A
                empty A B  minutes=30 km=70
                empty B A  minutes=30 km=70
                rule  level1_hours=20
                """)).isCloseTo(500 + 2 * 70, within(1e-6));
    }

    /** Half a unit that stayed out for two days would pay for half the way home. */
    @Test
    void noRotationWorksATrainTwice() {
        assertThat(bound("""
                G1  B 08:00  B 09:00  km=100
                depot Home A
                empty A B  minutes=30 km=70
                empty B A  minutes=30 km=70
                """)).isCloseTo(500 + 2 * 70, within(1e-6));
    }

    @Test
    void inAWeekAUnitStaysOutForAsLongAsItsHoursAllow() {
        Scenario week = Scenarios.of("""
                G1  B 08:00  B 09:00  km=100 days=Mon|Tue|Wed|Thu|Fri|Sat
                depot Home A
                empty A B  minutes=30 km=70
                empty B A  minutes=30 km=70
                """).toBuilder().period(PlanPeriod.WEEK).build();

        assertThat(bound(week)).isCloseTo(500 + 3 * 2 * 70 / 7.0, within(1e-6));
    }

    /** The train and the way back are too long for one rotation, so the way back is one of its own. */
    @Test
    void aRotationOfEmptyRunsAloneIsAllowedFor() {
        assertThat(bound("""
                G1  A 08:00  B 09:00  km=300
                depot West A
                depot East B
                empty B A  minutes=60 km=300
                rule  level1_km=400 home_depot=no
                """)).isCloseTo(500 + 300, within(1e-6));
    }

    @Test
    void aUnitPassesThroughADepotFromOneOfItsStationsToAnother() {
        assertThat(bound("""
                G1  A 08:00  B 09:00  km=300
                depot Between A|B
                rule  empty_runs=no
                """)).isCloseTo(500, within(1e-6));
    }

    @Test
    void runningOutAndBackMayBeQuickerThanRunningOn() {
        assertThat(bound("""
                G1  A 08:00  B 09:00  km=100 to_side=W
                G2  B 10:00  A 11:00  km=100 from_side=E
                turn  station=B movement=run_on minutes=90
                depot Home A
                empty B C  minutes=5 km=4
                empty C B  minutes=5 km=4
                """)).isCloseTo(500 + 8, within(1e-6));
    }

    @Test
    void everyRunGetsOneSuccessorAndTheSameEachTime() {
        Scenario scenario = NetworkKind.NIGHTLY.generate(60, 1).scenario();

        List<NextRun> plan = plan(scenario, share -> false).plan();

        List<Integer> all = IntStream.range(0, 60).boxed().toList();
        assertThat(plan.stream().map(step -> step.run().id())).containsExactlyInAnyOrderElementsOf(all);
        assertThat(plan.stream().map(step -> step.next().id())).containsExactlyInAnyOrderElementsOf(all);
        assertThat(plan(scenario, share -> false).plan()).isEqualTo(plan);
    }

    @Test
    void theBoundHoldsWhereverTheSearchIsStopped() {
        Scenario scenario = NetworkKind.NIGHTLY.generate(60, 1).scenario();
        double least = 25672; // By the benchmark's layered integer program.
        assertThat(bound(scenario)).isCloseTo(least, within(least / 1000));

        for (int looks = 1; looks < 5000; looks *= 3) {
            AtomicInteger left = new AtomicInteger(looks);
            assertThat(plan(scenario, share -> left.decrementAndGet() < 0).costBound())
                    .isLessThanOrEqualTo(least);
        }
    }
}
