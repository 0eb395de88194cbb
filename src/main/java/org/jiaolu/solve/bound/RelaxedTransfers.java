package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.network.EmptyPath;
import org.jiaolu.network.EmptyPaths;
import org.jiaolu.network.EmptyPaths.Hop;
import org.jiaolu.solve.indexed.IndexedDepot;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.text.Times;

/**
 * The least that it can cost for one unit to work one run after another, whatever it does in between.
 *
 * <p>Besides empty runs, a unit can pass through a depot, which takes it from any of the depot's stations to any other
 * and needs neither turnaround nor coupling time. Where that could ever be quicker than staying out, paths are searched
 * in a graph with two nodes for each station, "arrived" and "ready to leave", with the window left out.
 */
final class RelaxedTransfers {
    /** Costs are whole millionths of a km, rounded down, so that sums are exact and still bounds. */
    static final double SCALE = 1e6;

    static final long IMPOSSIBLE = Long.MAX_VALUE;

    private final IndexedScenario network;
    private final long dayCost;
    private final double kmWeight;
    private final boolean depotsHelp;
    private final EmptyPaths paths;

    /** With a {@code kmWeight} of zero only units count. */
    RelaxedTransfers(IndexedScenario network, double kmWeight) {
        this.network = network;
        this.kmWeight = kmWeight;
        dayCost = Math.max(1, scaled(network.scenario().rules().unitWorthKm()));
        int work = Integer.MAX_VALUE;
        for (int type = 0; type < network.typeCount(); type++) {
            work = Math.min(work, network.type(type).limits().level1WorkSeconds());
        }
        List<Hop> passages = new ArrayList<>();
        boolean help = false;
        for (IndexedDepot depot : network.depots()) {
            for (IndexedDepot.Gate in : depot.gates()) {
                for (IndexedDepot.Gate out : depot.gates()) {
                    int seconds = in.accessSeconds() + work + out.accessSeconds();
                    passages.add(new Hop(in.station(), ready(out.station()), seconds, 0));
                    help |= in.station() != out.station() || seconds < network.leastStay(in.station(), true);
                }
            }
        }
        depotsHelp = help;
        paths = help ? throughDepots(passages) : network.emptyPaths();
    }

    private int ready(int station) {
        return network.stationCount() + station;
    }

    private EmptyPaths throughDepots(List<Hop> passages) {
        List<Hop> hops = new ArrayList<>(passages);
        for (int station = 0; station < network.stationCount(); station++) {
            hops.add(new Hop(station, ready(station), network.turnaround(station), 0));
            for (Hop run : network.emptyPaths().hopsFrom(station)) {
                hops.add(new Hop(ready(station), run.to(), run.seconds(), run.km()));
            }
        }
        int[] noStays = new int[2 * network.stationCount()];
        return new EmptyPaths(noStays, hops);
    }

    private static long scaled(double km) {
        return (long) Math.floor(km * SCALE + 1e-3);
    }

    long dayCost() {
        return dayCost;
    }

    private EmptyPath[] between(int from, int to) {
        return paths.between(from, depotsHelp ? ready(to) : to);
    }

    /** A unit's worth for each change of day between the two departures, and the empty km; or {@link #IMPOSSIBLE}. */
    long cost(Run run, Run next) {
        if ((run.types() & next.types()) == 0 || network.links().forbids(run, next)) {
            return IMPOSSIBLE;
        }
        long least = IMPOSSIBLE;
        int slack = next.departure() - run.arrival();
        for (EmptyPath path : between(run.to(), next.from())) {
            int days = Times.daysUp(path.seconds() + stays(run, next, path) - slack);
            least = Math.min(least, days * dayCost + scaled(path.km() * kmWeight));
        }
        return least;
    }

    private int stays(Run run, Run next, EmptyPath path) {
        if (depotsHelp) {
            return 0;
        }
        return path.moves()
                ? network.leastStay(run.to(), run.coupled()) + network.leastStay(next.from(), next.coupled())
                : network.leastStay(run.to(), run.coupled() != next.coupled());
    }

    /**
     * No transfer between these stations costs less than this plus {@code worth(arrival) - worth(departure)}, which is
     * its cost if days could be bought by the second. Infinite where there is no way.
     */
    double floor(int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        for (EmptyPath path : between(from, to)) {
            least = Math.min(least, worth(path.seconds()) + path.km() * kmWeight * SCALE - 2);
        }
        return least;
    }

    double worth(int seconds) {
        return (double) dayCost * seconds / DAY;
    }
}
