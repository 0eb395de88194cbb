package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Figures;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.indexed.GivenFormation;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Weeks, turn times and formations, each stated in a few lines. */
class OperationsOptimiserTest {
    /** Two units that may work either way round at B. */
    private static final String FREE_CHOICE = """
        G1  A 08:00  B 09:00
        G3  A 08:10  B 09:10
        G2  B 10:00  A 11:00
        G4  B 10:10  A 11:10
        """;

    private static final String SATURDAY_EXTRA = """
        X1  A 14:00  B 15:00  days=Sat
        X2  B 16:00  A 17:00  days=Sat
        """;

    private static final String MIXED = """
        G1  A 08:00  B 09:00  units=3 seats=1000
        G2  B 10:00  A 11:00  units=3
        type Small seats=300 unit_worth_km=400 couples_with=Large
        type Large seats=400 unit_worth_km=600
        """;

    private static Solution solve(String scenario, Search search) {
        Solution solution = Optimiser.optimise(Scenarios.of(scenario), search);
        assertThat(solution.assessment().violations()).isEmpty();
        return solution;
    }

    private static Figures proved(String scenario) {
        Solution solution = solve(scenario, Search.DEFAULT);
        assertThat(solution.bounds().cost())
                .isEqualTo(solution.assessment().figures().cost());
        return solution.assessment().figures();
    }

    private static List<String> after(String train, Solution solution) {
        return Succession.of(solution.assessment().plan()).stream()
                .filter(link -> link.train().number().equals(train))
                .sorted(Comparator.comparingInt(link -> PlanPeriod.WEEK.wrap(link.day())))
                .map(link -> link.next().number())
                .toList();
    }

    @Test
    void aWeekCanNeedAUnitMoreThanAnyOfItsDays() {
        Figures figures = proved("""
            G1  A 22:00  B 30:00  days=Mon
            G2  B 22:00  A 23:00  days=Thu
            G3  A 08:00  A 09:00  days=Wed
            rule empty_runs=no
            """);

        assertThat(figures.units()).isEqualTo(2);
    }

    @Test
    void aTrainKeepsItsNextTrainOnEveryDayThatItCan() {
        assertThat(proved(FREE_CHOICE + SATURDAY_EXTRA).distinctConnections()).isEqualTo(7);
    }

    @Test
    void twoUnitsShareADepotWithRoomForOneANight() {
        Solution solution = solve(FREE_CHOICE + SATURDAY_EXTRA + """
            depot Home A level1_per_night=1
            rule level1_hours=48 maintenance_window=20:00-06:00
            """, Search.DEFAULT);

        assertThat(solution.assessment().figures().units()).isEqualTo(2);
        assertThat(solution.assessment().inspectionsByNight().values())
                .hasSize(7)
                .containsOnly(1);
    }

    @Test
    void aRequiredLinkHoldsOnTheDaysOnWhichBothTrainsRun() {
        Solution solution = solve(FREE_CHOICE + SATURDAY_EXTRA + "required G4 X1", Search.DEFAULT);

        assertThat(after("G4", solution).get(DayOfWeek.SATURDAY.ordinal())).isEqualTo("X1");
        assertThat(solution.assessment().figures().units()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"G2", "G4"})
    void aDailyPlanIsKeptOnEveryDayOfAWeek(String next) {
        Plan daily = solve(FREE_CHOICE + "required G1 " + next, Search.DEFAULT)
                .assessment()
                .plan();

        Solution week = solve(FREE_CHOICE + SATURDAY_EXTRA, Search.DEFAULT.keeping(daily));

        assertThat(after("G1", week)).hasSize(7).containsOnly(next);
    }

    @Test
    void aWeeklyPlanIsKeptDayByDayEvenWhereAnotherIsMoreRegular() {
        String week = FREE_CHOICE.replace("B 10:10  A 11:10", "B 10:10  A 11:10  days=Mon|Tue|Wed|Thu|Fri|Sat")
                + "G6  B 10:10  A 11:10  days=Sun\n";
        Solution earlier = solve(week + "required G1 G4\nforbidden G1 G6", Search.DEFAULT);

        Solution again = solve(week, Search.DEFAULT.keeping(earlier.assessment().plan()));

        assertThat(after("G1", again)).containsExactly("G4", "G4", "G4", "G4", "G4", "G4", "G2");
    }

