package org.jiaolu.calendar.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.jiaolu.calendar.Rows.FROM;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.jiaolu.app.Calendars;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.replay.Breach;
import org.jiaolu.calendar.replay.Visit;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.CalendarReport;
import org.jiaolu.report.CalendarSummary;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;

class CalendarPlannerTest {

    /** Its night is long enough for level 2. */
    private static final String DAY_TRIP = """
            G1  A 08:00  B 11:00  km=500
            G2  B 17:00  A 20:00  km=500
            """;

    /** Its night is not. */
    private static final String LONG_DAY = """
            G3  A 05:00  B 08:00  km=500
            G4  B 20:30  A 23:30  km=500
            """;

    private static final String HOME = "depot Home A\nrule maintenance_window=19:00-07:00\n";

    private static CalendarReport plan(Scenario scenario, String roster, int days) {
        return Calendars.plan(scenario, Plans.of(scenario, roster), new CalendarRequest(FROM, days));
    }

    private static CalendarReport plan(String input, String units, String roster, int days) {
        return plan(Rows.withUnits(Scenarios.of(input), units), roster, days);
    }

    private static List<String> rows(CalendarReport report) {
        assertThat(report.verdict().breaches()).isEmpty();
        return report.calendar().units().stream().map(Rows::text).toList();
    }

    @Test
    void aUnitOnAOneDayRotationSkipsLevel1WhereTheLimitsAllow() {
        assertThat(rows(plan(DAY_TRIP + HOME, "U1 km2=0 last=-1", "R1 G1 G2", 4)))
                .containsExactly("R1-1 | R1-1 L1 | R1-1 | R1-1 L1");
        assertThat(rows(plan(DAY_TRIP + HOME + "rule level1_km=1999", "U1 km2=0 last=-1", "R1 G1 G2", 3)))
                .containsExactly("R1-1 L1 | R1-1 L1 | R1-1 L1");
    }

    @Test
    void level2ComesAsLateAsTheKmOrTheDaysAllow() {
        assertThat(rows(plan(DAY_TRIP + HOME, "U1 km2=27500 last=-5", "R1 G1 G2", 4)))
                .containsExactly("R1-1 | R1-1 L2 | R1-1 | R1-1 L1");
        assertThat(rows(plan(DAY_TRIP + HOME, "U1 km2=100 last=-29", "R1 G1 G2", 4)))
                .containsExactly("R1-1 | R1-1 L2 | R1-1 | R1-1 L1");
    }

    @Test
    void aUnitWhoseStayIsTooShortChangesDutiesAtTheDepot() {
        CalendarReport report = plan(Scenarios.of(DAY_TRIP + LONG_DAY + HOME), "R1 G1 G2\nR2 G3 G4", 70);

        assertThat(rows(report)).hasSize(2).allMatch(row -> row.contains("L2"));
        assertThat(report.verdict().figures().changesOfDuty()).isPositive();
    }

    @Test
    void withNoDutyToChangeToASpareStepsInAndIsProvedNeeded() {
        CalendarReport report = plan(Scenarios.of(LONG_DAY + HOME), "R2 G3 G4", 70);

        assertThat(rows(report)).hasSize(2);
        assertThat(report.verdict().figures().spares()).isEqualTo(1);
        assertThat(report.sparesBound()).isEqualTo(1);
    }

    @Test
    void level2CanBeDoneWithinARotationWhereADepotIsAtHand() {
        String input = LONG_DAY + HOME + """
                G5  A 08:00  B 11:00  km=500
                G6  B 17:00  A 20:00  km=500
                """;
        CalendarReport report = plan(
                input, "U1 place=Home km2=29000 last=-9\nU2 place=A km1=1000 km2=1000 last=-2", "R1 G5 G6 / G3 G4", 2);

        assertThat(rows(report).get(0)).startsWith("R1-1 L2 |");
    }

