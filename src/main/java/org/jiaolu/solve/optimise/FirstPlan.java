package org.jiaolu.solve.optimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.bound.MinCostCirculation.Preference;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.anneal.Workers;
import org.jiaolu.solve.optimise.state.Decisions;
import org.jiaolu.solve.optimise.state.KeptConnections;
import org.jiaolu.solve.optimise.state.SearchModel;
import org.jiaolu.solve.optimise.state.StayChoice;
import org.jiaolu.solve.optimise.state.Transfer;
import org.jiaolu.solve.optimise.state.WorkingPlan;

/** Turns circulations into a working plan, with an inspection wherever one costs nothing. */
final class FirstPlan {
    /** In units: more than any stay can cost. */
    private static final double FAULT_PRICE = 1000;

    private final SearchModel model;
    private final IndexedScenario network;
    private final Decisions decisions;
    private final boolean keepsStays;

    /** Starts from a plan, whose stays remain where their connections are made again. */
    FirstPlan(WorkingPlan plan) {
        this(plan.model(), plan.decisions(), true);
    }

    FirstPlan(SearchModel model, Decisions decisions, boolean keepsStays) {
        this.model = model;
        this.decisions = decisions;
        this.keepsStays = keepsStays;
        network = model.network();
    }

    /**
     * Of the cheapest circulations it takes the one that keeps most of an earlier plan, whose types and inspections are
     * then taken over.
     */
    static WorkingPlan of(SearchModel model, List<MinCostCirculation> cheapest, Workers workers, BooleanSupplier stop) {
        IndexedScenario network = model.network();
        FirstPlan first = new FirstPlan(model, new Decisions(network), false);
        List<int[]> successors =
                workers.each(network.clusters(), cluster -> first.choose(cluster, cheapest.get(cluster.id()), stop));
        network.clusters().forEach(cluster -> first.follow(cluster, successors.get(cluster.id()), Run::types));
        IntStream.range(0, network.runCount())
                .mapToObj(network::run)
                .filter(run -> run.id() == run.lead() && model.kept().any())
                .forEach(first::takeOver);
        return first.plan();
    }

    private int[] choose(Cluster cluster, MinCostCirculation circulation, BooleanSupplier stop) {
        if (!model.kept().any()) {
            return circulation.successors();
        }
        return circulation
                .ties(run -> 0)
                .best(cluster.runs().stream().flatMap(this::kept).toList(), stop);
    }

    private Stream<Preference> kept(Run run) {
        int train = model.kept().nextTrain(run);
        return train == KeptConnections.NONE
                ? Stream.of()
                : IntStream.range(network.firstRun(train), network.firstRun(train + 1))
                        .mapToObj(next -> new Preference(run.id(), next, 1));
    }

    WorkingPlan plan() {
        if (network.plansMaintenance()) {
            inspectEveryCircuit();
        }
        return new WorkingPlan(model, decisions);
    }

    /** {@code typesOf} gives the types from which each run is to get one. */
    void follow(Cluster cluster, int[] successors, ToLongFunction<Run> typesOf) {
        for (int position = 0; position < successors.length; position++) {
            Run run = cluster.runs().get(position);
            Run next = network.run(successors[position]);
            long own = typesOf.applyAsLong(run);
            long shared = own & typesOf.applyAsLong(next);
            if (run.coupled() && Long.bitCount(own) == 1) {
                decisions.allow(run.id(), own);
            }
            List<IndexedType> types = cluster.types().stream()
                    .filter(type -> (type.bit() & (shared == 0 ? own : shared)) != 0)
                    .toList();
            StayChoice plain =
                    cheapest(run, next, types.stream().map(type -> StayChoice.of(StayChoice.NO_DEPOT, type.id())));
            StayChoice old = decisions.stay(run.id());
            if (keepsStays
                    && decisions.next(run.id()) == next.id()
                    && (old.type() == plain.type() || !old.inspects())) {
                decisions.connect(run.id(), next.id(), old.withType(plain.type()));
                continue;
            }
            Stream<IndexedDepot> near =
                    Stream.concat(network.depotsAt(run.to()).stream(), network.depotsAt(next.from()).stream());
            decisions.connect(
                    run.id(),
                    next.id(),
                    cheapest(run, next, Stream.concat(inspections(near.distinct(), types), Stream.of(plain))));
        }
    }

