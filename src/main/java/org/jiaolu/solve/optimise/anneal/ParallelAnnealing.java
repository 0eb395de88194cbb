package org.jiaolu.solve.optimise.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jiaolu.solve.optimise.state.Decisions;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.Range;
import org.jiaolu.solve.optimise.state.SearchScore;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Runs passes over several regions at once, and takes into the plan each result that makes it no worse. */
public final class ParallelAnnealing {
    /**
     * A region to anneal.
     *
     * @param sweeps how many moves to try for each of its runs
     * @param tries how many passes to make over it, each from the same plan
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Job(int[] runs, int sweeps, int tries) {
        long moves() {
            return (long) sweeps * Math.max(Tuning.FEW_RUNS, runs.length);
        }
    }

    private record Attempt(Job job, SplittableRandom random, boolean ownRange) {}

    private record Result(Job job, Decisions decisions) {}

    private final Workers workers;
    private final SplittableRandom random;

    public ParallelAnnealing(Workers workers, SplittableRandom random) {
        this.workers = workers;
        this.random = random;
    }

    /** The jobs' regions must not overlap. A job that has no other beside it gets twice its tries. */
    public WorkingPlan round(WorkingPlan plan, Pass pass, List<Job> jobs, BooleanSupplier stop) {
        List<Attempt> attempts = new ArrayList<>();
        for (Job job : jobs) {
            for (int i = 0; i < job.tries() * (jobs.size() == 1 ? 2 : 1); i++) {
                attempts.add(new Attempt(job, random.split(), random.nextBoolean()));
            }
        }
        attempts.sort(Comparator.comparingLong(attempt -> -attempt.job().moves()));
        List<Result> results = workers.each(attempts, attempt -> anneal(plan, pass, attempt, stop));
        // A pass that gains nothing must not undo the work on the later goals.
        boolean beforeInspections = pass.goal() != Goal.FAULTS_AT_LEAST_COST && pass.goal() != Goal.BALANCE;
        return merged(plan, results, beforeInspections ? Goal.INSPECTIONS : pass.goal());
    }

    /** One region's narrower spread, or the room that it frees, can make another's result count, so it goes round again. */
    private static WorkingPlan merged(WorkingPlan plan, List<Result> results, Goal goal) {
        WorkingPlan merged = plan;
        SearchScore score = plan.score();
        List<Result> refused = new ArrayList<>();
        for (Result result : results) {
            WorkingPlan tried = merged.with(result.decisions(), result.job().runs());
            SearchScore reached = tried.score();
            if (reached.compare(score, goal) <= 0) {
                merged = tried;
                score = reached;
            } else {
                refused.add(result);
            }
        }
        return refused.size() == results.size() ? merged : merged(merged, refused, goal);
    }

    private static Result anneal(WorkingPlan plan, Pass pass, Attempt attempt, BooleanSupplier stop) {
        Job job = attempt.job();
        if (stop.getAsBoolean()) {
            return new Result(job, plan.decisions());
        }
        Annealer annealer = new Annealer(plan, job.runs(), outside(plan, attempt), pass, attempt.random());
        return new Result(job, annealer.run(job.moves(), stop));
    }

    /**
     * The range that the other regions already span. Half the passes ignore it and narrow their own, or else the
     * spread would fall by only one region a round.
     */
    private static Range outside(WorkingPlan plan, Attempt attempt) {
        if (attempt.job().runs().length == plan.runCount()) {
            return Range.EMPTY;
        }
        if (attempt.ownRange()) {
            return Range.EMPTY.with(plan.totals().mean());
        }
        BitSet inside = new BitSet();
        Arrays.stream(attempt.job().runs()).forEach(inside::set);
        Range range = Range.EMPTY;
        for (int run = inside.nextClearBit(0); run < plan.runCount(); run = inside.nextClearBit(run + 1)) {
            range = range.with(plan.rotation(run).daily());
        }
        return range;
    }
}
