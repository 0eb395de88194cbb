package org.jiaolu.solve.optimise.anneal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.jiaolu.solve.optimise.move.MoveSelector;
import org.jiaolu.solve.optimise.move.Region;
import org.jiaolu.solve.optimise.state.Decisions;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.Range;
import org.jiaolu.solve.optimise.state.Trial;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** One pass of simulated annealing over a region of its own copy of a working plan. */
final class Annealer {
    private final WorkingPlan plan;
    private final Region region;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final Trial trial;
    private final MoveSelector moves;
    private final Acceptor acceptor;
    private final BestDecisions best;
    private final Range outside;
    private Range range;

    /** The runs where there is something to mend, at which most moves are tried. */
    private int[] focus = {};

    /** {@code outside} is the range of daily figures that this region's rotations cannot narrow. */
    Annealer(WorkingPlan original, int[] runs, Range outside, Pass pass, SplittableRandom random) {
        this.outside = outside;
        this.random = random;
        plan = original.copy();
        schedule = new Schedule(pass, plan, runs, random);
        region = new Region(plan, runs);
        trial = new Trial(plan);
        moves = new MoveSelector(plan, region, trial, random);
        acceptor = new Acceptor(plan, schedule, random);
        range = outside;
        for (int run : runs) {
            range = range.with(plan.rotation(run).daily());
        }
        best = new BestDecisions(plan, schedule.goal(), range);
    }

    /** Tries about this many moves, and returns the best decisions met. A move on several days counts for each. */
    Decisions run(long count, BooleanSupplier stop) {
        int[] open = region.openRuns();
        int stepLength = Math.max(Tuning.LEAST_MOVES_A_STEP, open.length / 2);
        long steps = Math.max(Tuning.LEAST_STEPS, count / stepLength);
        for (long step = 0; step < steps && open.length > 0 && !stop.getAsBoolean(); step++) {
            acceptor.coolTo((double) step / (steps - 1));
            findFocus();
            if (schedule.goal() == Goal.FAULTS_AT_LEAST_COST && step > 0 && isSettled()) {
                break;
            }
            for (int tried = 0; tried < stepLength; tried += moves.daysChanged()) {
                propose(focus.length > 0 && random.nextDouble() < schedule.focus() ? anyOf(focus) : anyOf(open));
                if (trial.changes() > 0) {
                    decide();
                }
            }
        }
        return best.decisions();
    }

    private int anyOf(int[] runs) {
        return runs[random.nextInt(runs.length)];
    }

    private boolean isSettled() {
        return focus.length == 0 && plan.totals().occupancy().overflow() == 0;
    }

    private void findFocus() {
        focus = plan.totals().faults() > 0 ? openRuns(run -> plan.faulty(run) || plan.overfillsDepot(run)) : new int[0];
        if (focus.length == 0 && schedule.goal() == Goal.REGULARITY) {
            focus = openRuns(plan::irregular);
        } else if (focus.length == 0 && schedule.goal() == Goal.TIGHT_TURNS) {
            focus = openRuns(run -> plan.transfer(run).tightSeconds() > 0);
        }
    }

    private int[] openRuns(IntPredicate wanted) {
        int[] found = region.openRuns().clone();
        int count = 0;
        for (int run : region.openRuns()) {
            if (wanted.test(run)) {
                found[count] = run;
                count++;
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void propose(int run) {
        if (acceptor.putsClashesFirst() && focus.length > 0 && plan.faulty(run) && random.nextDouble() < Tuning.OFTEN) {
            moves.proposeSwap(run, anyOf(focus));
        } else {
            moves.propose(run);
        }
    }

    private void decide() {
        acceptor.drawAllowance(moves.daysChanged());
        trial.route();
        if (!acceptor.mayAccept(trial, best.score())) {
            trial.undo();
            return;
        }
        acceptor.noteBalance(range);
        trial.walk();
        boolean balancing = schedule.goal() == Goal.BALANCE && trial.isWhole();
        Range after = balancing ? trial.rangeAfter(range, outside, region.runs()) : range;
        if (trial.isWhole() && acceptor.accepts(after, best.score())) {
            range = after;
            best.consider(trial, range);
            trial.commit();
        } else {
            trial.undo();
        }
    }
}
