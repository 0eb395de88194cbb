package org.jiaolu.read.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.PartitioningAlgorithm.Partitioning;
import org.jgrapht.alg.partition.BipartitePartitioning;
import org.jgrapht.graph.AsSubgraph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultUndirectedGraph;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Finds by which end of a station each train arrives and leaves. A train that passes a station, or stands there too
 * briefly to reverse, shows that the stations before and after it lie beyond different ends. Nothing else is taken as
 * proof: maps and km posts do not show a dead end. A side is called after one of the stations beyond it.
 */
final class StationSides {
    private static final int TOO_BRIEF_TO_REVERSE = 3 * Times.MINUTE;

    /** By station, and then by its neighbour. */
    private final Map<String, Map<String, String>> sides = new HashMap<>();

    private StationSides(Map<Train, List<Passage>> ways) {
        Map<String, Graph<String, DefaultEdge>> opposite = new HashMap<>();
        for (List<Passage> way : ways.values()) {
            for (int at = 1; at + 1 < way.size(); at++) {
                Passage here = way.get(at);
                // Without an arrival, the stand can have been as long as the whole way from the station before.
                int arrived =
                        here.timedBothWays() ? here.arrival() : way.get(at - 1).departure();
                if (here.departure() - arrived <= TOO_BRIEF_TO_REVERSE) {
                    Graph<String, DefaultEdge> pairs = opposite.computeIfAbsent(
                            here.station(), unused -> new DefaultUndirectedGraph<>(DefaultEdge.class));
                    pairs.addVertex(way.get(at - 1).station());
                    pairs.addVertex(way.get(at + 1).station());
                    pairs.addEdge(way.get(at - 1).station(), way.get(at + 1).station());
                }
            }
        }
        opposite.forEach((station, pairs) -> sides.put(station, divide(pairs)));
    }

    /** Lines that no train connects cannot be compared, so only the one with most neighbours has sides. */
    private static Map<String, String> divide(Graph<String, DefaultEdge> pairs) {
        Set<String> line = new ConnectivityInspector<>(pairs)
                .connectedSets().stream()
                        .max(Comparator.comparingInt(Set::size))
                        .orElseThrow();
        Partitioning<String> ends = new BipartitePartitioning<>(new AsSubgraph<>(pairs, line)).getPartitioning();
        Map<String, String> labels = new HashMap<>();
        if (ends != null && line.stream().noneMatch(neighbour -> pairs.containsEdge(neighbour, neighbour))) {
            for (Set<String> beyond : ends) {
                beyond.stream()
                        .sorted()
                        .findFirst()
                        .ifPresent(label -> beyond.forEach(neighbour -> labels.put(neighbour, label)));
            }
        }
        return labels;
    }

    /** The trains with the sides that are sure. A station for which the timetable gives any side is left to it. */
    static List<Train> fill(List<Train> trains, Map<Train, List<Passage>> ways) {
        StationSides known = new StationSides(ways);
        for (Train train : trains) {
            if (train.ends().fromSide() != null) {
                known.sides.remove(train.from());
            }
            if (train.ends().toSide() != null) {
                known.sides.remove(train.to());
            }
        }
        return trains.stream()
                .map(train -> known.withSides(train, ways.getOrDefault(train, List.of())))
                .toList();
    }

    private Train withSides(Train train, List<Passage> way) {
        TrainEnds given = train.ends();
        return way.isEmpty()
                ? train
                : train.withEnds(new TrainEnds(
                        side(train.from(), way.get(1), given.fromSide()),
                        side(train.to(), way.get(way.size() - 2), given.toSide()),
                        given.minTurnaroundSeconds()));
    }

    private @Nullable String side(String station, Passage neighbour, @Nullable String given) {
        return given != null ? given : sides.getOrDefault(station, Map.of()).get(neighbour.station());
    }
}
