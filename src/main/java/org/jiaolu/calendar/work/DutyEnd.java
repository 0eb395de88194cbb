package org.jiaolu.calendar.work;

import org.jiaolu.model.Depot;
import org.jspecify.annotations.Nullable;

/**
 * What follows a leg or a duty. Days count from its own.
 *
 * @param depot where the unit has its level 1; null for none
 * @param delay how much later than it could be that inspection is listed; see {@link StayInDepot#workFrom}
 * @param night the night in which it takes room
 * @param stabledIn where the unit stands without an inspection, to be off a station's few tracks
 */
public record DutyEnd(
        boolean endsRotation,
        @Nullable Depot depot,
        int delay,
        int night,
        @Nullable Depot stabledIn) {

    static final DutyEnd GOES_ON = new DutyEnd(false, null, 0, 0);

    DutyEnd(boolean endsRotation, @Nullable Depot depot, int delay, int night) {
        this(endsRotation, depot, delay, night, null);
    }

    static DutyEnd stabled(Depot depot) {
        return new DutyEnd(false, null, 0, 0, depot);
    }

    /** The depot that the unit goes to, with or without an inspection. */
    @Nullable
    Depot boundFor() {
        return depot != null ? depot : stabledIn;
    }

    /** A level 1 in this slot of the stay. */
    static DutyEnd inspected(Depot depot, StayInDepot stay, StayInDepot.Slot slot, boolean earliest) {
        return new DutyEnd(true, depot, earliest ? 0 : slot.day() - stay.firstDay(), slot.night() - stay.firstDay());
    }
}
