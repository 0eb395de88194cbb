package org.jiaolu.solve.optimise;

import java.time.Duration;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.bound.Relaxation;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.anneal.Pass;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.SearchModel;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** What the phases of one search share: the plan in hand, what is proved, and the means to work on them. */
final class SearchState {
    final IndexedScenario network;
    final SearchModel model;
    final Relaxation relaxation;
    final SearchClock clock;
    final Workers workers;
    final ProvedBounds bounds;

    /** Each cluster's cheapest circulation, by its id. */
    final List<MinCostCirculation> circulations;

    final long seed;

    /** The time that the effort is made to fit on two usual cores: the limit, or else what suits the input's size. */
    final double seconds;

    final LocalSearch localSearch;
    private final Incumbent incumbent;
    private WorkingPlan plan;

    /** Finds the quick bounds and the first plan. */
    SearchState(IndexedScenario network, Search search, SearchClock clock, Workers workers) {
        this.network = network;
        this.clock = clock;
        this.workers = workers;
        seed = search.seed();
        Duration limit = search.timeLimit();
        double usual = LocalSearch.usualSeconds(network.runCount());
        seconds = limit == null ? usual : Math.min(Tuning.MOST_PATIENCE * usual, limit.toMillis() / 1e3);
        model = new SearchModel(network, search.keep());
        relaxation = new Relaxation(network);
        List<Relaxation.Result> relaxed =
                workers.each(network.clusters(), cluster -> relaxation.solve(cluster, clock.until(1)));
        bounds =
                new ProvedBounds(relaxed.stream().map(Relaxation.Result::bounds).toList());
        circulations = relaxed.stream().map(Relaxation.Result::circulation).toList();
        plan = FirstPlan.of(model, circulations, workers, clock.until(Tuning.SETTLING_ENDS));
        incumbent = new Incumbent(plan, search.progress());
        localSearch = new LocalSearch(plan, circulations, bounds, search, clock, workers);
    }

    WorkingPlan plan() {
        return plan;
    }

    /** Goes on from another plan, even a worse one. */
    void continueFrom(WorkingPlan other) {
        plan = other;
    }

    /** Goes on from a plan that was found by other means, if it is better in broken rules and cost. */
    void adoptIfBetter(WorkingPlan other) {
        if (other.score().compare(plan.score(), Goal.COST) < 0) {
            localSearch.reopenAfter(Goal.FAULTS_AT_LEAST_COST);
            plan = other;
            offerPlan();
        }
    }

    /** One round of annealing for every part that may still gain by this pass, until a share of the time limit. */
    void anneal(Pass pass, double deadline) {
        plan = localSearch.round(plan, pass, deadline);
    }

    boolean mayGain(Pass pass, double deadline) {
        return localSearch.mayGain(plan, pass.goal()) && !clock.past(deadline);
    }

    /** Shows the plan in hand to the judge, if it may be the best so far. */
    void offerPlan() {
        incumbent.offer(plan);
        clock.advance(localSearch.progress(plan));
    }

    Assessment best() {
        return incumbent.assessment();
    }
}
