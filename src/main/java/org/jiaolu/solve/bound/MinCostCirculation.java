package org.jiaolu.solve.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;

/**
 * The cheapest circulation of a cluster's units through the period's {@link TimeSpaceNetwork}, with maintenance limits
 * and capacities left out. It bounds the cost of every plan, and is the optimiser's first plan.
 *
 * <p>It is first solved with the arcs within each station. Then all other arcs are priced, and each arrival's best are
 * added, until none would lower the cost. Where no circulation keeps the rules, it has the fewest impossible pairs.
 */
public final class MinCostCirculation {
    /** More arcs for each arrival make fewer rounds, but slower ones. */
    private static final int ARCS_A_ROUND = 4;

    /** A unit that the flow strands takes the best of this many departures that lack one, which keeps that step quick. */
    private static final int STRANDED_CHOICES = 200;

    /** A pair of runs, by id, and what it gains for the one to follow the other. */
    public record Preference(int run, int next, int reward) {}

    private record Arc(int from, int to, long cost, long reducedCost) {}

    private final IndexedScenario network;
    private final Cluster cluster;
    private final RelaxedTransfers transfers;
    private final TimeSpaceNetwork graph;
    private final NetworkSimplex simplex;
    private final int[] flowNext;
    private final int[] next;
    private boolean least;
    private double bound;

    /** If {@code stop} cuts it short, it may not be the cheapest, but {@link #costBound()} still holds. */
    MinCostCirculation(IndexedScenario network, Cluster cluster, RelaxedTransfers transfers, BooleanSupplier stop) {
        this.network = network;
        this.cluster = cluster;
        this.transfers = transfers;
        graph = new TimeSpaceNetwork(network, cluster, transfers, run -> 0);
        simplex = new NetworkSimplex(graph.supplies());
        graph.listLocalArcs(simplex::addArc);
        simplex.solve(() -> false);
        while (!least && simplex.isLeast() && !stop.getAsBoolean()) {
            addCheaperArcs(stop);
            simplex.solve(stop);
        }
        flowNext = FlowDecomposition.of(graph, simplex, network.period().seconds());
        next = withStrandedJoined(flowNext);
    }

    /** An arrival sends one unit, so the flow's cost less the most that each arrival could save is a bound. */
    private void addCheaperArcs(BooleanSupplier stop) {
        TimeSpaceNetwork.DistantArcs distant = graph.new DistantArcs(simplex::potential);
        List<Arc> cheaper = new ArrayList<>();
        double saving = 0;
        for (int position = 0; position < cluster.runs().size(); position++) {
            if (stop.getAsBoolean()) {
                return;
            }
            cheaper.clear();
            distant.list(position, (from, to, cost) -> keepIfAmongBest(from, to, cost, cheaper));
            cheaper.forEach(arc -> simplex.addArc(arc.from(), arc.to(), arc.cost()));
            saving -= cheaper.isEmpty() ? 0 : (double) cheaper.get(0).reducedCost();
        }
        least = saving == 0;
        if (least || simplex.unrouted() == 0) {
            double[] total = {0};
            simplex.forEachFlow((from, to, cost, units) -> total[0] += (double) cost * units);
            bound = Math.max(bound, transfers.km(total[0] - saving));
        }
    }

    private void keepIfAmongBest(int from, int to, long cost, List<Arc> best) {
        long reduced = simplex.reducedCost(from, to, cost);
        if (reduced
                < (best.size() < ARCS_A_ROUND ? 0 : best.get(ARCS_A_ROUND - 1).reducedCost())) {
            best.add(new Arc(from, to, cost, reduced));
            best.sort(Comparator.comparingLong(Arc::reducedCost));
            best.subList(Math.min(best.size(), ARCS_A_ROUND), best.size()).clear();
        }
    }

    private int[] withStrandedJoined(int[] partial) {
        int[] joined = partial.clone();
        BitSet lacking = new BitSet();
        lacking.set(0, joined.length);
        Arrays.stream(partial).filter(position -> position >= 0).forEach(lacking::clear);
        for (int position = 0; position < joined.length; position++) {
            if (joined[position] == FlowDecomposition.STRANDED) {
                Run run = cluster.runs().get(position);
                joined[position] = lacking.stream()
                        .limit(STRANDED_CHOICES)
                        .boxed()
                        .min(Comparator.<Integer>comparingLong(other ->
                                        transfers.cost(run, cluster.runs().get(other)))
                                .thenComparing(
                                        other -> cluster.runs().get(other).from() != run.to()))
                        .orElseThrow();
                lacking.clear(joined[position]);
            }
        }
        return joined;
    }

