package org.jiaolu.chains;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.PlaceNight;
import org.jiaolu.chains.InspectionGraph.Arc;
import org.jiaolu.chains.Placement.Cut;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.ortools.OrTools;
import org.jspecify.annotations.Nullable;

/**
 * Places the inspections of all chains together, where they compete for depots, sidings or a fleet, or make
 * up formations together. It is an integer
 * model for CP-SAT: each group takes one type, and each of its chains either keeps its own best placement or sends one
 * unit of flow round its strict {@link InspectionGraph}. A capacity that is passed on a night counts as one broken rule. The
 * result is optimal unless a fixed amount of work runs out first, and is the same on every run.
 */
final class JointPlacement {
    private static final double DETERMINISTIC_SECONDS = 20;
    private static final int WORTH_STEPS = 100;

    /** Inspections that a chain has if a variable is true. */
    private record Choice(BoolVar chosen, List<Cut> cuts) {}

    /** A type for a group, and the choices that it opens for each chain. */
    private record Option(ChainGroup group, @Nullable String type, BoolVar chosen, List<List<Choice>> choices) {}

    private final Scenario scenario;
    private final CpModel model = new CpModel();
    private final LinearExprBuilder cost = LinearExpr.newBuilder();
    private final Map<String, LinearExprBuilder> unitsByType = new LinkedHashMap<>();
    private final Map<PlaceNight, LinearExprBuilder> inspectionsByDepot = new LinkedHashMap<>();
    private final Map<PlaceNight, LinearExprBuilder> overnightByStation = new LinkedHashMap<>();
    private final List<Option> options = new ArrayList<>();
    private final long inspectionCost;
    private final long brokenRuleCost;
    private final Map<@Nullable String, Long> unitCosts = new HashMap<>();

    /** For each unit of each run, the types that it may have. */
    private final Map<TrainRun, List<List<Option>>> formations = new LinkedHashMap<>();

    private JointPlacement(Scenario scenario, List<ChainGroup> groups) {
        this.scenario = scenario;
        long legs = groups.stream()
                .flatMap(group -> group.chains().stream())
                .mapToLong(Chain::size)
                .sum();
        inspectionCost = legs + 1;
        long allInspections = (inspectionCost + 1) * (legs + 1);
        long units = groups.stream()
                .flatMap(group -> group.chains().stream())
                .mapToLong(Chain::units)
                .sum();
        brokenRuleCost = allInspections * (units * priceUnits(allInspections) + 1);
        groups.forEach(this::add);
        formations.forEach(this::requireFormation);
        limit(unitsByType, scenario::fleet);
        limit(inspectionsByDepot, at -> scenario.depot(at.place()).map(Depot::level1PerNight));
        limit(overnightByStation, at -> scenario.station(at.place()).map(Station::overnightUnits));
        model.minimize(cost);
    }

    /** Prices each type's unit by what it is worth beyond the cheapest, in steps of this cost, and gives the most steps. */
    private long priceUnits(long stepCost) {
        DoubleSummaryStatistics worth =
                scenario.typeNames().stream().mapToDouble(scenario::unitWorthKm).summaryStatistics();
        if (worth.getMax() <= worth.getMin()) {
            return 0;
        }
        for (String type : scenario.typeNames()) {
            double share = (scenario.unitWorthKm(type) - worth.getMin()) / (worth.getMax() - worth.getMin());
            unitCosts.put(type, Math.round(share * WORTH_STEPS) * stepCost);
        }
        return WORTH_STEPS;
    }

    /** Nothing where the solver cannot be loaded, or the work ran out before any placement was found. */
    static Optional<List<Circuit>> place(Scenario scenario, List<ChainGroup> groups) {
        return OrTools.available() ? new JointPlacement(scenario, groups).solve() : Optional.empty();
    }

    private void add(ChainGroup group) {
        LinearExprBuilder types = LinearExpr.newBuilder();
        List<Option> own = new ArrayList<>();
        for (List<Placement> placements : group.options()) {
            String type = placements.get(0).type();
            BoolVar chosen = model.newBoolVar("");
            types.add(chosen);
            List<List<Choice>> choices = new ArrayList<>();
            for (int i = 0; i < placements.size(); i++) {
                Chain chain = group.chains().get(i);
                choices.add(choices(chain, placements.get(i), chosen));
                cost.addTerm(chosen, unitCosts.getOrDefault(type, 0L) * chain.units());
                if (type != null) {
                    sum(unitsByType, type).addTerm(chosen, chain.units());
                }
            }
            own.add(new Option(group, type, chosen, choices));
        }
        model.addEquality(types, 1);
        options.addAll(own);
        for (Chain chain : group.chains()) {
            for (int position = 0; position < chain.size(); position++) {
                nights(chain, position)
                        .forEach(night -> sum(overnightByStation, night).add(1));
            }
            chain.runs()
                    .forEach(run -> formations
                            .computeIfAbsent(run, unused -> new ArrayList<>())
                            .add(own));
        }
    }

