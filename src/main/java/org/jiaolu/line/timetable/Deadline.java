package org.jiaolu.line.timetable;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** When a search must end, on the clock of {@link System#nanoTime}. */
record Deadline(long nanos) {
    private static final Duration NEVER = Duration.ofDays(3650);

    static Deadline after(@Nullable Duration limit) {
        return new Deadline(
                System.nanoTime() + (limit == null || limit.compareTo(NEVER) > 0 ? NEVER : limit).toNanos());
    }

    Deadline halfWay() {
        long now = System.nanoTime();
        return new Deadline(now + (nanos - now) / 2);
    }

    double secondsLeft() {
        return Math.max(0, (nanos - System.nanoTime()) / 1e9);
    }

    boolean passed() {
        return secondsLeft() == 0;
    }
}
