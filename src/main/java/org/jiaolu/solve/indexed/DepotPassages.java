package org.jiaolu.solve.indexed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.network.EmptyPaths.Hop;

/**
 * The ways from one station to another that pass through a depot, where that could beat staying out. A depot takes a unit
 * from any of its stations to any other, and needs neither turnaround nor coupling time. The window is left out and every
 * turn is its station's least, so no real way is quicker.
 */
public final class DepotPassages {
    private static final EmptyPath[] NONE = {};

    /** Each station has a node for each of these. */
    private enum Stage {
        ARRIVED,
        READY,
        ARRIVED_AFTER_DEPOT,
        READY_AFTER_DEPOT
    }

    private final int stations;
    private final boolean any;
    private final EmptyPaths paths;

    public DepotPassages(IndexedScenario network) {
        stations = network.stationCount();
        List<Hop> hops = passages(network);
        any = !hops.isEmpty();
        for (int station = 0; any && station < stations; station++) {
            addStation(network, station, Stage.ARRIVED, Stage.READY, hops);
            addStation(network, station, Stage.ARRIVED_AFTER_DEPOT, Stage.READY_AFTER_DEPOT, hops);
        }
        paths = new EmptyPaths(new int[Stage.values().length * stations], hops);
    }

    private List<Hop> passages(IndexedScenario network) {
        int work = IntStream.range(0, network.typeCount())
                .map(type -> network.type(type).limits().level1WorkSeconds())
                .min()
                .orElseThrow();
        List<Hop> hops = new ArrayList<>();
        for (IndexedDepot depot : network.depots()) {
            for (IndexedDepot.Gate in : depot.gates()) {
                for (IndexedDepot.Gate out : depot.gates()) {
                    int seconds = in.accessSeconds() + work + out.accessSeconds();
                    if (in.station() != out.station()
                            || seconds < network.turns().longestAt(in.station())) {
                        int exit = node(out.station(), Stage.READY_AFTER_DEPOT);
                        hops.add(new Hop(node(in.station(), Stage.ARRIVED), exit, seconds, 0));
                        hops.add(new Hop(node(in.station(), Stage.ARRIVED_AFTER_DEPOT), exit, seconds, 0));
                    }
                }
            }
        }
        return hops;
    }

    private void addStation(IndexedScenario network, int station, Stage arrived, Stage ready, List<Hop> hops) {
        int turn = network.scenario().turnTimes().leastSeconds(network.stationName(station));
        hops.add(new Hop(node(station, arrived), node(station, ready), turn, 0));
        for (Hop run : network.emptyRunsFrom(station)) {
            hops.add(new Hop(node(station, ready), node(run.to(), arrived), run.seconds(), run.km()));
        }
    }

    @SuppressWarnings("EnumOrdinal") // Any numbering of the stages will do.
    private int node(int station, Stage stage) {
        return stage.ordinal() * stations + station;
    }

    /** Each is timed from the arrival of a train to the departure of the next. */
    public EmptyPath[] between(int from, int to) {
        return any ? paths.between(node(from, Stage.ARRIVED), node(to, Stage.READY_AFTER_DEPOT)) : NONE;
    }
}
