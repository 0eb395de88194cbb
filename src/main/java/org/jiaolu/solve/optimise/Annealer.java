package org.jiaolu.solve.optimise;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** One pass of simulated annealing over a region of its own copy of a draft. */
final class Annealer {
    private static final int MOVES_A_STEP = 512;

    private final Draft draft;
    private final Ledger ledger;
    private final Region region;
    private final Schedule schedule;
    private final SplittableRandom random;
    private final Trial trial;
    private final Moves moves;
    private final Goal goal;
    private final Range outside;
    private final int[] troubled;
    private int troubledCount;
    private Range range;

    private final Choices best;
    private Standing bestStanding;
    private final int[] unsaved;
    private final boolean[] isUnsaved;
    private int unsavedCount;

    /** {@code outside} is the range of daily figures that this region's rotations cannot narrow. */
    Annealer(Draft draft, int[] runs, Range outside, Schedule schedule, SplittableRandom random) {
        this.draft = draft;
        this.outside = outside;
        this.schedule = schedule;
        this.random = random;
        ledger = draft.ledger;
        goal = schedule.goal();
        region = new Region(draft, runs);
        trial = new Trial(draft);
        moves = new Moves(draft, region, trial, random);
        troubled = new int[runs.length];
        range = outside;
        Arrays.stream(runs).forEach(run -> range = range.with(draft.roundOf[run].daily()));
        best = draft.choices();
        bestStanding = Standing.of(ledger, range.width());
        unsaved = new int[draft.next.length];
        isUnsaved = new boolean[draft.next.length];
    }

    /** Tries this many moves, and returns the best choices met. Among equals it takes the latest. */
    Choices run(long count, BooleanSupplier stop) {
        int[] open = region.openRuns();
        int stepLength = Math.max(Math.min(MOVES_A_STEP, 8 * open.length), open.length / 2);
        long steps = Math.max(20, count / Math.max(1, stepLength));
        for (long step = 0; step < steps && open.length > 0 && !stop.getAsBoolean(); step++) {
            Weights weights = schedule.at((double) step / (steps - 1));
            findTrouble();
            if (goal == Goal.FAULTS_AT_LEAST_COST && step > 0 && troubledCount == 0 && ledger.overflow() == 0) {
                break;
            }
            for (int i = 0; i < stepLength; i++) {
                boolean focused = troubledCount > 0 && random.nextDouble() < schedule.focus();
                int run = focused ? troubled[random.nextInt(troubledCount)] : open[random.nextInt(open.length)];
                attempt(run, weights);
            }
        }
        return best;
    }

    /** Lists the runs of rotations that break rules, where most moves are then tried. */
    private void findTrouble() {
        troubledCount = 0;
        if (ledger.faults() > ledger.overfull()) {
            for (int run : region.openRuns()) {
                if (draft.faulty(run)) {
                    troubled[troubledCount++] = run;
                }
            }
        }
    }

    private void attempt(int run, Weights weights) {
        if (troubledCount > 0 && weights.clash() > weights.fault() && draft.faulty(run) && random.nextInt(4) == 0) {
            moves.proposeSwap(run, troubled[random.nextInt(troubledCount)]);
        } else {
            moves.propose(run, random.nextInt(8) == 0);
        }
        if (trial.changes() == 0) {
            return;
        }
        int impossible = ledger.impossibleTransfers();
        double ceiling = weights.of(ledger) + random.nextExponential();
        double mendable = (weights.fault() + weights.clash()) * (trial.route() + Math.min(2, ledger.overflow()));
        boolean hopeless = weights.of(ledger) - mendable > ceiling + (goal == Goal.BALANCE ? 2 * weights.fault() : 0);
        // A unit that jumps between stations would save any cost for one fault, which no later swap can take back.
        if (hopeless || (ledger.impossibleTransfers() > impossible && !schedule.roams())) {
            trial.undo();
            return;
        }
        if (goal == Goal.BALANCE) {
            ceiling += weights.ofBalance(ledger, range);
        }
        if (!trial.walk() || (goal != Goal.BALANCE && weights.of(ledger) > ceiling)) {
            trial.undo();
            return;
        }
        if (goal == Goal.BALANCE) {
            Range after = trial.rangeAfter(range, outside, region.runs());
            if (weights.of(ledger) + weights.ofBalance(ledger, after) > ceiling) {
                trial.undo();
                return;
            }
            range = after;
        }
        accept();
    }

    private void accept() {
        for (int i = 0; i < trial.changes(); i++) {
            int run = trial.changed(i);
            if (!isUnsaved[run]) {
                isUnsaved[run] = true;
                unsaved[unsavedCount++] = run;
            }
        }
        trial.commit();
        if (ledger.faults() > bestStanding.faults() && goal != Goal.FAULTS_AT_LEAST_COST) {
            return;
        }
        Standing standing = Standing.of(ledger, range.width());
        if (standing.compare(bestStanding, goal) <= 0) {
            bestStanding = standing;
            while (unsavedCount > 0) {
                int run = unsaved[--unsavedCount];
                isUnsaved[run] = false;
                best.next()[run] = draft.next[run];
                best.ways()[run] = draft.ways[run];
                best.allowed()[run] = draft.allowed[run];
            }
        }
    }
}
