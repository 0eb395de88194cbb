package org.jiaolu.solve.optimise;

/** One step of the search. {@link Optimiser} lists them in order. */
interface Phase {
    /** Improves the state's plan, or raises its bounds, or both. */
    void run(SearchState state);
}
