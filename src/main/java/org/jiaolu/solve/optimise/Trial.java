package org.jiaolu.solve.optimise;

/**
 * One change to a draft, tried in three steps of rising cost so that most bad changes are dropped early: state it,
 * {@link #route()} its transfers, {@link #walk()} its rotations. Then {@link #commit()} or {@link #undo()} it. The work
 * is proportional to the length of the rotations touched.
 */
final class Trial {
    static final int MOST_CHANGES = 64;

    private final Draft draft;
    private final Ledger ledger;

    private final int[] changed = new int[2 * MOST_CHANGES];
    private final int[] oldNext = new int[changed.length];
    private final Way[] oldWays = new Way[changed.length];
    private final long[] oldAllowed = new long[changed.length];
    private final Transfer[] oldTransfers = new Transfer[changed.length];
    private int changes;
    private int routed;

    private final Round[] oldRounds = new Round[2 * changed.length];
    private final Round[] newRounds = new Round[3 * changed.length];
    private int oldCount;
    private int newCount;
    private boolean walked;

    Trial(Draft draft) {
        this.draft = draft;
        ledger = draft.ledger;
    }

    /** Over a whole trial, the runs given as {@code next} must be the old ones in some order. */
    void connect(int run, int next, Way way) {
        note(run);
        draft.next[run] = next;
        draft.ways[run] = way;
    }

    void allow(int run, long types) {
        note(run);
        draft.allowed[run] = types;
    }

    int changes() {
        return changes;
    }

    int changed(int index) {
        return changed[index];
    }

    boolean touches(int run) {
        for (int i = 0; i < changes; i++) {
            if (changed[i] == run) {
                return true;
            }
        }
        return false;
    }

    private void note(int run) {
        if (!touches(run)) {
            changed[changes] = run;
            oldNext[changes] = draft.next[run];
            oldWays[changes] = draft.ways[run];
            oldAllowed[changes] = draft.allowed[run];
            oldTransfers[changes++] = draft.transfers[run];
        }
    }

    /** Enters the new transfers in the ledger, and returns the severity of the rotations that will be replaced. */
    double route() {
        for (int i = changes - 1; i >= 0; i--) {
            int twin = draft.network.run(changed[i]).twin();
            if (twin >= 0 && !touches(twin) && !sameEffect(draft.transferAfter(twin), draft.transfers[twin])) {
                note(twin);
            }
        }
        double severity = 0;
        for (; routed < changes; routed++) {
            int run = changed[routed];
            Transfer transfer = draft.transferAfter(run);
            ledger.enter(draft.network.run(run), oldTransfers[routed], -1);
            ledger.enter(draft.network.run(run), transfer, 1);
            draft.transfers[run] = transfer;
            draft.previous[draft.next[run]] = run;
            severity += replace(draft.roundOf[run]) + replace(draft.roundOf[oldNext[routed]]);
        }
        return severity;
    }

    private static boolean sameEffect(Transfer a, Transfer b) {
        return a.days() == b.days() && a.faults() == b.faults();
    }

    private double replace(Round round) {
        if (replaces(round)) {
            return 0;
        }
        oldRounds[oldCount++] = round;
        return round.severity();
    }

    boolean replaces(Round round) {
        for (int i = 0; i < oldCount; i++) {
            if (oldRounds[i].first() == round.first()) {
                return true;
            }
        }
        return false;
    }

    /** Enters the new rotations in the ledger. False if some runs are left in a circuit that no rotation ends in. */
    boolean walk() {
        int unplaced = 0;
        for (int i = 0; i < oldCount; i++) {
            unplaced += oldRounds[i].runs() - open(draft.transfers[draft.previous[oldRounds[i].first()]]);
        }
        for (int i = 0; i < changes; i++) {
            unplaced -= open(draft.transfers[changed[i]]);
        }
        if (unplaced != 0) {
            return false;
        }
        enterRounds(1);
        walked = true;
        return true;
    }

    private int open(Transfer opening) {
        if (!opening.endsRotation()) {
            return 0;
        }
        for (int i = 0; i < newCount; i++) {
            if (newRounds[i].first() == opening.next().id()) {
                return 0;
            }
        }
        Round round = draft.walker.walk(opening, draft.transfers, draft.allowed);
        newRounds[newCount++] = round;
        return round.runs();
    }

    private void enterRounds(int sign) {
        for (int i = 0; i < oldCount; i++) {
            ledger.enter(oldRounds[i], -sign);
        }
        for (int i = 0; i < newCount; i++) {
            ledger.enter(newRounds[i], sign);
        }
    }

    /** What becomes of {@code before}, the range of {@code outside} and of the rotations that start among {@code runs}. */
    Range rangeAfter(Range before, Range outside, int[] runs) {
        boolean narrows = false;
        for (int i = 0; i < oldCount; i++) {
            narrows |= before.endsAt(oldRounds[i].daily()) && !outside.endsAt(oldRounds[i].daily());
        }
        Range range = before;
        if (narrows) {
            range = outside;
            for (int run : runs) {
                Round round = draft.roundOf[run];
                if (round.first() == run && !replaces(round)) {
                    range = range.with(round.daily());
                }
            }
        }
        for (int i = 0; i < newCount; i++) {
            range = range.with(newRounds[i].daily());
        }
        return range;
    }

    void commit() {
        for (int i = 0; i < newCount; i++) {
            draft.install(newRounds[i]);
        }
        clear();
    }

    void undo() {
        if (walked) {
            enterRounds(-1);
        }
        for (int i = 0; i < changes; i++) {
            int run = changed[i];
            if (i < routed) {
                ledger.enter(draft.network.run(run), draft.transfers[run], -1);
                ledger.enter(draft.network.run(run), oldTransfers[i], 1);
                draft.transfers[run] = oldTransfers[i];
                draft.previous[oldNext[i]] = run;
            }
            draft.next[run] = oldNext[i];
            draft.ways[run] = oldWays[i];
            draft.allowed[run] = oldAllowed[i];
        }
        clear();
    }

    private void clear() {
        changes = 0;
        routed = 0;
        oldCount = 0;
        newCount = 0;
        walked = false;
    }
}
