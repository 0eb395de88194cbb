package org.jiaolu.calendar.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Rows;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;

class ReplayTest {

    /** R1 is out and back in a day; R2 stays the night at B. */
    private static final String LINE = """
            G1  A 06:00  B 09:00  km=500
            G2  B 19:00  A 22:00  km=500
            G3  A 12:00  B 15:00  km=500
            G4  B 10:00  A 13:00  km=500
            rule maintenance_window=19:00-07:00
            """;

    private static final String HOME = "depot Home A\n";
    private static final String ROSTER = "R1 G1 G2\nR2 G3 / G4";
    private static final String OTHERS = """
            U2 place=Home km2=0 last=-1 : R2-1 | R2-2 L1 | R2-1
            U3 place=B km1=500 hours=12 km2=0 last=-2 : R2-2 L1 | R2-1 | R2-2 L1
            """;

    private static CalendarAssessment replay(Scenario scenario, String rows) {
        return Replay.of(Rows.calendar(scenario, Plans.of(scenario, ROSTER), rows));
    }

    private static List<String> broken(String moreInput, String firstUnit) {
        return messages(replay(Scenarios.of(LINE + moreInput), firstUnit + "\n" + OTHERS));
    }

    private static List<String> messages(CalendarAssessment verdict) {
        return verdict.breaches().stream().map(breach -> breach.message().en()).toList();
    }

    @Test
    void aSoundCalendarBreaksNothingAndIsSummedUp() {
        CalendarAssessment verdict = replay(
                Scenarios.of(LINE + HOME),
                "U1 depot=Home place=Home km2=27000 last=-20 : R1-1 | R1-1 L2 | R1-1\n" + OTHERS);

        assertThat(verdict.breaches()).isEmpty();
        assertThat(verdict.figures())
                .isEqualTo(new CalendarFigures(3, 3, 3, 0, 3, 1, 29 / 30.0, 29 / 30.0, 0.7, 1000, 9, 1, 1500, 3000, 0));
        assertThat(verdict.accounts().get(0).kmSinceLevel2()).containsExactly(28000.0, 29000.0, 1000.0);
        assertThat(verdict.endState().units().get(0))
                .extracting(
                        "kmSinceLevel2",
                        "lastLevel2",
                        "place",
                        "kmSinceLevel1",
                        "hoursSinceLevel1",
                        "utilisationSinceLevel1")
                .containsExactly(1000.0, Rows.FROM.plusDays(1), "Home", 1000.0, 18.0, 16.0);
        assertThat(verdict.visits())
                .filteredOn(Visit::isLevel2)
                .extracting(visit -> Times.clock(visit.start()) + "-" + Times.clock(visit.end()))
                .containsExactly("22:00-28:00");
    }

    @Test
    void everySegmentNeedsJustOneUnit() {
        assertThat(broken(HOME, "U1 : R1-1 L1 | - | R2-1"))
                .containsExactly(
                        "2009-04-02: no unit works segment R1-1 from A (G1, G2).",
                        "2009-04-03: no unit works segment R1-1 from A (G1, G2).",
                        "2009-04-03: segment R2-1 is given more than once: to U1, U2.");
    }

    @Test
    void aUnitMustStandWhereItsSegmentStarts() {
        assertThat(broken(HOME, "U1 place=B : R1-1 | R1-1 L1 | R1-1"))
                .containsExactly("2009-04-01: U1 stands at B, but R1-1 starts at A.");
    }

    @Test
    void aUnitMustBeReadyInTime() {
        assertThat(broken("depot Home A access_minutes=20", "U1 place=Home ready=5:50 : R1-1 | R1-1 L1 | R1-1"))
                .containsExactly("2009-04-01: U1 is ready 10 min too late for R1-1, which leaves at 06:00.");
    }

    @Test
    void aUnitMustBeOfTheSegmentsType() {
        CalendarAssessment verdict = replay(
                Scenarios.of(LINE + HOME + "type X\ntype Y"), "U1 type=Y : R1-1\nU2 type=X : R2-1\nU3 type=X : R2-2");

        assertThat(messages(verdict)).containsExactly("2009-04-01: U1 is not of type X, which R1-1 needs.");
    }

    @Test
    void level1HoldsForItsHours() {
        assertThat(broken(HOME, "U1 : R1-1 | R1-1 | R1-1"))
                .containsExactly("2009-04-03: U1 reaches 64h00 since level 1 on R1-1; the limit is 48h00.");
    }

