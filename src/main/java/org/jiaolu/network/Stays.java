package org.jiaolu.network;

import static org.jiaolu.text.Times.DAY;

import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jspecify.annotations.Nullable;

/** The time between two legs of a timetable that repeats daily, for building plans. The judge has the last word. */
public final class Stays {
    private Stays() {}

    /** From the arrival of one leg to the first departure of another after it: less than a day. */
    public static int shortest(Leg in, Leg out) {
        return Math.floorMod(out.departure() - in.arrival(), DAY);
    }

    /** The day of {@code out} less the day of {@code in}, where the unit stays {@code seconds} between them. */
    public static int daysBetween(Leg in, int seconds, Leg out) {
        return (in.arrival() + seconds - out.departure()) / DAY;
    }

    /** Whether the depot can be reached between two legs, maintains the type, and has time for its inspection. */
    public static boolean inspects(
            Scenario scenario, Depot depot, @Nullable String type, Leg in, int seconds, Leg out) {
        return reaches(depot, in, out) && depot.maintains(type) && hasTime(scenario, depot, type, in, seconds, out);
    }

    public static boolean reaches(Depot depot, Leg in, Leg out) {
        return depot.serves(in.to()) && depot.serves(out.from());
    }

    public static boolean hasTime(Scenario scenario, Depot depot, @Nullable String type, Leg in, int seconds, Leg out) {
        int enters = in.arrival() + depot.access(in.to());
        int leaves = in.arrival() + seconds - depot.access(out.from());
        return scenario.window().fits(enters, leaves, scenario.limits(type).level1WorkSeconds());
    }
}
