package org.jiaolu.calendar.plan;

import java.util.BitSet;
import java.util.Objects;
import org.jiaolu.calendar.work.Nights;
import org.jiaolu.calendar.work.StayInDepot;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Window;
import org.jspecify.annotations.Nullable;

/** Fits level-2 packages into a unit's stays. */
final class Level2Slots {

    private final Window usual;
    private final Nights usualNights;

    Level2Slots(Scenario scenario) {
        usual = scenario.window();
        usualNights = new Nights(usual);
    }

    /**
     * A visit that does these packages and is listed under this day of the stay. It takes the place of a level 1 that
     * would not come before it.
     *
     * @return null where there is no time for it, or no level-1 place that it could count on
     */
    Booking.@Nullable Level2 visit(UnitPath unit, PathNode node, Layover layover, int day, BitSet packages) {
        StayInDepot stay = Objects.requireNonNull(layover.stay());
        DepotBookings depot = Objects.requireNonNull(layover.depot());
        int work = 0;
        Window window = null;
        boolean differ = false;
        for (int i = packages.nextSetBit(0); i >= 0; i = packages.nextSetBit(i + 1)) {
            Level2Package job = unit.packages.get(i).job;
            Window own = job.windowOr(usual);
            work += job.workSeconds();
            differ |= window != null && !window.equals(own);
            window = window == null || own.anyTime() ? own : window;
        }
        work = Math.max(work, unit.limits.level1WorkSeconds());
        if (window == null || stay.leaves() - stay.enters() < work) {
            return null;
        }
        // Without a window, the hours before a duty belong to the night before.
        if (window.anyTime() ? day == stay.nextDay() && day > stay.firstDay() : differ) {
            return null;
        }
        StayInDepot.Slot level1 = layover.level1();
        boolean afterLevel1 = level1 != null && level1.day() < day;
        int notBefore = level1 != null && afterLevel1 ? level1.end() : stay.enters();
        StayInDepot.Slot slot =
                stay.slot(day, notBefore, work, window.equals(usual) ? usualNights : new Nights(window));
        if (slot == null) {
            return null;
        }
        boolean takesLevel1Room = level1 == null ? node.usage.hasRun() : !afterLevel1 && level1.night() != slot.night();
        // A night may look free while another unit's bookings are released, though the dated work fills it.
        return takesLevel1Room && !depot.hasLevel1ToSpare(slot.night())
                ? null
                : new Booking.Level2(node, depot, slot, takesLevel1Room, packages);
    }

    /** Whether the stay after a node has time for this package alone. */
    boolean fits(Level2Package job, Limits limits, Layover layover) {
        StayInDepot stay = layover.stay();
        DepotBookings depot = layover.depot();
        if (stay == null || depot == null || !depot.doesLevel2()) {
            return false;
        }
        Nights nights = new Nights(job.windowOr(usual));
        int work = Math.max(limits.level1WorkSeconds(), job.workSeconds());
        return nights.end(stay.workFrom(stay.firstDay(), nights), work) <= stay.leaves();
    }
}
