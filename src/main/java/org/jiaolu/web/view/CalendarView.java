package org.jiaolu.web.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jiaolu.assess.Legs;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;
import org.jiaolu.report.ComingDue;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Units by dates.
 *
 * @param changes how the work of each date differs from the roster
 * @param due each unit's level-2 packages, the one that falls due first at the top
 */
public record CalendarView(
        List<LocalDate> dates,
        String verdict,
        List<UncheckedView> unchecked,
        List<Text> summary,
        List<BreachView> breaches,
        List<DutyView> duties,
        List<UnitView> units,
        List<DatedChangeView> changes,
        List<DueView> due) {

    record BreachView(LocalDate date, @Nullable String unit, Text message) {}

    /** @param at its first leg; null for a segment that was changed for a date */
    record DutyView(String name, @Nullable LegAt at, Text trains, List<RunView> runs) {}

    /** @param train null for an empty run */
    record RunView(@Nullable String train, String from, String to, int departure, int arrival) {}

    record UnitView(
            String name, @Nullable String type, @Nullable String depot, List<Day> days) {}

    /**
     * @param duties positions in the calendar's {@code duties}
     * @param inspection the highest level of the date; null for none
     * @param emptyRuns those that are in none of its duties
     * @param packages those that its level-2 inspection names
     */
    record Day(
            List<Integer> duties,
            @Nullable String inspection,
            boolean away,
            long kmSinceLevel2,
            List<RunView> emptyRuns,
            List<String> packages) {}

    record DatedChangeView(LocalDate date, String kind, Text label, Text what, List<String> units) {}

    /**
     * @param kmLeft at the end of the calendar, as are the days; null where the package has no such limit
     * @param next when it is likely to fall due after the calendar
     */
    record DueView(
            String unit,
            Text name,
            List<LocalDate> planned,
            @Nullable Double kmLeft,
            @Nullable Integer daysLeft,
            LocalDate next) {}

    public static CalendarView of(CalendarReport report) {
        FleetCalendar calendar = report.calendar();
        Scenario scenario = calendar.scenario();
        Map<Duty, Integer> positions = new HashMap<>();
        report.verdict().duties().forEach(duty -> positions.put(duty, positions.size()));
        return new CalendarView(
                IntStream.range(0, calendar.days()).mapToObj(calendar::date).toList(),
                report.verdict().compliance().key(),
                UncheckedView.of(report.verdict().unchecked()),
                CalendarSummary.lines(report),
                report.verdict().breaches().stream()
                        .map(breach -> new BreachView(breach.date(), breach.unit(), breach.message()))
                        .toList(),
                report.verdict().duties().stream()
                        .map(duty -> duty(scenario, duty))
                        .toList(),
                IntStream.range(0, calendar.units().size())
                        .mapToObj(unit -> unit(
                                scenario,
                                calendar.units().get(unit),
                                report.verdict().accounts().get(unit),
                                positions))
                        .toList(),
                report.verdict().changes().stream()
                        .map(change -> new DatedChangeView(
                                change.date(),
                                change.kind().key(),
                                change.kind().label(),
                                change.what(),
                                change.units()))
                        .toList(),
                ComingDue.of(report.verdict()).stream()
                        .sorted(Comparator.comparing(due -> due.planned().isEmpty()
                                ? due.next()
                                : due.planned().get(0)))
                        .map(CalendarView::due)
                        .toList());
    }

    private static DueView due(ComingDue due) {
        return new DueView(
                due.unit(),
                due.atEnd().job().label(),
                due.planned(),
                due.atEnd().kmLeft(),
                due.atEnd().daysLeft(),
                due.next());
    }

    private static DutyView duty(Scenario scenario, Duty duty) {
        Rotation rotation = duty.rotation();
        List<Text> legs = duty.legs().stream().map(Legs::name).toList();
        return new DutyView(
                duty.name(),
                rotation == null ? null : LegAt.first(rotation, duty.segment()),
                Text.of("{0} → {1}: {2}", "{0} → {1}：{2}", duty.from(), duty.to(), legs),
                duty.legs().stream().map(leg -> run(scenario, leg)).toList());
    }

    private static RunView run(Scenario scenario, Leg leg) {
        Train train = leg.train();
        String label = train == null ? null : scenario.allTrains().label(train);
        return new RunView(label, leg.from(), leg.to(), leg.departure(), leg.arrival());
    }

    private static UnitView unit(
            Scenario scenario, UnitSchedule schedule, UnitAccount account, Map<Duty, Integer> positions) {
        List<Day> days = new ArrayList<>();
        for (List<Entry> entries : schedule.days()) {
            List<Integer> duties = new ArrayList<>();
            List<RunView> emptyRuns = new ArrayList<>();
            List<String> packages = new ArrayList<>();
            Inspection.Level level = null;
            for (Entry entry : entries) {
                if (entry instanceof Duty duty) {
                    duties.add(Objects.requireNonNull(positions.get(duty)));
                } else if (entry instanceof PositioningRun run) {
                    emptyRuns.add(run(scenario, run.leg(scenario)));
                } else if (entry instanceof Inspection inspection) {
                    level = level == Inspection.Level.LEVEL2 ? level : inspection.level();
                    packages.addAll(inspection.packages());
                }
            }
            int day = days.size();
            long km = Math.round(account.kmSinceLevel2().get(day));
            days.add(new Day(
                    duties, level == null ? null : level.key(), account.away().get(day), km, emptyRuns, packages));
        }
        return new UnitView(
                schedule.name(), schedule.unit().type(), schedule.unit().depot(), days);
    }
}
