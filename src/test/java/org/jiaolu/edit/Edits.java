package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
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
        return Change.of(before, Swap.of(before.scenario(), before.plan(), first, second));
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

    /** Plans of seeded scenarios that use every rule; some comply and some do not. */
    public static List<Assessment> randomPlans(int count) {
        List<Assessment> plans = new ArrayList<>();
        for (int seed = 0; seed < count; seed++) {
            plans.add(CompactMethod.solve(RandomScenarios.of(seed)).assessment());
        }
        return plans;
    }
}
