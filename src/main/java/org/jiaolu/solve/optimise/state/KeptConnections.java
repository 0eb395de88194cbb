package org.jiaolu.solve.optimise.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/**
 * The connections of an earlier plan whose trains still run. Either plan may be for a day or for a week: on a day on
 * which the earlier plan did not work a train, its connections are those of the first day on which it did.
 */
public final class KeptConnections {
    /** The next train of a run that has no connection to keep. */
    public static final int NONE = -1;

    /** What the earlier plan did after a run, in today's terms. */
    public record Earlier(
            int nextTrain,
            @Nullable String type,
            @Nullable String depot,
            @Nullable Integer inspectionDelay) {}

    private final IndexedScenario network;
    private final @Nullable Earlier[] earlier;
    private final int[] nextTrains;
    private final boolean any;

    KeptConnections(IndexedScenario network, @Nullable Plan plan) {
        this.network = network;
        earlier = new Earlier[network.runCount()];
        if (plan != null) {
            Map<Train, Train> today = TrainPair.match(
                    Succession.trains(Succession.of(plan)), network.scenario().trains());
            boolean weekly = plan.rotations().stream().anyMatch(rotation -> rotation.firstDay() != 0)
                    || plan.rotations().stream().allMatch(rotation -> rotation.days() % PlanPeriod.WEEK_DAYS == 0);
            Map<Integer, NavigableMap<Integer, List<Earlier>>> byTrainAndDay = new HashMap<>();
            for (Circuit circuit : Circuit.of(plan)) {
                read(circuit, weekly ? PlanPeriod.WEEK : PlanPeriod.DAY, today, byTrainAndDay);
            }
            byTrainAndDay.forEach(this::assign);
        }
        nextTrains = Arrays.stream(earlier)
                .mapToInt(then -> then == null ? NONE : then.nextTrain())
                .toArray();
        any = Arrays.stream(nextTrains).anyMatch(train -> train != NONE);
    }

    private void read(
            Circuit circuit,
            PlanPeriod period,
            Map<Train, Train> today,
            Map<Integer, NavigableMap<Integer, List<Earlier>>> byTrainAndDay) {
        List<Circuit.Step> steps = circuit.steps();
        int day = circuit.firstDay();
        for (int i = 0; i < steps.size(); i++) {
            int train = trainId(steps.get(i), today);
            if (train != NONE) {
                Circuit.Step inspected = steps.get(i);
                int following = (i + 1) % steps.size();
                for (; steps.get(following).leg().isEmptyRun(); following = (following + 1) % steps.size()) {
                    inspected = inspected.depot() == null ? steps.get(following) : inspected;
                }
                int next = trainId(steps.get(following), today);
                byTrainAndDay
                        .computeIfAbsent(train, unused -> new TreeMap<>())
                        .computeIfAbsent(period.wrap(day), unused -> new ArrayList<>())
                        .add(new Earlier(next, circuit.type(), inspected.depot(), inspected.inspectionDelay()));
            }
            day += steps.get(i).daysToNext();
        }
    }

    private int trainId(Circuit.Step step, Map<Train, Train> today) {
        Train train = step.leg().isEmptyRun() ? null : today.get(step.leg().train());
        return train == null ? NONE : network.scenario().timetable().indexOf(train);
    }

    /** Each run of a coupled train gets one connection to keep, which loses nothing since its units are alike. */
    private void assign(int train, NavigableMap<Integer, List<Earlier>> byDay) {
        PlanPeriod period = network.period();
        int firstWeekday = period.start() == null ? 0 : PlanPeriod.WEEK.dayFor(period.start());
        for (int id = network.firstRun(train); id < network.firstRun(train + 1); id++) {
            Run run = network.run(id);
            List<Earlier> units = byDay
                    .getOrDefault(firstWeekday + run.day(), byDay.firstEntry().getValue())
                    .stream()
                    .sorted(Comparator.comparing(then -> then.nextTrain() == NONE))
                    .toList();
            earlier[id] = id - run.lead() < units.size() ? units.get(id - run.lead()) : null;
        }
    }

    public boolean any() {
        return any;
    }

    public Optional<Earlier> earlier(Run run) {
        return Optional.ofNullable(earlier[run.id()]);
    }

    /** The id of the train that is to follow a run, or {@link #NONE}. */
    public int nextTrain(Run run) {
        return nextTrains[run.id()];
    }

    public boolean joins(Run run, Run next) {
        return any && nextTrains[run.id()] == next.trainId();
    }
}
