package org.jiaolu.calendar.plan;

import java.util.List;
import java.util.Objects;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.StayInDepot;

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
            unitPath.usage = task.after(unitPath.usage, next.day);
            unitPath.run(task.km());
            unitPath.head = next;
            lastUntil(unitPath, next.day);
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
        lastUntil(unitPath, network.days - 1);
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
        List<Booking.Level2> visits =
                forecast.level2().stream().filter(step -> step.after() == node).toList();
        StayInDepot.Slot level1 = layover.level1();
        if (level1 != null && level1.night() < network.reach) {
            DepotBookings depot = Objects.requireNonNull(layover.depot());
            depot.addLevel1(level1.night(), 1);
            if (visits.stream().noneMatch(step -> step.day() <= level1.day())) {
                unitPath.steps.add(new Booking.Level1(depot, level1.night(), level1.day()));
            }
        }
        for (Booking.Level2 step : visits) {
            Forecast.add(step, 1);
            unitPath.steps.add(step);
            step.packages().stream().forEach(done -> unitPath.packages.get(done).doneOn(step.day()));
        }
    }

    private static void lastUntil(UnitPath unitPath, int day) {
        unitPath.packages.forEach(progress -> progress.lastUntil(day));
    }
}
