package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.UnitType;
import org.jspecify.annotations.Nullable;

/**
 * A part of a plan that can be planned again on its own while the rest stands still. It is closed: with a rotation it
 * holds the next one, and any that works one of its trains.
 */
record Neighbourhood(Plan inside, Plan outside, Set<Train> trains) {
    static Neighbourhood whole(Assessment present) {
        return new Neighbourhood(
                present.plan(),
                new Plan(List.of()),
                Set.copyOf(present.scenario().trains()));
    }

    /**
     * The whole plan where that has at most {@code mostTrains}; otherwise the needed rotations, and as many of the
     * wanted as fit. Nothing where even the needed do not fit.
     */
    static Optional<Neighbourhood> of(
            Assessment present, List<Rotation> needed, List<Rotation> wanted, int mostTrains) {
        if (present.scenario().runs().size() <= mostTrains) {
            return Optional.of(whole(present));
        }
        Plan plan = present.plan();
        UnionFind<String> groups = groups(plan);
        Map<String, Set<Train>> trainsOf = new HashMap<>();
        for (Rotation rotation : plan.rotations()) {
            trainsOf.computeIfAbsent(groups.find(rotation.id()), unused -> new HashSet<>())
                    .addAll(trains(rotation));
        }
        Set<String> chosen = new HashSet<>();
        Set<Train> trains = new HashSet<>();
        Map<Train, Long> days = present.scenario().runs().stream()
                .collect(Collectors.groupingBy(TrainRun::train, Collectors.counting()));
        Map<String, Long> runsOf = new HashMap<>();
        trainsOf.forEach((group, own) -> runsOf.put(
                group,
                own.stream().mapToLong(train -> days.getOrDefault(train, 0L)).sum()));
        long runs = 0;
        List<Rotation> offered = new ArrayList<>(needed);
        offered.addAll(wanted);
        for (int i = 0; i < offered.size(); i++) {
            String group = groups.find(offered.get(i).id());
            long more = chosen.contains(group) ? 0 : runsOf.getOrDefault(group, 0L);
            if (runs + more <= mostTrains) {
                chosen.add(group);
                trains.addAll(trainsOf.getOrDefault(group, Set.of()));
                runs += more;
            } else if (i < needed.size()) {
                return Optional.empty();
            }
        }
        List<Rotation> inside = new ArrayList<>();
        List<Rotation> outside = new ArrayList<>();
        plan.rotations().forEach(each -> (chosen.contains(groups.find(each.id())) ? inside : outside).add(each));
        return trains.isEmpty()
                ? Optional.empty()
                : Optional.of(new Neighbourhood(new Plan(inside), new Plan(outside), trains));
    }

    private static UnionFind<String> groups(Plan plan) {
        Set<String> ids = new LinkedHashSet<>();
        plan.rotations().forEach(rotation -> ids.add(rotation.id()));
        UnionFind<String> groups = new UnionFind<>(ids);
        Map<Train, String> worker = new LinkedHashMap<>();
        for (Rotation rotation : plan.rotations()) {
            groups.union(rotation.id(), rotation.next());
            for (Train train : trains(rotation)) {
                groups.union(rotation.id(), worker.computeIfAbsent(train, unused -> rotation.id()));
            }
        }
        return groups;
    }

    private static List<Train> trains(Rotation rotation) {
        List<Train> trains = new ArrayList<>();
        for (Leg leg : rotation.legs()) {
            if (leg.train() != null) {
                trains.add(leg.train());
            }
        }
        return trains;
    }

    /** The scenario of these trains alone, with the room in fleets, depots and stations that the rest leaves on its fullest night. */
    Scenario cutFrom(Scenario scenario) {
        if (outside.rotations().isEmpty()) {
            return scenario;
        }
        Assessment rest = Judge.assess(scenario, outside);
        List<EmptyRun> emptyRuns = emptyRuns(scenario);
        Map<String, UnitType> types = new LinkedHashMap<>();
        scenario.typeNames().forEach(name -> types.put(name, new UnitType(name, null, Rules.DEFAULTS)));
        scenario.types()
                .forEach(
                        row -> types.put(row.name(), row.withFleet(left(row.fleet(), rest.unitsByType(), row.name()))));
        return scenario.toBuilder()
                .trains(scenario.trains().stream().filter(trains::contains).toList())
                .types(List.copyOf(types.values()))
                .stations(scenario.stations().stream()
                        .map(row -> new Station(
                                row.name(),
                                row.kmPost(),
                                row.minTurnaroundSeconds(),
                                left(row.overnightUnits(), rest.overnightByStation(), row.name()),
                                row.aliases()))
                        .toList())
                .depots(scenario.depots().stream()
                        .map(row -> new Depot(
                                row.name(),
                                row.accessSeconds(),
                                row.types(),
                                left(row.level1PerNight(), rest.inspectionsByDepot(), row.name()),
                                row.level2PerNight()))
                        .toList())
                .links(scenario.links().stream()
                        .filter(link -> trains.contains(link.train()) && trains.contains(link.next()))
                        .toList())
                .emptyRuns(emptyRuns)
                .rules(emptyRuns.isEmpty() ? scenario.rules().with(Rule.EMPTY_RUNS, "no") : scenario.rules())
                .build();
    }

    private List<EmptyRun> emptyRuns(Scenario scenario) {
        Set<String> stations = new HashSet<>();
        inside.rotations()
                .forEach(rotation -> rotation.legs().forEach(leg -> {
                    stations.add(leg.from());
                    stations.add(leg.to());
                }));
        return scenario.emptyRuns().all().stream()
                .filter(run -> stations.contains(run.from()) && stations.contains(run.to()))
                .toList();
    }

    private static @Nullable Integer left(@Nullable Integer room, Map<String, Integer> used, String name) {
        return room == null ? null : Integer.valueOf(Math.max(0, room - used.getOrDefault(name, 0)));
    }

    /** The whole plan, with {@code replanned} in this part's place. */
    Plan joinedWith(Plan replanned, PlanPeriod period) {
        List<Circuit> circuits = new ArrayList<>(Circuit.of(outside));
        circuits.addAll(Circuit.of(replanned));
        return Circuit.plan(period, circuits);
    }
}
