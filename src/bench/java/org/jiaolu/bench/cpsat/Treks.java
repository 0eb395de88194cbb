package org.jiaolu.bench.cpsat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jiaolu.bench.cpsat.Arc.Trek;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Times;

/** Times the empty runs of fewest km between a train and a station. */
final class Treks {
    private final Scenario scenario;

    private final Graph<String, EmptyRun> runs = new DirectedWeightedPseudograph<>(EmptyRun.class);
    private final Map<String, SingleSourcePaths<String, EmptyRun>> paths = new HashMap<>();

    Treks(Scenario scenario) {
        this.scenario = scenario;

        for (EmptyRun run : scenario.emptyRuns().all()) {
            runs.addVertex(run.from());
            runs.addVertex(run.to());
            runs.addEdge(run.from(), run.to(), run);
            runs.setEdgeWeight(run, run.km());
        }
    }

    /** The least stay at a station, where a coupled train may be joined or split. */
    int staySeconds(String station, boolean regrouped) {
        return scenario.turnTimes().seconds(null, null, station, null, regrouped);
    }

    Optional<Trek> after(Train train, String station) {
        return route(train.to(), station).map(route -> {
            List<Leg> legs = new ArrayList<>();
            int clock = train.arrival();
            for (EmptyRun run : route) {
                clock += staySeconds(run.from(), legs.isEmpty() && train.units() > 1) + run.seconds();
                legs.add(Leg.empty(1, run.from(), run.to(), clock - run.seconds(), clock));
            }
            return new Trek(legs, km(route), clock - train.arrival());
        });
    }

    Optional<Trek> before(String station, Train train) {
        return route(station, train.from()).map(route -> {
            List<Leg> legs = new ArrayList<>();
            int clock = train.departure();
            for (int i = route.size() - 1; i >= 0; i--) {
                EmptyRun run = route.get(i);
                clock -= staySeconds(run.to(), legs.isEmpty() && train.units() > 1) + run.seconds();
                int daysBefore = Math.max(0, Times.daysUp(-clock));
                int departure = clock + daysBefore * Times.DAY;
                legs.add(0, Leg.empty(1 - daysBefore, run.from(), run.to(), departure, departure + run.seconds()));
            }
            return new Trek(legs, km(route), train.departure() - clock);
        });
    }

    private Optional<List<EmptyRun>> route(String from, String to) {
        if (from.equals(to)) {
            return Optional.of(List.of());
        }
        if (!runs.containsVertex(from) || !runs.containsVertex(to)) {
            return Optional.empty();
        }
        return Optional.ofNullable(paths.computeIfAbsent(from, new DijkstraShortestPath<>(runs)::getPaths)
                        .getPath(to))
                .map(GraphPath::getEdgeList);
    }

    private static double km(List<EmptyRun> route) {
        return route.stream().mapToDouble(EmptyRun::km).sum();
    }
}
