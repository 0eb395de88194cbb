package org.jiaolu.web;

import org.jiaolu.app.InputTables;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.edit.Suggestions;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.StationOrder;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.RosterView;
import org.jiaolu.web.view.WorkView;
import org.jiaolu.web.work.Step;
import org.jiaolu.web.work.Work;
import org.jspecify.annotations.Nullable;

/** One revision of the work, judged. It never changes, so any number of requests may use it at once. */
final class Snapshot {
    private final Work work;
    private final @Nullable Assessment now;
    private final @Nullable Assessment start;
    private @Nullable Suggestions suggestions;
    private @Nullable RotationPatterns patterns;
    private @Nullable StationOrder stations;
    private @Nullable WorkCalendar calendar;
    private @Nullable InputTables tables;

    /**
     * @param previous spares judging the starting plan again
     * @param judged the current plan, where that has just been judged
     */
    Snapshot(Work work, @Nullable Snapshot previous, @Nullable Assessment judged) {
        this.work = work;
        now = judged == null ? assess(work.current()) : judged;
        start = previous != null && previous.work.start().equals(work.start()) ? previous.start : assess(work.start());
        stations = previous != null && previous.scenario().equals(work.current().scenario())
                ? previous.knownStations()
                : null;
    }

    private static @Nullable Assessment assess(Step step) {
        Plan plan = step.plan();
        return plan == null ? null : Judge.assess(step.scenario(), plan);
    }

    Work work() {
        return work;
    }

    Scenario scenario() {
        return work.current().scenario();
    }

    /** Refused where there is no plan yet. */
    Assessment assessment() {
        if (now == null) {
            throw Refusal.conflict("no_plan", Text.of("There is no plan yet.", "尚未编制交路。"));
        }
        return now;
    }

    synchronized Suggestions suggestions() {
        if (suggestions == null) {
            suggestions = new Suggestions(assessment());
        }
        return suggestions;
    }

    synchronized WorkCalendar calendar() {
        if (calendar == null) {
            calendar = WorkCalendar.of(work);
        }
        return calendar;
    }

    synchronized RotationPatterns patterns() {
        if (patterns == null) {
            patterns = RotationPatterns.of(assessment());
        }
        return patterns;
    }

    private synchronized @Nullable StationOrder knownStations() {
        return stations;
    }

    private synchronized StationOrder stations() {
        if (stations == null) {
            stations = StationOrder.of(scenario());
        }
        return stations;
    }

    synchronized InputTables tables() {
        if (tables == null) {
            tables = new InputTables(scenario());
        }
        return tables;
    }

    WorkView view() {
        return WorkView.of(
                work,
                now == null
                        ? null
                        : RosterView.of(
                                now, start == null ? now : start, work.source().notes(), patterns(), stations()));
    }
}
