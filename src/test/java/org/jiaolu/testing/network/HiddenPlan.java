package org.jiaolu.testing.network;

import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;

/** Collects rotations that each follow themselves, and gives their trains in an order that betrays nothing. */
final class HiddenPlan {
    /** A train to be, on a day of its rotation counted from 0. */
    record Run(int day, int from, int to, int departureMinute, int arrivalMinute, int km) {}

    private final List<Integer> numbers;
    private final List<Train> trains = new ArrayList<>();
    private final List<Circuit> circuits = new ArrayList<>();
    private final Map<Integer, Integer> inspections = new HashMap<>();

    HiddenPlan(int wantedTrains, SplittableRandom random) {
        numbers = new ArrayList<>(
                IntStream.rangeClosed(1, wantedTrains + 100).boxed().toList());
        Collections.shuffle(numbers, new Random(random.nextLong()));
    }

    /** Adds a rotation for each of {@code units}; {@code allowed} gives the types of each run. */
    void add(List<Run> runs, String type, List<List<String>> allowed, int units) {
        int home = runs.get(0).from();
        List<Circuit.Step> steps = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            Train train = new Train(
                    "G" + numbers.get(trains.size()),
                    Atlas.name(run.from()),
                    Atlas.name(run.to()),
                    run.departureMinute() * MINUTE,
                    run.arrivalMinute() * MINUTE,
                    (double) run.km(),
                    allowed.get(i),
                    units);
            trains.add(train);
            boolean last = i == runs.size() - 1;
            steps.add(new Circuit.Step(
                    Leg.of(1, train),
                    last ? 1 : runs.get(i + 1).day() - run.day(),
                    last,
                    last ? depotName(home) : null));
        }
        circuits.addAll(Collections.nCopies(units, new Circuit(type, steps)));
        inspections.merge(home, units, Integer::sum);
    }

    int trainCount() {
        return trains.size();
    }

    List<Train> trains() {
        return trains.stream()
                .sorted(Comparator.comparingInt(
                        train -> Integer.parseInt(train.number().substring(1))))
                .toList();
    }

    /** A tenth more inspections than this plan needs at a station's depot, and at least one more. */
    int capacity(int station) {
        int needed = inspections.getOrDefault(station, 0);
        return needed + needed / 10 + 1;
    }

    static String depotName(int station) {
        return "Depot " + station;
    }

    Assessment judged(Scenario scenario) {
        Assessment judged = Judge.assess(scenario, Circuit.plan(PlanPeriod.DAY, circuits));
        if (!judged.compliant()) {
            throw new IllegalStateException("The hidden plan breaks a rule: "
                    + judged.violations().get(0).message().en());
        }
        return judged;
    }
}
