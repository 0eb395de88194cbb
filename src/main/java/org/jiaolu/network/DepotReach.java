package org.jiaolu.network;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.EmptyPaths.Hop;
import org.jspecify.annotations.Nullable;

/**
 * The least running of a rotation that holds a given train: from a depot to the train and back to a depot, by any
 * trains and empty runs open to one type, with no stays. Both figures are infinite where there is no such way.
 */
public final class DepotReach {
    private final Scenario scenario;
    private final EmptyRunGraph graph;

    /** One more station, which stands for all depots at once. */
    private final int depots;

    private final EmptyPaths outward;
    private final EmptyPaths homeward;

    public DepotReach(Scenario scenario, @Nullable String type) {
        this.scenario = scenario;
        graph = new EmptyRunGraph(scenario);
        depots = graph.stations().size();
        List<Hop> hops = new ArrayList<>();
        for (int station = 0; station < depots; station++) {
            hops.addAll(graph.paths().hopsFrom(station));
        }
        for (Train train : scenario.trains()) {
            if (train.allows(type)) {
                hops.add(new Hop(
                        graph.station(train.from()), graph.station(train.to()), train.runningSeconds(), km(train)));
            }
        }
        for (Depot depot : scenario.depots()) {
            if (depot.maintains(type)) {
                for (String station : depot.accessSeconds().keySet()) {
                    hops.add(new Hop(depots, graph.station(station), 0, 0));
                    hops.add(new Hop(graph.station(station), depots, 0, 0));
                }
            }
        }
        int[] noStays = new int[depots + 1];
        outward = new EmptyPaths(noStays, hops);
        homeward = new EmptyPaths(
                noStays,
                hops.stream()
                        .map(hop -> new Hop(hop.to(), hop.from(), hop.seconds(), hop.km()))
                        .toList());
    }

    public double leastKm(Train train) {
        EmptyPath[] out = outward.between(depots, graph.station(train.from()));
        EmptyPath[] back = homeward.between(depots, graph.station(train.to()));
        return out.length == 0 || back.length == 0
                ? Double.POSITIVE_INFINITY
                : out[out.length - 1].km() + back[back.length - 1].km() + km(train);
    }

    public double leastSeconds(Train train) {
        EmptyPath[] out = outward.between(depots, graph.station(train.from()));
        EmptyPath[] back = homeward.between(depots, graph.station(train.to()));
        return out.length == 0 || back.length == 0
                ? Double.POSITIVE_INFINITY
                : out[0].seconds() + back[0].seconds() + train.runningSeconds();
    }

    private double km(Train train) {
        return scenario.km(Leg.of(1, train));
    }
}
