package org.jiaolu.solve.optimise;

/** Cuts long circuits into short ones where that loses nothing, so that a rotation follows itself wherever it can. */
final class ShortCircuits {
    private static final int MOST_ROTATIONS = 6;

    private ShortCircuits() {}

    static Draft of(Draft original) {
        Draft draft = new Draft(original.maker, original.choices());
        Trial trial = new Trial(draft);
        for (int rotations = 1; rotations <= MOST_ROTATIONS; rotations++) {
            for (int run = 0; run < draft.next.length; run++) {
                if (draft.roundOf[run].first() == run) {
                    close(draft, trial, run, rotations);
                }
            }
        }
        return draft.standing().compare(original.standing(), Goal.BALANCE) <= 0 ? draft : original;
    }

    /** Tries to lead the last of some rotations back to the first. */
    private static void close(Draft draft, Trial trial, int first, int rotations) {
        int before = draft.previous[first];
        int last = draft.last(draft.roundOf[first]);
        for (int i = 1; i < rotations && last != before; i++) {
            last = draft.last(draft.roundOf[draft.next[last]]);
        }
        if (last == before || draft.ways[last].depot() != draft.ways[before].depot()) {
            return;
        }
        Standing was = Standing.of(draft.ledger, 0);
        double scatter = draft.ledger.scatter();
        trial.connect(before, draft.next[last], draft.ways[before]);
        trial.connect(last, first, draft.ways[last]);
        trial.route();
        if (trial.walk()
                && Standing.of(draft.ledger, 0).compare(was, Goal.INSPECTIONS) <= 0
                && Math.abs(draft.ledger.scatter() - scatter) < 1e-3) {
            trial.commit();
        } else {
            trial.undo();
        }
    }
}
