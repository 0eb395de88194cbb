package org.jiaolu.model;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code units} table: a numbered unit as it is before the first date of a calendar. Null means not given.
 *
 * @param place the station or depot where it stands
 * @param hoursSinceLevel1 from its first departure after its last level 1 to 00:00 of the first date
 * @param readySeconds when it can leave, from 00:00 of the first date, if it is still running or being inspected then
 * @param utilisationSinceLevel1 in hours
 */
public record Unit(
        String name,
        @Nullable String type,
        @Nullable String depot,
        @Nullable Double kmSinceLevel2,
        @Nullable LocalDate lastLevel2,
        @Nullable String place,
        @Nullable Double kmSinceLevel1,
        @Nullable Double hoursSinceLevel1,
        @Nullable Integer readySeconds,
        @Nullable Double utilisationSinceLevel1,
        AllowedTrains trains) {

    /** A unit that may work any train. */
    public Unit(
            String name,
            @Nullable String type,
            @Nullable String depot,
            @Nullable Double kmSinceLevel2,
            @Nullable LocalDate lastLevel2,
            @Nullable String place,
            @Nullable Double kmSinceLevel1,
            @Nullable Double hoursSinceLevel1,
            @Nullable Integer readySeconds,
            @Nullable Double utilisationSinceLevel1) {
        this(
                name,
                type,
                depot,
                kmSinceLevel2,
                lastLevel2,
                place,
                kmSinceLevel1,
                hoursSinceLevel1,
                readySeconds,
                utilisationSinceLevel1,
                AllowedTrains.ANY);
    }
}
