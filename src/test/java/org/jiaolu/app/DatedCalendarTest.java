package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.calendar.Rows.FROM;

import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.plan.CalendarRequest;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.UnitAccount;
import org.jiaolu.calendar.replay.Visit;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** Calendars whose dates differ from the roster, or from each other. 2009-04-01, the first, is a Wednesday. */
class DatedCalendarTest {
    private static final String DAY_TRIP = """
            G1  A 08:00  B 11:00  km=500
            G2  B 17:00  A 20:00  km=500
            """;

    private static final String HOME = "depot Home A\nrule maintenance_window=19:00-07:00\n";
    private static final String FRESH = "U1 place=Home km2=0 last=-1\nU2 place=Home km2=0 last=-1";

    private static CalendarReport plan(Scenario scenario, String roster, int days) {
        CalendarReport report = Calendars.plan(scenario, Plans.of(scenario, roster), new CalendarRequest(FROM, days));
        assertThat(report.verdict().breaches()).isEmpty();
        return report;
    }

    private static List<String> changes(CalendarReport report) {
        return report.verdict().changes().stream()
                .map(change -> change.date().getDayOfMonth() + " "
                        + change.kind().key() + " " + change.what().en())
                .toList();
    }

    private static List<String> rows(CalendarReport report) {
        assertThat(report.verdict().breaches()).isEmpty();
        return report.calendar().units().stream().map(Rows::text).toList();
    }

    @Test
    void extraTrainsUseAnIdleUnitBeforeAFurtherOne() {
        String extras = "L1 B 12:00 A 13:00 km=100 days=2009-04-02\nL2 A 14:00 B 15:00 km=100 days=2009-04-02\n";

        CalendarReport report = plan(Scenarios.of(DAY_TRIP + extras + HOME), "R1 G1 G2", 3);

        assertThat(rows(report)).singleElement().asString().matches("R1-1.* \\| R1-1\\*.* \\| R1-1 .*");
        assertThat(changes(report))
                .containsExactly(
                        "2 extra_train L1 B 12:00 → A 13:00",
                        "2 extra_train L2 A 14:00 → B 15:00",
                        "2 connection G1 to L1 at B",
                        "2 connection L1 to L2 at A",
                        "2 connection L2 to G2 at B");
    }

    @Test
    void aFurtherUnitComesFromTheDepotAndGoesBackToIt() {
        CalendarReport report =
                plan(Scenarios.of(DAY_TRIP + "L1 A 09:00 B 12:00 km=500 days=2009-04-02\n" + HOME), "R1 G1 G2", 4);

        assertThat(report.verdict().figures().spares())
                .isEqualTo(report.sparesBound())
                .isEqualTo(1);
        assertThat(changes(report)).contains("2 empty_run B 12:15 → A 15:15");
        assertThat(report.verdict().endState().units()).extracting(Unit::place).containsExactly("Home", "Home");
    }

    @Test
    void aCancelledTrainIsReplacedByAnEmptyRunOnlyWhereItsUnitIsNeeded() {
        Scenario one = Rows.withCancellation(Scenarios.of(DAY_TRIP + HOME), "G1", 1, 1);

        assertThat(changes(plan(one, "R1 G1 G2", 3)))
                .filteredOn(change -> change.contains("empty_run"))
                .hasSize(1);
        assertThat(changes(plan(Rows.withCancellation(one, "G2", 1, 1), "R1 G1 G2", 3)))
                .containsExactly("2 not_run G1 A 08:00 → B 11:00", "2 not_run G2 B 17:00 → A 20:00");
    }

    @Test
    void extraTrainsFarFromTheDepotStillGetTheirLevel1() {
        String days = " km=100 days=2009-04-02|2009-04-03|2009-04-04|2009-04-05|2009-04-06\n";
        Scenario scenario = Scenarios.of(DAY_TRIP + "L1 B 09:00 C 10:00" + days + "L2 C 11:00 B 12:00" + days + HOME);

        assertThat(plan(scenario, "R1 G1 G2", 7).verdict().figures().unitsUsed())
                .isEqualTo(2);
    }

