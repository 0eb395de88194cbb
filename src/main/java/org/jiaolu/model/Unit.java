package org.jiaolu.model;

import java.time.LocalDate;
import java.util.Optional;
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
        AllowedTrains trains,
        Carryover carryover) {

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
                AllowedTrains.ANY,
                Carryover.NONE);
    }

    public Unit withType(@Nullable String other) {
        return new Unit(
                name,
                other,
                depot,
                kmSinceLevel2,
                lastLevel2,
                place,
                kmSinceLevel1,
                hoursSinceLevel1,
                readySeconds,
                utilisationSinceLevel1,
                trains,
                carryover);
    }

    public Unit withLevel2(@Nullable Double km, @Nullable LocalDate last) {
        return new Unit(
                name,
                type,
                depot,
                km,
                last,
                place,
                kmSinceLevel1,
                hoursSinceLevel1,
                readySeconds,
                utilisationSinceLevel1,
                trains,
                carryover);
    }

    /** Its last train, if it has come straight from it: it stands where that ends, and has had no inspection since. */
    public Optional<TrainRun> turnsFrom(Scenario scenario, LocalDate from) {
        boolean inspected = hoursSinceLevel1 != null && hoursSinceLevel1 == 0;
        return carryover.lastRun(scenario.allTrains(), from).filter(run -> {
            String station = run.train().to();
            boolean there = station.equals(place)
                    || scenario.depot(place)
                            .filter(inside -> inside.serves(station))
                            .isPresent();
            return there && !inspected && carryover.lastTrainDate() != null;
        });
    }
}
