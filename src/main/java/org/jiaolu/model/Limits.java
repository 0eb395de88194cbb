package org.jiaolu.model;

/**
 * The maintenance limits of one type. The level-1 limits of km and time are already raised by the tolerance.
 *
 * @param level1SpanSeconds from a rotation's first departure to its last arrival
 * @param maxUtilisationSeconds {@link Integer#MAX_VALUE} for no limit
 */
public record Limits(
        double level1Km,
        int level1SpanSeconds,
        int level1WorkSeconds,
        int maxUtilisationSeconds,
        double level2Km,
        int level2Days,
        int level2WorkSeconds) {

    /** Sums of km are not exact in floating point, so a limit is passed only by more than this. */
    public static final double KM_SLACK = 1e-6;

    public boolean limitsUtilisation() {
        return maxUtilisationSeconds != Integer.MAX_VALUE;
    }
}
