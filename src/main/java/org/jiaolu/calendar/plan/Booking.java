package org.jiaolu.calendar.plan;

/** Something settled for a unit, and the day under which it is listed. */
sealed interface Booking {

    int day();

    record Work(Task task, int day) implements Booking {}

    record Level1(DepotBookings depot, int night, int day) implements Booking {}

    /**
     * @param after the node in whose stay it lies
     * @param takesLevel1Room whether it ends a run in a stay that holds no level 1 of its own
     */
    record Level2(PathNode after, DepotBookings depot, int night, int day, boolean takesLevel1Room)
            implements Booking {}
}
