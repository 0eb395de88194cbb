package org.jiaolu.assess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;

class JudgeTest {
    private static final String RETURN_TRIP = """
            G1  A 08:00  B 10:00  km=300
            G2  B 10:20  A 12:20  km=300
            """;
    private static final String WITH_DEPOT = RETURN_TRIP + "depot Home A\n";

    private static Assessment judge(String scenarioText, String planText) {
        Scenario scenario = Scenarios.of(scenarioText);
        return Judge.assess(scenario, Plans.of(scenario, planText));
    }

    private static List<String> broken(String scenarioText, String planText) {
        return judge(scenarioText, planText).violations().stream()
                .map(violation -> violation.message().en())
                .toList();
    }

    @Test
    void thePublishedPlanHasItsRecomputedFigures() {
        Assessment published = Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());

        assertThat(published.violations()).isEmpty();
        assertThat(published.figures().units()).isEqualTo(11);
        assertThat(published.figures().inspections()).isEqualTo(6);
        assertThat(published.figures().connectionSeconds()).isEqualTo(1649 * 60);
        assertThat(published.figures().utilisation().spread()).isCloseTo(88, within(1e-9));
        assertThat(published.rotations())
                .extracting(rotation -> Times.duration(rotation.utilisationSeconds()))
                .containsExactly("30h10", "28h08", "28h37", "29h32", "27h56", "15h26");
    }

    @Test
    void aPlanCutIntoCircuitsAndPutTogetherKeepsItsRotations() {
        Plan plan = ShanghaiNanjing.publishedPlan();
        assertThat(Plans.chains(Circuit.plan(PlanPeriod.DAY, Circuit.of(plan))))
                .containsExactlyInAnyOrderElementsOf(Plans.chains(plan));
    }

    @Test
    void eachTrainIsWorkedByExactlyItsUnits() {
        assertThat(broken(RETURN_TRIP, "R1 G1 G2\nR2 G1 G2"))
                .containsExactly("G1 is worked by 2 units and needs 1.", "G2 is worked by 2 units and needs 1.");
        assertThat(broken(RETURN_TRIP, "R1 G1 B>A@11:00-13:00")).containsExactly("No unit works G2.");
    }

    @Test
    void aTrainTakesOneTypeThatItAllows() {
        String coupled = """
                G1  A 08:00  B 10:00  units=2 type=X|Y
                G2  B 10:20  A 12:20  units=2 type=X
                """;
        assertThat(broken(coupled, "R1 G1 G2 type=X\nR2 G1 G2 type=Y"))
                .containsExactly("R2: G1 couples type Y with type X.", "R2: G2 takes type X, not Y.");
    }

    @Test
    void aRotationCannotDodgeTheFleetLimitWithAnUnknownType() {
        assertThat(broken(RETURN_TRIP + "type X fleet=0", "R1 G1 G2 type=Z"))
                .containsExactly("R1: type Z is not one of X.");
        assertThat(broken(RETURN_TRIP + "type X fleet=0", "R1 G1 G2"))
                .containsExactly("Type X needs 1 units; 0 are owned.");
    }

    @Test
    void aConnectionLastsTheStationsTurnaround() {
        assertThat(broken(RETURN_TRIP + "station B min_turnaround=20", "R1 G1 G2"))
                .isEmpty();
        assertThat(broken(RETURN_TRIP + "station B min_turnaround=21", "R1 G1 G2"))
                .containsExactly("R1: G1 to G2 at B leaves 20 min and needs 21.");
    }

    @Test
    void withoutDepotsARotationConnectsStraightToItsNext() {
        assertThat(broken(RETURN_TRIP, "R1 G1 next=R2 days=0\nR2 G2 next=R1")).isEmpty();
        assertThat(broken(RETURN_TRIP, "R1 G1\nR2 G2")).hasSize(2).contains("R1: G1 ends at B, but G1 starts at A.");
        assertThat(judge(RETURN_TRIP, "R1 G1 G2").unchecked().get(0).message().en())
                .startsWith("Maintenance was not planned");
    }

    @Test
    void onlyAPairThatIsJoinedOrSplitNeedsTheCouplingTime() {
        String rule = "rule coupling_minutes=30\nG1 A 08:00 B 10:00 units=2\n";
        assertThat(broken(rule + "G2 B 10:20 A 12:20 units=2", "R1 G1 G2\nR2 G1 G2"))
                .isEmpty();
        assertThat(broken(rule + "G2 B 10:20 A 12:20\nG4 B 10:30 A 12:30", "R1 G1 G2\nR2 G1 G4"))
                .containsExactly("R1: G1 to G2 at B leaves 20 min and needs 30 to couple or split.");
    }

    @Test
    void aRotationEndsWhereADepotIs() {
        assertThat(broken(WITH_DEPOT, "R1 G2 / G1 days=1"))
                .singleElement()
                .asString()
                .contains("B has no access to any depot");
        assertThat(broken(WITH_DEPOT + "depot Away B", "R1 G2 / G1 days=1"))
                .singleElement()
                .asString()
                .contains("B has no access to Home");
    }

    @Test
    void aUnitGoesHomeUnlessTheRuleIsOff() {
        String scenario = WITH_DEPOT + "depot Away B\n";
        String plan = "R1 G1 next=R2 from=Home to=Away\nR2 G2 next=R1 from=Away to=Home";
        assertThat(broken(scenario, plan)).hasSize(2).allMatch(message -> message.endsWith("not at home."));
        assertThat(broken(scenario + "rule home_depot=no", plan)).isEmpty();
    }

    @Test
    void theToleranceRaisesKmAndHoursButNotUtilisation() {
        String tight = WITH_DEPOT + "rule level1_km=550 level1_hours=4 max_utilisation_hours=4";
        assertThat(broken(tight, "R1 G1 G2"))
                .containsExactly(
                        "R1: 600 km between inspections; the limit is 550.",
                        "R1: 4h20 between inspections; the limit is 4h00.",
                        "R1: 4h20 of utilisation; the limit is 4h00.");
        assertThat(broken(tight + " tolerance_percent=10", "R1 G1 G2"))
                .containsExactly("R1: 4h20 of utilisation; the limit is 4h00.");
    }

    @Test
    void aTypeHasItsOwnLimits() {
        assertThat(broken(WITH_DEPOT + "type X level1_km=599", "R1 G1 G2")).hasSize(1);
        assertThat(broken(WITH_DEPOT + "type X level1_km=600\nrule level1_km=1", "R1 G1 G2"))
                .isEmpty();
    }

    @Test
    void theInspectionFitsUnbrokenIntoTheWindowLessTheAccessTime() {
        String scenario = RETURN_TRIP + "rule maintenance_window=05:00-09:00 level1_minutes=120\n";
        assertThat(broken(scenario + "depot Home A access_minutes=60", "R1 G1 G2"))
                .isEmpty();
        assertThat(broken(scenario + "depot Home A access_minutes=61", "R1 G1 G2"))
                .singleElement()
                .asString()
                .endsWith("needs 120 min within 05:00-09:00.");
    }

    @Test
    void aDepotMaintainsItsTypesWithinItsCapacity() {
        assertThat(broken(RETURN_TRIP + "type X\ndepot Home A types=Y level1_per_night=0", "R1 G1 G2"))
                .containsExactly(
                        "R1: Home does not maintain type X.", "Home has 1 inspections a night and room for 0.");
    }

    @Test
    void unitsInADepotDoNotCountAsStandingOvernight() {
        String scenario = WITH_DEPOT + "station A overnight_units=0\nstation B overnight_units=0";
        assertThat(broken(scenario, "R1 G1 G2")).isEmpty();
        assertThat(broken(scenario, "R1 G1 / G2")).containsExactly("B has 1 units overnight and room for 0.");
    }

    @Test
    void anEmptyRunFollowsATrainsRouteNoFasterThanIt() {
        String oneWay = "G1 A 08:00 B 10:00 km=300\n";
        assertThat(judge(oneWay, "R1 G1 B>A@10:15-12:15").score()).isEqualTo(new Score(0, 800, 0, 0, 0, 0, 0, 0));
        assertThat(broken(oneWay, "R1 G1 B>A@10:15-12:14"))
                .containsExactly("R1: empty run B–A is given 119 min and takes 120.");
        assertThat(broken(oneWay + "rule empty_runs=no", "R1 G1 B>A@10:15-12:15"))
                .containsExactly("R1: empty run B–A is not allowed.");
    }

    @Test
    void aSleeperIsFollowedOnTheNextDay() {
        String sleeper = "D1 A 21:00 B 31:00\nD2 B 20:00 A 30:00\n";
        assertThat(broken(sleeper, "R1 D1 / D2")).isEmpty();
        assertThat(broken(sleeper, "R1 D1 D2 days=2"))
                .singleElement()
                .asString()
                .contains(" 660 min before ");
    }

    @Test
    void linksHoldAcrossAnInspection() {
        assertThat(broken(WITH_DEPOT + "required G1 G2\nforbidden G2 G1", "R1 G1 G2"))
                .containsExactly("R1: G2 is followed by G1, which is forbidden.");
        assertThat(broken(WITH_DEPOT + "required G2 G2", "R1 G1 G2"))
                .containsExactly("G2 must be followed by G2, and is not.");
    }
}
