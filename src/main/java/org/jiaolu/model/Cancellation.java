package org.jiaolu.model;

import java.time.LocalDate;

/**
 * A row of the {@code cancellations} table. Both dates are included.
 *
 * @param train a name that {@link Timetable#find} takes
 */
public record Cancellation(String train, LocalDate from, LocalDate to) {
    public boolean covers(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }
}
