package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.work.Level1Need;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A duty with what the search asks of it worked out. Times count from 00:00 of the duty's own date.
 *
 * @param type empty where the roster has no types
 * @param home the depot that its unit must belong to; null where any will do
 * @param endDepot where the dated work inspects its unit afterwards; null within a rotation
 * @param level1Delay by how many days that inspection is put off
 * @param before what the rotation's earlier days have used up
 * @param assumed what a unit is taken to have used up, where that is not known
 * @param rest what the rotation takes from here on
 * @param unitsOut the units of its first leg
 * @param unitsIn the units of its last
 */
record Task(
        Duty duty,
        String type,
        Limits limits,
        int departure,
        int arrival,
        double km,
        StationArea fromArea,
        StationArea toArea,
        @Nullable DepotBookings home,
        @Nullable DepotBookings endDepot,
        int level1Delay,
        boolean endsRotation,
        Level1Usage before,
        Level1Usage assumed,
        Level1Need rest,
        int unitsOut,
        int unitsIn) {

    String from() {
        return duty.from();
    }

    String to() {
        return duty.to();
    }

    /** A usage with this task added. */
    Level1Usage after(Level1Usage usage, int day) {
        return usage.known(assumed, day).plus(day * DAY + departure, km, arrival - departure);
    }

    /** Whether a usage, reached at the end of this task, is allowed. */
    boolean allows(Level1Usage usage, int day) {
        return usage.isWithin(limits, day * DAY + arrival);
    }

    /** Whether a unit with this usage can work the task and the rest of its rotation. */
    boolean leavesEnough(Level1Usage usage, int day) {
        return usage.known(assumed, day).lastsThrough(rest, day, limits);
    }
}
