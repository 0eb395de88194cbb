package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jiaolu.model.Limits;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.network.EmptyPaths;

/**
 * Every way in which a unit of one type can go from trip to trip without an inspection.
 *
 * <p>A trip has three nodes: its place in the queue of departures at its origin, the trip itself, and its place in the
 * queue of arrivals at its destination. A unit waits along the queues. Empty runs join an arrival to a departure only
 * where no later arrival reaches the same one, which leaves a small share of all pairs.
 *
 * <p>One period is stored, with its nodes in order of time. Node {@code v} of lap {@code k} is {@code k * size() + v},
 * and an arc holds how far ahead it leads, so that the graph unrolls to any length.
 */
final class TimeSpaceGraph {
    private enum Kind {
        ARRIVAL,
        DEPARTURE,
        TRIP
    }

    private record Node(int time, Kind kind, int trip) {}

    private record Arc(int ahead, double km) {}

    /** Seconds from the start of the period. */
    final int[] time;

    /** The trip that a node stands for; -1 for a place in a queue. */
    final int[] trip;

    /** A node's arcs are those from its own entry up to the next node's, shortest first. */
    final int[] firstArc;

    int[] ahead = new int[16];
    double[] km = new double[16];

    /** In km a second. No path of the graph is faster. */
    final double topSpeed;

    private final Trips trips;
    private final int type;
    private final Node[] nodes;
    private final int[] tripNode;
    private final int[] arrivalNode;
    private final int[][] departuresAt;
    private final int[][] arrivalsAt;
    private final int[] origins;

    /** {@code members} are the trips to take in. Once {@code stop} is true it lacks arcs, and must not be searched. */
    TimeSpaceGraph(Trips trips, int type, int[] members, BooleanSupplier stop) {
        this.trips = trips;
        this.type = type;
        nodes = nodes(members);
        time = Arrays.stream(nodes).mapToInt(Node::time).toArray();
        trip = Arrays.stream(nodes)
                .mapToInt(node -> node.kind() == Kind.TRIP ? node.trip() : -1)
                .toArray();
        tripNode = positions(Kind.TRIP);
        arrivalNode = positions(Kind.ARRIVAL);
        departuresAt = queues(Kind.DEPARTURE);
        arrivalsAt = queues(Kind.ARRIVAL);
        origins = Arrays.stream(members)
                .map(id -> trips.get(id).from())
                .distinct()
                .toArray();
        firstArc = new int[nodes.length + 1];
        for (int node = 0; node < nodes.length; node++) {
            store(
                    node,
                    switch (nodes[node].kind()) {
                        case ARRIVAL -> stop.getAsBoolean() ? List.of() : fromArrival(node);
                        case DEPARTURE -> fromDeparture(node);
                        case TRIP -> fromTrip(node);
                    });
        }
        topSpeed = topSpeed();
    }

    private double topSpeed() {
        double top = 0;
        for (int node = 0; node < size(); node++) {
            TripDemand own = trips.get(nodes[node].trip());
            top = Math.max(top, own.km() / Math.max(1, own.seconds()));
        }
        for (int station = 0; station < trips.stationCount(); station++) {
            for (EmptyPaths.Hop hop : trips.emptyPaths(type).hopsFrom(station)) {
                top = Math.max(top, hop.km() / Math.max(1, hop.seconds()));
            }
        }
        return top;
    }

    int size() {
        return nodes.length;
    }

    int arcCount() {
        return firstArc[nodes.length];
    }

    /** The time of a node of any lap. */
    int timeOf(int node) {
        return Math.floorDiv(node, size()) * trips.period() + time[Math.floorMod(node, size())];
    }

