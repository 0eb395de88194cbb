package org.jiaolu.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/**
 * Changes to a calendar by hand. Each gives the calendar checked as it then stands, broken rules and all, and only
 * {@link #replan} moves any other unit. Each throws a {@link BadInputException} for a name or a date that does not fit.
 */
public final class CalendarEdits {

    private CalendarEdits() {}

    /** Two units take each other's entries, inspections included, from the first date to the last. */
    public static CalendarReport exchange(
            CalendarReport report, String unit, String other, LocalDate first, LocalDate last) {
        FleetCalendar calendar = report.calendar();
        refuseDates(calendar, first, last);
        UnitSchedule one = row(calendar, unit);
        UnitSchedule two = row(calendar, other);
        int end = Math.min(calendar.days(), calendar.day(last) + 1);
        List<UnitSchedule> rows = new ArrayList<>(calendar.units());
        rows.set(calendar.units().indexOf(one), taking(one, two, calendar.day(first), end));
        rows.set(calendar.units().indexOf(two), taking(two, one, calendar.day(first), end));
        return Calendars.check(calendar.withUnits(rows), report.assumptions());
    }

    private static UnitSchedule taking(UnitSchedule row, UnitSchedule from, int first, int end) {
        List<List<Entry>> days = new ArrayList<>(row.days());
        IntStream.range(first, end).forEach(day -> days.set(day, from.days().get(day)));
        return new UnitSchedule(row.unit(), days);
    }

    /** Adds a row to the {@code unavailable} table. The last date may lie after the calendar's. */
    public static CalendarReport markUnavailable(CalendarReport report, String unit, LocalDate first, LocalDate last) {
        FleetCalendar calendar = report.calendar();
        refuseDates(calendar, first, last);
        Set<Absence> absences = new LinkedHashSet<>(calendar.scenario().absences());
        absences.add(new Absence(row(calendar, unit).name(), first, last));
        Scenario scenario =
                calendar.scenario().toBuilder().absences(List.copyOf(absences)).build();
        return Calendars.check(calendar.under(scenario), report.assumptions());
    }

    /** Adds a row to the {@code cancellations} table of each roster that has the train. */
    public static CalendarReport cancel(CalendarReport report, String train, LocalDate first, LocalDate last) {
        FleetCalendar calendar = report.calendar();
        refuseDates(calendar, first, last);
        FleetCalendar changed = RosterChanges.tablesChanged(calendar, first, scenario -> {
            Set<Cancellation> rows =
                    new LinkedHashSet<>(scenario.calendarTables().cancellations());
            if (!scenario.allTrains().find(train).isEmpty()) {
                rows.add(new Cancellation(train, first, last));
            }
            return scenario.toBuilder()
                    .calendarTables(scenario.calendarTables().withCancellations(List.copyOf(rows)))
                    .build();
        });
        if (IntStream.range(calendar.day(first), calendar.days())
                .allMatch(day ->
                        calendar.roster(day).scenario().allTrains().find(train).isEmpty())) {
            List<String> known =
                    calendar.roster(calendar.day(first)).scenario().allTrains().labels();
            throw new BadInputException(
                    Place.NOWHERE,
                    train,
                    Text.of("There is no such train.", "没有这个车次。"),
                    Nearest.hint(train, known, Text.of("Name a train of the timetable.", "请填写时刻表中的车次。")));
        }
        return Calendars.check(changed, report.assumptions());
    }

    /** Plans from one of its dates to its last again, changing as little as it can. */
    public static CalendarReport replan(CalendarReport report, LocalDate from, BooleanSupplier cancelled) {
        FleetCalendar calendar = report.calendar();
        refuseDates(calendar, from, from);
        CalendarRequest request = new CalendarRequest(from, calendar.days() - calendar.day(from), false, cancelled);
        return Calendars.replan(calendar, report.assumptions(), request);
    }

    private static UnitSchedule row(FleetCalendar calendar, String unit) {
        List<String> names = calendar.units().stream().map(UnitSchedule::name).toList();
        if (!names.contains(unit)) {
            throw new BadInputException(
                    Place.NOWHERE,
                    unit,
                    Text.of("The calendar has no such unit.", "运用计划中没有此动车组。"),
                    Nearest.hint(unit, names, Text.of("Name one that it has.", "请填写计划中已有的动车组。")));
        }
        return calendar.units().get(names.indexOf(unit));
    }

    private static void refuseDates(FleetCalendar calendar, LocalDate first, LocalDate last) {
        if (first.isBefore(calendar.from()) || first.isAfter(calendar.lastDate())) {
            throw new BadInputException(
                    Place.NOWHERE,
                    first.toString(),
                    Text.of(
                            "The calendar runs from {0} to {1}.",
                            "该运用计划自 {0} 至 {1}。", calendar.from(), calendar.lastDate()),
                    Text.of("Give one of its dates.", "请指定其中的一天。"));
        }
        if (last.isBefore(first) || last.isAfter(first.plusDays(FleetCalendar.MOST_DAYS))) {
            throw new BadInputException(
                    Place.NOWHERE,
                    last.toString(),
                    Text.of(
                            "The last date must be on or after {0}, and within ten years of it.",
                            "结束日期应不早于 {0}，且在十年之内。", first),
                    Text.of("Correct one of them.", "请改正其中之一。"));
        }
    }
}
