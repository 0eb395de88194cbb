package org.jiaolu.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Times;

/** Ways to take a unit from one station to another by the empty runs that a scenario allows. For one thread. */
public final class EmptyRunGraph {
    private final Scenario scenario;
    private final Graph<String, EmptyRun> network = new DirectedPseudograph<>(null, null, false);
    private final Map<String, SingleSourcePaths<String, EmptyRun>> shortestFrom = new HashMap<>();
    private final Map<String, SingleSourcePaths<String, EmptyRun>> quickestFrom = new HashMap<>();

    public EmptyRunGraph(Scenario scenario) {
        this.scenario = scenario;
        for (EmptyRun run : scenario.emptyRuns().all()) {
            network.addVertex(run.from());
            network.addVertex(run.to());
            network.addEdge(run.from(), run.to(), run);
        }
    }

    /** The route of fewest km; empty where there is none. */
    public List<EmptyRun> shortest(String from, String to) {
        return least(from, to, EmptyRun::km, shortestFrom);
    }

    /** The route of least time, turnarounds included; empty where there is none. */
    public List<EmptyRun> quickest(String from, String to) {
        return least(
                from,
                to,
                run -> run.seconds() + scenario.turnTimes().seconds(null, null, run.to(), null, false),
                quickestFrom);
    }

    private List<EmptyRun> least(
            String from,
            String to,
            ToDoubleFunction<EmptyRun> weight,
            Map<String, SingleSourcePaths<String, EmptyRun>> known) {
        if (!network.containsVertex(from) || !network.containsVertex(to)) {
            return List.of();
        }
        Graph<String, EmptyRun> weighted = new AsWeightedGraph<>(network, weight::applyAsDouble, false, false);
        GraphPath<String, EmptyRun> path = known.computeIfAbsent(from, new DijkstraShortestPath<>(weighted)::getPaths)
                .getPath(to);
        return path == null ? List.of() : path.getEdgeList();
    }

    /** The route as legs on the clock of {@code before}, each leaving as soon as its unit can. */
    public List<Leg> after(Leg before, List<EmptyRun> route) {
        List<Leg> legs = new ArrayList<>();
        Leg last = before;
        for (EmptyRun run : route) {
            last = soonestAfter(scenario, last, run);
            legs.add(last);
        }
        return legs;
    }

    /** The route as legs that arrive just in time for {@code after}, each timed within the day on which it leaves. */
    public List<Leg> before(Leg after, List<EmptyRun> route) {
        List<Leg> legs = new ArrayList<>();
        Leg next = after;
        for (int i = route.size() - 1; i >= 0; i--) {
            EmptyRun run = route.get(i);
            int arrival = next.departure() - scenario.turnTimes().afterEmptyRun(next, null);
            int departure = Math.floorMod(arrival - run.seconds(), Times.DAY);
            next = Leg.empty(after.day(), run.from(), run.to(), departure, departure + run.seconds());
            legs.add(0, next);
        }
        return legs;
    }

    public static Leg soonestAfter(Scenario scenario, Leg before, EmptyRun run) {
        int departure = before.arrival() + scenario.turnTimes().beforeEmptyRun(before, null);
        return Leg.empty(before.day(), run.from(), run.to(), departure, departure + run.seconds());
    }

    /** The run that arrives just in time for a leg, or leaves at 00:00 of the leg's day where that is too early. */
    public static Leg latestBefore(Scenario scenario, Leg after, EmptyRun run) {
        int arrival = after.departure() - scenario.turnTimes().afterEmptyRun(after, null);
        int departure = Math.max(0, arrival - run.seconds());
        return Leg.empty(after.day(), run.from(), run.to(), departure, departure + run.seconds());
    }
}
