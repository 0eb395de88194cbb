package org.jiaolu.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.EmptyPaths.Hop;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's stations, numbered from zero, and the ways between them by the empty runs that it allows. Safe to share
 * among threads.
 */
public final class EmptyRunGraph {
    private final Scenario scenario;
    private final List<String> stations;
    private final Map<String, Integer> stationIds = new HashMap<>();
    private final List<Hop> hops;
    private final Map<List<Integer>, EmptyPaths> pathsByTurns = new ConcurrentHashMap<>();
    private final EmptyPaths paths;

    public EmptyRunGraph(Scenario scenario) {
        this.scenario = scenario;
        List<EmptyRun> runs = scenario.emptyRuns().all();
        Set<String> names = new LinkedHashSet<>(scenario.timetable().stations());
        scenario.depots().forEach(depot -> names.addAll(depot.accessSeconds().keySet()));
        runs.forEach(run -> names.addAll(List.of(run.from(), run.to())));
        stations = List.copyOf(names);
        stations.forEach(name -> stationIds.put(name, stationIds.size()));
        hops = runs.stream()
                .map(run -> new Hop(station(run.from()), station(run.to()), run.seconds(), run.km()))
                .toList();
        paths = paths(null, 0);
    }

    /** The stations of trains, depots and empty runs, in the order of their numbers. */
    public List<String> stations() {
        return stations;
    }

    /** The station's number, or -1 for one that the scenario does not know. */
    public int station(String name) {
        return stationIds.getOrDefault(name, -1);
    }

    /** The paths of a unit for whose type no turn time is listed. */
    public EmptyPaths paths() {
        return paths;
    }

    /** The paths of a unit of this type that stays at least {@code leastSeconds} between two empty runs. */
    public EmptyPaths paths(@Nullable String type, int leastSeconds) {
        List<Integer> turns = stations.stream()
                .map(station -> Math.max(leastSeconds, scenario.turnTimes().seconds(null, null, station, type, false)))
                .toList();
        return pathsByTurns.computeIfAbsent(
                turns,
                key -> new EmptyPaths(key.stream().mapToInt(seconds -> seconds).toArray(), hops));
    }

    /** The route of fewest km, and of those the quickest; empty where there is none. */
    public List<EmptyRun> shortest(String from, String to) {
        EmptyPath[] found = between(from, to);
        return found.length == 0 ? List.of() : route(found[found.length - 1]);
    }

    /** The route of least time, turnarounds included, and of those the shortest; empty where there is none. */
    public List<EmptyRun> quickest(String from, String to) {
        EmptyPath[] found = between(from, to);
        return found.length == 0 ? List.of() : route(found[0]);
    }

    private EmptyPath[] between(String from, String to) {
        return station(from) < 0 || station(to) < 0 ? new EmptyPath[0] : paths.between(station(from), station(to));
    }

    private List<EmptyRun> route(EmptyPath path) {
        return path.hops().stream()
                .map(hop -> scenario.emptyRuns()
                        .between(stations.get(hop.from()), stations.get(hop.to()))
                        .orElseThrow())
                .toList();
    }

    /** The route as legs on the clock of {@code before}, each leaving as soon as its unit can. */
    public List<Leg> after(Leg before, List<EmptyRun> route, @Nullable String type, boolean coupled) {
        List<Leg> legs = new ArrayList<>();
        Leg last = before;
        for (EmptyRun run : route) {
            last = soonestAfter(scenario, last, run, type, coupled && legs.isEmpty());
            legs.add(last);
        }
        return legs;
    }

    /** The route as legs that arrive just in time for {@code after}, each timed within the day on which it leaves. */
    public List<Leg> before(Leg after, List<EmptyRun> route, @Nullable String type) {
        List<Leg> legs = new ArrayList<>();
        Leg next = after;
        for (int i = route.size() - 1; i >= 0; i--) {
            EmptyRun run = route.get(i);
            int arrival = next.departure() - scenario.turnTimes().afterEmptyRun(next, type);
            int departure = Math.floorMod(arrival - run.seconds(), Times.DAY);
            next = Leg.empty(after.day(), run.from(), run.to(), departure, departure + run.seconds());
            legs.add(0, next);
        }
        return legs;
    }

    /** @param coupled whether the unit must first be split from others */
    public static Leg soonestAfter(
            Scenario scenario, Leg before, EmptyRun run, @Nullable String type, boolean coupled) {
        int departure =
                before.arrival() + scenario.turnTimes().seconds(before.train(), null, before.to(), type, coupled);
        return Leg.empty(before.day(), run.from(), run.to(), departure, departure + run.seconds());
    }

    /** The run that arrives just in time for a leg, or leaves at 00:00 of the leg's day where that is too early. */
    public static Leg latestBefore(Scenario scenario, Leg after, EmptyRun run, @Nullable String type) {
        int arrival = after.departure() - scenario.turnTimes().afterEmptyRun(after, type);
        int departure = Math.max(0, arrival - run.seconds());
        return Leg.empty(after.day(), run.from(), run.to(), departure, departure + run.seconds());
    }
}
