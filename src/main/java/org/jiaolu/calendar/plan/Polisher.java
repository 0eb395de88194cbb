package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Lowers what is thrown away, the unevenness and the changes of duty. It goes through the stays at depots in order of
 * time and makes each one's best exchange, until a sweep finds none.
 */
final class Polisher {

    private static final int MOST_SWEEPS = 5;
    private static final double LEAST_GAIN = 0.01;

    private final Board board;
    private final Mender mender;

    Polisher(Board board, Mender mender) {
        this.board = board;
        this.mender = mender;
    }

    /** @param endDay stays that begin on this day or later are left for later */
    void polish(int endDay) {
        List<PathNode> stops = new ArrayList<>();
        for (UnitPath track : board.tracks) {
            board.path(track).stream().filter(stop -> stop.day < endDay).forEach(stops::add);
        }
        stops.sort(Comparator.comparingInt(stop -> stop.end));
        long triedAt = -1;
        for (int sweep = 0; sweep < MOST_SWEEPS && triedAt < board.exchanges(); sweep++) {
            long before = board.exchanges();
            board.tracks.forEach(track -> board.rebook(track, 0));
            for (PathNode stop : stops) {
                if (isOpen(stop)) {
                    improve(stop, triedAt);
                }
            }
            triedAt = before;
        }
    }

    /** Within a rotation, duties are changed only to mend something, or to take such a change back. */
    private boolean isOpen(PathNode stop) {
        boolean betweenRotations = stop.task != null && stop.task.endsRotation() && board.network.maintained();
        return stop.task == null || betweenRotations || stop.onward.cost() > 0;
    }

    /**
     * A standing unit that has just been given work running into its absence can be of use all the same, if it hands the
     * work on before it goes.
     */
    private boolean lendsUntilAbsence(PathNode one, PathNode other, double goal) {
        UnitPath taker = (one.next() == null ? other : one).owner();
        return (one.next() == null || other.next() == null)
                && taker.isEverAway()
                && Mender.fails(taker)
                && mender.handOn(taker, one.next() == null ? other : one)
                && board.cost() < goal;
    }

    private void improve(PathNode stop, long triedAt) {
        PathNode best = null;
        double bestCost = board.cost() - LEAST_GAIN;
        for (PathNode other : board.partners(stop)) {
            boolean changed = stop.owner().changedAt > triedAt || other.owner().changedAt > triedAt;
            // Each pair is tried once, from the stay that begins later.
            boolean inTurn = other.end <= stop.end || !isOpen(other) || other.yard != stop.yard;
            if (changed && inTurn && (isOpen(other) || stop.onward.cost() > 0) && board.exchange(stop, other, true)) {
                if (board.cost() >= bestCost && lendsUntilAbsence(stop, other, bestCost)) {
                    board.keep();
                    return;
                }
                if (board.cost() < bestCost) {
                    best = other;
                    bestCost = board.cost();
                }
                board.undoTo(0);
            }
        }
        if (best != null) {
            board.exchange(stop, best, true);
            board.keep();
        }
    }
}
