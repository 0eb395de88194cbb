package org.jiaolu.chains;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.network.Stays;
import org.jspecify.annotations.Nullable;

/** Where a leg starts at another station than the one before it ends, the unit passes through a depot or runs empty. */
final class StationGaps {
    private final Scenario scenario;
    private final EmptyRunGraph routes;
    private final Map<TrainRun, Integer> units = new HashMap<>();

    private StationGaps(Scenario scenario, List<Chain> chains) {
        this.scenario = scenario;
        routes = new EmptyRunGraph(scenario);
        chains.forEach(chain -> chain.runs().forEach(run -> units.merge(run, 1, Integer::sum)));
    }

    /** The chains with the empty runs that fit. A gap that nothing closes is left for the judge. */
    static List<Chain> closed(Scenario scenario, List<Chain> chains) {
        StationGaps gaps = new StationGaps(scenario, chains);
        return chains.stream().map(gaps::closed).toList();
    }

    private Chain closed(Chain chain) {
        List<@Nullable String> types = ChainGroup.types(scenario, chain.legs());
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            Leg in = chain.leg(i);
            Leg out = chain.leg(i + 1);
            int stay = chain.stayAfter(i);
            legs.add(in);
            if (!in.to().equals(out.from()) && !throughDepot(types, in, stay, out)) {
                legs.addAll(emptyRuns(types, in, stay, out));
            }
        }
        return new Chain(chain.period(), legs);
    }

    private boolean throughDepot(List<@Nullable String> types, Leg in, int stay, Leg out) {
        return scenario.depots().stream()
                .anyMatch(
                        depot -> types.stream().anyMatch(type -> Stays.inspects(scenario, depot, type, in, stay, out)));
    }

    /** The shortest route if it arrives in time, else the quickest; timed for the slowest type that it fits. */
    private List<Leg> emptyRuns(List<@Nullable String> types, Leg in, int stay, Leg out) {
        for (List<EmptyRun> route :
                List.of(routes.shortest(in.to(), out.from()), routes.quickest(in.to(), out.from()))) {
            List<Leg> slowest = List.of();
            for (String type : route.isEmpty() ? List.<String>of() : types) {
                List<Leg> runs = routes.after(in, route, type, coupled(in));
                int turn = scenario.turnTimes().seconds(null, out.train(), out.from(), type, coupled(out));
                if (arrival(runs) + turn <= in.arrival() + stay
                        && (slowest.isEmpty() || arrival(runs) > arrival(slowest))) {
                    slowest = runs;
                }
            }
            if (!slowest.isEmpty()) {
                return slowest;
            }
        }
        return List.of();
    }

    private static int arrival(List<Leg> runs) {
        return runs.get(runs.size() - 1).arrival();
    }

    private boolean coupled(Leg leg) {
        Train train = leg.train();
        return train != null && Math.max(train.units(), units.getOrDefault(new TrainRun(train, leg.day() - 1), 0)) > 1;
    }
}
