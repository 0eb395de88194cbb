package org.jiaolu.solve.columns;

import java.util.Arrays;
import java.util.Objects;

/**
 * One rotation from depot to depot: a column of the program. Its times count from the start of the period in which its
 * first trip leaves.
 *
 * @param type the position of its type among the cluster's
 * @param leaves when the unit leaves its depot
 * @param trips in working order; none where it only takes a unit empty to another depot
 * @param ready when its inspection is over
 * @param night the night of the period in which that takes up room; {@link #NO_NIGHT} where this is left out
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and compared by content.
record Itinerary(int type, int fromDepot, int leaves, int[] trips, int toDepot, int ready, int night, double emptyKm) {
    static final int NO_NIGHT = -1;

    /** Whether it works this trip on more than one day. */
    boolean repeats(int position) {
        for (int earlier = 0; earlier < position; earlier++) {
            if (trips[earlier] == trips[position]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Itinerary that
                && type == that.type
                && fromDepot == that.fromDepot
                && leaves == that.leaves
                && toDepot == that.toDepot
                && ready == that.ready
                && night == that.night
                && emptyKm == that.emptyKm
                && Arrays.equals(trips, that.trips);
    }

    @Override
    public int hashCode() {
        return Objects.hash(type, fromDepot, leaves, toDepot, ready, Arrays.hashCode(trips));
    }
}
