package org.jiaolu.bench.layered;

import static org.jiaolu.text.Times.DAY;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jiaolu.bench.Outcome;
import org.jiaolu.bench.layered.DayNetwork.Arc;
import org.jiaolu.bench.layered.DayNetwork.Node;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.Window;
import org.jiaolu.network.EmptyRunGraph;

/**
 * The textbook model of vehicle scheduling with several depots, solved by SCIP: a flow in each {@link DayNetwork}, with
 * each train worked in one of them. It is exact where every unit goes home each night and no other limit binds. It
 * knows no limit of km or hours, so its plans are judged like any other.
 *
 * @param timeLimit for solving the model
 */
public record LayeredMip(Duration timeLimit) {
    private record Flow(Arc arc, MPVariable units) {}

    public Outcome solve(Scenario scenario, Consumer<Plan> found) {
        if (!suits(scenario)) {
            return new Outcome(
                    Double.NaN, "only for a day that ends at home, with no train running through the window");
        }
        MPSolver solver = MPSolver.createSolver("SCIP");
        try {
            Map<Train, MPConstraint> covers = new HashMap<>();
            scenario.trains().forEach(train -> covers.put(train, solver.makeConstraint(train.units(), train.units())));
            List<DayNetwork> layers = layers(scenario);
            List<List<Flow>> flows = layers.stream()
                    .map(layer -> addFlows(layer, solver, covers))
                    .toList();
            solver.setTimeLimit(timeLimit.toMillis());
            MPSolverParameters exact = new MPSolverParameters();
            exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            MPSolver.ResultStatus status = solver.solve(exact);
            String size = String.format(Locale.ROOT, "%,d arcs; ", solver.numVariables());
            if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
                return new Outcome(
                        Double.NaN,
                        size
                                + (status == MPSolver.ResultStatus.INFEASIBLE
                                        ? "its model has no plan"
                                        : "no plan within the time limit"));
            }
            List<Circuit> circuits = new ArrayList<>();
            for (int layer = 0; layer < layers.size(); layer++) {
                circuits.addAll(circuits(layers.get(layer), flows.get(layer)));
            }
            found.accept(Circuit.plan(scenario.period(), circuits));
            return new Outcome(
                    solver.objective().bestBound(),
                    size + (status == MPSolver.ResultStatus.OPTIMAL ? "optimal in its model" : "time limit"));
        } finally {
            solver.delete();
        }
    }

    private static boolean suits(Scenario scenario) {
        Window window = scenario.window();
        return scenario.plansMaintenance()
                && scenario.period().days() == 1
                && scenario.rules().homeDepot()
                && !window.anyTime()
                && scenario.trains().stream()
                        .allMatch(train -> train.departure() >= opens(window)
                                && train.arrival() <= opens(window) + window.length() + DAY);
    }

    /** On the clock of the day that follows the window. */
    private static int opens(Window window) {
        return window.opens() > DAY / 2 ? window.opens() - DAY : window.opens();
    }

    private static List<DayNetwork> layers(Scenario scenario) {
        EmptyRunGraph graph = new EmptyRunGraph(scenario);
        int opens = opens(scenario.window());
        List<DayNetwork> layers = new ArrayList<>();
        for (String type :
                scenario.typeNames().isEmpty() ? Collections.<String>singletonList(null) : scenario.typeNames()) {
            int work = scenario.limits(type).level1WorkSeconds();
            for (Depot depot : scenario.depots()) {
                if (depot.maintains(type)) {
                    layers.add(new DayNetwork(
                            scenario,
                            graph,
                            depot,
                            type,
                            Math.max(0, opens + work),
                            opens + DAY + scenario.window().length() - work));
                }
            }
        }
        return layers;
    }

    private static List<Flow> addFlows(DayNetwork layer, MPSolver solver, Map<Train, MPConstraint> covers) {
        Map<Node, MPConstraint> balances = new HashMap<>();
        List<Flow> flows = new ArrayList<>();
        for (Arc arc : layer.arcs) {
            MPVariable units = solver.makeIntVar(0, Double.POSITIVE_INFINITY, "");
            solver.objective().setCoefficient(units, arc.cost());
            balances.computeIfAbsent(arc.from(), node -> solver.makeConstraint(0, 0))
                    .setCoefficient(units, -1);
            balances.computeIfAbsent(arc.to(), node -> solver.makeConstraint(0, 0))
                    .setCoefficient(units, 1);
            if (arc.train() != null) {
                covers.get(arc.train()).setCoefficient(units, 1);
            }
            flows.add(new Flow(arc, units));
        }
        return flows;
    }

    /** Follows each unit from the depot until it is back. */
    private static List<Circuit> circuits(DayNetwork layer, List<Flow> flows) {
        Map<Node, Deque<Arc>> leaving = new HashMap<>(Map.of(DayNetwork.DEPOT, new ArrayDeque<>()));
        for (Flow flow : flows) {
            leaving.computeIfAbsent(flow.arc().from(), node -> new ArrayDeque<>())
                    .addAll(Collections.nCopies((int) Math.round(flow.units().solutionValue()), flow.arc()));
        }
        List<Circuit> circuits = new ArrayList<>();
        while (!leaving.get(DayNetwork.DEPOT).isEmpty()) {
            List<Leg> legs = new ArrayList<>();
            Node at = DayNetwork.DEPOT;
            do {
                Arc arc = leaving.get(at).remove();
                legs.addAll(arc.legs());
                at = arc.to();
            } while (!at.equals(DayNetwork.DEPOT));
            circuits.add(circuit(layer, legs));
        }
        return circuits;
    }

    private static Circuit circuit(DayNetwork layer, List<Leg> legs) {
        List<Circuit.Step> steps = new ArrayList<>();
        for (int i = 0; i < legs.size(); i++) {
            boolean last = i == legs.size() - 1;
            steps.add(new Circuit.Step(legs.get(i), last ? 1 : 0, last, last ? layer.depot.name() : null));
        }
        return new Circuit(layer.type, steps);
    }
}
