package org.jiaolu.web.work;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** A calendar as a {@link Step} holds it: all that its scenario and plan do not say. It is judged anew when opened. */
public record SavedCalendar(
        LocalDate from,
        List<SavedUnit> units,
        int sparesBound,
        List<Shortage> shortages,
        List<Text> assumptions,
        List<Text> remarks) {

    record SavedUnit(Unit unit, List<List<SavedEntry>> days) {}

    /** Just one of the three. A duty is named by its {@linkplain Duty#index index}. */
    record SavedEntry(
            @Nullable Integer duty,
            @Nullable Inspection inspection,
            @Nullable PositioningRun run) {
        static SavedEntry of(Entry entry) {
            return new SavedEntry(
                    entry instanceof Duty duty ? Integer.valueOf(duty.index()) : null,
                    entry instanceof Inspection inspection ? inspection : null,
                    entry instanceof PositioningRun run ? run : null);
        }

        Entry among(List<Duty> duties) {
            if (duty != null) {
                return duties.get(duty);
            }
            return inspection == null ? Objects.requireNonNull(run) : inspection;
        }
    }

    public static SavedCalendar of(CalendarReport report) {
        List<SavedUnit> units = report.calendar().units().stream()
                .map(row -> new SavedUnit(row.unit(), eachOf(row.days(), SavedEntry::of)))
                .toList();
        return new SavedCalendar(
                report.calendar().from(),
                units,
                report.sparesBound(),
                report.shortages(),
                report.assumptions(),
                report.remarks());
    }

    /** The calendar, judged under the scenario and plan of its step. */
    public CalendarReport report(Scenario scenario, Plan plan) {
        List<Duty> duties = Duty.allOf(plan);
        List<UnitSchedule> schedules = units.stream()
                .map(row -> new UnitSchedule(row.unit(), eachOf(row.days(), entry -> entry.among(duties))))
                .toList();
        FleetCalendar calendar = FleetCalendar.of(scenario, plan, from, schedules);
        return new CalendarReport(Replay.of(calendar), sparesBound, shortages, assumptions, remarks);
    }

    private static <A, B> List<List<B>> eachOf(List<List<A>> days, Function<A, B> convert) {
        return days.stream().map(day -> day.stream().map(convert).toList()).toList();
    }
}