    @Test
    void anExtraTrainGetsTheUnitsThatItsSeatsNeedAndKeepsItsTurnTimesAndLinks() {
        Scenario scenario = Scenarios.of(DAY_TRIP + HOME + """
                L1  A 09:00  B 10:00  km=100 seats=250 days=2009-04-02
                L2  B 10:02  A 11:00  km=100 seats=250 days=2009-04-02
                through L1 L2
                type X seats=100
                turn station=A minutes=200
                rule coupling_minutes=30
                """);

        CalendarReport report = plan(scenario, "R1 G1 G2", 3);

        assertThat(report.verdict().figures().unitsUsed()).isEqualTo(4);
        assertThat(report.verdict().changes())
                .filteredOn(change -> change.what().en().equals("L1 to L2 at B"))
                .singleElement()
                .satisfies(change -> assertThat(change.units()).hasSize(3));
    }

    @Test
    void aWeekIsWorkedFromAnyWeekdayWithItsOwnNights() {
        Scenario scenario = Scenarios.of("""
                G1  A 08:00  A 20:00  km=500 days=Fri
                G2  A 09:00  A 21:00  km=500 days=Fri
                G3  A 09:00  A 21:00  km=500 days=Mon
                depot Home A level1_per_night=1
                rule maintenance_window=19:00-07:00
                """);

        CalendarReport report = plan(
                scenario,
                "R1 G1 weekday=Fri days=7\nR2 G2 weekday=Fri days=3 night=2 next=R3\nR3 G3 weekday=Mon days=4 next=R2",
                6);

        assertThat(rows(report)).containsExactly("- | - | R1-1 L1 | - | - | -", "- | - | R2-1 | L1 | - | R3-1 L1");
    }

    @Test
    void aNightWithoutLevel1RoomIsWorkedRound() {
        Scenario scenario = Rows.withRoom(Scenarios.of(DAY_TRIP + HOME + "rule level1_km=1000"), "Home", 1, 0, null);

        CalendarReport report = plan(scenario, "R1 G1 G2", 4);

        assertThat(report.verdict().visits()).extracting(Visit::night).doesNotContain(FROM.plusDays(1));
        assertThat(report.verdict().figures().unitsUsed()).isEqualTo(2);
    }

    @Test
    void packagesThatFallDueTogetherShareAVisitAndOthersDoNot() {
        Scenario scenario = Rows.withPackages(
                Rows.withUnits(Scenarios.of(DAY_TRIP + HOME), "U1 place=Home"),
                "routine 30000 - 240\naxles 60000 - 300");

        assertThat(rows(plan(
                                Rows.withPackageStates(scenario, "U1 routine 28000 -9\nU1 axles 55000 -40"),
                                "R1 G1 G2",
                                3))
                        .get(0))
                .contains("| R1-1 L2:routine,axles |");
        assertThat(rows(plan(
                                Rows.withPackageStates(scenario, "U1 routine 28000 -9\nU1 axles 40000 -40"),
                                "R1 G1 G2",
                                3))
                        .get(0))
                .contains("| R1-1 L2:routine |");
    }

    @Test
    void workOfMoreThanADayTakesASpare() {
        Scenario scenario = Rows.withPackageStates(
                Rows.withPackages(Rows.withUnits(Scenarios.of(DAY_TRIP + HOME), FRESH), "wheels 200000 - 2400 any"),
                "U1 wheels 197000 -99\nU2 wheels 198000 -99");

        CalendarReport report = plan(scenario, "R1 G1 G2", 8);

        assertThat(report.verdict().figures().unitsUsed()).isEqualTo(2);
        assertThat(report.verdict().visits())
                .filteredOn(Visit::isLevel2)
                .isNotEmpty()
                .allMatch(visit -> visit.level2Nights().size() == 2);
    }

    @Test
    void aUnitIsKeptToItsOwnTrains() {
        Scenario scenario = Rows.withUnits(
                Scenarios.of(DAY_TRIP + "D1 A 09:00 B 12:00 km=100\nD2 B 15:00 A 18:00 km=100\n" + HOME),
                "U1 trains=D*\nU2");

        assertThat(rows(plan(scenario, "R1 G1 G2\nR2 D1 D2", 9)).get(0)).doesNotContain("R1-1");
    }