    @Test
    void unitsDueTogetherShareTheNightsOfASmallWorkshop() {
        String input = DAY_TRIP + """
                G5  A 08:30  B 11:30  km=500
                G6  B 17:30  A 20:30  km=500
                G7  A 09:00  B 12:00  km=500
                G8  B 18:00  A 21:00  km=500
                depot Home A level2_per_night=1
                """;
        CalendarReport report = plan(
                input,
                "U1 km2=27000 last=-9\nU2 km2=27000 last=-9\nU3 km2=27000 last=-9",
                "R1 G1 G2\nR2 G5 G6\nR3 G7 G8",
                5);

        assertThat(report.compliant()).isTrue();
        assertThat(report.verdict().visits())
                .filteredOn(Visit::isLevel2)
                .extracting(Visit::night)
                .containsExactly(FROM, FROM.plusDays(1), FROM.plusDays(2));
    }

    @Test
    void unitsThatStandOverdueWaitForAFreeNight() {
        String units = "U1 km2=0 last=-1\nU2 km2=0 last=-40\nU3 km2=0 last=-40\nU4 km2=0 last=-40\nU5 km2=0 last=-40";
        CalendarReport report = plan(DAY_TRIP + "depot Home A level2_per_night=1", units, "R1 G1 G2", 4);

        assertThat(rows(report).subList(1, 5))
                .containsExactlyInAnyOrder("L2 | - | - | -", "- | L2 | - | -", "- | - | L2 | -", "- | - | - | L2");
    }

    @Test
    void aUnitThatIsNotNeededStaysInReserveUnlessAllAreToShare() {
        Scenario scenario = Rows.withUnits(Scenarios.of(DAY_TRIP + HOME), "U1 km2=0 last=-1\nU2 km2=0 last=-1");
        CalendarReport shared =
                Calendars.plan(scenario, Plans.of(scenario, "R1 G1 G2"), new CalendarRequest(FROM, 20, true));

        assertThat(plan(scenario, "R1 G1 G2", 20).verdict().figures().unitsUsed())
                .isEqualTo(1);
        assertThat(shared.verdict().figures().leastKm()).isBetween(9000.0, 10000.0);
    }

    @Test
    void aFleetTooSmallIsToldTheFirstDateTheSegmentAndTheUnitsThatWouldDo() {
        Scenario scenario = Rows.withUnits(Scenarios.of(LONG_DAY + HOME), "U1 km2=25000 last=-9");
        CalendarReport report = plan(scenario, "R2 G3 G4", 20);

        assertThat(report.verdict().breaches()).extracting(Breach::kind).containsOnly(Breach.Kind.LEFT_OVER);
        assertThat(CalendarSummary.shortage(report).orElseThrow().en())
                .isEqualTo("The fleet is too small: on 2009-04-06, segment R2-1 is the first left over, of 1 in all."
                        + " 1 more unit would do: 1 at Home.");
        assertThat(plan(LONG_DAY + HOME, "U1 km2=25000 last=-9\nU2 km2=0 last=-1", "R2 G3 G4", 20)
                        .compliant())
                .isTrue();
    }

    @Test
    void aUnitIsNotMovedToWhereItIsWantedWithoutEmptyRuns() {
        CalendarReport report = plan(
                "G1 A 08:00 B 11:00\nG2 B 08:00 A 11:00\nrule empty_runs=no\n" + HOME,
                "U1 place=Home\nU2 place=Home",
                "R1 G1 / G2",
                5);

        assertThat(report.shortages()).containsExactly(new Shortage(null, "B", 1));
        assertThat(report.verdict().breaches())
                .extracting(Breach::subject, Breach::date)
                .containsExactly(tuple("R1-2", FROM));
    }

    @Test
    void aDaytimeInspectionLiesBetweenTwoSegmentsOfOneDate() {
        String input =
                DAY_TRIP + "G5 A 01:00 B 02:00 km=100\nG6 B 02:30 A 03:30 km=100\ndepot Home A\nrule level1_km=1000";

        assertThat(rows(plan(input, "U1 km2=0 last=-1", "R1 G5 G6 next=R2 days=0\nR2 G1 G2 next=R1", 2)))
                .containsExactly("R1-1 L1 R2-1 L1 | R1-1 L1 R2-1 L1");
    }

    @Test
    void theSmallHoursOfTheFirstDateAreUsedOnlyAtNeed() {
        String input = DAY_TRIP + "depot Home A\nrule level2_km=2000";

        assertThat(rows(plan(input, "U1 km2=1000 last=-3", "R1 G1 G2", 1))).containsExactly("R1-1 L2");
        assertThat(rows(plan(input, "U1 km2=2000 last=-3", "R1 G1 G2", 1))).containsExactly("L2 R1-1 L1");
    }

