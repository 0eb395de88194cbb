package org.jiaolu.solve.formation;

import static org.jiaolu.solve.flow.FlowArc.NONE;
import static org.jiaolu.solve.formation.SparseProgram.ENDLESS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.TrainRun;
import org.jiaolu.solve.flow.FlowArc;
import org.jiaolu.solve.flow.OpenTrains;
import org.jiaolu.solve.flow.TrainOption;
import org.jiaolu.solve.flow.UnitNetwork;
import org.jiaolu.solve.flow.UnitNetwork.DirectArc;
import org.jiaolu.solve.formation.SparseProgram.Column;
import org.jiaolu.solve.indexed.GivenFormation;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Links.Binding;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * An integer flow of each type through its {@link UnitNetwork}, with a {@link CompositionChoice} for each train. Its cost
 * is a plan's, and every compliant plan is a solution, so its optimum is a bound. It knows turn and coupling times, links,
 * fleets, and room overnight where units have nowhere else to be. Of maintenance it knows only {@link DepotRows}.
 */
final class FormationModel {
    /** In units: more than it could cost to keep a rule. */
    private static final int PRICE_OF_EXCESS = 100;

    /** Above this many ways into depots to price, maintenance is left out of the model. */
    private static final long MOST_INSPECTION_ARCS = 3_000_000;

    private static final double UNKNOWN_KM = 1e-3;

    /** Lets a row be broken at a high price, so that the program always has a solution. */
    interface Excess {
        void allow(int row, double factor);
    }

    /** @param firstRow that of node 0 */
    record Commodity(IndexedType type, UnitNetwork graph, int firstRow, int unitsRow) {}

    /** An arc by empty runs or a depot, which the program lacks until a solver asks for it. */
    record MovingArc(Commodity commodity, FlowArc arc) {}

    private record Direct(DirectArc arc, Column flow) {}

    final SparseProgram program = new SparseProgram();
    private final IndexedScenario network;
    private final double excessPrice;
    private final List<Decision> decisions = new ArrayList<>();
    private final Set<Column> excesses = new HashSet<>();
    private final @Nullable DepotRows depots;
    private final List<Commodity> commodities = new ArrayList<>();
    private final Map<Integer, List<TrainOption>> optionsByLead;
    private final IdentityHashMap<TrainOption, CompositionChoice> choices = new IdentityHashMap<>();
    private final Map<Integer, List<Direct>> directByLead = new LinkedHashMap<>();
    private final Map<List<Integer>, Integer> overnightRows = new HashMap<>();

    /**
     * @param margin see {@link DepotRows}. Above 1 the optimum is no bound
     * @param excluded choices from each of which some train must differ in size. With any, the optimum is no bound
     */
    FormationModel(OpenTrains trains, double margin, List<Map<TrainRun, GivenFormation>> excluded) {
        network = trains.network();
        double dearest =
                trains.types().stream().mapToDouble(IndexedType::worthKm).max().orElseThrow();
        double longest = network.scenario().emptyRuns().all().stream()
                .mapToDouble(EmptyRun::km)
                .max()
                .orElse(0);
        excessPrice = PRICE_OF_EXCESS * dearest * Math.ceil(Math.max(1, longest / dearest));
        depots = knowsMaintenance(trains) ? new DepotRows(program, trains, margin, this::allowExcess) : null;
        List<TrainOption> options = trains.splitBySize();
        optionsByLead = options.stream()
                .collect(Collectors.groupingBy(option -> option.run().lead(), LinkedHashMap::new, Collectors.toList()));
        for (IndexedType type : trains.types()) {
            List<TrainOption> worked = options.stream()
                    .filter(option -> option.types().contains(type))
                    .toList();
            addCommodity(type, new UnitNetwork(trains, worked, List.of(type), depots != null, true));
        }
        addChoices(!excluded.isEmpty());
        excluded.forEach(this::exclude);
        commodities.forEach(this::addTrains);
        addWholeTurns();
        optionsByLead.values().forEach(train -> addLinks(train.get(0).run()));
    }

