package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.calendar.Rows.FROM;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.MadeUpRoster;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.Replay;
import org.jiaolu.model.Scenario;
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
}
