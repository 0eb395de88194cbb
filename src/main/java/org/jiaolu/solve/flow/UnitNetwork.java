package org.jiaolu.solve.flow;

import static org.jiaolu.solve.flow.FlowArc.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Links.Binding;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/**
 * The time-space network of one type, or of several that are pooled. A train takes its units from the timeline of its
 * station to a node for its arrival. From there they join a timeline at the first departure that they can make, and wait
 * along it. The units of a circulation are those that pass the end of the period.
 *
 * <p>The node of an arrival is its option's position in {@link #options()}.
 */
public final class UnitNetwork {
    /**
     * An arc straight from one train to another.
     *
     * @param whole whether it is open only to a formation that goes on unchanged
     */
    public record DirectArc(FlowArc arc, TrainOption before, TrainOption after, boolean whole) {}

    /** All that the way to a departure depends on, apart from its time. */
    private record TimelineKey(
            int station, boolean coupled, @Nullable String side, int barredTrain) {}

    /** @param sample any run that leaves from it */
    private record Timeline(Run sample, List<Integer> times, int firstNode) {
        int placeFrom(int time) {
            int found = Collections.binarySearch(times, time);
            return (found >= 0 ? found : -found - 1) % times.size();
        }
    }

    private final IndexedScenario network;
    private final List<TrainOption> options;
    private final TransferWays ways;
    private final int period;
    private final List<Timeline> timelines = new ArrayList<>();
    private final Map<Integer, List<Integer>> optionsOfTrain = new HashMap<>();
    private final Map<Integer, Integer> sealedTo = new HashMap<>();
    private final BitSet sealedInto = new BitSet();
    private final int[] departureNodes;
    private final List<FlowArc> standingArcs = new ArrayList<>();
    private final List<DirectArc> directArcs = new ArrayList<>();
    private int nodes;

    /**
     * @param inspections whether arcs say where a unit is inspected
     * @param wholeTurns whether a coupled train may turn in less than the coupling time, by an arc that is marked so
     */
    public UnitNetwork(
            OpenTrains trains,
            List<TrainOption> options,
            List<IndexedType> types,
            boolean inspections,
            boolean wholeTurns) {
        this.options = options;
        network = trains.network();
        period = network.period().seconds();
        ways = new TransferWays(trains, types, inspections);
        nodes = options.size();
        departureNodes = new int[options.size()];
        for (int option = 0; option < options.size(); option++) {
            optionsOfTrain
                    .computeIfAbsent(run(option).trainId(), unused -> new ArrayList<>())
                    .add(option);
        }
        trains.all().forEach(train -> seal(trains, train.run()));
        addTimelines();
        BitSet ownNodes = new BitSet();
        for (int option = 0; option < options.size(); option++) {
            addStays(option);
            addLinks(option, ownNodes);
        }
        if (wholeTurns) {
            addWholeTurns(ownNodes);
        }
    }

    private Run run(int option) {
        return options.get(option).run();
    }

    /** A through train that stops for less than the coupling time goes on as it came, so no other arc touches that stop. */
    private void seal(OpenTrains trains, Run run) {
        for (Binding binding : network.links().bindings(run)) {
            int stand = binding.link().standSeconds();
            boolean inspects = network.plansMaintenance()
                    && trains.types().stream().anyMatch(type -> type.limits().level1WorkSeconds() <= stand);
            if (binding.through()
                    && run.to() == binding.next().from()
                    && stand < network.scenario().rules().couplingSeconds()
                    && !inspects) {
                sealedTo.put(run.lead(), binding.next().lead());
                sealedInto.set(binding.next().lead());
            }
        }
    }

    private void addTimelines() {
        Scenario scenario = network.scenario();
        boolean sidesCount = scenario.listedTurnTimes().stream().anyMatch(row -> row.movement() != null);
        Map<TimelineKey, List<Integer>> alike = new LinkedHashMap<>();
        for (int option = 0; option < options.size(); option++) {
            Run run = run(option);
            if (sealedInto.get(run.lead())) {
                departureNodes[option] = nodes++;
            } else {
                TimelineKey key = new TimelineKey(
                        run.from(),
                        run.coupled(),
                        sidesCount ? run.train().ends().fromSide() : null,
                        network.links().bars(run) ? run.trainId() : NONE);
                alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(option);
            }
        }
        alike.values().forEach(this::addTimeline);
    }

    private void addTimeline(List<Integer> leaving) {
        List<Integer> times = leaving.stream()
                .map(option -> run(option).departure() % period)
                .distinct()
                .sorted()
                .toList();
        Timeline line = new Timeline(run(leaving.get(0)), times, nodes);
        timelines.add(line);
        leaving.forEach(option ->
                departureNodes[option] = nodes + line.placeFrom(run(option).departure() % period));
        for (int place = 0; place < times.size() && times.size() > 1; place++) {
            int next = (place + 1) % times.size();
            int end = next == 0 ? times.get(0) + period : times.get(next);
            standingArcs.add(new FlowArc(
                    nodes + place,
                    nodes + next,
                    times.get(place),
                    end,
                    0,
                    line.sample().from(),
                    NONE));
        }
        nodes += times.size();
    }

