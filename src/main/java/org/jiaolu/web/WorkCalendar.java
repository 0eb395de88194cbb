package org.jiaolu.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jiaolu.app.Calendars;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.web.work.Step;
import org.jiaolu.web.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The calendar that was saved last, judged. At most one of the two is there.
 *
 * @param current where only rules, links, absences or cancellations have changed since, or units were added to a
 *     given fleet; it is checked against those
 * @param outdated where the plan or another table has changed; it is as it was under its own
 */
record WorkCalendar(
        @Nullable CalendarReport current, @Nullable CalendarReport outdated) {

    static WorkCalendar of(Work work) {
        Step made = work.variant().calendarStep().orElse(null);
        if (made == null) {
            return new WorkCalendar(null, null);
        }
        Scenario scenario = work.current().scenario();
        List<Unit> fleet = made.scenario().units();
        boolean grown = !fleet.isEmpty() && scenario.units().containsAll(fleet);
        Scenario comparable = withDatedRows(made.scenario(), scenario).toBuilder()
                .rules(scenario.rules())
                .links(scenario.allLinks())
                .units(grown ? scenario.units() : fleet)
                .build();
        if (!Objects.equals(made.plan(), work.current().plan()) || !comparable.equals(scenario)) {
            return new WorkCalendar(null, report(made, made.scenario()));
        }
        CalendarReport report = report(made, scenario);
        return new WorkCalendar(
                scenario.equals(made.scenario()) ? report : Calendars.check(report.calendar(), report.assumptions()),
                null);
    }

    private static CalendarReport report(Step step, Scenario scenario) {
        return Objects.requireNonNull(step.calendar()).report(scenario, Objects.requireNonNull(step.plan()));
    }

    /** The calendar with the units that the work has gained since, for a replan to take into its fleet. */
    static CalendarReport withNewUnits(CalendarReport report, Scenario work) {
        Scenario own = report.calendar().scenario();
        Map<String, Unit> units = new LinkedHashMap<>();
        Stream.concat(own.units().stream(), work.units().stream())
                .forEach(unit -> units.putIfAbsent(unit.name(), unit));
        Scenario grown = own.toBuilder().units(List.copyOf(units.values())).build();
        return Calendars.check(report.calendar().under(grown), report.assumptions());
    }

    /** The scenario with the absences and cancellations of another. */
    static Scenario withDatedRows(Scenario scenario, Scenario from) {
        return scenario.toBuilder()
                .absences(from.absences())
                .calendarTables(scenario.calendarTables()
                        .withCancellations(from.calendarTables().cancellations()))
                .build();
    }
}
