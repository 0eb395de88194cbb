package org.jiaolu.solve.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Figures;
import org.jiaolu.assess.Violation;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.solve.compact.CompactSolution.Purpose;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;

class CompactMethodTest {
    private static final CompactSolution PUBLISHED = CompactMethod.solve(ShanghaiNanjing.scenario());

    private static CompactSolution solve(String scenario) {
        return CompactMethod.solve(Scenarios.of(scenario));
    }

    private static List<String> chains(CompactSolution solution) {
        assertThat(solution.assessment().violations()).isEmpty();
        return Plans.chains(solution.assessment().plan());
    }

    @Test
    void theShiftsAreThePapers() {
        assertThat(PUBLISHED.matrices())
                .extracting(matrix -> matrix.station() + matrix.shift())
                .containsExactlyInAnyOrder("上海6", "南京5", "苏州0", "无锡0", "常州0");
    }

    @Test
    void theSegmentsBeforeAnySwapAreThePapers() {
        assertThat(PUBLISHED.segments())
                .extracting(segment ->
                        segment.legs().stream().map(leg -> leg.train().number()).collect(Collectors.joining("-")))
                .containsExactlyInAnyOrder(
                        "D5452-D5451-D5412-D5421-D5432-D5441-D5454-D5453",
                        "D5460-D5459-D5406-D5415-D5426-D5435-D5446",
                        "D5456-D5455-D5408-D5417-D5428-D5437-D5448",
                        "D5402-D5411-D5422-D5431-D5442",
                        "D5404-D5413-D5424-D5433-D5444",
                        "D5506-D5505-D5508-D5507-D5510-D5509-D5502-D5501-D5504-D5503",
                        "D5401-D5410-D5419-D5430-D5439-D5458-D5457",
                        "D5403-D5414-D5423-D5434-D5443-D5450",
                        "D5405-D5416-D5425-D5436-D5445",
                        "D5407-D5418-D5427-D5438-D5447",
                        "D5409-D5420-D5429-D5440-D5449");
    }

    @Test
    void swapsGiveAPlanAtLeastAsGoodAsThePapers() {
        Figures figures = PUBLISHED.assessment().figures();

        assertThat(PUBLISHED.assessment().compliant()).isTrue();
        assertThat(figures.units()).isEqualTo(11);
        assertThat(figures.rotations()).isEqualTo(6);
        assertThat(figures.utilisation().spread()).isLessThanOrEqualTo(88);
        assertThat(PUBLISHED.swaps().get(0).purpose()).isEqualTo(Purpose.REPAIR);
        assertThat(PUBLISHED.notes()).isEmpty();
        assertThat(PUBLISHED.assessment().plan().rotations())
                .allMatch(rotation -> rotation.next().equals(rotation.id()), "follows itself");
    }

    @Test
    void aNineteenMinuteTurnTakesTwelveUnits() {
        Assessment plan = CompactMethod.solve(
                        ShanghaiNanjing.scenario().with(Rules.DEFAULTS.with(Rule.MIN_TURNAROUND, "19")))
                .assessment();

        assertThat(plan.compliant()).isTrue();
        assertThat(plan.figures().units()).isEqualTo(12);
    }

    @Test
    void aTrainWithAChoiceTakesTheTypeThatBalances() {
        assertThat(chains(solve("""
                G1  A 08:00  B 09:00  type=X
                G2  B 10:00  A 11:00  type=X|Y
                G3  A 08:00  C 09:00  type=Y
                G4  C 10:00  A 11:00
                """))).containsExactly("G1 G2", "G3 G4");
    }

    @Test
    void circuitsGoToAnotherTypeWhenAFleetRunsOut() {
        assertThat(solve("G1 A 08:00 A 20:00\nG2 B 08:00 B 20:00\ntype X fleet=1\ntype Y fleet=1")
                        .assessment()
                        .unitsByType())
                .containsOnlyKeys("X", "Y");
    }

