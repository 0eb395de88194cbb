package org.jiaolu.calendar;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;
import static org.jiaolu.text.Times.MINUTE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.RotationFigures;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.UnitType;

/**
 * A made-up compliant roster, with a timetable built around it: circuits through several depots, sleepers, daytime
 * inspections, idle days, coupled trains and empty runs, and limits and capacities that the roster only just keeps.
 */
public record MadeUpRoster(Scenario scenario, Plan plan) {

    public static MadeUpRoster of(long seed) {
        return new Maker(new Random(seed * 0x9E3779B97F4A7C15L)).make();
    }

    /** Without limits on level 1 and on tracks, which would leave no room for a further train. */
    public MadeUpRoster withRoomToSpare() {
        List<Depot> depots = scenario.depots().stream()
                .map(depot ->
                        new Depot(depot.name(), depot.accessSeconds(), depot.types(), null, depot.level2PerNight()))
                .toList();
        return new MadeUpRoster(
                scenario.toBuilder().stations(List.of()).depots(depots).build(), plan);
    }

    private static final class Maker {
        private static final String[] WINDOWS = {"", "", "19:00-07:00", "22:00-05:00", "00:30-07:30", "08:00-20:00"};
        private static final String[] STATIONS = {"A", "A2", "B", "C", "X", "Y"};
        private static final Map<String, String> DEPOT_OF = Map.of("A", "DA", "A2", "DA", "B", "DB", "C", "DC");
        private static final int EMPTY_SECONDS = HOUR;

        private final Random random;
        private final List<Train> trains = new ArrayList<>();
        private final int access;
        private final boolean maintained;
        private Rules rules;

        Maker(Random random) {
            this.random = random;
            access = random.nextInt(3) * 15 * MINUTE;
            maintained = random.nextInt(10) > 0;
            rules = Rules.DEFAULTS
                    .with(Rule.MAINTENANCE_WINDOW, WINDOWS[random.nextInt(WINDOWS.length)])
                    .with(Rule.HOME_DEPOT, random.nextBoolean() ? "yes" : "no")
                    .with(Rule.LEVEL2_KM, Integer.toString(9000 + random.nextInt(20000)))
                    .with(Rule.LEVEL2_DAYS, Integer.toString(10 + random.nextInt(25)))
                    .with(Rule.COUPLING_MINUTES, "45");
        }

        MadeUpRoster make() {
            List<Circuit> circuits = new ArrayList<>();
            int types = random.nextInt(3);
            for (int i = 1 + random.nextInt(5); i > 0; i--) {
                int units = random.nextInt(6) == 0 ? 2 : 1;
                Circuit circuit = circuit(types == 0 ? null : "T" + random.nextInt(types), units);
                for (int copy = 0; copy < units; copy++) {
                    circuits.add(circuit);
                }
            }
            Plan plan = Circuit.plan(PlanPeriod.DAY, circuits);
            return new MadeUpRoster(tightened(Judge.assess(scenario(null), plan)), plan);
        }

        private Circuit circuit(String type, int units) {
            List<Leg> legs = new ArrayList<>();
            List<Integer> days = new ArrayList<>();
            List<Boolean> ends = new ArrayList<>();
            String first = STATIONS[random.nextInt(4)];
            String at = first;
            int start = 5 * HOUR + random.nextInt(600) * MINUTE;
            int time = start;
            for (int rotation = 1 + random.nextInt(3); rotation > 0; rotation--) {
                for (int left = 2 + random.nextInt(5); left > 0; left--) {
                    String to = STATIONS[random.nextInt(left > 1 ? STATIONS.length : 4)];
                    to = left == 1 && (rotation == 1 || rules.homeDepot()) ? first : to;
                    Leg leg = leg(type, units, at, to, time % DAY, !legs.isEmpty());
                    legs.add(leg);
                    days.add(time / DAY);
                    ends.add(left == 1);
                    time += leg.arrival() - leg.departure();
                    time = left == 1 ? inspected(time) : time + 20 * MINUTE;
                    time += (rotation == 1 && left == 1 ? 0 : waitAfter(time));
                    at = to;
                }
            }
            days.add(Math.max(1, Math.floorDiv(time - start + DAY - 1, DAY)));
            List<Circuit.Step> steps = new ArrayList<>();
            for (int i = 0; i < legs.size(); i++) {
                String depot =
                        ends.get(i) && maintained ? DEPOT_OF.get(legs.get(i).to()) : null;
                steps.add(new Circuit.Step(legs.get(i), days.get(i + 1) - days.get(i), ends.get(i), depot));
            }
            return new Circuit(type, steps);
        }

