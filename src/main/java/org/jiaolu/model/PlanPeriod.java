package org.jiaolu.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.text.Weekdays;
import org.jspecify.annotations.Nullable;

/**
 * The days that a plan covers before it repeats: one, or Monday to Sunday. Its days are numbered from 0.
 *
 * @param start the date of day 0, where the trains were chosen by date. Without one, a train that runs on certain
 *     dates only is an extra train, which is left to the calendar.
 */
public record PlanPeriod(int days, @Nullable LocalDate start) {
    public static final int WEEK_DAYS = 7;

    public static final PlanPeriod DAY = new PlanPeriod(1, null);
    public static final PlanPeriod WEEK = new PlanPeriod(WEEK_DAYS, null);

    public PlanPeriod {
        boolean week = days == WEEK_DAYS && (start == null || start.getDayOfWeek() == DayOfWeek.MONDAY);
        if (days != 1 && !week) {
            throw new IllegalArgumentException("A period is one day, or a week from Monday");
        }
    }

    /** The week where the trains differ in their weekdays, and else the day. */
    public static PlanPeriod of(List<Train> trains) {
        long patterns = trains.stream()
                .map(train -> train.days().weekdays())
                .filter(weekdays -> !weekdays.isEmpty())
                .distinct()
                .count();
        return patterns > 1 ? WEEK : DAY;
    }

    public static PlanPeriod dayOf(LocalDate date) {
        return new PlanPeriod(1, date);
    }

    /** The Monday-to-Sunday week around the date. */
    public static PlanPeriod weekOf(LocalDate date) {
        return new PlanPeriod(WEEK_DAYS, date.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY)));
    }

    public boolean isWeek() {
        return days == WEEK_DAYS;
    }

    public int seconds() {
        return days * Times.DAY;
    }

    public IntStream eachDay() {
        return IntStream.range(0, days);
    }

    /** The day of the period that lies so many days after, or before, day 0. */
    public int wrap(int day) {
        return Math.floorMod(day, days);
    }

    /** The weekday of a day of a weekly period. */
    public static DayOfWeek weekday(int day) {
        return DayOfWeek.MONDAY.plus(day);
    }

    /** {@code Mon} for day 0 of a weekly period. Any other number wraps round. */
    public static Text dayName(int day) {
        return Weekdays.name(weekday(day));
    }

    /** The day of the period whose work is done on a date. */
    public int dayFor(LocalDate date) {
        return wrap(date.getDayOfWeek().ordinal());
    }

    /** The mean for one day of a total over the period. */
    public double perDay(double total) {
        return total / days;
    }

    /** A name with its day of the period, such as "G1 on Fri". In a period of one day it is the name alone. */
    public Text onDay(Object name, int day) {
        return isWeek()
                ? Text.of("{0} on {1}", "{0}（{1}）", name, Weekdays.name(weekday(day)))
                : Text.of("{0}", "{0}", name);
    }

    /** The units that rotations of so many days in all need. */
    public int units(int rotationDays) {
        return -Math.floorDiv(-rotationDays, days);
    }
}