    @Test
    void aSleeperIsInspectedInTheNightAfterItArrives() {
        String input = "G1 A 08:00 B 12:00 km=900\nG2 B 22:00 A 32:00 km=900\n" + HOME;

        assertThat(rows(plan(input, "U1 km2=0 last=-1\nU2 km2=0 last=-1", "R1 G1 G2 days=2", 4)))
                .contains("R1-1 | L1 | R1-1 | L1");
    }

    @Test
    void withoutDepotsNoMaintenanceIsPlannedAndThatIsSaid() {
        CalendarReport report = plan(Rows.withAbsence(Scenarios.of(DAY_TRIP), "EMU-01", 1, 2), "R1 G1 G2", 3);

        assertThat(rows(report)).allMatch(row -> !row.contains("L")).hasSize(2);
        assertThat(CalendarSummary.notes(report))
                .extracting(Text::en)
                .contains("Maintenance was not planned: the input has no depots.");
    }

    @Test
    void aLevel2ThatCanNeverBeDoneIsNamedAsTheCause() {
        CalendarReport report = plan(DAY_TRIP + HOME + "rule level2_minutes=800", "U1 km2=0 last=-1", "R1 G1 G2", 40);

        assertThat(report.compliant()).isFalse();
        assertThat(report.remarks())
                .extracting(Text::en)
                .anyMatch(note -> note.startsWith("Level 2 can never be done"));
    }

    @Test
    void aRosterThatBreaksRulesGetsItsCalendarMarkedAsSuch() {
        CalendarReport report = plan(Scenarios.of(DAY_TRIP + HOME + "rule level1_km=900"), "R1 G1 G2", 10);

        assertThat(report.calendar().units()).hasSize(1);
        assertThat(report.verdict().breaches())
                .extracting(Breach::kind)
                .containsOnly(Breach.Kind.ROSTER, Breach.Kind.LEVEL1_KM);
    }

