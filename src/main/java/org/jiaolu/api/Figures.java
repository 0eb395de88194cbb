package org.jiaolu.api;

import org.jiaolu.solve.Bounds;
import org.jiaolu.text.Times;

/**
 * What a plan comes to each day. In the plan of a week, that is the mean of its seven.
 *
 * @since 1.0
 */
public final class Figures {
    private final org.jiaolu.assess.Figures figures;
    private final Bounds bounds;

    Figures(org.jiaolu.assess.Figures figures, Bounds bounds) {
        this.figures = figures;
        this.bounds = bounds;
    }

    public int units() {
        return figures.units();
    }

    /**
     * The days after which the plan repeats: 1, or 7 for a week.
     *
     * @since 1.1
     */
    public int periodDays() {
        return figures.period().days();
    }

    /** Level-1 inspections; zero where the input has no depots. The mean of a week is rounded up. */
    public int inspections() {
        return (int) Math.ceil(meanInspections());
    }

    /**
     * The same, not rounded.
     *
     * @since 1.1
     */
    public double meanInspections() {
        return figures.period().perDay(figures.inspections());
    }

    /**
     * In a week, the different pairs of a train and the next train of its unit. It is zero for a day.
     *
     * @since 1.1
     */
    public int distinctConnections() {
        return figures.distinctConnections();
    }

    /**
     * What the turns lack of {@code preferred_turnaround}; zero where that is not set.
     *
     * @since 1.1
     */
    public double tightMinutes() {
        return figures.period().perDay(Times.minutes(figures.tightSeconds()));
    }

    /** Run by all units, empty runs included. */
    public double km() {
        return figures.period().perDay(figures.km());
    }

    public double emptyKm() {
        return figures.period().perDay(figures.emptyKm());
    }

    /** Each unit at its type's {@code unit_worth_km}, plus the empty km. */
    public double cost() {
        return figures.cost();
    }

    /** Proved: no compliant plan costs less. */
    public double costBound() {
        return bounds.cost();
    }

    /** The largest daily utilisation of a rotation less the smallest. */
    public double spreadMinutes() {
        return figures.utilisation().spread();
    }

    /** The standard deviation of daily utilisation over segments. */
    public double deviationMinutes() {
        return figures.utilisation().deviation();
    }

    @Override
    public String toString() {
        return units() + " units, " + inspections() + " inspections, cost " + cost();
    }
}
