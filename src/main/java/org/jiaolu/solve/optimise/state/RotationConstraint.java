package org.jiaolu.solve.optimise.state;

/** A rule about a whole rotation. {@link SearchModel} lists those that apply. */
interface RotationConstraint {
    /**
     * What a rotation comes to.
     *
     * @param start the stay before it, which gives its depot and type
     * @param end the stay after it
     */
    record Usage(StayChoice start, StayChoice end, double km, int spanSeconds, int utilisationSeconds) {}

    /** Zero where the rule is kept. */
    int faults(Usage usage);

    /** For a rotation that breaks it: how far that is from being mended, where 1 is an ordinary fault. */
    default double severity(Usage usage) {
        return faults(usage);
    }
}
