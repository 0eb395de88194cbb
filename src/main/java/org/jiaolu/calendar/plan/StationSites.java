package org.jiaolu.calendar.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;

/** Joins the stations that one depot serves, and those of depots that share a station, into one site each. */
final class StationSites {

    private final Map<String, String> siteOfStation = new HashMap<>();

    StationSites(Scenario scenario) {
        Set<String> served = new HashSet<>();
        scenario.depots().forEach(depot -> served.addAll(depot.accessSeconds().keySet()));
        UnionFind<String> sites = new UnionFind<>(served);
        for (Depot depot : scenario.depots()) {
            depot.accessSeconds().keySet().forEach(station -> sites.union(station, firstStation(depot)));
        }
        served.forEach(station -> siteOfStation.put(station, sites.find(station)));
    }

    /** The name of one of the site's stations. */
    String of(String station) {
        return siteOfStation.getOrDefault(station, station);
    }

    String of(Depot depot) {
        return of(firstStation(depot));
    }

    private static String firstStation(Depot depot) {
        return depot.accessSeconds().keySet().iterator().next();
    }
}