    private void requireFormation(TrainRun run, List<List<Option>> units) {
        FormationNeeds needs = run.train().needs();
        if (scenario.formations().seatsCount()) {
            require(units, UnitBuild::seats, -1, needs.seats());
            require(units, UnitBuild::seatsFirst, -1, needs.seatsFirst());
        }
        require(units, UnitBuild::cars, 1, needs.maxCars());
        for (int one = 0; one < units.size() && scenario.formations().mixesTypes(); one++) {
            for (List<Option> mate : units.subList(0, one)) {
                for (Option option : units.get(one)) {
                    LinearExprBuilder clashing = LinearExpr.newBuilder().add(option.chosen());
                    List<Option> strangers = mate.stream()
                            .filter(other -> !scenario.formations().couple(option.type(), other.type()))
                            .toList();
                    strangers.forEach(other -> clashing.add(other.chosen()));
                    if (!strangers.isEmpty()) {
                        atMost(clashing, 1);
                    }
                }
            }
        }
    }

    /** @param sign 1 where the figure is the most that the units may have together, and -1 where it is the least */
    private void require(
            List<List<Option>> units,
            Function<UnitBuild, @Nullable Integer> figure,
            long sign,
            @Nullable Integer limit) {
        if (limit != null) {
            LinearExprBuilder total = LinearExpr.newBuilder();
            units.stream()
                    .flatMap(List::stream)
                    .forEach(option -> total.addTerm(
                            option.chosen(),
                            sign * scenario.formations().total(Collections.singletonList(option.type()), figure)));
            atMost(total, sign * limit);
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
        bookNights(chain, own.type(), choices);
        return choices;
    }

    /** An inspection within a day costs a little more than one between two. */
    private Choice choice(Chain chain, List<Cut> cuts, int broken) {
        BoolVar chosen = model.newBoolVar("");
        cost.addTerm(chosen, broken * brokenRuleCost);
        for (Cut cut : cuts) {
            cost.addTerm(chosen, inspectionCost + (chain.daysAfter(cut.position()) == 0 ? 1 : 0));
            nights(chain, cut.position())
                    .forEach(night -> sum(overnightByStation, night).addTerm(chosen, -1));
        }
        return new Choice(chosen, cuts);
    }

    /** Each inspection that is made takes room on one of the nights that its stay offers. */
    private void bookNights(Chain chain, @Nullable String type, List<Choice> choices) {
        Map<Cut, LinearExprBuilder> made = new LinkedHashMap<>();
        choices.forEach(choice -> choice.cuts().forEach(cut -> sum(made, cut).add(choice.chosen())));
        made.forEach((cut, inspected) -> scenario.depot(cut.depot())
                .filter(depot -> depot.level1PerNight() != null)
                .ifPresent(depot -> {
                    int at = cut.position();
                    List<PlaceNight> nights = InspectionNights.offered(
                                    scenario, depot, type, chain.leg(at), chain.stayAfter(at), chain.leg(at + 1))
                            .stream()
                            .map(night ->
                                    new PlaceNight(depot.name(), chain.period().wrap(chain.day(at) + night)))
                            .distinct()
                            .toList();
                    book(inspected, nights);
                }));
    }

    private void book(LinearExprBuilder inspected, List<PlaceNight> nights) {
        if (nights.size() == 1) {
            sum(inspectionsByDepot, nights.get(0)).add(inspected);
            return;
        }
        LinearExprBuilder booked = LinearExpr.newBuilder();
        for (PlaceNight night : nights) {
            BoolVar then = model.newBoolVar("");
            booked.add(then);
            sum(inspectionsByDepot, night).add(then);
        }
        model.addEquality(booked, inspected);
    }

    /** Those that the unit spends at the station after a leg, unless it is inspected. */
    private static Stream<PlaceNight> nights(Chain chain, int position) {
        Leg in = chain.leg(position);
        return Connection.nightsOf(in.end(), in.end() + chain.stayAfter(position))
                .mapToObj(night -> new PlaceNight(in.to(), chain.period().wrap(night - 1)));
    }

    private static <K> LinearExprBuilder sum(Map<K, LinearExprBuilder> sums, K key) {
        return sums.computeIfAbsent(key, unused -> LinearExpr.newBuilder());
    }

    private <K> void limit(Map<K, LinearExprBuilder> used, Function<K, Optional<Integer>> room) {
        used.forEach((key, count) -> room.apply(key).ifPresent(most -> atMost(count, most)));
    }

    private void atMost(LinearExprBuilder count, long most) {
        BoolVar passed = model.newBoolVar("");
        model.addLessOrEqual(count, most).onlyEnforceIf(passed.not());
        cost.addTerm(passed, brokenRuleCost);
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
