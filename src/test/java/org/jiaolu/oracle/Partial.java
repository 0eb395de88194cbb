package org.jiaolu.oracle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainRun;
import org.jiaolu.oracle.Passage.Runs;

/**
 * A plan in the making: some closed circuits, and perhaps an open one.
 *
 * @param passage what was added to {@code parent}; null where a circuit was opened
 * @param least no plan that completes it costs less
 */
@SuppressWarnings("ArrayRecordComponent") // A tally is never changed once counted, and never compared.
record Partial(
        Partial parent,
        Passage passage,
        Situation situation,
        Wear wear,
        int[] room,
        double cost,
        int inspections,
        double least) {

    /**
     * All that decides which passages may follow, apart from the limits.
     *
     * @param worked one bit for each unit of each train
     * @param opening of the open circuit; null where there is none
     * @param train the last train of the open circuit
     * @param anchor the train that the open circuit must work before its first inspection; -1 once it has
     * @param types for each coupled train that has only some of its units yet, their types
     * @param exits for each coupled train that only some of its units have left, how they did
     */
    record Situation(
            int worked,
            Opening opening,
            int train,
            int anchor,
            Map<Integer, List<Integer>> types,
            Map<Integer, List<Exit>> exits) {}

    /** What links and coupling ask about a passage. */
    record Exit(int next, int days, boolean togetherOnly) {}

    /** How a circuit begins, and so how it must end: out of a depot, by some empty runs, to a train. */
    record Opening(int type, Depot depot, Runs runs, int train) {
        @Override
        public int hashCode() {
            return (train * 31 + type) * 31 + runs.seconds();
        }
    }

    /** What the open rotation has come to, at the arrival of its last train. */
    record Wear(double km, int spanSeconds, int inUseSeconds) {
        static final Wear NONE = new Wear(0, 0, 0);

        Wear plus(Runs runs) {
            return new Wear(km + runs.km(), spanSeconds + runs.seconds(), inUseSeconds + runs.inUseSeconds());
        }
    }

    boolean noHeavierThan(Partial other) {
        for (int i = 0; i < room.length; i++) {
            if (room[i] > other.room[i]) {
                return false;
            }
        }
        return wear.km <= other.wear.km
                && wear.spanSeconds <= other.wear.spanSeconds
                && wear.inUseSeconds <= other.wear.inUseSeconds;
    }

    Plan plan(Scenario scenario, List<String> types) {
        Deque<Partial> history = new ArrayDeque<>();
        for (Partial step = this; step.parent != null; step = step.parent) {
            history.push(step);
        }
        List<TrainRun> runs = scenario.runs();
        List<Circuit> circuits = new ArrayList<>();
        List<Circuit.Step> steps = new ArrayList<>();
        for (Partial step : history) {
            if (step.passage != null) {
                Situation before = step.parent.situation;
                addSteps(scenario, Leg.of(1, runs.get(before.train).train()), step.passage, steps);
                if (step.situation.opening == null) {
                    circuits.add(new Circuit(
                            types.get(before.opening.type),
                            runs.get(before.opening.train).day(),
                            steps));
                    steps.clear();
                }
            }
        }
        return Circuit.plan(scenario.period(), circuits);
    }

    private static void addSteps(Scenario scenario, Leg train, Passage passage, List<Circuit.Step> steps) {
        List<Leg> legs = new ArrayList<>(List.of(train));
        legs.addAll(passage.early().legs());
        int waitsAfter = legs.size() - 1;
        passage.late().legs().forEach(leg -> legs.add(leg.onDay(leg.day() + passage.days())));
        for (int i = 0; i < legs.size(); i++) {
            int days = (i + 1 < legs.size() ? legs.get(i + 1).day() : 1 + passage.days())
                    - legs.get(i).day();
            boolean inspected = i == waitsAfter && passage.depot() != null;
            boolean ends = scenario.plansMaintenance() ? inspected : days > 0;
            steps.add(new Circuit.Step(
                    legs.get(i),
                    days,
                    ends,
                    inspected ? passage.depot().name() : null,
                    inspected ? passage.night() : null));
        }
    }
}
