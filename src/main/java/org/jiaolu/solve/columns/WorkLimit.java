package org.jiaolu.solve.columns;

import java.util.function.DoublePredicate;

/**
 * How much a cluster's search may do. Work is counted in steps that are the same on every machine, so the search repeats
 * exactly unless the clock comes first. It is charged from one thread.
 */
final class WorkLimit {
    /** A dive is of no use unfinished, so on a slow machine it may go on to this share of the time. */
    private static final double OVERTIME = 2;

    private final long limit;
    private final DoublePredicate late;
    private long spent;

    /** {@code late} tells whether a share of the time is used, or the search is cancelled. */
    WorkLimit(long limit, DoublePredicate late) {
        this.limit = limit;
        this.late = late;
    }

    /** For one of several searches that run side by side; what it spends is charged afterwards. */
    WorkLimit part(long work) {
        return new WorkLimit(work, share -> late(1));
    }

    void spend(long work) {
        spent += work;
    }

    long spent() {
        return spent;
    }

    /** The work that is left until this share is used. */
    long left(double share) {
        return (long) (share * limit) - spent;
    }

    boolean past(double share) {
        return left(share) <= 0 || late(share);
    }

    boolean late(double share) {
        return late.test(share);
    }

    /** Whether even work that is of no use unfinished must end. */
    boolean stopped() {
        return late.test(OVERTIME);
    }
}
