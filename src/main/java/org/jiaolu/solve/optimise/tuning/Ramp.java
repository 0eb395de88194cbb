package org.jiaolu.solve.optimise.tuning;

/** A weight that rises geometrically over a pass. */
public record Ramp(double from, double to) {
    /** {@code share} runs from 0 to 1. */
    public double at(double share) {
        return from * Math.pow(to / from, share);
    }

    public Ramp startingAt(double factor) {
        return new Ramp(from * factor, to);
    }
}
