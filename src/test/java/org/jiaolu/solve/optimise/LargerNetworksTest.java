package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.optimise.anneal.ParallelAnnealing;
import org.jiaolu.solve.optimise.anneal.Pass;
import org.jiaolu.solve.optimise.anneal.RegionCutter;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.solve.optimise.state.PlanBuilder;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;
import org.jiaolu.testing.network.Network;
import org.jiaolu.testing.network.NetworkKind;
import org.junit.jupiter.api.Test;

/** The steps that only larger inputs reach, on made-up networks whose least cost is known. */
class LargerNetworksTest {
    private static final Network TYPES_TO_CHOOSE = NetworkKind.CHOICE.generate(400, 2);
    private static final Network SEVERAL_REGIONS = NetworkKind.CHOICE.generate(1600, 1);

    /** Stops the search at the first compliant plan of the least cost, since the rest takes far longer. */
    private static void assertReachesTheLeastCost(Network network) {
        double least = network.hidden().figures().cost();
        Solution solution = Optimiser.optimise(network.scenario(), Search.DEFAULT.reportingTo(new Progress() {
            private volatile boolean reached;

            @Override
            public void improved(Assessment best) {
                reached = best.compliant() && best.figures().cost() <= least;
            }

            @Override
            public boolean cancelled() {
                return reached;
            }
        }));

        assertThat(solution.assessment().violations()).isEmpty();
        assertThat(solution.assessment().figures().cost()).isCloseTo(least, within(1e-6));
        assertThat(solution.bounds().cost()).isCloseTo(least, within(1e-6));
    }

    @Test
    void typesAreChosenAtTheLeastCost() {
        assertReachesTheLeastCost(TYPES_TO_CHOOSE);
    }

    @Test
    void typesAreChosenWithTheCouplingTimeInMind() {
        assertReachesTheLeastCost(NetworkKind.CHOICE.generate(700, 1));
    }

    @Test
    void choosingTypesAnewRemovesTheClashesAtNoCost() {
        WorkingPlan first = FirstPlans.of(TYPES_TO_CHOOSE.scenario());

        WorkingPlan chosen = TypeRepair.atLeastCost(first, FirstPlans.circulations(first.network()), () -> false);

        assertThat(first.totals().clashes()).isGreaterThanOrEqualTo(Tuning.MANY_CLASHES);
        assertThat(chosen.totals().clashes()).isZero();
        assertThat(chosen.totals().cost()).isEqualTo(first.totals().cost());
    }

    @Test
    void withoutASolverTheClashesGoAtAPrice() {
        WorkingPlan first = FirstPlans.of(TYPES_TO_CHOOSE.scenario());

        WorkingPlan chosen = TypeRepair.withoutClashes(first, new Relaxation(first.network()), () -> false);

        assertThat(chosen.totals().clashes()).isZero();
        assertThat(chosen.totals().cost()).isGreaterThan(first.totals().cost());
    }

    @Test
    void aNetworkThatIsSearchedInRegionsGetsTheLeastCost() {
        assertReachesTheLeastCost(SEVERAL_REGIONS);
    }

    @Test
    void regionsHoldWholeRotationsOnceAndTheirGainsArePutTogether() {
        Scenario scenario = SEVERAL_REGIONS.scenario();
        WorkingPlan first = FirstPlans.of(scenario);
        SplittableRandom random = new SplittableRandom(1);

        List<int[]> regions = new RegionCutter(first.network()).cut(first, FirstPlans.runs(first), run -> true, random);
        WorkingPlan merged;
        try (Workers workers = new Workers()) {
            List<ParallelAnnealing.Job> jobs = regions.stream()
                    .map(runs -> new ParallelAnnealing.Job(runs, 20, 1))
                    .toList();
            merged = new ParallelAnnealing(workers, random).round(first, Pass.SETTLE, jobs, () -> false);
        }

        assertThat(first.network().clusters()).hasSize(1);
        assertThat(regions).hasSizeGreaterThan(1);
        assertThat(regions.stream().flatMapToInt(Arrays::stream)).doesNotHaveDuplicates();
        for (int[] region : regions) {
            BitSet inside = new BitSet();
            Arrays.stream(region).forEach(inside::set);
            assertThat(Arrays.stream(region))
                    .allMatch(run -> inside.get(first.rotation(run).first()))
                    .allMatch(run -> first.transfer(run).endsRotation() || inside.get(first.next(run)));
            assertThat(merged.totalsOf(region).faults())
                    .isLessThan(first.totalsOf(region).faults());
        }
        assertThat(Arrays.stream(FirstPlans.runs(first)).map(merged::next).toArray())
                .containsExactlyInAnyOrder(FirstPlans.runs(first));
        assertThat(Judge.assess(scenario, PlanBuilder.build(merged)).figures().cost())
                .isCloseTo(SEVERAL_REGIONS.hidden().figures().cost(), within(1e-6));
    }
}
