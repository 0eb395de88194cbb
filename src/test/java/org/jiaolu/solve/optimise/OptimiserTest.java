package org.jiaolu.solve.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Score;
import org.jiaolu.assess.Succession;
import org.jiaolu.assess.Violation;
import org.jiaolu.edit.PlanChanges;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.solve.Bounds;
import org.jiaolu.solve.Progress;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimiserTest {
    private static Solution solve(String scenario) {
        return Optimiser.optimise(Scenarios.of(scenario), Search.DEFAULT);
    }

    private static List<String> chains(String scenario) {
        Assessment found = solve(scenario).assessment();
        assertThat(found.violations()).isEmpty();
        return Plans.chains(found.plan());
    }

    private static List<String> connections(Plan plan) {
        return Succession.of(plan).stream()
                .map(link -> link.train().number() + ">" + link.next().number())
                .toList();
    }

    private static Train leaving(Train train, String time) {
        return new Train(
                train.number(), train.from(), train.to(), Scenarios.time(time), train.arrival(), null, List.of(), 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void findsTheOptimumOfThePublishedCase(long seed) {
        Solution solution = Optimiser.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT.withSeed(seed));

        assertThat(solution.assessment().violations()).isEmpty();
        assertThat(solution.assessment().figures().units()).isEqualTo(11);
        assertThat(solution.assessment().figures().inspections()).isEqualTo(6);
        assertThat(solution.assessment().score().spread()).isCloseTo(19.5, within(1e-9));
        assertThat(solution.bounds()).isEqualTo(new Bounds(5500, 11, 6));
        assertThat(solution.assessment().plan().rotations())
                .allMatch(r -> r.next().equals(r.id()));
    }

    @Test
    void theSameSeedGivesTheSamePlan() {
        Scenario scenario = ShanghaiNanjing.scenario().with(Rules.DEFAULTS.with(Rule.MIN_TURNAROUND, "19"));
        Assessment first = Optimiser.optimise(scenario, Search.DEFAULT).assessment();

        assertThat(first.figures().units()).isEqualTo(12);
        assertThat(Optimiser.optimise(scenario, Search.DEFAULT).assessment().plan())
                .isEqualTo(first.plan());
    }

    @Test
    void anUnbalancedTimetableGetsTheCheapestEmptyRuns() {
        assertThat(chains("""
                G1  A 08:00  B 09:00  km=100
                empty B A minutes=60 km=150
                empty B C minutes=40 km=50
                empty C A minutes=40 km=50
                """)).containsExactly("G1 B>C C>A");
    }

    @Test
    void aLongerEmptyRunIsTakenWhereItSavesAUnit() {
        assertThat(chains("""
                G1  A 08:00  B 09:00  km=100
                G3  A 10:30  A 11:30  km=100
                empty B A minutes=60 km=150
                empty B C minutes=40 km=50
                empty C A minutes=40 km=50
                """)).containsExactly("G1 B>A G3");
    }

    @Test
    void aUnitRunsEmptyToReachItsDepot() {
        assertThat(chains("""
                G1  A 08:00  B 09:00  km=100
                G2  B 10:00  A 11:00  km=100
                depot Home C
                empty A C minutes=20 km=10
                empty C A minutes=20 km=10
                """)).containsExactly("C>A G1 G2 A>C");
    }

    @Test
    void aUnitIsParkedElsewhereWhereAStationIsFull() {
        assertThat(chains("""
                G1  A 08:00  A 09:00  km=100
                station A overnight_units=0
                empty A C minutes=20 km=10
                empty C A minutes=20 km=10
                """)).containsExactly("C>A G1 A>C");
    }

    @Test
    void maintenanceRaisesTheBoundWhereItCostsAUnit() {
        Solution solution = solve("""
                G1  A 06:00  B 16:00  km=1000
                G2  B 17:00  A 29:00  km=1000
                depot Home A
                rule empty_runs=no level1_minutes=120
                """);

        assertThat(solution.assessment().figures().units()).isEqualTo(2);
        assertThat(solution.bounds()).isEqualTo(new Bounds(1000, 2, 1));
    }

    @Test
    void withoutEmptyRunsAnUnbalancedStationIsTheOneBrokenRule() {
        Solution solution = solve("""
                G1  A 08:00  B 09:00
                G2  B 10:00  A 11:00
                G3  A 12:00  B 13:00
                rule empty_runs=no
                """);

        assertThat(solution.assessment().violations())
                .extracting(Violation::kind, Violation::subject)
                .containsExactly(tuple(Violation.Kind.STATION, "B"));
    }

    @Test
    void whereNoPlanCompliesTheOneWithFewestBrokenRulesIsGiven() {
        Scenario scenario = ShanghaiNanjing.scenario().with(Rules.DEFAULTS.with(Rule.LEVEL1_KM, "1500"));

        assertThat(Optimiser.optimise(scenario, Search.DEFAULT).assessment().violations())
                .extracting(Violation::kind)
                .containsExactly(Violation.Kind.FLEET);
    }

    @Test
    void anEarlierPlanIsKeptWhereItIsAsCheap() {
        Plan published = ShanghaiNanjing.publishedPlan();
        Solution solution = Optimiser.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT.keeping(published));

        assertThat(connections(solution.assessment().plan()))
                .containsExactlyInAnyOrderElementsOf(connections(published));
    }

    @Test
    void aRetimedTrainChangesOnlyTheConnectionsThatItMust() {
        Scenario before = ShanghaiNanjing.scenario();
        List<Train> trains = new ArrayList<>(before.trains());
        trains.replaceAll(train -> switch (train.number()) {
            case "D5422" -> leaving(train, "12:10");
            case "D5424" -> leaving(train, "12:05");
            default -> train;
        });
        Plan published = ShanghaiNanjing.publishedPlan();

        Assessment replanned = Optimiser.optimise(
                        before.toBuilder().trains(trains).build(), Search.DEFAULT.keeping(published))
                .assessment();

        List<String> lost = new ArrayList<>(connections(published));
        lost.removeAll(connections(replanned.plan()));
        assertThat(replanned.violations()).isEmpty();
        assertThat(replanned.figures().units()).isEqualTo(11);
        assertThat(lost).containsExactlyInAnyOrder("D5411>D5422", "D5413>D5424");
    }

    @ParameterizedTest
    @ValueSource(strings = {"G2", "G4", "G6"})
    void aTrainRetimedToNearANamesakeKeepsItsOwnConnection(String next) {
        String others = """
            S   A 08:00  B 09:00
            S   A 10:00  B 11:00
            G2  B 13:00  A 14:00
            G4  B 14:00  A 15:00
            G6  B 15:00  A 16:00
            """;
        Plan earlier = solve(others + "S A 11:00 B 12:00\nrequired S@11:00 " + next)
                .assessment()
                .plan();

        Solution replanned =
                Optimiser.optimise(Scenarios.of(others + "S A 09:40 B 10:40"), Search.DEFAULT.keeping(earlier));

        assertThat(PlanChanges.between(earlier, replanned.assessment().plan(), PlanPeriod.DAY)
                        .dropped())
                .isEmpty();
    }

    @Test
    void eachPlanReportedIsBetterThanTheLast() {
        List<Score> scores = Collections.synchronizedList(new ArrayList<>());
        Solution solution = Optimiser.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT.reportingTo(new Progress() {
            @Override
            public void improved(Assessment best) {
                scores.add(best.score());
            }
        }));

        assertThat(scores)
                .hasSizeGreaterThan(1)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Collections.reverseOrder());
        assertThat(scores).endsWith(solution.assessment().score());
    }

    @Test
    void aSearchThatIsStoppedAtOnceStillGivesACompliantPlanAndATrueBound() {
        Solution cancelled = Optimiser.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT.reportingTo(new Progress() {
            @Override
            public boolean cancelled() {
                return true;
            }
        }));
        Solution timedOut =
                Optimiser.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT.withTimeLimit(Duration.ofNanos(1)));

        assertThat(cancelled.ending()).isEqualTo(Solution.Ending.CANCELLED);
        assertThat(timedOut.ending()).isEqualTo(Solution.Ending.TIME_LIMIT);
        assertThat(cancelled.assessment().violations()).isEmpty();
        assertThat(cancelled.bounds().cost()).isBetween(1.0, 5500.0);
    }
}
