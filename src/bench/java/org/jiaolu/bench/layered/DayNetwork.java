package org.jiaolu.bench.layered;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.network.EmptyRunGraph;
import org.jspecify.annotations.Nullable;

/**
 * One layer: the day of the units of one type at one depot, from the end of one night's inspection to the next. Each
 * station has a queue of the moments at which units become ready, and one of its departures. An empty run joins the two
 * only where no later moment reaches the same departure.
 */
final class DayNetwork {
    /** The depot, which units leave and come back to. */
    static final Node DEPOT = new Node("", 0, false);

    record Node(String station, int time, boolean departure) {}

    /** A train, a wait, or empty runs. {@code legs} are on the clock of the day. */
    record Arc(
            Node from,
            Node to,
            double cost,
            List<Leg> legs,
            @Nullable Train train) {}

    final Depot depot;
    final @Nullable String type;
    final List<Arc> arcs = new ArrayList<>();

    private final Scenario scenario;
    private final EmptyRunGraph graph;
    private final Map<String, NavigableSet<Integer>> departures = new TreeMap<>();
    private final Map<String, NavigableSet<Integer>> ready = new TreeMap<>();

    /** Units leave the depot from {@code earliest} on, and are back in it by {@code latest}. */
    DayNetwork(Scenario scenario, EmptyRunGraph graph, Depot depot, @Nullable String type, int earliest, int latest) {
        this.scenario = scenario;
        this.graph = graph;
        this.depot = depot;
        this.type = type;
        for (Train train : scenario.trains()) {
            if (train.allows(type)) {
                Node leaves = new Node(train.from(), train.departure(), true);
                Node turned = new Node(train.to(), train.arrival() + turn(train.to()), false);
                departures
                        .computeIfAbsent(leaves.station(), key -> new TreeSet<>())
                        .add(leaves.time());
                ready.computeIfAbsent(turned.station(), key -> new TreeSet<>()).add(turned.time());
                arcs.add(new Arc(leaves, turned, 0, List.of(Leg.of(1, train)), train));
            }
        }
        departures.forEach((station, times) -> addWaits(station, times, true));
        ready.forEach((station, times) -> addWaits(station, times, false));
        ready.keySet().forEach(from -> departures.keySet().forEach(to -> addConnections(from, to)));
        for (String gate : depot.accessSeconds().keySet()) {
            departures.keySet().forEach(to -> addStarts(gate, to, earliest + depot.access(gate)));
            ready.keySet().forEach(from -> addReturns(from, gate, latest - depot.access(gate)));
        }
    }

    private int turn(String station) {
        return scenario.turnTimes().stationSeconds(station);
    }

    private EmptyPath[] paths(String from, String to) {
        return graph.paths().between(graph.station(from), graph.station(to));
    }

    /** From the first departure until the unit can leave again. */
    private int seconds(EmptyPath path, String to) {
        return path.moves() ? path.seconds() + turn(to) : 0;
    }

    private void addWaits(String station, NavigableSet<Integer> times, boolean departure) {
        for (int time : times.headSet(times.last())) {
            arcs.add(new Arc(
                    new Node(station, time, departure),
                    new Node(station, times.higher(time), departure),
                    0,
                    List.of(),
                    null));
        }
    }

    private void addConnections(String from, String to) {
        for (EmptyPath path : paths(from, to)) {
            Integer byLater = null;
            for (int time : ready.get(from).descendingSet()) {
                Integer reached = departures.get(to).ceiling(time + seconds(path, to));
                if (reached != null && !reached.equals(byLater)) {
                    arcs.add(new Arc(
                            new Node(from, time, false),
                            new Node(to, reached, true),
                            path.km(),
                            legs(path, time),
                            null));
                }
                byLater = reached;
            }
        }
    }

    private void addStarts(String gate, String to, int earliest) {
        for (EmptyPath path : paths(gate, to)) {
            Integer first = departures.get(to).ceiling(earliest + seconds(path, to));
            if (first != null) {
                arcs.add(new Arc(
                        DEPOT,
                        new Node(to, first, true),
                        scenario.unitWorthKm(type) + path.km(),
                        legs(path, first - seconds(path, to)),
                        null));
            }
        }
    }

    private void addReturns(String from, String gate, int latest) {
        for (EmptyPath path : paths(from, gate)) {
            Integer last = ready.get(from).floor(path.moves() ? latest - path.seconds() : latest + turn(from));
            if (last != null) {
                arcs.add(new Arc(new Node(from, last, false), DEPOT, path.km(), legs(path, last), null));
            }
        }
    }

    private List<Leg> legs(EmptyPath path, int start) {
        return path.hops().stream()
                .map(hop -> Leg.empty(
                        1,
                        graph.stations().get(hop.from()),
                        graph.stations().get(hop.to()),
                        start + hop.departure(),
                        start + hop.arrival()))
                .toList();
    }
}
