package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Follows a unit's path to the end of the dates being worked on, and prices it. Takes time linear in the path. */
final class Forecaster {

    private final RosterNetwork network;
    private final Layovers stays;
    private final Precedent precedent;
    private final Level2Chooser chooser;

    Forecaster(RosterNetwork network, Layovers stays, Precedent precedent) {
        this.network = network;
        this.stays = stays;
        this.precedent = precedent;
        chooser = new Level2Chooser(network.days, precedent);
    }

    Layover stayAfter(UnitPath track, PathNode stop) {
        return track.isEverAway() ? stays.forUnit(track, stop, stop.onward) : stop.onward;
    }

    /** The unit's bookings must have been released. */
    Forecast of(UnitPath track, int endDay) {
        List<Booking.Level1> level1 = new ArrayList<>();
        chooser.begin(track);
        double cost = 0;
        double trouble = 0;
        double km = track.kmRun;
        Wear wear = track.wear;
        PathNode stop = track.head;
        while (true) {
            Layover stay = stayAfter(track, stop);
            PathNode next = stay.next();
            cost += stay.cost();
            trouble += stay.broken() * Costs.brokenByChange(next == null ? stop.day : next.day, network.days);
            offerInspections(track, stop, stay, endDay, level1);
            if (next == null) {
                break;
            }
            Task task = next.task();
            wear = startsAfresh(stop, stay) ? Wear.NONE : wear;
            boolean beyond = next.day >= endDay;
            boolean lasts = !beyond || wear.lastsThroughRotation(task, next.day);
            wear = wear.after(task, next.day);
            if (network.maintained() && !(lasts && wear.allowedAfter(task, next.day))) {
                trouble += Costs.brokenByChange(next.day, network.days);
            }
            if (beyond) {
                break;
            }
            trouble += track.isAway(next.day) ? costOfWorkWhileAway(track, next) : 0;
            if (next.day < network.days) {
                km += task.km();
                trouble += track.isMissing() ? leftOverCost(next.day) : 0;
                cost += precedent.costOfWork(track, task, next.day);
            }
            chooser.run(task.km(), next.day);
            stop = next;
        }
        double intervals = km / track.limits.level2Km();
        cost += network.emphasis.unevenKm() * intervals * intervals;
        if (!network.maintained()) {
            return new Forecast(cost + trouble, trouble, List.of(), List.of());
        }
        level1.forEach(step -> step.workshop().addLevel1(step.night(), 1));
        Forecast level2 = chooser.choose(endDay);
        level1.forEach(step -> step.workshop().addLevel1(step.night(), -1));
        return new Forecast(cost + trouble + level2.cost(), trouble + level2.trouble(), level1, level2.level2());
    }

    /** A rotation that ends out of reach of its depot is the roster's fault, which no choice of unit mends. */
    static boolean startsAfresh(PathNode stop, Layover stay) {
        return stay.holdsLevel1() || (stop.task != null && stop.task.endsRotation() && stop.depot == null);
    }

    /**
     * Being in mid-rotation when an absence begins counts twice, so that the unit is steered to end a rotation on its eve
     * and a relief is not needed before the day. In replanning, that is not worth the changes.
     */
    private double costOfWorkWhileAway(UnitPath track, PathNode stop) {
        boolean caughtOut = !track.isAway(stop.day - 1) && stop.task().before().hasRun() && !precedent.exists();
        return (caughtOut ? 2 : 1) * Costs.broken(stop.day, network.days);
    }

    /** Earlier dates cost a little more, so that the fleet holds out as long as it can. */
    private double leftOverCost(int day) {
        return Costs.LEFT_OVER * (1 + 0.2 * (network.days - day) / network.days);
    }

    private void offerInspections(
            UnitPath track, PathNode stop, Layover stay, int endDay, List<Booking.Level1> level1) {
        if (stay.workshop() == null) {
            return;
        }
        DepotBookings workshop = Objects.requireNonNull(stay.workshop());
        if (stay.holdsLevel1() && workshop.limitsLevel1() && stay.level1Night() < network.reach) {

            level1.add(new Booking.Level1(workshop, stay.level1Night(), stay.dayOf(stay.level1Night())));
        }
        boolean takesLevel1Room = !stay.holdsLevel1() && stop.wear.hasRun();
        if (takesLevel1Room && !workshop.hasLevel1ToSpare()) {
            // A night may look free while another unit's bookings are released, but the roster fills them all.
            return;
        }
        int listed = Integer.MIN_VALUE;
        for (int night = stay.firstLevel2Night(); night <= Math.min(stay.lastLevel2Night(), endDay - 1); night++) {
            int day = stay.dayOf(night);
            if (day > listed && !track.isAway(day)) {
                chooser.offer(new Booking.Level2(stop, workshop, night, day, takesLevel1Room));
            }
            listed = day;
        }
    }
}
