package org.jiaolu.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.lang3.math.Fraction;

/**
 * Raises the frequencies of routes that share a section to a whole ratio, so that their trains can repeat one pattern
 * (Jiang, Xu, Wu and Lü, 2010). Routes less than one and a half times as frequent as the sparsest all run as often as
 * the most frequent of them; any other runs the next whole multiple of that. No route ever gets fewer trains.
 */
public final class RatioMatching {
    private static final double LEVELLED_BELOW = 1.5;
    private static final double SLACK = 1e-9;

    private RatioMatching() {}

    /**
     * The outcome for one period.
     *
     * @param wanted by route, the trains each way that were asked for; a fraction where a headway was
     */
    public record Match(Map<String, Double> wanted, Period period) {
        public double wantedHeadwaySeconds(String route) {
            return period.seconds() / Objects.requireNonNull(wanted.get(route));
        }

        public double headwaySeconds(String route) {
            return period.seconds() / (double) period.pairs(route);
        }

        /** In lowest terms, such as {@code 1:2}. */
        public String ratio() {
            int divisor = period.pairs().values().stream()
                    .filter(pairs -> pairs > 0)
                    .reduce((a, b) -> a / Fraction.getReducedFraction(a, b).getNumerator())
                    .orElse(1);
            return wanted.keySet().stream()
                    .map(route -> Integer.toString(period.pairs(route) / divisor))
                    .collect(Collectors.joining(":"));
        }
    }

    /** Each route in {@code wanted} has a number above zero. */
    public static Match match(int start, int end, List<Route> routes, Map<String, Double> wanted) {
        Map<String, Integer> pairs = new LinkedHashMap<>();
        wanted.keySet().forEach(route -> pairs.put(route, 0));
        for (List<Route> group : sharing(routes.stream()
                .filter(route -> wanted.containsKey(route.name()))
                .toList())) {
            List<Double> trains = group.stream()
                    .map(route -> Objects.requireNonNull(wanted.get(route.name())))
                    .toList();
            double sparsest = Collections.min(trains);
            double base = Collections.max(trains.stream()
                    .filter(count -> count / sparsest < LEVELLED_BELOW - SLACK)
                    .toList());
            for (int i = 0; i < group.size(); i++) {
                pairs.put(group.get(i).name(), roundUp(trains.get(i) / base) * roundUp(base));
            }
        }
        return new Match(Collections.unmodifiableMap(new LinkedHashMap<>(wanted)), new Period(start, end, pairs));
    }

    /** Whole trains for a number that need not be whole. */
    public static int roundUp(double trains) {
        return (int) Math.ceil(trains - SLACK);
    }

    /** The routes in groups that are joined by shared sections. */
    private static List<List<Route>> sharing(List<Route> routes) {
        List<List<Route>> groups = new ArrayList<>();
        for (Route route : routes) {
            List<Route> joined = new ArrayList<>(List.of(route));
            List<List<Route>> touched = groups.stream()
                    .filter(group -> group.stream()
                            .anyMatch(other ->
                                    Track.along(other.stations()).stream().anyMatch(route::uses)))
                    .toList();
            touched.forEach(joined::addAll);
            groups.removeAll(touched);
            groups.add(joined);
        }
        return groups;
    }
}
