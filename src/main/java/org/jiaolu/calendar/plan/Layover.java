package org.jiaolu.calendar.plan;

import org.jspecify.annotations.Nullable;

/**
 * The time between a node and the unit's next task, and the inspections that it holds or could hold.
 *
 * @param next null where the unit stands from here on
 * @param possible false where the unit cannot get to the next task at all
 * @param broken above zero where it breaks a rule, and larger the more it does
 * @param cost of the change of duty, if it is one
 * @param depot the depot within reach, if there is one
 * @param firstDay the first date under which an inspection can be listed
 * @param level1Night {@link #NO_NIGHT} where it holds no level 1
 * @param firstLevel2Night level 2 fits in this night and in each later one up to the last; in none if that is earlier
 */
record Layover(
        @Nullable PathNode next,
        boolean possible,
        double broken,
        double cost,
        @Nullable DepotBookings depot,
        int firstDay,
        int level1Night,

        int firstLevel2Night,
        int lastLevel2Night) {

    static final int NO_NIGHT = Integer.MIN_VALUE;
    static final Layover FOR_GOOD = outsideDepots(null, 0, 0);

    private static final double OUT_OF_REACH = 20;

    static Layover outsideDepots(@Nullable PathNode next, double broken, double cost) {
        return new Layover(next, true, broken, cost, null, 0, NO_NIGHT, 0, -1);
    }

    static Layover impossible(PathNode next) {
        return new Layover(next, false, OUT_OF_REACH, 0, null, 0, NO_NIGHT, 0, -1);
    }

    boolean holdsLevel1() {
        return level1Night != NO_NIGHT;
    }

    boolean fitsLevel2() {
        return firstLevel2Night <= lastLevel2Night;
    }

    /** The date under which an inspection of this night is listed. */
    int dayOf(int night) {
        return Math.max(firstDay, next == null ? night : Math.min(night, next.day));
    }

    Layover dearerBy(double more) {
        return new Layover(
                next, possible, broken, cost + more, depot, firstDay, level1Night, firstLevel2Night, lastLevel2Night);
    }
}
