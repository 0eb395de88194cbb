package org.jiaolu.edit;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;
import org.jiaolu.model.Plan;

/**
 * Chooses among the units of coupled trains, so that naming the same two trains again undoes their swap.
 *
 * <p>The plans that such swaps lead to and back from form a graph, which is the same from whichever of them it is
 * explored. A matching in it gives each plan the partner that will choose it in return. In a few tangled plans no
 * matching covers them all, or there are too many, and the likeliest swap is made.
 */
record SwapChoice(SwapNames names) {
    private static final int MOST_PLANS = 100;

    /** Long formations lead to more plans than that, so their units swap in the order of the plan. */
    private static final int MOST_OPTIONS = 9;

    /** Far above any rank, so that one more pair counts for more than likelier swaps. */
    private static final int PAIR_WORTH = 1000;

    Swap of(Plan plan) {
        List<Swap> meant = names.resolve(new RunUnits(names.scenario(), plan));
        if (meant.size() == 1
                || meant.size() > MOST_OPTIONS
                || names.firstName().equals(names.secondName())) {
            return meant.get(0);
        }
        Map<Plan, Swap> options = options(plan);
        return reachable(plan)
                .flatMap(graph -> partner(plan, graph))
                .map(options::get)
                .orElse(options.values().iterator().next());
    }

    /** The likeliest first: one that takes out a rotation may undo the swap that split it off. */
    private Map<Plan, Swap> options(Plan plan) {
        Map<Plan, Swap> options = new LinkedHashMap<>();
        RunUnits units = new RunUnits(names.scenario(), plan);
        names.resolve(units).stream()
                .map(swap -> Map.entry(swap.apply(units), swap))
                .sorted(Comparator.comparingInt(option -> Math.min(
                        plan.rotations().size(), option.getKey().rotations().size())))
                .forEach(option -> options.putIfAbsent(option.getKey(), option.getValue()));
        return options;
    }

    /** Each plan with those that one swap leads to. */
    private Optional<Map<Plan, List<Plan>>> reachable(Plan start) {
        Map<Plan, List<Plan>> graph = new HashMap<>();
        Deque<Plan> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty() && graph.size() <= MOST_PLANS) {
            Plan plan = open.remove();
            if (!graph.containsKey(plan)) {
                List<Plan> next = List.copyOf(options(plan).keySet());
                graph.put(plan, next);
                open.addAll(next);
            }
        }
        return graph.size() <= MOST_PLANS ? Optional.of(graph) : Optional.empty();
    }

    private static Optional<Plan> partner(Plan plan, Map<Plan, List<Plan>> leadsTo) {
        List<Plan> plans = leadsTo.keySet().stream()
                .sorted(Comparator.comparingInt(Plan::hashCode).thenComparing(Plan::toString))
                .toList();
        List<List<Plan>> next = plans.stream().map(leadsTo::get).toList();
        Graph<Integer, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(SupplierUtil.createIntegerSupplier(), DefaultWeightedEdge::new);
        for (int one = 0; one < plans.size(); one++) {
            graph.addVertex();
            for (int other = 0; other < one; other++) {
                int there = next.get(one).indexOf(plans.get(other));
                int back = next.get(other).indexOf(plans.get(one));
                if (there >= 0 && back >= 0) {
                    Graphs.addEdge(graph, one, other, PAIR_WORTH - there - back);
                }
            }
        }
        int own = plans.indexOf(plan);
        return new KolmogorovWeightedMatching<>(graph, ObjectiveSense.MAXIMIZE)
                .getMatching().getEdges().stream()
                        .filter(graph.edgesOf(own)::contains)
                        .map(pair -> plans.get(Graphs.getOppositeVertex(graph, pair, own)))
                        .findFirst();
    }
}
