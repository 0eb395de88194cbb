package org.jiaolu.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.edit.Edits.judged;
import static org.jiaolu.edit.Edits.kinds;
import static org.jiaolu.edit.Edits.lines;
import static org.jiaolu.edit.Edits.published;
import static org.jiaolu.edit.Edits.swap;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.compact.CompactMethod;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;

class SwapTest {
    private static final String TWO_SHUTTLES = """
            G1  A 08:00  B 09:00
            G2  B 10:00  A 11:00
            G3  A 08:30  B 09:30
            G4  B 12:00  A 13:00
            """;

    @Test
    void thePapersLaterSwapLeavesThirteenMinutes() {
        Change change = swap(published(), "D5441", "D5439");

        assertThat(change.after().violations()).singleElement().satisfies(broken -> {
            assertThat(broken.kind()).isEqualTo(Kind.TURNAROUND);
            assertThat(broken.found()).isEqualTo(13);
        });
        assertThat(change.after().figures().units()).isEqualTo(11);
        assertThat(change.difference().violations()).isEqualTo(1);
    }

    @Test
    void withAThirteenMinuteTurnItGivesThePapersRotations() {
        Scenario quicker = ShanghaiNanjing.scenario().with(Rules.DEFAULTS.with(Rule.MIN_TURNAROUND, "13"));
        Change change = swap(Judge.assess(quicker, ShanghaiNanjing.publishedPlan()), "D5441", "D5439");

        assertThat(change.after().compliant()).isTrue();
        assertThat(change.rotationsBefore())
                .extracting(figures -> Times.duration(figures.utilisationSeconds()))
                .containsExactly("29h32", "27h56");
        assertThat(change.rotationsAfter())
                .extracting(figures -> Times.duration(figures.utilisationSeconds()))
                .containsExactlyInAnyOrder("28h15", "29h13");
        assertThat(change.after().plan().rotations())
                .allMatch(rotation -> rotation.next().equals(rotation.id()));
    }

    @Test
    void afterADaysLastTrainTheNextDaysSegmentFollows() {
        assertThat(lines(swap(published(), "D5450", "D5446").after().plan()))
                .startsWith(
                        "R1>R1 D5452 D5451 D5414 D5423 D5434 D5443 D5450 / D5405 D5416 D5425 D5436 D5445",
                        "R2>R2 D5460 D5459 D5406 D5415 D5426 D5435 D5446 / D5409 D5420 D5429 D5440 D5449");
    }

    @Test
    void twoLastTrainsExchangeTheirNextRotations() {
        Change change = swap(judged(TWO_SHUTTLES + "depot Home A", "R1 G1 G2\nR2 G3 G4"), "G2", "G4");

        assertThat(lines(change.after().plan())).containsExactly("R1>R2 G1 G2", "R2>R1 G3 G4");
    }

    @Test
    void aTrainThatHasLeftIsWorkedTheNextDayByOneMoreUnit() {
        String scenario = TWO_SHUTTLES.replace("B 09:30", "B 10:30");
        Change inspected = swap(judged(scenario + "depot Home A", "R1 G1 G2\nR2 G3 G4"), "G1", "G3");
        Change plain = swap(judged(scenario, "R1 G1 G2\nR2 G3 G4"), "G1", "G3");

        assertThat(lines(inspected.after().plan())).containsExactly("R1>R1 G1 G4", "R2>R2 G3 / G2");
        assertThat(lines(plain.after().plan())).containsExactly("R1>R2 G1 G4", "R2>R3 G3", "R3>R1 G2");
        assertThat(List.of(inspected, plain))
                .allMatch(change -> change.after().figures().units() == 3);
    }

    @Test
    void aSwapWithinOneRotationMakesTwoAndInspectsTheNewOneAtNight() {
        Assessment before = judged(TWO_SHUTTLES + "depot Home A", "R1 G1 G2 / G3 G4");
        Assessment after = swap(before, "G1", "G3").after();

        assertThat(lines(after.plan())).containsExactly("R1>R1 G1 G4", "R1-G3>R1-G3 G3 G2");
        assertThat(after.compliant()).isTrue();
        assertThat(swap(after, "G3", "G1").after().plan()).isEqualTo(before.plan());
    }

    @Test
    void depotsAndTypesGoWhereTheUnitsGoAndAreJudged() {
        Assessment before = judged("""
                G1  A 08:00  B 09:00  type=X
                G2  B 10:00  A 11:00  type=X
                G3  C 08:30  B 09:30  type=Y
                G4  B 12:00  C 13:00  type=X|Y
                depot P A
                depot Q C
                """, "R1 G1 G2\nR2 G3 G4 type=Y from=Q to=Q");

        assertThat(kinds(swap(before, "G1", "G3").broken()))
                .containsExactlyInAnyOrder(
                        Kind.TRAIN_TYPE, Kind.NEXT_TYPE, Kind.NEXT_TYPE, Kind.HOME_DEPOT, Kind.HOME_DEPOT);
    }

