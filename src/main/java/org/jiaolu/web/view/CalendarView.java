package org.jiaolu.web.view;

import java.time.LocalDate;
import java.util.ArrayList;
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
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.model.Rotation;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Units by dates. */
public record CalendarView(
        List<LocalDate> dates,
        String verdict,
        List<UncheckedView> unchecked,
        List<Text> summary,
        List<BreachView> breaches,
        List<DutyView> duties,
        List<UnitView> units) {

    record BreachView(LocalDate date, @Nullable String unit, Text message) {}

    /** @param at its first leg; null for a segment that was changed for a date */
    record DutyView(String name, @Nullable LegAt at, Text trains) {}

    record UnitView(
            String name, @Nullable String type, @Nullable String depot, List<Day> days) {}

    /**
     * @param duties positions in the calendar's {@code duties}
     * @param inspection the highest level of the date; null for none
     */
    record Day(List<Integer> duties, @Nullable String inspection, boolean away, long kmSinceLevel2) {}

    public static CalendarView of(CalendarReport report) {
        FleetCalendar calendar = report.calendar();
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
                report.verdict().duties().stream().map(CalendarView::duty).toList(),
                IntStream.range(0, calendar.units().size())
                        .mapToObj(unit -> unit(
                                calendar.units().get(unit),
                                report.verdict().accounts().get(unit),
                                positions))
                        .toList());
    }

    private static DutyView duty(Duty duty) {
        Rotation rotation = duty.rotation();
        List<Text> legs = duty.segment().legs().stream().map(Legs::name).toList();
        return new DutyView(
                duty.name(),
                rotation == null
                        ? null
                        : new LegAt(
                                rotation.id(),
                                rotation.legs().indexOf(duty.segment().first())),
                Text.of("{0} → {1}: {2}", "{0} → {1}：{2}", duty.from(), duty.to(), legs));
    }

    private static UnitView unit(UnitSchedule schedule, UnitAccount account, Map<Duty, Integer> positions) {
        List<Day> days = new ArrayList<>();
        for (List<Entry> entries : schedule.days()) {
            List<Integer> duties = new ArrayList<>();
            Inspection.Level level = null;
            for (Entry entry : entries) {
                if (entry instanceof Duty duty) {
                    duties.add(Objects.requireNonNull(positions.get(duty)));
                } else if (entry instanceof Inspection inspection && level != Inspection.Level.LEVEL2) {
                    level = inspection.level();
                }
            }
            int day = days.size();
            long km = Math.round(account.kmSinceLevel2().get(day));
            days.add(new Day(
                    duties, level == null ? null : level.key(), account.away().get(day), km));
        }
        return new UnitView(
                schedule.name(), schedule.unit().type(), schedule.unit().depot(), days);
    }
}
