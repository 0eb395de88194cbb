package org.jiaolu.solve.optimise;

import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.bound.Circulation;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.network.Cluster;
import org.jiaolu.solve.network.Network;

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

    private static final double MOST_PATIENCE = 16;

    private final Network network;
    private final Search search;
    private final Crew crew;
    private final Clock clock;
    private final Relaxation relaxation;
    private final Kept kept;

    private Optimiser(Scenario scenario, Search search, Crew crew) {
        this.search = search;
        this.crew = crew;
        clock = new Clock(search);
        network = new Network(scenario);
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
        List<Bounds> bounds = relaxed.stream().map(Relaxation.Result::bounds).toList();
        List<Circulation> cheapest =
                relaxed.stream().map(Relaxation.Result::circulation).toList();
        List<Circulation> first = kept.any()
                ? crew.each(network.clusters(), c -> relaxation.preferring(c, kept::joins, () -> clock.past(1)))
                : cheapest;
        Draft draft = FirstDraft.of(new Transfers(network, kept), first, search.keep());
        Incumbent best = new Incumbent(draft, search.progress());
        Campaign campaign = new Campaign(
                draft, parts(bounds, draft), new Prices(network, cheapest), crew, clock, search.seed(), best::offer);
        campaign.settle();
        campaign.economise();
        Draft cheap = campaign.draft();
        Supplier<Bounds> proved = crew.start(() -> prove(bounds, cheap));
        campaign.evenOut();
        Solution solution = new Solution(best.assessment(), proved.get(), clock.ending());
        clock.advance(1);
        return solution;
    }

    private List<Part> parts(List<Bounds> bounds, Draft first) {
        List<List<Cluster>> groups = network.runCount() <= SMALL
                ? List.of(network.clusters())
                : network.clusters().stream().map(List::of).toList();
        return groups.stream()
                .map(group -> new Part(
                        group,
                        group.stream().map(c -> bounds.get(c.id())).reduce(Bounds.NONE, Bounds::plus),
                        (int) group.stream()
                                .flatMap(cluster -> cluster.runs().stream())
                                .filter(run -> first.transfers[run.id()].kept())
                                .count(),
                        patience()))
                .toList();
    }

    private double patience() {
        Duration limit = search.timeLimit();
        double usual = 1 + DEFAULT_SECONDS_A_RUN * network.runCount();
        return limit == null ? 1 : Math.max(1, Math.min(MOST_PATIENCE, limit.toMillis() / 1000.0 / usual));
    }

    private Bounds prove(List<Bounds> quick, Draft draft) {
        return IntStream.range(0, quick.size())
                .mapToObj(
                        c -> relaxation.withFreeEmptyRuns(network.clusters().get(c), quick.get(c), () -> clock.past(1)))
                .reduce(Bounds.NONE, Bounds::plus);
    }
}
