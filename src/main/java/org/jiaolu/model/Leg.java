package org.jiaolu.model;

import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * One run of a unit in a rotation: a train, or an empty run.
 *
 * @param day the rotation's day, counted from 1; the legs of one day form a segment
 * @param train null for an empty run
 * @param departure seconds from 00:00 of its day; may be 24:00 or later
 * @param arrival on the same clock
 */
public record Leg(int day, @Nullable Train train, String from, String to, int departure, int arrival) {
    public static Leg of(int day, Train train) {
        return new Leg(day, train, train.from(), train.to(), train.departure(), train.arrival());
    }

    public static Leg empty(int day, String from, String to, int departure, int arrival) {
        return new Leg(day, null, from, to, departure, arrival);
    }

    public boolean isEmptyRun() {
        return train == null;
    }

    public Leg onDay(int newDay) {
        return new Leg(newDay, train, from, to, departure, arrival);
    }

    /** The departure on the rotation's clock, which starts at 00:00 of its day 1. */
    public int start() {
        return (day - 1) * Times.DAY + departure;
    }

    /** The arrival on the rotation's clock. */
    public int end() {
        return (day - 1) * Times.DAY + arrival;
    }

    /** The units that run together on it. */
    public int units() {
        return train == null ? 1 : train.units();
    }
}
