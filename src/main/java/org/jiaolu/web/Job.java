package org.jiaolu.web;

import java.time.Duration;
import java.util.Locale;
import org.jiaolu.assess.Assessment;
import org.jiaolu.solve.Progress;
import org.jiaolu.web.view.FiguresView;
import org.jspecify.annotations.Nullable;

/** Something that takes a while, as the page watches it. */
final class Job implements Progress {
    enum Kind {
        /** Reports its progress, and can be stopped with its best plan so far. */
        SEARCH,
        COMPACT,
        CALENDAR
    }

    /** @param fraction null where it is not known */
    record View(
            String kind,
            @Nullable Double fraction,
            long seconds,
            boolean stopping,
            @Nullable FiguresView best) {}

    private final Kind kind;
    private final long startNanos = System.nanoTime();
    private volatile @Nullable Double fraction;
    private volatile @Nullable FiguresView best;
    private volatile boolean stopping;

    Job(Kind kind) {
        this.kind = kind;
    }

    @Override
    public void advanced(double done) {
        fraction = done;
    }

    @Override
    public void improved(Assessment plan) {
        best = FiguresView.of(plan);
    }

    @Override
    public boolean cancelled() {
        return stopping;
    }

    void stop() {
        stopping = true;
    }

    View view() {
        long seconds = Duration.ofNanos(System.nanoTime() - startNanos).toSeconds();
        return new View(kind.name().toLowerCase(Locale.ROOT), fraction, seconds, stopping, best);
    }
}
