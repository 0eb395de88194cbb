package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Succession;
import org.jiaolu.assess.Violation;
import org.jiaolu.chains.Circulations;
import org.jiaolu.chains.InspectionNights;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.oracle.RandomScenarios;
import org.jiaolu.solve.compact.CompactMethod;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;

/** What the tests of edits share. */
public final class Edits {
    private Edits() {}

    static Assessment judged(String scenario, String plan) {
        Scenario stated = Scenarios.of(scenario);
        return Judge.assess(stated, Plans.of(stated, plan));
    }

    static Assessment published() {
        return Judge.assess(ShanghaiNanjing.scenario(), ShanghaiNanjing.publishedPlan());
    }

    static Change swap(Assessment before, String first, String second) {
        return Change.of(before, Swap.of(before.scenario(), before.plan(), first, second, null));
    }

    static LegRef leg(Assessment plan, String train) {
        return LegRef.of(plan.plan(), Scenarios.train(plan.scenario(), train)).get(0);
    }

    static List<LegRef> legs(Plan plan) {
        return plan.rotations().stream()
                .flatMap(rotation ->
                        IntStream.range(0, rotation.legs().size()).mapToObj(i -> new LegRef(rotation.id(), i)))
                .toList();
    }

    public static List<Violation.Kind> kinds(List<Violation> violations) {
        return violations.stream().map(Violation::kind).toList();
    }

    /** One line a rotation: {@code R1>R2 G1 G2 / G3}. */
    public static List<String> lines(Plan plan) {
        List<String> chains = Plans.chains(plan);
        return IntStream.range(0, chains.size())
                .mapToObj(i -> plan.rotations().get(i).id() + ">"
                        + plan.rotations().get(i).next() + " " + chains.get(i))
                .toList();
    }

    /** The daily plan worked on each day of a week. */
    public static Assessment asWeek(Assessment day) {
        Scenario week = day.scenario().toBuilder().period(PlanPeriod.WEEK).build();
        List<Circuit> circuits = new ArrayList<>();
        for (Circuit circuit : Circuit.of(day.plan())) {
            boolean wholeWeeks =
                    circuit.steps().stream().mapToInt(Circuit.Step::daysToNext).sum() % 7 == 0;
            List<Circuit.Step> steps = Collections.nCopies(wholeWeeks ? 1 : 7, circuit.steps()).stream()
                    .flatMap(List::stream)
                    .toList();
            IntStream.range(0, wholeWeeks ? 7 : 1)
                    .forEach(first -> circuits.add(new Circuit(circuit.type(), first, steps)));
        }
        return Judge.assess(
                week, InspectionNights.withinRoom(week, Circuit.plan(PlanPeriod.WEEK, circuits), any -> true));
    }

    /** The same plan where each train may have one to three units, and every other one goes on as its next. */
    public static Assessment withChosenFormations(Assessment given) {
        Map<Train, Train> open = new LinkedHashMap<>();
        given.scenario()
                .trains()
                .forEach(train -> open.put(train, train.withFormation(1, new FormationNeeds(3, null, null, null))));
        Plan plan = new Plan(given.plan().rotations().stream()
                .map(rotation -> rotation.withLegs(rotation.legs().stream()
                        .map(leg -> leg.isEmptyRun() ? leg : Leg.of(leg.day(), open.get(leg.train())))
                        .toList()))
                .toList());
        List<Link> links = Succession.of(plan).stream()
                .filter(made -> made.train().number().hashCode() % 2 == 0)
                .map(made -> new Link(made.train(), made.next(), Link.Kind.THROUGH))
                .distinct()
                .toList();
        return Judge.assess(
                given.scenario().toBuilder()
                        .trains(List.copyOf(open.values()))
                        .links(links)
                        .build(),
                plan);
    }

    /** Plans of seeded weeks, and of scenarios with turn times, through links and long or mixed formations. */
    public static List<Assessment> operationsPlans(int countOfEachKind) {
        return Arrays.stream(RandomScenarios.Kind.values())
                .filter(kind -> kind != RandomScenarios.Kind.DAILY)
                .flatMap(kind -> IntStream.range(0, countOfEachKind).mapToObj(seed -> RandomScenarios.of(kind, seed)))
                .map(Edits::fromDailyChains)
                .toList();
    }

    /** The compact method's chains for a day on which every train runs, worked over the scenario's own period. */
    public static Assessment fromDailyChains(Scenario scenario) {
        Scenario day = scenario.toBuilder().period(PlanPeriod.DAY).build();
        String chains =
                Circulations.write(day, CompactMethod.solve(day).assessment().plan());
        return Judge.assess(scenario, Circulations.read(scenario, chains, "chains.txt"));
    }

    /** Plans of seeded scenarios that use every rule; some comply and some do not. */
    public static List<Assessment> randomPlans(int count) {
        List<Assessment> plans = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            plans.add(CompactMethod.solve(RandomScenarios.of(seed)).assessment());
        }
        return plans;
    }
}
