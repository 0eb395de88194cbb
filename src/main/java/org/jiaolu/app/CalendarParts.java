package org.jiaolu.app;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.CalendarPlanner;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.plan.Emphasis;
import org.jiaolu.calendar.plan.Planned;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.plan.SpareBound;
import org.jiaolu.calendar.replay.CalendarAssessment;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Plans the requested dates in parts, each from the end state of the one before. A new part begins wherever another
 * roster or other rules come into force, or a reading corrects a unit's km. Most requests are one part.
 */
final class CalendarParts {

    private final CalendarRequest request;
    private final Set<Text> assumptions;
    private final Set<Text> remarks = new LinkedHashSet<>();
    private final Map<List<@Nullable String>, Shortage> shortages = new LinkedHashMap<>();

    CalendarParts(CalendarRequest request, List<Text> assumptions) {
        this.request = request;
        this.assumptions = new LinkedHashSet<>(assumptions);
    }

    /** A new calendar, from one of no days that has the roster and the units' states. */
    CalendarReport plan(FleetCalendar unplanned) {
        List<LocalDate> ends = ends(unplanned);
        CalendarReport first = part(unplanned.scenario(), unplanned.plan(), request.from(), ends.get(0), null);
        return ends.size() == 1
                ? report(first.verdict(), first.sparesBound())
                : rest(first.calendar(), first.calendar(), null, ends.subList(1, ends.size()));
    }

    /** The period after a calendar's last date. */
    CalendarReport nextPeriod(FleetCalendar old, FleetState state) {
        Scenario scenario = fromOn(state.in(old.scenario()), request.from());
        return plan(new FleetCalendar(scenario, old.plan(), request.from(), 0, List.of()));
    }

    /** A calendar with the requested dates planned again, from the units' states before the first of them. */
    CalendarReport again(FleetCalendar old, FleetState state) {
        return rest(old, old.firstDays(old.day(request.from())), state, ends(old));
    }

    /**
     * @param whole gives the rosters, and the entries to keep near
     * @param past the dates that are settled
     * @param given the units' states after those, where they are not just what the past leads to
     */
    private CalendarReport rest(
            FleetCalendar whole, FleetCalendar past, @Nullable FleetState given, List<LocalDate> ends) {
        FleetCalendar done = past;
        FleetState state = given;
        for (LocalDate end : ends) {
            LocalDate from = done.date(done.days());
            RosterInForce roster = whole.roster(done.days());
            state = ResumedFleet.withFurtherPackages(
                    state == null ? Replay.of(done).endState() : state, done.scenario());
            Scenario scenario = fromOn(state.in(roster.withFleetOf(done.scenario())), from);
            FleetCalendar near = done.days() < whole.days() ? whole : null;
            done = joined(
                    whole, done, part(scenario, roster.plan(), from, end, near).calendar());
            state = null;
        }
        return report(Replay.of(done), SpareBound.of(done));
    }

    /** The date after the last of each part. */
    private List<LocalDate> ends(FleetCalendar calendar) {
        LocalDate end = request.from().plusDays(request.days());
        return Stream.of(
                        calendar.rosters().stream().map(RosterInForce::from),
                        calendar.scenario().calendarTables().readings().stream().map(OdometerReading::date),
                        Stream.of(end))
                .flatMap(Function.identity())
                .filter(date -> date.isAfter(request.from()) && !date.isAfter(end))
                .distinct()
                .sorted()
                .toList();
    }

    /** Without the readings that the states before this date already hold. */
    private static Scenario fromOn(Scenario scenario, LocalDate from) {
        CalendarTables tables = scenario.calendarTables();
        return scenario.toBuilder()
                .calendarTables(tables.withReadings(tables.readings().stream()
                        .filter(reading -> !reading.date().isBefore(from))
                        .toList()))
                .build();
    }

    private CalendarReport part(
            Scenario scenario, Plan plan, LocalDate from, LocalDate end, @Nullable FleetCalendar near) {
        CalendarRequest dates = request.on(from, (int) ChronoUnit.DAYS.between(from, end));
        CalendarPlanner planner = new CalendarPlanner(scenario, plan, dates, near);
        CalendarReport report = near == null
                ? CalendarSearch.best(dates, planner::search, CalendarParts::judged)
                : judged(planner.search(Emphasis.USUAL));
        assumptions.addAll(report.assumptions());
        remarks.addAll(report.remarks());
        report.shortages()
                .forEach(lack -> shortages.merge(
                        Arrays.asList(lack.type(), lack.place()),
                        lack,
                        (one, other) -> one.units() < other.units() ? other : one));
        return report;
    }

    private static CalendarReport judged(Planned planned) {
        return Calendars.report(
                Replay.of(planned.calendar()), planned.shortages(), planned.assumptions(), planned.warnings());
    }

    private CalendarReport report(CalendarAssessment verdict, int sparesBound) {
        return new CalendarReport(
                verdict, sparesBound, List.copyOf(shortages.values()), List.copyOf(assumptions), List.copyOf(remarks));
    }

    /** A unit that joins has done nothing before, and a package that is new to a unit starts as the part has it. */
    private static FleetCalendar joined(FleetCalendar whole, FleetCalendar past, FleetCalendar part) {
        Map<String, UnitSchedule> earlier = new HashMap<>();
        past.units().forEach(row -> earlier.put(row.name(), row));
        List<UnitSchedule> rows = new ArrayList<>();
        for (UnitSchedule row : part.units()) {
            UnitSchedule before = earlier.get(row.name());
            List<List<Entry>> days =
                    new ArrayList<>(before == null ? Collections.nCopies(past.days(), List.of()) : before.days());
            days.addAll(row.days());
            rows.add(new UnitSchedule(before == null ? row.unit() : before.unit(), days));
        }
        Map<LocalDate, ChangedDate> changes = new HashMap<>(past.changedDates());
        changes.putAll(part.changedDates());
        Scenario fleet = past.scenario();
        FleetState starts = ResumedFleet.withFurtherPackages(
                new FleetState(
                        rows.stream().map(UnitSchedule::unit).toList(),
                        fleet.calendarTables().unitPackages(),
                        fleet.absences()),
                part.scenario());
        int days = past.days() + part.days();
        FleetCalendar joined = new FleetCalendar(whole.rosters(), days, rows, changes).firstDays(days);
        return joined.under(starts.in(joined.scenario()));
    }
}
