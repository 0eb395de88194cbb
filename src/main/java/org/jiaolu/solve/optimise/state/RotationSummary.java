package org.jiaolu.solve.optimise.state;

/**
 * A rotation as the search sees it: the runs from one transfer that ends a rotation to the next such transfer.
 *
 * @param first the id of its first run
 * @param start how the rotation before it ended, which gives its depot and type
 * @param faults the rules that it breaks
 * @param clashes those of its faults that are clashes of types
 * @param severity its faults, graded by how far they are from being mended
 * @param surchargeKm what its days cost above those of its cluster's cheapest type
 * @param daily its utilisation in minutes or its km, whichever is to be balanced, for each segment
 */
public record RotationSummary(
        int first,
        StayChoice start,
        int runs,
        int days,
        int segments,
        int faults,
        int clashes,
        double severity,
        double surchargeKm,
        double daily) {
    public int type() {
        return start.type();
    }
}
