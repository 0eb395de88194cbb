package org.jiaolu.calendar.plan;

import java.util.BitSet;
import org.jiaolu.calendar.work.StayInDepot;
import org.jiaolu.text.Times;

/** Something settled for a unit, and the day under which it is listed. */
sealed interface Booking {

    int day();

    record Work(Task task, int day) implements Booking {}

    record Level1(DepotBookings depot, int night, int day) implements Booking {}

    /**
     * @param after the node in whose stay it lies
     * @param takesLevel1Room whether it ends a run in a stay that holds no level 1 of its own
     * @param packages the positions among the unit's packages of those that are done; never changed
     */
    record Level2(PathNode after, DepotBookings depot, StayInDepot.Slot slot, boolean takesLevel1Room, BitSet packages)
            implements Booking {

        @Override
        public int day() {
            return slot.day();
        }

        int night() {
            return slot.night();
        }

        /** The nights in which it takes room: as many as it lasts days. */
        int nights() {
            return Math.max(1, Times.daysUp(slot.end() - slot.start()));
        }
    }
}
