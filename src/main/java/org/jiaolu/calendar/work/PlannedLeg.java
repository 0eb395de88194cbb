package org.jiaolu.calendar.work;

import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/** One unit's part in a leg, on whichever date. If it is the roster's, it knows what the roster has around it. */
final class PlannedLeg {

    final Leg leg;

    /** The units that run together on it. */
    final int units;

    final double km;

    /** A rotation that itself passes a limit is the roster's fault, which no choice of unit mends. */
    final Limits limits;

    /** Null where the roster does not have it. */
    final @Nullable Duty duty;

    @Nullable
    PlannedLeg next;

    int daysToNext;
    int daysFromPrevious;
    DutyEnd end = DutyEnd.GOES_ON;

    /** What its rotation has used up at its arrival. */
    Level1Usage used;

    /** What its rotation takes from its departure on. */
    Level1Need ahead;

    PlannedLeg(Leg leg, int units, double km, Limits limits, @Nullable Duty duty) {
        this.leg = leg.onDay(1);
        this.units = units;
        this.km = km;
        this.limits = limits;
        this.duty = duty;
        ahead = need();
        used = Level1Usage.NONE.plus(leg.departure(), km, ahead.utilisationSeconds());
    }

    /** What it takes alone. */
    Level1Need need() {
        return new Level1Need(km, leg.arrival() - leg.departure(), leg.departure(), leg.arrival());
    }

    /** An empty run that replanning has put in. */
    boolean isAdded() {
        return duty == null && leg.isEmptyRun();
    }
}
