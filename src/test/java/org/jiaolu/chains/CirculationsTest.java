package org.jiaolu.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.edit.Edits.kinds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.chains.Placement.Cut;
import org.jiaolu.edit.Edits;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;

class CirculationsTest {
    private static final String THREE_DAYS = """
            G1  A 08:00  B 12:00  km=1000
            G2  B 13:00  A 17:00  km=1000
            G3  A 08:10  B 12:10  km=1000
            G4  B 13:10  A 17:10  km=1000
            G5  A 08:20  B 12:20  km=1000
            G6  B 13:20  A 17:20  km=1000
            """;

    private static Assessment check(String scenario, String chains) {
        return check(Scenarios.of(scenario), chains);
    }

    private static Assessment check(Scenario scenario, String chains) {
        return Judge.assess(scenario, Circulations.read(scenario, chains, "chains.txt"));
    }

    @Test
    void thePublishedChainsGiveThePublishedRotations() {
        Scenario scenario = ShanghaiNanjing.scenario();
        Assessment plan = check(scenario, Circulations.write(scenario, ShanghaiNanjing.publishedPlan()));

        assertThat(plan.compliant()).isTrue();
        assertThat(Plans.chains(plan.plan()))
                .containsExactlyInAnyOrderElementsOf(Plans.chains(ShanghaiNanjing.publishedPlan()));
    }

    @Test
    void aChainMayBeginAnywhereAndRepeatItsFirstTrain() {
        Assessment plan = check(THREE_DAYS + "depot Home A", "\uFEFF# present\r\n\r\nG2-G3-G4-G5-G6-G1-G2\r\n");

        assertThat(plan.compliant()).isTrue();
        assertThat(plan.figures().units()).isEqualTo(3);
        assertThat(plan.figures().inspections()).isEqualTo(2);
    }

    @Test
    void aShortTurnIsABrokenRuleAndNotADaysWait() {
        Assessment plan = check("G1 A 08:00 B 09:00\nG2 B 09:05 A 10:00\ndepot Home A|B", "G1-G2");

        assertThat(kinds(plan.violations())).containsExactly(Kind.TURNAROUND);
        assertThat(plan.figures().units()).isEqualTo(1);
    }

    @Test
    void theTypeWithTheLongerLimitSavesAnInspectionWhileItsFleetLasts() {
        String tables = THREE_DAYS + "depot Home A\ntype X\ntype Y level1_km=6000 level1_hours=72";

        assertThat(check(tables, "G1-G2-G3-G4-G5-G6").unitsByType()).containsOnlyKeys("Y");
        assertThat(check(tables + " fleet=2", "G1-G2-G3-G4-G5-G6").unitsByType())
                .containsOnlyKeys("X");
    }

    @Test
    void chainsShareOutTheDepots() {
        Assessment plan = check(
                THREE_DAYS + "depot P A level1_per_night=1\ndepot Q B level1_per_night=2\nrule level1_minutes=45",
                "G1-G2\nG3-G4\nG5-G6");

        assertThat(plan.compliant()).isTrue();
        assertThat(plan.inspectionsByDepot()).containsEntry("P", 1).containsEntry("Q", 2);
    }

    @Test
    void whereNothingCompliesTheFewestRulesAreBroken() {
        assertThat(kinds(check(THREE_DAYS + "depot Far C", "G1-G2-G3-G4\nG5-G6").violations()))
                .containsExactly(Kind.DEPOT_ACCESS, Kind.DEPOT_ACCESS);
        assertThat(kinds(check(THREE_DAYS + "depot Home A", "G1-G2-G3-G4").violations()))
                .containsExactly(Kind.COVERAGE, Kind.COVERAGE);
    }

    @Test
    void withoutDepotsEachDayIsARotation() {
        assertThat(Edits.lines(check(THREE_DAYS, "G1-G2-G3-G4-G5-G6").plan()))
                .containsExactly("R1>R2 G1 G2", "R2>R3 G3 G4", "R3>R1 G5 G6");
    }

    @Test
    void aGapBetweenStationsIsRunEmptyWhereThatIsAllowed() {
        String oneWay = "G1 A 08:00 B 09:00 km=100\n";

        assertThat(Plans.chains(check(oneWay, "G1").plan())).containsExactly("G1 B>A");
        assertThat(kinds(check(oneWay + "rule empty_runs=no", "G1").violations()))
                .containsExactly(Kind.STATION);
    }

    @Test
    void everyFaultIsGivenAtItsLine() {
        assertThatThrownBy(() -> check(THREE_DAYS, "G1-G22\n\nG3-X"))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        bad -> assertThat(bad.faults())
                                .extracting(fault -> fault.place().row())
                                .containsExactly(1, 3));
        assertThatThrownBy(() -> check(THREE_DAYS, "\n")).hasMessageContaining("No train is named");
    }

    @Test
    void itFindsAsFewInspectionsAsTryingEveryPlacement() {
        int compliant = 0;
        List<Assessment> plans = new ArrayList<>(Edits.randomPlans(250));
        plans.addAll(Edits.operationsPlans(20));
        for (Assessment start : plans) {
            Scenario scenario = start.scenario();
            List<List<Leg>> legs =
                    Circuit.of(start.plan()).stream().map(Circuit::datedLegs).toList();
            Assessment placed = Judge.assess(scenario, Circulations.plan(scenario, legs));
            List<List<Circuit>> options = Circuit.of(placed.plan()).stream()
                    .map(circuit -> everyPlacement(scenario, new Chain(scenario.period(), circuit.datedLegs())))
                    .toList();
            if (options.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) <= 2000) {
                assertThat(merit(placed))
                        .as(() -> scenario + "\n" + placed.plan())
                        .isEqualTo(fewest(scenario, options, List.of()));
                compliant += placed.compliant() ? 1 : 0;
            }
        }
        assertThat(compliant).isGreaterThan(40);
    }

    private static List<Circuit> everyPlacement(Scenario scenario, Chain chain) {
        List<List<Cut>> placements = new ArrayList<>(List.of(List.of()));
        for (int position = 0; position < chain.size() && placements.size() < 5000; position++) {
            for (List<Cut> before : List.copyOf(placements)) {
                for (Depot depot : scenario.depots()) {
                    if (depot.serves(chain.leg(position).to())) {
                        List<Cut> more = new ArrayList<>(before);
                        more.add(new Cut(position, depot.name(), 0));
                        placements.add(more);
                    }
                }
            }
        }
        List<String> types = scenario.typeNames().isEmpty() ? Collections.singletonList(null) : scenario.typeNames();
        return types.stream()
                .flatMap(type -> placements.stream().map(cuts -> chain.circuit(type, cuts)))
                .toList();
    }

    /** Cost, and then inspections. */
    private static long merit(Assessment judged) {
        return judged.compliant()
                ? Math.round(judged.figures().cost()) * 100 + judged.figures().inspections()
                : Long.MAX_VALUE;
    }

    private static long fewest(Scenario scenario, List<List<Circuit>> options, List<Circuit> chosen) {
        if (chosen.size() == options.size()) {
            Assessment judged = Judge.assess(
                    scenario,
                    InspectionNights.withinRoom(scenario, Circuit.plan(scenario.period(), chosen), any -> true));
            return merit(judged);
        }
        long fewest = Long.MAX_VALUE;
        for (Circuit option : options.get(chosen.size())) {
            List<Circuit> more = new ArrayList<>(chosen);
            more.add(option);
            fewest = Math.min(fewest, fewest(scenario, options, more));
        }
        return fewest;
    }
}
