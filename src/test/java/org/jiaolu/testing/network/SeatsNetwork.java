package org.jiaolu.testing.network;

import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.model.UnitType;

/**
 * Makes hourly lines that share their stations. A train is two or three legs, joined by through links, and each leg gives
 * the seats that it needs in two classes: most in the morning one way and in the evening the other. Some stops are long
 * enough to couple or split, and empty runs are allowed.
 */
final class SeatsNetwork {
    private static final int LEGS_A_STATION = 80;
    private static final int FIRST_HOUR = 6;
    private static final int LAST_HOUR = 22;
    private static final int COUPLING_MINUTES = 5;
    private static final int MOST_CARS = 12;
    private static final int MOST_SEATS = 640;

    private final int wantedLegs;
    private final SplittableRandom random;
    private final Atlas atlas;
    private final List<Train> legs = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    SeatsNetwork(int wantedLegs, SplittableRandom random) {
        this.wantedLegs = wantedLegs;
        this.random = random;
        atlas = new Atlas(Math.max(4, wantedLegs / LEGS_A_STATION), 60, random);
    }

    Network build(String name) {
        while (legs.size() < wantedLegs) {
            List<Integer> route = route();
            double demand = random.nextDouble(0.5, 1);
            addDirection(route, demand, 8);
            List<Integer> back = new ArrayList<>();
            route.forEach(station -> back.add(0, station));
            addDirection(back, demand, 17);
        }
        Scenario scenario = Scenario.builder(legs)
                .links(links)
                .types(List.of(
                        unitType("Short", 400, new UnitBuild(163, 38, 3, List.of("Long"))),
                        unitType("Long", 500, new UnitBuild(218, 65, 4, List.of()))))
                .rules(new Rules(
                        Map.of(Rule.MIN_TURNAROUND, "10", Rule.COUPLING_MINUTES, Integer.toString(COUPLING_MINUTES))))
                .build();
        return new Network(name, scenario, null, false);
    }

    private static UnitType unitType(String name, int worthKm, UnitBuild build) {
        return new UnitType(name, null, new Rules(Map.of(Rule.UNIT_WORTH_KM, Integer.toString(worthKm))), build);
    }

    private List<Integer> route() {
        List<Integer> route = new ArrayList<>(List.of(random.nextInt(atlas.size())));
        for (int legsLeft = random.nextInt(2, 4); legsLeft > 0; legsLeft--) {
            List<Integer> onward = atlas.neighbours(route.get(route.size() - 1)).stream()
                    .filter(station -> !route.contains(station))
                    .toList();
            if (!onward.isEmpty()) {
                route.add(onward.get(random.nextInt(onward.size())));
            }
        }
        return route;
    }

    private void addDirection(List<Integer> route, double demand, int peakHour) {
        int minute = random.nextInt(60);
        int[] stops = random.ints(route.size(), 2, 2 * COUPLING_MINUTES).toArray();
        double[] loads = random.doubles(route.size(), 0.55, 1).toArray();
        for (int hour = FIRST_HOUR; hour <= LAST_HOUR; hour++) {
            int clock = hour * 60 + minute;
            for (int leg = 0; leg < route.size() - 1; leg++) {
                int km = atlas.km(route.get(leg), route.get(leg + 1));
                int arrival = clock + 5 + km / 2;
                double peak = 0.35 + 0.65 * Math.exp(-Math.pow(clock / 60.0 - peakHour, 2) / 4);
                int seats = (int) (MOST_SEATS * demand * loads[leg] * peak * random.nextDouble(0.8, 1));
                Train train = new Train(
                                "T" + (legs.size() + 1),
                                Atlas.name(route.get(leg)),
                                Atlas.name(route.get(leg + 1)),
                                clock * MINUTE,
                                arrival * MINUTE,
                                (double) km,
                                List.of(),
                                1)
                        .withFormation(
                                1,
                                new FormationNeeds(
                                        null, seats, (int) (seats * random.nextDouble(0.1, 0.28)), MOST_CARS));
                if (leg > 0) {
                    links.add(new Link(legs.get(legs.size() - 1), train, Link.Kind.THROUGH));
                }
                legs.add(train);
                clock = arrival + stops[leg];
            }
        }
    }
}
