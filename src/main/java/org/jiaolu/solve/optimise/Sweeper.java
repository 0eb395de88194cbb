package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Runs passes over several regions at once, and takes into the draft each result that makes it no worse. */
final class Sweeper {
    /** A round has at least this many passes; with fewer regions, each is tried several times. */
    private static final int LEAST_PASSES = 2;

    /** Tiny regions need more than a few moves a run to meet their rare moves at all. */
    private static final int LEAST_RUNS = 24;

    /** A region, and how many moves to try for each of its runs. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Job(int[] runs, int sweeps) {
        long moves() {
            return (long) sweeps * Math.max(LEAST_RUNS, runs.length);
        }
    }

    private record Attempt(Job job, SplittableRandom random, boolean ownRange) {}

    private record Result(Job job, Choices choices) {}

    private final Crew crew;
    private final SplittableRandom random;

    Sweeper(Crew crew, SplittableRandom random) {
        this.crew = crew;
        this.random = random;
    }

    /** The jobs' regions must not overlap. */
    Draft round(Draft draft, Pass pass, List<Job> jobs, BooleanSupplier stop) {
        List<Attempt> attempts = new ArrayList<>();
        while (!jobs.isEmpty() && attempts.size() < LEAST_PASSES) {
            jobs.forEach(job -> attempts.add(new Attempt(job, random.split(), random.nextBoolean())));
        }
        attempts.sort(Comparator.comparingLong(attempt -> -attempt.job().moves()));
        List<Result> results = new ArrayList<>(crew.each(attempts, attempt -> anneal(draft, pass, attempt, stop)));
        Draft merged = draft;
        Standing standing = draft.standing();
        // A pass that gains no cost must not undo the work on inspections.
        Goal goal = pass.goal() == Goal.COST ? Goal.INSPECTIONS : pass.goal();
        // One region's narrower spread, or the room that it frees, can make another's result count.
        for (int waiting = Integer.MAX_VALUE; results.size() < waiting; ) {
            waiting = results.size();
            for (Iterator<Result> each = results.iterator(); each.hasNext(); ) {
                Result result = each.next();
                Draft tried = new Draft(
                        draft.maker,
                        merged.choices().with(result.choices(), result.job().runs()));
                Standing reached = tried.standing();
                if (reached.compare(standing, goal) <= 0) {
                    merged = tried;
                    standing = reached;
                    each.remove();
                }
            }
        }
        return merged;
    }

    private static Result anneal(Draft draft, Pass pass, Attempt attempt, BooleanSupplier stop) {
        Job job = attempt.job();
        if (stop.getAsBoolean()) {
            return new Result(job, draft.choices());
        }
        double worthKm = draft.network.scenario().rules().unitWorthKm();
        Schedule schedule = new Schedule(pass, worthKm, draft.ledger, job.runs().length, attempt.random());
        Draft copy = new Draft(draft.maker, draft.choices());
        Annealer annealer = new Annealer(copy, job.runs(), outside(draft, attempt), schedule, attempt.random());
        return new Result(job, annealer.run(job.moves(), stop));
    }

    /**
     * The range that the other regions already span. Half the passes ignore it and narrow their own, or else the
     * spread would fall by only one region a round.
     */
    private static Range outside(Draft draft, Attempt attempt) {
        if (attempt.job().runs().length == draft.next.length) {
            return Range.EMPTY;
        }
        if (attempt.ownRange()) {
            return Range.EMPTY.with(draft.ledger.mean());
        }
        BitSet inside = draft.setOf(attempt.job().runs());
        Range range = Range.EMPTY;
        for (int run = inside.nextClearBit(0); run < draft.next.length; run = inside.nextClearBit(run + 1)) {
            range = range.with(draft.roundOf[run].daily());
        }
        return range;
    }
}
