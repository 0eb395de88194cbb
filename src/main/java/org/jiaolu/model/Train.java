package org.jiaolu.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One timetabled run. Number, origin and departure together identify it.
 *
 * @param departure seconds from 00:00 of its day, as the timetable gives it; may be 24:00 or later
 * @param arrival on the same clock, and so always after the departure
 * @param km as the timetable gives it; {@link Scenario#km(Train)} also knows the km posts
 * @param types the types that may work it; empty for any
 * @param units 1, or 2 for a coupled train
 */
public record Train(
        String number,
        String from,
        String to,
        int departure,
        int arrival,
        @Nullable Double km,
        List<String> types,
        int units) {

    public Train {
        if (departure < 0 || arrival <= departure || units < 1 || units > 2) {
            throw new IllegalArgumentException("Train " + number + " has impossible times or units");
        }
        types = List.copyOf(types);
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
