package org.jiaolu.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row of the timetable. Number, origin and departure together identify it on any one day.
 *
 * @param departure seconds from 00:00 of its day, as the timetable gives it; may be 24:00 or later
 * @param arrival on the same clock, and so always after the departure
 * @param km as the timetable gives it; {@link Scenario#km(Train)} also knows the km posts
 * @param types the types that may work it; empty for any
 * @param units the least that it has; {@link Formations#mostUnits} gives the most
 */
public record Train(
        String number,
        String from,
        String to,
        int departure,
        int arrival,
        @Nullable Double km,
        List<String> types,
        int units,
        RunningDays days,
        FormationNeeds needs,
        TrainEnds ends) {

    public static final int MOST_UNITS = 8;

    public Train {
        int most = Objects.requireNonNullElse(needs.mostUnits(), units);
        if (departure < 0 || arrival <= departure || units < 1 || most < units || most > MOST_UNITS) {
            throw new IllegalArgumentException("Train " + number + " has impossible times or units");
        }
        types = List.copyOf(types);
        if (most == units && !needs.asksForSeats()) {
            needs = new FormationNeeds(null, null, null, needs.maxCars());
        }
    }

    /** A daily train of a fixed number of units. To change a train, use the methods that keep the rest of it. */
    public Train(
            String number,
            String from,
            String to,
            int departure,
            int arrival,
            @Nullable Double km,
            List<String> types,
            int units) {
        this(
                number,
                from,
                to,
                departure,
                arrival,
                km,
                types,
                units,
                RunningDays.DAILY,
                FormationNeeds.NONE,
                TrainEnds.UNKNOWN);
    }

    public Train between(String origin, String destination) {
        return new Train(number, origin, destination, departure, arrival, km, types, units, days, needs, ends);
    }

    public Train withTimes(int leaves, int arrives) {
        return new Train(number, from, to, leaves, arrives, km, types, units, days, needs, ends);
    }

    public Train withDays(RunningDays running) {
        return new Train(number, from, to, departure, arrival, km, types, units, running, needs, ends);
    }

    public Train withFormation(int leastUnits, FormationNeeds further) {
        return new Train(number, from, to, departure, arrival, km, types, leastUnits, days, further, ends);
    }

    public Train withEnds(TrainEnds known) {
        return new Train(number, from, to, departure, arrival, km, types, units, days, needs, known);
    }

    public boolean allows(@Nullable String type) {
        return types.isEmpty() || (type != null && types.contains(type));
    }

    public int runningSeconds() {
        return arrival - departure;
    }

    /** Trains are the keys of the judge's maps, so this leaves out the fields that are slow and seldom differ. */
    @Override
    public int hashCode() {
        return number.hashCode() * 31 + departure;
    }
}
