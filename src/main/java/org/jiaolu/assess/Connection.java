package org.jiaolu.assess;

import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.text.Times;

/**
 * A unit's stay between two legs, both on the clock of {@code rotation}.
 *
 * @param endsRotation whether {@code after} is the first leg of the next rotation
 * @param inspection whether the unit spends this stay in a depot, between two rotations
 */
public record Connection(Rotation rotation, Leg before, Leg after, boolean endsRotation, boolean inspection) {
    /** The moment at which units standing overnight are counted. */
    public static final int NIGHT_COUNT = 3 * Times.HOUR;

    /** How often a stay from {@code arrival} to {@code departure} includes 03:00. */
    public static int nightsBetween(int arrival, int departure) {
        return Times.daysUp(departure - NIGHT_COUNT) - Times.daysUp(arrival - NIGHT_COUNT);
    }

    public String station() {
        return before.to();
    }

    public int seconds() {
        return after.start() - before.end();
    }

    public int nights() {
        return Math.max(0, nightsBetween(before.end(), after.start()));
    }

    public boolean withinSegment() {
        return !endsRotation && before.day() == after.day();
    }
}
