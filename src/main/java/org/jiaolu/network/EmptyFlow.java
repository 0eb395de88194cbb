package org.jiaolu.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedMultigraph;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Scenario;

/**
 * Takes units from the stations where they pile up to those that lack them, in the fewest empty km: a least-cost flow
 * over the allowed runs, which takes no account of the time of day.
 */
public final class EmptyFlow {
    /** No station has this name. Flow through it stands for units that no run can move. */
    private static final String NO_WAY = "";

    private static final double NO_WAY_KM = 1e7;

    private EmptyFlow() {}

    /** One route for each unit that can be moved. The surpluses, arrivals less departures, sum to zero. */
    public static List<List<EmptyRun>> routes(Scenario scenario, Map<String, Integer> surplus) {
        if (surplus.values().stream().allMatch(units -> units == 0)) {
            return List.of();
        }
        Graph<String, DefaultWeightedEdge> network = new DirectedWeightedMultigraph<>(DefaultWeightedEdge.class);
        Map<DefaultWeightedEdge, EmptyRun> runs = new HashMap<>();
        for (EmptyRun run : scenario.emptyRuns().all()) {
            if (!run.from().equals(run.to())) {
                runs.put(join(network, run.from(), run.to(), Math.min(NO_WAY_KM, Math.rint(run.km()) + 1)), run);
            }
        }
        surplus.forEach((station, units) -> {
            if (units != 0) {
                join(network, units > 0 ? station : NO_WAY, units > 0 ? NO_WAY : station, NO_WAY_KM);
            }
        });
        int most = surplus.values().stream().mapToInt(Math::abs).sum();
        Map<DefaultWeightedEdge, Double> flow =
                new HashMap<>(new CapacityScalingMinimumCostFlow<String, DefaultWeightedEdge>(1)
                        .getMinimumCostFlow(new MinimumCostFlowProblemImpl<>(
                                network, station -> surplus.getOrDefault(station, 0), edge -> most))
                        .getFlowMap());
        flow.keySet().retainAll(runs.keySet());

        // With the units that stay where they are left out, a route ends wherever the flow does.
        Map<String, Integer> leaving = new HashMap<>();
        flow.forEach((edge, units) -> {
            leaving.merge(network.getEdgeSource(edge), units.intValue(), Integer::sum);
            leaving.merge(network.getEdgeTarget(edge), -units.intValue(), Integer::sum);
        });
        List<List<EmptyRun>> routes = new ArrayList<>();
        for (String station : surplus.keySet()) {
            for (int unit = 0; unit < leaving.getOrDefault(station, 0); unit++) {
                routes.add(
                        takePath(network, flow, station).stream().map(runs::get).toList());
            }
        }
        return routes;
    }

    private static DefaultWeightedEdge join(
            Graph<String, DefaultWeightedEdge> network, String from, String to, double km) {
        network.addVertex(from);
        network.addVertex(to);
        DefaultWeightedEdge edge = network.addEdge(from, to);
        network.setEdgeWeight(edge, km);
        return edge;
    }

    private static List<DefaultWeightedEdge> takePath(
            Graph<String, DefaultWeightedEdge> network, Map<DefaultWeightedEdge, Double> flow, String start) {
        List<DefaultWeightedEdge> path = new ArrayList<>();
        String station = start;
        while (true) {
            Optional<DefaultWeightedEdge> onward = network.outgoingEdgesOf(station).stream()
                    .filter(edge -> flow.getOrDefault(edge, 0.0) > 0.5)
                    .findFirst();
            if (onward.isEmpty()) {
                return path;
            }
            flow.merge(onward.get(), -1.0, Double::sum);
            path.add(onward.get());
            station = network.getEdgeTarget(onward.get());
        }
    }
}
