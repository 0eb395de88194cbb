package org.jiaolu.solve.optimise;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.anneal.ParallelAnnealing;
import org.jiaolu.solve.optimise.anneal.ParallelAnnealing.Job;
import org.jiaolu.solve.optimise.anneal.Pass;
import org.jiaolu.solve.optimise.anneal.RegionCutter;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** Decides where each round of annealing works and for how long, by what each {@link Part} has gained so far. */
final class LocalSearch {
    private final List<Part> parts;
    private final Prices prices;
    private final RegionCutter regions;
    private final ParallelAnnealing annealing;
    private final SearchClock clock;
    private final SplittableRandom random;
    private final Map<Goal, Integer> rounds = new EnumMap<>(Goal.class);

    LocalSearch(
            WorkingPlan first,
            List<MinCostCirculation> circulations,
            ProvedBounds bounds,
            Search search,
            SearchClock clock,
            Workers workers) {
        this.clock = clock;
        IndexedScenario network = first.network();
        prices = new Prices(network, circulations);
        random = new SplittableRandom(search.seed());
        regions = new RegionCutter(network);
        annealing = new ParallelAnnealing(workers, random.split());
        List<List<Cluster>> groups = network.runCount() <= Tuning.JOINT_RUNS
                ? List.of(network.clusters())
                : network.clusters().stream().map(List::of).toList();
        double patience = patience(network.runCount(), search.timeLimit());
        parts = groups.stream()
                .map(group -> new Part(group, first, bounds, regions, patience))
                .toList();
    }

    /** The effort as a multiple of the usual. A small input gets about as much in all as a larger one that is still quick. */
    private static double patience(int runs, @Nullable Duration limit) {
        double usual = usualSeconds(runs);
        double least = runs > Tuning.FEW_RUNS ? Math.max(1, (double) Tuning.SOME_RUNS / runs) : 1;
        return limit == null ? least : Math.max(least, Math.min(Tuning.MOST_PATIENCE, limit.toMillis() / 1e3 / usual));
    }

    static double usualSeconds(int runs) {
        return Math.min(Tuning.MOST_USUAL_SECONDS, 1 + Tuning.USUAL_SECONDS_A_RUN * runs);
    }

    boolean mayGain(WorkingPlan plan, Goal goal) {
        return parts.stream().anyMatch(part -> part.mayGain(plan, goal));
    }

    /** From 0 to 1: the mean over the runs and the goals. */
    double progress(WorkingPlan plan) {
        return parts.stream()
                        .mapToDouble(part -> part.runs().length * part.progress(plan))
                        .sum()
                / plan.runCount();
    }

    /** A plan found by other means has had no work on the goals after this one. */
    void reopenAfter(Goal goal) {
        parts.forEach(part -> part.reopenAfter(goal));
    }

    /** Spares a cluster the passes for cost, unless it is searched together with others. */
    void giveUpCost(Cluster cluster) {
        parts.stream()
                .filter(part -> Arrays.equals(part.runs(), cluster.runIds()))
                .forEach(part -> part.effort(Goal.COST).giveUp());
    }

    /** One pass for every part that may still gain. */
    WorkingPlan round(WorkingPlan before, Pass pass, double deadline) {
        Goal goal = pass.goal();
        List<Part> active =
                parts.stream().filter(part -> part.mayGain(before, goal)).toList();
        rounds.merge(goal, 1, Integer::sum);
        boolean jointly = goal != Goal.FAULTS_AT_LEAST_COST
                && goal != Goal.BALANCE
                && rounds.getOrDefault(goal, 0) % Tuning.ROUNDS_BETWEEN_JOINT == 0;
        WorkingPlan after = annealing.round(before, pass, jobs(before, active, goal, jointly), clock.until(deadline));
        boolean evener = goal == Goal.BALANCE && after.score().clearlyEvenerThan(before.score());
        for (Part part : active) {
            boolean gained = part.score(after).compare(part.score(before), goal) < 0;
            part.effort(goal).after(evener || gained);
            if (gained && goal != Goal.FAULTS_AT_LEAST_COST) {
                part.reopenAfter(goal);
            }
        }
        return after;
    }

    /** One pass of mending for every part that breaks a rule. */
    WorkingPlan mend(WorkingPlan plan, int sweeps) {
        List<Job> jobs = new ArrayList<>();
        for (Part part : parts) {
            if (part.score(plan).faults() > 0) {
                cut(plan, part.runs(), plan::faulty).forEach(region -> jobs.add(new Job(region, sweeps, 1)));
            }
        }
        return annealing.round(plan, Pass.MEND, jobs, clock::overdue);
    }

    /** With {@code jointly}, a part is searched together with one that holds room which it could use. */
    private List<Job> jobs(WorkingPlan plan, List<Part> active, Goal goal, boolean jointly) {
        IntPredicate needsWork =
                switch (goal) {
                    case FAULTS_AT_LEAST_COST -> plan::faulty;
                    case COST -> run -> plan.faulty(run) || prices.overpays(plan, run);
                    case REGULARITY -> plan::irregular;
                    case TIGHT_TURNS -> run -> plan.transfer(run).tightSeconds() > 0;
                    case INSPECTIONS, BALANCE -> run -> true;
                };
        List<Job> jobs = new ArrayList<>();
        Set<Part> taken = new HashSet<>();
        Competitors competitors = jointly && parts.size() > 1 ? new Competitors(plan, parts) : null;
        for (Part part : active) {
            if (taken.contains(part)) {
                continue;
            }
            taken.add(part);
            IntStream runs = Arrays.stream(part.runs());
            List<Part> others = competitors == null
                    ? List.of()
                    : competitors.of(part).stream()
                            .filter(other -> !taken.contains(other))
                            .toList();
            if (!others.isEmpty()) {
                Part other = others.get(random.nextInt(others.size()));
                taken.add(other);
                runs = IntStream.concat(runs, Arrays.stream(other.runs()));
            }
            Effort effort = part.effort(goal);
            cut(plan, runs.toArray(), needsWork)
                    .forEach(region -> jobs.add(new Job(region, effort.sweeps(), effort.tries())));
        }
        return jobs;
    }

    private List<int[]> cut(WorkingPlan plan, int[] runs, IntPredicate needsWork) {
        List<int[]> cut = regions.cut(plan, runs, needsWork, random);
        return cut.isEmpty() ? regions.cut(plan, runs, run -> true, random) : cut;
    }
}
