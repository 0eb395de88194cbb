package org.jiaolu.advice;

/** How much work advice may take. It is counted in trains and runs, not by the clock, so that advice repeats. */
public enum Depth {
    /** No advice. */
    NONE(0, 0, 0),
    /** Direct re-connections, and a few runs of the optimiser on a small part of the plan. */
    QUICK(10, 2, 150),
    /** Also plans larger parts, and the whole, again with each rule eased. */
    FULL(100, 60, 600);

    /** The near misses that are tried. */
    final int candidates;

    /** The runs of the optimiser. */
    final int runs;

    /** The most trains in a part that is planned again; in a week, each counts on each of its days. */
    final int trainsInPart;

    Depth(int candidates, int runs, int trainsInPart) {
        this.candidates = candidates;
        this.runs = runs;
        this.trainsInPart = trainsInPart;
    }
}
