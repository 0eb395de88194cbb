package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Train;
import org.jiaolu.solve.bound.Circulation;
import org.jiaolu.solve.network.Cluster;
import org.jiaolu.solve.network.Network;
import org.jiaolu.solve.network.Run;
import org.jiaolu.solve.network.Stock;
import org.jiaolu.solve.network.Workshop;
import org.jspecify.annotations.Nullable;

/** Turns the cheapest circulations into choices, with an inspection wherever one costs nothing. */
final class FirstDraft {
    private final Transfers maker;
    private final Network network;
    private final Choices choices;
    private final double worthKm;

    private FirstDraft(Transfers maker) {
        this.maker = maker;
        network = maker.network();
        choices = Choices.blank(network.runCount());
        worthKm = network.scenario().rules().unitWorthKm();
    }

    /** Where there is an earlier plan, its types and inspections are taken over. */
    static Draft of(Transfers maker, List<Circulation> circulations, @Nullable Plan earlier) {
        FirstDraft first = new FirstDraft(maker);
        for (Cluster cluster : first.network.clusters()) {
            first.follow(cluster, circulations.get(cluster.id()));
        }
        if (earlier != null) {
            Circuit.of(earlier).forEach(first::takeOver);
        }
        if (!first.network.depots().isEmpty()) {
            first.inspectEveryCircuit();
        }
        return new Draft(maker, first.choices);
    }

    private void follow(Cluster cluster, Circulation circulation) {
        for (int position = 0; position < cluster.runs().size(); position++) {
            Run run = cluster.runs().get(position);
            Run next = cluster.runs().get(circulation.next(position));
            long types = (run.types() & next.types()) == 0 ? run.types() : run.types() & next.types();
            choices.next()[run.id()] = next.id();
            choices.allowed()[run.id()] = run.coupled() ? Long.lowestOneBit(run.types()) : run.types();
            Way plain = Way.of(Way.NO_DEPOT, firstOf(cluster, types).id());
            Way inspected = cheapestInspection(run, next, types, plain);
            choices.ways()[run.id()] = price(run, next, inspected) <= price(run, next, plain) ? inspected : plain;
        }
    }

    private static Stock firstOf(Cluster cluster, long types) {
        return cluster.types().stream()
                .filter(type -> (type.bit() & types) != 0)
                .findFirst()
                .orElseThrow();
    }

    private Way cheapestInspection(Run run, Run next, long types, Way otherwise) {
        Way cheapest = otherwise;
        double least = Double.POSITIVE_INFINITY;
        for (Workshop depot : network.depots()) {
            int type = network.clusters().get(run.cluster()).types().stream()
                    .filter(stock -> (stock.bit() & types) != 0 && depot.maintains(stock.id()))
                    .mapToInt(Stock::id)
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
        Stock type = network.clusters().get(lead.cluster()).types().stream()
                .filter(stock -> (stock.bit() & lead.types()) != 0)
                .min(Comparator.comparing(
                        stock -> stock.name() == null || !stock.name().equals(typeName)))
                .orElseThrow();
        int depot = network.depots().stream()
                .filter(workshop -> workshop.name().equals(depotName))
                .mapToInt(Workshop::id)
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

    /** A circuit with no inspection yet gets the cheapest, whatever it costs. */
    private void inspectEveryCircuit() {
        boolean[] seen = new boolean[network.runCount()];
        for (int start = 0; start < seen.length; start++) {
            List<Run> circuit = new ArrayList<>();
            for (int id = start; !seen[id]; id = choices.next()[id]) {
                seen[id] = true;
                circuit.add(network.run(id));
            }
            if (!circuit.isEmpty() && circuit.stream().noneMatch(run -> choices.ways()[run.id()].inspects())) {
                Run run = circuit.stream()
                        .min(Comparator.comparingDouble(at -> surcharge(at, inspectionAfter(at))))
                        .orElseThrow();
                choices.ways()[run.id()] = inspectionAfter(run);
            }
        }
    }

    private Way inspectionAfter(Run run) {
        return cheapestInspection(run, network.run(choices.next()[run.id()]), run.types(), choices.ways()[run.id()]);
    }

    private double surcharge(Run run, Way way) {
        Run next = network.run(choices.next()[run.id()]);
        return price(run, next, way) - price(run, next, choices.ways()[run.id()]);
    }
}
