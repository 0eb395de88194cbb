package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.Objects;
import org.jiaolu.calendar.work.Nights;
import org.jiaolu.calendar.work.StartState;
import org.jiaolu.calendar.work.StayInDepot;
import org.jiaolu.model.Depot;
import org.jspecify.annotations.Nullable;

/**
 * Works out the stay between a node and a task. A unit is inspected at the end of every rotation, and besides where a
 * change of duty calls for it. The stays of the dated work are taken as sound: the replay reports those that are not.
 */
final class Layovers {

    private static final int FAR = StayInDepot.FAR;

    private static final double BROKEN_PER_SECOND = 4.0 / DAY;

    private final RosterNetwork network;
    private final Nights nights;
    private final DutyChanges changes;

    Layovers(RosterNetwork network) {
        this.network = network;
        nights = new Nights(network.scenario.window());
        changes = new DutyChanges(network);
    }

    /** For a unit that is not away in between. */
    Layover between(PathNode from, @Nullable PathNode to) {
        return between(from, to, from.level1First, true);
    }

    /**
     * The stay as it is for this unit. One that goes away is inspected first if there is a night for it, and otherwise
     * when it is back, if the depot has room; one that goes away from a station is back at its own depot.
     */
    Layover forUnit(UnitPath unitPath, PathNode from, Layover layover) {
        PathNode to = layover.next();
        int away = unitPath.firstDayAway(from.task == null ? from.day : from.day + 1, to == null ? FAR : to.day);
        DepotBookings backAt = from.depot != null ? from.depot : unitPath.home;
        boolean worksWhileAway =
                (from.task != null && unitPath.isAway(from.day)) || (to != null && unitPath.isAway(to.day));
        if (away < 0 || worksWhileAway) {
            return layover;
        }
        if (backAt == null) {
            return between(from, to, from.level1First, false);
        }
        Layover before = between(from, to, true, false);
        boolean settled =
                before.level1() != null ? before.level1().day() < away : from.depot != null && !from.usage.hasRun();
        if (settled) {
            return before;
        }
        int back = unitPath.firstDayBack(away);
        StartState startState = new StartState(null, backAt.given, Math.max(from.end, (back - 1) * DAY), from.usage, 0);
        Layover after = between(
                new PathNode(network, from.type, startState, from.home, back),
                to,
                backAt.hasLevel1ToSpare(back),
                false);
        return after.dearerBy(from.depot == null && from.task != null ? Costs.STRANDED : 0);
    }

    /** @param linked false across an absence, which ends what the links table asks of a unit */
    private Layover between(PathNode from, @Nullable PathNode to, boolean inspect, boolean linked) {
        Task done = from.task;
        boolean asPlanned = from.leadsAsPlannedTo(to);
        DepotBookings depot = from.depot != null ? from.depot : depotBetween(from, to);
        if (!asPlanned && to != null && !reaches(from, depot, to)) {
            return Layover.impossible(to);
        }
        double cost = asPlanned || done == null ? 0 : changes.cost(from, to, depot != null);
        double broken = linked && !asPlanned && changes.breaksLink(from, to) ? 1 : 0;
        StayInDepot stay = depot == null ? null : stay(from, to, depot.given);
        StayInDepot.Slot level1 = stay == null ? null : level1(from, stay, asPlanned);
        if (stay != null && level1 != null && (done == null || from.depot == null)) {
            boolean wanted = from.usage.hasRun()
                    && level1.end() <= stay.leaves()
                    && (inspect || (!asPlanned && wantsLevel1(from, to)));
            level1 = wanted ? level1 : null;
        }
        if (!asPlanned) {
            long late =
                    stay != null && level1 != null ? (long) level1.end() - stay.leaves() : lateWithout(from, to, stay);
            broken += late > 0 ? 1 + Math.min(late, DAY) * BROKEN_PER_SECOND : 0;
            if (level1 == null && changes.overstays(from, to)) {
                cost += Costs.UNWELCOME;
                broken += changes.hasFreeTrack(from) ? 0 : 1;
            }
        }
        if (level1 != null && !inspect && done == null && to != null && to.day == from.day) {
            cost += Costs.BEFORE_FIRST_DUTY;
        }
        boolean tight = level1 == null && to != null && mayStayCoupled(from, to) && isTooSoonToSplit(from, to);
        return new Layover(to, true, broken, cost, tight, depot, stay, level1);
    }

    boolean isTooSoonToSplit(PathNode from, PathNode to) {
        return to.departure() < changes.turned(from, to.task(), true);
    }

    private static boolean mayStayCoupled(PathNode from, PathNode to) {
        return from.coupled != null && from.units == to.task().unitsOut();
    }

    private static StayInDepot stay(PathNode from, @Nullable PathNode to, Depot depot) {
        return new StayInDepot(
                from.day,
                from.task != null,
                from.end + (from.station == null ? 0 : depot.access(from.station)),
                to == null ? FAR : to.departure() - depot.access(to.task().from()),
                to == null ? FAR : to.day);
    }

    /** On the night that was planned for it if there is time, or else at once. It may end too late. */
    private StayInDepot.Slot level1(PathNode from, StayInDepot stay, boolean asPlanned) {
        int work = from.task != null
                ? from.task.limits().level1WorkSeconds()
                : network.scenario.limits(from.type).level1WorkSeconds();
        int day = from.day + (from.task == null ? 0 : from.task.level1Delay());
        if (day > from.day && !asPlanned && stay.slot(day, stay.enters(), work, nights) == null) {
            day = from.day;
        }
        int start = stay.workFrom(day, nights);
        int night = nights.of(day, start, work);
        return new StayInDepot.Slot(
                stay.dayOf(night), night, start, (int) Math.min(FAR + DAY, nights.end(start, work)));
    }

    private @Nullable DepotBookings depotBetween(PathNode from, @Nullable PathNode to) {
        DepotBookings found = null;
        DepotBookings home = from.home != null || to == null ? from.home : to.home;
        for (DepotBookings depot : network.depotsAt(Objects.requireNonNull(from.station), from.type)) {
            boolean usable = (home == null || home == depot)
                    && (to == null || depot.given.serves(to.task().from()));
            if (usable && (found == null || (!found.doesLevel2() && depot.doesLevel2()))) {
                found = depot;
            }
        }
        return found;
    }

    private static boolean reaches(PathNode from, @Nullable DepotBookings depot, PathNode to) {
        String station = to.task().from();
        return to.day >= from.day
                && (from.home == null || from.home == to.home)
                && (depot != null ? depot.given.serves(station) : station.equals(from.station));
    }

    private boolean wantsLevel1(PathNode from, @Nullable PathNode to) {
        if (to == null) {
            return from.task != null || from.depot == null || from.depot.hasLevel1ToSpare(from.day);
        }
        return !to.task().leavesEnough(from.usage, to.day) || changes.overstays(from, to);
    }

    /** By how much a unit that is not inspected misses its next task. */
    private long lateWithout(PathNode from, @Nullable PathNode to, @Nullable StayInDepot stay) {
        if (to == null) {
            return 0;
        }
        boolean formationChanges = from.units + to.task().unitsOut() > 2 && !mayStayCoupled(from, to);
        int late = changes.turned(from, to.task(), formationChanges) - to.departure();
        return stay == null || to.task().from().equals(from.station)
                ? late
                : Math.max(late, stay.enters() - stay.leaves());
    }
}
