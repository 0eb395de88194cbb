package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jiaolu.model.TurnTime;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Links.Binding;
import org.jiaolu.solve.indexed.Run;
import org.jspecify.annotations.Nullable;

/**
 * The network through which a cluster's units flow. Each run has a node for its arrival, which supplies a unit, and one
 * for its departure, which needs one. An arrival enters a {@link DepartureQueue} at the first moment that it can, waits
 * along it, and boards a departure. A run that a link binds leads straight to the departures of its next train. So the
 * arcs grow with the runs, not with their pairs. The node of an arrival is its run's position in the cluster.
 */
final class TimeSpaceNetwork {
    /** Potentials may be so large that a double is some hundred steps out. */
    private static final double ROUNDING = 1024;

    /** Is shown an arc. */
    interface Arcs {
        void accept(int from, int to, long cost);
    }

    /** All that an arrival's way to a departure depends on, apart from its time. */
    private record QueueKey(
            int station, long types, int units, @Nullable String side, int daysLate, int barredTrain, int group) {}

    private final IndexedScenario network;
    private final RelaxedTransfers transfers;
    private final List<Run> runs;
    private final int[] ids;
    private final List<DepartureQueue> queues = new ArrayList<>();
    private final Map<Integer, List<DepartureQueue>> queuesAt = new HashMap<>();
    private final int[] waitingNodes;
    private final Map<Integer, int[]> linkedTo = new HashMap<>();
    private final Map<Integer, double[]> floorsFrom = new HashMap<>();
    private int nodes;

    /** Runs of different groups share no queue. */
    TimeSpaceNetwork(IndexedScenario network, Cluster cluster, RelaxedTransfers transfers, ToIntFunction<Run> groupOf) {
        this.network = network;
        this.transfers = transfers;
        runs = cluster.runs();
        ids = cluster.runIds();
        nodes = 2 * ids.length;
        waitingNodes = new int[ids.length];
        boolean sidesCount = network.scenario().listedTurnTimes().stream()
                .map(TurnTime::movement)
                .anyMatch(m -> m != null);
        Map<QueueKey, List<Run>> alike = new LinkedHashMap<>();
        for (Run run :
                runs.stream().sorted(Comparator.comparingInt(Run::departure)).toList()) {
            QueueKey key = new QueueKey(
                    run.from(),
                    transfers.typesOf(run),
                    run.units(),
                    sidesCount ? run.train().ends().fromSide() : null,
                    run.ownDeparture() / DAY,
                    network.links().bars(run) ? run.trainId() : -1,
                    groupOf.applyAsInt(run));
            alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(run);
        }
        alike.values().forEach(this::addQueue);
        runs.stream().filter(run -> run.id() == run.lead()).forEach(this::bindLinks);
    }

    private void addQueue(List<Run> leaving) {
        DepartureQueue queue = new DepartureQueue(network.period(), leaving, nodes);
        nodes += queue.places();
        queues.add(queue);
        queuesAt.computeIfAbsent(leaving.get(0).from(), unused -> new ArrayList<>())
                .add(queue);
        leaving.forEach(run -> waitingNodes[position(run.id())] = queue.node(queue.placeOf(run)));
    }

    /** The units of a train are alike but for a given type, so a link may take whichever suits it. */
    private void bindLinks(Run lead) {
        for (Binding binding : network.links().bindings(lead)) {
            int bound = 0;
            for (int id = binding.next().id(); id < binding.next().endOfFormation() && bound < binding.units(); id++) {
                Run seat = network.run(id);
                int[] free = IntStream.range(lead.id(), lead.endOfFormation())
                        .filter(unit -> position(unit) >= 0 && !linkedTo.containsKey(position(unit)))
                        .filter(unit -> (network.run(unit).types() & seat.types()) != 0)
                        .toArray();
                int[] targets = free.length == 0 ? free : targets(network.run(free[0]), binding);
                if (targets.length > 0) {
                    linkedTo.put(position(free[0]), targets);
                    bound++;
                }
            }
        }
    }

