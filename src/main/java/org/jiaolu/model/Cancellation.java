package org.jiaolu.model;

import java.time.LocalDate;
import java.util.List;

/**
 * A row of the {@code cancellations} table. Both dates are included.
 *
 * @param train a name that {@link Timetable#find} takes
 */
public record Cancellation(String train, LocalDate from, LocalDate to) {
    /** The trains of this name. Among several, one that runs on these dates alone is the retimed train, and runs. */
    public List<Train> trainsIn(Timetable timetable) {
        List<Train> named = timetable.find(train);
        List<Train> usual = named.stream()
                .filter(one -> !one.days().weekdays().isEmpty()
                        || !one.days().dates().stream().allMatch(this::covers))
                .toList();
        boolean retimed = usual.stream()
                .anyMatch(one -> named.stream()
                        .anyMatch(
                                other -> !usual.contains(other) && other.days().meets(one.days())));
        return retimed ? usual : named;
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(to);
    }
}
