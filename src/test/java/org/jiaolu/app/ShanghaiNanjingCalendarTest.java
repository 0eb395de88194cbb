package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.calendar.Rows.FROM;

import java.util.List;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.plan.Shortage;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.CalendarFigures;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.Test;

/** The published case with its 12 units, over 90 days. */
class ShanghaiNanjingCalendarTest {

    private static final CalendarReport PLAIN = plan(ShanghaiNanjing.scenario(), false);

    private static CalendarReport plan(Scenario scenario, boolean useAllUnits) {
        return Calendars.plan(scenario, ShanghaiNanjing.publishedPlan(), new CalendarRequest(FROM, 90, useAllUnits));
    }

    private static CalendarReport replan(Scenario scenario, int day, int days) {
        return Calendars.replan(
                PLAIN.calendar().under(scenario), List.of(), new CalendarRequest(FROM.plusDays(day), days));
    }

    private static CalendarFigures sound(CalendarReport report) {
        CalendarFigures figures = report.verdict().figures();
        assertThat(report.verdict().breaches()).isEmpty();
        assertThat(report.verdict().remarks()).isEmpty();
        assertThat(figures.units()).isEqualTo(12);
        assertThat(figures.level2KmShare()).isGreaterThan(0.9);
        return figures;
    }

    /** The unit that works this segment on this day. */
    private static String unitOn(String segment, int day) {
        return PLAIN.verdict().duties().stream()
                .filter(duty -> duty.name().equals(segment))
                .map(duty -> PLAIN.verdict().workers(duty, day).get(0))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void elevenUnitsDoItAndLevel2ComesLate() {
        CalendarFigures figures = sound(PLAIN);

        assertThat(figures.unitsUsed()).isEqualTo(11);
        assertThat(figures.level2Share()).isGreaterThan(0.97);
        assertThat(figures.mostLevel2InANight()).isEqualTo(1);
        assertThat(figures.leastKm() / figures.mostKm()).isGreaterThan(0.9);
        assertThat(figures.level1Count() + figures.level2Count()).isLessThan(6 * 90 - 30);
    }

    @Test
    void theSameInputGivesTheSameCalendar() {
        assertThat(plan(ShanghaiNanjing.scenario(), false).calendar()).isEqualTo(PLAIN.calendar());
    }

    @Test
    void withOneLevel2ANight() {
        Scenario scenario = ShanghaiNanjing.scenario();
        Depot depot = scenario.depots().get(0);
        Depot small = new Depot(depot.name(), depot.accessSeconds(), depot.types(), null, 1);

        assertThat(sound(plan(scenario.toBuilder().depots(List.of(small)).build(), false))
                        .mostLevel2InANight())
                .isEqualTo(1);
    }

    @Test
    void withOneUnitAwayForTenDays() {
        Scenario scenario = Rows.withAbsence(ShanghaiNanjing.scenario(), "CRH2-03", 30, 39);
        CalendarReport shared = plan(scenario, true);

        assertThat(sound(plan(scenario, false)).unitsUsed()).isEqualTo(11);
        assertThat(sound(shared).unitsUsed()).isEqualTo(12);
        assertThat(shared.verdict().accounts().get(2))
                .extracting(UnitAccount::daysAway)
                .isEqualTo(10);
    }

    @Test
    void withTwoAwayAtOnceTheFleetIsOneShort() {
        Scenario scenario =
                Rows.withAbsence(Rows.withAbsence(ShanghaiNanjing.scenario(), "CRH2-03", 30, 39), "CRH2-04", 35, 44);
        CalendarReport report = plan(scenario, false);

        assertThat(report.shortages()).containsExactly(new Shortage("CRH2", "上海动车所", 1));
        assertThat(report.verdict().breaches())
                .hasSizeBetween(5, 6)
                .allMatch(breach -> breach.kind() == Breach.Kind.LEFT_OVER);
        assertThat(report.verdict().breaches().get(0).date()).isEqualTo(FROM.plusDays(35));
    }

    @Test
    void replanningKeepsThePastAndChangesLittle() {
        String failed = unitOn("R2-1", 30);
        CalendarReport report = replan(Rows.withAbsence(PLAIN.calendar().scenario(), failed, 30, 39), 30, 60);
        FleetCalendar now = report.calendar();

        sound(report);
        assertThat(now.firstDays(30).units())
                .isEqualTo(PLAIN.calendar().firstDays(30).units());
        assertThat(now.units())
                .filteredOn(row -> !PLAIN.calendar().units().contains(row))
                .extracting(row -> row.name())
                .containsExactlyInAnyOrder(failed, "CRH2-12");
        assertThat(report.remarks().get(0).en()).matches("Replanned from 2009-05-01: 1[01] of 660 segments .*");
    }

    @Test
    void replanningWithNothingNewChangesNothing() {
        assertThat(replan(PLAIN.calendar().scenario(), 17, 73).calendar()).isEqualTo(PLAIN.calendar());
    }

    @Test
    void aFailureAtNanjingLeavesThatMorningsSegmentOverAndNoOther() {
        CalendarReport report =
                replan(Rows.withAbsence(PLAIN.calendar().scenario(), unitOn("R2-2", 30), 30, 39), 30, 60);

        assertThat(report.verdict().breaches()).singleElement().satisfies(breach -> {
            assertThat(breach.kind()).isEqualTo(Breach.Kind.LEFT_OVER);
            assertThat(breach.date()).isEqualTo(FROM.plusDays(30));
        });
        assertThat(report.shortages()).containsExactly(new Shortage("CRH2", "南京", 1));
    }

    @Test
    void theNextPeriodStartsFromTheEndState() {
        CalendarReport next = replan(PLAIN.calendar().scenario(), 90, 90);

        assertThat(sound(next).unitsUsed()).isEqualTo(11);
        assertThat(next.calendar().scenario().units())
                .isEqualTo(PLAIN.verdict().endState().units());
    }

    @Test
    void replanningNeedsADateOfTheCalendarAndNoNewStateForItsUnits() {
        Scenario scenario = PLAIN.calendar().scenario();

        assertThatThrownBy(() -> replan(scenario, 91, 10)).hasMessageContaining("2009-06-30 for the next period");
        assertThatThrownBy(() -> replan(Rows.withUnits(scenario, "CRH2-01 km2=5"), 10, 10))
                .hasMessageContaining("follows from the calendar");
    }
}
