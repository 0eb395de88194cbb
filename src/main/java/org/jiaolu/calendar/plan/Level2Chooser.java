package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Chooses one unit's level-2 visits along a given path. For each package that is a shortest path from when it was last
 * done, through the nights on offer, to the end of the dates being worked on. An arc costs what the work at its end
 * throws away and adds to the depot's load, and dearly what passes a limit, so some choice always exists.
 *
 * <p>The packages take their turns, the most frequent first, and a later one earns something by joining a visit that
 * has time for it. Where that leaves trouble, the longest work chooses first instead.
 *
 * <p>From each visit only the last few nights with room before a limit, and the first few after it, are tried. That
 * keeps the time near linear in the path.
 */
final class Level2Chooser {

    private static final int FREE_NIGHTS_TRIED = 4;
    private static final int LATE_NIGHTS_TRIED = 2;

    /** How fast the cost of a passed limit grows with the excess, so that the search can shrink it step by step. */
    private static final double PER_INTERVAL_PASSED = 20;

    private static final int NEVER = Integer.MIN_VALUE / 2;

    /** A day on offer, with the unit's meters as it gets there; or the beginning or the end of a package's path. */
    private static final class Point {
        @Nullable
        PathNode node;

        Layover layover = Layover.FOR_GOOD;
        int day;
        double km;
        int lastRunDay;

        /** What the packages before the one in hand have chosen here. */
        Booking.@Nullable Level2 visit;

        /** The same with the package in hand. */
        Booking.@Nullable Level2 offer;

        double best;
        int previous;
    }

    private final int days;
    private final OldCalendar oldCalendar;
    private final Level2Slots slots;
    private final List<Point> offered = new ArrayList<>();
    private final Point first = new Point();
    private final Point last = new Point();

    /** Those that the package in hand can use, between {@link #first} and {@link #last}. */
    private final List<Point> points = new ArrayList<>();

    private final List<Point> visited = new ArrayList<>();
    private @Nullable UnitPath unitPath;
    private int count;
    private double km;
    private int lastRunDay;

    /** The meters after the last run within the calendar's dates, and after the last that the next period cannot avoid. */
    private final Point inCalendar = new Point();

    private final Point committed = new Point();

    private double troubleInAll;
    private double wasteInAll;

    Level2Chooser(RosterNetwork network, OldCalendar oldCalendar) {
        days = network.days;
        this.oldCalendar = oldCalendar;
        slots = new Level2Slots(network.scenario);
    }

    void begin(UnitPath unit) {
        unitPath = unit;
        count = 0;
        km = 0;
        lastRunDay = NEVER;
        mark(inCalendar, 0, 0, NEVER);
        mark(committed, 0, 0, NEVER);
    }

    void run(double runKm, int day, boolean isCommitted) {
        km += runKm;
        lastRunDay = day;
        if (day < days) {
            mark(inCalendar, day, km, day);
        }
        if (isCommitted) {
            mark(committed, day, km, day);
        }
    }

    /** A day of the stay after a node, under which a visit might be listed. */
    void offer(PathNode node, Layover layover, int day) {
        if (count == offered.size()) {
            offered.add(new Point());
        }
        Point point = offered.get(count++);
        point.node = node;
        point.layover = layover;
        mark(point, day, km, lastRunDay);
    }

    private static void mark(Point point, int day, double km, int lastRunDay) {
        point.day = day;
        point.km = km;
        point.lastRunDay = lastRunDay;
        point.visit = null;
    }

    Forecast choose(int endDay) {
        UnitPath unit = Objects.requireNonNull(unitPath);
        mark(last, endDay - 1, km, lastRunDay);
        Forecast usual = choose(unit, unit.mostFrequentFirst);
        if (unit.packages.size() == 1 || usual.trouble() == 0) {
            return usual;
        }
        visited.forEach(point -> point.visit = null);
        Forecast other = choose(unit, unit.longestFirst);
        return withRoom(other) < withRoom(usual) ? other : usual;
    }

