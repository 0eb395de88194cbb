package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.calendar.Rows.FROM;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.calendar.MadeUpChanges;
import org.jiaolu.calendar.MadeUpRoster;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.report.CalendarReport;

/** Calendars of made-up rosters, judged by the replay. */
class CalendarPropertiesTest {

    private static final int DAYS = 35;

    private static CalendarReport plan(MadeUpRoster roster, Scenario scenario) {
        return Calendars.plan(scenario, roster.plan(), new CalendarRequest(FROM, DAYS));
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void aCalendarBreaksNothingInPlaceTimeOrKm(@ForAll int seed) {
        MadeUpRoster roster = MadeUpRoster.of(seed);
        CalendarReport report = plan(roster, roster.scenario());

        assertThat(report.verdict().breaches()).isEmpty();
        assertThat(report.verdict().figures().spares()).isGreaterThanOrEqualTo(report.sparesBound());
    }

    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void replanningForAnAbsenceKeepsThePastAndAtWorstLeavesSegmentsOver(
            @ForAll int seed, @ForAll @IntRange(min = 0, max = DAYS - 1) int day) {
        MadeUpRoster roster = MadeUpRoster.of(seed);
        FleetCalendar old = plan(roster, roster.scenario()).calendar();
        Scenario failed = Rows.withAbsence(old.scenario(), old.units().get(0).name(), day, day + 9);
        CalendarReport report =
                Calendars.replan(old.under(failed), List.of(), new CalendarRequest(old.date(day), DAYS - day));

        assertThat(report.calendar().firstDays(day).units())
                .isEqualTo(old.firstDays(day).units());
        assertThat(report.verdict().breaches()).allMatch(breach -> breach.kind() == Breach.Kind.LEFT_OVER);
        assertThat(report.shortages().isEmpty())
                .isEqualTo(report.verdict().breaches().stream()
                        .noneMatch(breach -> breach.kind() == Breach.Kind.LEFT_OVER));
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void twoPeriodsJoinedByTheEndStateAreJudgedAsTheyAreApart(@ForAll int seed) {
        MadeUpRoster roster = MadeUpRoster.of(seed);
        CalendarReport first = plan(roster, roster.scenario());
        Scenario carried = first.verdict().endState().in(roster.scenario());
        CalendarReport second = Calendars.plan(carried, roster.plan(), new CalendarRequest(FROM.plusDays(DAYS), 10));
        List<UnitSchedule> rows = new ArrayList<>();
        for (UnitSchedule row : first.calendar().units()) {
            List<List<Entry>> days = new ArrayList<>(row.days());
            days.addAll(second.calendar().units().get(rows.size()).days());
            rows.add(new UnitSchedule(row.unit(), days));
        }

        FleetCalendar joined = new FleetCalendar(
                first.calendar().rosters(), DAYS + 10, rows, second.calendar().changedDates());

        assertThat(second.verdict().breaches()).allMatch(breach -> breach.kind() == Breach.Kind.LEFT_OVER);
        assertThat(Replay.of(joined).breaches()).isEqualTo(second.verdict().breaches());
    }

    @Property(tries = 10, seed = "4", shrinking = ShrinkingMode.OFF)
    void theReplayMissesNoUnitThatIsNeverInspected(@ForAll int seed) {
        MadeUpRoster roster = MadeUpRoster.of(seed);
        FleetCalendar calendar = plan(roster, roster.scenario()).calendar();
        List<UnitSchedule> rows = calendar.units().stream()
                .map(row -> new UnitSchedule(
                        row.unit(),
                        row.days().stream()
                                .map(day -> day.stream()
                                        .filter(Duty.class::isInstance)
                                        .toList())
                                .toList()))
                .toList();

        assertThat(Replay.of(calendar.withUnits(rows)).compliant())
                .isEqualTo(!roster.scenario().plansMaintenance());
    }

    /** Each period begins with what it could not foresee, and with units enough for that. */
    @Property(tries = 8, seed = "5", shrinking = ShrinkingMode.OFF)
    void periodsWithChangesBetweenThemReplayCleanAsOne(@ForAll int seed) {
        MadeUpRoster roster = MadeUpRoster.of(seed).withRoomToSpare();
        MadeUpChanges changes = new MadeUpChanges(new Random(seed));
        Scenario scenario = seed % 2 == 0 ? MadeUpChanges.withPackages(roster.scenario()) : roster.scenario();
        FleetCalendar whole = Calendars.plan(changes.of(scenario, FROM, 6), roster.plan(), new CalendarRequest(FROM, 6))
                .calendar();
        FleetCalendar period = whole;
        for (int count = 0; count < 2; count++) {
            LocalDate from = period.date(period.days());
            boolean joins = count == 0;
            CalendarReport next = Calendars.replan(
                    period,
                    List.of(),
                    new CalendarRequest(from, 5),
                    tables -> changes.of(joins ? withSpares(tables, from) : tables, from.plusDays(1), 4));
            period = next.calendar();
            whole = joined(whole, period);
        }

        assertThat(Replay.of(whole).breaches()).isEmpty();
    }

    /** Four more of each type at each depot. */
    private static Scenario withSpares(Scenario scenario, LocalDate from) {
        List<Unit> units = new ArrayList<>(scenario.units());
        Set<List<String>> seen = new HashSet<>();
        for (Unit like : scenario.units()) {
            String place = scenario.plansMaintenance() ? like.depot() : like.place();
            boolean first = seen.add(Arrays.asList(like.type(), place));
            for (int i = 0; first && i < 4; i++) {
                units.add(new Unit(
                        like.name() + "+" + i,
                        like.type(),
                        like.depot(),
                        0.0,
                        from.minusDays(1),
                        place,
                        0.0,
                        null,
                        null,
                        null));
            }
        }
        return scenario.toBuilder().units(units).build();
    }

    /** Both periods' entries from the first one's starting states, under the last one's tables. */
    private static FleetCalendar joined(FleetCalendar first, FleetCalendar second) {
        List<UnitSchedule> rows = new ArrayList<>();
        for (UnitSchedule row : second.units()) {
            UnitSchedule before = rows.size() < first.units().size()
                    ? first.units().get(rows.size())
                    : new UnitSchedule(row.unit(), Collections.nCopies(first.days(), List.of()));
            rows.add(new UnitSchedule(
                    before.unit(),
                    Stream.concat(before.days().stream(), row.days().stream()).toList()));
        }
        Map<LocalDate, ChangedDate> changes = new HashMap<>(first.changedDates());
        changes.putAll(second.changedDates());
        FleetState starts = ResumedFleet.withFurtherPackages(
                new FleetState(List.of(), first.scenario().calendarTables().unitPackages(), List.of()),
                second.scenario());
        return new FleetCalendar(first.rosters(), first.days() + second.days(), rows, changes)
                .under(starts.in(second.scenario()));
    }
}
