package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the nights of one unit's level-2 inspections along a given path: a shortest path from its last level 2,
 * through the nights on offer, to the end of the dates being worked on. An arc costs what the inspection at its end
 * throws away and adds to the depot's load, and dearly what passes a limit, so some choice always exists.
 *
 * <p>From each inspection only the last few nights with room before a limit, and the first few after it, are tried.
 * That keeps the time near linear in the path.
 */
final class Level2Chooser {

    private static final int FREE_NIGHTS_TRIED = 4;
    private static final int LATE_NIGHTS_TRIED = 2;

    /** How fast the cost of a passed limit grows with the excess, so that the search can shrink it step by step. */
    private static final double PER_INTERVAL_PASSED = 20;

    private static final int NEVER = Integer.MIN_VALUE / 2;

    /** The unit's meters as it reaches a night on offer, or the end. */
    private static final class Point {
        Booking.@Nullable Level2 offer;
        int day;
        double km;
        int lastRunDay;
        double best;
        int previous;
    }

    private final int days;
    private final OldCalendar oldCalendar;
    private final List<Point> points = new ArrayList<>();
    private @Nullable UnitPath unitPath;
    private int count;
    private double km;
    private int lastRunDay;
    private double kmWithinCalendar;
    private int lastRunDayWithinCalendar;

    Level2Chooser(int days, OldCalendar oldCalendar) {
        this.days = days;
        this.oldCalendar = oldCalendar;
    }

    void begin(UnitPath unit) {
        unitPath = unit;
        count = 0;
        km = 0;
        lastRunDay = NEVER;
        add(null, unit.level2Day).best = 0;
        km = unit.kmSinceLevel2;
        kmWithinCalendar = km;
        lastRunDayWithinCalendar = NEVER;
    }

    void run(double runKm, int day) {
        km += runKm;
        lastRunDay = day;
        if (day < days) {
            kmWithinCalendar = km;
            lastRunDayWithinCalendar = day;
        }
    }

    void offer(Booking.Level2 offer) {
        add(offer, offer.day());
    }

    private Point add(Booking.@Nullable Level2 offer, int day) {
        if (count == points.size()) {
            points.add(new Point());
        }
        Point point = points.get(count++);
        point.offer = offer;
        point.day = day;
        point.km = km;
        point.lastRunDay = lastRunDay;
        point.best = Double.POSITIVE_INFINITY;
        return point;
    }

    Forecast choose(int endDay) {
        UnitPath unit = Objects.requireNonNull(unitPath);
        add(null, endDay - 1);
        int end = count - 1;
        int due = 0;
        for (int from = 0; from < end; from++) {
            if (points.get(from).best == Double.POSITIVE_INFINITY) {
                continue;
            }
            due = Math.max(due, from);
            while (due + 1 < end && isInTime(unit.limits, points.get(from), points.get(due + 1))) {
                due++;
            }
            int free = 0;
            for (int to = due; to > from && (free < FREE_NIGHTS_TRIED || oldCalendar.exists()); to--) {
                free += relax(unit, from, to) ? 1 : 0;
            }
            int late = 0;
            for (int to = due + 1; to < end && late < LATE_NIGHTS_TRIED; to++) {
                late += relax(unit, from, to) ? 1 : 0;
            }
            relax(unit, from, end);
        }
        return chosen(unit, end);
    }

    private static boolean isInTime(Limits limits, Point from, Point to) {
        return to.km - from.km <= limits.level2Km() && to.day - from.day <= limits.level2Days();
    }

    /** @return whether the depot has room in that night */
    private boolean relax(UnitPath unit, int from, int to) {
        Point point = points.get(to);
        Booking.Level2 offer = point.offer;
        double booking = offer == null ? 0 : Forecast.cost(offer);
        boolean free = booking < Costs.BROKEN_LATER;
        double pressure = free || offer == null ? 0 : offer.depot().pressure(offer.night());
        double cost = points.get(from).best + booking + pressure + trouble(unit, from, to) + waste(unit, from, to);
        if (cost < point.best) {
            point.best = cost;
            point.previous = from;
        }
        return free;
    }

    private Forecast chosen(UnitPath unit, int end) {
        List<Booking.Level2> chosen = new ArrayList<>(4);
        double trouble = 0;
        double waste = 0;
        for (int to = end; to > 0; to = points.get(to).previous) {
            Point point = points.get(to);
            trouble += trouble(unit, point.previous, to);
            waste += waste(unit, point.previous, to);
            if (point.offer != null) {
                chosen.add(point.offer);
            }
        }
        Collections.reverse(chosen);
        return new Forecast(trouble + waste, trouble, List.of(), chosen);
    }

    private double trouble(UnitPath unit, int from, int to) {
        Point last = points.get(from);
        Point point = points.get(to);
        Limits limits = unit.limits;
        double kmLimit = last.km + limits.level2Km() + (from == 0 ? unit.kmSlack : 0);
        int dayLimit = last.day + limits.level2Days() + (from == 0 ? unit.daysSlack : 0);
        if (point.km <= kmLimit && point.day <= dayLimit) {
            return 0;
        }
        double cost = 0;
        if (point.lastRunDay != NEVER) {
            cost += Costs.BROKEN_LATER * excess(limits, point.km - kmLimit, point.lastRunDay - dayLimit) / 4;
        }
        if (point.lastRunDay != NEVER && lastRunDayWithinCalendar != NEVER) {
            double kmOver = Math.min(point.km, kmWithinCalendar) - kmLimit;
            int daysOver = Math.min(point.lastRunDay, lastRunDayWithinCalendar) - dayLimit;
            cost += Costs.BROKEN * excess(limits, kmOver, daysOver);
        }
        if (point.day > dayLimit && !unit.isMissing()) {
            double overdue = 1 + (point.day - dayLimit) / (double) limits.level2Days();
            cost += overdue * (dayLimit < days - 1 ? Costs.STANDING_OVERDUE : Costs.BROKEN_LATER);
        }
        return cost + (cost > 0 ? Costs.BROKEN_LATER : 0);
    }

    private static double excess(Limits limits, double kmOver, int daysOver) {
        double share = Math.max(kmOver / limits.level2Km(), daysOver / (double) limits.level2Days());
        return kmOver > Limits.KM_SLACK / 2 || daysOver > 0 ? 1 + PER_INTERVAL_PASSED * share : 0;
    }

    private double waste(UnitPath unit, int from, int to) {
        Point last = points.get(from);
        Point point = points.get(to);
        double kmShare = (point.km - last.km) / unit.limits.level2Km();
        double share = Math.max(kmShare, (point.day - last.day) / (double) unit.limits.level2Days());
        double cost = from == 0 && share > 1 ? Costs.RESTAGGERED * (share - 0.9) : 0;
        if (point.offer != null) {
            cost += Costs.THROWN_AWAY * Math.max(0, 1 - share)
                    + Costs.KM_THROWN_AWAY * Math.max(0, 1 - kmShare)
                    + oldCalendar.costOfLevel2(unit, point.offer);
            PathNode next = point.offer.after().next();
            cost += point.offer.after().task == null && next != null && next.day == 0 ? Costs.BEFORE_FIRST_DUTY : 0;
        }
        return cost;
    }
}
