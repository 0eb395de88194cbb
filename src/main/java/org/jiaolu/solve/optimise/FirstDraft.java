package org.jiaolu.solve.optimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Train;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/** Turns the cheapest circulations into choices, with an inspection wherever one costs nothing. */
final class FirstDraft {
    private final Transfers maker;
    private final IndexedScenario network;
    private final Choices choices;
    private final double worthKm;

    /** Starts from a draft, whose transfers stay where they are made again. */
    FirstDraft(Draft draft) {
        this(draft.maker, draft.choices());
    }

    private FirstDraft(Transfers maker, Choices choices) {
        this.maker = maker;
        this.choices = choices;
        network = maker.network();
        worthKm = network.scenario().rules().unitWorthKm();
    }

    /** Where there is an earlier plan, its types and inspections are taken over. */
    static Draft of(Transfers maker, List<MinCostCirculation> circulations, @Nullable Plan earlier) {
        FirstDraft first = new FirstDraft(maker, Choices.blank(maker.network().runCount()));
        for (Cluster cluster : first.network.clusters()) {
            first.follow(cluster, circulations.get(cluster.id()), Run::types);
        }
        if (earlier != null) {
            Circuit.of(earlier).forEach(first::takeOver);
        }
        return first.draft();
    }

    Draft draft() {
        if (!network.depots().isEmpty()) {
            inspectEveryCircuit();
        }
        return new Draft(maker, choices);
    }

    /** {@code typesOf} gives the types from which each run is to get one. */
    void follow(Cluster cluster, MinCostCirculation circulation, ToLongFunction<Run> typesOf) {
        for (int position = 0; position < cluster.runs().size(); position++) {
            Run run = cluster.runs().get(position);
            Run next = cluster.runs().get(circulation.next(position));
            long own = typesOf.applyAsLong(run);
            long shared = own & typesOf.applyAsLong(next);
            long types = shared == 0 ? own : shared;
            int type = cluster.firstOf(types).id();
            choices.allowed()[run.id()] = run.coupled() ? Long.lowestOneBit(own) : run.types();
            Way old = choices.ways()[run.id()];
            if (old != null && choices.next()[run.id()] == next.id() && (old.type() == type || !old.inspects())) {
                choices.ways()[run.id()] = old.withType(type);
                continue;
            }
            choices.next()[run.id()] = next.id();
            Way plain = Way.of(Way.NO_DEPOT, type);
            List<IndexedDepot> near = Stream.concat(
                            network.depotsAt(run.to()).stream(), network.depotsAt(next.from()).stream())
                    .distinct()
                    .toList();
            Way inspected = cheapestInspection(near, run, next, types, plain);
            choices.ways()[run.id()] = price(run, next, inspected) <= price(run, next, plain) ? inspected : plain;
        }
    }

    private Way cheapestInspection(List<IndexedDepot> depots, Run run, Run next, long types, Way otherwise) {
        Way cheapest = otherwise;
        double least = Double.POSITIVE_INFINITY;
        for (IndexedDepot depot : depots) {
            int type = network.clusters().get(run.cluster()).types().stream()
                    .filter(stock -> (stock.bit() & types) != 0 && depot.maintains(stock.id()))
                    .mapToInt(IndexedType::id)
                    .findFirst()
                    .orElse(otherwise.type());
            Way way = Way.of(depot.id(), type);
            double price = price(run, next, way);
            if (price < least) {
                least = price;
                cheapest = way;
            }
        }
        return cheapest;
    }

    private double price(Run run, Run next, Way way) {
        Transfer transfer = maker.between(run, next, way, true, 0);
        return (transfer.days() + 1000.0 * transfer.faults()) * worthKm + transfer.km();
    }

    private void takeOver(Circuit circuit) {
        List<Circuit.Step> steps = circuit.steps();
        for (int i = 0; i < steps.size(); i++) {
            Train train = steps.get(i).leg().train();
            if (train == null) {
                continue;
            }
            String depot = steps.get(i).depot();
            int following = (i + 1) % steps.size();
            for (; steps.get(following).leg().isEmptyRun(); following = (following + 1) % steps.size()) {
                depot = depot == null ? steps.get(following).depot() : depot;
            }
            Train nextTrain = steps.get(following).leg().train();
            Run run = maker.kept().today(train).orElse(null);
            Run next = nextTrain == null ? null : maker.kept().today(nextTrain).orElse(null);
            if (run != null && next != null) {
                takeOver(run, next, circuit.type(), depot);
            }
        }
    }

    private void takeOver(Run lead, Run next, @Nullable String typeName, @Nullable String depotName) {
        IndexedType type = network.clusters().get(lead.cluster()).types().stream()
                .filter(stock -> (stock.bit() & lead.types()) != 0)
                .min(Comparator.comparing(
                        stock -> stock.name() == null || !stock.name().equals(typeName)))
                .orElseThrow();
        int depot = network.depots().stream()
                .filter(workshop -> workshop.name().equals(depotName))
                .mapToInt(IndexedDepot::id)
                .findFirst()
                .orElse(Way.NO_DEPOT);
        for (int id = lead.id(); id < lead.id() + lead.train().units(); id++) {
            if (lead.coupled()) {
                choices.allowed()[id] = type.bit();
            }
            if (network.run(choices.next()[id]).lead() == next.id()) {
                choices.ways()[id] = Way.of(depot, type.id());
            }
        }
    }

    /** A circuit with no inspection yet gets one at its longest stay. If that would cost anything, it is only owed. */
    private void inspectEveryCircuit() {
        for (List<Run> circuit : choices.circuits(network)) {
            if (circuit.stream().noneMatch(run -> choices.ways()[run.id()].inspects())) {
                Run run = Collections.max(circuit, Comparator.comparingInt(this::secondsAfter));
                Run next = network.run(choices.next()[run.id()]);
                Way plain = choices.ways()[run.id()];
                Way way = cheapestInspection(
                        network.depots(), run, next, network.type(plain.type()).bit(), plain);
                choices.ways()[run.id()] = price(run, next, way) > price(run, next, plain) ? way.owed() : way;
            }
        }
    }

    private int secondsAfter(Run run) {
        return maker.between(run, network.run(choices.next()[run.id()]), choices.ways()[run.id()], true, 0)
                .seconds();
    }
}
