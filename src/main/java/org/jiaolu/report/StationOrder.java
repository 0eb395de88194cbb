package org.jiaolu.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;

/**
 * The order of stations in every diagram, on screen and on paper. It follows from the timetable alone, so two stations
 * keep their places whichever rotations are shown, and however the plan changes.
 */
public final class StationOrder {
    private final Map<String, Integer> places = new LinkedHashMap<>();

    private StationOrder(Collection<String> stations) {
        stations.forEach(station -> places.put(station, places.size()));
    }

    /**
     * By km post where every terminus has one. Otherwise by the distance, or without km the running time, from the
     * station that lies farthest out: on one line that is the true order, and on a network neighbours stay close.
     */
    public static StationOrder of(Scenario scenario) {
        Set<String> termini = scenario.timetable().stations();
        if (termini.stream().anyMatch(station -> Double.isNaN(kmPost(scenario, station)))) {
            return new StationOrder(byDistance(network(scenario)));
        }
        return new StationOrder(
                Stream.concat(termini.stream(), scenario.stations().stream().map(Station::name))
                        .distinct()
                        .sorted(Comparator.comparingDouble(station -> kmPost(scenario, station)))
                        .toList());
    }

    /** From top to bottom. */
    public List<String> all() {
        return List.copyOf(places.keySet());
    }

    /** The stations of these legs, from top to bottom. One that only an empty run reaches may come last. */
    public List<String> along(Collection<Leg> legs) {
        return legs.stream()
                .flatMap(leg -> Stream.of(leg.from(), leg.to()))
                .distinct()
                .sorted(comparator())
                .toList();
    }

    public Comparator<String> comparator() {
        return Comparator.<String>comparingInt(station -> places.getOrDefault(station, places.size()))
                .thenComparing(Comparator.naturalOrder());
    }

    private static double kmPost(Scenario scenario, String station) {
        return scenario.station(station).map(Station::kmPost).orElse(Double.NaN);
    }

    private static Graph<String, DefaultWeightedEdge> network(Scenario scenario) {
        Graph<String, DefaultWeightedEdge> network = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        scenario.timetable().stations().forEach(network::addVertex);
        boolean measured = scenario.trains().stream().allMatch(train -> scenario.km(train) != null);
        for (Train train : scenario.trains()) {
            double length = measured ? scenario.km(Leg.of(1, train)) : train.runningSeconds();
            DefaultWeightedEdge known = network.getEdge(train.from(), train.to());
            if (known != null) {
                network.setEdgeWeight(known, Math.min(length, network.getEdgeWeight(known)));
            } else if (!train.from().equals(train.to())) {
                Graphs.addEdge(network, train.from(), train.to(), length);
            }
        }
        joinShortTurns(network);
        return network;
    }

    /**
     * A terminus whose trains all go to one station most often lies on the way of that station's longest trains: its own
     * turn short. It is joined to their far end, by the difference in length.
     */
    private static void joinShortTurns(Graph<String, DefaultWeightedEdge> network) {
        Graph<String, DefaultWeightedEdge> joins = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (String terminus : network.vertexSet()) {
            if (network.degreeOf(terminus) == 1) {
                DefaultWeightedEdge own = network.edgesOf(terminus).iterator().next();
                String hub = Graphs.getOppositeVertex(network, own, terminus);
                DefaultWeightedEdge longest =
                        Collections.max(network.edgesOf(hub), Comparator.comparingDouble(network::getEdgeWeight));
                double rest = network.getEdgeWeight(longest) - network.getEdgeWeight(own);
                if (rest > 0) {
                    Graphs.addEdgeWithVertices(joins, terminus, Graphs.getOppositeVertex(network, longest, hub), rest);
                }
            }
        }
        joins.edgeSet()
                .forEach(join -> Graphs.addEdge(
                        network, joins.getEdgeSource(join), joins.getEdgeTarget(join), joins.getEdgeWeight(join)));
    }

    /** Networks that no train joins follow each other. */
    private static Set<String> byDistance(Graph<String, DefaultWeightedEdge> network) {
        Set<String> order = new LinkedHashSet<>();
        for (String station : network.vertexSet()) {
            if (order.contains(station)) {
                continue;
            }
            List<String> joined = nearestFirst(network, station);
            List<String> line = nearestFirst(network, joined.get(joined.size() - 1));

            if (2 * line.indexOf(station) >= line.size()) {
                Collections.reverse(line);
            }
            order.addAll(line);
        }
        return order;
    }

    private static List<String> nearestFirst(Graph<String, DefaultWeightedEdge> network, String start) {
        List<String> stations = new ArrayList<>();
        new ClosestFirstIterator<>(network, start).forEachRemaining(stations::add);
        return stations;
    }
}
