package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Follows a unit's path to the end of the dates being worked on, and prices it. Takes time linear in the path. */
final class Forecaster {

    private final RosterNetwork network;
    private final Layovers layovers;
    private final OldCalendar oldCalendar;
    private final Level2Chooser chooser;

    Forecaster(RosterNetwork network, Layovers layovers, OldCalendar oldCalendar) {
        this.network = network;
        this.layovers = layovers;
        this.oldCalendar = oldCalendar;
        chooser = new Level2Chooser(network.days, oldCalendar);
    }

    Layover layoverAfter(UnitPath unitPath, PathNode node) {
        return unitPath.isEverAway() ? layovers.forUnit(unitPath, node, node.onward) : node.onward;
    }

    /** The unit's bookings must have been released. */
    Forecast of(UnitPath unitPath, int endDay) {
        List<Booking.Level1> level1 = new ArrayList<>();
        chooser.begin(unitPath);
        double cost = 0;
        double trouble = 0;
        double km = unitPath.kmRun;
        Level1Usage usage = unitPath.usage;
        PathNode node = unitPath.head;
        while (true) {
            Layover layover = layoverAfter(unitPath, node);
            PathNode next = layover.next();
            cost += layover.cost();
            trouble += layover.broken() * Costs.brokenByChange(next == null ? node.day : next.day, network.days);
            offerInspections(unitPath, node, layover, endDay, level1);
            if (next == null) {
                break;
            }
            Task task = next.task();
            usage = startsAfresh(node, layover) ? Level1Usage.NONE : usage;
            boolean beyond = next.day >= endDay;
            boolean lasts = !beyond || usage.lastsThroughRotation(task, next.day);
            usage = usage.after(task, next.day);
            if (network.maintained() && !(lasts && usage.allowedAfter(task, next.day))) {
                trouble += Costs.brokenByChange(next.day, network.days);
            }
            if (beyond) {
                break;
            }
            trouble += unitPath.isAway(next.day) ? costOfWorkWhileAway(unitPath, next) : 0;
            if (next.day < network.days) {
                km += task.km();
                trouble += unitPath.isMissing() ? leftOverCost(next.day) : 0;
                cost += oldCalendar.costOfWork(unitPath, task, next.day);
            }
            chooser.run(task.km(), next.day);
            node = next;
        }
        double intervals = km / unitPath.limits.level2Km();
        cost += network.emphasis.unevenKm() * intervals * intervals;
        if (!network.maintained()) {
            return new Forecast(cost + trouble, trouble, List.of(), List.of());
        }
        level1.forEach(step -> step.depot().addLevel1(step.night(), 1));
        Forecast level2 = chooser.choose(endDay);
        level1.forEach(step -> step.depot().addLevel1(step.night(), -1));
        return new Forecast(cost + trouble + level2.cost(), trouble + level2.trouble(), level1, level2.level2());
    }

    /** A rotation that ends out of reach of its depot is the roster's fault, which no choice of unit mends. */
    static boolean startsAfresh(PathNode node, Layover layover) {
        return layover.holdsLevel1() || (node.task != null && node.task.endsRotation() && node.depot == null);
    }

    /**
     * Being in mid-rotation when an absence begins counts twice, so that the unit is steered to end a rotation on its eve
     * and a relief is not needed before the day. In replanning, that is not worth the changes.
     */
    private double costOfWorkWhileAway(UnitPath unitPath, PathNode node) {
        boolean caughtOut =
                !unitPath.isAway(node.day - 1) && node.task().before().hasRun() && !oldCalendar.exists();
        return (caughtOut ? 2 : 1) * Costs.broken(node.day, network.days);
    }

    /** Earlier dates cost a little more, so that the fleet holds out as long as it can. */
    private double leftOverCost(int day) {
        return Costs.LEFT_OVER * (1 + 0.2 * (network.days - day) / network.days);
    }

    private void offerInspections(
            UnitPath unitPath, PathNode node, Layover layover, int endDay, List<Booking.Level1> level1) {
        if (layover.depot() == null) {
            return;
        }
        DepotBookings depot = Objects.requireNonNull(layover.depot());
        if (layover.holdsLevel1() && depot.limitsLevel1() && layover.level1Night() < network.reach) {

            level1.add(new Booking.Level1(depot, layover.level1Night(), layover.dayOf(layover.level1Night())));
        }
        boolean takesLevel1Room = !layover.holdsLevel1() && node.usage.hasRun();
        if (takesLevel1Room && !depot.hasLevel1ToSpare()) {
            // A night may look free while another unit's bookings are released, but the roster fills them all.
            return;
        }
        int listed = Integer.MIN_VALUE;
        for (int night = layover.firstLevel2Night();
                night <= Math.min(layover.lastLevel2Night(), endDay - 1);
                night++) {
            int day = layover.dayOf(night);
            if (day > listed && !unitPath.isAway(day)) {
                chooser.offer(new Booking.Level2(node, depot, night, day, takesLevel1Room));
            }
            listed = day;
        }
    }
}
