package org.jiaolu.calendar.plan;

import java.util.Objects;

/** Settles the beginning of a unit's forecast for good, and moves its state on. */
final class Settler {

    private final RosterNetwork network;
    private final Forecaster forecaster;

    Settler(RosterNetwork network, Forecaster forecaster) {
        this.network = network;
        this.forecaster = forecaster;
    }

    /** Settles the tasks before {@code endDay} and the stays that lead to them. The stay after them stays open. */
    void settle(UnitPath track, int endDay) {
        Forecast forecast = track.forecast;
        forecast.release();
        for (PathNode next = track.head.next(); next != null && next.day < endDay; next = next.next()) {
            settleStay(track, forecast);
            Task task = next.task();
            track.steps.add(new Booking.Work(task, next.day));
            track.wear = track.wear.after(task, next.day);
            track.kmSinceLevel2 += task.km();
            track.kmRun += task.km();
            track.head = next;
            refreshStart(track, next.day);
        }
        track.forecast = rest(track, forecast);
        track.forecast.book();
    }

    /** Settles all that is forecast, and so also the last stay. */
    void settleAll(UnitPath track, int endDay) {
        settle(track, endDay);
        track.forecast.release();
        settleStay(track, track.forecast);
        track.forecast = Forecast.NONE;
        refreshStart(track, network.days - 1);
    }

    /** The bookings that are not settled yet, which hold their nights until the unit is forecast again. */
    private static Forecast rest(UnitPath track, Forecast forecast) {
        int since = track.head.day;
        boolean worked = track.hasWorked();
        return new Forecast(
                0,
                0,
                forecast.level1().stream().filter(step -> step.day() > since).toList(),
                forecast.level2().stream()
                        .filter(step -> !worked || step.after().end >= track.head.end)
                        .toList());
    }

    private void settleStay(UnitPath track, Forecast forecast) {
        PathNode stop = track.head;
        Layover stay = forecaster.stayAfter(track, stop);
        if (Forecaster.startsAfresh(stop, stay)) {
            track.wear = Wear.NONE;
        }
        int night = stay.level1Night();
        if (stay.holdsLevel1() && night < network.reach) {
            DepotBookings workshop = Objects.requireNonNull(stay.workshop());
            workshop.addLevel1(night, 1);
            if (forecast.level2().stream().noneMatch(step -> step.after() == stop && step.night() == night)) {
                track.steps.add(new Booking.Level1(workshop, night, stay.dayOf(night)));
            }
        }
        for (Booking.Level2 step : forecast.level2()) {
            if (step.after() == stop) {
                Forecast.add(step, 1);
                track.steps.add(step);
                refreshStart(track, step.day());
                track.kmSinceLevel2 = 0;
                track.level2Day = step.day();
                track.kmSlack = 0;
                track.daysSlack = 0;
            }
        }
    }

    /** Makes a made-up starting state as much fresher as it takes for the unit to last until this day. */
    private static void refreshStart(UnitPath track, int day) {
        double km = Math.min(track.kmSlack, Math.ceil(track.kmSinceLevel2 - track.limits.level2Km()));
        if (km > 0) {
            track.kmSlack -= km;
            track.kmSinceLevel2 -= km;
            track.startKmSinceLevel2 -= km;
        }
        int days = Math.min(track.daysSlack, day - track.level2Day - track.limits.level2Days());
        if (days > 0) {
            track.daysSlack -= days;
            track.level2Day += days;
            track.startLevel2Day += days;
        }
    }
}