    private static double withRoom(Forecast forecast) {
        return forecast.cost()
                + forecast.level2().stream().mapToDouble(Forecast::cost).sum();
    }

    private Forecast choose(UnitPath unit, List<BitSet> order) {
        visited.clear();
        troubleInAll = 0;
        wasteInAll = 0;
        for (BitSet alone : order) {
            PackageProgress progress = unit.packages.get(alone.nextSetBit(0));
            gatherPoints(unit, progress, alone);
            findPath(unit, progress);
            takePath(unit, progress);
        }
        List<Booking.Level2> chosen = new ArrayList<>(visited.size());
        visited.forEach(point -> chosen.add(Objects.requireNonNull(point.visit)));
        chosen.sort(Comparator.comparingInt(visit -> visit.slot().start()));
        return new Forecast(troubleInAll + wasteInAll, troubleInAll, List.of(), chosen);
    }

    private void gatherPoints(UnitPath unit, PackageProgress progress, BitSet alone) {
        points.clear();
        mark(first, progress.day, -progress.km, NEVER);
        points.add(first);
        boolean lasts = isInTime(progress.job, first, last) && !oldCalendar.exists();
        for (int i = 0; i < count && !lasts; i++) {
            Point point = offered.get(i);
            BitSet packages = alone;
            if (point.visit != null) {
                packages = (BitSet) alone.clone();
                packages.or(point.visit.packages());
            }
            point.offer = slots.visit(unit, Objects.requireNonNull(point.node), point.layover, point.day, packages);
            if (point.offer != null && !overlapsAnother(point, point.offer)) {
                point.best = Double.POSITIVE_INFINITY;
                points.add(point);
            }
        }
        last.best = Double.POSITIVE_INFINITY;
        points.add(last);
    }

    private boolean overlapsAnother(Point point, Booking.Level2 offer) {
        for (Point other : visited) {
            Booking.Level2 visit = Objects.requireNonNull(other.visit);
            if (other != point && (other.day < point.day ? overlap(visit, offer) : overlap(offer, visit))) {
                return true;
            }
        }
        return false;
    }

    private static boolean overlap(Booking.@Nullable Level2 earlier, Booking.@Nullable Level2 later) {
        return earlier != null
                && later != null
                && earlier.after() == later.after()
                && earlier.slot().end() > later.slot().start();
    }

    private void findPath(UnitPath unit, PackageProgress progress) {
        int end = points.size() - 1;
        int due = 0;
        for (int from = 0; from < end; from++) {
            if (points.get(from).best == Double.POSITIVE_INFINITY) {
                continue;
            }
            due = Math.max(due, from);
            while (due + 1 < end && isInTime(progress.job, points.get(from), points.get(due + 1))) {
                due++;
            }
            int free = 0;
            for (int to = due; to > from; to--) {
                if (free < FREE_NIGHTS_TRIED || oldCalendar.exists() || points.get(to).visit != null) {
                    free += relax(unit, progress, from, to) ? 1 : 0;
                } else if (visited.isEmpty()) {
                    break;
                }
            }
            int late = 0;
            for (int to = due + 1; to < end && late < LATE_NIGHTS_TRIED; to++) {
                late += relax(unit, progress, from, to) ? 1 : 0;
            }
            relax(unit, progress, from, end);
        }
    }

    private static boolean isInTime(Level2Package job, Point from, Point to) {
        return to.km - from.km <= job.kmLimit() && to.day - from.day <= job.dayLimit();
    }

