package org.jiaolu.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.plan.SpareBound;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * The ways to a judged calendar: planning one, planning part of one again, changing its roster, and checking one as it
 * stands. {@link CalendarEdits} changes one by hand.
 */
public final class Calendars {

    private Calendars() {}

    public static CalendarReport plan(Scenario scenario, Plan plan, CalendarRequest request) {
        FleetCalendar unplanned = new FleetCalendar(scenario, plan, request.from(), 0, List.of());
        return new CalendarParts(request, List.of()).plan(unplanned);
    }

    /** @param assumptions those under which it was first planned */
    public static CalendarReport check(FleetCalendar calendar, List<Text> assumptions) {
        return report(Replay.of(calendar), List.of(), assumptions, List.of());
    }

    /**
     * Goes on from an old calendar, under its scenario as that now stands. From one of its dates, the dates before are
     * kept as they are and the rest changes as little as it can. From the day after its last, the result is the next
     * period, which starts from its end state. Units of the scenario that it does not have join the fleet.
     *
     * @param assumptions those under which it was first planned
     */
    public static CalendarReport replan(FleetCalendar old, List<Text> assumptions, CalendarRequest request) {
        return replan(old, assumptions, request, UnaryOperator.identity());
    }

    /** The same with changed tables. Rules and other rows that have no dates hold from the first date requested. */
    public static CalendarReport replan(
            FleetCalendar old, List<Text> assumptions, CalendarRequest request, UnaryOperator<Scenario> change) {
        refuseDates(old, request);
        return goOn(old, RosterChanges.tablesChanged(old, request.from(), change), assumptions, request, List.of());
    }

    /**
     * The same with another roster from the first date requested. Each unit keeps its state, and is brought to where
     * the new roster needs it.
     *
     * @param scenario the new roster's; its units are ignored
     * @param change applied to it once it has the calendar's units
     */
    public static CalendarReport changeRoster(
            FleetCalendar old,
            List<Text> assumptions,
            CalendarRequest request,
            Scenario scenario,
            Plan plan,
            UnaryOperator<Scenario> change) {
        refuseDates(old, request);
        RosterInForce roster = new RosterInForce(request.from(), scenario, plan);
        FleetCalendar changed = RosterChanges.rosterChanged(old, roster, change);
        return goOn(old, changed, assumptions, request, RosterChanges.remarks(old, changed.lastRoster()));
    }

    private static CalendarReport goOn(
            FleetCalendar old,
            FleetCalendar changed,
            List<Text> assumptions,
            CalendarRequest request,
            List<Text> remarks) {
        int kept = old.day(request.from());
        FleetState state = ResumedFleet.on(old, changed, kept);
        CalendarParts parts = new CalendarParts(request, assumptions);
        CalendarReport report = kept == old.days() ? parts.nextPeriod(changed, state) : parts.again(changed, state);
        List<Text> all = new ArrayList<>(remarks);
        if (kept < old.days()
                && old.roster(kept).plan().equals(changed.roster(kept).plan())) {
            all.add(changes(Replay.of(old), report.verdict(), kept));
        }
        all.addAll(report.remarks());
        return new CalendarReport(
                report.verdict(), report.sparesBound(), report.shortages(), report.assumptions(), all);
    }

    /** Refuses a first date on which the units' states are not known. */
    static void refuseFirstDate(FleetCalendar old, LocalDate from) {
        if (old.day(from) < 0 || old.day(from) > old.days()) {
            throw new BadInputException(
                    Place.NOWHERE,
                    from.toString(),
                    Text.of(
                            "The calendar runs from {0} to {1}, so the units' states on that date are unknown.",
                            "该运用计划自 {0} 至 {1}，无法得知动车组在这一天的状态。", old.from(), old.lastDate()),
                    Text.of(
                            "Give one of its dates to replan, or {0} for the next period.",
                            "重新编制请指定其中一天；编制下一期请指定 {0}。", old.date(old.days())));
        }
    }

    static void refuseDates(FleetCalendar old, CalendarRequest request) {
        refuseFirstDate(old, request.from());
        int kept = old.day(request.from());
        if (kept < old.days() && kept + request.days() > FleetCalendar.MOST_DAYS) {
            throw new BadInputException(
                    Place.NOWHERE,
                    Integer.toString(request.days()),
                    Text.of(
                            "With the dates kept, that is more than {0} days.",
                            "加上保留的日期后超过 {0} 天。", FleetCalendar.MOST_DAYS),
                    Text.of("Plan fewer days.", "请减少天数。"));
        }
    }

    private static Text changes(CalendarAssessment old, CalendarAssessment now, int kept) {
        int end = Math.min(old.calendar().days(), now.calendar().days());
        int changed = 0;
        int segments = 0;
        for (int day = kept; day < end; day++) {
            for (Duty duty : now.calendar().duties(day)) {
                changed += Objects.equals(old.workers(duty, day), now.workers(duty, day)) ? 0 : 1;
                segments++;
            }
        }
        return Text.of(
                "Replanned from {0}: {1} of {2} segments have another unit; earlier dates are as they were.",
                "自 {0} 起重新编制：{2} 个交路段中有 {1} 个更换了动车组；此前的日期保持不变。", now.calendar().date(kept), changed, segments);
    }

    static CalendarReport report(
            CalendarAssessment verdict, List<Shortage> shortages, List<Text> assumptions, List<Text> remarks) {
        return new CalendarReport(verdict, SpareBound.of(verdict.calendar()), shortages, assumptions, remarks);
    }
}
