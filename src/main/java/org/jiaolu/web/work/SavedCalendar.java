package org.jiaolu.web.work;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A calendar of one roster as a {@link Step} holds it: all that its scenario and plan do not say. It is judged anew when
 * opened.
 *
 * @param changes the dates whose segments differ from the roster's; null for none
 * @param packages the units' starting states of each package; null for none
 */
public record SavedCalendar(
        LocalDate from,
        List<SavedUnit> units,
        int sparesBound,
        List<Shortage> shortages,
        List<Text> assumptions,
        List<Text> remarks,
        @Nullable List<SavedChange> changes,
        @Nullable List<UnitPackage> packages) {

    record SavedUnit(Unit unit, List<List<SavedEntry>> days) {}

    record SavedChange(LocalDate date, List<String> withdrawn, List<SavedDuty> added) {}

    record SavedDuty(
            String name,
            @Nullable String type,
            List<Leg> legs,
            @Nullable String endDepot) {}

    /** @param packages null for all */
    record SavedInspection(
            Inspection.Level level,
            @Nullable String depot,
            @Nullable List<String> packages) {}

    /** Just one of the three. A duty is named by its position among the roster's and then its date's changed ones. */
    record SavedEntry(
            @Nullable Integer duty,
            @Nullable SavedInspection inspection,
            @Nullable PositioningRun run) {
        static SavedEntry of(Entry entry, ToIntFunction<Duty> position) {
            return new SavedEntry(
                    entry instanceof Duty duty ? Integer.valueOf(position.applyAsInt(duty)) : null,
                    entry instanceof Inspection done
                            ? new SavedInspection(done.level(), done.depot(), unlessEmpty(done.packages()))
                            : null,
                    entry instanceof PositioningRun run ? run : null);
        }

        Entry among(List<Duty> usual, List<Duty> changed) {
            if (duty != null) {
                return duty < usual.size() ? usual.get(duty) : changed.get(duty - usual.size());
            }
            return inspection == null
                    ? Objects.requireNonNull(run)
                    : new Inspection(inspection.level(), inspection.depot(), orEmpty(inspection.packages()));
        }
    }

    public static SavedCalendar of(CalendarReport report) {
        FleetCalendar calendar = report.calendar();
        if (calendar.rosters().size() > 1) {
            throw new IllegalArgumentException("A step has one roster and one set of rules");
        }
        Map<Duty, Integer> usual = new HashMap<>();
        calendar.lastRoster().duties().forEach(duty -> usual.put(duty, usual.size()));
        BiFunction<Integer, Entry, SavedEntry> saved = (day, entry) -> SavedEntry.of(
                entry,
                duty -> usual.getOrDefault(
                        duty, usual.size() + calendar.changes(day).added().indexOf(duty)));
        List<SavedChange> changes = new ArrayList<>();
        calendar.changedDates()
                .forEach((date, change) -> changes.add(new SavedChange(
                        date,
                        List.copyOf(change.withdrawn()),
                        change.added().stream()
                                .map(duty -> new SavedDuty(duty.name(), duty.type(), duty.legs(), duty.endDepot()))
                                .toList())));
        return new SavedCalendar(
                calendar.from(),
                calendar.units().stream()
                        .map(row -> new SavedUnit(row.unit(), eachOf(row.days(), saved)))
                        .toList(),
                report.sparesBound(),
                report.shortages(),
                report.assumptions(),
                report.remarks(),
                unlessEmpty(changes),
                unlessEmpty(calendar.scenario().calendarTables().unitPackages()));
    }

    /** The calendar, judged under the scenario and plan of its step. */
    public CalendarReport report(Scenario scenario, Plan plan) {
        Map<LocalDate, ChangedDate> changed = new HashMap<>();
        for (SavedChange change : orEmpty(changes)) {
            List<Duty> added = change.added().stream()
                    .map(duty -> Duty.changed(duty.name(), duty.type(), duty.legs(), duty.endDepot()))
                    .toList();
            changed.put(change.date(), new ChangedDate(new LinkedHashSet<>(change.withdrawn()), added));
        }
        FleetState starts =
                new FleetState(units.stream().map(SavedUnit::unit).toList(), orEmpty(packages), scenario.absences());
        RosterInForce roster = new RosterInForce(from, starts.in(scenario), plan);
        BiFunction<Integer, SavedEntry, Entry> opened = (day, entry) -> entry.among(
                roster.duties(),
                changed.getOrDefault(from.plusDays(day), ChangedDate.NONE).added());
        List<UnitSchedule> schedules = units.stream()
                .map(row -> new UnitSchedule(row.unit(), eachOf(row.days(), opened)))
                .toList();
        FleetCalendar calendar =
                new FleetCalendar(List.of(roster), schedules.get(0).days().size(), schedules, changed);
        return new CalendarReport(Replay.of(calendar), sparesBound, shortages, assumptions, remarks);
    }

    private static <T> @Nullable List<T> unlessEmpty(List<T> list) {
        return list.isEmpty() ? null : list;
    }

    private static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    private static <A, B> List<List<B>> eachOf(List<List<A>> days, BiFunction<Integer, A, B> convert) {
        return IntStream.range(0, days.size())
                .mapToObj(day -> days.get(day).stream()
                        .map(entry -> convert.apply(day, entry))
                        .toList())
                .toList();
    }
}
