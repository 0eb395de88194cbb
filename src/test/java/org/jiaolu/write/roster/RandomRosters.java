package org.jiaolu.write.roster;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitType;

/** Made-up scenarios with awkward names, and plans for them that need keep no rule: a roster must hold any plan. */
final class RandomRosters {
    private static final List<String> STATIONS = List.of("上海", "南京南", "St. John's", "A-B", "=C1", "<D>&", "E→F", "7");
    private static final List<String> NUMBERS = List.of(
            "G1", "D3357/60", "1-2", "1", "2", "007", "=1+1", "K~9", "[X]", "IC 5", "Q\"5", "临1", "1E3", "(stands)");
    private static final List<String> TYPES = List.of("CRH2", "CR400AF-Z", "380", "=T");
    private static final List<String> DEPOTS = List.of("上海动车所", "Depot, north", "动车所", "12");

    private final Random random;

    RandomRosters(long seed) {
        random = new Random(seed);
    }

    Scenario scenario() {
        List<String> types = some(TYPES, random.nextInt(4));
        List<String> stations = some(STATIONS, 2 + random.nextInt(3));
        List<Train> trains = new ArrayList<>();
        int count = 2 + random.nextInt(14);
        for (int i = 0; i < count; i++) {
            int departure = i * 97 * MINUTE + random.nextInt(90) * MINUTE + (random.nextInt(5) == 0 ? 30 : 0);
            trains.add(new Train(
                    random.nextBoolean() ? pick(NUMBERS) : "G" + (100 + i),
                    pick(stations),
                    pick(stations),
                    departure,
                    departure + (20 + random.nextInt(400)) * MINUTE,
                    random.nextInt(4) == 0 ? null : Double.valueOf(random.nextInt(400, 4000) / 10.0),
                    some(types, random.nextInt(types.size() + 1)),
                    random.nextInt(4) == 0 ? 2 : 1));
        }
        List<String> reached =
                List.copyOf(Scenario.builder(trains).build().timetable().stations());
        List<Depot> depots = new ArrayList<>();
        for (String name : some(DEPOTS, random.nextInt(4))) {
            Map<String, Integer> access = new LinkedHashMap<>();
            some(reached, 1 + random.nextInt(reached.size())).forEach(at -> access.put(at, random.nextInt(3) * 600));
            depots.add(new Depot(name, access, List.of(), random.nextBoolean() ? null : 2, null));
        }
        if (random.nextInt(3) == 0) {
            trains.replaceAll(train -> train.withDays(
                    RunningDays.weekly(Set.copyOf(some(List.of(DayOfWeek.values()), 1 + random.nextInt(7))))));
        }
        return Scenario.builder(trains)
                .depots(depots)
                .types(types.stream()
                        .map(name -> new UnitType(name, 5, Rules.DEFAULTS))
                        .toList())
                .rules(Rules.DEFAULTS.with(Rule.MIN_TURNAROUND, "12.5"))
                .build();
    }

    Plan plan(Scenario scenario) {
        List<Train> workings = new ArrayList<>();
        scenario.trains().forEach(train -> workings.addAll(Collections.nCopies(train.units(), train)));
        Collections.shuffle(workings, random);
        List<List<Leg>> chains = new ArrayList<>();
        for (int start = 0; start < workings.size(); ) {
            int end = Math.min(workings.size(), start + 1 + random.nextInt(5));
            chains.add(legs(scenario, workings.subList(start, end)));
            start = end;
        }
        List<String> ids = new ArrayList<>();
        List<String> depots = new ArrayList<>();
        for (int i = 0; i < chains.size(); i++) {
            ids.add(pick(List.of("R", "J0002.", "", "=", "交路 ")) + (i + 1));
            depots.add(orNull(scenario.depots().stream().map(Depot::name).toList()));
        }
        List<String> nexts = some(ids, ids.size());
        List<Rotation> rotations = new ArrayList<>();
        for (int i = 0; i < chains.size(); i++) {
            List<Leg> legs = chains.get(i);
            int days = Math.max(0, legs.get(legs.size() - 1).day() + random.nextInt(-2, 2));
            String from = random.nextInt(20) == 0 ? pick(depots) : depots.get(nexts.indexOf(ids.get(i)));
            boolean ownNight = scenario.period().isWeek() && scenario.plansMaintenance() && random.nextBoolean();
            rotations.add(new Rotation(
                    ids.get(i),
                    nexts.get(i),
                    days,
                    orNull(scenario.typeNames()),
                    from,
                    depots.get(i),
                    legs,
                    random.nextInt(scenario.period().days()),
                    ownNight ? Integer.valueOf(random.nextInt(-1, 12)) : null));
        }
        return new Plan(rotations);
    }

    private List<Leg> legs(Scenario scenario, List<Train> trains) {
        List<String> stations = List.copyOf(scenario.timetable().stations());
        List<Leg> legs = new ArrayList<>();
        int day = random.nextInt(10) == 0 ? 2 : 1;
        for (Train train : trains) {
            while (random.nextInt(5) == 0) {
                int departure = random.nextInt(DAY + 2 * HOUR);
                legs.add(Leg.empty(day, pick(stations), train.from(), departure, departure + 1 + random.nextInt(DAY)));
            }
            legs.add(Leg.of(day, train));
            day = Math.max(1, day + pick(List.of(0, 0, 0, 0, 1, 1, 2, -1)));
        }
        return legs;
    }

    private String orNull(List<String> names) {
        return names.isEmpty() || random.nextInt(10) == 0 ? null : pick(names);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private <T> List<T> some(List<T> items, int count) {
        List<T> shuffled = new ArrayList<>(items);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, count);
    }
}
