package org.jiaolu.read.gtfs;

import java.time.LocalDate;
import java.util.List;
import org.jiaolu.model.PlanPeriod;
import org.jspecify.annotations.Nullable;

/**
 * What is to be planned of a feed.
 *
 * @param period null, or one without a date, for the feed's usual week
 * @param routes ids, names, modes such as {@code metro}, or {@code all}; none for the routes on rails
 * @param ownRoutes whether each route has units of its own
 */
public record FeedChoice(@Nullable PlanPeriod period, List<String> routes, boolean ownRoutes) {
    public FeedChoice(@Nullable PlanPeriod period, List<String> routes) {
        this(period, routes, false);
    }

    /** Empty where no date was chosen. */
    public List<LocalDate> dates() {
        LocalDate start = period == null ? null : period.start();
        return period == null || start == null
                ? List.of()
                : start.datesUntil(start.plusDays(period.days())).toList();
    }

    /** Any date, where none was chosen. */
    public boolean includes(LocalDate date) {
        List<LocalDate> dates = dates();
        return dates.isEmpty() || dates.contains(date);
    }
}