    private static Stream<StayChoice> inspections(Stream<IndexedDepot> depots, List<IndexedType> types) {
        return depots.flatMap(depot -> types.stream().map(type -> StayChoice.of(depot.id(), type.id())));
    }

    /** The first among equals. */
    private StayChoice cheapest(Run run, Run next, Stream<StayChoice> stays) {
        return stays.min(Comparator.comparingDouble(stay -> price(run, next, stay)))
                .orElseThrow();
    }

    private double price(Run run, Run next, StayChoice stay) {
        Transfer transfer = model.router().route(run, next, stay);
        return (transfer.days() + FAULT_PRICE * transfer.faults())
                        * network.type(stay.type()).worthKm()
                + transfer.km();
    }

    private void takeOver(Run lead) {
        List<Run> units = IntStream.range(lead.id(), lead.endOfFormation())
                .mapToObj(network::run)
                .toList();
        List<IndexedType> types = units.stream().map(this::earlierType).toList();
        boolean composes = network.compositions(lead).stream()
                .anyMatch(known ->
                        types.stream().allMatch(type -> known.count(type) == Collections.frequency(types, type)));
        for (Run run : units) {
            IndexedType type = types.get(run.id() - lead.id());
            if (run.coupled() && composes) {
                decisions.allow(run.id(), type.bit());
            }
            Run next = network.run(decisions.next(run.id()));
            model.kept()
                    .earlier(run)
                    .filter(then -> then.nextTrain() == next.trainId())
                    .ifPresent(then -> decisions.connect(run.id(), next.id(), earlierStay(run, next, type, then)));
        }
    }

    /** Where the train no longer allows it, the first that it does. */
    private IndexedType earlierType(Run run) {
        String name =
                model.kept().earlier(run).map(KeptConnections.Earlier::type).orElse(null);
        return network.clusterOf(run).types().stream()
                .filter(type -> (type.bit() & run.types()) != 0)
                .min(Comparator.comparing(type -> !Objects.equals(type.name(), name)))
                .orElseThrow();
    }

    private StayChoice earlierStay(Run run, Run next, IndexedType type, KeptConnections.Earlier then) {
        int depot = network.depots().stream()
                .filter(known -> known.name().equals(then.depot()))
                .mapToInt(IndexedDepot::id)
                .findFirst()
                .orElse(StayChoice.NO_DEPOT);
        StayChoice stay = StayChoice.of(depot, type.id());
        int delay = Objects.requireNonNullElse(then.inspectionDelay(), 0);
        return network.period()
                .eachDay()
                .mapToObj(stay::onNight)
                .filter(choice -> model.router().route(run, next, choice).inspectionDelay() == delay)
                .findFirst()
                .orElse(stay);
    }

    /** A circuit with no inspection yet gets one at its longest stay. If that would cost anything, it is only owed. */
    private void inspectEveryCircuit() {
        for (List<Run> circuit : decisions.circuits(network)) {
            if (circuit.stream().noneMatch(run -> decisions.stay(run.id()).inspects())) {
                Run run = Collections.max(circuit, Comparator.comparingInt(this::secondsAfter));
                Run next = network.run(decisions.next(run.id()));
                StayChoice plain = decisions.stay(run.id());
                StayChoice stay = cheapest(
                        run, next, inspections(network.depots().stream(), List.of(network.type(plain.type()))));
                decisions.connect(
                        run.id(), next.id(), price(run, next, stay) > price(run, next, plain) ? stay.owed() : stay);
            }
        }
    }

    private int secondsAfter(Run run) {
        return model.router()
                .route(run, network.run(decisions.next(run.id())), decisions.stay(run.id()))
                .seconds();
    }
}