    @Test
    void aTimetableThatDoesNotBalanceRunsEmptyOrSaysWhere() {
        String oneWay = "G1 A 08:00 B 09:00\nG2 B 10:00 C 11:00\n";

        assertThat(chains(solve(oneWay))).containsExactly("G1 G2 C>B B>A");
        assertThat(solve(oneWay + "rule empty_runs=no").notes())
                .extracting(Text::en)
                .contains("No allowed empty run balances these stations: A (0 in, 1 out), C (1 in, 0 out).");
    }

    @Test
    void aShuttleFarFromTheDepotRunsThereEmpty() {
        assertThat(chains(solve("""
                G1  A 08:00  B 09:00
                G2  B 10:00  A 11:00
                depot Home C
                empty A C minutes=30 km=40
                empty C A minutes=30 km=40
                """))).containsExactly("C>A G1 G2 A>C");
    }

    @Test
    void linksAreKept() {
        String shuttles = "G1 A 08:00 B 09:00\nG2 B 10:00 A 11:00\nG3 A 08:30 B 09:30\nG4 B 10:10 A 11:10\n";

        assertThat(chains(solve(shuttles + "required G3 G2"))).containsExactly("G1 G4", "G3 G2");
        assertThat(chains(solve(shuttles + "forbidden G1 G2"))).containsExactly("G1 G4", "G3 G2");
    }

    @Test
    void aWeekIsRefusedWithTheWayOut() {
        assertThatThrownBy(() -> CompactMethod.solve(SmallWeek.SCENARIO))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--date");
    }

    @Test
    void aThroughTrainGoesStraightOnAndOpenFormationsAreTheLeastThatSeatThem() {
        CompactSolution solution = CompactMethod.solve(Scenarios.of("""
                G1 A 08:00 B 09:00 seats=800
                G2 B 09:02 A 10:00 seats=700
                G3 A 07:00 B 08:00 seats=200
                G4 B 11:00 A 12:00 seats=200
                through G1 G2
                type X seats=300
                rule coupling_minutes=30
                """));

        assertThat(solution.assessment().violations()).isEmpty();
        assertThat(Plans.chains(solution.assessment().plan()))
                .filteredOn(chain -> chain.contains("G1 G2"))
                .hasSize(3);
        assertThat(solution.assessment().figures().units()).isEqualTo(4);
        assertThat(solution.notes()).anyMatch(note -> note.en().contains("does not choose formations"));
    }

    @Test
    void withTurnTimesAndLongFormationsNoTurnIsShortAndEachThroughLinkIsMade() {
        for (int seed = 0; seed < 400; seed++) {
            Assessment plan = CompactMethod.solve(RandomScenarios.of(RandomScenarios.Kind.OPERATIONS, seed))
                    .assessment();
            boolean hasThrough = plan.scenario().links().stream().anyMatch(link -> link.kind() == Link.Kind.THROUGH);

            assertThat(plan.violations())
                    .as(RandomScenarios.text(RandomScenarios.Kind.OPERATIONS, seed))
                    .extracting(Violation::kind)
                    .filteredOn(kind -> !(hasThrough && kind == Kind.COUPLING))
                    .doesNotContain(
                            Kind.COVERAGE,
                            Kind.TRAIN_TYPE,
                            Kind.NEXT_TYPE,
                            Kind.TURNAROUND,
                            Kind.COUPLING,
                            Kind.THROUGH_LINK,
                            Kind.INSPECTION_TIME);
        }
    }

    @Test
    void onAnyInputEveryTrainIsWorkedAndNoTurnIsShort() {
        for (int seed = 0; seed < 600; seed++) {
            Assessment plan = CompactMethod.solve(RandomScenarios.of(seed)).assessment();

            assertThat(plan.violations())
                    .as(RandomScenarios.text(seed))
                    .extracting(Violation::kind)
                    .doesNotContain(
                            Kind.COVERAGE,
                            Kind.TRAIN_TYPE,
                            Kind.NEXT_TYPE,
                            Kind.TURNAROUND,
                            Kind.COUPLING,
                            Kind.EMPTY_RUN,
                            Kind.INSPECTION_TIME);
            assertThat(CompactMethod.solve(RandomScenarios.of(seed))
                            .assessment()
                            .plan())
                    .isEqualTo(plan.plan());
        }
    }
}
