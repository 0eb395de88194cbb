package org.jiaolu.solve.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

class SparseAssignmentTest {
    @Property(tries = 60, seed = "20090401")
    void pairsAddedByTheirPricesLeadToTheOptimumOfJGraphT(
            @ForAll @IntRange(min = 1, max = 14) int size, @ForAll long seed) {
        Random random = new Random(seed);
        long[][] costs = IntStream.range(0, size)
                .mapToObj(row -> random.longs(size, 0, 6).toArray())
                .toArray(long[][]::new);
        SparseAssignment assignment = new SparseAssignment(size);
        IntStream.range(0, size).forEach(row -> assignment.offer(row, row, costs[row][row]));
        for (boolean offered = true; offered; ) {
            assignment.solve();
            offered = false;
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size; column++) {
                    if (costs[row][column] < assignment.rowPrice(row) + assignment.columnPrice(column)) {
                        assignment.offer(row, column, costs[row][column]);
                        offered = true;
                    }
                }
            }
        }

        long total = IntStream.range(0, size)
                .mapToLong(row -> costs[row][assignment.columnOf(row)])
                .sum();
        long prices = IntStream.range(0, size)
                .mapToLong(i -> assignment.rowPrice(i) + assignment.columnPrice(i))
                .sum();
        assertThat(IntStream.range(0, size).map(assignment::columnOf)).doesNotHaveDuplicates();
        assertThat(total).isEqualTo(optimum(costs)).isEqualTo(prices);
    }

    private static long optimum(long[][] costs) {
        int size = costs.length;
        var graph = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, 2 * size).forEach(graph::addVertex);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                graph.setEdgeWeight(graph.addEdge(row, size + column), (double) costs[row][column]);
            }
        }
        Set<Integer> rows = IntStream.range(0, size).boxed().collect(Collectors.toSet());
        Set<Integer> columns = IntStream.range(size, 2 * size).boxed().collect(Collectors.toSet());
        return Math.round(new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, rows, columns)
                .getMatching()
                .getWeight());
    }
}
