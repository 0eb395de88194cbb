package org.jiaolu.solve.formation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * Draws sets of trains whose formations are worth choosing afresh together. A unit is saved only if its whole day changes,
 * so a set is made of whole routes that meet. A route is the trains between the same stations, with linked trains as one.
 */
final class Neighbourhoods {
    /** A route with more trains is taken a span of time at once. */
    private static final int MOST_TRAINS = 500;

    private record RouteTrains(Set<Integer> stations, List<List<Run>> linkedTrains) {
        int size() {
            return linkedTrains.stream().mapToInt(List::size).sum();
        }
    }

    private final List<RouteTrains> routes = new ArrayList<>();
    private final int period;
    private final Random random = new Random(1);

    Neighbourhoods(IndexedScenario network, List<Run> trains) {
        period = network.period().seconds();
        UnionFind<Integer> linked =
                new UnionFind<>(trains.stream().map(Run::lead).collect(Collectors.toSet()));
        for (Run run : trains) {
            network.links()
                    .bindings(run)
                    .forEach(link -> linked.union(run.lead(), link.next().lead()));
        }
        trains.stream()
                .collect(Collectors.groupingBy(run -> linked.find(run.lead()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .collect(Collectors.groupingBy(Neighbourhoods::stations, LinkedHashMap::new, Collectors.toList()))
                .forEach((stations, members) -> routes.add(new RouteTrains(stations, members)));
    }

    private static Set<Integer> stations(List<Run> trains) {
        return trains.stream().flatMap(run -> Stream.of(run.from(), run.to())).collect(Collectors.toSet());
    }

    /** Sets of up to so many trains, or of one larger route, until each route has been in one. */
    List<List<Run>> covering(int size) {
        List<RouteTrains> firsts = new ArrayList<>(routes);
        Collections.shuffle(firsts, random);
        Map<Set<Integer>, Double> covered = new HashMap<>();
        List<List<Run>> sets = new ArrayList<>();
        for (RouteTrains first : firsts) {
            while (covered.getOrDefault(first.stations(), 0.0) < 1) {
                List<RouteTrains> met = around(first, size);
                List<Run> trains = span(met);
                double share = (double) trains.size()
                        / met.stream().mapToInt(RouteTrains::size).sum();
                met.forEach(route -> covered.merge(route.stations(), share, Double::sum));
                sets.add(trains);
            }
        }
        return sets;
    }

    private List<RouteTrains> around(RouteTrains first, int size) {
        List<RouteTrains> met = new ArrayList<>(List.of(first));
        List<RouteTrains> others = new ArrayList<>(routes);
        others.remove(first);
        Set<Integer> stations = new HashSet<>(first.stations());
        while (true) {
            int room = size - met.stream().mapToInt(RouteTrains::size).sum();
            List<RouteTrains> meeting = others.stream()
                    .filter(route -> route.size() <= room && !Collections.disjoint(route.stations(), stations))
                    .toList();
            if (meeting.isEmpty()) {
                return met;
            }
            RouteTrains next = meeting.get(random.nextInt(meeting.size()));
            others.remove(next);
            met.add(next);
            stations.addAll(next.stations());
        }
    }

    /** The routes' trains, or where they are too many, those from some moment on. */
    private List<Run> span(List<RouteTrains> met) {
        int from = random.nextInt(period);
        return met.stream()
                .flatMap(route -> route.linkedTrains().stream())
                .sorted(Comparator.comparingInt(
                        linked -> Math.floorMod(linked.get(0).departure() - from, period)))
                .flatMap(List::stream)
                .limit(MOST_TRAINS)
                .sorted(Comparator.comparingInt(Run::lead))
                .toList();
    }
}
