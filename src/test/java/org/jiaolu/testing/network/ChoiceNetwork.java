package org.jiaolu.testing.network;

import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.UnitType;
import org.jiaolu.testing.network.HiddenPlan.Run;

/**
 * Makes a network with a choice of type, coupled trains and home depots. In its hidden plan every unit is at noon either
 * on a train or within the minimum turnaround after one, and none runs empty, so no plan costs less.
 */
final class ChoiceNetwork {
    private static final List<String> TYPES = List.of("A", "B", "C");
    private static final List<Integer> LEVEL1_KM = List.of(4000, 5500, 7000);
    private static final List<Integer> LEVEL1_DAYS = List.of(2, 3, 3);
    private static final int TRAINS_A_STATION = 45;
    private static final int STATIONS_A_DEPOT = 5;
    private static final int TURNAROUND_MINUTES = 15;
    private static final int NOON = 12 * 60;
    private static final int LAST_ARRIVAL = 23 * 60 + 40;

    private final int wantedTrains;
    private final SplittableRandom random;
    private final Atlas atlas;

    ChoiceNetwork(int wantedTrains, SplittableRandom random) {
        this.wantedTrains = wantedTrains;
        this.random = random;
        atlas = new Atlas(Math.max(4, wantedTrains / TRAINS_A_STATION), 150, random);
    }

    Network build(String name) {
        List<List<String>> depotTypes = new ArrayList<>();
        for (int station = 0; station < atlas.size(); station += STATIONS_A_DEPOT) {
            String without = TYPES.get(random.nextInt(TYPES.size()));
            depotTypes.add(TYPES.stream().filter(type -> !type.equals(without)).toList());
        }
        HiddenPlan plan = new HiddenPlan(wantedTrains, random);
        while (plan.trainCount() < wantedTrains) {
            int depot = random.nextInt(depotTypes.size());
            String type = depotTypes.get(depot).get(random.nextInt(2));
            List<Run> runs = rotation(depot * STATIONS_A_DEPOT, TYPES.indexOf(type));
            plan.add(runs, type, runs.stream().map(run -> allowed(type)).toList(), random.nextInt(100) < 9 ? 2 : 1);
        }
        List<Depot> depots = new ArrayList<>();
        for (int depot = 0; depot < depotTypes.size(); depot++) {
            int station = depot * STATIONS_A_DEPOT;
            depots.add(new Depot(
                    HiddenPlan.depotName(station),
                    Map.of(Atlas.name(station), 15 * MINUTE),
                    depotTypes.get(depot),
                    plan.capacity(station),
                    null));
        }
        Scenario scenario = Scenario.builder(plan.trains())
                .depots(depots)
                .types(TYPES.stream().map(ChoiceNetwork::unitType).toList())
                .rules(new Rules(Map.of(
                        Rule.MIN_TURNAROUND, Integer.toString(TURNAROUND_MINUTES),
                        Rule.COUPLING_MINUTES, "30",
                        Rule.LEVEL1_MINUTES, "210",
                        Rule.MAINTENANCE_WINDOW, "19:00-07:00",
                        Rule.HOME_DEPOT, "yes")))
                .build();
        return new Network(name, scenario, plan.judged(scenario), true);
    }

    private static UnitType unitType(String name) {
        int type = TYPES.indexOf(name);
        return new UnitType(
                name,
                null,
                new Rules(Map.of(
                        Rule.LEVEL1_KM, LEVEL1_KM.get(type).toString(),
                        Rule.LEVEL1_HOURS, Integer.toString(24 * LEVEL1_DAYS.get(type)))));
    }

    private List<String> allowed(String type) {
        String other = random.nextInt(100) < 45 ? TYPES.get(random.nextInt(TYPES.size())) : type;
        return Stream.of(type, other).distinct().sorted().toList();
    }

    /** Draws random walks until one is busy at each noon, gets home, and keeps within the type's km. */
    private List<Run> rotation(int home, int type) {
        while (true) {
            int days = random.nextInt(100) < 15 ? 1 : random.nextInt(2, LEVEL1_DAYS.get(type) + 1);
            List<Run> runs = new ArrayList<>();
            boolean busy = true;
            for (int day = 0; day < days && busy; day++) {
                List<Run> segment = segment(
                        day, runs.isEmpty() ? home : runs.get(runs.size() - 1).to());
                while (day == days - 1
                        && !segment.isEmpty()
                        && segment.get(segment.size() - 1).to() != home) {
                    segment.remove(segment.size() - 1);
                }
                busy = segment.stream()
                        .anyMatch(run ->
                                run.departureMinute() <= NOON && NOON < run.arrivalMinute() + TURNAROUND_MINUTES);
                runs.addAll(segment);
            }
            if (busy && runs.stream().mapToInt(Run::km).sum() <= LEVEL1_KM.get(type)) {
                return runs;
            }
        }
    }

    private List<Run> segment(int day, int start) {
        List<Run> runs = new ArrayList<>();
        int clock = random.nextInt(5 * 60 + 45, 8 * 60 + 30);
        int ends = random.nextInt(20 * 60, LAST_ARRIVAL + 1);
        int at = start;
        while (true) {
            int to =
                    atlas.neighbours(at).get(random.nextInt(atlas.neighbours(at).size()));
            int arrival = clock + atlas.km(at, to) * 60 / 200 + random.nextInt(5, 20);
            if (arrival > ends) {
                return runs;
            }
            runs.add(new Run(day, at, to, clock, arrival, atlas.km(at, to)));
            clock = arrival + TURNAROUND_MINUTES + random.nextInt(35);
            at = to;
        }
    }
}
