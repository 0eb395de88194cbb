package org.jiaolu.line.demand;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jiaolu.line.Period;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.line.demand.Option.Served;
import org.jiaolu.text.Text;

/**
 * Compares full-length, nested and end-to-end routes in the peak hour. Trains may turn at the ends of routes and at the
 * stations of the {@code turnbacks} table; where that names no station on the way, at any.
 */
final class RouteOptions {
    private static final int SHORTLIST = 8;
    private static final int SHOWN = 3;

    /** What can be run comes first, then fewest train hours, then least time for passengers. */
    private static final Comparator<Option> BETTER = Comparator.comparing(
                    (Option option) -> !option.obstacles().isEmpty())
            .thenComparingDouble(Option::trainHours)
            .thenComparingDouble(option -> option.waitSeconds() + option.rideSeconds());

    private final Demand demand;
    private final Railway railway;
    private final Sizing peak;
    private final List<Route> fullLength;
    private final List<List<Route>> nestedPlans;
    private final List<Option> nested;
    private final List<Option> endToEnd;

    RouteOptions(Demand demand, Sizing peak) {
        this.demand = demand;
        this.peak = peak;
        railway = demand.railway();
        fullLength = demand.routes().stream()
                .filter(route -> demand.routes().stream().noneMatch(route::liesWithin))
                .toList();
        nestedPlans = roughlyRanked(nestedPlans());
        nested = best(
                nestedPlans,
                routes -> Text.of("Nested, short turn {0}", "大小交路，小交路 {0}", ends(routes.get(routes.size() - 1))));
        endToEnd = best(
                roughlyRanked(endToEndPlans()),
                routes -> Text.of(
                        "End to end: {0}",
                        "衔接交路：{0}", routes.stream().map(RouteOptions::ends).toList()));
    }

    List<Route> fullLength() {
        return fullLength;
    }

    /** Its last route is the short turn. */
    Optional<Option> bestNested() {
        return nested.stream().findFirst();
    }

    /** Every possible one, the best first. */
    List<Route> shortTurns() {
        return Stream.concat(nested.stream().map(Option::routes), nestedPlans.stream())
                .map(routes -> routes.get(routes.size() - 1))
                .toList();
    }

    Optional<Option> bestEndToEnd() {
        return endToEnd.stream().findFirst();
    }

    List<Option> all() {
        List<Option> all = new ArrayList<>(List.of(measure(Text.of("Full length", "单一大交路"), fullLength)));
        if (!fullLength.equals(demand.routes())) {
            all.add(measure(Text.of("As given", "给定交路"), demand.routes()));
        }
        all.addAll(nested);
        all.addAll(endToEnd);
        return all;
    }

    private Option measure(Text name, List<Route> routes) {
        return measure(name, routes, peak.service(routes));
    }

    private Option measure(Text name, List<Route> routes, Period period) {
        return Option.measure(name, railway, routes, List.of(new Served(peak, period)));
    }

    private List<List<Route>> roughlyRanked(List<List<Route>> plans) {
        record Rough(List<Route> routes, double trainSeconds) {}
        return plans.stream()
                .map(routes -> new Rough(routes, peak.leastTrainSeconds(routes)))
                .sorted(Comparator.comparingDouble(Rough::trainSeconds))
                .map(Rough::routes)
                .toList();
    }

    private List<Option> best(List<List<Route>> ranked, Function<List<Route>, Text> name) {
        return ranked.stream()
                .limit(SHORTLIST)
                .flatMap(routes ->
                        peak.serviceOnEvery(routes).map(period -> measure(name.apply(routes), routes, period)).stream())
                .sorted(BETTER)
                .limit(SHOWN)
                .toList();
    }

    private List<Integer> turningPoints(Route route) {
        int last = route.stations().size() - 1;
        List<Integer> listed = new ArrayList<>();
        List<Integer> all = new ArrayList<>();
        for (int i = 0; i <= last; i++) {
            String station = route.stations().get(i);
            if (!route.passes().contains(station)) {
                all.add(i);
                if (i == 0
                        || i == last
                        || railway.turnbacks().stream()
                                .anyMatch(row -> row.station().equals(station))) {
                    listed.add(i);
                }
            }
        }
        return listed.size() > 2 ? listed : all;
    }

    private List<List<Route>> nestedPlans() {
        Map<List<String>, List<Route>> plans = new LinkedHashMap<>();
        for (Route route : fullLength) {
            List<Integer> points = turningPoints(route);
            for (int from : points) {
                for (int to : points) {
                    if (to > from && to - from < route.stations().size() - 1) {
                        Route shortTurn = part(route, from, to);
                        List<Route> routes = new ArrayList<>(fullLength);
                        routes.add(shortTurn);
                        plans.putIfAbsent(shortTurn.stations(), routes);
                    }
                }
            }
        }
        return List.copyOf(plans.values());
    }

    /** Every route through one station is cut there. */
    private List<List<Route>> endToEndPlans() {
        List<String> cuts = fullLength.stream()
                .filter(route -> !route.isLoop())
                .flatMap(route -> turningPoints(route).stream()
                        .filter(point -> point > 0 && point < route.stations().size() - 1)
                        .map(route.stations()::get))
                .distinct()
                .toList();
        List<List<Route>> plans = new ArrayList<>();
        for (String station : cuts) {
            Map<String, Route> pieces = new LinkedHashMap<>();
            for (Route route : fullLength) {
                int at = route.stations().indexOf(station);
                int last = route.stations().size() - 1;
                boolean cut = at > 0
                        && at < last
                        && !route.isLoop()
                        && !route.passes().contains(station);
                for (Route piece : cut ? List.of(part(route, 0, at), part(route, at, last)) : List.of(route)) {
                    pieces.putIfAbsent(piece.name(), piece);
                }
            }
            plans.add(List.copyOf(pieces.values()));
        }
        return plans;
    }

    /** Named for its ends. */
    private Route part(Route route, int from, int to) {
        List<String> stations = route.stations().subList(from, to + 1);
        String name = stations.get(0) + "–" + stations.get(stations.size() - 1);
        boolean taken = fullLength.stream().anyMatch(other -> other.name().equals(name));
        return new Route(
                taken ? name + "'" : name,
                stations,
                route.passes().stream().filter(stations::contains).toList());
    }

    private static String ends(Route route) {
        return route.from() + "–" + route.to();
    }
}