    @Test
    void level1HoldsForItsKm() {
        assertThat(broken(HOME, "U1 km1=3001 hours=2 : R1-1 L1 | R1-1 | R1-1"))
                .containsExactly("2009-04-01: U1 reaches 4001 km since level 1 on R1-1; the limit is 4000.");
    }

    @Test
    void level1HoldsForItsUtilisation() {
        assertThat(broken(HOME + "rule max_utilisation_hours=31", "U1 : R1-1 | R1-1 L1 | R1-1"))
                .containsExactly(
                        "2009-04-02: U1 reaches 32h00 of utilisation since level 1 on R1-1; the limit is 31h00.");
    }

    @Test
    void level2HoldsForItsKmAndDaysAndNoFurther() {
        assertThat(broken(HOME, "U1 km2=28000 last=-29 : R1-1 | R1-1 L2 | R1-1"))
                .isEmpty();
        assertThat(broken(HOME, "U1 km2=28001 last=-30 : R1-1 | R1-1 L2 | R1-1"))
                .containsExactly(
                        "2009-04-02: U1 reaches 30001 km since level 2 on R1-1; the limit is 30000.",
                        "2009-04-02: U1 reaches 31 days since level 2 on R1-1; the limit is 30.");
    }

    @Test
    void level2MustFitBetweenTheAccessTimes() {
        assertThat(broken("depot Home A access_minutes=60", "U1 : R1-1 L2 | R1-1 | R1-1"))
                .isEmpty();
        assertThat(broken("depot Home A access_minutes=61", "U1 : R1-1 L2 | R1-1 | R1-1"))
                .containsExactly(
                        "2009-04-02: U1 is ready from level 2 2 min too late for R1-1, which leaves at 06:00.");
    }

    @Test
    void level2MustFitUnbrokenIntoTheWindow() {
        CalendarAssessment verdict = replay(
                Scenarios.of(LINE + HOME + "rule maintenance_window=19:00-03:00"),
                "U1 : R1-1 L2 | R1-1 | R1-1\n" + OTHERS);

        assertThat(verdict.breaches()).extracting(Breach::kind).containsExactly(Breach.Kind.INSPECTION_TIME);
    }

    @Test
    void anInspectionNeedsADepotWithinReach() {
        CalendarAssessment verdict = replay(Scenarios.of(LINE + HOME), "U1 : R1-1\nU2 : R2-1 L1\nU3 : R2-2");

        assertThat(messages(verdict))
                .containsExactly("2009-04-01: U2 stands at B and cannot get to a depot for level 1.");
    }

    @Test
    void withHomeDepotsAUnitIsInspectedAtItsOwn() {
        String rows = "U1 : R1-1\nU2 depot=Home : R2-1 L2\nU3 : R2-2";

        assertThat(messages(replay(Scenarios.of(LINE + HOME + "depot Away B"), rows)))
                .containsExactly("2009-04-01: U2 has level 2 at Away, not at its own depot Home.");
        assertThat(replay(Scenarios.of(LINE + HOME + "depot Away B\nrule home_depot=no"), rows)
                        .breaches())
                .isEmpty();
    }

    @Test
    void aDepotTakesNoMoreThanItsRoom() {
        CalendarAssessment verdict = replay(
                Scenarios.of(LINE + "depot Home A level1_per_night=2 level2_per_night=1"),
                "U1 : R1-1 L2\nU2 : R2-1\nU3 : R2-2 L1\nU4 place=Home km1=100 : L2");

        assertThat(messages(verdict))
                .containsExactly(
                        "2009-04-01: Home has 3 units in for level 1 and room for 2.",
                        "2009-04-01: Home has 2 units in for level 2 and room for 1.");
    }

    @Test
    void aStationTakesNoMoreThanItsRoom() {
        CalendarAssessment verdict = replay(
                Scenarios.of(LINE + HOME + "station B overnight_units=1"),
                "U1 : R1-1 | R1-1 L1 | R1-1\nU2 : R2-1 | - | R2-2\nU3 : R2-2 L1 | R2-1 | -\nU4 place=B : - | R2-2 L1 | R2-1");

        assertThat(messages(verdict)).contains("2009-04-03: B has 2 units standing at 03:00 and room for 1.");
    }

    @Test
    void aUnitDoesNothingWhileAway() {
        Scenario scenario = Rows.withAbsence(Scenarios.of(LINE + HOME), "U1", 2, 9);

        assertThat(messages(replay(scenario, "U1 : R1-1 | R1-1 L1 | R1-1\n" + OTHERS)))
                .containsExactly("2009-04-03: U1 is unavailable, but has work on this date.");
    }

