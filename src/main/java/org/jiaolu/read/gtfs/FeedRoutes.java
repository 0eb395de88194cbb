package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** The routes of a feed, and which of them are wanted. */
final class FeedRoutes {
    /** What runs on a route, by its basic or extended {@code route_type}. */
    enum Mode {
        RAIL,
        METRO,
        TRAM,
        MONORAIL,
        BUS,
        OTHER;

        static Mode of(int routeType) {
            return switch (routeType) {
                case 0, 5 -> TRAM;
                case 1 -> METRO;
                case 2 -> RAIL;
                case 3, 11 -> BUS;
                case 12, 405 -> MONORAIL;
                default ->
                    switch (routeType / 100) {
                        case 1, 3 -> RAIL;
                        case 4, 5, 6 -> METRO;
                        case 9 -> TRAM;
                        case 2, 7, 8 -> BUS;
                        default -> OTHER;
                    };
            };
        }

        boolean onRails() {
            return this != BUS && this != OTHER;
        }

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A route, and whether its trips are to be planned. */
    record Route(String id, String name, Mode mode, boolean wanted) {
        /** A trip's {@code trip_route_type}, below zero for none, marks such things as a bus that replaces a train. */
        Route forTrip(int routeType, List<String> names) {
            Mode own = routeType < 0 ? mode : Mode.of(routeType);
            if (own == mode) {
                return this;
            }
            boolean named = names.stream()
                    .map(String::strip)
                    .anyMatch(word -> word.equalsIgnoreCase(own.word()) || word.equalsIgnoreCase("all"));
            boolean byMode = names.stream().map(String::strip).anyMatch(mode.word()::equalsIgnoreCase);
            return new Route(id, name, own, named || (own.onRails() && (names.isEmpty() || (wanted && !byMode))));
        }
    }

    private FeedRoutes() {}

    /** By id. Without {@code names}, the routes on rails are wanted. */
    static Map<String, Route> read(Feed feed, List<String> names, Findings findings) {
        Map<String, Route> routes = new LinkedHashMap<>();
        Set<String> known = new LinkedHashSet<>();
        List<String> unmatched = new ArrayList<>(names);
        feed.table("routes.txt").scan(List.of("route_id", "route_type"), row -> {
            if (row.whole("route_type") < 0) {
                findings.fault(row.notWhole("route_type"));
            }
            Mode mode = Mode.of(row.whole("route_type"));
            List<String> own = Stream.of(
                            row.text("route_id"),
                            row.text("route_short_name"),
                            row.text("route_long_name"),
                            mode.word(),
                            "all")
                    .filter(name -> !name.isEmpty())
                    .toList();
            known.addAll(own);
            List<String> matched = names.stream()
                    .filter(name -> own.stream().anyMatch(name.strip()::equalsIgnoreCase))
                    .toList();
            unmatched.removeAll(matched);
            String shortName = row.text("route_short_name");
            String label = Words.name(shortName.isEmpty() ? row.text("route_id") : shortName)
                    .replaceAll("[|,;，；、]", " ");
            Route route =
                    new Route(row.text("route_id"), label, mode, names.isEmpty() ? mode.onRails() : !matched.isEmpty());
            Route earlier = routes.putIfAbsent(route.id(), route);
            if (earlier != null && (earlier.mode() != mode || earlier.wanted() != route.wanted())) {
                findings.fault(row.listedTwice("route_id"));
            }
        });
        for (String name : unmatched) {
            findings.fault(new Fault(
                    Place.of("--routes"),
                    name,
                    Text.of("The feed has no such route.", "数据中没有这条线路。"),
                    Nearest.hint(name, known, Text.of("See routes.txt.", "请查看 routes.txt。"))));
        }
        if (names.isEmpty() && routes.values().stream().noneMatch(Route::wanted)) {
            findings.fault(new Fault(
                    Place.of(feed.file()),
                    "",
                    Text.of("The feed has no route on rails.", "数据中没有轨道线路。"),
                    Text.of("To plan its other routes, give --routes all.", "如要编制其他线路，请加上 --routes all。")));
        }
        return routes;
    }
}
