package org.jiaolu.testing.network;

import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.DepotReach;
import org.jiaolu.testing.network.HiddenPlan.Run;
import org.jspecify.annotations.Nullable;

/**
 * Makes networks shaped like real long-distance ones. A station's traffic falls with its rank and with distance, the
 * largest have depots, each depot keeps a few types, and units go out and back for one to three days.
 */
final class HubNetworks {
    private static final int LEVEL1_KM = 7700;
    private static final int STATIONS_A_DEPOT = 5;
    private static final int LAST_ARRIVAL = 24 * 60 + 20;
    private static final int LONGEST_RUN_KM = 2200;

    private final SplittableRandom random;
    private final Atlas atlas;
    private final int depots;
    private final HiddenPlan plan;

    private HubNetworks(int trains, int trainsAStation, SplittableRandom random) {
        this.random = random;
        atlas = new Atlas(Math.max(4, trains / trainsAStation), 130, random);
        depots = Math.max(1, atlas.size() / STATIONS_A_DEPOT);
        plan = new HiddenPlan(trains, random);
        int types = Math.max(2, ((int) Math.sqrt(trains)) * 3 / 4);
        List<int[]> kept = IntStream.range(0, depots)
                .mapToObj(depot -> IntStream.range(0, 2 + 8 / (depot + 1))
                        .map(i -> draw(types, HubNetworks::byRank))
                        .toArray())
                .toList();
        while (plan.trainCount() < trains) {
            int home = draw(depots, HubNetworks::byRank);
            String type = "T" + (1 + kept.get(home)[random.nextInt(kept.get(home).length)]);
            List<Run> runs = rotation(home);
            plan.add(runs, type, Collections.nCopies(runs.size(), List.of(type)), 1);
        }
    }

    static Network withFixedTypes(String name, int trains, SplittableRandom random) {
        HubNetworks hubs = new HubNetworks(trains, 8, random);
        Scenario scenario = Scenario.builder(hubs.plan.trains())
                .depots(IntStream.range(0, hubs.depots)
                        .mapToObj(at -> new Depot(
                                HiddenPlan.depotName(at),
                                Map.of(Atlas.name(at), 0),
                                List.of(),
                                hubs.plan.capacity(at),
                                null))
                        .toList())
                .rules(new Rules(Map.of(
                        Rule.MIN_TURNAROUND, "10",
                        Rule.LEVEL1_KM, Integer.toString(LEVEL1_KM),
                        Rule.LEVEL1_HOURS, "72",
                        Rule.LEVEL1_MINUTES, "210",
                        Rule.HOME_DEPOT, "no",
                        Rule.EMPTY_RUNS, "no")))
                .build();
        return new Network(name, scenario, hubs.plan.judged(scenario), false);
    }

    /** Loses one train in twenty, as a published timetable lacks the empty runs, and the km of one in thirty. */
    static Network unbalanced(String name, int trains, SplittableRandom random) {
        List<Train> all = new HubNetworks(trains * 20 / 19 + 1, 18, random).plan.trains();
        List<Train> published = all.stream()
                .limit(trains)
                .map(train -> withoutType(train, random.nextInt(30) == 0 ? null : train.km()))
                .toList();
        return new Network(name, Scenario.builder(published).build(), null, false);
    }

    /** The trains of {@link #withFixedTypes} under rules that their hidden plan does not keep. */
    static Network withHomeDepots(String name, int trains, SplittableRandom random) {
        HubNetworks hubs = new HubNetworks(trains, 8, random);
        return hubs.underTightRules(name, hubs.plan.trains());
    }

    /** The trains of {@link #unbalanced}, all with their km, under the same rules . */
    static Network national(String name, int trains, SplittableRandom random) {
        HubNetworks hubs = new HubNetworks(trains * 20 / 19 + 1, 18, random);
        return hubs.underTightRules(
                name,
                hubs.plan.trains().stream()
                        .limit(trains)
                        .map(train -> withoutType(train, train.km()))
                        .toList());
    }

    private static Train withoutType(Train train, @Nullable Double km) {
        return new Train(
                train.number(), train.from(), train.to(), train.departure(), train.arrival(), km, List.of(), 1);
    }

    /** Every other depot is closed. Trains far from all that are left are left out, since no unit could work them and get home. */
    private Network underTightRules(String name, List<Train> trains) {
        Scenario all = Scenario.builder(trains)
                .depots(IntStream.range(0, (depots + 1) / 2)
                        .map(half -> 2 * half)
                        .mapToObj(at -> new Depot(
                                HiddenPlan.depotName(at), Map.of(Atlas.name(at), 20 * MINUTE), List.of(), null, null))
                        .toList())
                .rules(new Rules(Map.of(
                        Rule.LEVEL1_KM, "4000",
                        Rule.TOLERANCE_PERCENT, "10",
                        Rule.LEVEL1_MINUTES, "210",
                        Rule.MAINTENANCE_WINDOW, "18:00-08:00")))
                .build();
        DepotReach reach =
                new DepotReach(all, trains.get(0).types().stream().findFirst().orElse(null));
        List<Train> within =
                trains.stream().filter(train -> reach.leastKm(train) <= 3500).toList();
        return new Network(name, all.toBuilder().trains(within).build(), null, false);
    }

    private static double byRank(int rank) {
        return 1.0 / (rank + 3);
    }

    private int draw(int count, IntToDoubleFunction weight) {
        double[] weights = IntStream.range(0, count).mapToDouble(weight).toArray();
        double rest = random.nextDouble() * Arrays.stream(weights).sum();
        int drawn = 0;
        while (drawn < count - 1 && rest >= weights[drawn]) {
            rest -= weights[drawn++];
        }
        return drawn;
    }

    /** Draws walks until one ends at home in the afternoon or evening of its last day, within the km. */
    private List<Run> rotation(int home) {
        int days = 1 + draw(3, day -> 3 - day);
        while (true) {
            List<Run> runs = new ArrayList<>();
            int at = home;
            int previous = home;
            for (int day = 0; day < days; day++) {
                int clock = random.nextInt(6 * 60, 9 * 60 + 30);
                while (true) {
                    int to = destination(at, previous, home);
                    int arrival = clock + atlas.km(at, to) * 60 / random.nextInt(150, 240) + 15;
                    if (arrival > LAST_ARRIVAL) {
                        break;
                    }
                    runs.add(new Run(day, at, to, clock, arrival, atlas.km(at, to)));
                    clock = arrival + 16 + random.nextInt(random.nextInt(8) == 0 ? 150 : 25);
                    previous = at;
                    at = to;
                }
            }
            while (!runs.isEmpty() && runs.get(runs.size() - 1).to() != home) {
                runs.remove(runs.size() - 1);
            }
            if (!runs.isEmpty()
                    && runs.get(runs.size() - 1).day() == days - 1
                    && runs.get(runs.size() - 1).arrivalMinute() > 15 * 60
                    && runs.stream().mapToInt(Run::km).sum() <= LEVEL1_KM) {
                return runs;
            }
        }
    }

    private int destination(int at, int previous, int home) {
        if (at != home && random.nextInt(100) < 70) {
            return random.nextBoolean() && atlas.km(at, home) <= LONGEST_RUN_KM ? home : previous;
        }
        return draw(atlas.size(), to -> to == at ? 0 : byRank(to) * Math.exp(-atlas.km(at, to) / 600.0));
    }
}
