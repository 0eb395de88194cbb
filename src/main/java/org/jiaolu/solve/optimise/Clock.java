package org.jiaolu.solve.optimise;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution.Ending;

/** Tells a search when to stop or move on, and remembers whether it ever did. */
final class Clock {
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Search search;
    private final AtomicLong graceStart = new AtomicLong();
    private final long start = System.nanoTime();
    private volatile Ending ending = Ending.FINISHED;
    private double reported;

    Clock(Search search) {
        this.search = search;
    }

    /** The share of the time limit that is used; zero without one. */
    private double used() {
        Duration limit = search.timeLimit();
        return limit == null ? 0 : (System.nanoTime() - start) / 1e6 / Math.max(1, limit.toMillis());
    }

    /** Whether the search is cancelled, or has used this share of its time limit. Ask only if there is more to do. */
    boolean past(double share) {
        if (search.progress().cancelled()) {
            ending = Ending.CANCELLED;
            return true;
        }
        if (used() >= share) {
            ending = ending == Ending.FINISHED ? Ending.TIME_LIMIT : ending;
            return true;
        }
        return false;
    }

    /** Whether a search that should have stopped has had its period of grace, too. */
    boolean overdue() {
        if (!past(1)) {
            return false;
        }
        graceStart.compareAndSet(0, System.nanoTime());
        return System.nanoTime() - graceStart.get() > GRACE.toNanos();
    }

    /** Reports progress, as the greater of the work and the time used. */
    synchronized void advance(double workDone) {
        reported = Math.max(reported, Math.min(1, Math.max(workDone, used())));
        search.progress().advanced(reported);
    }

    Ending ending() {
        return ending;
    }
}
