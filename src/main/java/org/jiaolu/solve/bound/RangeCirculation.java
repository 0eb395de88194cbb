package org.jiaolu.solve.bound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jiaolu.solve.flow.FlowArc;
import org.jiaolu.solve.flow.TrainOption;
import org.jiaolu.solve.flow.UnitNetwork;

/**
 * The cheapest circulation of like units in which each train has any number of them between its least and its most.
 *
 * <p>The simplex knows no capacities. So a train's further units come from a node that supplies them all: each goes to
 * the train's arrival, or unused to a node that needs them all, and that node takes the rest from the train's departure.
 */
public final class RangeCirculation {
    private static final int ARCS_A_ROUND = 4;
    private static final double STEPS_A_KM = 1e6;

    /** Steps are coarser where a unit would otherwise cost more than this, so that no sum overflows. */
    private static final double MOST_STEPS_A_UNIT = 1e12;

    /** @param cost in steps, rounded down, so that sums are exact and still bounds */
    private record Arc(int from, int to, long cost, long unitMetres) {}

    private final UnitNetwork graph;
    private final double stepsAKm;
    private final long unitCost;
    private final double kmCost;
    private final int[] supplies;
    private final List<Arc> localArcs = new ArrayList<>();
    private final NetworkSimplex cheapest;
    private final boolean least;
    private long fixedCost;

    /** The cost is {@code unitWorth} for each unit and {@code kmWorth} for each empty km. */
    public RangeCirculation(UnitNetwork graph, double unitWorth, double kmWorth, BooleanSupplier stop) {
        this.graph = graph;
        stepsAKm = Math.min(STEPS_A_KM, MOST_STEPS_A_UNIT / unitWorth);
        unitCost = steps(unitWorth * stepsAKm);
        kmCost = kmWorth * stepsAKm;
        supplies = new int[graph.nodes() + 2 * graph.options().size()];
        graph.standingArcs().forEach(arc -> localArcs.add(priced(arc)));
        graph.directArcs().forEach(direct -> localArcs.add(priced(direct.arc())));
        IntStream.range(0, graph.options().size()).forEach(this::addTrain);
        cheapest = new NetworkSimplex(supplies);
        least = solve(cheapest, Arc::cost, arc -> true, stop);
    }

    private static long steps(double exact) {
        return (long) Math.floor(exact + 1e-3);
    }

    private Arc priced(FlowArc arc) {
        return new Arc(arc.from(), arc.to(), graph.units(arc) * unitCost + steps(arc.km() * kmCost), 0);
    }

    private int spareNode(int option) {
        return graph.nodes() + 2 * option;
    }

    private void addTrain(int option) {
        TrainOption train = graph.options().get(option);
        long cost = graph.units(option) * unitCost;
        supplies[option] += train.leastUnits();
        supplies[graph.departureNode(option)] -= train.leastUnits();
        fixedCost += cost * train.leastUnits();
        int spare = spareNode(option);
        supplies[spare] = train.mostUnits() - train.leastUnits();
        supplies[spare + 1] = -supplies[spare];
        if (supplies[spare] > 0) {
            localArcs.add(new Arc(spare, spare + 1, 0, 0));
            localArcs.add(new Arc(
                    spare, option, cost, 1 + Math.round(1000 * train.run().km())));
            localArcs.add(new Arc(graph.departureNode(option), spare + 1, 0, 0));
        }
    }

    /** Whether it ran its course. */
    private boolean solve(
            NetworkSimplex simplex, ToLongFunction<Arc> cost, Predicate<Arc> allowed, BooleanSupplier stop) {
        Consumer<Arc> add = arc -> simplex.addArc(arc.from(), arc.to(), cost.applyAsLong(arc));
        ToLongFunction<Arc> reduced = arc -> simplex.reducedCost(arc.from(), arc.to(), cost.applyAsLong(arc));
        localArcs.stream().filter(allowed).forEach(add);
        List<Arc> cheaper = new ArrayList<>();
        do {
            simplex.solve(() -> false);
            for (int option = 0; option < graph.options().size(); option++) {
                if (stop.getAsBoolean()) {
                    return false;
                }
                cheaper.clear();
                graph.listMoves(option, move -> {
                    Arc arc = priced(move);
                    if (reduced.applyAsLong(arc) < 0 && allowed.test(arc)) {
                        cheaper.add(arc);
                    }
                });
                cheaper.stream()
                        .sorted(Comparator.comparingLong(reduced))
                        .limit(ARCS_A_ROUND)
                        .forEach(add);
            }
        } while (!simplex.isLeast());
        return true;
    }

    /** Zero where it was stopped, or where no circulation exists. */
    public double costBound() {
        double[] total = {(double) fixedCost};
        cheapest.forEachFlow((from, to, cost, units) -> total[0] += (double) cost * units);
        return least && cheapest.unrouted() == 0 ? total[0] / stepsAKm : 0;
    }

    /** The units of each option, in the cheapest circulation with the fewest unit-km. */
    public int[] units(BooleanSupplier stop) {
        NetworkSimplex shortest = new NetworkSimplex(supplies);
        boolean solved = least
                && solve(
                        shortest,
                        Arc::unitMetres,
                        arc -> cheapest.reducedCost(arc.from(), arc.to(), arc.cost()) == 0,
                        stop);
        int[] units = graph.options().stream().mapToInt(TrainOption::leastUnits).toArray();
        (solved ? shortest : cheapest).forEachFlow((from, to, cost, flow) -> {
            if (to < units.length && from == spareNode(to)) {
                units[to] += flow;
            }
        });
        return units;
    }
}
