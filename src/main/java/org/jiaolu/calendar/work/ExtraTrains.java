package org.jiaolu.calendar.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.assess.FormationRules;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Shares out among the pools the runs that the roster does not have. A retimed train stays with the units that had it.
 * The others are kept together where they go out and back or are linked, and go to the pool that works them at the
 * least cost, of the few that already run nearest. A train stays in its pool from then on, with one type of unit.
 */
final class ExtraTrains {

    private static final int POOLS_TRIED = 3;

    /** The legs that trials may go through in one span; after that the nearest pool is taken. */
    private static final int TRIAL_LEGS = 100_000;

    private static final int LINKED = 1000;
    private static final int LOST_A_TRAIN_THERE = 10;

    /** The cost of a pool's span with some further legs, and the legs that it then has. */
    record Trial(long cost, int legs) {}

    private final Scenario scenario;
    private final UnitPools pools;
    private final Map<Train, UnitPool> chosen = new HashMap<>();

    ExtraTrains(WorkSetting setting, UnitPools pools) {
        this.pools = pools;
        scenario = setting.scenario();
    }

    /**
     * @param dropped each pool's legs that are not run on these dates
     * @return each pool's further legs
     */
    Map<UnitPool, List<LegOnDay>> share(
            List<TrainRun> extras,
            Map<UnitPool, List<LegOnDay>> dropped,
            BiFunction<UnitPool, List<LegOnDay>, Trial> trial) {
        Map<UnitPool, List<LegOnDay>> shares = new LinkedHashMap<>();
        Map<Train, List<TrainRun>> undecided = new LinkedHashMap<>();
        Map<List<Object>, List<UnitPool>> namesakes = new HashMap<>();
        dropped.forEach((pool, legs) -> legs.forEach(leg -> namesakes
                .computeIfAbsent(name(Objects.requireNonNull(leg.run())), unused -> new ArrayList<>())
                .add(pool)));
        for (TrainRun run : extras) {
            List<UnitPool> formation = namesakes.remove(name(run));
            UnitPool pool = chosen.get(run.train());
            if (formation != null
                    && suits(
                            run.train(),
                            formation.stream()
                                    .<@Nullable String>map(had -> had.type)
                                    .toList())) {
                formation.forEach(had -> share(shares, had).add(leg(run, had, formation.size())));
            } else if (pool != null) {
                share(shares, pool).addAll(legs(List.of(run), pool));
            } else {
                undecided
                        .computeIfAbsent(run.train(), unused -> new ArrayList<>())
                        .add(run);
            }
        }
        int effort = 0;
        for (List<Train> group : groups(undecided)) {
            List<TrainRun> runs = group.stream()
                    .flatMap(train -> undecided.getOrDefault(train, List.of()).stream())
                    .toList();
            List<UnitPool> candidates = candidates(group, dropped);
            UnitPool best = candidates.get(0);
            long least = Long.MAX_VALUE;
            for (UnitPool pool : candidates.size() > 1 && effort < TRIAL_LEGS ? candidates : List.<UnitPool>of()) {
                List<LegOnDay> had = shares.getOrDefault(pool, List.of());
                Trial with = trial.apply(
                        pool,
                        Stream.concat(had.stream(), legs(runs, pool).stream()).toList());
                long cost = with.cost() - trial.apply(pool, had).cost();
                effort += 2 * with.legs();
                best = cost < least ? pool : best;
                least = Math.min(cost, least);
            }
            for (Train train : group) {
                chosen.put(train, best);
            }
            share(shares, best).addAll(legs(runs, best));
        }
        return shares;
    }

    private static List<LegOnDay> share(Map<UnitPool, List<LegOnDay>> shares, UnitPool pool) {
        return shares.computeIfAbsent(pool, unused -> new ArrayList<>());
    }

    private static List<Object> name(TrainRun run) {
        return List.of(TrainNumbers.key(run.train().number()), run.day());
    }

