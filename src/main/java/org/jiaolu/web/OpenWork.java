package org.jiaolu.web;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jiaolu.assess.Assessment;
import org.jiaolu.edit.Change;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.RosterReport;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.FaultView;
import org.jiaolu.web.work.Origin;
import org.jiaolu.web.work.Source;
import org.jiaolu.web.work.Step;
import org.jiaolu.web.work.VariantChange;
import org.jiaolu.web.work.Work;
import org.jiaolu.web.work.WorkFile;
import org.jiaolu.web.work.WorkFolder;
import org.jspecify.annotations.Nullable;

/**
 * The work that is open, shared by all tabs. Every change names the revision that its sender saw and is refused if that
 * is not the latest, so no tab overwrites what it has not seen. While a job runs, nothing else changes.
 */
final class OpenWork implements Closeable {
    private static final String NOTHING_OPEN = "none";

    private final WorkFolder workFolder;
    private @Nullable WorkFile journal;
    private @Nullable Snapshot snapshot;
    private @Nullable CalendarReport calendar;
    private @Nullable Result planned;
    private @Nullable Job job;
    private @Nullable Outcome outcome;

    /** How the last job ended. */
    record Outcome(String id, Text message, List<FaultView> faults, boolean failed) {
        Outcome(Text message, List<FaultView> faults, boolean failed) {
            this(UUID.randomUUID().toString(), message, faults, failed);
        }
    }

    record Status(
            String revision,
            Job.@Nullable View job,
            @Nullable Outcome outcome) {}

    record Moment(Status status, @Nullable Snapshot snapshot) {}

    /** What a job made: a step with its report, a calendar that is not to be saved, or neither. */
    record Result(
            Text message,
            @Nullable Step step,
            @Nullable RosterReport report,
            @Nullable CalendarReport calendar) {}

    /** The long part of a job. It runs on a thread of its own. */
    interface Task {
        Result run(Snapshot snapshot, Job job);
    }

    OpenWork(WorkFolder workFolder) {
        this.workFolder = workFolder;
    }

    synchronized Moment moment() {
        return new Moment(new Status(revision(), job == null ? null : job.view(), outcome), snapshot);
    }

    private String revision() {
        return snapshot == null ? NOTHING_OPEN : snapshot.work().revision();
    }

    /** @param seen null for whatever is the latest */
    synchronized Snapshot snapshot(@Nullable String seen) {
        if (seen != null) {
            requireLatest(seen);
        }
        if (snapshot == null) {
            throw Refusal.conflict("no_work", Text.of("No timetable is open.", "尚未打开时刻表。"));
        }
        return snapshot;
    }

    /** The calendar of the latest revision, saved or not; null where it has none. */
    synchronized @Nullable CalendarReport calendar() {
        return calendar != null || snapshot == null
                ? calendar
                : snapshot.calendar().current();
    }

    /** @param seen null for whatever is the latest */
    synchronized CalendarReport requireCalendar(@Nullable String seen) {
        snapshot(seen);
        CalendarReport current = calendar();
        if (current == null) {
            throw Refusal.conflict(
                    "no_calendar", Text.of("There is no calendar of this roster yet.", "尚未为当前交路编制运用计划。"));
        }
        return current;
    }

    /** The whole report of a step, where its plan is the one that was planned last. */
    synchronized Optional<RosterReport> reportOf(Step step) {
        return Optional.ofNullable(planned)
                .filter(result -> result.step() != null
                        && step.origin().equals(result.step().origin())
                        && step.scenario().equals(result.step().scenario())
                        && Objects.equals(step.plan(), result.step().plan()))
                .map(Result::report);
    }

    synchronized List<WorkFolder.Item> earlierWork() throws IOException {
        return workFolder.items(snapshot == null ? null : snapshot.work().id());
    }

    /** Why a piece of earlier work cannot be opened, if it cannot. */
    synchronized Optional<Fault> faultOf(WorkFolder.Item item) {
        return snapshot != null && snapshot.work().id().equals(item.id()) ? Optional.empty() : workFolder.fault(item);
    }

    /** Starts a new piece of work. The one that was open stays in the work folder. */
    synchronized void open(String seen, Source source, Step first) throws IOException {
        requireChangeable(seen);
        replace(workFolder.create(source, first));
    }

    synchronized void resume(String seen, String id) throws IOException {
        requireChangeable(seen);
        if (snapshot == null || !snapshot.work().id().equals(id)) {
            replace(workFolder.open(id));
        }
    }

    private void replace(WorkFile opened) throws IOException {
        WorkFile closing = journal;
        journal = opened;
        snapshot = null;
        refresh(null);
        if (closing != null) {
            closing.close();
        }
    }

    /** @param change gives the next step, or null where there is nothing to change */
    synchronized void change(String seen, Function<Snapshot, ? extends @Nullable Step> change) throws IOException {
        requireChangeable(seen);
        Step step = change.apply(snapshot(seen));
        if (step != null) {
            add(step, null);
        }
    }

