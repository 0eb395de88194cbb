package org.jiaolu.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.flow.mincost.CapacityScalingMinimumCostFlow;
import org.jgrapht.alg.flow.mincost.MinimumCostFlowProblem.MinimumCostFlowProblemImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;

class NetworkSimplexTest {
    @Property(tries = 100, seed = "20090401")
    void arcsAddedByTheirPricesLeadToTheOptimumOfJGraphT(
            @ForAll @IntRange(min = 2, max = 16) int nodes, @ForAll long seed) {
        Random random = new Random(seed);
        long[][] costs = IntStream.range(0, nodes)
                .mapToObj(from -> random.longs(nodes, 0, 12).toArray())
                .toArray(long[][]::new);
        int[] supplies = new int[nodes];
        for (int unit = 0; unit < nodes; unit++) {
            supplies[random.nextInt(nodes)]++;
            supplies[random.nextInt(nodes)]--;
        }
        NetworkSimplex simplex = new NetworkSimplex(supplies);
        IntStream.range(1, nodes).forEach(node -> simplex.addArc(node - 1, node, costs[node - 1][node]));
        do {
            simplex.solve(() -> false);
            for (int from = 0; from < nodes; from++) {
                for (int to = 0; to < nodes; to++) {
                    if (simplex.reducedCost(from, to, costs[from][to]) < 0) {
                        simplex.addArc(from, to, costs[from][to]);
                    }
                }
            }
        } while (!simplex.isLeast());

        int[] sent = new int[nodes];
        long[] total = {0};
        simplex.forEachFlow((from, to, cost, flow) -> {
            sent[from] += flow;
            sent[to] -= flow;
            total[0] += cost * flow;
        });
        assertThat(sent).isEqualTo(supplies);
        assertThat(total[0]).isEqualTo(optimum(costs, supplies));
    }

    @Test
    void supplyThatNoArcCanCarryIsCounted() {
        NetworkSimplex simplex = new NetworkSimplex(new int[] {2, 1, -3});
        simplex.addArc(0, 2, 5);

        simplex.solve(() -> false);

        assertThat(simplex.unrouted()).isEqualTo(1);
    }

    private static long optimum(long[][] costs, int[] supplies) {
        var graph = new SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, costs.length).forEach(graph::addVertex);
        for (int from = 0; from < costs.length; from++) {
            for (int to = 0; to < costs.length; to++) {
                if (from != to) {
                    graph.setEdgeWeight(graph.addEdge(from, to), (double) costs[from][to]);
                }
            }
        }
        var problem = new MinimumCostFlowProblemImpl<>(graph, node -> supplies[node], arc -> costs.length);
        return Math.round(new CapacityScalingMinimumCostFlow<Integer, DefaultWeightedEdge>()
                .getMinimumCostFlow(problem)
                .getCost());
    }
}
