package org.jiaolu.line.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineCapacity;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.Obstacle;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.RatioMatching;
import org.jiaolu.line.Route;
import org.jiaolu.line.Track;
import org.jiaolu.line.demand.Demand.Hour;
import org.jiaolu.text.Times;

/** Finds how many trains of one consist each route needs in one hour. */
final class Sizing {
    /** Passengers spread unevenly over routes, so that their trains may need to offer this much more than is carried. */
    private static final double[] MARGINS = {1, 1.05, 1.1, 1.2, 1.3, 1.5, 2};

    private static final int MOST_TRIED = 60;
    private static final int MOST_BASE_TRAINS = 120;

    /** A section with the trains that it needs each way, and the routes that can give them, quickest round first. */
    private record Need(int trains, List<Route> routes) {}

    private final Demand demand;
    private final Loads loads;
    private final Railway railway;
    private final LineRules rules;
    private final Hour hour;
    private final int cars;

    Sizing(Demand demand, Loads loads, Hour hour, int cars) {
        this.demand = demand;
        this.loads = loads;
        this.hour = hour;
        this.cars = cars;
        railway = demand.railway();
        rules = railway.rules();
    }

    Hour hour() {
        return hour;
    }

    int cars() {
        return cars;
    }

    double loadFactor() {
        return Optional.ofNullable(hour.loadFactor()).orElse(rules.number(LineRule.LOAD_FACTOR));
    }

    int places() {
        return cars * rules.whole(LineRule.CAR_CAPACITY);
    }

    /** Load ÷ (train capacity × load factor), for a load of the matrix. */
    double exactTrains(double load) {
        return load * hour.share() / (places() * loadFactor());
    }

    /** Rounded up, but for a small excess where the trains have room to spare. */
    int trainsFor(double load) {
        double excess = loadFactor() < 1 ? rules.number(LineRule.ALLOWED_EXCESS) : 0;
        return Math.max(0, RatioMatching.roundUp(exactTrains(load) - excess));
    }

    /** The fewest that keep the longest headway. */
    int trainsForService() {
        boolean daytime = hour.start() < rules.number(LineRule.DAYTIME_UNTIL_HOUR) * Times.HOUR
                && hour.end() > rules.number(LineRule.DAYTIME_FROM_HOUR) * Times.HOUR;
        int longest = Math.min(
                rules.whole(daytime ? LineRule.DAYTIME_HEADWAY_SECONDS : LineRule.OTHER_HEADWAY_SECONDS),
                rules.limit(LineRule.MAX_HEADWAY_SECONDS));
        return RatioMatching.roundUp(hour.seconds() / (double) longest);
    }

    /**
     * The service with the fewest train hours that carries the load on every route and fits the line: in whole ratios
     * where one of those does, and else in any. Where none fits the line, the one with fewest train hours.
     */
    Period service(List<Route> routes) {
        return service(routes, period -> true).orElseThrow();
    }

    /** The same, of the services in which every route has trains. There is none where the loads leave one idle. */
    Optional<Period> serviceOnEvery(List<Route> routes) {
        return service(routes, period -> routes.stream().allMatch(route -> period.pairs(route.name()) > 0));
    }

    private Optional<Period> service(List<Route> routes, Predicate<Period> allowed) {
        List<Period> matched = rules.is(LineRule.MATCH_RATIO, "no")
                ? List.of()
                : candidates(routes, true).stream().filter(allowed).toList();
        List<Period> any = candidates(routes, false).stream().filter(allowed).toList();
        return firstThatCarries(routes, fitting(routes, matched))
                .or(() -> firstThatCarries(routes, fitting(routes, any)))
                .or(() -> firstThatCarries(
                        routes, Stream.concat(any.stream(), matched.stream().limit(MOST_TRIED))))
                .or(() -> any.stream().findFirst());
    }

    private Stream<Period> fitting(List<Route> routes, List<Period> candidates) {
        return candidates.stream()
                .limit(MOST_TRIED)
                .filter(period -> obstacles(routes, period).isEmpty());
    }

    Optional<Period> firstThatCarries(List<Route> routes, Stream<Period> candidates) {
        return candidates.filter(period -> carries(routes, period)).findFirst();
    }

