package org.jiaolu.read.gtfs;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jiaolu.read.gtfs.FeedRoutes.Route;

/**
 * The types that keep units apart: one for each mode, or for each route. Routes between which a train runs through
 * share theirs. Where that leaves one, trains have none.
 */
final class UnitTypes {
    private static final int MOST_NAMED = 3;

    private final boolean byRoute;
    private final Map<String, String> types = new HashMap<>();
    private final boolean several;

    UnitTypes(Collection<DayWorkings> days, boolean byRoute) {
        this.byRoute = byRoute;
        Graph<String, DefaultEdge> shared = new Pseudograph<>(DefaultEdge.class);
        for (DayWorkings day : days) {
            for (TripSections train : day.trains) {
                shared.addVertex(key(train.start().run()));
                if (byRoute) {
                    train.runs().forEach(run -> share(shared, train.start().run(), run));
                }
            }
            day.joints.forEach(joint -> share(
                    shared, joint.before().start().run(), joint.after().start().run()));
        }
        new ConnectivityInspector<>(shared).connectedSets().forEach(names -> {
            String type = names.stream().sorted().limit(MOST_NAMED).collect(Collectors.joining("+"))
                    + (names.size() > MOST_NAMED ? "+" : "");
            names.forEach(name -> types.put(name, type));
        });
        several = types.values().stream().distinct().count() > 1;
    }

    private void share(Graph<String, DefaultEdge> shared, TripRun one, TripRun other) {
        shared.addVertex(key(one));
        shared.addVertex(key(other));
        if (!shared.containsEdge(key(one), key(other))) {
            shared.addEdge(key(one), key(other));
        }
    }

    private String key(TripRun run) {
        Route route = run.trip().route;
        return byRoute ? route.name() : route.mode().word();
    }

    List<String> of(TripSections train) {
        return several ? List.of(types.getOrDefault(key(train.start().run()), "")) : List.of();
    }
}
