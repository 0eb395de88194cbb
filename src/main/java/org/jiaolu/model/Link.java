package org.jiaolu.model;

/**
 * A row of the {@code links} table. It speaks of the next train that a unit works, whatever empty runs, nights or
 * inspection lie between the two.
 */
public record Link(Train train, Train next, Kind kind) {
    public enum Kind {
        REQUIRED,
        FORBIDDEN
    }

    /** How many units a required link passes on: all that both trains have. */
    public int units() {
        return Math.min(train.units(), next.units());
    }
}
