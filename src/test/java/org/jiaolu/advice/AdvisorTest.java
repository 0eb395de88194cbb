package org.jiaolu.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.advice.Advice.Kind;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** Advice on the optimiser's best plan. */
class AdvisorTest {
    private static final String RETURN_TRIP = """
            G1  A 08:00  B 09:00  km=300
            G2  B 10:00  A 11:00  km=300
            """;

    @Test
    void stationsThatDoNotBalanceAreListedAndEmptyRunsAreTheRemedy() {
        List<Advice> advice = advise(RETURN_TRIP + "G3 A 12:00 B 13:00 km=300\nrule empty_runs=no");

        assertThat(messages(advice, Kind.IMPOSSIBLE))
                .containsExactly("No plan can comply: 2 stations do not balance, and empty_runs is no.");
        assertThat(messages(advice, Kind.IMBALANCE))
                .containsExactlyInAnyOrder(
                        "A: units a day are 1 in and 2 out, 1 too few.",
                        "B: units a day are 2 in and 1 out, 1 too many.");
        assertThat(messages(advice, Kind.REMEDY))
                .containsExactly("A plan complies with empty_runs = yes. It has 1 unit, 300 empty km a day.");
    }

    @Test
    void anImbalanceThatADepotMakesUpIsNotCalledImpossible() {
        List<Advice> advice = advise("G1 A 08:00 B 09:00\ndepot Home A|B level1_per_night=0\nrule empty_runs=no");

        assertThat(messages(advice, Kind.IMPOSSIBLE)).isEmpty();
        assertThat(messages(advice, Kind.REMEDY)).anyMatch(text -> text.contains("level1_per_night at Home = 1"));
    }

    @Test
    void tooSmallAFleetIsProvedAndTheNeededOneIsConfirmed() {
        List<Advice> advice =
                advise(RETURN_TRIP + "G3 A 08:30 B 09:30\nG4 B 10:30 A 11:30\ntype X fleet=1\nrule empty_runs=no");

        assertThat(messages(advice, Kind.IMPOSSIBLE))
                .containsExactly("No plan can comply: the timetable needs at least 2 units, and the fleet has 1.");
        assertThat(messages(advice, Kind.REMEDY)).contains("A plan complies with fleet of X = 2. It has 2 units.");
    }

    @Test
    void trainsTooFarFromEveryDepotAreNamedWithTheLimitThatWouldDo() {
        List<Advice> advice = advise(RETURN_TRIP + "depot Home A\nrule level1_km=500");

        assertThat(messages(advice, Kind.IMPOSSIBLE))
                .containsExactly("No plan can comply: G1, G2 cannot be worked, since the shortest way from a depot and"
                        + " back is 600 km, and level1_km allows 500.");
        assertThat(messages(advice, Kind.OBSTACLE))
                .containsExactly("The best plan found breaks \"Level-1 km\" once, with G1, G2.");
        assertThat(messages(advice, Kind.REMEDY).get(0)).startsWith("A plan complies with level1_km = 600.");
    }

    @Test
    void aTypeThatNoDepotMaintainsIsNamed() {
        List<Advice> advice = advise(RETURN_TRIP.replace("km=300", "type=X") + "depot Home A types=Y");

        assertThat(messages(advice, Kind.IMPOSSIBLE).get(0)).contains("no depot maintains X");
        assertThat(messages(advice, Kind.REMEDY).get(0)).contains("Home also maintains X");
    }

    @Test
    void anInspectionLongerThanTheWindowIsNamed() {
        List<Advice> advice = advise(RETURN_TRIP + "depot Home A\nrule maintenance_window=01:00-02:00");

        assertThat(messages(advice, Kind.IMPOSSIBLE).get(0)).contains("120 min", "01:00-02:00");
        assertThat(messages(advice, Kind.REMEDY).get(0)).contains("maintenance_window = 01:00-03:00");
    }

    @Test
    void aWindowAtTheWrongHoursIsNamedThoughTheFleetIsWhatBreaks() {
        List<Advice> advice = advise("""
                G1  A 08:00  B 12:00  km=300
                G2  B 13:00  A 18:00  km=300
                depot Home A
                type X fleet=1
                rule maintenance_window=12:00-15:00
                rule empty_runs=no
                """);

        assertThat(messages(advice, Kind.REMEDY))
                .anyMatch(text ->
                        text.startsWith("A plan complies with maintenance_window = 12:00-20:00. It has 1 unit"));
    }

