package org.jiaolu.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.advice.Advice.Kind;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.bound.LowerBounds;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

/** Advice on compliant plans that needs no search. */
class SavingsTest {
    private static final String TWO_RETURN_TRIPS = """
            G1  A 08:00  B 09:00  km=300
            G2  B 09:30  A 10:30  km=300
            G3  A 10:42  B 11:42  km=300
            G4  B 12:30  A 13:30  km=300
            """;
    private static final String ONE_UNIT_EACH = "R1 G1 G2\nR2 G3 G4";

    @Test
    void aTurnThreeMinutesShortSavesAUnit() {
        List<Advice> advice = review(TWO_RETURN_TRIPS, ONE_UNIT_EACH, Kind.NEAR_MISS);

        assertThat(messages(advice))
                .containsExactly("At A, one turn just misses the 15 min: G2 10:30 → G3 10:42 (12 min)."
                        + " With min_turnaround at A = 12, a plan has 1 unit instead of 2.");
        Scenario asAdvised = Scenarios.of(TWO_RETURN_TRIPS + "station A min_turnaround=12");
        Assessment rechecked = Judge.assess(asAdvised, advice.get(0).proof().plan());
        assertThat(rechecked.violations()).isEmpty();
        assertThat(rechecked.figures().units()).isEqualTo(1);
    }

    @Test
    void aTurnSixMinutesShortIsNoNearMiss() {
        assertThat(review(TWO_RETURN_TRIPS + "rule min_turnaround=18", ONE_UNIT_EACH, Kind.NEAR_MISS))
                .isEmpty();
    }

    @Test
    void aShortTurnIsNotToldWhereAnotherMomentStillNeedsTheUnit() {
        String twoPeaks = TWO_RETURN_TRIPS + """
                G5  A 17:00  B 18:00
                G6  B 19:00  A 20:00
                G7  A 17:30  B 18:30
                G8  B 19:30  A 20:30
                """;

        assertThat(review(twoPeaks, "R1 G1 G2 G5 G6\nR2 G3 G4 G7 G8", Kind.NEAR_MISS))
                .isEmpty();
    }

    @Test
    void twoShortTurnsThatSaveAUnitOnlyTogetherAreToldTogether() {
        String twoPeaks = TWO_RETURN_TRIPS + """
                G5  A 17:00  B 18:00
                G6  B 19:00  A 20:00
                G7  A 20:14  B 21:00
                G8  B 21:30  A 22:30
                """;

        List<Advice> advice = review(twoPeaks, "R1 G1 G2 G5 G6\nR2 G3 G4 G7 G8", Kind.NEAR_MISS);

        assertThat(advice).hasSize(1);
        assertThat(advice.get(0).trains()).extracting("number").containsExactlyInAnyOrder("G2", "G3", "G6", "G7");
    }

    @Test
    void theSavingKeepsTheInspection() {
        List<Advice> advice = review(TWO_RETURN_TRIPS + "depot Home A", ONE_UNIT_EACH, Kind.NEAR_MISS);

        assertThat(messages(advice).get(0)).endsWith("1 unit instead of 2, 1 inspection a day instead of 2.");
    }

    @Test
    void aSavingThatWouldPassTheKmLimitIsNotTold() {
        assertThat(review(TWO_RETURN_TRIPS + "depot Home A\nrule level1_km=1000", ONE_UNIT_EACH, Kind.NEAR_MISS))
                .isEmpty();
    }

    @Test
    void theLimitThatKeepsTwoRotationsApartIsNamedWithTheValueThatJoinsThem() {
        String input = TWO_RETURN_TRIPS + "depot Home A\nrule level1_km=1100 tolerance_percent=5";

        List<Advice> advice = review(input, ONE_UNIT_EACH, Kind.BINDING);

        assertThat(messages(advice))
                .containsExactly("Binding on inspections: level1_km. With level1_km = 1143, R1+R2 could run as one,"
                        + " which gives 1 inspection a day instead of 2.");
        Scenario oneKmLess = Scenarios.of(input).with(Rules.DEFAULTS.with(Rule.LEVEL1_KM, "1142"));
        assertThat(Judge.assess(oneKmLess, advice.get(0).proof().plan()).compliant())
                .isFalse();
    }

    @Test
    void aTypesOwnLimitIsNamedAsTheTypes() {
        assertThat(messages(
                        review(TWO_RETURN_TRIPS + "depot Home A\ntype X level1_km=1100", ONE_UNIT_EACH, Kind.BINDING)))
                .singleElement()
                .asString()
                .contains("level1_km of X = 1200");
    }

    @Test
    void fullDepotsStationsAndFleetsAreNamedAndOthersAreNot() {
        String input = """
                G1  A 08:00  B 09:00
                G2  B 07:00  A 08:30
                depot Home A level1_per_night=1
                depot Spare B level1_per_night=1
                station B overnight_units=1
                station A overnight_units=1
                type X fleet=2
                """;

        assertThat(messages(review(input, "R1 G1 / G2", Kind.BINDING)))
                .containsExactly(
                        "No room is left for another inspection a night at Home (1).",
                        "No room is left for another unit overnight at B (1).",
                        "Every unit of X (2) is in use.");
    }

    private static List<Advice> review(String input, String plan, Kind kind) {
        Scenario scenario = Scenarios.of(input);
        Assessment given = Judge.assess(scenario, Plans.of(scenario, plan));
        assertThat(given.violations()).isEmpty();
        return Advisor.review(given, LowerBounds.of(scenario)).stream()
                .filter(advice -> advice.kind() == kind)
                .toList();
    }

    private static List<String> messages(List<Advice> advice) {
        return advice.stream().map(each -> each.message().en()).toList();
    }
}