    private int[] targets(Run run, Binding binding) {
        int train = binding.next().trainId();
        return IntStream.range(network.firstRun(train), network.firstRun(train + 1))
                .filter(id -> position(id) >= 0 && binding.leadsTo(network.run(id)))
                .filter(id -> transfers.cost(run, network.run(id)) != RelaxedTransfers.IMPOSSIBLE)
                .map(this::position)
                .toArray();
    }

    List<Run> runs() {
        return runs;
    }

    List<DepartureQueue> queues() {
        return queues;
    }

    /** Negative for a run that is not in the cluster. */
    int position(int runId) {
        return Arrays.binarySearch(ids, runId);
    }

    int nodes() {
        return nodes;
    }

    int departureNode(int position) {
        return ids.length + position;
    }

    /** The node of its queue from which a run is boarded. */
    int waitingNode(int position) {
        return waitingNodes[position];
    }

    /** Whether the links leave the unit of one run free to go on to another. */
    boolean linksAllow(int position, int nextPosition) {
        int[] targets = linkedTo.get(position);
        return targets == null || Arrays.binarySearch(targets, nextPosition) >= 0;
    }

    int[] supplies() {
        int[] supplies = new int[nodes];
        Arrays.fill(supplies, 0, ids.length, 1);
        Arrays.fill(supplies, ids.length, 2 * ids.length, -1);
        return supplies;
    }

    /** Every arc but those by which an arrival enters a queue at another station. */
    void listLocalArcs(Arcs arcs) {
        for (DepartureQueue queue : queues) {
            long dayCost = transfers.dayCost(queue.runAt(0).types());
            for (int place = 0; place < queue.places() && queue.places() > 1; place++) {
                arcs.accept(queue.node(place), queue.node(queue.placeAfter(place)), queue.daysAfter(place) * dayCost);
            }
        }
        for (int position = 0; position < ids.length; position++) {
            arcs.accept(waitingNodes[position], departureNode(position), 0);
            Run run = runs.get(position);
            int[] targets = linkedTo.get(position);
            if (targets != null) {
                for (int target : targets) {
                    arcs.accept(position, departureNode(target), transfers.cost(run, runs.get(target)));
                }
            } else {
                for (DepartureQueue queue : queuesAt.getOrDefault(run.to(), List.of())) {
                    listEntries(position, queue, arcs);
                }
            }
        }
    }

    private void listEntries(int position, DepartureQueue queue, Arcs arcs) {
        Run run = runs.get(position);
        transfers.list(run, queue.runAt(0), false, (seconds, dayCost, kmCost) -> {
            int place = queue.placeFrom(run.arrival() + seconds);
            int days = network.daysBetween(run, seconds, queue.runAt(place));
            arcs.accept(position, queue.node(place), days * dayCost + kmCost);
        });
    }

    /** The other arcs, arrival by arrival, but for whole queues in which no reduced cost can be zero or less. */
    final class DistantArcs {
        private final IntToLongFunction potential;
        private final double[] dearest;

        DistantArcs(IntToLongFunction potential) {
            this.potential = potential;
            dearest = queues.stream().mapToDouble(this::dearest).toArray();
        }

        private double dearest(DepartureQueue queue) {
            return transfers.floorHolds(queue.runAt(0))
                    ? IntStream.range(0, queue.places())
                            .mapToDouble(place -> (double) potential.applyAsLong(queue.node(place))
                                    + transfers.worth(queue.runAt(place).ownDeparture()))
                            .max()
                            .orElseThrow()
                    : Double.MAX_VALUE;
        }

        void list(int position, Arcs arcs) {
            if (linkedTo.containsKey(position)) {
                return;
            }
            Run run = runs.get(position);
            double[] floors = floorsFrom.computeIfAbsent(run.to(), TimeSpaceNetwork.this::floors);
            double start = (double) potential.applyAsLong(position) + transfers.worth(run.ownArrival()) - ROUNDING;
            for (int queue = 0; queue < floors.length; queue++) {
                if (start + floors[queue] <= dearest[queue]) {
                    listEntries(position, queues.get(queue), arcs);
                }
            }
        }
    }

    private double[] floors(int from) {
        return queues.stream()
                .mapToInt(queue -> queue.runAt(0).from())
                .mapToDouble(to -> to == from ? Double.POSITIVE_INFINITY : transfers.floor(from, to))
                .toArray();
    }
}
