package org.jiaolu.assess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** The rules of weeks, turns and formations, one to a test. */
class OperationsJudgeTest {
    private static final String WEEKEND = """
            G1  A 08:00  B 09:00  km=100 days=Sat|Sun
            G2  B 10:00  A 11:00  km=100 days=Sat
            G4  B 12:00  A 13:00  km=100 days=Sun
            """;

    private static Assessment judge(String tables, String plan) {
        Scenario scenario = Scenarios.of(tables);
        return Judge.assess(scenario, Plans.of(scenario, plan));
    }

    private static List<Kind> broken(String tables, String plan) {
        return judge(tables, plan).violations().stream().map(Violation::kind).toList();
    }

    @Test
    void theFleetOfAWeekIsItsDaysOverSeven() {
        Assessment week = judge(WEEKEND, "R1 G1 G2 / G1 B>A@12:00-13:00 weekday=Sat days=7");

        assertThat(week.figures().units()).isEqualTo(1);
        assertThat(week.figures().cost()).isEqualTo(500 + 100.0 / 7);
        assertThat(week.violations())
                .extracting(broken -> broken.message().en())
                .containsExactly("No unit works G4 on Sun.");
    }

    @Test
    void aTrainIsWorkedOnItsOwnWeekdaysOnly() {
        assertThat(broken(WEEKEND, "R1 G1 G2 / G1 G4 weekday=Sat days=7")).isEmpty();
        assertThat(judge(WEEKEND, "R1 G1 G4 / G1 G2 weekday=Sat days=7").violations())
                .extracting(broken -> broken.message().en())
                .contains("R1: G4 on Sat is not in the timetable.", "No unit works G2 on Sat.");
    }

    @Test
    void aRotationsDaysLeadToTheWeekdayOfTheNext() {
        assertThat(broken(WEEKEND, "R1 G1 G2 / G1 G4 weekday=Sat days=6")).containsExactly(Kind.NEXT_WEEKDAY);
    }

    @Test
    void aDepotsRoomHoldsOnEachNight() {
        String tables = """
                G1  A 08:00  A 09:00  km=100 days=Sat|Sun
                G3  A 08:30  A 09:30  km=100 days=Sun
                depot Home A level1_per_night=1
                rule maintenance_window=22:00-06:00
                """;
        String plan = "R1 G1 / G1 weekday=Sat days=7\nR2 G3 weekday=Sun days=7";

        assertThat(broken(tables, plan)).containsExactly(Kind.DEPOT_CAPACITY);
        assertThat(broken(tables, plan + " night=2")).isEmpty();
        assertThat(broken(tables, plan + " night=9")).containsExactly(Kind.INSPECTION_TIME);
    }

    @Test
    void withoutWorkingHoursANightRunsFromNoonToNoon() {
        String tables = """
                G1  A 20:00  A 22:30  km=100 days=Fri
                G3  A 20:10  A 22:30  km=100 days=Fri
                G5  A 06:10  A 08:00  km=100 days=Sat
                G7  A 06:10  A 08:00  km=100 days=Sat
                depot Home A level1_per_night=2
                """;
        String plan = """
                R1 G1 weekday=Fri next=R2 night=%d
                R2 G5 weekday=Sat next=R1 days=6 night=1
                R3 G3 weekday=Fri next=R4
                R4 G7 weekday=Sat next=R3 days=6 night=3
                """;

        assertThat(broken(tables, plan.formatted(1))).isEmpty();
        assertThat(broken(tables, plan.formatted(0))).containsExactly(Kind.INSPECTION_TIME);
        assertThat(broken(tables, plan.formatted(2))).containsExactly(Kind.INSPECTION_TIME);
    }

    @Test
    void aRequiredLinkHoldsWhereBothTrainsRun() {
        Assessment week = judge(WEEKEND + "required G1 G2", "R1 G1 G2 / G1 G4 weekday=Sat days=7");

        assertThat(week.violations()).isEmpty();
        assertThat(week.figures().distinctConnections()).isEqualTo(4);
    }

    @Test
    void cuttingAWeekIntoCircuitsKeepsItsWeekdaysAndNights() {
        Scenario scenario = Scenarios.of(WEEKEND + "depot Home A");
        Plan plan = Plans.of(scenario, "R1 G1 G2 weekday=Sat next=R2\nR2 G1 G4 weekday=Sun next=R1 days=6 night=3");

        assertThat(Circuit.plan(scenario.period(), Circuit.of(plan))).isEqualTo(plan);
    }

    @Test
    void theFittingTurnTimeWithMostColumnsWins() {
        String tables = """
                G1  A 08:00  B 09:00  to_side=W
                G2  B 09:05  A 11:00  from_side=%s
                turn minutes=10
                turn station=B movement=run_on minutes=4
                """;

        assertThat(broken(tables.formatted("E"), "R1 G1 G2")).isEmpty();
        assertThat(broken(tables.formatted("W"), "R1 G1 G2")).containsExactly(Kind.TURNAROUND);
    }

    @Test
    void aThroughLinkNeedsNoTurnaroundAndTakesTheFirstDeparture() {
        String tables = "G1 A 08:00 B 09:00\nG2 B 09:02 A 11:00\nthrough G1 G2";

        assertThat(broken(tables, "R1 G1 G2")).isEmpty();
        assertThat(broken(tables, "R1 G1 / G2")).containsExactly(Kind.THROUGH_LINK);
    }

    @Test
    void aFormationSeatsItsDemandWithinItsCars() {
        String tables = """
                G1  A 08:00  A 09:00  seats=500 max_cars=7
                type X seats=200 cars=3 couples_with=Y unit_worth_km=400
                type Y seats=300 cars=4
                type Z seats=300 cars=4
                """;

        assertThat(judge(tables, "R1 G1 type=X\nR2 G1 type=Y").score())
                .extracting(Score::violations, Score::cost)
                .containsExactly(0, 900.0);
        assertThat(broken(tables, "R1 G1 type=X\nR2 G1 type=X")).containsExactly(Kind.SEATS);
        assertThat(broken(tables, "R1 G1 type=Y\nR2 G1 type=Y")).containsExactly(Kind.CARS);
        assertThat(broken(tables, "R1 G1 type=X\nR2 G1 type=Z")).containsExactly(Kind.TRAIN_TYPE);
    }

    @Test
    void aChosenFormationThatChangesNeedsTheCouplingTime() {
        String tables = """
                G1  A 08:00  B 09:00  units=1-3
                G2  B 09:20  A 11:00  units=1-3
                G4  B 12:00  A 13:00  units=1-3
                rule coupling_minutes=30
                """;

        assertThat(broken(tables, "R1 G1 G2\nR2 G1 G2\nR3 G1 G4")).containsExactly(Kind.COUPLING, Kind.COUPLING);
    }

    @Test
    void tightMinutesAreWhatTurnsLackOfThePreferredTime() {
        Assessment day = judge("G1 A 08:00 B 09:00\nG2 B 09:16 A 11:00\nrule preferred_turnaround=20", "R1 G1 G2");

        assertThat(day.compliant()).isTrue();
        assertThat(day.figures().tightSeconds()).isEqualTo(240);
    }
}
