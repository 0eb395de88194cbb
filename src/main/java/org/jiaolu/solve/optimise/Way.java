package org.jiaolu.solve.optimise;

/**
 * The choices made for one stay between two runs. {@link Transfers} works out what follows from them.
 *
 * @param depot where the unit is inspected; {@link #NO_DEPOT} where it is not
 * @param type the unit's type; it counts only where a rotation ends
 * @param waitsAt without an inspection, where the unit stands: a station, {@link #AT_DEPARTURE} or {@link #AT_ARRIVAL}
 * @param extraDay whether it waits a day longer than it must, which can shorten its utilisation
 */
record Way(int depot, int type, int waitsAt, Pace pace, boolean extraDay) {
    static final int NO_DEPOT = -1;
    static final int AT_DEPARTURE = -1;
    static final int AT_ARRIVAL = -2;

    /** With a depot: the inspection is only owed, at no cost but a fault, until the search finds it a place. */
    static final int NOWHERE = -3;

    /** Which of the possible paths the empty runs before and after the stay take. */
    enum Pace {
        CHEAPEST,
        FASTEST,
        SHORTEST,
        FAST_THEN_SHORT,
        SHORT_THEN_FAST
    }

    static Way of(int depot, int type) {
        return new Way(depot, type, AT_DEPARTURE, Pace.CHEAPEST, false);
    }

    Way owed() {
        return new Way(depot, type, NOWHERE, pace, false);
    }

    boolean inspects() {
        return depot != NO_DEPOT;
    }

    Way withType(int newType) {
        return newType == type ? this : new Way(depot, newType, waitsAt, pace, extraDay);
    }

    Way withDepot(int newDepot) {
        return of(newDepot, type);
    }
}
