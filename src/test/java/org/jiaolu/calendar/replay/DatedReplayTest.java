package org.jiaolu.calendar.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.calendar.Rows.FROM;
import static org.jiaolu.text.Times.HOUR;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Rows;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Leg;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;

/** What the replay holds a calendar to on each date. 2009-04-01, the first, is a Wednesday. */
class DatedReplayTest {
    private static final String DAY_TRIP = """
            G1  A 08:00  B 11:00  km=500
            G2  B 17:00  A 20:00  km=500
            depot Home A level2_per_night=1
            rule maintenance_window=19:00-07:00
            """;

    private static FleetCalendar calendar(Scenario scenario, String rows) {
        return Rows.calendar(scenario, Plans.of(scenario, "R1 G1 G2"), rows);
    }

    private static List<String> broken(FleetCalendar calendar) {
        return Replay.of(calendar).breaches().stream()
                .map(breach -> breach.message().en())
                .toList();
    }

    @Test
    void theTrainsComeFromTheTimetableAndNotFromTheRoster() {
        Scenario scenario =
                Rows.withCancellation(Scenarios.of(DAY_TRIP + "L1 A 09:00 B 12:00 days=2009-04-01"), "G2", 1, 1);

        assertThat(broken(calendar(scenario, "U1 : R1-1 L1 | R1-1 L1")))
                .containsExactly(
                        "2009-04-01: L1 runs from A at 09:00, but is in no segment.",
                        "2009-04-02: U1 works G2 in R1-1, but that train does not run on this date.");
    }

    @Test
    void aChangedSegmentIsCheckedLegByLeg() {
        Scenario scenario = Scenarios.of(DAY_TRIP + "L1 A 11:05 B 12:00 days=2009-04-01 units=2");
        Duty changed = Duty.changed(
                "X1",
                null,
                List.of(
                        Leg.of(1, Scenarios.train(scenario, "G1")),
                        Leg.of(1, Scenarios.train(scenario, "L1")),
                        Leg.empty(1, "B", "A", 12 * HOUR + 60, 12 * HOUR + 120)),
                null);
        FleetCalendar usual = calendar(scenario, "U1 : -");
        FleetCalendar calendar = new FleetCalendar(
                usual.rosters(),
                1,
                List.of(new UnitSchedule(Rows.unit("U1"), List.of(List.of(changed)))),
                Map.of(FROM, new ChangedDate(Set.of("R1-1"), List.of(changed))));

        assertThat(Replay.of(calendar).breaches())
                .extracting(Breach::kind)
                .containsExactlyInAnyOrder(
                        Breach.Kind.TRAIN_NOT_WORKED,
                        Breach.Kind.FORMATION,
                        Breach.Kind.PLACE,
                        Breach.Kind.TIME,
                        Breach.Kind.EMPTY_RUN);
    }

    @Test
    void eachPackageCountsFromItsOwnLastVisit() {
        Scenario scenario = Rows.withPackageStates(
                Rows.withPackages(Scenarios.of(DAY_TRIP), "routine 30000 30 240\naxles 60000 - 300"),
                "U1 routine 29000 -9\nU1 axles 58500 -40");

        assertThat(broken(calendar(scenario, "U1 : R1-1 L2:routine | R1-1")))
                .containsExactly("2009-04-02: U1 reaches 60500 km since axles on R1-1; the limit is 60000.");
        assertThat(Replay.of(calendar(scenario, "U1 : R1-1 L2:routine,axles | R1-1"))
                        .visits())
                .extracting(visit -> Times.clock(visit.end()))
                .containsExactly("29:00");
    }

    @Test
    void longWorkTakesRoomOnEachNightAndIsHandedOn() {
        Scenario scenario = Rows.withPackages(Scenarios.of(DAY_TRIP), "wheels 200000 - 1800 any");
        FleetCalendar calendar =
                calendar(scenario, "U1 : R1-1 L1 | R1-1 L1\nU2 place=Home : L2 | -\nU3 place=Home : - | L2");

        assertThat(broken(calendar)).containsExactly("2009-04-02: Home has 2 units in for level 2 and room for 1.");
        assertThat(Replay.of(calendar).endState().units().get(2))
                .extracting(Unit::readySeconds, unit -> unit.carryover().level2Nights())
                .containsExactly(18 * HOUR, 1);
    }

    @Test
    void aDepotHasTheRoomOfItsDate() {
        assertThat(broken(
                        calendar(Rows.withRoom(Scenarios.of(DAY_TRIP), "Home", 1, 0, null), "U1 : R1-1 L1 | R1-1 L1")))
                .containsExactly("2009-04-02: Home has 1 units in for level 1 and room for 0.");
    }

    @Test
    void aUnitWorksOnlyItsOwnTrains() {
        assertThat(broken(calendar(Scenarios.of(DAY_TRIP), "U1 trains=G1,D* : R1-1")))
                .containsExactly("2009-04-01: U1 works G2, but may only work G1, D*.");
    }

    @Test
    void aReadingCorrectsTheCountFromItsDate() {
        Scenario scenario = Rows.withTables(
                Scenarios.of(DAY_TRIP),
                CalendarTables.NONE.withReadings(List.of(new OdometerReading("U1", FROM.plusDays(1), 29500))));

        assertThat(broken(calendar(scenario, "U1 km2=0 last=-1 : R1-1 L1 | R1-1")))
                .containsExactly("2009-04-02: U1 reaches 30500 km since level 2 on R1-1; the limit is 30000.");
    }

    @Test
    void aStartingStateRemembersItsLinkAndItsCoupledArrival() {
        Scenario scenario = Scenarios.of("""
                G1  A 20:00  B 23:50  units=2
                G2  B 00:10  A 04:00  units=2
                G3  B 09:00  B 10:00
                rule coupling_minutes=30
                forbidden G1 G3
                """);
        Plan plan = Plans.of(scenario, "R1 G1 / G2 days=1\nR2 G1 / G2 days=1\nR3 G3");
        String first = "U1 place=B from=G1 : R1-2 R1-1\n";

        assertThat(broken(Rows.calendar(scenario, plan, first + "U2 place=B from=G1 : R2-2 R2-1\nU3 place=B : R3-1")))
                .isEmpty();
        assertThat(broken(Rows.calendar(scenario, plan, first + "U2 place=B from=G1 : R3-1\nU3 place=B : R2-2 R2-1")))
                .containsExactlyInAnyOrder(
                        "2009-04-01: U1 has 20 min before R1-2 and needs 30 to couple or split.",
                        "2009-04-01: U2 works G3 after G1, which the links table forbids.");
    }

    @Test
    void aThroughTrainKeepsItsUnitOverMidnight() {
        Scenario scenario = Scenarios.of("G1 A 20:00 B 23:58\nG2 B 00:02 A 04:00\nthrough G1 G2");
        Plan plan = Plans.of(scenario, "R1 G1 / G2 days=1");

        assertThat(broken(Rows.calendar(scenario, plan, "U1 : R1-2 R1-1 | R1-2 R1-1")))
                .isEmpty();
        assertThat(broken(Rows.calendar(scenario, plan, "U1 : R1-2 R1-1 | -\nU2 : - | R1-2 R1-1")))
                .containsExactly("2009-04-02: U1 must go straight on from G1 as G2, and does not.");
    }
}
