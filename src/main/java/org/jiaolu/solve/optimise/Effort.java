package org.jiaolu.solve.optimise;

import org.jiaolu.solve.optimise.tuning.Budget;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * How long a part's next pass towards a goal is, and when to give up. Passes start short, and double in length whenever
 * one gains nothing. The goal is given up when the longest gain nothing either.
 */
final class Effort {
    private final int longestSweeps;
    private final int mostFailures;
    private final int triesAtOnce;
    private final long mostSweeps;
    private int sweeps = Tuning.FIRST_SWEEPS;
    private int failures;
    private long spent;

    /** {@code patience} is 1 for the usual effort. More goes equally into longer passes and into more of them. */
    Effort(Budget budget, double patience) {
        longestSweeps = (int) (budget.longestSweeps() * Math.sqrt(patience));
        mostFailures = (int) Math.round(budget.tries() * Math.sqrt(patience));
        triesAtOnce = (int) Math.sqrt(patience);
        mostSweeps = (long) (budget.longestSweeps() * patience * budget.longestPasses());
    }

    int sweeps() {
        return sweeps;
    }

    /** The longest passes seldom gain, so several lose little by starting from the same plan, each on a core of its own. */
    int tries() {
        return sweeps < longestSweeps
                ? 1
                : Math.max(1, Math.min(Math.max(triesAtOnce, failures), mostFailures - failures));
    }

    boolean spent() {
        return failures >= mostFailures || spent >= mostSweeps;
    }

    /** From 0 to 1. */
    double progress() {
        return spent() ? 1 : Math.min(1, (double) spent / Math.min(mostSweeps, (2L + mostFailures) * longestSweeps));
    }

    void after(boolean gained) {
        int tries = tries();
        spent += (long) sweeps * tries;
        failures = gained ? 0 : sweeps == longestSweeps ? failures + tries : failures;
        sweeps = Math.min(longestSweeps, (int) (sweeps * (gained ? Tuning.GROWTH_AFTER_GAIN : 2)));
    }

    void giveUp() {
        spent = mostSweeps;
    }

    /** A gain towards an earlier goal undoes this one's work, so it may go on. */
    void reopen() {
        failures = 0;
        spent = Math.min(spent, mostSweeps * 2 / 3);
    }
}