    /** For each position in the cluster, the id of the run that follows. */
    public int[] successors() {
        return ids(next);
    }

    private int[] ids(int[] positions) {
        return Arrays.stream(positions)
                .map(position -> cluster.runs().get(position).id())
                .toArray();
    }

    /** In km over the period. No transfer costs less than the price of its arrival and that of its departure together. */
    public double arrivalPrice(int position) {
        return transfers.km((double) -simplex.potential(position));
    }

    public double departurePrice(int position) {
        return transfers.km((double) simplex.potential(graph.departureNode(position)));
    }

    /** Whether the prices let one run follow another in a cheapest circulation. Any set of such pairs is cheapest. */
    private boolean costsNothingExtra(Run run, Run following) {
        int from = graph.position(run.id());
        int to = graph.position(following.id());
        if (from < 0 || to < 0 || !graph.linksAllow(from, to)) {
            return false;
        }
        long cost = transfers.cost(run, following);
        return cost != RelaxedTransfers.IMPOSSIBLE && simplex.reducedCost(from, graph.departureNode(to), cost) <= 0;
    }

    /** Whether every run has a possible successor. */
    boolean isPossible() {
        return simplex.unrouted() == 0;
    }

    /** In km over the period, without the impossible pairs. */
    double costBound() {
        return bound;
    }

    /** The cheapest circulations, among which a second aim may choose. It is to keep the runs of each group together. */
    public Ties ties(ToIntFunction<Run> groupOf) {
        return new Ties(groupOf);
    }

    /** A second flow over the arcs whose reduced cost is zero. Where the first was cut short, it is the first. */
    public final class Ties {
        private final TimeSpaceNetwork split;
        private final int[] supplies;
        private final List<Arc> arcs = new ArrayList<>();

        private Ties(ToIntFunction<Run> groupOf) {
            split = new TimeSpaceNetwork(network, cluster, transfers, groupOf);
            supplies = split.supplies();
            long[] potentials = new long[split.nodes()];
            int[] groups = new int[split.nodes()];
            for (int position = 0; position < next.length; position++) {
                int departure = split.departureNode(position);
                potentials[position] = simplex.potential(position);
                potentials[departure] = simplex.potential(departure);
                potentials[split.waitingNode(position)] = simplex.potential(graph.waitingNode(position));
                groups[position] = groupOf.applyAsInt(cluster.runs().get(position));
                groups[departure] = groups[position];
                groups[split.waitingNode(position)] = groups[position];
                if (flowNext[position] == FlowDecomposition.STRANDED) {
                    supplies[position] = 0;
                    supplies[split.departureNode(next[position])] = 0;
                }
            }
            TimeSpaceNetwork.Arcs keepTight = (from, to, cost) -> {
                if (cost + potentials[from] - potentials[to] == 0) {
                    arcs.add(new Arc(from, to, groups[from] == groups[to] ? 0 : 1, 0));
                }
            };
            if (least) {
                split.listLocalArcs(keepTight);
                TimeSpaceNetwork.DistantArcs distant = split.new DistantArcs(node -> potentials[node]);
                IntStream.range(0, next.length).forEach(position -> distant.list(position, keepTight));
            }
        }

        /** The {@linkplain #successors successors} with the greatest reward, less one for each change of group. */
        public int[] best(List<Preference> preferences, BooleanSupplier stop) {
            if (!least) {
                return successors();
            }
            NetworkSimplex flow = new NetworkSimplex(supplies);
            arcs.forEach(arc -> flow.addArc(arc.from(), arc.to(), arc.cost()));
            for (Preference pair : preferences) {
                if (costsNothingExtra(network.run(pair.run()), network.run(pair.next()))) {
                    int departure = split.departureNode(split.position(pair.next()));
                    flow.addArc(split.position(pair.run()), departure, -pair.reward());
                }
            }
            flow.solve(stop);
            if (flow.unrouted() > 0) {
                return successors();
            }
            int[] chosen = FlowDecomposition.of(split, flow, network.period().seconds());
            Arrays.setAll(chosen, at -> chosen[at] == FlowDecomposition.STRANDED ? next[at] : chosen[at]);
            return ids(chosen);
        }
    }
}
