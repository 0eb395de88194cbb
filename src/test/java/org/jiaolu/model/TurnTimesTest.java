package org.jiaolu.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.text.Times.MINUTE;

import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

class TurnTimesTest {
    private final Scenario scenario = Scenarios.of("""
            G1  A 08:00  B 09:00
            G2  B 10:00  C 11:00  units=2
            G3  C 12:00  A 13:00
            station B min_turnaround=10
            station C min_turnaround=40
            rule min_turnaround=15 coupling_minutes=30
            """);
    private final TurnTimes times = scenario.turnTimes();

    private Leg leg(String number) {
        return Leg.of(1, Scenarios.train(scenario, number));
    }

    @Test
    void aStationsOwnTurnaroundTakesThePlaceOfTheRules() {
        assertThat(times.seconds(leg("G3"), leg("G1"), null, false)).isEqualTo(15 * MINUTE);
        assertThat(times.seconds(leg("G1"), leg("G2"), null, false)).isEqualTo(10 * MINUTE);
        assertThat(times.leastSeconds("B")).isEqualTo(10 * MINUTE);
    }

    @Test
    void aChangeOfFormationNeedsTheLongerOfTurnaroundAndCouplingTime() {
        assertThat(times.seconds(leg("G1"), leg("G2"), null, true)).isEqualTo(30 * MINUTE);
        assertThat(times.seconds(leg("G2"), leg("G3"), null, true)).isEqualTo(40 * MINUTE);
    }

    @Test
    void onlyACoupledTrainChangesItsFormationBesideAnEmptyRun() {
        assertThat(times.beforeEmptyRun(leg("G1"), null)).isEqualTo(10 * MINUTE);
        assertThat(times.afterEmptyRun(leg("G2"), null)).isEqualTo(30 * MINUTE);
    }
}
