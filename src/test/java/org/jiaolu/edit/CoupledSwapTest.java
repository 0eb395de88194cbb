package org.jiaolu.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Naming the same two trains again undoes their swap, though the names leave open which units are meant. */
class CoupledSwapTest {
    private static final String LOOP = """
            G1  E 08:00  B 09:00  km=100 units=2
            G2  B 09:30  C 10:30  km=100 units=2
            G3  C 11:00  B 12:00  km=100 units=2
            G4  B 13:00  E 14:00  km=100 units=2
            depot  D  E
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R1 G1 G2 G3 G4\nR2 G1 G2 G3 G4",
                "R1 G1 G2 G3 / G4 next=R2\nR2 G1 G2 G3 / G4 next=R1",
                "R1 G1 G2 G3 G4 / G1 G2 G3 G4"
            })
    void whereEachUnitWorksBothTrains(String rotations) {
        Assessment start = Edits.judged(LOOP, rotations);
        Plan once = swap(start.scenario(), start.plan(), "G1", "G3");

        assertThat(once).isNotEqualTo(start.plan());
        assertThat(swap(start.scenario(), once, "G1", "G3")).isEqualTo(start.plan());
    }

    @Test
    void inRandomPlans() {
        int swaps = 0;
        List<String> notUndone = new ArrayList<>();
        for (Assessment start : Edits.randomPlans(300)) {
            Scenario scenario = start.scenario();
            for (Train one : scenario.trains()) {
                for (Train other : scenario.trains()) {
                    if (!one.equals(other) && one.to().equals(other.to()) && one.units() + other.units() > 2) {
                        Plan once = swap(scenario, start.plan(), one.number(), other.number());
                        Plan twice = swap(scenario, once, one.number(), other.number());
                        swaps++;
                        if (!twice.equals(start.plan())) {
                            notUndone.add(one.number() + " " + other.number() + Edits.lines(start.plan())
                                    + Edits.lines(once) + Edits.lines(twice));
                        }
                    }
                }
            }
        }

        assertThat(swaps).isGreaterThan(300);
        assertThat(notUndone).isEmpty();
    }

    private static Plan swap(Scenario scenario, Plan plan, String first, String second) {
        return Swap.of(scenario, plan, first, second, null).apply(scenario, plan);
    }
}
