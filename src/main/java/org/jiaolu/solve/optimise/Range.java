package org.jiaolu.solve.optimise;

/** The least and the greatest of some daily figures. */
record Range(double least, double most) {
    static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

    Range with(double value) {
        return value >= least && value <= most ? this : new Range(Math.min(least, value), Math.max(most, value));
    }

    boolean endsAt(double value) {
        return value == least || value == most;
    }

    double width() {
        return Math.max(0, most - least);
    }
}