    private void addStays(int option) {
        Run run = run(option);
        for (Timeline line : timelines) {
            Run next = line.sample();
            if (next.from() == run.to() && mayJoin(run, line)) {
                int turn = ways.turn(run, next, false, run.coupled() || next.coupled());
                standingArcs.add(joining(option, line, turn, 0, run.to(), NONE));
            }
        }
    }

    private boolean mayJoin(Run run, Timeline line) {
        return !sealedTo.containsKey(run.lead()) && !network.links().forbids(run, line.sample());
    }

    private FlowArc joining(int option, Timeline line, int seconds, double km, int station, int depot) {
        int arrival = run(option).arrival();
        int place = line.placeFrom((arrival + seconds) % period);
        int end = firstFrom(arrival + seconds, line.times().get(place));
        return new FlowArc(option, line.firstNode() + place, arrival, end, km, station, depot);
    }

    /** The first moment from {@code ready} on at which the period shows the same time as at {@code departure}. */
    private int firstFrom(int ready, int departure) {
        return ready + Math.floorMod(departure - ready, period);
    }

    private void addLinks(int option, BitSet ownNodes) {
        Run run = run(option);
        for (Binding binding : network.links().bindings(run)) {
            for (int target : optionsOfTrain.getOrDefault(binding.next().trainId(), List.of())) {
                Run next = run(target);
                if (!binding.leadsTo(next) || network.links().forbids(run, next)) {
                    continue;
                }
                if (sealedTo.getOrDefault(run.lead(), NONE) == next.lead()) {
                    addDirect(option, target, direct(option, target, 0, 0, run.to(), NONE, ownNodes), false);
                } else if (isOpen(run, next)) {
                    if (run.to() == next.from()) {
                        int turn = ways.turn(run, next, true, run.coupled() || next.coupled());
                        addDirect(option, target, direct(option, target, turn, 0, run.to(), NONE, ownNodes), false);
                    }
                    ways.listMoves(
                            run,
                            next,
                            (seconds, km, depot) -> addDirect(
                                    option, target, direct(option, target, seconds, km, NONE, depot, ownNodes), false));
                }
            }
        }
    }

    private boolean isOpen(Run run, Run next) {
        return !sealedTo.containsKey(run.lead()) && !sealedInto.get(next.lead());
    }

    private void addWholeTurns(BitSet ownNodes) {
        Map<Integer, List<Integer>> leaving = new HashMap<>();
        for (int option = 0; option < options.size(); option++) {
            if (run(option).coupled()) {
                leaving.computeIfAbsent(run(option).from(), unused -> new ArrayList<>())
                        .add(option);
            }
        }
        int coupling = network.scenario().rules().couplingSeconds();
        for (int option = 0; option < options.size(); option++) {
            Run run = run(option);
            for (int target : run.coupled() ? leaving.getOrDefault(run.to(), List.of()) : List.<Integer>of()) {
                Run next = run(target);
                int stand = firstFrom(run.arrival(), next.departure()) - run.arrival();
                if (stand < coupling
                        && isOpen(run, next)
                        && !network.links().forbids(run, next)
                        && stand >= ways.turn(run, next, true, false)) {
                    addDirect(option, target, direct(option, target, stand, 0, run.to(), NONE, ownNodes), true);
                }
            }
        }
    }

    private void addDirect(int option, int target, FlowArc arc, boolean whole) {
        directArcs.add(new DirectArc(arc, options.get(option), options.get(target), whole));
    }

    /** The target gets a node of its own, so that no other train can take the units of this arc. */
    private FlowArc direct(int option, int target, int seconds, double km, int station, int depot, BitSet ownNodes) {
        if (!ownNodes.get(target) && !sealedInto.get(run(target).lead())) {
            ownNodes.set(target);
            standingArcs.add(new FlowArc(departureNodes[target], nodes, 0, 0, 0, NONE, NONE));
            departureNodes[target] = nodes++;
        }
        int arrival = run(option).arrival();
        int end = firstFrom(arrival + seconds, run(target).departure());
        return new FlowArc(option, departureNodes[target], arrival, end, km, station, depot);
    }

    public List<TrainOption> options() {
        return options;
    }

    public int nodes() {
        return nodes;
    }

    /** The node from which an option's train takes its units. */
    public int departureNode(int option) {
        return departureNodes[option];
    }

    /** Those by which units join a timeline where they arrived, wait along it, and board. */
    public List<FlowArc> standingArcs() {
        return standingArcs;
    }

    public List<DirectArc> directArcs() {
        return directArcs;
    }

    /** The arcs that leave an arrival by empty runs or a depot. They are too many to keep, so solvers price them. */
    public void listMoves(int option, Consumer<FlowArc> arcs) {
        Run run = run(option);
        for (Timeline line : timelines) {
            if (mayJoin(run, line)) {
                ways.listMoves(
                        run,
                        line.sample(),
                        (seconds, km, depot) -> arcs.accept(joining(option, line, seconds, km, NONE, depot)));
            }
        }
    }

    /** The units that a flow of one along the arc takes. */
    public int units(FlowArc arc) {
        return arc.end() / period - arc.start() / period;
    }

    /** The same for an option's train. */
    public int units(int option) {
        return run(option).arrival() / period - run(option).departure() / period;
    }
}
