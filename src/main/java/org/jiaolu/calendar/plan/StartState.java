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
record StartState(
        @Nullable String station, @Nullable DepotBookings depot, int ready, Level1Usage usage, int standsUntil) {

    static final int ALL_ALONG = -Times.DAY;

    static StartState in(DepotBookings depot) {
        return new StartState(null, depot, ALL_ALONG, Level1Usage.NONE, 0);
    }

    static StartState at(String station) {
        return new StartState(station, null, ALL_ALONG, Level1Usage.NONE, 0);
    }

    String place() {
        return depot != null ? depot.name() : Objects.requireNonNull(station);
    }
}