    static boolean knowsMaintenance(OpenTrains trains) {
        IndexedScenario network = trains.network();
        long reached = network.hasEmptyRuns()
                ? (long) network.stationCount() * network.depots().size()
                : 1;
        return network.plansMaintenance()
                && reached * trains.all().size() * network.typeCount() <= MOST_INSPECTION_ARCS;
    }

    private void allowExcess(int row, double factor) {
        excesses.add(program.add(new Column(0, ENDLESS, true, excessPrice)).in(row, factor));
    }

    private void addCommodity(IndexedType type, UnitNetwork graph) {
        int units = program.total(0, 0);
        program.add(new Column(0, ENDLESS, true, type.worthKm())).in(units, -1).in(fleetRow(type), 1);
        Commodity commodity = new Commodity(type, graph, program.rowCount(), units);
        commodities.add(commodity);
        for (int node = 0; node < graph.nodes(); node++) {
            program.equation();
        }
        graph.standingArcs().forEach(arc -> program.add(column(commodity, arc, false)));
        for (DirectArc direct : graph.directArcs()) {
            directByLead
                    .computeIfAbsent(direct.before().run().lead(), unused -> new ArrayList<>())
                    .add(new Direct(direct, program.add(column(commodity, direct.arc(), true))));
        }
    }

    private int fleetRow(IndexedType type) {
        if (type.fleet() == IndexedScenario.UNLIMITED) {
            return program.total(0, ENDLESS);
        }
        int row = program.total(-ENDLESS, type.fleet());
        allowExcess(row, -1);
        return row;
    }

    Column column(MovingArc move) {
        return column(move.commodity(), move.arc(), true);
    }

    private Column column(Commodity commodity, FlowArc arc, boolean whole) {
        Column flow = new Column(0, ENDLESS, whole, network.period().perDay(arc.km()))
                .in(commodity.firstRow() + arc.from(), -1)
                .in(commodity.firstRow() + arc.to(), 1)
                .in(commodity.unitsRow(), commodity.graph().units(arc));
        if (depots != null && arc.depot() != NONE) {
            depots.addInspection(flow, arc.depot(), commodity.type());
        }
        if (arc.station() != NONE && countsOvernight(arc.station())) {
            int first = Times.daysUp(arc.start() - Connection.NIGHT_COUNT);
            for (int night = 0; night < Connection.nightsBetween(arc.start(), arc.end()); night++) {
                flow.in(overnightRow(arc.station(), network.period().wrap(first + night)), 1);
            }
        }
        return flow;
    }

    /** Elsewhere a unit that waits in the flow could in truth be in a depot or at another station. */
    private boolean countsOvernight(int station) {
        return network.overnightRoom(station) != IndexedScenario.UNLIMITED
                && !network.hasEmptyRuns()
                && network.depotsAt(station).isEmpty();
    }

    private int overnightRow(int station, int night) {
        return overnightRows.computeIfAbsent(List.of(station, night), unused -> {
            int row = program.row(-ENDLESS, network.overnightRoom(station));
            allowExcess(row, -1);
            return row;
        });
    }

    private List<Direct> wholeTurns() {
        return directByLead.values().stream()
                .flatMap(List::stream)
                .filter(direct -> direct.arc().whole())
                .toList();
    }

    private void addChoices(boolean allBySize) {
        Set<TrainOption> sized = Collections.newSetFromMap(new IdentityHashMap<>());
        wholeTurns()
                .forEach(turn ->
                        sized.addAll(List.of(turn.arc().before(), turn.arc().after())));
        for (List<TrainOption> train : optionsByLead.values()) {
            int chosen = train.size() == 1 ? NONE : program.row(1, 1);
            for (TrainOption option : train) {
                choices.put(
                        option,
                        new CompositionChoice(
                                program,
                                network.scenario().formations(),
                                option,
                                chosen,
                                allBySize || sized.contains(option)));
            }
            List<CompositionChoice> all = train.stream().map(this::choice).toList();
            Run run = train.get(0).run();
            decisions.add(
                    new Decision(List.of(run.from(), run.to()), values -> CompositionChoice.outcomes(all, values)));
        }
    }

