package org.jiaolu.solve.formation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.jiaolu.assess.Workings;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.solve.bound.Imbalance;
import org.jiaolu.solve.bound.LowerBounds;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** What the choice of formations does, one example each. */
class FormationChoiceTest {
    private static final String TWO_TYPES = """
            type S seats=100 cars=3 unit_worth_km=400 couples_with=L
            type L seats=150 cars=4 unit_worth_km=500
            """;
    private static final String OUT_AND_BACK = TWO_TYPES + """
            G1 A 08:00 B 09:00 km=100 seats=250
            G2 B 17:00 A 18:00 km=100 seats=50
            """;

    private static Solution proved(String input, double cost) {
        Solution solution = Optimiser.optimise(Scenarios.of(input), Search.DEFAULT);
        assertThat(solution.assessment().violations()).isEmpty();
        assertThat(solution.assessment().figures().cost()).isEqualTo(cost);
        assertThat(solution.bounds().cost()).isEqualTo(cost);
        return solution;
    }

    private static List<String> formation(Solution solution, String train, int day) {
        TrainRun run = new TrainRun(Scenarios.train(solution.assessment().scenario(), train), day);
        return Workings.of(solution.assessment()).rotations(run).stream()
                .map(Rotation::type)
                .sorted()
                .toList();
    }

    @Test
    void mixesTypesAndLetsASpareUnitRideHome() {
        assertThat(formation(proved(OUT_AND_BACK, 900), "G2", 0)).containsExactly("L", "S");
    }

    @Test
    void typesThatDoNotCoupleRunApart() {
        assertThat(formation(proved(OUT_AND_BACK.replace("couples_with=L", ""), 1000), "G1", 0))
                .containsExactly("L", "L");
    }

    @Test
    void aUnitRunsEmptyWhereTheTrainHomeMayNotBeLonger() {
        assertThat(formation(proved(OUT_AND_BACK.replace("seats=50", "seats=50 max_cars=4"), 1000), "G2", 0))
                .hasSize(1);
    }

    @Test
    void aFleetLimitsTheChoice() {
        assertThat(formation(proved(OUT_AND_BACK.replace("cars=4", "cars=4 fleet=0"), 1200), "G1", 0))
                .containsExactly("S", "S", "S");
    }

    @Test
    void aSpareUnitTakesTheShorterTrain() {
        Solution solution =
                proved(OUT_AND_BACK.replace("seats=250", "seats=450") + "G3 B 19:00 A 20:00 km=90 seats=50", 1500);
        assertThat(formation(solution, "G2", 0)).hasSize(1);
        assertThat(formation(solution, "G3", 0)).hasSize(2);
    }

    @Test
    void aThroughTrainKeepsItsUnitsAtAStopTooShortToSplit() {
        String input = TWO_TYPES + """
                G1 A 08:00 B 09:00 km=100 seats=250
                G2 B 09:04 C 10:00 km=100 seats=50
                G3 C 11:00 B 12:00 km=100 seats=50
                G4 B 12:04 A 13:00 km=100 seats=50
                through G1 G2
                through G3 G4
                """;
        assertThat(formation(proved(input + "rule coupling_minutes=4", 900), "G2", 0))
                .hasSize(1);
        assertThat(formation(proved(input + "rule coupling_minutes=5", 900), "G2", 0))
                .hasSize(2);
    }

    @Test
    void aTrainHasItsOwnFormationOnEachDay() {
        Solution solution = proved(OUT_AND_BACK.replace("seats=250", "seats=50") + """
                G5 A 10:00 B 11:00 km=100 seats=100 days=Fri
                """, 800);
        assertThat(formation(solution, "G2", 0)).hasSize(1);
        assertThat(solution.assessment().figures().km()).isEqualTo(1600);
    }

    @Test
    void aTrainOfFixedSizeGetsTheCheapestTypesThatSeatIt() {
        Solution solution =
                proved(OUT_AND_BACK.replace("km=100", "km=100 units=3").replace("seats=250", "seats=350"), 1300);
        assertThat(formation(solution, "G1", 0)).containsExactly("L", "S", "S");
    }

    @Test
    void theQuickBoundsAndImbalancesHoldForEveryChoice() {
        Scenario open = Scenarios.of(OUT_AND_BACK + "rule empty_runs=no");
        assertThat(LowerBounds.of(open).cost()).isEqualTo(800);
        assertThat(Imbalance.of(open)).isEmpty();
        assertThat(Imbalance.of(Scenarios.of(OUT_AND_BACK.replace("seats=50", "seats=50 max_cars=4"))))
                .containsExactly(new Imbalance("B", List.of(), 2, 1), new Imbalance("A", List.of(), 1, 2));
    }

    @Test
    void withoutTheSolverThePlanCompliesAndIsNotCalledOptimal() {
        System.setProperty(OrTools.SWITCH, "off");
        try {
            Solution solution = Optimiser.optimise(Scenarios.of(OUT_AND_BACK + "rule empty_runs=no"), Search.DEFAULT);
            assertThat(solution.assessment().violations()).isEmpty();
            assertThat(solution.bounds().cost()).isEqualTo(800);
        } finally {
            System.clearProperty(OrTools.SWITCH);
        }
    }

    @Test
    void aSearchThatIsStoppedAtOnceStillSeatsEveryTrain() {
        Scenario scenario = Scenarios.of(OUT_AND_BACK + "rule empty_runs=no");
        Solution late = Optimiser.optimise(scenario, Search.DEFAULT.withTimeLimit(Duration.ZERO));
        Solution cancelled = Optimiser.optimise(scenario, Search.DEFAULT.reportingTo(new Progress() {
            @Override
            public boolean cancelled() {
                return true;
            }
        }));
        assertThat(late.assessment().violations()).isEmpty();
        assertThat(cancelled.assessment().violations()).isEmpty();
        assertThat(cancelled.ending()).isEqualTo(Solution.Ending.CANCELLED);
        assertThat(cancelled.bounds().cost()).isLessThanOrEqualTo(900);
    }
}