    /** The first node of any lap whose time is no earlier than this. */
    int firstAt(int moment) {
        int within = Math.floorMod(moment, trips.period());
        int low = 0;
        for (int high = size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (time[middle] < within) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return trips.lap(moment) * size() + low;
    }

    private Node[] nodes(int[] members) {
        List<Node> all = new ArrayList<>();
        for (int id : members) {
            TripDemand own = trips.get(id);
            all.add(new Node(own.departure(), Kind.TRIP, id));
            all.add(new Node(Math.floorMod(lastEmptyArrival(own), trips.period()), Kind.DEPARTURE, id));
            if (trips.hasEmptyRuns()) {
                all.add(new Node(firstEmptyDeparture(own) % trips.period(), Kind.ARRIVAL, id));
            }
        }
        all.sort(Comparator.comparingInt(Node::time).thenComparing(Node::kind));
        return all.toArray(Node[]::new);
    }

    private int lastEmptyArrival(TripDemand before) {
        return before.departure() - trips.turnAfterEmptyRun(before, type);
    }

    private int firstEmptyDeparture(TripDemand after) {
        return after.arrival() + trips.turnBeforeEmptyRun(after, type);
    }

    private int[] positions(Kind kind) {
        int[] byTrip = new int[trips.count()];
        for (int node = 0; node < nodes.length; node++) {
            if (nodes[node].kind() == kind) {
                byTrip[nodes[node].trip()] = node;
            }
        }
        return byTrip;
    }

    private int[][] queues(Kind kind) {
        int[] lengths = new int[trips.stationCount()];
        for (Node node : nodes) {
            lengths[station(node)] += node.kind() == kind ? 1 : 0;
        }
        int[][] queues = Arrays.stream(lengths).mapToObj(int[]::new).toArray(int[][]::new);
        for (int node = nodes.length - 1; node >= 0; node--) {
            if (nodes[node].kind() == kind) {
                int station = station(nodes[node]);
                lengths[station]--;
                queues[station][lengths[station]] = node;
            }
        }
        return queues;
    }

    private int station(Node node) {
        return node.kind() == Kind.ARRIVAL
                ? trips.get(node.trip()).to()
                : trips.get(node.trip()).from();
    }

    /** The node at a place in a queue, which goes on through the laps. */
    private int at(int[] queue, int place) {
        return Math.floorDiv(place, queue.length) * size() + queue[Math.floorMod(place, queue.length)];
    }

    private int firstPlace(int[] queue, int moment) {
        int within = Math.floorMod(moment, trips.period());
        int low = 0;
        for (int high = queue.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (time[queue[middle]] < within) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return trips.lap(moment) * queue.length + low;
    }

    private int behind(int[] queue, int node) {
        return at(queue, Arrays.binarySearch(queue, node) + 1);
    }

    private List<Arc> fromDeparture(int node) {
        int id = nodes[node].trip();
        TripDemand own = trips.get(id);
        int boards = tripNode[id] - trips.lap(lastEmptyArrival(own)) * size();
        return List.of(new Arc(boards - node, 0), new Arc(behind(departuresAt[own.from()], node) - node, 0));
    }

    private List<Arc> fromArrival(int node) {
        int here = station(nodes[node]);
        int later = behind(arrivalsAt[here], node);
        int laterTime = timeOf(later);
        Limits limits = trips.limits(type);
        List<Arc> arcs = new ArrayList<>(List.of(new Arc(later - node, 0)));
        for (int there : origins) {
            EmptyPath[] paths = trips.emptyPaths(type).between(here, there);
            int byShorter = Integer.MAX_VALUE;
            for (int i = paths.length - 1; i >= 0 && there != here; i--) {
                EmptyPath path = paths[i];
                int reached = at(departuresAt[there], firstPlace(departuresAt[there], time[node] + path.seconds()));
                if (reached < byShorter
                        && timeOf(reached) < laterTime + path.seconds()
                        && path.seconds() <= limits.level1SpanSeconds()
                        && path.km() <= limits.level1Km() + Limits.KM_SLACK) {
                    arcs.add(new Arc(reached - node, path.km()));
                }
                byShorter = reached;
            }
        }
        return arcs;
    }

    /** A unit joins the queue behind the last departure that it cannot make, and has an arc to any before that it can. */
    private List<Arc> fromTrip(int node) {
        TripDemand own = trips.get(trip[node]);
        List<Arc> arcs = new ArrayList<>();
        if (trips.hasEmptyRuns()) {
            arcs.add(new Arc(trips.lap(firstEmptyDeparture(own)) * size() + arrivalNode[trip[node]] - node, 0));
        }
        int[] queue = departuresAt[own.to()];
        if (queue.length == 0) {
            return arcs;
        }
        int first = firstPlace(queue, own.arrival() - trips.longestTurn(own.to()));
        int joins = firstPlace(queue, own.arrival() + trips.longestTurn(own.to()));
        while (joins > first && at(queue, joins - 1) > node && turnKm(own, at(queue, joins - 1)) == 0) {
            joins--;
        }
        for (int place = first; place < joins; place++) {
            double turnKm = turnKm(own, at(queue, place));
            if (turnKm < Double.POSITIVE_INFINITY) {
                int departure = at(queue, place);
                int within = Math.floorMod(departure, size());
                arcs.add(new Arc(departure + fromDeparture(within).get(0).ahead() - node, turnKm));
            }
        }
        arcs.add(new Arc(at(queue, joins) - node, 0));
        return arcs;
    }

    /** Zero where the turn can be made. Where it is too tight, it may be quicker to run out and back. */
    private double turnKm(TripDemand in, int departure) {
        TripDemand out = trips.get(nodes[Math.floorMod(departure, size())].trip());
        int spare = timeOf(departure) - firstEmptyDeparture(in);
        if (timeOf(departure) + trips.turnAfterEmptyRun(out, type) - in.arrival() >= trips.turn(in, out, type)) {
            return 0;
        }
        return spare > 0 ? trips.roundTripKm(in.to(), spare, type) : Double.POSITIVE_INFINITY;
    }

    private void store(int node, List<Arc> arcs) {
        int next = firstArc[node];
        if (next + arcs.size() > ahead.length) {
            ahead = Arrays.copyOf(ahead, 2 * (next + arcs.size()));
            km = Arrays.copyOf(km, ahead.length);
        }
        List<Arc> shortestFirst = new ArrayList<>(arcs);
        shortestFirst.sort(Comparator.comparingDouble(Arc::km));
        for (Arc arc : shortestFirst) {
            ahead[next] = arc.ahead();
            km[next] = arc.km();
            next++;
        }
        firstArc[node + 1] = next;
    }
}
