package org.jiaolu.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.edit.Edits;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.bound.LowerBounds;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Advice on weeks, turn times and formations. */
class OperationsAdviceTest {
    private static final String NEAR_MISS = """
            G1 A 08:00 B 09:00 km=100
            G2 B 09:30 A 10:30 km=100 to_side=N%s
            G3 A 10:42 B 11:42 km=100 from_side=S
            G4 B 12:30 A 13:30 km=100
            """;

    private static List<String> advice(Assessment judged) {
        return Advisor.review(judged, LowerBounds.of(judged.scenario())).stream()
                .map(advice -> advice.message().en())
                .toList();
    }

    private static Assessment judged(String scenario, String plan) {
        Scenario stated = Scenarios.of(scenario);
        return Judge.assess(stated, Plans.of(stated, plan));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "' min_turnaround=14' | turn station=A minutes=30 | 14 | min_turnaround of G2",
                "'' | turn station=A movement=run_on minutes=16 | 16 | minutes in the turn_times row for A, run_on",
                "'' | turn station=A movement=reverse minutes=5 | 15 | min_turnaround at A"
            })
    void aNearMissNamesTheRowThatSetTheTime(String own, String row, int needed, String setting) {
        Assessment day = judged(NEAR_MISS.formatted(own) + row, "R1 G1 G2\nR2 G3 G4");
        String expected = "At A, one turn just misses the " + needed + " min: G2 10:30 → G3 10:42 (12 min). With "
                + setting + " = 12, a plan has 1 unit instead of 2.";

        assertThat(advice(day)).containsExactly(expected);
        assertThat(advice(Edits.asWeek(day))).containsExactly(expected);
        assertThat(Advisor.advise(day, Bounds.NONE, Depth.FULL, () -> false))
                .extracting(each -> each.message().en())
                .containsExactly(expected);
    }

    @Test
    void aWeeksInspectionsAreTotalsAndAFullDepotNamesItsNights() {
        Assessment week = Edits.asWeek(judged(NEAR_MISS.formatted("") + "depot Home A", "R1 G1 G2\nR2 G3 G4"));

        assertThat(advice(week)).anyMatch(text -> text.endsWith("7 inspections a week instead of 14."));
        assertThat(advice(judged("""
                F1 A 08:00 A 09:00 days=Fri
                S1 A 08:00 A 09:00 days=Sat
                depot Home A level1_per_night=1
                """, "R1 F1 / S1 weekday=Fri days=7")))
                .containsExactly("No room is left for another inspection a night at Home (1 on Sat).");
    }

    @Test
    void whatHoldsOnDifferentDaysOrWithALongerTrainIsNotImpossible() {
        Scenario scenario = Scenarios.of("""
                G1 A 08:00 B 09:00 km=3000 days=Sat|Sun
                S2 B 10:00 A 11:00 km=900 days=Sat
                U2 B 10:30 A 11:30 km=900 days=Sun
                required G1 S2
                through G1 U2
                depot Home A level1_per_night=1
                """);
        assertThat(Impossibilities.of(scenario, Bounds.NONE)).isEmpty();

        assertThat(Imbalances.of(judged("""
                G1 A 08:00 B 09:00 units=1-2
                G2 B 10:00 A 11:00 units=2
                rule empty_runs=no
                """, "R1 G1 G2\nR2 G2"))).isEmpty();
    }

    @Test
    void seatsThatNoFormationHasAreImpossible() {
        assertThat(Impossibilities.of(
                        Scenarios.of("G1 A 08:00 A 09:00 units=1-2 seats=700\ntype X seats=300"), Bounds.NONE))
                .extracting(Advice::subject)
                .containsExactly("seats");
    }
}
