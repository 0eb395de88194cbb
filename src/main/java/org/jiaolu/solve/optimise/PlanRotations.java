package org.jiaolu.solve.optimise;

import static org.jiaolu.solve.indexed.IndexedScenario.UNLIMITED;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.columns.NextRun;
import org.jiaolu.solve.columns.RotationPlanner;
import org.jiaolu.solve.columns.SpareRoom;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.Decisions;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.RunningTotals;
import org.jiaolu.solve.optimise.state.StayChoice;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * Hands each cluster whose plan is not at its bound to the {@link RotationPlanner}. It leaves out some rules, so its
 * plans are mended, and then taken only where they are better.
 */
final class PlanRotations implements Phase {
    @Override
    public void run(SearchState state) {
        if (!state.network.plansMaintenance() || state.clock.past(Tuning.SOLVERS_END)) {
            return;
        }
        List<Cluster> open = state.network.clusters().stream()
                .filter(cluster -> compliantCost(state.plan(), cluster)
                        > state.bounds.of(cluster).cost() + Bounds.SAME_COST)
                .sorted(Comparator.comparingInt(cluster -> -cluster.runs().size()))
                .toList();
        double runs = open.stream().mapToInt(cluster -> cluster.runs().size()).sum();
        double begins = state.clock.used();
        List<RotationPlanner.Result> results = state.workers.each(
                open,
                cluster -> new RotationPlanner(
                                state.network,
                                cluster,
                                state.seed,
                                Tuning.ROTATION_SHARE
                                        * state.seconds
                                        * cluster.runs().size()
                                        / runs,
                                share -> state.clock.past(Math.min(
                                        Tuning.INSPECTIONS_END, begins + share * (Tuning.SOLVERS_END - begins))))
                        .plan(
                                state.circulations.get(cluster.id()),
                                state.bounds.of(cluster).cost(),
                                compliantCost(state.plan(), cluster),
                                room(state.plan(), cluster)));
        adopt(state, open, results);
        for (int i = 0; i < open.size(); i++) {
            Cluster cluster = open.get(i);
            double cost = results.get(i).costBound();
            // Where no plan complies any bound would be true, so one is given only beside a plan that does.
            if (compliantCost(state.plan(), cluster) < Double.POSITIVE_INFINITY) {
                boolean countsUnits = !state.network.hasEmptyRuns() && !cluster.worthDiffers();
                state.bounds.raise(
                        cluster,
                        new Bounds(
                                cost,
                                countsUnits ? (int) Math.floor(cost / cluster.leastWorthKm() + Bounds.SAME_COST) : 0,
                                0));
                boolean close = compliantCost(state.plan(), cluster) <= (1 + Tuning.SMALL_GAP) * cost;
                boolean replanned =
                        !results.get(i).plan().isEmpty() && cluster.runs().size() > Tuning.REGION_RUNS;
                if ((close || replanned)
                        && !state.model.kept().any()
                        && state.plan().totals().faults() == 0) {
                    state.localSearch.giveUpCost(cluster);
                }
            }
        }
    }

    /** Infinite where the cluster's own plan breaks a rule. */
    private static double compliantCost(WorkingPlan plan, Cluster cluster) {
        RunningTotals own = plan.totalsOf(cluster.runIds());
        return own.faults() > 0 ? Double.POSITIVE_INFINITY : own.cost();
    }

    /** What the cluster uses now, and what is spare. */
    private static SpareRoom room(WorkingPlan plan, Cluster cluster) {
        IndexedScenario network = plan.network();
        int days = network.period().days();
        int[] nights = IntStream.range(0, network.depots().size() * days)
                .map(night -> network.depots().get(night / days).capacity())
                .toArray();
        int[] unitDays = new int[network.typeCount()];
        for (int id = 0; id < plan.runCount(); id++) {
            Run run = plan.run(id);
            if (run.cluster() != cluster.id()) {
                unitDays[plan.rotation(id).type()] += plan.transfer(id).days();
                int night = plan.stay(id).depot() * days
                        + Math.floorMod(run.day() + plan.transfer(id).inspectionDelay(), days);
                if (plan.stay(id).inspects() && nights[night] != UNLIMITED) {
                    nights[night] = Math.max(0, nights[night] - 1);
                }
            }
        }
        return new SpareRoom(
                nights,
                cluster.types().stream()
                        .mapToInt(type -> type.fleet() == UNLIMITED
                                ? UNLIMITED
                                : Math.max(0, type.fleet() - unitDays[type.id()] / days))
                        .toArray());
    }

    private static void adopt(SearchState state, List<Cluster> open, List<RotationPlanner.Result> results) {
        if (results.stream().allMatch(result -> result.plan().isEmpty())) {
            return;
        }
        Decisions decisions = state.plan().decisions();
        results.forEach(result -> result.plan().forEach(succession -> decide(succession, state, decisions)));
        WorkingPlan proposed = new FirstPlan(state.model, decisions, true).plan();
        for (int i = 0; i < Tuning.MENDING_TRIES / 2 && proposed.totals().faults() > 0 && !state.clock.overdue(); i++) {
            proposed = state.localSearch.mend(proposed, Tuning.MENDING_SWEEPS << i);
        }
        WorkingPlan best = state.plan();
        for (Cluster cluster : open) {
            WorkingPlan changed = best.with(proposed.decisions(), cluster.runIds());
            best = changed.score().compare(best.score(), Goal.COST) < 0 ? changed : best;
        }
        state.adoptIfBetter(proposed.score().compare(best.score(), Goal.COST) < 0 ? proposed : best);
    }

    private static void decide(NextRun succession, SearchState state, Decisions decisions) {
        Run run = succession.run();
        int days = state.network.period().days();
        StayChoice stay = StayChoice.of(
                succession.depot() == NextRun.NO_DEPOT ? StayChoice.NO_DEPOT : succession.depot(),
                succession.type().id());
        StayChoice onItsNight = IntStream.range(0, stay.inspects() ? days : 0)
                .mapToObj(stay::onNight)
                .filter(choice -> Math.floorMod(
                                run.day()
                                        + state.model
                                                .router()
                                                .route(run, succession.next(), choice)
                                                .inspectionDelay(),
                                days)
                        == succession.night())
                .findFirst()
                .orElse(stay);
        decisions.connect(run.id(), succession.next().id(), onItsNight);
        decisions.allow(run.id(), run.coupled() ? succession.type().bit() : run.types());
    }
}
