package org.jiaolu.line.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineCases;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.timetable.LineSolution.Choice;
import org.jiaolu.line.timetable.LineSolution.Status;
import org.junit.jupiter.api.Test;

/** Both methods meet or beat the published figures. */
class PublishedCasesTest {
    @Test
    void guangzhouPeakHour() {
        LineSolution.Integrated solution = IntegratedMethod.solve(LineCases.guangzhouPeakHour(), 1, null);

        LineAssessment verdict = solution.verdict();
        assertThat(verdict.conflicts()).isEmpty();
        assertThat(verdict.z1Seconds()).as("published: 24.92").isCloseTo(24, within(1e-6));
        assertThat(verdict.depotExits()).isEqualTo(41);
        assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solution.tradeOff()).extracting(Choice::depotExits).containsExactly(41, 40);
        for (Direction direction : Direction.values()) {
            List<String> routes = verdict.timetable().trains().stream()
                    .filter(train -> train.direction() == direction)
                    .map(LineTrain::route)
                    .toList();
            for (int i = 0; i + 3 <= routes.size(); i++) {
                assertThat(routes.subList(i, i + 3)).containsOnlyOnce("short");
            }
        }
    }

    @Test
    void aCapOnExitsPicksFromTheTradeOff() {
        LineSolution.Integrated solution =
                IntegratedMethod.solve(LineCases.guangzhouPeakHour().with(LineRule.MAX_DEPOT_EXITS, "40"), 1, null);

        assertThat(solution.verdict().conflicts()).isEmpty();
        assertThat(solution.verdict().depotExits()).isEqualTo(40);
        assertThat(solution.verdict().z1Seconds()).isGreaterThan(24.92);
        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    }

    @Test
    void guangzhouMorning() {
        LineAssessment verdict =
                IntegratedMethod.solve(LineCases.guangzhouMorning(), 1, null).verdict();

        assertThat(verdict.conflicts()).isEmpty();
        assertThat(verdict.z1Seconds()).isLessThanOrEqualTo(240);
        assertThat(verdict.depotExits()).isLessThanOrEqualTo(43);
    }

    @Test
    void shanghaiIntegrated() {
        LineAssessment verdict =
                IntegratedMethod.solve(LineCases.shanghai(), 1, null).verdict();

        assertThat(verdict.conflicts()).isEmpty();
        assertThat(verdict.zSquareMinutes()).isLessThanOrEqualTo(7);
        assertThat(verdict.depotExits())
                .isLessThanOrEqualTo(LineCases.shanghai().unitsEstimate());
    }

    @Test
    void shanghaiLayered() {
        LineSolution.Layered solution = LayeredMethod.solve(LineCases.shanghai());

        assertThat(solution.verdict().conflicts()).isEmpty();
        assertThat(solution.found()).isNotEmpty().hasSize(solution.resolved());
        assertThat(solution.verdict().zSquareMinutes()).isLessThan(715);
    }

    @Test
    void aSearchThatIsCutShortSaysSoAndClaimsNothing() {
        LineSolution.Integrated solution = IntegratedMethod.solve(LineCases.guangzhouMorning(), 1, Duration.ZERO);

        assertThat(solution.cutShort()).isTrue();
        assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
        assertThat(solution.gapPercent()).isPositive();
    }
}
