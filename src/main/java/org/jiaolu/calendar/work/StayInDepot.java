package org.jiaolu.calendar.work;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The time that a unit could spend in a depot. Moments count from 00:00 of the first date.
 *
 * @param firstDay the first date under which an inspection can be listed
 * @param afterDuty whether the unit comes from a duty of that date
 * @param nextDay the date of its next duty; {@link #FAR} like {@code leaves} where it has none
 */
public record StayInDepot(int firstDay, boolean afterDuty, int enters, int leaves, int nextDay) {

    /** Later than any date planned, yet safe to add to. */
    public static final int FAR = Integer.MAX_VALUE / 2;

    /** An inspection within the stay, and the date under which it is listed. */
    public record Slot(int day, int night, int start, int end) {}

    /** When work that is listed under this date can begin, if the window is open then. */
    public int workFrom(int day, Nights nights) {
        return afterDuty && day == firstDay ? enters : Math.max(enters, nights.firstMoment(day, day == nextDay));
    }

    /** The date under which an inspection of this night is listed. */
    public int dayOf(int night) {
        return Math.max(firstDay, Math.min(night, nextDay));
    }

    /** Null where the work does not fit under this date, or belongs under another. */
    public @Nullable Slot slot(int day, int notBefore, int seconds, Nights nights) {
        int from = Math.max(notBefore, workFrom(day, nights));
        long end = nights.end(from, seconds);
        if (end > leaves) {
            return null;
        }
        int night = nights.of(day, from, seconds);
        return dayOf(night) == day ? new Slot(day, night, (int) end - seconds, (int) end) : null;
    }

    /** The earliest slot in a night that is free, up to the last day given; null if there is none. */
    @Nullable
    Slot firstSlot(int lastDay, int seconds, Nights nights, IntPredicate free) {
        for (int day = firstDay; day <= Math.min(nextDay, lastDay) && leaves - enters >= seconds; day++) {
            Slot slot = slot(day, enters, seconds, nights);
            if (slot != null && free.test(slot.night())) {
                return slot;
            }
        }
        return null;
    }
}
