package org.jiaolu.diagram.circulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;

/** Orders a strip's stations from top to bottom. */
final class StationOrder {
    /** The search is cubic in the stations; with more, they stay in the order in which the unit reaches them. */
    private static final int MOST_SEARCHED = 24;

    private StationOrder() {}

    /** Along the line where each has a km post; otherwise so that trains cross few lines of other stations. */
    static List<String> of(Scenario scenario, List<Leg> legs) {
        Set<String> reached = new LinkedHashSet<>();
        for (Leg leg : legs) {
            reached.add(leg.from());
            reached.add(leg.to());
        }
        if (reached.stream().noneMatch(station -> Double.isNaN(kmPost(scenario, station)))) {
            return reached.stream()
                    .sorted(Comparator.comparingDouble(station -> kmPost(scenario, station)))
                    .toList();
        }
        if (reached.size() > MOST_SEARCHED) {
            return List.copyOf(reached);
        }
        List<String> order = new ArrayList<>();
        reached.forEach(station -> insertWhereBest(order, station, legs));
        return order;
    }

    private static double kmPost(Scenario scenario, String station) {
        return scenario.station(station).map(Station::kmPost).orElse(Double.NaN);
    }

    private static void insertWhereBest(List<String> order, String station, List<Leg> legs) {
        int best = 0;
        int fewest = Integer.MAX_VALUE;
        for (int place = order.size(); place >= 0; place--) {
            order.add(place, station);
            int crossed = linesCrossed(order, legs);
            order.remove(place);
            if (crossed < fewest) {
                fewest = crossed;
                best = place;
            }
        }
        order.add(best, station);
    }

    private static int linesCrossed(List<String> order, List<Leg> legs) {
        int crossed = 0;
        for (Leg leg : legs) {
            int from = order.indexOf(leg.from());
            int to = order.indexOf(leg.to());
            crossed += from < 0 || to < 0 ? 0 : Math.abs(from - to);
        }
        return crossed;
    }
}
