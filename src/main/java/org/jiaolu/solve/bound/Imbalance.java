package org.jiaolu.solve.bound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.flow.OpenTrains;
import org.jiaolu.solve.flow.TrainOption;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/**
 * A station that more units reach over the period than leave it, or fewer. Only an empty run, or a depot that serves two
 * stations, can make up the difference. Where formations are open, the counts are the nearest that any choice comes.
 *
 * @param types the types counted, which can stand in for each other; empty where the input has only one such group
 */
public record Imbalance(String station, List<String> types, int arrivals, int departures) {

    /** Positive where units pile up. */
    public int surplus() {
        return arrivals - departures;
    }

    /** The least and the most units that trains may bring to a station, or take from it. */
    private static final class Tally {
        private int leastIn;
        private int mostIn;
        private int leastOut;
        private int mostOut;
    }

    public static List<Imbalance> of(Scenario scenario) {
        OpenTrains open = scenario.choosesFormations() ? new OpenTrains(scenario) : null;
        IndexedScenario network = open == null ? new IndexedScenario(scenario) : open.network();
        Map<Integer, TrainOption> options = new HashMap<>();
        if (open != null) {
            open.all().forEach(train -> options.put(train.run().id(), train));
        }
        long families =
                network.clusters().stream().map(Cluster::types).distinct().count();
        List<Imbalance> found = new ArrayList<>();
        for (Cluster cluster : network.clusters()) {
            List<String> types = families == 1
                    ? List.of()
                    : cluster.types().stream()
                            .map(IndexedType::name)
                            .filter(Objects::nonNull)
                            .toList();
            tallies(cluster, options).forEach((station, tally) -> {
                if (tally.leastIn > tally.mostOut) {
                    found.add(new Imbalance(network.stationName(station), types, tally.leastIn, tally.mostOut));
                } else if (tally.mostIn < tally.leastOut) {
                    found.add(new Imbalance(network.stationName(station), types, tally.mostIn, tally.leastOut));
                }
            });
        }
        return found;
    }

    private static Map<Integer, Tally> tallies(Cluster cluster, Map<Integer, TrainOption> optionsByLead) {
        Map<Integer, Tally> tallies = new LinkedHashMap<>();
        for (Run run : cluster.runs()) {
            if (run.id() == run.lead()) {
                TrainOption open = optionsByLead.get(run.id());
                int least = open == null ? run.units() : open.leastUnits();
                int most = open == null ? run.units() : open.mostUnits();
                Tally to = tallies.computeIfAbsent(run.to(), unused -> new Tally());
                to.leastIn += least;
                to.mostIn += most;
                Tally from = tallies.computeIfAbsent(run.from(), unused -> new Tally());
                from.leastOut += least;
                from.mostOut += most;
            }
        }
        return tallies;
    }
}
