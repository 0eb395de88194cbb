package org.jiaolu.calendar.plan;

import java.util.Objects;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Where and how a unit starts: at a station or in a depot.
 *
 * @param ready when it can leave, from 00:00 of the first date
 */
record Berth(@Nullable String station, @Nullable Workshop depot, int ready, Wear wear) {

    static final int ALL_ALONG = -Times.DAY;

    static Berth in(Workshop depot) {
        return new Berth(null, depot, ALL_ALONG, Wear.NONE);
    }

    static Berth at(String station) {
        return new Berth(station, null, ALL_ALONG, Wear.NONE);
    }

    String place() {
        return depot != null ? depot.name() : Objects.requireNonNull(station);
    }
}
