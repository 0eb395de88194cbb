package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** The units that work each train of a plan on each day. They are looked up when first asked for. */
final class RunUnits {
    private final Scenario scenario;
    private final Plan plan;
    private @Nullable Map<TrainRun, List<LegRef>> byRun;

    RunUnits(Scenario scenario, Plan plan) {
        this.scenario = scenario;
        this.plan = plan;
    }

    Scenario scenario() {
        return scenario;
    }

    Plan plan() {
        return plan;
    }

    /** In the plan's order; any day wraps round. */
    synchronized List<LegRef> of(Train train, int day) {
        if (byRun == null) {
            byRun = new HashMap<>();
            for (Rotation rotation : plan.rotations()) {
                for (int i = 0; i < rotation.legs().size(); i++) {
                    TrainRun run =
                            rotation.run(scenario.period(), rotation.legs().get(i));
                    if (run != null) {
                        byRun.computeIfAbsent(run, unused -> new ArrayList<>(1)).add(new LegRef(rotation.id(), i));
                    }
                }
            }
        }
        return byRun.getOrDefault(new TrainRun(train, scenario.period().wrap(day)), List.of());
    }

    /** Whether several units run together on the leg on that day. */
    boolean coupled(Leg leg, int day) {
        Train train = leg.train();
        return train != null
                && (scenario.formations().isChosen(train) ? of(train, day).size() : train.units()) > 1;
    }
}
