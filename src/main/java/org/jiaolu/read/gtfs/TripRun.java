package org.jiaolu.read.gtfs;

/** One journey of a trip: its only one, or one of those that {@code frequencies.txt} repeats. */
public record TripRun(Trip trip, int departure) {
    public boolean repeated() {
        return !trip.starts.isEmpty();
    }

    /** How much later it runs than its trip's stop times say. */
    public int shiftSeconds() {
        return departure - trip.first().departure();
    }

    int arrival() {
        return trip.last().arrival() + shiftSeconds();
    }

    String from() {
        return trip.first().stop().station();
    }

    String to() {
        return trip.last().stop().station();
    }

    /** Empty where it has none. The many journeys of a repeated trip cannot share one. */
    public String block() {
        return repeated() ? "" : trip.block;
    }
}
