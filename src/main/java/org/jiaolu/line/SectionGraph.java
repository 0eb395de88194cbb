package org.jiaolu.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jspecify.annotations.Nullable;

/** Stations joined by sections: a plain line, or one with branches and loops. */
public final class SectionGraph {
    private final List<Section> sections;
    private final Map<Track, Section> byTrack = new HashMap<>();
    private final Graph<String, Section> graph = new SimpleWeightedGraph<>(null, null);

    /** No two sections may join the same stations. */
    public SectionGraph(List<Section> sections) {
        this.sections = List.copyOf(sections);
        for (Section section : sections) {
            graph.addVertex(section.from());
            graph.addVertex(section.to());
            graph.addEdge(section.from(), section.to(), section);
            graph.setEdgeWeight(section, Math.max(1, section.downSeconds() + section.upSeconds()));
            byTrack.put(new Track(section.from(), section.to()), section);
            byTrack.put(new Track(section.to(), section.from()), section);
        }
    }

    public List<Section> sections() {
        return sections;
    }

    /** In order of first mention. */
    public List<String> stations() {
        return List.copyOf(graph.vertexSet());
    }

    public boolean has(String station) {
        return graph.containsVertex(station);
    }

    public List<String> neighbours(String station) {
        return Graphs.neighborListOf(graph, station);
    }

    public boolean joins(Track track) {
        return byTrack.containsKey(track);
    }

    /** Whether every section has its running times. */
    public boolean timed() {
        return sections.stream().allMatch(section -> section.downSeconds() > 0 && section.upSeconds() > 0);
    }

    public Section section(Track track) {
        return Objects.requireNonNull(byTrack.get(track), track::toString);
    }

    public Direction direction(Track track) {
        return section(track).from().equals(track.from()) ? Direction.DOWN : Direction.UP;
    }

    public int seconds(Track track) {
        Section section = section(track);
        return direction(track) == Direction.DOWN ? section.downSeconds() : section.upSeconds();
    }

    /** To the metre; null unless every section on the way has km. */
    public @Nullable Double km(List<String> stations) {
        double sum = 0;
        for (Track track : Track.along(stations)) {
            Double km = section(track).km();
            if (km == null) {
                return null;
            }
            sum += km;
        }
        return Math.round(sum * 1000) / 1000.0;
    }

    /** The stations on the quickest way, both ends included. */
    public Optional<List<String>> way(String from, String to) {
        return Optional.ofNullable(DijkstraShortestPath.findPathBetween(graph, from, to))
                .map(GraphPath::getVertexList);
    }

    /** The stations from end to end in the down direction, where there is neither branch nor loop. */
    public Optional<List<String>> plainLine() {
        List<String> ends =
                stations().stream().filter(name -> graph.degreeOf(name) == 1).toList();
        if (ends.size() != 2) {
            return Optional.empty();
        }
        boolean down = direction(new Track(ends.get(0), neighbours(ends.get(0)).get(0))) == Direction.DOWN;
        return way(ends.get(down ? 0 : 1), ends.get(down ? 1 : 0)).filter(way -> way.size() == sections.size() + 1);
    }

    /** Every station of a route through these, turned round where it was given in the up direction. */
    public List<String> wayThrough(List<String> through) {
        List<String> way = new ArrayList<>(through.subList(0, 1));
        for (Track step : Track.along(through)) {
            List<String> stations = joins(step)
                    ? List.of(step.from(), step.to())
                    : way(step.from(), step.to()).orElseThrow();
            way.addAll(stations.subList(1, stations.size()));
        }
        if (Track.along(way).stream().allMatch(track -> direction(track) == Direction.UP)) {
            Collections.reverse(way);
        }
        return way;
    }
}
