package org.jiaolu.solve.optimise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.formation.FormationChooser;
import org.jiaolu.solve.formation.FormationChooser.Proposal;
import org.jiaolu.solve.indexed.GivenFormation;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.solve.optimise.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The search where formations are open. Each choice of them gets a short trial, until one complies at the cost that the
 * model promised. The best trial then goes through all the phases.
 */
final class FormationSearch {
    private static final List<Phase> TRIAL =
            List.of(new SettleFaults(), new MendFaults(), new Improve(Tuning.QUICK_ROUNDS));

    /** The shares of a time limit by which the quick bounds and the model must end, and the last trial begin. */
    private static final double BOUNDS_END = 0.2;

    private static final double MODEL_ENDS = 0.85;
    private static final double MODEL_ENDS_WITH_DEPOTS = 0.5;
    private static final double TRIALS_END = 0.8;

    /** How many times the inspections that are proved to be needed later choices leave room for. */
    private static final List<Double> MARGINS = List.of(1.25, 1.6, 2.0);

    /** Where trials take moments, this many of the next best choices of sizes get one too. */
    private static final int OTHER_SIZES = 16;

    private final Scenario scenario;
    private final Search search;
    private final SearchClock clock;
    private final Workers workers;
    private final long start = System.nanoTime();
    private final FormationChooser chooser;
    private final Set<Map<TrainRun, GivenFormation>> tried = new HashSet<>();
    private final List<SearchClock> clocks = new ArrayList<>();
    private @Nullable SearchState best;

    /** The trial that fixed nothing, whose bounds hold for every plan. Only trains of fixed sizes have one. */
    private @Nullable SearchState unrestricted;

    /** What the model's best choice costs in the model; null until there is one. */
    private @Nullable Double promised;

    FormationSearch(Scenario scenario, Search search, SearchClock clock, Workers workers) {
        this.scenario = scenario;
        this.search = search.reportingTo(new TrialProgress(search.progress()));
        this.clock = clock;
        this.workers = workers;
        clocks.add(clock);
        chooser = new FormationChooser(scenario, workers::each, clock.until(BOUNDS_END));
    }

    Solution run(List<Phase> phases) {
        if (!scenario.choosesFormations()) {
            attempt(Map.of());
            unrestricted = best;
        }
        if (mayGain()) {
            chooser.byModel(1, clock.until(scenario.plansMaintenance() ? MODEL_ENDS_WITH_DEPOTS : MODEL_ENDS))
                    .ifPresent(this::attemptModel);
        }
        for (Supplier<Map<TrainRun, GivenFormation>> choice : chooser.plainChoices(clock::overdue)) {
            if (mayGain()) {
                attempt(choice.get());
            }
        }
        SearchState state = Objects.requireNonNull(best);
        phases.forEach(phase -> phase.run(state));
        Solution.Ending ending = clocks.stream()
                .map(SearchClock::ending)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new Solution(state.best(), bounds(), ending);
    }

    private void attemptModel(Proposal first) {
        if (!first.keepsRules()) {
            attempt(first.formations());
            return;
        }
        promised = first.cost();
        attemptWithAnyTypes(first);
        boolean helps = chooser.knowsMaintenance();
        for (int i = 0; i < MARGINS.size() && helps && mayGain(); i++) {
            Optional<Proposal> roomier = chooser.byModel(MARGINS.get(i), clock.until(TRIALS_END));
            helps = roomier.isPresent() && mayBeat(roomier.get());
            roomier.filter(this::mayBeat).ifPresent(this::attemptWithAnyTypes);
        }
        List<Proposal> excluded = new ArrayList<>(List.of(first));
        while (excluded.size() <= OTHER_SIZES && mayGain()) {
            Optional<Proposal> other =
                    chooser.withOtherSizes(excluded, clock.until(TRIALS_END)).filter(this::mayBeat);
            if (other.isEmpty()) {
                return;
            }
            attemptWithAnyTypes(other.get());
            excluded.add(other.get());
        }
    }

    private Bounds bounds() {
        Bounds free = chooser.bounds();
        return unrestricted == null ? free : free.max(unrestricted.bounds.of(unrestricted.network.clusters()));
    }

    private boolean mayGain() {
        if (best == null) {
            return true;
        }
        Assessment plan = best.best();
        if (!plan.compliant()) {
            return !clock.past(1);
        }
        double target = Math.max(bounds().cost(), Objects.requireNonNullElse(promised, 0.0));
        return !new Bounds(target, 0, 0).provesCost(plan.figures()) && !clock.past(TRIALS_END);
    }

    /** At the same cost it may still have fewer unit-km. */
    private boolean mayBeat(Proposal proposal) {
        Assessment plan = Objects.requireNonNull(best).best();
        return proposal.keepsRules()
                && (!plan.compliant() || proposal.cost() <= plan.figures().cost() + Bounds.SAME_COST);
    }

    /** With the same sizes and the types left open, the search has more ways to bring each unit to a depot. */
    private void attemptWithAnyTypes(Proposal proposal) {
        attempt(proposal.formations());
        if (scenario.typeNames().size() > 1 && scenario.choosesFormations() && mayGain()) {
            Map<TrainRun, GivenFormation> sizes = new LinkedHashMap<>(proposal.formations());
            sizes.replaceAll((run, formation) -> new GivenFormation(formation.units(), List.of()));
            attempt(sizes);
        }
    }

    /** A trial shares out the time that is left as a whole search would. */
    private void attempt(Map<TrainRun, GivenFormation> choice) {
        if (!tried.add(choice)) {
            return;
        }
        Duration limit = search.timeLimit();
        SearchClock own = new SearchClock(
                search.withTimeLimit(limit == null ? null : limit.minusNanos(System.nanoTime() - start)));
        clocks.add(own);
        SearchState state = new SearchState(new IndexedScenario(scenario, choice), search, own, workers);
        TRIAL.forEach(phase -> phase.run(state));
        if (best == null || state.best().score().betterThan(best.best().score())) {
            best = state;
        }
    }

    /** Each trial begins afresh, so it may report less progress and worse plans than an earlier one did. */
    private final class TrialProgress implements Progress {
        private final Progress listener;
        private @Nullable Assessment shown;

        TrialProgress(Progress listener) {
            this.listener = listener;
        }

        @Override
        public void advanced(double fraction) {
            clock.advance(fraction);
        }

        @Override
        public void improved(Assessment plan) {
            if (shown == null || plan.score().betterThan(shown.score())) {
                shown = plan;
                listener.improved(plan);
            }
        }

        @Override
        public boolean cancelled() {
            return listener.cancelled();
        }
    }
}