    private boolean carries(List<Route> routes, Period period) {
        Journeys journeys = journeys(routes, period);
        return journeys.allServed()
                && routes.stream()
                        .allMatch(
                                route -> trainsFor(journeys.heaviestLoad(route.name())) <= period.pairs(route.name()));
    }

    Journeys journeys(List<Route> routes, Period period) {
        return new Journeys(railway, routes, period, demand.flows());
    }

    /** Of this hour by itself, whatever goes before and after it. */
    List<Obstacle> obstacles(List<Route> routes, Period period) {
        Railway anyEnds = railway.with(rules.with(LineRule.FULL_LENGTH_ENDS, "no"));
        return LineCapacity.obstacles(new Line(anyEnds, routes, List.of(period), List.of()));
    }

    /** A quick measure by which to shortlist sets of routes. */
    double leastTrainSeconds(List<Route> routes) {
        return trainSeconds(cycles(routes), cover(routes, needs(routes, 1), 1));
    }

    private List<Period> candidates(List<Route> routes, boolean matched) {
        Set<Period> candidates = new LinkedHashSet<>();
        for (double margin : MARGINS) {
            List<Need> needs = needs(routes, margin);
            int most = matched ? needs.stream().mapToInt(Need::trains).max().orElse(1) : 1;
            for (int base = 1; base <= Math.min(most, MOST_BASE_TRAINS); base++) {
                Period covered = cover(routes, needs, base);
                candidates.add(matched ? match(routes, covered) : covered);
            }
        }
        Map<String, Integer> cycles = cycles(routes);
        return candidates.stream()
                .sorted(Comparator.comparingDouble(period -> trainSeconds(cycles, period)))
                .toList();
    }

    private Map<String, Integer> cycles(List<Route> routes) {
        Map<String, Integer> cycles = new LinkedHashMap<>();
        routes.forEach(route -> cycles.put(route.name(), railway.cycleSeconds(route)));
        return cycles;
    }

    private static double trainSeconds(Map<String, Integer> cycles, Period period) {
        return cycles.entrySet().stream()
                .mapToDouble(cycle -> (double) cycle.getValue() * period.pairs(cycle.getKey()))
                .sum();
    }

    /** Sections with the fewest routes first, since those leave no choice. */
    private List<Need> needs(List<Route> routes, double margin) {
        List<Route> quickestFirst = routes.stream()
                .sorted(Comparator.comparingInt(railway::cycleSeconds))
                .toList();
        Map<List<Route>, Integer> trains = new LinkedHashMap<>();
        railway.network().sections().forEach(section -> {
            Track down = new Track(section.from(), section.to());
            int needed = trainsFor(margin * Math.max(loads.on(down), loads.on(down.reversed())));
            trains.merge(
                    quickestFirst.stream().filter(route -> route.uses(down)).toList(),
                    Math.max(needed, trainsForService()),
                    Math::max);
        });
        List<Need> needs = new ArrayList<>();
        trains.forEach((serving, count) -> needs.add(new Need(count, serving)));
        needs.sort(Comparator.comparingInt(need -> need.routes.size()));
        return needs;
    }

    /** Gives what each section still lacks to its quickest route, in multiples of {@code base}. */
    private Period cover(List<Route> routes, List<Need> needs, int base) {
        Map<String, Integer> pairs = new LinkedHashMap<>();
        routes.forEach(route -> pairs.put(route.name(), 0));
        for (Need need : needs) {
            int lacking = need.trains
                    - need.routes.stream()
                            .mapToInt(route -> pairs.getOrDefault(route.name(), 0))
                            .sum();
            if (lacking > 0) {
                // An express alone would leave stations unserved.
                Route route = need.routes.stream()
                        .min(Comparator.comparingInt(one -> one.passes().size()))
                        .orElseThrow();
                pairs.merge(route.name(), (lacking + base - 1) / base * base, Integer::sum);
            }
        }
        return new Period(hour.start(), hour.end(), pairs);
    }

    private Period match(List<Route> routes, Period period) {
        Map<String, Double> wanted = new LinkedHashMap<>();
        period.pairs().forEach((route, pairs) -> {
            if (pairs > 0) {
                wanted.put(route, (double) pairs);
            }
        });
        return RatioMatching.match(hour.start(), hour.end(), routes, wanted).period();
    }
}
