package org.jiaolu.solve.optimise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.anneal.RegionCutter;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.Occupancy;
import org.jiaolu.solve.optimise.state.RunningTotals;
import org.jiaolu.solve.optimise.state.SearchScore;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Budget;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Clusters that are searched as one, with the effort that each goal has had. */
final class Part {
    /** The bound rounds each transfer's cost down, so a plan at the bound may seem to cost this much more. */
    private static final double ROUNDED_COST = 1e-4;

    private final int[] runs;
    private final BitSet stations = new BitSet();
    private final List<Cluster> clusters;
    private final ProvedBounds bounds;
    private final int mostKept;
    private final int leastConnections;
    private final Map<Goal, Effort> efforts = new EnumMap<>(Goal.class);

    /** The {@code first} plan keeps as many connections as any at the bound's cost can. */
    Part(List<Cluster> clusters, WorkingPlan first, ProvedBounds bounds, RegionCutter regions, double patience) {
        this.clusters = clusters;
        this.bounds = bounds;
        List<Run> members =
                clusters.stream().flatMap(cluster -> cluster.runs().stream()).toList();
        runs = members.stream().mapToInt(Run::id).toArray();
        members.forEach(run -> stations.set(run.to()));
        mostKept = first.totalsOf(runs).kept();
        leastConnections =
                (int) members.stream().mapToInt(Run::trainId).distinct().count();
        boolean small = first.network().period().perDay(runs.length) <= Tuning.SOME_RUNS;
        for (Goal goal : Goal.values()) {
            Budget.BySize budgets = budgets(goal);
            Budget budget = small
                    ? budgets.small()
                    : regions.isSeveralRegions(runs.length) ? budgets.large() : budgets.medium();
            efforts.put(goal, new Effort(budget, patience));
        }
    }

    private static Budget.BySize budgets(Goal goal) {
        return switch (goal) {
            case FAULTS_AT_LEAST_COST -> Tuning.SETTLING;
            case COST -> Tuning.COST;
            case REGULARITY, TIGHT_TURNS, INSPECTIONS -> Tuning.AFTER_COST;
            case BALANCE -> Tuning.BALANCE;
        };
    }

    int[] runs() {
        return runs;
    }

    boolean reaches(int station) {
        return stations.get(station);
    }

    Effort effort(Goal goal) {
        return Objects.requireNonNull(efforts.get(goal));
    }

    void reopenAfter(Goal goal) {
        efforts.forEach((other, effort) -> {
            if (other.comesAfter(goal)) {
                effort.reopen();
            }
        });
    }

    boolean mayGain(WorkingPlan plan, Goal goal) {
        return !effort(goal).spent() && !reached(goal, score(plan));
    }

    /** From 0 to 1. */
    double progress(WorkingPlan plan) {
        SearchScore score = score(plan);
        return Arrays.stream(Goal.values())
                .filter(goal -> goal != Goal.REGULARITY || score.distinctConnections() > 0)
                .filter(goal -> goal != Goal.TIGHT_TURNS || score.tightSeconds() > 0)
                .mapToDouble(goal -> reached(goal, score) ? 1 : effort(goal).progress())
                .average()
                .orElseThrow();
    }

    /** Its own score apart from balance, with the faults of every capacity that it helps to overfill. */
    SearchScore score(WorkingPlan plan) {
        RunningTotals own = plan.totalsOf(runs);
        Occupancy whole = plan.totals().occupancy();
        int overfull = 0;
        int overflow = 0;
        for (int slot = 0; slot < plan.model().capacities().slots() && whole.overflow() > 0; slot++) {
            if (own.occupancy().used(slot) > 0 && whole.spare(slot) < 0) {
                overfull++;
                overflow -= whole.spare(slot);
            }
        }
        return new SearchScore(
                own.faults() - own.occupancy().overfull() + overfull,
                overflow,
                own.cost(),
                own.surcharge(),
                own.kept(),
                own.distinctConnections(),
                own.tightSeconds(),
                own.inspections(),
                0,
                0);
    }

    /** Whether the bounds leave nothing to gain towards this goal. */
    private boolean reached(Goal goal, SearchScore score) {
        Bounds proved = bounds.of(clusters);
        return switch (goal) {
            case FAULTS_AT_LEAST_COST -> score.faults() == 0;
            case COST ->
                score.faults() == 0 && score.cost() <= proved.cost() + ROUNDED_COST && score.kept() >= mostKept;
            case REGULARITY -> score.distinctConnections() <= leastConnections;
            case TIGHT_TURNS -> score.tightSeconds() == 0;
            case INSPECTIONS -> score.inspections() <= proved.inspections();
            case BALANCE -> false;
        };
    }
}
