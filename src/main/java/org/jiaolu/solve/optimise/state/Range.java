package org.jiaolu.solve.optimise.state;

/** The least and the greatest of some daily figures. */
public record Range(double least, double most) {
    public static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public Range with(double value) {
        return value >= least && value <= most ? this : new Range(Math.min(least, value), Math.max(most, value));
    }

    boolean endsAt(double value) {
        return value == least || value == most;
    }

    public double width() {
        return Math.max(0, most - least);
    }
}