    synchronized void edit(String seen, Function<Assessment, Change> edit) throws IOException {
        requireChangeable(seen);
        Snapshot before = snapshot(seen);
        Change change = edit.apply(before.assessment());
        Assessment after = change.after();
        Origin origin = after.scenario().equals(before.scenario())
                ? before.work().current().origin().edited()
                : Origin.HAND;
        add(Step.change(change.description(), after.scenario(), after.plan(), origin), after);
    }

    private void add(Step step, @Nullable Assessment judged) throws IOException {
        Objects.requireNonNull(journal).add(step);
        refresh(judged);
    }

    synchronized void goTo(String seen, ToIntFunction<Work> target) throws IOException {
        requireChangeable(seen);
        Work work = snapshot(seen).work();
        int step = target.applyAsInt(work);
        if (step < 0 || step >= work.steps().size()) {
            throw Refusal.badRequest(Text.of("There is no step {0}.", "没有第 {0} 步。", step));
        }
        if (step != work.at()) {
            Objects.requireNonNull(journal).goTo(step);
            refresh(null);
        }
    }

    /** @param change is told the work as it is, and may refuse */
    synchronized void changeVariants(String seen, Function<Work, VariantChange> change) throws IOException {
        requireChangeable(seen);
        VariantChange wanted = change.apply(snapshot(seen).work());
        Objects.requireNonNull(journal).change(wanted);
        refresh(null);
    }

    /**
     * Makes a step in the variant of this name, which is copied from the open one where there is none. The open one stays
     * open, and gets the step too if it has the same input and no plan yet.
     */
    synchronized void changeBeside(String seen, Text name, Function<Snapshot, Step> change) throws IOException {
        requireChangeable(seen);
        Work work = snapshot(seen).work();
        Step step = change.apply(snapshot(seen));
        WorkFile file = Objects.requireNonNull(journal);
        try {
            file.change(work.variantNamed(name.en())
                    .or(() -> work.variantNamed(name.zh()))
                    .map(known -> new VariantChange(VariantChange.Kind.OPEN, known, null))
                    .orElse(new VariantChange(VariantChange.Kind.COPY, work.open(), name)));
            file.add(step.withSource(work.source()));
            file.change(new VariantChange(VariantChange.Kind.OPEN, work.open(), null));
            if (file.work().current().plan() == null
                    && step.scenario().equals(work.current().scenario())) {
                file.add(step);
            }
        } finally {
            refresh(null);
        }
    }

    private void refresh(@Nullable Assessment judged) {
        snapshot = new Snapshot(Objects.requireNonNull(journal).work(), snapshot, judged);
        calendar = null;
    }

    synchronized void start(String seen, Job.Kind kind, Task task) {
        requireChangeable(seen);
        Snapshot subject = snapshot(seen);
        Job started = new Job(kind);
        job = started;
        Thread thread = new Thread(() -> run(started, subject, task), "jiaolu-job");
        thread.setDaemon(true);
        thread.start();
    }

    private void run(Job running, Snapshot subject, Task task) {
        try {
            finish(running, task.run(subject, running));
        } catch (IOException | RuntimeException | Error failure) {
            Refusal.Body why = Refusal.of(failure).body();
            end(running, new Outcome(why.message(), why.faults(), true));
        }
    }

    private synchronized void finish(Job running, Result result) throws IOException {
        if (!running.equals(job)) {
            return;
        }
        if (result.step() != null) {
            add(result.step(), null);
            planned = result.report() == null ? planned : result;
        }
        if (result.calendar() != null) {
            calendar = result.calendar();
        }
        end(running, new Outcome(result.message(), List.of(), false));
    }

    private synchronized void end(Job running, Outcome how) {
        if (running.equals(job)) {
            job = null;
            outcome = how;
        }
    }

    /** @param keep whether the best that it has found so far is taken; otherwise the next job may start at once */
    synchronized void stop(boolean keep) {
        if (job != null) {
            job.stop();
            if (!keep) {
                end(job, new Outcome(Text.of("Cancelled. Nothing was changed.", "已取消，未作任何更改。"), List.of(), false));
            }
        }
    }

    synchronized void requireChangeable(String seen) {
        if (job != null) {
            throw Refusal.conflict(
                    "busy", Text.of("Planning is under way. Wait for it, or cancel it.", "正在编制。请等待完成，或先取消。"));
        }
        requireLatest(seen);
    }

    private void requireLatest(String seen) {
        if (!seen.equals(revision())) {
            throw Refusal.conflict(
                    "stale",
                    Text.of(
                            "The plan was changed meanwhile, perhaps in another tab. This tab now shows the latest; look again and repeat what you meant to do.",
                            "方案已被更改（可能是在另一个标签页中）。本页已更新为最新方案，请查看后重新操作。"));
        }
    }

    @Override
    public synchronized void close() throws IOException {
        stop(false);
        if (journal != null) {
            journal.close();
        }
    }
}
