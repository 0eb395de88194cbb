package org.jiaolu.read.gtfs;

import java.util.Comparator;
import java.util.List;

/** One journey of a trip: its only one, or one of those that {@code frequencies.txt} repeats. */
public record TripRun(Trip trip, int departure) {
    static final Comparator<TripRun> BY_DEPARTURE = Comparator.<TripRun>comparingInt(TripRun::departure)
            .thenComparing(run -> run.trip().originalId());

    public boolean repeated() {
        return !trip.starts.isEmpty();
    }

    /** How much later it runs than its trip's stop times say. */
    public int shiftSeconds() {
        return departure - trip.first().departure();
    }

    Trip.Call call(int index) {
        return trip.calls.get(index);
    }

    int lastCall() {
        return trip.calls.size() - 1;
    }

    int departure(int call) {
        return call(call).departure() + shiftSeconds();
    }

    int arrival(int call) {
        return call(call).arrival() + shiftSeconds();
    }

    List<String> stations() {
        return trip.calls.stream().map(call -> call.stop().station()).toList();
    }

    /** Empty where it has none. The many journeys of a repeated trip cannot share one. */
    public String block() {
        return repeated() ? "" : trip.block;
    }
}