    @Test
    void depotsWithTooLittleRoomForTheKmAreProvedSo() {
        String input = RETURN_TRIP + "G3 A 12:00 B 13:00 km=300\nG4 B 14:00 A 15:00 km=300\n"
                + "depot Home A level1_per_night=1\nrule level1_km=";

        assertThat(messages(advise(input + "1199"), Kind.IMPOSSIBLE))
                .containsExactly("No plan can comply: 1200 km a day, at no more than 1199 km between inspections, take"
                        + " at least 2 a night, and the depots have room for 1.");
        assertThat(messages(advise(input + "1200\nrule level1_hours=4"), Kind.IMPOSSIBLE))
                .isEmpty();
    }

    @Test
    void whatIsNotProvedIsNotCalledImpossible() {
        List<Advice> advice = advise("""
                G1  A 08:00  B 09:00
                G2  B 07:00  A 08:30
                station B overnight_units=0
                rule empty_runs=no
                """);

        assertThat(messages(advice, Kind.IMPOSSIBLE)).isEmpty();
        assertThat(messages(advice, Kind.OBSTACLE))
                .containsExactly("The best plan found breaks \"Units overnight\" once, with G1.");
        assertThat(messages(advice, Kind.REMEDY)).anyMatch(text -> text.contains("overnight_units at B = 1"));
    }

    @Test
    void aFullStationIsToldWithWhatMoreRoomWouldSave() {
        Scenario scenario = Scenarios.of("""
                G1  A 20:00  B 21:00  km=100
                G2  B 07:00  A 08:00  km=100
                station B overnight_units=0
                """);
        Solution best = Optimiser.optimise(scenario, Search.DEFAULT);

        assertThat(messages(Advisor.advise(best.assessment(), best.bounds(), Depth.FULL, () -> false), Kind.BINDING))
                .singleElement()
                .asString()
                .startsWith("No room is left for another unit overnight at B (0). Planning again with overnight_units"
                        + " at B = 1 gives 0 empty km a day instead of ");
        assertThat(Advisor.advise(best.assessment(), best.bounds(), Depth.FULL, () -> true))
                .isNotEmpty()
                .allMatch(advice -> advice.proof() == null);
    }

    @Test
    void aPartIsPlannedAgainWithOnlyTheRoomThatTheRestLeaves() {
        Scenario scenario = Scenarios.of(RETURN_TRIP + """
                G3  A 08:30  B 09:30  km=300
                G4  B 10:30  A 11:30  km=300
                depot Home A level1_per_night=3
                type X fleet=2
                """);
        Assessment present = Judge.assess(scenario, Plans.of(scenario, "R1 G1 G2\nR2 G3 G4"));
        List<Rotation> rotations = present.plan().rotations();

        Neighbourhood part =
                Neighbourhood.of(present, rotations.subList(1, 2), rotations, 3).orElseThrow();
        Scenario cut = part.cutFrom(scenario);
        Plan again = Optimiser.optimise(cut, Search.DEFAULT).assessment().plan();

        assertThat(cut.trains()).extracting("number").containsExactly("G3", "G4");
        assertThat(cut.fleet("X")).contains(1);
        assertThat(cut.depots().get(0).level1PerNight()).isEqualTo(2);
        assertThat(part.joinedWith(again, present.scenario().period())).isEqualTo(present.plan());
        assertThat(Neighbourhood.of(present, rotations, List.of(), 3)).isEmpty();
    }

    private static List<Advice> advise(String input) {
        Solution best = Optimiser.optimise(Scenarios.of(input), Search.DEFAULT);
        assertThat(best.assessment().compliant()).isFalse();
        return Advisor.advise(best.assessment(), best.bounds(), Depth.QUICK, () -> false);
    }

    private static List<String> messages(List<Advice> advice, Kind kind) {
        return advice.stream()
                .filter(each -> each.kind() == kind)
                .map(each -> each.message().en())
                .toList();
    }
}
