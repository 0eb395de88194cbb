package org.jiaolu.read.qetrc;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jiaolu.read.exchange.Passage;
import org.jspecify.annotations.Nullable;

/** The km between stations, from the km posts of a graph's lines. */
final class Mileage {
    /** A station's km post on a line, and the post that counts for up trains (对里程), which is mostly the same. */
    private record Post(int line, double downKm, double upKm) {
        double kmTo(Post other) {
            return Math.abs(other.downKm >= downKm ? other.downKm - downKm : upKm - other.upKm);
        }
    }

    private final Map<String, List<Post>> posts = new HashMap<>();
    private final Graph<String, DefaultWeightedEdge> tracks =
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    private final Map<List<String>, Double> known = new HashMap<>();

    Mileage(List<JsonNode> lines) {
        for (int line = 0; line < lines.size(); line++) {
            String previous = "";
            Post before = null;
            for (JsonNode row : lines.get(line).path("stations")) {
                double km = row.path("licheng").asDouble(Double.NaN);
                Post post = new Post(
                        line,
                        km,
                        row.path("counter").isNumber() ? row.path("counter").asDouble() : km);
                String station = ListedTrain.station(row.path("zhanming"));
                if (Double.isFinite(post.downKm() + post.upKm())) {
                    posts.computeIfAbsent(station, unused -> new ArrayList<>()).add(post);
                    tracks.addVertex(station);
                    if (before != null) {
                        tracks.setEdgeWeight(tracks.addEdge(previous, station), before.kmTo(post));
                        tracks.setEdgeWeight(tracks.addEdge(station, previous), post.kmTo(before));
                    }
                    previous = station;
                    before = post;
                }
            }
        }
    }

    /** The km of a run through these stations; null unless the lines lead from its first to its last. */
    @Nullable
    Double km(List<String> stations) {
        if (!posts.containsKey(stations.get(0)) || !posts.containsKey(stations.get(stations.size() - 1))) {
            return null;
        }
        List<String> onLines = stations.stream().filter(posts::containsKey).toList();
        double km = 0;
        for (int i = 1; i < onLines.size(); i++) {
            km += known.computeIfAbsent(
                    List.of(onLines.get(i - 1), onLines.get(i)), ends -> between(ends.get(0), ends.get(1)));
        }
        return km > 0 && Double.isFinite(km) ? Double.valueOf(Math.round(km * 1000) / 1000.0) : null;
    }

    /** These passages with their km, as far as the lines lead from the first. */
    List<Passage> measured(List<Passage> way) {
        List<Passage> measured = new ArrayList<>();
        String last = way.get(0).station();
        double km = posts.containsKey(last) ? 0 : Double.NaN;
        for (Passage at : way) {
            boolean onLine = Double.isFinite(km) && posts.containsKey(at.station());
            if (onLine) {
                km += known.computeIfAbsent(List.of(last, at.station()), ends -> between(ends.get(0), ends.get(1)));
                last = at.station();
            }
            measured.add(new Passage(
                    at.station(), at.arrival(), at.departure(), true, onLine && Double.isFinite(km) ? km : null));
        }
        return measured;
    }

    /** Along a line that has both stations, or else by the shortest way over several. */
    private double between(String from, String to) {
        double least = Double.POSITIVE_INFINITY;
        for (Post start : posts.getOrDefault(from, List.of())) {
            for (Post end : posts.getOrDefault(to, List.of())) {
                least = start.line() == end.line() ? Math.min(least, start.kmTo(end)) : least;
            }
        }
        return Double.isFinite(least) ? least : new DijkstraShortestPath<>(tracks).getPathWeight(from, to);
    }
}
