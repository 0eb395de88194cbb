package org.jiaolu.solve.columns;

/**
 * How far a price moves in one step, as a share of the objective's scale. It shortens as the columns come to hold the
 * prices. It lengthens where they keep rising and no new column resists, since they then have far to go.
 */
final class Stride {
    private static final double USUAL = 0.1;
    private static final double SHORTEST = 0.03;

    /** After a decision, the prices that it touches have further to go than at the end of the first solution. */
    private static final double AFTER_DECISION = 0.07;

    private static final double LONGEST = 2;
    private static final double SHORTENING = 0.95;

    private final double shortest;
    private double length;
    private double estimate = Double.POSITIVE_INFINITY;
    private double infeasibility;

    private Stride(double first, double shortest) {
        length = first;
        this.shortest = shortest;
    }

    static Stride fromStart() {
        return new Stride(USUAL, SHORTEST);
    }

    static Stride afterDecision() {
        return new Stride(AFTER_DECISION, AFTER_DECISION);
    }

    double length() {
        return length;
    }

    /** Whether the prices still have far to go. */
    boolean lengthened() {
        return length > USUAL;
    }

    /** {@code fall} is what the new columns gained at the prices of the master's last solution. */
    void after(Master master, double fall) {
        double rise = master.estimate() - estimate;
        boolean creeping = rise > 2 * fall
                && rise > 1e-6 * Math.abs(estimate)
                && master.infeasibility() > Math.max(0.05, 0.6 * infeasibility);
        length = creeping
                ? Math.min(LONGEST, 2 * length)
                : Math.max(shortest, length * (lengthened() ? 0.5 : SHORTENING));
        estimate = master.estimate();
        infeasibility = master.infeasibility();
    }
}
