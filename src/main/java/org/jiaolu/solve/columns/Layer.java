package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.IndexedDepot;

/** The rotations of one type that share their depots: one where units return home, else all that maintain the type. */
final class Layer {
    /**
     * A way between a station and a depot.
     *
     * @param seconds of the empty runs, which count towards the rotation's hours
     * @param accessSeconds between the depot and its own station, which do not
     */
    record Access(int depot, boolean runsEmpty, int seconds, double km, int accessSeconds) {}

    final int type;
    final int[] depots;

    /** For each station. */
    final Access[][] fromDepots;

    final Access[][] toDepots;

    private final Trips trips;

    private Layer(Trips trips, int type, int[] depots) {
        this.trips = trips;
        this.type = type;
        this.depots = depots;
        boolean[] used = new boolean[trips.stationCount()];
        for (int trip = 0; trip < trips.count(); trip++) {
            used[trips.get(trip).from()] = true;
            used[trips.get(trip).to()] = true;
        }
        for (int depot : depots) {
            trips.depots().get(depot).gates().forEach(gate -> used[gate.station()] = true);
        }
        fromDepots = new Access[used.length][];
        toDepots = new Access[used.length][];
        for (int station = 0; station < used.length; station++) {
            fromDepots[station] = used[station] ? accesses(trips, station, true) : new Access[0];
            toDepots[station] = used[station] ? accesses(trips, station, false) : new Access[0];
        }
    }

    /** Those from which some trip can be reached. */
    static List<Layer> all(Trips trips) {
        List<Layer> layers = new ArrayList<>();
        for (int type = 0; type < trips.typeCount(); type++) {
            int own = type;
            int[] depots = IntStream.range(0, trips.depots().size())
                    .filter(depot -> trips.inspects(depot, own))
                    .toArray();
            if (trips.returnsHome()) {
                IntStream.of(depots).forEach(depot -> layers.add(new Layer(trips, own, new int[] {depot})));
            } else {
                layers.add(new Layer(trips, type, depots));
            }
        }
        layers.removeIf(layer -> IntStream.range(0, trips.count())
                .noneMatch(trip -> trips.allows(trip, layer.type)
                        && layer.fromDepots[trips.get(trip).from()].length > 0));
        return layers;
    }

    /** When the first leg leaves, of a rotation that comes to its first trip in this way. */
    int departs(TripDemand first, Access access) {
        return first.departure() - (access.runsEmpty() ? trips.turnAfterEmptyRun(first, type) + access.seconds() : 0);
    }

    /** When the last leg arrives, of a rotation that goes on from its last trip in this way. */
    int arrives(TripDemand last, Access access) {
        return last.arrival() + (access.runsEmpty() ? trips.turnBeforeEmptyRun(last, type) + access.seconds() : 0);
    }

    private Access[] accesses(Trips trips, int station, boolean outwards) {
        List<Access> found = new ArrayList<>();
        for (int depot : depots) {
            for (IndexedDepot.Gate gate : trips.depots().get(depot).gates()) {
                EmptyPath[] paths = outwards
                        ? trips.emptyPaths(type).between(gate.station(), station)
                        : trips.emptyPaths(type).between(station, gate.station());
                for (EmptyPath path : paths) {
                    found.add(new Access(depot, path.moves(), path.seconds(), path.km(), gate.accessSeconds()));
                }
            }
        }
        return found.toArray(Access[]::new);
    }
}
