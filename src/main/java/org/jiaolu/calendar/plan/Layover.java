package org.jiaolu.calendar.plan;

import org.jiaolu.calendar.work.StayInDepot;
import org.jspecify.annotations.Nullable;

/**
 * The time between a node and the unit's next task, and the inspections that it holds or could hold.
 *
 * @param next null where the unit stands from here on
 * @param possible false where the unit cannot get to the next task at all
 * @param broken above zero where it breaks a rule, and larger the more it does
 * @param cost of the change of duty, if it is one
 * @param tight whether it is sound only if the units of one train go on together
 * @param depot the depot within reach, if there is one
 * @param stay the time that the unit has there
 * @param level1 null where it holds none
 */
record Layover(
        @Nullable PathNode next,
        boolean possible,
        double broken,
        double cost,
        boolean tight,
        @Nullable DepotBookings depot,
        @Nullable StayInDepot stay,
        StayInDepot.@Nullable Slot level1) {

    static final Layover FOR_GOOD = new Layover(null, true, 0, 0, false, null, null, null);

    private static final double OUT_OF_REACH = 20;

    static Layover impossible(PathNode next) {
        return new Layover(next, false, OUT_OF_REACH, 0, false, null, null, null);
    }

    boolean holdsLevel1() {
        return level1 != null;
    }

    Layover dearerBy(double more) {
        return new Layover(next, possible, broken, cost + more, tight, depot, stay, level1);
    }
}