    @Test
    void aTrainPastMidnightMeetsOneOfTheSmallHours() {
        Assessment before = judged("""
                N1  A 22:00  B 24:30
                N2  B 06:00  A 08:00
                E1  A 00:10  B 01:00
                E2  B 05:00  A 07:00
                depot Home A
                """, "R1 N1 / N2 days=1\nR2 E1 E2");
        Assessment after = swap(before, "N1", "E1").after();

        assertThat(lines(after.plan())).containsExactly("R1>R1 N1 / E2", "R2>R2 E1 N2");
        assertThat(after.figures().units()).isEqualTo(2);
    }

    @Test
    void anEmptyRunThatLeftAtOnceStillDoes() {
        Assessment before = judged("""
                G1  A 08:00  B 09:00
                G3  A 08:30  B 09:30
                G4  B 12:00  A 13:00
                """, "R1 G1 B>A@09:15-10:15\nR2 G3 G4");
        Assessment after = swap(before, "G1", "G3").after();

        assertThat(after.plan().rotation("R2").last().departure()).isEqualTo(9 * 3600 + 45 * 60);
        assertThat(after.compliant()).isTrue();
        assertThat(after.figures().units()).isEqualTo(2);
    }

    @Test
    void coupledTrainsSwapBothUnitsOrTheOneNamed() {
        Assessment before = judged(
                TWO_SHUTTLES.replace("\n", " units=2\n") + "depot Home A\nrule coupling_minutes=45",
                "R1 G1 G2\nR2 G1 G2\nR3 G3 G4\nR4 G3 G4");

        Change both = swap(before, "G1", "G3");
        assertThat(lines(both.after().plan()))
                .containsExactly("R1>R1 G1 G4", "R2>R2 G1 G4", "R3>R3 G3 G2", "R4>R4 G3 G2");
        assertThat(both.after().compliant()).isTrue();

        Change one = swap(before, "G1#2", "G3#1");
        assertThat(lines(one.after().plan()))
                .containsExactly("R1>R1 G1 G2", "R2>R2 G1 G4", "R3>R3 G3 G2", "R4>R4 G3 G4");
        assertThat(kinds(one.broken())).containsExactly(Kind.COUPLING);
    }

    @Test
    void aCoupledTrainMeansTheSameUnitWhenTheSwapIsMadeAgain() {
        Assessment before = judged("""
                G1  A 08:00  B 09:00  units=2
                G2  B 10:00  A 11:00  units=2
                G3  A 08:30  B 09:30
                G4  B 12:00  A 13:00
                depot Home A
                """, "R1 G3 G4\nR2 G1 G2 / G1 G2");
        Assessment once = swap(before, "G1", "G3").after();

        assertThat(lines(once.plan())).containsExactly("R1>R1 G3 G2 / G1 G2", "R2>R2 G1 G4");
        assertThat(swap(once, "G1", "G3").after().plan()).isEqualTo(before.plan());
    }

    @Test
    void namesThatMeanNoSwapAreRefused() {
        assertThatThrownBy(() -> swap(published(), "D5441x", "D5439#2"))
                .isInstanceOfSatisfying(
                        BadInputException.class, bad -> assertThat(bad.faults()).hasSize(2))
                .hasMessageContaining("Did you mean D5441?");
        assertThatThrownBy(() -> swap(published(), "D5441", "D5450"))
                .hasMessageContaining("D5441 arrives at 上海 and D5450 at 南京");
        assertThatThrownBy(() -> swap(published(), "D5441", "d5441")).hasMessageContaining("with itself");
    }

    @Test
    void aSwapMadeTwiceRestoresThePlan() {
        List<Assessment> plans = new ArrayList<>(Edits.randomPlans(600));
        plans.add(published());
        plans.add(CompactMethod.solve(
                        ShanghaiNanjing.scenario().toBuilder().depots(List.of()).build())
                .assessment());
        int swaps = 0;
        for (Assessment start : plans) {
            Scenario scenario = start.scenario();
            Plan plan = start.plan();
            for (LegRef first : Edits.legs(plan)) {
                for (LegRef second : Edits.legs(plan)) {
                    Leg one = first.in(plan);
                    Leg other = second.in(plan);
                    if (!first.equals(second)
                            && one.to().equals(other.to())
                            && !one.isEmptyRun()
                            && !other.isEmptyRun()) {
                        Plan once = new Swap(first, second).apply(scenario, plan);
                        assertThat(everySwap(scenario, once, one, other).contains(plan))
                                .as(() -> first + " and " + second + " of " + lines(plan) + " gave " + lines(once))
                                .isTrue();
                        swaps++;
                    }
                }
            }
        }
        assertThat(swaps).isGreaterThan(5000);
    }

    /** Just one, unless a train is coupled. */
    private static List<Plan> everySwap(Scenario scenario, Plan plan, Leg one, Leg other) {
        List<Plan> results = new ArrayList<>();
        for (LegRef first : LegRef.of(plan, one.train())) {
            for (LegRef second : LegRef.of(plan, other.train())) {
                if (!first.equals(second)) {
                    results.add(new Swap(first, second).apply(scenario, plan));
                }
            }
        }
        return results;
    }
}
