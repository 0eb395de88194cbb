package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.bench.network.NetworkKind;
import org.jiaolu.model.Scenario;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.Test;

/** After every move, taken or taken back, the totals that the search steers by are those that the judge finds. */
class RunningTotalsTest {
    private int compliant;
    private int faulty;

    @Test
    void onSmallInputsThatUseEveryRule() {
        for (long seed = 0; seed < 60; seed++) {
            wander(RandomScenarios.of(seed), seed, 100);
        }

        assertThat(compliant).isGreaterThan(300);
        assertThat(faulty).isGreaterThan(300);
    }

    @Test
    void onThePublishedCase() {
        wander(ShanghaiNanjing.scenario(), 1, 400);

        assertThat(compliant + faulty).isGreaterThan(100);
    }

    @Test
    void withAChoiceOfTypeAndCoupledTrains() {
        wander(NetworkKind.CHOICE.generate(100, 1).scenario(), 1, 400);

        assertThat(compliant + faulty).isGreaterThan(100);
    }

    /** Takes every move that breaks no further rule and a few that do, so as to meet plans of both kinds. */
    private void wander(Scenario scenario, long seed, int steps) {
        SplittableRandom random = new SplittableRandom(seed);
        Draft draft = Drafts.first(scenario);
        Trial trial = new Trial(draft);
        Moves moves = new Moves(draft, new Region(draft, Drafts.runs(draft)), trial, random);
        for (int step = 0; step < steps; step++) {
            int faults = draft.ledger.faults();
            moves.propose(random.nextInt(draft.next.length), random.nextBoolean());
            if (trial.changes() == 0) {
                continue;
            }
            trial.route();
            boolean walked = random.nextInt(10) > 0 && trial.walk();
            if (walked && (draft.ledger.faults() <= faults || random.nextInt(10) == 0)) {
                trial.commit();
            } else {
                trial.undo();
            }
            compare(scenario, draft, "seed " + seed + ", move " + step);
        }
    }

    private void compare(Scenario scenario, Draft draft, String where) {
        Standing totals = draft.standing();
        Standing afresh = new Draft(draft.maker, draft.choices()).standing();
        Assessment judged = Judge.assess(scenario, Printout.of(draft));

        assertThat(totals.compare(afresh, Goal.BALANCE)).as(where).isZero();
        assertThat(draft.ledger.units()).as(where).isEqualTo(judged.figures().units());
        assertThat(totals.cost()).as(where).isCloseTo(judged.score().cost(), within(1e-4));
        assertThat(totals.inspections()).as(where).isEqualTo(judged.score().inspections());
        // A draft may give two rotations of a circuit clashing types, where its plan finds one type that suits both.
        if (draft.ledger.clashes() == 0) {
            assertThat(totals.faults() == 0)
                    .as("%s: %s", where, judged.violations())
                    .isEqualTo(judged.compliant());
        }
        assertThat(totals.spread()).as(where).isCloseTo(judged.score().spread(), within(1e-3));
        assertThat(totals.deviation()).as(where).isCloseTo(judged.score().deviation(), within(1e-3));
        if (judged.compliant()) {
            compliant++;
        } else {
            faulty++;
        }
    }
}
