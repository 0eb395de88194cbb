package org.jiaolu.calendar.work;

import org.jspecify.annotations.Nullable;

/** A connection that replanning has chosen for a unit. */
final class ChosenTurn {

    final Arrival from;

    /** Null where the unit stands from here on. */
    final @Nullable Departure to;

    final OnwardWay way;

    /** Whether it is the roster's. */
    final boolean kept;

    /** Its level 1, once it is given one. */
    StayInDepot.@Nullable Slot slot;

    /** Whether the unit stands in the depot of its way although it is not inspected. */
    boolean stabled;

    ChosenTurn(Arrival from, @Nullable Departure to, OnwardWay way) {
        this.from = from;
        this.to = to;
        this.way = way;
        kept = to != null && from.kept == to && from.keptIsSound;
    }

    /** What the roster has after the leg that it comes from. */
    DutyEnd usualEnd() {
        return from.turnsFrom == null || !from.followsDuty() ? DutyEnd.GOES_ON : from.turnsFrom.planned().end;
    }

    /** A rotation that ends out of reach of a depot is the roster's fault, and counts as ended all the same. */
    boolean startsAfresh() {
        return slot != null || (kept && usualEnd().endsRotation() && usualEnd().depot() == null);
    }

    /** Whether it lies between two segments even without an inspection. */
    boolean isBetweenSegments() {
        return to == null
                || from.chain != null
                || to.leg.day() > from.day
                || usualEnd().endsRotation();
    }
}
