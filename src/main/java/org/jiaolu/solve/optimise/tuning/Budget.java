package org.jiaolu.solve.optimise.tuning;

/**
 * The usual effort for one goal. A sweep is one move for each run.
 *
 * @param longestSweeps of one pass
 * @param tries how many of the longest passes may gain nothing before the goal is given up
 * @param longestPasses how many of them all its passes together may come to
 */
public record Budget(int longestSweeps, int tries, int longestPasses) {
    /** The budgets for parts of up to {@link Tuning#SOME_RUNS} runs a day, of one region, and of several. */
    public record BySize(Budget small, Budget medium, Budget large) {}
}
