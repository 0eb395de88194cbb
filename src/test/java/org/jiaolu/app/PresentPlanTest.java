package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.exchange.PresentChain;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** The operator's connections are kept, and what its file leaves open is closed at the least cost. */
class PresentPlanTest {
    private static final String TRAINS = """
            G1  A 06:00  B 07:00  km=100
            G2  B 07:05  A 08:00  km=100
            G3  A 17:00  B 18:00  km=100
            G4  B 19:00  A 20:00  km=100
            """;

    private static Assessment present(String text, String... chains) {
        Scenario scenario = Scenarios.of(text);
        List<PresentChain> listed = Arrays.stream(chains)
                .map(chain -> new PresentChain(
                        chain,
                        Arrays.stream(chain.split(" ", -1))
                                .map(name -> Scenarios.train(scenario, name))
                                .toList()))
                .toList();
        return Judge.assess(
                scenario,
                PresentPlan.of(
                        scenario,
                        new Imported(
                                scenario.trains(),
                                Imported.Operation.of(Map.of()),
                                listed,
                                List.of(),
                                List.of(),
                                List.of(),
                                List.of()),
                        "feed.zip"));
    }

    @Test
    void twoPeakBlocksAreOneUnitAndAShortTurnIsABrokenRule() {
        Assessment present = present(TRAINS, "G1 G2", "G3 G4");
        assertThat(Plans.chains(present.plan())).containsExactly("G1 G2 G3 G4");
        assertThat(present.violations()).map(Violation::kind).containsExactly(Violation.Kind.TURNAROUND);
    }

    @Test
    void aChainOverMidnightIsClosedByAnEmptyRun() {
        Assessment present = present("G1 A 22:00 B 23:00 km=100\nG2 B 06:00 C 07:00 km=100", "G1 G2");
        assertThat(present.violations()).isEmpty();
        assertThat(present.figures().cost()).isEqualTo(700);
        assertThat(Plans.chains(present.plan())).containsExactly("G2 C>B B>A G1");
    }

    @Test
    void withDepotsItGetsInspections() {
        Assessment present = present(TRAINS + "depot Home A\nrule min_turnaround=5", "G1 G2");
        assertThat(present.violations()).isEmpty();
        assertThat(present.figures().inspections()).isEqualTo(1);
    }

    @Test
    void aFileWithoutConnectionsIsNoPlan() {
        assertThatThrownBy(() -> present(TRAINS, "G1", "G2")).hasMessageContaining("No block or circuit");
    }
}
