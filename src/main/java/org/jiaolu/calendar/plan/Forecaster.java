package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.StayInDepot;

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
        chooser = new Level2Chooser(network, oldCalendar);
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
        boolean committed = true;
        boolean unfit = false;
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
            boolean lasts = !beyond || task.leavesEnough(usage, next.day);
            usage = task.after(usage, next.day);
            trouble += layover.tight() && node.lacksPartner() ? Costs.leftCoupled(next.day, network.days) : 0;
            if (network.maintained() && !(lasts && task.allows(usage, next.day))) {
                trouble += Costs.brokenByChange(next.day, network.days);
            }
            if (beyond) {
                break;
            }
            trouble += unitPath.isAway(next.day) ? costOfWorkWhileAway(unitPath, next) : 0;
            trouble += unitPath.mayWork(task) ? 0 : Costs.broken(next.day, network.days);
            committed &= next.day <= network.days || (network.maintained() && layover.depot() == null);
            unfit |= committed && next.day > network.days && (unitPath.isAway(next.day) || !unitPath.mayWork(task));
            if (next.day < network.days) {
                km += task.km();
                trouble += unitPath.isMissing() ? leftOverCost(next.day) : 0;
                cost += oldCalendar.costOfWork(unitPath, task, next.day);
            }
            chooser.run(task.km(), next.day, committed && !unitPath.isMissing());
            node = next;
        }
        trouble += unfit ? Costs.NEXT_MUST_FAIL : 0;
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
        DepotBookings depot = layover.depot();
        StayInDepot stay = layover.stay();
        if (depot == null || stay == null) {
            return;
        }
        StayInDepot.Slot slot = layover.level1();
        if (slot != null && depot.limitsLevel1() && slot.night() < network.reach) {
            level1.add(new Booking.Level1(depot, slot.night(), slot.day()));
        }
        for (int day = stay.firstDay(); depot.doesLevel2() && day <= Math.min(stay.nextDay(), endDay - 1); day++) {
            if (!unitPath.isAway(day)) {
                chooser.offer(node, layover, day);
            }
        }
    }
}
