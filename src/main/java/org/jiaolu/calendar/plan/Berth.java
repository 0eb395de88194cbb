package org.jiaolu.calendar.plan;

import java.util.Objects;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a unit starts: at a station or in a depot.
 *
 * @param ready when it can leave, from 00:00 of the first date
 * @param standsUntil until when the roster has a track for it at its station
 */
record Berth(@Nullable String station, @Nullable DepotBookings depot, int ready, Wear wear, int standsUntil) {

    static final int ALL_ALONG = -Times.DAY;

    static Berth in(DepotBookings depot) {
        return new Berth(null, depot, ALL_ALONG, Wear.NONE, 0);
    }

    static Berth at(String station) {
        return new Berth(station, null, ALL_ALONG, Wear.NONE, 0);
    }

    String place() {
        return depot != null ? depot.name() : Objects.requireNonNull(station);
    }
}
