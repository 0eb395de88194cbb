package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.Map;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.formation.FormationChooser;
import org.jiaolu.solve.indexed.GivenFormation;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * The default method. It starts from the cheapest circulation, which is the bound on cost but ignores maintenance, and
 * takes it through a list of {@linkplain Phase phases}: to a compliant plan, and then down the order of merit.
 *
 * <p>The work is cut into passes by the input and the seed alone, so the plan is the same on any number of cores unless
 * the time limit or a cancellation cuts the search short.
 */
public final class Optimiser {
    private static final List<Phase> PHASES = List.of(
            new SettleFaults(),
            new MendFaults(),
            new Improve(Tuning.QUICK_ROUNDS),
            new PlanRotations(),
            new RaiseBounds(),
            new Improve(Integer.MAX_VALUE),
            new EvenOut());

    private Optimiser() {}

    /** Where the timetable leaves formations open it chooses them, and the bounds hold for every choice. */
    public static Solution optimise(Scenario scenario, Search search) {
        if (!FormationChooser.hasChoice(scenario)) {
            return optimise(scenario, Map.of(), search);
        }
        SearchClock clock = new SearchClock(search);
        clock.advance(0);
        try (Workers workers = new Workers()) {
            Solution solution = new FormationSearch(scenario, search, clock, workers).run(PHASES);
            clock.advance(1);
            return solution;
        }
    }

    /**
     * Plans with formations that were chosen beforehand. A train that they do not list for a day has its least units.
     * The bounds hold only for plans with the same formations.
     */
    public static Solution optimise(Scenario scenario, Map<TrainRun, GivenFormation> formations, Search search) {
        SearchClock clock = new SearchClock(search);
        clock.advance(0);
        try (Workers workers = new Workers()) {
            IndexedScenario network = new IndexedScenario(scenario, formations);
            Solution solution = search(network, search, clock, workers);
            for (int restart = 1; restart <= Tuning.RESTARTS && worthRestarting(network, solution, clock); restart++) {
                Search afresh = search.withSeed(search.seed() + restart).reportingTo(Progress.SILENT);
                Solution other = search(network, afresh, clock, workers);
                if (other.assessment().compliant()
                        && other.assessment().figures().cost()
                                < solution.assessment().figures().cost() - Bounds.SAME_COST) {
                    solution = new Solution(other.assessment(), other.bounds().max(solution.bounds()), other.ending());
                    search.progress().improved(other.assessment());
                }
            }
            solution = new Solution(solution.assessment(), solution.bounds(), clock.ending());
            clock.advance(1);
            return solution;
        }
    }

    private static Solution search(IndexedScenario network, Search search, SearchClock clock, Workers workers) {
        SearchState state = new SearchState(network, search, clock, workers);
        PHASES.forEach(phase -> phase.run(state));
        return new Solution(state.best(), state.bounds.of(network.clusters()), clock.ending());
    }

    private static boolean worthRestarting(IndexedScenario network, Solution solution, SearchClock clock) {
        return network.runCount() <= Tuning.FEW_RUNS
                && solution.assessment().compliant()
                && !solution.bounds().provesCost(solution.assessment().figures())
                && !clock.past(Tuning.SETTLING_ENDS);
    }
}
