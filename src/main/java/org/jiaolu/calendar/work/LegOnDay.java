package org.jiaolu.calendar.work;

import static org.jiaolu.text.Times.DAY;

import org.jiaolu.model.Leg;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** A unit's leg on one day of the calendar. Moments count from 00:00 of the first date. */
record LegOnDay(PlannedLeg planned, int day) {

    Leg leg() {
        return planned.leg;
    }

    int departure() {
        return day * DAY + leg().departure();
    }

    int arrival() {
        return day * DAY + leg().arrival();
    }

    /** Null for an empty run. */
    @Nullable
    TrainRun run() {
        Train train = leg().train();
        return train == null ? null : new TrainRun(train, day);
    }

    /** What the roster has its unit work next; null if it is none of the roster's. */
    @Nullable
    LegOnDay nextInRoster() {
        return planned.next == null ? null : new LegOnDay(planned.next, day + planned.daysToNext);
    }

    /** A usage with this leg added, after another that may be of the same segment. */
    Level1Usage addTo(Level1Usage usage, @Nullable LegOnDay before) {
        boolean sameSegment = before != null && usage.hasRun() && before.day == day;
        int since = before != null && sameSegment ? before.arrival() : departure();
        return usage.plus(departure(), planned.km, arrival() - since);
    }
}
