package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * An inspection as the replay found it: one line of a depot's work list.
 *
 * @param date the date under which the calendar lists it
 * @param night the date whose maintenance window holds it; {@code date} where there is no window
 * @param start seconds from 00:00 of {@code night}
 * @param end on the same clock
 * @param after the duty that the unit worked last; null where it has worked none
 * @param takesLevel1Room whether it counts against {@code level1_per_night}: all do but a level 2 of a unit that has
 *     not run since its last inspection
 */
public record Visit(
        String unit,
        Inspection.Level level,
        String depot,
        LocalDate date,
        LocalDate night,
        int start,
        int end,
        @Nullable Duty after,
        boolean takesLevel1Room,
        double kmSinceLevel1,
        double kmSinceLevel2,
        int daysSinceLevel2,
        Limits limits) {

    public boolean isLevel2() {
        return level == Inspection.Level.LEVEL2;
    }

    /** The part of the level-2 km limit that was used, 1 for all. */
    public double kmShare() {
        return kmSinceLevel2 / limits.level2Km();
    }

    public double daysShare() {
        return daysSinceLevel2 / (double) limits.level2Days();
    }

    /** The part used of whichever level-2 limit was nearer. */
    public double share() {
        return Math.max(kmShare(), daysShare());
    }
}
