package org.jiaolu.calendar.plan;

import java.time.LocalDate;
import java.util.function.BooleanSupplier;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * The dates to plan.
 *
 * @param useAllUnits whether units that are not needed share the work, rather than stand in reserve
 * @param cancelled asked often during the search, which ends with a {@link java.util.concurrent.CancellationException}
 *     once it says yes
 */
public record CalendarRequest(LocalDate from, int days, boolean useAllUnits, BooleanSupplier cancelled) {

    private static final int FIRST_YEAR = 1950;
    private static final int LAST_YEAR = 2999;

    public CalendarRequest {
        checkDays(days);
        checkFirstDate(from);
    }

    public static void checkDays(int days) {
        if (days < 1 || days > FleetCalendar.MOST_DAYS) {
            throw new BadInputException(
                    Place.NOWHERE,
                    Integer.toString(days),
                    Text.of("A calendar has 1 to {0} days.", "运用计划的天数应为 1 至 {0}。", FleetCalendar.MOST_DAYS),
                    Text.of("Try 30.", "例如 30。"));
        }
    }

    public static void checkFirstDate(LocalDate from) {
        if (from.getYear() < FIRST_YEAR || from.getYear() > LAST_YEAR) {
            throw new BadInputException(
                    Place.NOWHERE,
                    from.toString(),
                    Text.of("The year must be from {0} to {1}.", "年份应在 {0} 至 {1} 之间。", FIRST_YEAR, LAST_YEAR),
                    Text.of("Write it like 2009-04-01.", "请写成 2009-04-01 的形式。"));
        }
    }

    public CalendarRequest(LocalDate from, int days, boolean useAllUnits) {
        this(from, days, useAllUnits, () -> false);
    }

    /** The same request for other dates. */
    public CalendarRequest on(LocalDate first, int count) {
        return new CalendarRequest(first, count, useAllUnits, cancelled);
    }

    public CalendarRequest(LocalDate from, int days) {
        this(from, days, false);
    }
}
