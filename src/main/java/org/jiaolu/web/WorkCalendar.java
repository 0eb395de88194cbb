package org.jiaolu.web;

import java.util.Objects;
import org.jiaolu.app.Calendars;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.web.work.Step;
import org.jiaolu.web.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The calendar that was saved last, judged. At most one of the two is there.
 *
 * @param current where only rules, links, absences or cancellations have changed since; it is checked against those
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
        Scenario comparable = withDatedRows(made.scenario(), scenario).toBuilder()
                .rules(scenario.rules())
                .links(scenario.allLinks())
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

    /** The scenario with the absences and cancellations of another. */
    static Scenario withDatedRows(Scenario scenario, Scenario from) {
        return scenario.toBuilder()
                .absences(from.absences())
                .calendarTables(scenario.calendarTables()
                        .withCancellations(from.calendarTables().cancellations()))
                .build();
    }
}
