package org.jiaolu.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** The search that the optimiser is held to must itself be right. */
class ExhaustiveSearchTest {
    private static final String OUT_AND_BACK = """
            G1  A 08:00  B 09:00  km=100
            G2  B 18:00  A 19:00  km=100
            """;

    private static Assessment best(String scenario) {
        return ExhaustiveSearch.best(Scenarios.of(scenario)).orElseThrow();
    }

    @Test
    void runsEmptyToADepotAndBack() {
        Assessment best = best(OUT_AND_BACK + """
                depot Home D
                empty A C minutes=20 km=30
                empty C D minutes=20 km=30
                empty D A minutes=20 km=70
                """);
        assertThat(Plans.chains(best.plan())).containsExactly("D>A G1 G2 A>C C>D");
        assertThat(best.figures().cost()).isEqualTo(630);
    }

    @Test
    void waitsADayToKeepWithinUtilisation() {
        Assessment best = best(OUT_AND_BACK + "depot Home A\nrule max_utilisation_hours=3 empty_runs=no");
        assertThat(Plans.chains(best.plan())).containsExactly("G1 / G2");
    }

    @Test
    void standsElsewhereWhenAStationHasNoRoomOvernight() {
        Assessment best = best(OUT_AND_BACK + "station A overnight_units=0");
        assertThat(best.figures().cost()).isEqualTo(700);
        assertThat(best.overnightByStation()).containsOnlyKeys("B");
    }

    @Test
    void aPairThatStaysTogetherNeedsNoCouplingTime() {
        String trains = "rule coupling_minutes=60 empty_runs=no\nG1 A 08:00 B 09:00 units=2\n";
        assertThat(best(trains + "G2 B 09:20 A 10:20 units=2").figures().units())
                .isEqualTo(2);
        assertThat(best(trains + "G2 B 09:20 A 10:20\nG3 B 09:30 A 10:30")
                        .figures()
                        .units())
                .isEqualTo(4);
    }

    @Test
    void findsNothingWhereNoPlanComplies() {
        assertThat(ExhaustiveSearch.best(Scenarios.of(OUT_AND_BACK + "depot Home A\nrule level1_km=150")))
                .isEmpty();
    }

    @Test
    void pruningLosesNoBetterPlan() {
        int compared = 0;
        for (long seed = 0; compared < 25; seed++) {
            Scenario scenario = RandomScenarios.of(seed);
            boolean small =
                    scenario.trains().size() == 4 && scenario.emptyRuns().all().size() <= 4;
            Optional<Assessment> best = small ? ExhaustiveSearch.best(scenario) : Optional.empty();
            if (best.isPresent()) {
                Assessment unpruned =
                        ExhaustiveSearch.bestUnpruned(scenario, best.get()).orElseThrow();
                assertThat(best.get().score()).as(RandomScenarios.text(seed)).isEqualByComparingTo(unpruned.score());
                compared++;
            }
        }
    }

    @Test
    void mostRandomScenariosHaveAPlanAndThoseUseEveryRule() {
        List<Scenario> solved = Stream.concat(
                        LongStream.range(0, 80).mapToObj(RandomScenarios::of),
                        LongStream.range(0, 30)
                                .mapToObj(seed -> RandomScenarios.of(RandomScenarios.Kind.OPERATIONS, seed)))
                .filter(scenario -> ExhaustiveSearch.best(scenario).isPresent())
                .toList();
        assertThat(solved)
                .hasSizeGreaterThan(75)
                .allMatch(s -> s.trains().size() >= 4 && s.trains().size() <= 7);
        assertThat(solved.stream()
                        .flatMap(s -> s.rules().given().keySet().stream())
                        .distinct())
                .containsAll(List.of(Rule.values()).stream()
                        .filter(rule -> !rule.key().startsWith("level2") && rule != Rule.LINE_ENDS)
                        .toList());
        assertThat(solved.stream().flatMap(s -> s.links().stream()).map(Link::kind))
                .contains(Link.Kind.values());
        assertThat(solved)
                .anyMatch(s -> !s.plansMaintenance())
                .anyMatch(s -> s.depots().size() > 1)
                .anyMatch(s -> s.depots().stream()
                        .anyMatch(depot -> depot.accessSeconds().size() > 1))
                .anyMatch(s ->
                        s.depots().stream().anyMatch(depot -> !depot.types().isEmpty()))
                .anyMatch(s -> s.depots().stream().anyMatch(depot -> depot.level1PerNight() != null))
                .anyMatch(s -> s.types().stream().anyMatch(type -> type.fleet() != null))
                .anyMatch(s -> s.stations().stream().anyMatch(station -> station.overnightUnits() != null))
                .anyMatch(s -> !s.listedEmptyRuns().isEmpty())
                .anyMatch(s -> !s.listedTurnTimes().isEmpty())
                .anyMatch(s -> s.trains().stream().anyMatch(train -> train.units() > 2))
                .anyMatch(s -> s.trains().stream().anyMatch(train -> train.units() == 2))
                .anyMatch(
                        s -> s.trains().stream().anyMatch(train -> train.types().size() == 2))
                .anyMatch(s -> s.trains().stream().anyMatch(train -> train.arrival() > 86_400));
    }
}
