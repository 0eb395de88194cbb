package org.jiaolu.solve.optimise;

import java.time.Duration;
import java.util.List;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;

/**
 * The default method. It starts from the cheapest circulation, which is the bound on cost but ignores maintenance,
 * and anneals it into a compliant plan, then one with fewer inspections, then a more even one.
 *
 * <p>The work is cut into passes by the input and the seed alone, so the plan is the same on any number of cores unless
 * the time limit or a cancellation cuts the search short.
 */
public final class Optimiser {
    /** Up to this many runs, all clusters are searched as one. */
    private static final int SMALL = 100;

    /** About what the default effort takes on two cores, which scales the effort to a time limit. */
    private static final double DEFAULT_SECONDS_A_RUN = 0.012;

    /** Large inputs get less effort for each run. */
    private static final double MOST_DEFAULT_SECONDS = 60;

    /** Smaller inputs get about as much effort in all as one of this size, which is quick. */
    private static final double QUICK_RUNS = 250;

    private static final double MOST_PATIENCE = 16;

    /** The slower proofs come after the easy gains, and spare the search whatever they show to be in vain. */
    private static final int ROUNDS_BEFORE_PROOFS = 5;

    /** The share of a time limit after which the proofs give way to the search. */
    private static final double PROOFS_END = 0.7;

    private final IndexedScenario network;
    private final Search search;
    private final Crew crew;
    private final Clock clock;
    private final Relaxation relaxation;
    private final Kept kept;

    private Optimiser(Scenario scenario, Search search, Crew crew) {
        this.search = search;
        this.crew = crew;
        clock = new Clock(search);
        network = new IndexedScenario(scenario);
        relaxation = new Relaxation(network);
        kept = new Kept(network, search.keep());
    }

    public static Solution optimise(Scenario scenario, Search search) {
        try (Crew crew = new Crew()) {
            return new Optimiser(scenario, search, crew).run();
        }
    }

    private Solution run() {
        List<Relaxation.Result> relaxed = crew.each(network.clusters(), c -> relaxation.solve(c, () -> clock.past(1)));
        Proofs proofs = new Proofs(
                network,
                relaxation,
                relaxed.stream().map(Relaxation.Result::bounds).toList());
        List<MinCostCirculation> cheapest =
                relaxed.stream().map(Relaxation.Result::circulation).toList();
        List<MinCostCirculation> first = kept.any()
                ? crew.each(network.clusters(), c -> relaxation.preferring(c, kept::joins, () -> clock.past(1)))
                : cheapest;
        Draft draft = FirstDraft.of(new Transfers(network, kept), first, search.keep());
        Incumbent best = new Incumbent(draft, search.progress());
        Campaign campaign = new Campaign(
                draft,
                parts(proofs, draft),
                new Prices(network, cheapest),
                new Recasting(relaxation, () -> clock.past(PROOFS_END), clock::overdue),
                crew,
                clock,
                search.seed(),
                best::offer);
        campaign.settle();
        campaign.economise(ROUNDS_BEFORE_PROOFS);
        proofs.raise(campaign.draft(), crew, () -> clock.past(PROOFS_END));
        campaign.economise(Integer.MAX_VALUE);
        campaign.evenOut();
        Solution solution = new Solution(best.assessment(), proofs.of(network.clusters()), clock.ending());
        clock.advance(1);
        return solution;
    }

    private List<Part> parts(Proofs proofs, Draft first) {
        List<List<Cluster>> groups = network.runCount() <= SMALL
                ? List.of(network.clusters())
                : network.clusters().stream().map(List::of).toList();
        return groups.stream()
                .map(group -> new Part(
                        group,
                        proofs,
                        (int) group.stream()
                                .flatMap(cluster -> cluster.runs().stream())
                                .filter(run -> first.transfers[run.id()].kept())
                                .count(),
                        patience()))
                .toList();
    }

    private double patience() {
        Duration limit = search.timeLimit();
        double usual = Math.min(MOST_DEFAULT_SECONDS, 1 + DEFAULT_SECONDS_A_RUN * network.runCount());
        double least = network.runCount() > Schedule.FEW_RUNS ? Math.max(1, QUICK_RUNS / network.runCount()) : 1;
        return limit == null ? least : Math.max(least, Math.min(MOST_PATIENCE, limit.toMillis() / 1000.0 / usual));
    }
}
