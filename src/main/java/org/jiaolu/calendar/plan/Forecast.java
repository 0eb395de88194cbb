package org.jiaolu.calendar.plan;

import java.util.List;

/**
 * How a unit's path would go in the dates being worked on.
 *
 * @param cost without that of its bookings, which depends on the other units'
 * @param trouble the part of the cost that comes from broken rules and segments left over
 * @param level1 only those at depots that limit them
 */
record Forecast(double cost, double trouble, List<Booking.Level1> level1, List<Booking.Level2> level2) {

    static final Forecast NONE = new Forecast(0, 0, List.of(), List.of());

    /** Books its inspections, and gives the whole cost that it adds. */
    double book() {
        double total = cost;
        for (Booking.Level1 step : level1) {
            total += step.depot().level1Cost(step.night());
            step.depot().addLevel1(step.night(), 1);
        }
        for (Booking.Level2 step : level2) {
            total += cost(step);
            add(step, 1);
        }
        return total;
    }

    /** Gives up its bookings, and gives the whole cost that goes with it. */
    double release() {
        double total = cost;
        for (Booking.Level1 step : level1) {
            step.depot().addLevel1(step.night(), -1);
            total += step.depot().level1Cost(step.night());
        }
        for (Booking.Level2 step : level2) {
            add(step, -1);
            total += cost(step);
        }
        return total;
    }

    static double cost(Booking.Level2 step) {
        DepotBookings depot = step.depot();
        return depot.level2Cost(step.night(), step.nights())
                + (step.takesLevel1Room() ? depot.level1Cost(step.night()) : 0);
    }

    static void add(Booking.Level2 step, int count) {
        step.depot().addLevel2(step.night(), step.nights(), count);
        step.depot().addLevel1(step.night(), step.takesLevel1Room() ? count : 0);
    }

    /** Its own trouble, and that of the overfull nights in which it is booked. */
    double troubleWhenBooked() {
        double total = trouble;
        for (Booking.Level1 step : level1) {
            total += step.depot().level1Excess(step.night());
        }
        for (Booking.Level2 step : level2) {
            total += excessCost(step);
        }
        return total;
    }

    static double excessCost(Booking.Level2 step) {
        DepotBookings depot = step.depot();
        return depot.level2Excess(step.night(), step.nights())
                + (step.takesLevel1Room() ? depot.level1Excess(step.night()) : 0);
    }
}
