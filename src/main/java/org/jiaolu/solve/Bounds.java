package org.jiaolu.solve;

import org.jiaolu.assess.Figures;

/**
 * What is proved of every compliant plan for a scenario.
 *
 * @param cost none costs less
 * @param units none has fewer units
 * @param inspections none that costs as little as the plan found has fewer inspections a day
 */
public record Bounds(double cost, int units, int inspections) {
    public static final Bounds NONE = new Bounds(0, 0, 0);

    /** Costs this close count as equal, since a bound rounds each of its terms down. */
    public static final double SAME_COST = 1e-4;

    /** The bounds of two parts of a timetable that share no units, taken together. */
    public Bounds plus(Bounds other) {
        return new Bounds(cost + other.cost, units + other.units, inspections + other.inspections);
    }

    /** The higher of each figure, where both hold for the same plans. */
    public Bounds max(Bounds other) {
        return new Bounds(
                Math.max(cost, other.cost), Math.max(units, other.units), Math.max(inspections, other.inspections));
    }

    public boolean provesCost(Figures figures) {
        return figures.cost() <= cost + SAME_COST;
    }

    public boolean provesUnits(Figures figures) {
        return figures.units() <= units;
    }

    /** Whether cost and inspections are both proved least. Nothing is proved of balance. */
    public boolean provesInspections(Figures figures) {
        return provesCost(figures) && figures.inspections() <= inspections;
    }

    /** By how much the plan's cost may lie above the least, in percent of the plan's. */
    public double gapPercent(Figures figures) {
        return provesCost(figures) ? 0 : 100 * (figures.cost() - cost) / figures.cost();
    }
}
