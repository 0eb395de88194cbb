package org.jiaolu.api;

import org.jiaolu.solve.Bounds;

/**
 * What a plan comes to each day.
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

    /** Level-1 inspections; zero where the input has no depots. */
    public int inspections() {
        return figures.inspections();
    }

    /** Run by all units, empty runs included. */
    public double km() {
        return figures.km();
    }

    public double emptyKm() {
        return figures.emptyKm();
    }

    /** Units × {@code unit_worth_km} + empty km. */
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
