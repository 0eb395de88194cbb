package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.RosterReport;
import org.jiaolu.solve.Search;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;

class RepairTest {
    /** G5 and G6 could follow G2 or G4, and have a unit to themselves. */
    private static final String SHUTTLES = """
            G1 A 08:00 B 09:00 km=200
            G2 B 09:10 A 10:10 km=200
            G3 A 07:30 B 08:30 km=200
            G4 B 09:30 A 10:30 km=200
            G5 A 16:00 C 17:00 km=200
            G6 C 18:00 A 19:00 km=200
            """;

    private static RosterReport repaired(String input, String rotations) {
        Scenario scenario = Scenarios.of(input);
        Assessment broken = Judge.assess(scenario, Plans.of(scenario, rotations));
        assertThat(broken.compliant()).isFalse();
        return Repair.of(broken, Search.DEFAULT);
    }

    @Test
    void aFaultIsMendedAndACostlyPlanIsOtherwiseLeftAlone() {
        RosterReport report = repaired(SHUTTLES, "R1 G1 G2\nR2 G3 G4\nR3 G5 G6");
        assertThat(report.assessment().compliant()).isTrue();
        assertThat(report.assessment().figures().units()).isEqualTo(3);
        assertThat(report.changes().made())
                .extracting(made -> made.train().number() + "-" + made.next().number())
                .contains("G1-G4", "G3-G2")
                .noneMatch(made -> made.matches(".*G[56].*"));
        assertThat(report.scenario().links()).isEmpty();
    }

    @Test
    void aNewTrainIsTakenByAUnitThatIsThere() {
        RosterReport report = repaired(SHUTTLES, "R1 G1 G4\nR2 G3 G2");
        assertThat(report.assessment().compliant()).isTrue();
        assertThat(report.assessment().figures().units()).isEqualTo(2);
        assertThat(report.changes().dropped()).hasSize(1);
    }

    @Test
    void whereNoPlanCanComplyTheReasonIsGiven() {
        assertThatThrownBy(() -> repaired(
                        SHUTTLES + "G7 A 20:00 B 21:00 km=200\nrule empty_runs=no", "R1 G1 G4\nR2 G3 G2 G5 G6"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("do not balance");
    }

    @Test
    void thePlannersOwnLinksHold() {
        RosterReport report = repaired(SHUTTLES + "required G4 G5", "R1 G1 G4\nR2 G3 G2 G5 G6");
        assertThat(report.assessment().compliant()).isTrue();
        assertThat(report.scenario().links()).hasSize(1);
    }
}