    @ParameterizedTest
    @CsvSource({"N, 2", "S, 1"})
    void runningOnIsQuickerThanReversing(String leavesBy, int units) {
        Figures figures = proved("""
            G1  A 08:00  B 09:00  to_side=N
            G2  B 09:05  A 10:00  from_side=%s
            turn movement=run_on minutes=4
            """.formatted(leavesBy));

        assertThat(figures.units()).isEqualTo(units);
    }

    @ParameterizedTest
    @CsvSource({"900, Quick", "1100, Slow"})
    void aDearerTypeIsTakenWhereItsQuickerTurnSavesMore(int worth, String type) {
        Solution solution = solve("""
            G1  A 08:00  B 09:00
            G2  B 09:10  A 10:00
            type Slow
            type Quick unit_worth_km=%d
            turn type=Quick minutes=10
            """.formatted(worth), Search.DEFAULT);

        assertThat(solution.assessment().plan().rotations())
                .extracting(Rotation::type)
                .containsOnly(type);
    }

    @Test
    void anEmptyRunWaitsForItsOwnTypesTurn() {
        Solution solution = solve("""
            G1  A 08:00  C 09:00  type=Long
            empty C B minutes=30 km=50
            empty B A minutes=30 km=50
            turn type=Long minutes=40
            """, Search.DEFAULT);

        assertThat(solution.assessment().plan().rotations().get(0).legs())
                .extracting(Leg::departure)
                .containsExactly(Scenarios.time("08:00"), Scenarios.time("09:40"), Scenarios.time("10:50"));
    }

    @Test
    void portionsGoThroughWithNoTurnaround() {
        Figures figures = proved("""
            G1  A 08:00  B 09:00  units=3
            P1  B 09:02  C 10:00  units=2
            P2  B 09:04  D 10:00
            Q1  C 11:00  A 13:00  units=2
            Q2  D 11:00  A 13:00
            through G1 P1
            through G1 P2
            """);

        assertThat(figures.units()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"8, 09:20, 8", "5, 09:40, 8", "5, 09:20, 13"})
    void eightUnitsTurnQuicklyOnlyIfTheyStayTogether(int goingOn, String leaving, int units) {
        String rest = goingOn == 8 ? "" : "G4 B 12:00 A 13:00 units=" + (8 - goingOn);
        Figures figures = proved("""
            G1  A 08:00  B 09:00  units=8
            G2  B %s  A 11:00  units=%d
            %s
            rule coupling_minutes=30 empty_runs=no
            """.formatted(leaving, goingOn, rest));

        assertThat(figures.units()).isEqualTo(units);
    }

    @Test
    void typesThatCoupleAreMixedToSeatATrainAtTheLeastCost() {
        assertThat(solve(MIXED, Search.DEFAULT).assessment().plan().rotations())
                .extracting(Rotation::type)
                .containsExactlyInAnyOrder("Small", "Small", "Large");
    }

    @Test
    void aFormationThatIsGivenIsKept() {
        Scenario scenario = Scenarios.of(MIXED);
        GivenFormation given = new GivenFormation(3, List.of("Large", "Small", "Large"));

        Solution solution = Optimiser.optimise(scenario, Map.of(scenario.runs().get(0), given), Search.DEFAULT);

        assertThat(solution.assessment().violations()).isEmpty();
        assertThat(solution.assessment().figures().cost()).isEqualTo(1600);
    }

    @Test
    void thePublishedCaseHasNoMoreTightMinutesThanItsPublishedPlan() {
        Scenario scenario = ShanghaiNanjing.scenario().with(Rules.DEFAULTS.with(Rule.PREFERRED_TURNAROUND, "20"));

        Figures figures =
                Optimiser.optimise(scenario, Search.DEFAULT).assessment().figures();

        assertThat(figures.units()).isEqualTo(11);
        assertThat(figures.tightSeconds()).isEqualTo(20 * Times.MINUTE);
        assertThat(figures.inspections()).isEqualTo(6);
    }

    @Test
    void anEmptyRunIsHeldBackToThePreferredTurnaround() {
        Figures figures = proved("""
            G1  A 08:00  C 09:00
            empty C B minutes=30 km=50
            empty B A minutes=30 km=50
            rule preferred_turnaround=25
            """);

        assertThat(figures.tightSeconds()).isZero();
    }
}
