package org.jiaolu.calendar.work;

import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A leg that needs a unit: one in a stretch of dates, or the first of those that follow the stretch. */
final class Departure {

    final LegOnDay leg;

    /** The unit after this leg; null after the stretch. */
    final @Nullable Arrival arrival;

    /** The duties after the stretch that begin with this leg; null within it. */
    final @Nullable Deque<DatedDuty> rest;

    /** Up to the next inspection, as the roster goes. */
    final Level1Need ahead;

    int index;

    /** Its place among the units of its train that this pool has. */
    int position;

    /** Where the roster has its unit come from, if that is there. */
    @Nullable
    Arrival kept;

    /** The most that was found to follow it without an inspection, where that led to a limit. */
    @Nullable
    Level1Need demanding;

    /** Whether it was found to be out of reach of a unit from a depot. */
    boolean remote;

    /** The round of the search in which something was last found out about it. */
    int learntIn;

    /** Within the stretch. */
    Departure(LegOnDay leg) {
        this.leg = leg;
        arrival = new Arrival(leg, null, leg.planned().used.onDay(leg.day()), leg.run());
        rest = null;
        ahead = leg.planned().ahead;
    }

    /** After the stretch. */
    Departure(LegOnDay leg, Deque<DatedDuty> rest) {
        this.leg = leg;
        arrival = null;
        this.rest = rest;
        ahead = leg.planned().ahead;
    }

    /** An empty run of the roster need not be made. */
    boolean isOptional() {
        return arrival != null && leg.leg().isEmptyRun();
    }

    boolean isLocked() {
        return kept != null && kept.locked;
    }
}
