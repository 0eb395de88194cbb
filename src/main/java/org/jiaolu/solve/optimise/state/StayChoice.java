package org.jiaolu.solve.optimise.state;

/**
 * The choices made for the time between two runs. {@link TransferRouter} works out what follows from them.
 *
 * @param depot where the unit is inspected; {@link #NO_DEPOT} where it is not
 * @param type the unit's type; it counts where a rotation ends, and wherever turn times depend on it
 * @param waitsAt without an inspection, where the unit stands: a station, {@link #AT_DEPARTURE} or {@link #AT_ARRIVAL}
 * @param extraPeriod whether it waits a whole period longer than it must, which can shorten its utilisation
 * @param hurried whether the turns around its empty runs ignore {@code preferred_turnaround}
 * @param night which of the nights that its inspection fits it takes; 0 for the usual one
 */
public record StayChoice(int depot, int type, int waitsAt, Pace pace, boolean extraPeriod, boolean hurried, int night) {
    public static final int NO_DEPOT = -1;
    public static final int AT_DEPARTURE = -1;
    public static final int AT_ARRIVAL = -2;

    /** With a depot: the inspection is only owed, at no cost but a fault, until the search finds it a place. */
    private static final int NOWHERE = -3;

    /** Which of the possible paths the empty runs before and after the stay take. */
    public enum Pace {
        CHEAPEST,
        FASTEST,
        SHORTEST,
        FAST_THEN_SHORT,
        SHORT_THEN_FAST
    }

    public static StayChoice of(int depot, int type) {
        return new StayChoice(depot, type, AT_DEPARTURE, Pace.CHEAPEST, false, false, 0);
    }

    public StayChoice owed() {
        return new StayChoice(depot, type, NOWHERE, pace, false, hurried, 0);
    }

    public boolean isOwed() {
        return waitsAt == NOWHERE;
    }

    public boolean inspects() {
        return depot != NO_DEPOT;
    }

    public StayChoice withType(int newType) {
        return newType == type ? this : new StayChoice(depot, newType, waitsAt, pace, extraPeriod, hurried, night);
    }

    public StayChoice onNight(int newNight) {
        return new StayChoice(depot, type, waitsAt, pace, extraPeriod, hurried, newNight);
    }

    public StayChoice withDepot(int newDepot) {
        return of(newDepot, type);
    }

    public StayChoice withoutInspection() {
        return of(NO_DEPOT, type);
    }
}