    @Test
    void aCoupledPairIsSplitOnlyWithTimeForIt() {
        Scenario scenario = Scenarios.of("""
                G1  A 20:00  B 23:50  units=2
                G2  B 00:10  A 04:00  units=2
                rule coupling_minutes=30
                """);
        var plan = Plans.of(scenario, "R1 G1 / G2 days=1\nR2 G1 / G2 days=1");
        String together = "U1 : R1-2 R1-1 | R2-2 R1-1\nU2 : R2-2 R2-1 | R1-2 R2-1";
        String apart = "U1 : R1-2 R1-1 | R1-2 R1-1\nU2 : R2-2 R2-1 | -\nU3 place=B : - | R2-2 R2-1";

        assertThat(Replay.of(Rows.calendar(scenario, plan, together)).breaches())
                .isEmpty();
        assertThat(messages(Replay.of(Rows.calendar(scenario, plan, apart))))
                .containsExactly("2009-04-02: U1 has 20 min before R1-2 and needs 30 to couple or split.");

        String partnerNeverComes = "U1 : R1-2 R1-1 | R1-2 R1-1";
        String partnerStaysBehind = partnerNeverComes + "\nU2 : R2-2 R2-1 | -";

        assertThat(Replay.of(Rows.calendar(scenario, plan, partnerNeverComes)).breaches())
                .extracting(Breach::kind)
                .containsOnly(Breach.Kind.LEFT_OVER);
        assertThat(messages(Replay.of(Rows.calendar(scenario, plan, partnerStaysBehind))))
                .contains("2009-04-02: U1 has 20 min before R1-2 and needs 30 to couple or split.");
    }

    @Test
    void theRostersOwnBrokenRulesCount() {
        assertThat(broken(HOME + "rule level1_km=999", "U1 : R1-1 L1 | R1-1 L1 | R1-1"))
                .contains("Roster: R1: 1000 km between inspections; the limit is 999.");
    }

    @Test
    void whatBreaksNoRuleButDeservesALookIsSaid() {
        CalendarAssessment verdict = replay(Scenarios.of(LINE + HOME), """
                U1 km2=0 last=-1 : R1-1 L1 | R2-1
                U2 km2=0 last=-1 : R2-1 | R2-2
                U3 km2=0 last=-1 : R2-2 L1 | R1-1
                U4 km2=0 last=-30 : - | -
                """);

        assertThat(verdict.breaches()).isEmpty();
        assertThat(verdict.figures().changesOfDuty()).isEqualTo(2);
        assertThat(verdict.remarks())
                .extracting(Text::en)
                .containsExactly(
                        "Level 2 falls due while standing or away for U4, which may not run again until it is done.");
    }

    @Test
    void aChangeOfDutyIsHeldToTheLinks() {
        String rows = """
        U1 place=Home km2=0 last=-1 : R1-1 L1 | R2-1
        U2 place=Home km2=0 last=-1 : R2-1 | R2-2 L1
        U3 place=B km1=500 hours=12 km2=0 last=-2 : R2-2 L1 | R1-1
        """;

        assertThat(messages(replay(Scenarios.of(LINE + HOME + "required G2 G1\nforbidden G4 G1"), rows)))
                .containsExactly(
                        "2009-04-02: U1 works G3 after G2, but the links table requires G1.",
                        "2009-04-02: U3 works G1 after G4, which the links table forbids.");
    }

    private static List<Breach.Kind> brokenAfterEmptyRun(String moreInput, String departure) {
        Scenario scenario = Scenarios.of(LINE + HOME + moreInput);
        FleetCalendar calendar = Rows.calendar(
                scenario,
                Plans.of(scenario, ROSTER),
                "U1 place=Home : R1-1\nU2 place=Home : R2-1\nU3 place=Home : A>B@" + departure + " R2-2 L1");
        return Replay.of(calendar).breaches().stream()
                .map(Breach::kind)
                .filter(kind -> kind != Breach.Kind.ROSTER)
                .toList();
    }

    @Test
    void anEmptyRunMustBeAllowedAndTakesItsTimeAndKm() {
        assertThat(brokenAfterEmptyRun("", "06:45")).isEmpty();
        assertThat(brokenAfterEmptyRun("", "06:46")).containsExactly(Breach.Kind.TIME);
        assertThat(brokenAfterEmptyRun("rule empty_runs=no", "06:45")).containsExactly(Breach.Kind.EMPTY_RUN);
        assertThat(brokenAfterEmptyRun("empty A B minutes=60 km=3600", "06:45")).containsExactly(Breach.Kind.LEVEL1_KM);
    }
}