    /** Trains of the same types between two stations, joined at a station to others where the two ways do not balance. */
    private List<List<Train>> groups(Map<Train, List<TrainRun>> runs) {
        UnionFind<Train> joined = new UnionFind<>(runs.keySet());
        Map<List<Object>, List<Train>> byEnds = new LinkedHashMap<>();
        runs.keySet()
                .forEach(train -> byEnds.computeIfAbsent(
                                List.of(train.types(), new TreeSet<>(List.of(train.from(), train.to()))),
                                unused -> new ArrayList<>())
                        .add(train));
        Map<List<Object>, Train> unbalancedAt = new HashMap<>();
        for (List<Train> trains : byEnds.values()) {
            Train first = trains.get(0);
            int outward = 0;
            for (Train train : trains) {
                joined.union(first, train);
                int units = train.units() * runs.getOrDefault(train, List.of()).size();
                outward += train.from().equals(first.from()) ? units : -units;
            }
            for (String station : outward == 0 ? List.<String>of() : List.of(first.from(), first.to())) {
                joined.union(first, unbalancedAt.computeIfAbsent(List.of(first.types(), station), unused -> first));
            }
        }
        scenario.allLinks().stream()
                .filter(link -> link.binds() && runs.containsKey(link.train()) && runs.containsKey(link.next()))
                .forEach(link -> joined.union(link.train(), link.next()));
        return List.copyOf(runs.keySet().stream()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Never none: where no type suits the trains, the replay says what is wrong with the one that is taken. */
    private List<UnitPool> candidates(List<Train> trains, Map<UnitPool, List<LegOnDay>> dropped) {
        Predicate<UnitPool> suited = pool ->
                trains.stream().allMatch(train -> units(train, pool.type).isPresent());
        List<UnitPool> able = pools.all().stream().filter(suited).toList();
        if (able.isEmpty()) {
            List<UnitPool> any = pools.ofEveryType();
            able = Stream.of(
                            any.stream().filter(suited).toList(),
                            any.stream()
                                    .filter(pool -> trains.get(0).allows(pool.type))
                                    .toList(),
                            any)
                    .filter(found -> !found.isEmpty())
                    .findFirst()
                    .orElseThrow();
        }
        Map<UnitPool, Integer> nearness = new HashMap<>();
        able.forEach(pool -> nearness.put(pool, nearness(pool, trains, dropped.getOrDefault(pool, List.of()))));
        int most = Collections.max(nearness.values());
        return able.stream()
                .filter(pool -> 2 * nearness.getOrDefault(pool, 0) >= most)
                .sorted(Comparator.comparingInt(pool -> -nearness.getOrDefault(pool, 0)))
                .limit(POOLS_TRIED)
                .toList();
    }

    private int nearness(UnitPool pool, List<Train> trains, List<LegOnDay> dropped) {
        Set<String> stations = new HashSet<>();
        trains.forEach(train -> stations.addAll(List.of(train.from(), train.to())));
        int nearness = 0;
        for (String station : stations) {
            nearness += pool.stations.contains(station) ? 2 : 0;
            nearness += pool.depots.stream().anyMatch(depot -> depot.serves(station)) ? 3 : 0;
        }
        boolean lost = dropped.stream()
                .anyMatch(leg -> stations.contains(leg.leg().from())
                        && stations.contains(leg.leg().to()));
        Predicate<Train> own = train -> pool.trains.contains(train) || chosen.get(train) == pool;
        boolean linked = scenario.allLinks().stream()
                .anyMatch(link -> link.binds()
                        && ((trains.contains(link.train()) && own.test(link.next()))
                                || (trains.contains(link.next()) && own.test(link.train()))));
        return nearness + (lost ? LOST_A_TRAIN_THERE : 0) + (linked ? LINKED : 0);
    }

    /** The fewest units of a type that can work the train. */
    private OptionalInt units(Train train, @Nullable String type) {
        return IntStream.rangeClosed(train.units(), scenario.formations().mostUnits(train))
                .filter(units -> suits(train, Collections.nCopies(units, type)))
                .findFirst();
    }

    private boolean suits(Train train, List<@Nullable String> formation) {
        return FormationRules.faults(scenario, train, Text.EMPTY, formation).isEmpty();
    }

    private List<LegOnDay> legs(List<TrainRun> runs, UnitPool pool) {
        List<LegOnDay> legs = new ArrayList<>();
        for (TrainRun run : runs) {
            int units = units(run.train(), pool.type).orElse(run.train().units());
            IntStream.range(0, units).forEach(unit -> legs.add(leg(run, pool, units)));
        }
        return legs;
    }

    private LegOnDay leg(TrainRun run, UnitPool pool, int units) {
        Leg leg = Leg.of(1, run.train());
        return new LegOnDay(new PlannedLeg(leg, units, scenario.km(leg), scenario.limits(pool.type), null), run.day());
    }
}