    /** @return whether the depot has room in that night, and no price on it */
    private boolean relax(UnitPath unit, PackageProgress progress, int from, int to) {
        Point since = points.get(from);
        Point point = points.get(to);
        Booking.Level2 offer = point.offer;
        if (overlap(since.offer, offer)) {
            return false;
        }
        double booking =
                offer == null ? 0 : Forecast.cost(offer) - (point.visit == null ? 0 : Forecast.cost(point.visit));
        boolean free = booking < Costs.BROKEN_LATER;
        double pressure = free || offer == null ? 0 : offer.depot().pressure(offer.night());
        double cost = since.best
                + booking
                + pressure
                + trouble(unit, progress, since, point)
                + waste(unit, progress.job, since, point);
        if (cost < point.best) {
            point.best = cost;
            point.previous = from;
        }
        return free && (offer == null || !offer.depot().isPriced(offer.night()));
    }

    private void takePath(UnitPath unit, PackageProgress progress) {
        for (Point point = last; point != first; point = points.get(point.previous)) {
            Point since = points.get(point.previous);
            troubleInAll += trouble(unit, progress, since, point);
            wasteInAll += waste(unit, progress.job, since, point);
            if (point.offer != null && point.visit == null) {
                visited.add(point);
            }
            point.visit = point.offer;
        }
    }

    private double trouble(UnitPath unit, PackageProgress progress, Point since, Point point) {
        Level2Package job = progress.job;
        double kmLimit = since.km + job.kmLimit() + (since == first ? progress.kmSlack : 0);
        int dayLimit = since.day + job.dayLimit() + (since == first ? progress.daysSlack : 0);
        if (point.km <= kmLimit && point.day <= dayLimit) {
            return 0;
        }
        double cost = 0;
        if (point.lastRunDay != NEVER) {
            cost += Costs.BROKEN_LATER * excess(job, point.km - kmLimit, point.lastRunDay - dayLimit) / 4;
        }
        double inCalendarOver = excessUntil(inCalendar, job, point, kmLimit, dayLimit);
        cost += Costs.BROKEN * inCalendarOver;
        if (inCalendarOver == 0 && excessUntil(committed, job, point, kmLimit, dayLimit) > 0) {
            cost += Costs.NEXT_MUST_FAIL;
        }
        if (point.day > dayLimit && !unit.isMissing()) {
            double overdue = 1 + job.share(0, point.day - dayLimit);
            cost += overdue * (dayLimit < days - 1 ? Costs.STANDING_OVERDUE : Costs.BROKEN_LATER);
        }
        return cost + (cost > 0 ? Costs.BROKEN_LATER : 0);
    }

    private static double excessUntil(Point end, Level2Package job, Point point, double kmLimit, int dayLimit) {
        return point.lastRunDay == NEVER || end.lastRunDay == NEVER
                ? 0
                : excess(
                        job,
                        Math.min(point.km, end.km) - kmLimit,
                        Math.min(point.lastRunDay, end.lastRunDay) - dayLimit);
    }

    private static double excess(Level2Package job, double kmOver, int daysOver) {
        return kmOver > Limits.KM_SLACK / 2 || daysOver > 0
                ? 1 + PER_INTERVAL_PASSED * job.share(Math.max(0, kmOver), daysOver)
                : 0;
    }

    private double waste(UnitPath unit, Level2Package job, Point since, Point point) {
        double share = job.share(point.km - since.km, point.day - since.day);
        double cost = since == first && share > 1 ? Costs.RESTAGGERED * (share - 0.9) : 0;
        if (point.offer != null) {
            double kmShare = job.km() == null ? 1 : job.share(point.km - since.km, 0);
            cost += Costs.THROWN_AWAY * Math.max(0, 1 - share)
                    + Costs.KM_THROWN_AWAY * Math.max(0, 1 - kmShare)
                    + oldCalendar.costOfLevel2(unit, point.offer, job)
                    - (point.visit == null ? 0 : Costs.VISIT_SAVED);
            PathNode next = point.offer.after().next();
            cost += point.offer.after().task == null && next != null && next.day == 0 ? Costs.BEFORE_FIRST_DUTY : 0;
        }
        return cost;
    }
}
