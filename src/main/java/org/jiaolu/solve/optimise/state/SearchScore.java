package org.jiaolu.solve.optimise.state;

import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * How good a working plan is, by the judge's order of merit with the kept connections after the cost.
 *
 * @param surcharge the part of the cost that comes of types dearer than the cheapest, which a clash of types could evade
 */
public record SearchScore(
        int faults,
        int overflow,
        double cost,
        double surcharge,
        int kept,
        int distinctConnections,
        long tightSeconds,
        int inspections,
        double spread,
        double deviation) {
    /** Sums in floating point differ by less than these where they are meant to be equal. */
    public static final double SAME_COST = 1e-6;

    public static final double SAME_BALANCE = 1e-4;

    public static SearchScore of(RunningTotals totals, double spread) {
        return new SearchScore(
                totals.faults(),
                totals.occupancy().overflow(),
                totals.cost(),
                totals.surcharge(),
                totals.kept(),
                totals.distinctConnections(),
                totals.tightSeconds(),
                totals.inspections(),
                spread,
                totals.deviation());
    }

    /** Whether it is better by more than a planner would overlook. */
    public boolean clearlyEvenerThan(SearchScore other) {
        return compare(other, Goal.INSPECTIONS) < 0
                || spread < other.spread * Tuning.NOTICEABLY_EVENER
                || deviation < other.deviation * Tuning.NOTICEABLY_EVENER;
    }

    /** Negative where this is better, in what counts up to the goal. */
    public int compare(SearchScore other, Goal goal) {
        int byCost = compare(cost, other.cost, SAME_COST);
        int order;
        if (goal == Goal.FAULTS_AT_LEAST_COST) {
            int byCirculation = compare(cost - surcharge, other.cost - other.surcharge, SAME_COST);
            order = then(
                    then(byCirculation, Integer.compare(faults + overflow, other.faults + other.overflow)), byCost);
        } else {
            order = then(
                    then(Integer.compare(faults, other.faults), Integer.compare(overflow, other.overflow)), byCost);
        }
        order = then(order, Integer.compare(other.kept, kept));
        if (goal.comesAfter(Goal.COST)) {
            order = then(order, Integer.compare(distinctConnections, other.distinctConnections));
        }
        if (goal.comesAfter(Goal.REGULARITY)) {
            order = then(order, Long.compare(tightSeconds, other.tightSeconds));
        }
        if (goal.comesAfter(Goal.TIGHT_TURNS)) {
            order = then(order, Integer.compare(inspections, other.inspections));
        }
        if (goal.comesAfter(Goal.INSPECTIONS)) {
            order = then(order, compare(spread, other.spread, SAME_BALANCE));
            order = then(order, compare(deviation, other.deviation, SAME_BALANCE));
        }
        return order;
    }

    private static int then(int first, int second) {
        return first != 0 ? first : second;
    }

    private static int compare(double one, double other, double same) {
        return Math.abs(one - other) > same ? Double.compare(one, other) : 0;
    }
}
