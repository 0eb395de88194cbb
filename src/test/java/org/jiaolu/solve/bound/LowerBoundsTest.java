package org.jiaolu.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.solve.Bounds;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

class LowerBoundsTest {
    private static Bounds bounds(String scenario) {
        return LowerBounds.of(Scenarios.of(scenario));
    }

    @Test
    void typesThatNoTrainSharesAreCountedApart() {
        String rest = """
                G2  B 10:00  A 11:00  type=X
                G3  A 12:00  B 13:00  type=Y
                G4  B 14:00  A 15:00  type=Y
                rule empty_runs=no
                """;
        assertThat(bounds("G1  A 08:00  B 09:00  type=X\n" + rest).units()).isEqualTo(2);
    }

    @Test
    void splittingACoupledTrainTakesItsTime() {
        String scenario = """
                G1  A 08:00  B 09:00  units=2
                G2  B 09:20  A 10:20
                G4  B 09:40  A 10:40
                rule empty_runs=no
                """;
        assertThat(bounds(scenario).units()).isEqualTo(2);
        assertThat(bounds(scenario + "rule coupling_minutes=30").units()).isEqualTo(3);
    }

    @Test
    void aDepotBetweenTwoStationsSparesTheEmptyRun() {
        String oneWay = "G1  A 08:00  B 09:00  km=100\n";
        assertThat(bounds(oneWay + "depot Home A").cost()).isEqualTo(600);
        assertThat(bounds(oneWay + "depot Home A|B").cost()).isEqualTo(500);
    }

    @Test
    void theKmLimitBoundsTheInspections() {
        assertThat(bounds("""
                G1  A 06:00  A 09:00  km=900
                G2  A 12:00  A 15:00  km=900
                G3  A 18:00  A 21:00  km=900
                depot Home A
                rule level1_km=1000
                """).inspections()).isEqualTo(3);
    }

    @Test
    void stationsThatDoNotBalanceAreListedWithTheirCounts() {
        assertThat(Imbalance.of(Scenarios.of("""
                G1  A 08:00  B 09:00  units=2
                G2  B 10:00  A 11:00
                """)))
                .containsExactly(new Imbalance("B", List.of(), 2, 1), new Imbalance("A", List.of(), 1, 2));
    }
}
