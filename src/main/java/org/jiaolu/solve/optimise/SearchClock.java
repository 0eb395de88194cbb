package org.jiaolu.solve.optimise;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution.Ending;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Tells a search when to stop or move on, and remembers whether it ever did. Any thread may ask it. */
final class SearchClock {
    /** A long step shows progress this often, when it asks for the time. */
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(250);

    private final Search search;
    private final AtomicLong graceStart = new AtomicLong();
    private final long start = System.nanoTime();
    private volatile Ending ending = Ending.FINISHED;
    private volatile long lastReport = start;
    private double reported;

    SearchClock(Search search) {
        this.search = search;
    }

    /** The share of the time limit that is used; zero without one. */
    private double used(long now) {
        Duration limit = search.timeLimit();
        return limit == null ? 0 : (now - start) / 1e6 / Math.max(1, limit.toMillis());
    }

    double used() {
        return used(System.nanoTime());
    }

    /** Whether the search is cancelled, or has used this share of its time limit. Ask only if there is more to do. */
    boolean past(double share) {
        long now = System.nanoTime();
        if (now - lastReport > BETWEEN_REPORTS.toNanos()) {
            advance(0);
        }
        if (search.progress().cancelled()) {
            ending = Ending.CANCELLED;
            return true;
        }
        if (used(now) >= share) {
            ending = ending == Ending.FINISHED ? Ending.TIME_LIMIT : ending;
            return true;
        }
        return false;
    }

    /** Tells a step to stop once the clock is {@linkplain #past past} a share. */
    BooleanSupplier until(double share) {
        return () -> past(share);
    }

    /** Whether a search that should have stopped has had its period of grace, too. */
    boolean overdue() {
        if (!past(1)) {
            return false;
        }
        graceStart.compareAndSet(0, System.nanoTime());
        return System.nanoTime() - graceStart.get() > Tuning.GRACE.toNanos();
    }

    /** Reports progress, as the greater of the work and the time used. */
    synchronized void advance(double workDone) {
        lastReport = System.nanoTime();
        reported = Math.max(reported, Math.min(1, Math.max(workDone, used(lastReport))));
        search.progress().advanced(reported);
    }

    Ending ending() {
        return ending;
    }
}
