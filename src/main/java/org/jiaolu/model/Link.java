package org.jiaolu.model;

import org.jiaolu.text.Times;

/**
 * A row of the {@code links} table. It speaks of the next train that a unit works, whatever empty runs, nights or
 * inspection lie between the two.
 */
public record Link(Train train, Train next, Kind kind) {
    public enum Kind {
        REQUIRED,
        FORBIDDEN,
        /** The train goes on as the next one: its units take that one's first departure, and need no turnaround. */
        THROUGH
    }

    /** Whether the two trains must follow each other. */
    public boolean binds() {
        return kind != Kind.FORBIDDEN;
    }

    /** The days from the first train's day to that of the next train's first departure after its arrival. */
    public int daysToFirstDeparture() {
        return Times.daysUp(train.arrival() - next.departure());
    }

    /** From the first train's arrival to that departure. */
    public int standSeconds() {
        return Math.floorMod(next.departure() - train.arrival(), Times.DAY);
    }

    /** How many units a required link passes on: all that both trains have. */
    public int units() {
        return Math.min(train.units(), next.units());
    }
}
