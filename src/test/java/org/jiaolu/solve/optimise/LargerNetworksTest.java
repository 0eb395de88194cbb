package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.bench.network.Network;
import org.jiaolu.bench.network.NetworkKind;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.bound.Relaxation;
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
    void choosingTypesAnewRemovesTheClashesAtNoCost() {
        Draft first = Drafts.first(TYPES_TO_CHOOSE.scenario());

        Draft chosen = new Recasting(new Relaxation(first.network), () -> false, () -> false).atLeastCost(first);

        assertThat(first.ledger.clashes()).isGreaterThanOrEqualTo(Campaign.MANY_CLASHES);
        assertThat(chosen.ledger.clashes()).isZero();
        assertThat(chosen.ledger.cost()).isEqualTo(first.ledger.cost());
    }

    @Test
    void withoutASolverTheClashesGoAtAPrice() {
        Draft first = Drafts.first(TYPES_TO_CHOOSE.scenario());

        Draft chosen = new Recasting(new Relaxation(first.network), () -> false, () -> false).withoutClashes(first);

        assertThat(chosen.ledger.clashes()).isZero();
        assertThat(chosen.ledger.cost()).isGreaterThan(first.ledger.cost());
    }

    @Test
    void aNetworkThatIsSearchedInRegionsGetsTheLeastCost() {
        assertReachesTheLeastCost(SEVERAL_REGIONS);
    }

    @Test
    void regionsHoldWholeRotationsOnceAndTheirGainsArePutTogether() {
        Scenario scenario = SEVERAL_REGIONS.scenario();
        Draft first = Drafts.first(scenario);
        SplittableRandom random = new SplittableRandom(1);

        List<int[]> regions = new Regions(first.network).cut(first, Drafts.runs(first), run -> true, random);
        Draft merged;
        try (Crew crew = new Crew()) {
            List<Sweeper.Job> jobs =
                    regions.stream().map(runs -> new Sweeper.Job(runs, 20)).toList();
            merged = new Sweeper(crew, random).round(first, Pass.SETTLE, jobs, () -> false);
        }

        assertThat(first.network.clusters()).hasSize(1);
        assertThat(regions).hasSizeGreaterThan(1);
        assertThat(regions.stream().flatMapToInt(Arrays::stream)).doesNotHaveDuplicates();
        for (int[] region : regions) {
            BitSet inside = first.setOf(region);
            assertThat(Arrays.stream(region))
                    .allMatch(run -> inside.get(first.roundOf[run].first()))
                    .allMatch(run -> first.transfers[run].endsRotation() || inside.get(first.next[run]));
            assertThat(merged.ledgerOf(region).faults())
                    .isLessThan(first.ledgerOf(region).faults());
        }
        assertThat(merged.next).containsExactlyInAnyOrder(Drafts.runs(first));
        assertThat(Judge.assess(scenario, Printout.of(merged)).figures().cost())
                .isCloseTo(SEVERAL_REGIONS.hidden().figures().cost(), within(1e-6));
    }
}
