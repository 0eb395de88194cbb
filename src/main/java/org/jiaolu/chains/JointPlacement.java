package org.jiaolu.chains;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jiaolu.assess.Connection;
import org.jiaolu.chains.InspectionGraph.Arc;
import org.jiaolu.chains.Placement.Cut;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.ortools.OrTools;
import org.jspecify.annotations.Nullable;

/**
 * Places the inspections of all chains together, where they compete for depots, sidings or a fleet. It is an integer
 * model for CP-SAT: each group takes one type, and each of its chains either keeps its own best placement or sends one
 * unit of flow round its strict {@link InspectionGraph}. A capacity that is passed counts as one broken rule. The
 * result is optimal unless a fixed amount of work runs out first, and is the same on every run.
 */
final class JointPlacement {
    private static final double DETERMINISTIC_SECONDS = 20;

    /** Inspections that a chain has if a variable is true. */
    private record Choice(BoolVar chosen, List<Cut> cuts) {}

    /** A type for a group, and the choices that it opens for each chain. */
    private record Option(ChainGroup group, @Nullable String type, BoolVar chosen, List<List<Choice>> choices) {}

    private final Scenario scenario;
    private final CpModel model = new CpModel();
    private final LinearExprBuilder cost = LinearExpr.newBuilder();
    private final Map<String, LinearExprBuilder> unitsByType = new LinkedHashMap<>();
    private final Map<String, LinearExprBuilder> inspectionsByDepot = new LinkedHashMap<>();
    private final Map<String, LinearExprBuilder> overnightByStation = new LinkedHashMap<>();
    private final List<Option> options = new ArrayList<>();
    private final long inspectionCost;
    private final long brokenRuleCost;

    private JointPlacement(Scenario scenario, List<ChainGroup> groups) {
        this.scenario = scenario;
        long legs = groups.stream()
                .flatMap(group -> group.chains().stream())
                .mapToLong(Chain::size)
                .sum();
        inspectionCost = legs + 1;
        brokenRuleCost = (inspectionCost + 1) * (legs + 1);
        groups.forEach(this::add);
        limit(unitsByType, scenario::fleet);
        limit(inspectionsByDepot, name -> scenario.depot(name).map(Depot::level1PerNight));
        limit(overnightByStation, name -> scenario.station(name).map(Station::overnightUnits));
        model.minimize(cost);
    }

    /** Nothing where the solver cannot be loaded, or the work ran out before any placement was found. */
    static Optional<List<Circuit>> place(Scenario scenario, List<ChainGroup> groups) {
        return OrTools.available() ? new JointPlacement(scenario, groups).solve() : Optional.empty();
    }

    private void add(ChainGroup group) {
        LinearExprBuilder types = LinearExpr.newBuilder();
        for (List<Placement> placements : group.options()) {
            String type = placements.get(0).type();
            BoolVar chosen = model.newBoolVar("");
            types.add(chosen);
            List<List<Choice>> choices = new ArrayList<>();
            for (int i = 0; i < placements.size(); i++) {
                Chain chain = group.chains().get(i);
                choices.add(choices(chain, placements.get(i), chosen));
                if (type != null) {
                    sum(unitsByType, type).addTerm(chosen, chain.units());
                }
            }
            options.add(new Option(group, type, chosen, choices));
        }
        model.addEquality(types, 1);
        for (Chain chain : group.chains()) {
            for (int position = 0; position < chain.size(); position++) {
                sum(overnightByStation, chain.leg(position).to()).add(nights(chain, position));
            }
        }
    }

    private List<Choice> choices(Chain chain, Placement own, BoolVar typeChosen) {
        List<Choice> choices = new ArrayList<>(List.of(choice(chain, own.cuts(), own.broken())));
        LinearExprBuilder rounds = LinearExpr.newBuilder().add(choices.get(0).chosen());
        if (scenario.plansMaintenance()) {
            InspectionGraph graph = new InspectionGraph(scenario, chain, own.type(), false);
            int wrongType = InspectionGraph.wrongType(chain, own.type());
            List<LinearExprBuilder> flow =
                    graph.cuts().stream().map(cut -> LinearExpr.newBuilder()).toList();
            for (Arc arc : graph.arcs()) {
                Choice rotation = choice(
                        chain, List.of(graph.cuts().get(arc.to())), arc.broken() + (arc.wraps() ? wrongType : 0));
                choices.add(rotation);
                flow.get(arc.from()).addTerm(rotation.chosen(), -1);
                flow.get(arc.to()).addTerm(rotation.chosen(), 1);
                rounds.addTerm(rotation.chosen(), arc.wraps() ? 1 : 0);
            }
            flow.forEach(balance -> model.addEquality(balance, 0));
        }
        model.addEquality(rounds, typeChosen);
        return choices;
    }

    /** An inspection within a day costs a little more than one between two. */
    private Choice choice(Chain chain, List<Cut> cuts, int broken) {
        BoolVar chosen = model.newBoolVar("");
        cost.addTerm(chosen, broken * brokenRuleCost);
        for (Cut cut : cuts) {
            cost.addTerm(chosen, inspectionCost + (chain.daysAfter(cut.position()) == 0 ? 1 : 0));
            sum(overnightByStation, chain.leg(cut.position()).to()).addTerm(chosen, -nights(chain, cut.position()));
            if (cut.depot() != null) {
                sum(inspectionsByDepot, cut.depot()).add(chosen);
            }
        }
        return new Choice(chosen, cuts);
    }

    private static int nights(Chain chain, int position) {
        Leg in = chain.leg(position);
        return Connection.nightsBetween(in.arrival(), in.arrival() + chain.stayAfter(position));
    }

    private static LinearExprBuilder sum(Map<String, LinearExprBuilder> sums, String name) {
        return sums.computeIfAbsent(name, unused -> LinearExpr.newBuilder());
    }

    private void limit(Map<String, LinearExprBuilder> used, Function<String, Optional<Integer>> room) {
        used.forEach((name, count) -> room.apply(name).ifPresent(most -> {
            BoolVar passed = model.newBoolVar("");
            model.addLessOrEqual(count, most).onlyEnforceIf(passed.not());
            cost.addTerm(passed, brokenRuleCost);
        }));
    }

    private Optional<List<Circuit>> solve() {
        CpSolver solver = OrTools.repeatableSolver(DETERMINISTIC_SECONDS);
        solver.getParameters().setLinearizationLevel(2);
        if (!OrTools.solves(solver, model, () -> false)) {
            return Optional.empty();
        }
        List<Circuit> circuits = new ArrayList<>();
        for (Option option : options) {
            for (int i = 0; i < option.choices().size() && solver.booleanValue(option.chosen()); i++) {
                List<Cut> cuts = option.choices().get(i).stream()
                        .filter(choice -> solver.booleanValue(choice.chosen()))
                        .flatMap(choice -> choice.cuts().stream())
                        .toList();
                circuits.add(option.group().chains().get(i).circuit(option.type(), cuts));
            }
        }
        return Optional.of(circuits);
    }
}
