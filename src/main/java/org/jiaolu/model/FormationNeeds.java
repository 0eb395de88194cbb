package org.jiaolu.model;

import org.jspecify.annotations.Nullable;

/**
 * What the timetable asks of a train's formation, besides its least units. Null means not given.
 *
 * @param mostUnits the upper end of the {@code units} cell; see {@link Formations#mostUnits}
 * @param seats in second class, or in the only one
 */
public record FormationNeeds(
        @Nullable Integer mostUnits,
        @Nullable Integer seats,
        @Nullable Integer seatsFirst,
        @Nullable Integer maxCars) {
    public static final FormationNeeds NONE = new FormationNeeds(null, null, null, null);

    public boolean asksForSeats() {
        return seats != null || seatsFirst != null;
    }
}