    private void exclude(Map<TrainRun, GivenFormation> formations) {
        int row = program.row(-ENDLESS, formations.size() - 1);
        optionsByLead.values().stream()
                .flatMap(List::stream)
                .forEach(option -> choice(option)
                        .picksBySize()
                        .getOrDefault(
                                Objects.requireNonNull(formations.get(option.dated()))
                                        .units(),
                                List.of())
                        .forEach(pick -> pick.in(row, 1)));
    }

    private CompositionChoice choice(TrainOption option) {
        return Objects.requireNonNull(choices.get(option));
    }

    private void addTrains(Commodity commodity) {
        UnitNetwork graph = commodity.graph();
        for (int option = 0; option < graph.options().size(); option++) {
            TrainOption train = graph.options().get(option);
            int arrival = commodity.firstRow() + option;
            int departure = commodity.firstRow() + graph.departureNode(option);
            Column units = choice(train)
                    .units(commodity.type())
                    .in(departure, -1)
                    .in(arrival, 1)
                    .in(commodity.unitsRow(), graph.units(option));
            allowExcess(arrival, -1);
            allowExcess(departure, 1);
            if (depots != null) {
                depots.addTrain(units, train.run(), commodity.type());
            }
        }
    }

    /** A turn within the coupling time carries some size of train or nothing, and both its trains then have that size. */
    private void addWholeTurns() {
        Map<List<Integer>, Integer> sizeRows = new HashMap<>();
        Map<List<Integer>, List<Direct>> byPair = wholeTurns().stream()
                .collect(Collectors.groupingBy(
                        turn -> List.of(
                                turn.arc().before().run().lead(),
                                turn.arc().after().run().lead()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Direct> turns : byPair.values()) {
            int carried = program.equation();
            turns.forEach(turn -> turn.flow().in(carried, 1));
            DirectArc turn = turns.get(0).arc();
            for (int size : choice(turn.before()).picksBySize().keySet()) {
                if (choice(turn.after()).picksBySize().containsKey(size)) {
                    Column taken = program.whole(0, 1)
                            .in(carried, -size)
                            .in(sizeRow(sizeRows, turn.before(), size, 0), 1)
                            .in(sizeRow(sizeRows, turn.after(), size, 1), 1);
                    decisions.add(new Decision(List.of(turn.before().run().to()), values -> {
                        double share = values.getOrDefault(taken, 0.0);
                        return Decision.either(taken, 1, share < Decision.SETTLED ? 0 : 1 - share);
                    }));
                }
            }
        }
    }

    private int sizeRow(Map<List<Integer>, Integer> rows, TrainOption option, int size, int side) {
        return rows.computeIfAbsent(List.of(option.run().lead(), size, side), unused -> {
            int row = program.row(-ENDLESS, 0);
            choice(option).picksBySize().getOrDefault(size, List.of()).forEach(pick -> pick.in(row, -1));
            return row;
        });
    }

    /** A link passes on all units of the smaller train. A binary variable says which train that is. */
    private void addLinks(Run run) {
        for (Binding binding : network.links().bindings(run)) {
            List<TrainOption> before = optionsByLead.getOrDefault(run.lead(), List.of());
            List<TrainOption> after = optionsByLead.getOrDefault(binding.next().lead(), List.of());
            List<Column> passed = directByLead.getOrDefault(run.lead(), List.of()).stream()
                    .filter(direct -> makes(direct.arc(), binding))
                    .map(Direct::flow)
                    .toList();
            int beforeLarger = surplus(before, after);
            int afterLarger = surplus(after, before);
            if (beforeLarger == 0 || afterLarger == 0) {
                passesAll(beforeLarger == 0 ? before : after, passed, 0);
            } else {
                passesAll(
                        List.of(),
                        passed,
                        Math.min(before.get(0).leastUnits(), after.get(0).leastUnits()));
                Column afterIsSmaller = program.whole(0, 1)
                        .in(passesAll(before, passed, 0), beforeLarger)
                        .in(passesAll(after, passed, -afterLarger), -afterLarger);
                decisions.add(new Decision(List.of(run.to()), values -> {
                    double arriving = Decision.sum(units(before), values);
                    double leaving = Decision.sum(units(after), values);
                    double lacking = Math.min(arriving, leaving) - Decision.sum(passed, values);
                    return Decision.either(afterIsSmaller, leaving < arriving ? 1 : 0, lacking);
                }));
            }
        }
    }

    private static boolean makes(DirectArc direct, Binding binding) {
        return binding.leadsTo(direct.after().run())
                && (!binding.through()
                        || direct.arc().end() - direct.arc().start()
                                == binding.link().standSeconds());
    }

    /** The most units that one train can have beyond the other's. */
    private static int surplus(List<TrainOption> train, List<TrainOption> other) {
        return Math.max(
                0, train.get(train.size() - 1).mostUnits() - other.get(0).leastUnits());
    }

    private int passesAll(List<TrainOption> train, List<Column> passed, int least) {
        int row = program.row(least, ENDLESS);
        passed.forEach(flow -> flow.in(row, 1));
        units(train).forEach(units -> units.in(row, -1));
        allowExcess(row, 1);
        return row;
    }

    private List<Column> units(List<TrainOption> train) {
        return train.stream()
                .flatMap(option -> choice(option).units().values().stream())
                .toList();
    }

    /** The columns that count a train's units. */
    List<Column> units(Run run) {
        return units(optionsByLead.getOrDefault(run.lead(), List.of()));
    }

    Neighbourhoods neighbourhoods() {
        return new Neighbourhoods(
                network,
                optionsByLead.values().stream().map(train -> train.get(0).run()).toList());
    }

    boolean hasDepots() {
        return depots != null;
    }

    boolean isExcess(Column column) {
        return excesses.contains(column);
    }

    List<Decision> decisions() {
        return decisions;
    }

    double cheapestUnit() {
        return commodities.stream()
                .mapToDouble(commodity -> commodity.type().worthKm())
                .min()
                .orElseThrow();
    }

    List<Commodity> commodities() {
        return commodities;
    }

    /** Shows each arc by empty runs or a depot from one arrival, with its reduced cost. */
    void price(Commodity commodity, int option, double[] duals, ObjDoubleConsumer<FlowArc> priced) {
        commodity
                .graph()
                .listMoves(
                        option,
                        arc -> priced.accept(
                                arc,
                                network.period().perDay(arc.km())
                                        + duals[commodity.firstRow() + arc.from()]
                                        - duals[commodity.firstRow() + arc.to()]
                                        - duals[commodity.unitsRow()]
                                                * commodity.graph().units(arc)
                                        - (depots == null || arc.depot() == NONE
                                                ? 0
                                                : depots.reward(arc.depot(), commodity.type(), duals))));
    }

    /** The km of each column that counts a train's units. A train of unknown km counts a little, to be kept short too. */
    Map<Column, Double> unitKm() {
        Map<Column, Double> km = new LinkedHashMap<>();
        optionsByLead.values().stream()
                .flatMap(List::stream)
                .forEach(option -> choice(option)
                        .units()
                        .values()
                        .forEach(units -> km.put(
                                units, option.run().km() > 0 ? option.run().km() : UNKNOWN_KM)));
        return km;
    }

    /** Whether a solution breaks a rule. */
    boolean exceeds(Map<Column, Double> values) {
        return excesses.stream().anyMatch(excess -> values.getOrDefault(excess, 0.0) > 1e-6);
    }

    Map<TrainRun, GivenFormation> formations(Map<Column, Double> values) {
        Map<TrainRun, GivenFormation> formations = new LinkedHashMap<>();
        for (List<TrainOption> train : optionsByLead.values()) {
            List<IndexedType> units = train.stream()
                    .flatMap(option -> choice(option).read(values).stream())
                    .toList();
            formations.put(train.get(0).dated(), GivenFormation.of(units));
        }
        return formations;
    }
}
