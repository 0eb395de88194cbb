package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.Objects;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Works out the stay between a node and a task. A unit is inspected at the end of every rotation, and besides where a
 * change of duty calls for it. The roster's own stays are taken as sound: the replay reports those that are not.
 */
final class Layovers {

    /** Later than any date planned, yet safe to add to. */
    private static final int FAR = Integer.MAX_VALUE / 2;

    private static final double BROKEN_PER_SECOND = 4.0 / DAY;

    private final RosterNetwork network;
    private final Nights nights;
    private final DutyChanges changes;
    private final FirstTurns firstTurns;

    Layovers(RosterNetwork network, OldCalendar oldCalendar, Fleet fleet) {
        this.network = network;
        nights = new Nights(network.scenario.window());
        changes = new DutyChanges(network);
        firstTurns = new FirstTurns(network, changes, oldCalendar, fleet);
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
        boolean settled = before.holdsLevel1()
                ? before.dayOf(before.level1Night()) < away
                : from.depot != null && !from.usage.hasRun();
        if (settled) {
            return before;
        }
        int back = unitPath.firstDayBack(away);
        StartState startState = new StartState(null, backAt, Math.max(from.end, (back - 1) * DAY), from.usage, 0);
        Layover after = between(
                new PathNode(network, from.type, startState, from.home, back), to, backAt.hasLevel1ToSpare(), false);
        return after.dearerBy(from.depot == null && from.task != null ? Costs.STRANDED : 0);
    }

    /** @param linked false across an absence, which ends what the links table asks of a unit */
    private Layover between(PathNode from, @Nullable PathNode to, boolean inspect, boolean linked) {
        Task done = from.task;
        boolean asRoster = from.leadsInRosterTo(to);
        DepotBookings depot = from.depot != null ? from.depot : depotBetween(from, to);
        if (!asRoster && to != null && !reaches(from, depot, to)) {
            return Layover.impossible(to);
        }
        double cost = asRoster || done == null ? 0 : changes.cost(done, to, depot != null);
        double broken = !asRoster && done != null && changes.splitsPair(done) ? 1 : 0;
        broken += linked && !asRoster && done != null && to != null && changes.breaksLink(done, to) ? 1 : 0;
        Visit visit = depot == null ? null : new Visit(from, to, depot);
        boolean level1 = visit != null
                && ((done != null && from.depot != null)
                        || (from.usage.hasRun()
                                && visit.fitsLevel1()
                                && (inspect || (!asRoster && wantsLevel1(from, to)))));
        if (!asRoster) {
            long late = visit != null && level1 ? visit.level1End - visit.leaves : lateWithout(from, to, visit);
            broken += late > 0 ? 1 + Math.min(late, DAY) * BROKEN_PER_SECOND : 0;
            if (!level1 && changes.overstays(from, to)) {
                cost += Costs.UNWELCOME;
                broken += changes.hasFreeTrack(from) ? 0 : 1;
            }
        }
        broken += firstTurns.tooShort(from, to) ? 1 : 0;
        if (level1 && !inspect && done == null && to != null && to.day == from.day) {
            cost += Costs.BEFORE_FIRST_DUTY;
        }
        return visit == null ? Layover.outsideDepots(to, broken, cost) : visit.layover(level1, broken, cost);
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
            return from.task != null || from.depot == null || from.depot.hasLevel1ToSpare();
        }
        return !from.usage.lastsThroughRotation(to.task(), to.day) || changes.overstays(from, to);
    }

    /** By how much a unit that is not inspected misses its next task. */
    private long lateWithout(PathNode from, @Nullable PathNode to, @Nullable Visit visit) {
        if (to == null) {
            return 0;
        }
        int turnaround = from.task == null ? 0 : changes.turnaroundSeconds(from.task, to.task());
        int late = from.end + turnaround - to.departure();
        return visit == null || to.task().from().equals(from.station)
                ? late
                : Math.max(late, visit.enters - visit.leaves);
    }

    /** The time that a stay would give in a depot. */
    private final class Visit {
        private final PathNode from;
        private final @Nullable PathNode to;
        private final DepotBookings depot;
        private final Limits limits;
        private final int enters;
        private final int leaves;
        private final int workFrom;
        private final long level1End;

        Visit(PathNode from, @Nullable PathNode to, DepotBookings depot) {
            this.from = from;
            this.to = to;
            this.depot = depot;
            limits = network.scenario.limits(from.type);
            enters = from.end + (from.station == null ? 0 : depot.given.access(from.station));
            leaves = to == null
                    ? FAR
                    : to.departure() - depot.given.access(to.task().from());
            workFrom = from.task != null
                    ? enters
                    : Math.max(enters, nights.firstMoment(from.day, to != null && to.day == from.day));
            level1End = nights.end(workFrom, limits.level1WorkSeconds());
        }

        boolean fitsLevel1() {
            return level1End <= leaves;
        }

        Layover layover(boolean level1, double broken, double cost) {
            int level1Night = level1 ? nights.of(from.day, workFrom, limits.level1WorkSeconds()) : Layover.NO_NIGHT;
            int work = Math.max(limits.level1WorkSeconds(), limits.level2WorkSeconds());
            int first = nights.of(from.day, workFrom, work);
            int last = first - 1;
            if (depot.doesLevel2() && nights.end(workFrom, work) <= leaves) {
                boolean laterToo = !level1 || level1End + work <= leaves;
                last = laterToo ? Math.max(first, nights.last(leaves, to == null ? FAR : to.day, work)) : first;
            }
            return new Layover(to, true, broken, cost, depot, from.day, level1Night, first, last);
        }
    }
}