    @Test
    void aRuleAndAReadingHoldFromTheirDateAndLeaveThePastAlone() {
        Scenario scenario = Rows.withUnits(Scenarios.of(DAY_TRIP + HOME), "U1 km2=0 last=-1");
        FleetCalendar old = plan(scenario, "R1 G1 G2", 8).calendar();
        List<OdometerReading> readings = List.of(new OdometerReading("U1", FROM.plusDays(6), 29000));

        CalendarReport report = Calendars.replan(
                old,
                List.of(),
                new CalendarRequest(FROM.plusDays(4), 4),
                tables -> Rows.withTables(tables, tables.calendarTables().withReadings(readings))
                        .with(Rules.DEFAULTS.with(Rule.LEVEL1_KM, "1000")));

        assertThat(rows(report))
                .containsExactly("R1-1 | R1-1 L1 | R1-1 | R1-1 L1 | R1-1 L1 | R1-1 L1 | R1-1 L2 | R1-1 L1");
        assertThat(CalendarSummary.limits(report).get(1).en())
                .startsWith("From 2009-04-05. Limits: level 1 within 1000 km");
    }

    @Test
    void aNewRosterGetsItsUnitsWhereItNeedsThem() {
        FleetCalendar old = plan(Rows.withUnits(Scenarios.of(DAY_TRIP + HOME), FRESH), "R1 G1 G2", 6)
                .calendar();
        Scenario later = Scenarios.of("G1 A 18:00 B 21:00 km=500\nG2 B 08:00 A 11:00 km=500\n" + HOME);

        CalendarReport report = Calendars.changeRoster(
                old,
                List.of(),
                new CalendarRequest(FROM.plusDays(3), 3),
                later,
                Plans.of(later, "R1 G1 / G2"),
                UnaryOperator.identity());

        assertThat(report.verdict().breaches()).isEmpty();
        assertThat(changes(report))
                .filteredOn(change -> change.contains("empty_run"))
                .containsExactly("4 empty_run A 04:45 → B 07:45");
        assertThat(report.calendar().firstDays(3).units())
                .isEqualTo(old.firstDays(3).units());
        assertThat(report.verdict().accounts().stream()
                        .mapToDouble(UnitAccount::km)
                        .sum())
                .isEqualTo(6500);
    }

    @Test
    void aPairThatCannotBeSplitOnAnyNightIsRelievedTogether() {
        Scenario scenario = Rows.withAbsence(
                Rows.withUnits(
                        Scenarios.of("G1 B 00:10 B 23:50 units=2\nrule coupling_minutes=30"),
                        "U1 place=B from=G1\nU2 place=B from=G1\nU3 place=B\nU4 place=B"),
                "U1",
                2,
                9);

        CalendarReport report = plan(scenario, "R1 G1\nR2 G1", 4);

        assertThat(report.verdict().endState().units())
                .filteredOn(unit -> "G1".equals(unit.carryover().lastTrain()))
                .extracting(Unit::name)
                .containsExactly("U3", "U4");
    }

    @Test
    void editsAreCheckedAndMendedByReplanning() {
        CalendarReport report = plan(Rows.withUnits(Scenarios.of(DAY_TRIP + HOME), FRESH), "R1 G1 G2", 4);
        String idle = rows(report).get(0).contains("R1") ? "U2" : "U1";
        LocalDate third = FROM.plusDays(2);

        CalendarReport exchanged = CalendarEdits.exchange(report, "U1", "U2", third, FROM.plusDays(3));
        CalendarReport edited =
                CalendarEdits.cancel(CalendarEdits.markUnavailable(exchanged, idle, third, third), "G2", third, third);

        assertThat(rows(exchanged)).allMatch(row -> row.contains("R1"));
        assertThat(edited.verdict().breaches())
                .extracting(Breach::kind)
                .containsExactlyInAnyOrder(Breach.Kind.UNAVAILABLE, Breach.Kind.TRAIN_NOT_RUNNING);
        CalendarReport mended = CalendarEdits.replan(edited, third, () -> false);
        assertThat(mended.verdict().breaches()).isEmpty();
        assertThat(CalendarEdits.replan(mended, FROM.plusDays(1), () -> false).calendar())
                .isEqualTo(mended.calendar());
        assertThatThrownBy(() -> CalendarEdits.cancel(report, "G9", third, third))
                .hasMessageContaining("no such train");
        assertThatThrownBy(() -> CalendarEdits.replan(report, FROM.plusDays(9), () -> false))
                .hasMessageContaining("runs from 2009-04-01")
                .hasMessageNotContaining("--");
    }
}
