package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Formations;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.move.MoveSelector;
import org.jiaolu.solve.optimise.move.Region;
import org.jiaolu.solve.optimise.state.Goal;
import org.jiaolu.solve.optimise.state.PlanBuilder;
import org.jiaolu.solve.optimise.state.SearchScore;
import org.jiaolu.solve.optimise.state.Trial;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.testing.network.NetworkKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After every move, taken or taken back, the totals that the search steers by are those that the judge finds. */
class RunningTotalsTest {
    private int compliant;
    private int faulty;

    @ParameterizedTest
    @EnumSource
    void onSmallInputsThatUseEveryRule(RandomScenarios.Kind kind) {
        for (long seed = 0; seed < 60; seed++) {
            Scenario scenario = RandomScenarios.of(kind, seed);
            if (scenario.trains().stream().allMatch(train -> canBeFormed(scenario, train))) {
                wander(scenario, seed, 100);
            }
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

    /** No move can mend a train that no formation suits, so the search leaves that to the judge. */
    private static boolean canBeFormed(Scenario scenario, Train train) {
        IndexedScenario network = new IndexedScenario(scenario);
        Run run = network.run(network.firstRun(scenario.timetable().indexOf(train)));
        List<String> types = network.compositions(run).get(0).units().stream()
                .map(IndexedType::name)
                .toList();
        Formations formations = scenario.formations();
        FormationNeeds needs = train.needs();
        return (needs.seats() == null
                        || !formations.seatsCount()
                        || formations.total(types, UnitBuild::seats) >= needs.seats())
                && (needs.maxCars() == null || formations.total(types, UnitBuild::cars) <= needs.maxCars());
    }

    /** Takes every move that breaks no further rule and a few that do, so as to meet plans of both kinds. */
    private void wander(Scenario scenario, long seed, int steps) {
        SplittableRandom random = new SplittableRandom(seed);
        WorkingPlan plan = FirstPlans.of(scenario);
        Trial trial = new Trial(plan);
        MoveSelector moves = new MoveSelector(plan, new Region(plan, FirstPlans.runs(plan)), trial, random);
        for (int step = 0; step < steps; step++) {
            int faults = plan.totals().faults();
            moves.propose(random.nextInt(plan.runCount()));
            if (trial.changes() == 0) {
                continue;
            }
            trial.route();
            if (random.nextInt(10) > 0) {
                trial.walk();
            }
            if (trial.isWhole() && (plan.totals().faults() <= faults || random.nextInt(10) == 0)) {
                trial.commit();
            } else {
                trial.undo();
            }
            compare(scenario, plan, "seed " + seed + ", move " + step);
        }
    }

    private void compare(Scenario scenario, WorkingPlan plan, String where) {
        SearchScore totals = plan.score();
        SearchScore afresh = new WorkingPlan(plan.model(), plan.decisions()).score();
        Assessment judged = Judge.assess(scenario, PlanBuilder.build(plan));

        assertThat(totals.compare(afresh, Goal.BALANCE)).as(where).isZero();
        assertThat(plan.totals().units()).as(where).isEqualTo(judged.figures().units());
        assertThat(totals.inspections()).as(where).isEqualTo(judged.score().inspections());
        // A working plan may give two rotations of a circuit clashing types, where its plan finds one type that suits
        // both.
        if (plan.totals().clashes() == 0) {
            assertThat(totals.cost()).as(where).isCloseTo(judged.score().cost(), within(1e-4));
            assertThat(totals.faults() == 0)
                    .as("%s: %s", where, judged.violations())
                    .isEqualTo(judged.compliant());
        }
        assertThat(totals.spread()).as(where).isCloseTo(judged.score().spread(), within(1e-3));
        assertThat(totals.deviation()).as(where).isCloseTo(judged.score().deviation(), within(1e-3));
        assertThat(totals.distinctConnections())
                .as(where)
                .isEqualTo(judged.score().distinctConnections());
        if (judged.compliant()) {
            assertThat(totals.tightSeconds()).as(where).isEqualTo(judged.score().tightSeconds());
            compliant++;
        } else {
            faulty++;
        }
    }
}