    @Test
    void rowsThatDoNotFitTheRosterAreRefusedTogether() {
        assertThatThrownBy(() -> plan(DAY_TRIP + HOME, "U1 place=Hoem\nU2 last=3", "R1 G1 G2", 5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Did you mean Home?")
                .hasMessageContaining("U2 cannot have had its last level 2 then");
        assertThatThrownBy(() -> plan(Rows.withAbsence(Scenarios.of(DAY_TRIP), "EMU-1", 1, 2), "R1 G1 G2", 5))
                .hasMessageContaining("Did you mean EMU-01?");
    }

    @Test
    void aLinkIsKeptThoughThatTakesASpare() {
        String input = DAY_TRIP + LONG_DAY + HOME;
        for (String link : List.of("required G4 G3", "forbidden G4 G1")) {
            CalendarReport report = plan(Scenarios.of(input + link), "R1 G1 G2\nR2 G3 G4", 70);

            assertThat(rows(report)).hasSize(3);
        }
    }

    @Test
    void theLevel1AfterAnAbsenceNeedsRoomLikeAnyOther() {
        String units = "U1 place=Home km1=1000 km2=1000 last=-2\nU2 place=Home km2=0 last=-1";
        String input = DAY_TRIP + "rule level1_km=1000\ndepot Home A level1_per_night=";
        CalendarReport roomy =
                plan(Rows.withAbsence(Rows.withUnits(Scenarios.of(input + 2), units), "U1", 0, 1), "R1 G1 G2", 4);
        CalendarReport full =
                plan(Rows.withAbsence(Rows.withUnits(Scenarios.of(input + 1), units), "U1", 0, 1), "R1 G1 G2", 4);

        assertThat(rows(roomy).get(0)).startsWith("- | - | L1");
        assertThat(roomy.verdict().visits()).allMatch(Visit::takesLevel1Room);
        assertThat(rows(full).get(0)).isEqualTo("- | - | - | -");
        assertThat(full.remarks())
                .extracting(Text::en)
                .anyMatch(note -> note.startsWith("U1 stays out of service after its absence"));
    }

    @Test
    void aSpareRunsEmptyToWhereAUnitHasFailed() {
        Scenario scenario = Rows.withUnits(
                Scenarios.of("G1 A 08:00 B 11:00 km=500\nG2 B 08:00 A 11:00 km=500\n" + HOME),
                "U1 place=Home\nU2 place=B km1=500\nU3 place=Home km2=0 last=-1");
        FleetCalendar old = plan(scenario, "R1 G1 / G2", 5).calendar();
        CalendarRequest rest = new CalendarRequest(FROM.plusDays(2), 3);

        CalendarReport report =
                Calendars.replan(old.under(Rows.withAbsence(old.scenario(), "U2", 2, 9)), List.of(), rest);

        assertThat(rows(report).get(2)).isEqualTo("- | - | A>B@04:45 R1-2 L1 | R1-1 | R1-2 L1");
        assertThat(report.verdict().accounts().get(2).km()).isEqualTo(2000);
        assertThat(CalendarSummary.notes(report))
                .extracting(Text::en)
                .anyMatch(note -> note.startsWith("2009-04-03: U3 runs empty from A to B at 04:45."));
        assertThat(Calendars.replan(report.calendar(), List.of(), rest).calendar())
                .isEqualTo(report.calendar());
    }

    /** A pair reaches B at 23:50 and goes on at 00:10, but coupling and splitting take 30 minutes. */
    private static CalendarReport replanWithoutU1(String spares) {
        Scenario scenario = Scenarios.of("""
                G1  A 20:00  B 23:50  units=2
                G2  B 00:10  A 04:00  units=2
                rule coupling_minutes=30
                """);
        FleetCalendar old = Rows.calendar(
                Rows.withAbsence(scenario, "U1", 1, 9),
                Plans.of(scenario, "R1 G1 / G2 days=1\nR2 G1 / G2 days=1"),
                "U1 place=B : R1-2 R1-1 | R1-2 R1-1\nU2 place=B : R2-2 R2-1 | R2-2 R2-1\n" + spares);
        return Calendars.replan(old, List.of(), new CalendarRequest(FROM.plusDays(1), 1));
    }

    @Test
    void whenOneOfAPairFailsWithNoTimeToSplitThemTwoSparesGoOn() {
        CalendarReport report = replanWithoutU1("U3 place=B : - | -\nU4 place=B : - | -");

        assertThat(report.verdict().breaches()).isEmpty();
        assertThat(rows(report).subList(0, 2)).containsExactly("R1-2 R1-1 | -", "R2-2 R2-1 | -");
    }

    @Test
    void oneSpareCannotBeCoupledInTimeSoASegmentIsLeftOver() {
        CalendarReport report = replanWithoutU1("U3 place=B : - | -");

        assertThat(report.verdict().breaches()).extracting(Breach::kind).containsOnly(Breach.Kind.LEFT_OVER);
        assertThat(report.shortages()).isNotEmpty();
    }

    @Test
    void theBoundCountsTheRoomForLevel2() {
        String input = DAY_TRIP + """
        G5  A 08:30  B 11:30  km=500
        G6  B 17:30  A 20:30  km=500
        rule level2_km=1000
        depot Home A level2_per_night=1
        """;
        CalendarReport report = plan(Scenarios.of(input), "R1 G1 G2\nR2 G5 G6", 6);

        assertThat(report.compliant()).isTrue();
        assertThat(report.sparesBound()).isEqualTo(4);
        // The bound is for these dates alone, and the planner also provides for the next period's first.
        assertThat(report.verdict().figures().spares()).isBetween(4, 6);
    }

    @Test
    void aUnitThatTheFleetLacksIsWantedAtTheDepot() {
        CalendarReport report = plan("G1 A 08:00 B 11:00\nG2 B 08:00 A 11:00\n" + HOME, "U1", "R1 G1 / G2", 5);

        assertThat(report.shortages()).containsExactly(new Shortage(null, "Home", 1));
    }

    @Test
    void aSearchCanBeCancelled() {
        Scenario scenario = Scenarios.of(DAY_TRIP + HOME);

        assertThatThrownBy(() -> Calendars.plan(
                        scenario, Plans.of(scenario, "R1 G1 G2"), new CalendarRequest(FROM, 5, false, () -> true)))
                .isInstanceOf(CancellationException.class);
    }
}
