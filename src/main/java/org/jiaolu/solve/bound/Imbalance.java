package org.jiaolu.solve.bound;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Scenario;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/**
 * A station that more units reach over the period than leave it, or fewer. Only an empty run, or a depot that serves two
 * stations, can make up the difference.
 *
 * @param types the types counted, which can stand in for each other; empty where the input has only one such group
 */
public record Imbalance(String station, List<String> types, int arrivals, int departures) {

    /** Positive where units pile up. */
    public int surplus() {
        return arrivals - departures;
    }

    public static List<Imbalance> of(Scenario scenario) {
        IndexedScenario network = new IndexedScenario(scenario);
        long families =
                network.clusters().stream().map(Cluster::types).distinct().count();
        List<Imbalance> found = new ArrayList<>();
        for (Cluster cluster : network.clusters()) {
            Map<Integer, int[]> counts = new LinkedHashMap<>();
            for (Run run : cluster.runs()) {
                counts.computeIfAbsent(run.to(), unused -> new int[2])[0]++;
                counts.computeIfAbsent(run.from(), unused -> new int[2])[1]++;
            }
            List<String> types = families == 1
                    ? List.of()
                    : cluster.types().stream()
                            .map(IndexedType::name)
                            .filter(Objects::nonNull)
                            .toList();
            counts.forEach((station, count) -> {
                if (count[0] != count[1]) {
                    found.add(new Imbalance(network.stationName(station), types, count[0], count[1]));
                }
            });
        }
        return found;
    }
}
