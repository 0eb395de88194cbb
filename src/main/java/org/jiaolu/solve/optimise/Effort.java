package org.jiaolu.solve.optimise;

/**
 * How long a part's next pass towards a goal is, and when to give up. Passes start short, so that easy gains come at
 * once, and double in length whenever one gains nothing. The search ends when the longest gain nothing either.
 */
final class Effort {
    private static final int FIRST_SWEEPS = 30;

    private final int longestSweeps;
    private final int mostFailures;
    private final long mostSweeps;
    private int sweeps = FIRST_SWEEPS;
    private int failures;
    private long spent;

    /** {@code patience} is 1 for the default effort, which suits the number of runs. */
    Effort(Goal goal, int runs, double patience) {
        boolean large = runs > Regions.SIZE * 3 / 2;
        double longest =
                switch (goal) {
                    case FAULTS_AT_LEAST_COST -> runs < 300 ? 100 : 1000;
                    case COST -> 2000;
                    case INSPECTIONS -> large ? 500 : 2000;
                    case BALANCE -> large ? 250 : runs > 300 ? 500 : 1000;
                };
        longestSweeps = (int) (longest * Math.sqrt(patience));
        int tries =
                switch (goal) {
                    case FAULTS_AT_LEAST_COST -> runs < 300 ? 3 : 6;
                    case COST -> runs < 300 ? 6 : large ? 2 : 3;
                    case INSPECTIONS -> large ? 2 : 3;
                    case BALANCE -> 2;
                };
        mostFailures = (int) Math.round(tries * Math.sqrt(patience));
        mostSweeps = (long) (longest * patience * (goal == Goal.FAULTS_AT_LEAST_COST ? 16 : large ? 4 : 10));
    }

    int sweeps() {
        return sweeps;
    }

    boolean spent() {
        return failures >= mostFailures || spent >= mostSweeps;
    }

    /** From 0 to 1. */
    double progress() {
        return spent() ? 1 : Math.min(1, (double) spent / Math.min(mostSweeps, (2L + mostFailures) * longestSweeps));
    }

    void after(boolean gained) {
        spent += sweeps;
        failures = gained ? 0 : sweeps == longestSweeps ? failures + 1 : failures;
        sweeps = Math.min(longestSweeps, gained ? sweeps * 5 / 4 : sweeps * 2);
    }

    /** A gain towards an earlier goal undoes this one's work, so it may go on. */
    void reopen() {
        failures = 0;
        spent = Math.min(spent, mostSweeps * 2 / 3);
    }
}
