package org.jiaolu.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.edit.Edits;
import org.jiaolu.model.Scenario;
import org.jiaolu.oracle.ExhaustiveSearch;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.bound.LowerBounds;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Advice beside an exhaustive search, or for a week beside a plan that complies, on small random scenarios that use every rule. */
class SoundnessTest {
    private static final int SCENARIOS = 120;

    @ParameterizedTest
    @EnumSource(RandomScenarios.Kind.class)
    void nothingThatCanBeDoneIsCalledImpossibleAndEveryGainNeedsItsChange(RandomScenarios.Kind kind) {
        int impossible = 0;
        int gains = 0;
        int planned = 0;
        for (long seed = 0; seed < (kind == RandomScenarios.Kind.DAILY ? SCENARIOS : SCENARIOS / 3); seed++) {
            Scenario scenario = RandomScenarios.of(kind, seed);
            Bounds bounds = LowerBounds.of(scenario);
            Optional<Assessment> best = scenario.period().isWeek()
                    ? Optional.of(Edits.fromDailyChains(scenario)).filter(Assessment::compliant)
                    : ExhaustiveSearch.best(scenario);
            List<Advice> proofs = Impossibilities.of(scenario, bounds);
            impossible += proofs.size();
            if (best.isEmpty()) {
                continue;
            }
            planned++;
            String input = RandomScenarios.text(kind, seed);
            assertThat(proofs).as(input).isEmpty();
            assertThat(Imbalances.of(best.get())).as(input).noneMatch(each -> each.kind() == Advice.Kind.IMPOSSIBLE);
            for (Advice advice : Advisor.review(best.get(), bounds)) {
                if (advice.proof() != null) {
                    gains++;
                    Assessment changed = Judge.assess(
                            advice.proof().scenario(), advice.proof().plan());
                    assertThat(changed.violations()).as(input).isEmpty();
                    assertThat(changed.score()).as(input).isLessThan(best.get().score());
                    assertThat(Judge.assess(scenario, changed.plan().carried(changed.scenario(), scenario))
                                    .violations())
                            .as(input)
                            .isNotEmpty();
                }
            }
        }
        assertThat(planned).isGreaterThan(2);
        if (kind == RandomScenarios.Kind.DAILY) {
            assertThat(impossible).isPositive();
            assertThat(gains).isPositive();
        }
    }
}
