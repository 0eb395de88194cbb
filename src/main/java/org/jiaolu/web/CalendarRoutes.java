package org.jiaolu.web;

import io.javalin.http.Context;
import java.io.IOException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jiaolu.app.CalendarEdits;
import org.jiaolu.app.Calendars;
import org.jiaolu.assess.Assessment;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.Text;
import org.jiaolu.web.view.CalendarView;
import org.jiaolu.web.view.ViolationView;
import org.jiaolu.web.work.SavedCalendar;
import org.jiaolu.web.work.Step;
import org.jspecify.annotations.Nullable;

/** Makes the calendar and changes it. Each change is a step of the work, to be undone like any other. */
final class CalendarRoutes {
    private static final int MOST_DAYS = 366;

    private final OpenWork openWork;

    /** @param save whether it becomes a step; otherwise it lasts until the next change, and the revision stays */
    record CalendarOrder(@Nullable LocalDate from, int days, boolean save) {}

    /**
     * @param to null for {@code from} alone
     * @param force whether units are exchanged even though that breaks a rule
     */
    record CalendarEditOrder(
            @Nullable String kind,
            @Nullable String unit,
            @Nullable String other,
            @Nullable String train,
            @Nullable LocalDate from,
            @Nullable LocalDate to,
            boolean force) {}

    record ReplanOrder(@Nullable LocalDate from) {}

    /** @param outdated the saved one, where the roster or its tables have changed since */
    record CalendarAnswer(
            @Nullable CalendarView calendar, @Nullable CalendarView outdated) {}

    CalendarRoutes(OpenWork openWork) {
        this.openWork = openWork;
    }

    CalendarAnswer calendar() {
        CalendarReport calendar = openWork.calendar();
        if (calendar != null) {
            return new CalendarAnswer(CalendarView.of(calendar), null);
        }
        Snapshot snapshot = openWork.moment().snapshot();
        CalendarReport outdated = snapshot == null ? null : snapshot.calendar().outdated();
        return new CalendarAnswer(null, outdated == null ? null : CalendarView.of(outdated));
    }

    void make(Context request) throws IOException {
        CalendarOrder order = Requests.body(request, CalendarOrder.class);
        if (order.from() == null || order.days() < 1 || order.days() > MOST_DAYS) {
            throw Refusal.badRequest(
                    Text.of("Give a first date, and from 1 to {0} days.", "请给出起始日期，天数为 1 至 {0}。", MOST_DAYS));
        }
        CalendarRequest dates = new CalendarRequest(order.from(), order.days());
        String seen = Requests.seen(request);
        Assessment roster = openWork.snapshot(seen).assessment();
        openWork.start(seen, Job.Kind.CALENDAR, (snapshot, job) -> {
            CalendarReport calendar = Calendars.plan(
                    roster.scenario(),
                    roster.plan(),
                    new CalendarRequest(dates.from(), dates.days(), false, job::cancelled));
            Text made = Text.of("The calendar is made.", "运用计划编制完成。");
            Text label = Text.of(
                    "Make the calendar for {0}",
                    "编制 {0} 的运用计划", dates(dates.from(), calendar.calendar().lastDate()));
            return order.save()
                    ? new OpenWork.Result(made, step(label, snapshot, calendar), null, null)
                    : new OpenWork.Result(made, null, null, calendar);
        });
    }

    void replan(Context request) throws IOException {
        LocalDate from = given(Requests.body(request, ReplanOrder.class).from(), "from");
        String seen = Requests.seen(request);
        CalendarReport old = openWork.requireCalendar(seen);
        openWork.start(seen, Job.Kind.CALENDAR, (snapshot, job) -> {
            Text label = Text.of("Replan the calendar from {0}", "自 {0} 起重新编制运用计划", from);
            CalendarReport grown = WorkCalendar.withNewUnits(old, snapshot.scenario());
            Step step = step(label, snapshot, CalendarEdits.replan(grown, from, job::cancelled));
            return new OpenWork.Result(label, step, null, null);
        });
    }

    void edit(Context request) throws IOException {
        CalendarEditOrder order = Requests.body(request, CalendarEditOrder.class);
        LocalDate from = given(order.from(), "from");
        LocalDate to = Objects.requireNonNullElse(order.to(), from);
        String seen = Requests.seen(request);
        openWork.change(seen, snapshot -> {
            CalendarReport old = openWork.requireCalendar(seen);
            return switch (given(order.kind(), "kind")) {
                case "exchange" -> exchange(snapshot, old, order, from, to);
                case "unavailable" -> {
                    String unit = given(order.unit(), "unit");
                    Text label = Text.of("Mark {0} unavailable, {1}", "{0} 停用（{1}）", unit, dates(from, to));
                    yield step(label, snapshot, CalendarEdits.markUnavailable(old, unit, from, to));
                }
                case "cancel" -> {
                    String train = given(order.train(), "train");
                    Text label = Text.of("Cancel {0}, {1}", "{0} 停运（{1}）", train, dates(from, to));
                    yield step(label, snapshot, CalendarEdits.cancel(old, train, from, to));
                }
                default -> throw Requests.malformed("kind");
            };
        });
    }

    /** Unlike a failure or a cancellation, which are facts, an exchange that breaks a rule needs consent. */
    private static Step exchange(
            Snapshot snapshot, CalendarReport old, CalendarEditOrder order, LocalDate from, LocalDate to) {
        String unit = given(order.unit(), "unit");
        String other = given(order.other(), "other");
        if (unit.equals(other)) {
            throw Refusal.badRequest(Text.of("Name two different units.", "请指定两组不同的动车组。"));
        }
        Text label = Text.of("Exchange {0} and {1}, {2}", "{0} 与 {1} 换车（{2}）", unit, other, dates(from, to));
        CalendarReport exchanged = CalendarEdits.exchange(old, unit, other, from, to);
        Set<Breach> before = new HashSet<>(old.verdict().breaches());
        List<ViolationView> broken = exchanged.verdict().breaches().stream()
                .filter(breach -> !before.contains(breach))
                .map(ViolationView::of)
                .toList();
        if (!order.force() && !broken.isEmpty()) {
            throw Refusal.breaksRules(label, broken);
        }
        return step(label, snapshot, exchanged);
    }

    /** The calendar's absences and cancellations become rows of the work's tables, so a new calendar keeps them. */
    private static Step step(Text label, Snapshot snapshot, CalendarReport calendar) {
        Step before = snapshot.work().current();
        Scenario scenario = WorkCalendar.withDatedRows(
                before.scenario(), calendar.calendar().scenario());
        return Step.change(label, scenario, before.plan(), before.origin()).withCalendar(SavedCalendar.of(calendar));
    }

    private static Text dates(LocalDate from, LocalDate to) {
        return from.equals(to) ? Text.verbatim(from.toString()) : Text.of("{0} to {1}", "{0} 至 {1}", from, to);
    }

    private static <T> T given(@Nullable T value, String field) {
        if (value == null) {
            throw Requests.malformed(field);
        }
        return value;
    }
}
