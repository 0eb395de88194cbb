package org.jiaolu.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jiaolu.assess.Assessment;
import org.jiaolu.solve.Progress;
import org.jiaolu.text.Text;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/**
 * Shows a search on standard error and lets Ctrl-C end it. A terminal gets a bar, and a log gets a line now and then. A
 * second Ctrl-C ends the process without a plan.
 */
final class SearchProgress implements Progress, AutoCloseable {
    private static final int STEPS = 100;
    private static final int BAR_COLUMNS = 78;
    private static final Duration REDRAW = Duration.ofMillis(200);
    private static final Duration UNTIL_FIRST_LOG_LINE = Duration.ofMillis(1500);
    private static final Duration BETWEEN_LOG_LINES = Duration.ofSeconds(5);

    /** What a shell reports of a process that Ctrl-C ended. */
    private static final int INTERRUPTED = 130;

    private final Environment environment;
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final @Nullable ProgressBar bar;
    private Text best = Text.EMPTY;
    private long nextLogLine = System.nanoTime() + UNTIL_FIRST_LOG_LINE.toNanos();

    private SearchProgress(Environment environment) {
        this.environment = environment;
        bar = environment.interactive() ? bar(environment.err()) : null;
    }

    /** Ctrl-C stays taken over after the search, so that it cannot cut the writing of the plan short. */
    static SearchProgress start(Environment environment) {
        SearchProgress watch = new SearchProgress(environment);
        if (environment.ownsProcess()) {
            Signals.register("INT", watch::interrupt);
        }
        return watch;
    }

    private static ProgressBar bar(PrintWriter err) {
        return new ProgressBarBuilder()
                .setInitialMax(STEPS)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis((int) REDRAW.toMillis())
                .continuousUpdate()
                .hideEta()
                .setConsumer(new DelegatingProgressBarConsumer(line -> redraw(err, line), BAR_COLUMNS))
                .build();
    }

    private static void redraw(PrintWriter err, String line) {
        err.print("\r" + TextColumns.pad(line, BAR_COLUMNS) + "\r");
        err.flush();
    }

    void interrupt() {
        if (cancelled.getAndSet(true)) {
            System.exit(INTERRUPTED);
        }
        note(Text.of(
                "{0}Stopping with the best plan so far. Press Ctrl-C again to quit without it.",
                "{0}正在停止，将保留目前最好的方案。再按一次 Ctrl-C 则直接退出。", bar == null ? "" : "\n"));
    }

    @Override
    public synchronized void advanced(double fraction) {
        int percent = (int) (fraction * STEPS);
        if (bar != null) {
            bar.stepTo(percent);
        } else if (System.nanoTime() - nextLogLine >= 0) {
            nextLogLine = System.nanoTime() + BETWEEN_LOG_LINES.toNanos();
            note(Text.of("{0}%  {1}", "{0}%  {1}", percent, best));
        }
    }

    @Override
    public synchronized void improved(Assessment plan) {
        best = plan.compliant()
                ? Text.of(
                        "{0} units, {1} inspections",
                        "动车组 {0} 组，一级修 {1} 次",
                        plan.figures().units(),
                        plan.figures().inspections())
                : Text.of(
                        "{0} units, broken rules: {1}",
                        "动车组 {0} 组，违规 {1} 处",
                        plan.figures().units(),
                        plan.violations().size());
        if (bar != null) {
            bar.setExtraMessage(best.in(environment.language()));
        }
    }

    private void note(Text line) {
        ConsoleOutput.print(environment.err(), line.in(environment.language()));
    }

    @Override
    public boolean cancelled() {
        return cancelled.get();
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            redraw(environment.err(), "");
        }
    }
}
