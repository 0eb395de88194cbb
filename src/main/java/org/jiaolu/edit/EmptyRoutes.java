package org.jiaolu.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jgrapht.Graph;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;

/** Ways to take a unit from one station to another by the empty runs that a scenario allows. */
public final class EmptyRoutes {
    private final Scenario scenario;
    private final Graph<String, EmptyRun> network = new DirectedPseudograph<>(null, null, false);

    public EmptyRoutes(Scenario scenario) {
        this.scenario = scenario;
        for (EmptyRun run : scenario.emptyRuns().all()) {
            network.addVertex(run.from());
            network.addVertex(run.to());
            network.addEdge(run.from(), run.to(), run);
        }
    }

    /** The route of fewest km; empty where there is none. */
    public List<EmptyRun> shortest(String from, String to) {
        return least(from, to, EmptyRun::km);
    }

    /** The route of least time, turnarounds included; empty where there is none. */
    List<EmptyRun> quickest(String from, String to) {
        return least(from, to, run -> run.seconds() + scenario.turnaroundSeconds(run.to()));
    }

    private List<EmptyRun> least(String from, String to, ToDoubleFunction<EmptyRun> weight) {
        if (!network.containsVertex(from) || !network.containsVertex(to)) {
            return List.of();
        }
        Graph<String, EmptyRun> weighted = new AsWeightedGraph<>(network, weight::applyAsDouble, false, false);
        GraphPath<String, EmptyRun> path = DijkstraShortestPath.findPathBetween(weighted, from, to);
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

    static Leg soonestAfter(Scenario scenario, Leg before, EmptyRun run) {
        int departure = before.arrival() + Stays.needed(scenario, run.from(), before.units() > 1);
        return Leg.empty(before.day(), run.from(), run.to(), departure, departure + run.seconds());
    }

    /** The run that arrives just in time for a leg, or leaves at 00:00 of the leg's day where that is too early. */
    static Leg latestBefore(Scenario scenario, Leg after, EmptyRun run) {
        int arrival = after.departure() - Stays.needed(scenario, run.to(), after.units() > 1);
        int departure = Math.max(0, arrival - run.seconds());
        return Leg.empty(after.day(), run.from(), run.to(), departure, departure + run.seconds());
    }
}
