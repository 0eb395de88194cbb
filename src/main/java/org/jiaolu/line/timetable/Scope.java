package org.jiaolu.line.timetable;

import java.util.BitSet;
import java.util.List;

/**
 * The part of a draft that the integer model may change.
 *
 * @param free the trips whose departures may move
 * @param whole whether nothing at all is ruled out, so that what the solver proves holds for the line
 */
record Scope(BitSet free, boolean whole) {
    /** How far a trip may move, where the scope is not whole. */
    static final int REACH_SECONDS = 240;

    /** The longest wait of a new connection, beyond the least turnback, where the scope is not whole. */
    static final int WAIT_SECONDS = 900;

    static Scope whole(Problem problem) {
        return new Scope(part(problem.trips).free, true);
    }

    static Scope part(List<UntimedTrip> trips) {
        BitSet free = new BitSet();
        trips.forEach(trip -> free.set(trip.index()));
        return new Scope(free, false);
    }

    boolean frees(UntimedTrip trip) {
        return free.get(trip.index());
    }
}
