package org.jiaolu.app;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.CalendarPlanner;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.plan.Emphasis;
import org.jiaolu.calendar.plan.Planned;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.plan.SpareBound;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** The ways to a judged calendar: planning one, planning part of one again, and checking one as it stands. */
public final class Calendars {

    private Calendars() {}

    public static CalendarReport plan(Scenario scenario, Plan plan, CalendarRequest request) {
        return CalendarSearch.best(
                request,
                emphasis -> CalendarPlanner.plan(scenario, plan, request, emphasis),
                planned -> judged(planned, List.of()));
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
        int kept = old.day(request.from());
        refuseDates(old, request, kept);
        List<Unit> units = unitsOn(old, kept);
        if (kept == old.days()) {
            return CalendarSearch.best(
                    request,
                    emphasis -> CalendarPlanner.replan(old, request, units, emphasis),
                    planned -> judged(planned, assumptions));
        }
        Planned planned = CalendarPlanner.replan(old, request, units, Emphasis.USUAL);
        CalendarAssessment verdict = Replay.of(joined(old, kept, planned.calendar()));
        List<Text> remarks = new ArrayList<>(List.of(changes(Replay.of(old), verdict, kept)));
        remarks.addAll(planned.warnings());
        return report(verdict, planned.shortages(), assumed(assumptions, planned), remarks);
    }

    private static CalendarReport judged(Planned planned, List<Text> earlier) {
        return report(
                Replay.of(planned.calendar()), planned.shortages(), assumed(earlier, planned), planned.warnings());
    }

    private static List<Text> assumed(List<Text> earlier, Planned planned) {
        return Stream.concat(earlier.stream(), planned.assumptions().stream())
                .distinct()
                .toList();
    }

    /** The units' states before this day. Only a next period can be given other states than the calendar leads to. */
    private static List<Unit> unitsOn(FleetCalendar old, int day) {
        Map<String, Unit> units = new LinkedHashMap<>();
        Replay.of(old.firstDays(day)).endState().forEach(unit -> units.put(unit.name(), unit));
        Set<Unit> starts = old.units().stream().map(UnitSchedule::unit).collect(Collectors.toSet());
        List<Fault> faults = new ArrayList<>();
        for (Unit given : old.scenario().units()) {
            if (starts.contains(given)) {
                continue;
            }
            boolean joinsMidway = day > 0 && day < old.days() && !units.containsKey(given.name());
            if (joinsMidway
                    && (Objects.requireNonNullElse(given.hoursSinceLevel1(), 0.0) > 0
                            || given.readySeconds() != null)) {
                faults.add(new Fault(
                        Place.NOWHERE,
                        given.name(),
                        Text.of(
                                "A unit that joins in replanning can have neither hours_since_level1 nor ready, which count from the first date.",
                                "重新编制时新增的动车组不能填写一级修后小时数和可用时刻，因为二者自计划首日起算。"),
                        Text.of(
                                "Leave them empty. Use the unavailable table if it comes later.",
                                "请留空；若该车稍后才到，请在停用表中填写。")));
            } else if (units.put(given.name(), joinsMidway ? newcomer(old.scenario(), given) : given) != null
                    && day < old.days()) {
                faults.add(new Fault(
                        Place.NOWHERE,
                        given.name(),
                        Text.of(
                                "This unit's state follows from the calendar, and cannot be given again in replanning.",
                                "该动车组的状态由运用计划推算，重新编制时不能另行给定。"),
                        Text.of(
                                "Give only new units, or correct the calendar's own units sheet.",
                                "请只提供新增的动车组，或修改运用计划中的“动车组”表。")));
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return List.copyOf(units.values());
    }

    /** It has worked none of the dates kept, so unless it is said otherwise it stands inspected in a depot. */
    private static Unit newcomer(Scenario scenario, Unit given) {
        String depot = given.depot() != null
                ? given.depot()
                : scenario.depots().stream()
                        .filter(able -> given.type() == null || able.maintains(given.type()))
                        .map(Depot::name)
                        .findFirst()
                        .orElse(null);
        return new Unit(
                given.name(),
                given.type(),
                given.depot(),
                given.kmSinceLevel2(),
                given.lastLevel2(),
                given.place() == null && scenario.plansMaintenance() ? depot : given.place(),
                Objects.requireNonNullElse(given.kmSinceLevel1(), 0.0),
                null,
                null,
                given.utilisationSinceLevel1(),
                given.trains());
    }

    private static void refuseDates(FleetCalendar old, CalendarRequest request, int kept) {
        if (kept < 0 || kept > old.days()) {
            throw new BadInputException(
                    Place.of("--from"),
                    request.from().toString(),
                    Text.of(
                            "The calendar runs from {0} to {1}, so the units' states on that date are unknown.",
                            "该运用计划自 {0} 至 {1}，无法得知动车组在这一天的状态。", old.from(), old.lastDate()),
                    Text.of(
                            "Give one of its dates to replan, or {0} for the next period.",
                            "重新编制请指定其中一天；编制下一期请指定 {0}。", old.date(old.days())));
        }
        if (kept < old.days() && kept + request.days() > FleetCalendar.MOST_DAYS) {
            throw new BadInputException(
                    Place.of("--days"),
                    Integer.toString(request.days()),
                    Text.of(
                            "With the dates kept, that is more than {0} days.",
                            "加上保留的日期后超过 {0} 天。", FleetCalendar.MOST_DAYS),
                    Text.of("Plan fewer days.", "请减少天数。"));
        }
    }

    /** The planner keeps the old units in their order, and puts those that join after them. */
    private static FleetCalendar joined(FleetCalendar old, int kept, FleetCalendar future) {
        List<UnitSchedule> rows = new ArrayList<>();
        for (UnitSchedule row : future.units()) {
            UnitSchedule past = rows.size() < old.units().size() ? old.units().get(rows.size()) : null;
            List<List<Entry>> days = new ArrayList<>(
                    past == null
                            ? Collections.nCopies(kept, List.of())
                            : past.days().subList(0, kept));
            days.addAll(row.days());
            rows.add(new UnitSchedule(past == null ? row.unit() : past.unit(), days));
        }
        return FleetCalendar.of(old.scenario(), old.plan(), old.from(), rows);
    }

    private static Text changes(CalendarAssessment old, CalendarAssessment now, int kept) {
        int end = Math.min(old.calendar().days(), now.calendar().days());
        int changed = 0;
        for (Duty duty : now.duties()) {
            for (int day = kept; day < end; day++) {
                changed += Objects.equals(old.workers(duty, day), now.workers(duty, day)) ? 0 : 1;
            }
        }
        return Text.of(
                "Replanned from {0}: {1} of {2} segments have another unit; earlier dates are as they were.",
                "自 {0} 起重新编制：{2} 个交路段中有 {1} 个更换了动车组；此前的日期保持不变。",
                now.calendar().date(kept),
                changed,
                now.duties().size() * (end - kept));
    }

    private static CalendarReport report(
            CalendarAssessment verdict, List<Shortage> shortages, List<Text> assumptions, List<Text> remarks) {
        FleetCalendar calendar = verdict.calendar();
        int bound = SpareBound.of(calendar.scenario(), calendar.plan(), calendar.days());
        return new CalendarReport(verdict, bound, shortages, assumptions, remarks);
    }
}
