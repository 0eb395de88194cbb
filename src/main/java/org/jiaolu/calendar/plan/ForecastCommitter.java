package org.jiaolu.calendar.plan;

import java.util.Objects;

/** Settles the beginning of a unit's forecast for good, and moves its state on. */
final class ForecastCommitter {

    private final RosterNetwork network;
    private final Forecaster forecaster;

    ForecastCommitter(RosterNetwork network, Forecaster forecaster) {
        this.network = network;
        this.forecaster = forecaster;
    }

    /** Settles the tasks before {@code endDay} and the stays that lead to them. The stay after them stays open. */
    void settle(UnitPath unitPath, int endDay) {
        Forecast forecast = unitPath.forecast;
        forecast.release();
        for (PathNode next = unitPath.head.next(); next != null && next.day < endDay; next = next.next()) {
            settleLayover(unitPath, forecast);
            Task task = next.task();
            unitPath.steps.add(new Booking.Work(task, next.day));
            unitPath.usage = unitPath.usage.after(task, next.day);
            unitPath.kmSinceLevel2 += task.km();
            unitPath.kmRun += task.km();
            unitPath.head = next;
            refreshStart(unitPath, next.day);
        }
        unitPath.forecast = rest(unitPath, forecast);
        unitPath.forecast.book();
    }

    /** Settles all that is forecast, and so also the last stay. */
    void settleAll(UnitPath unitPath, int endDay) {
        settle(unitPath, endDay);
        unitPath.forecast.release();
        settleLayover(unitPath, unitPath.forecast);
        unitPath.forecast = Forecast.NONE;
        refreshStart(unitPath, network.days - 1);
    }

    /** The bookings that are not settled yet, which hold their nights until the unit is forecast again. */
    private static Forecast rest(UnitPath unitPath, Forecast forecast) {
        int since = unitPath.head.day;
        boolean worked = unitPath.hasWorked();
        return new Forecast(
                0,
                0,
                forecast.level1().stream().filter(step -> step.day() > since).toList(),
                forecast.level2().stream()
                        .filter(step -> !worked || step.after().end >= unitPath.head.end)
                        .toList());
    }

    private void settleLayover(UnitPath unitPath, Forecast forecast) {
        PathNode node = unitPath.head;
        Layover layover = forecaster.layoverAfter(unitPath, node);
        if (Forecaster.startsAfresh(node, layover)) {
            unitPath.usage = Level1Usage.NONE;
        }
        int night = layover.level1Night();
        if (layover.holdsLevel1() && night < network.reach) {
            DepotBookings depot = Objects.requireNonNull(layover.depot());
            depot.addLevel1(night, 1);
            if (forecast.level2().stream().noneMatch(step -> step.after() == node && step.night() == night)) {
                unitPath.steps.add(new Booking.Level1(depot, night, layover.dayOf(night)));
            }
        }
        for (Booking.Level2 step : forecast.level2()) {
            if (step.after() == node) {
                Forecast.add(step, 1);
                unitPath.steps.add(step);
                refreshStart(unitPath, step.day());
                unitPath.kmSinceLevel2 = 0;
                unitPath.level2Day = step.day();
                unitPath.kmSlack = 0;
                unitPath.daysSlack = 0;
            }
        }
    }

    /** Makes a made-up starting state as much fresher as it takes for the unit to last until this day. */
    private static void refreshStart(UnitPath unitPath, int day) {
        double km = Math.min(unitPath.kmSlack, Math.ceil(unitPath.kmSinceLevel2 - unitPath.limits.level2Km()));
        if (km > 0) {
            unitPath.kmSlack -= km;
            unitPath.kmSinceLevel2 -= km;
            unitPath.startKmSinceLevel2 -= km;
        }
        int days = Math.min(unitPath.daysSlack, day - unitPath.level2Day - unitPath.limits.level2Days());
        if (days > 0) {
            unitPath.daysSlack -= days;
            unitPath.level2Day += days;
            unitPath.startLevel2Day += days;
        }
    }
}