        private int inspected(int arrival) {
            return rules.window().earliestStart(arrival + access, 2 * HOUR) + 2 * HOUR + access;
        }

        private int waitAfter(int time) {
            int kind = random.nextInt(20);
            boolean night = time % DAY > 21 * HOUR || time % DAY < 4 * HOUR;
            return kind == 0 ? DAY : random.nextInt(night && kind > 5 ? 540 : 120) * MINUTE;
        }

        private Leg leg(String type, int units, String from, String to, int departure, boolean mayBeEmpty) {
            if (mayBeEmpty && units == 1 && !from.equals(to) && random.nextInt(10) == 0) {
                return Leg.empty(1, from, to, departure, departure + EMPTY_SECONDS);
            }
            int minutes = random.nextInt(12) == 0 ? 600 : 60 + random.nextInt(240);
            Train train = new Train(
                    "G" + trains.size(),
                    from,
                    to,
                    departure,
                    departure + minutes * MINUTE,
                    minutes * 2.1,
                    type == null ? List.of() : List.of(type),
                    units);
            trains.add(train);
            return Leg.of(1, train);
        }

        private Scenario tightened(Assessment loose) {
            double km = 0;
            int span = 0;
            int utilisation = 0;
            for (RotationFigures rotation : loose.rotations()) {
                km = Math.max(km, rotation.km());
                span = Math.max(span, rotation.spanSeconds());
                utilisation = Math.max(utilisation, rotation.utilisationSeconds());
            }
            rules = rules.with(Rule.LEVEL1_KM, Long.toString(Math.round(km) + 1))
                    .with(Rule.LEVEL1_HOURS, Integer.toString(span / HOUR + 1))
                    .with(Rule.MAX_UTILISATION_HOURS, Integer.toString(utilisation / HOUR + 1));
            return scenario(loose);
        }

        private Scenario scenario(Assessment used) {
            boolean tight = used != null && random.nextBoolean();
            Map<String, Map<String, Integer>> served = new LinkedHashMap<>();
            List<Station> stations = new ArrayList<>();
            List<EmptyRun> emptyRuns = new ArrayList<>();
            for (String station : STATIONS) {
                if (maintained && DEPOT_OF.containsKey(station)) {
                    served.computeIfAbsent(DEPOT_OF.get(station), unused -> new LinkedHashMap<>())
                            .put(station, access);
                }
                Integer tracks = tight && maintained ? used.overnightByStation().getOrDefault(station, 0) : null;
                stations.add(new Station(station, null, null, tracks, List.of()));
                for (String to : STATIONS) {
                    if (!to.equals(station)) {
                        emptyRuns.add(new EmptyRun(station, to, EMPTY_SECONDS, 100));
                    }
                }
            }
            List<Depot> depots = new ArrayList<>();
            served.forEach((name, at) -> depots.add(new Depot(
                    name,
                    at,
                    List.of(),
                    tight ? used.inspectionsByDepot().getOrDefault(name, 0) : null,
                    random.nextBoolean() ? Integer.valueOf(2) : null)));
            Map<String, UnitType> types = new HashMap<>();
            trains.forEach(train ->
                    train.types().forEach(type -> types.put(type, new UnitType(type, null, Rules.DEFAULTS))));
            return Scenario.builder(trains)
                    .stations(stations)
                    .depots(depots)
                    .types(List.copyOf(types.values()))
                    .emptyRuns(emptyRuns)
                    .rules(rules)
                    .build();
        }
    }
}
