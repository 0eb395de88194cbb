package org.jiaolu.line;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jiaolu.line.Turnback.Layout;
import org.jiaolu.line.demand.Demand;
import org.jiaolu.line.demand.Demand.Flow;
import org.jiaolu.line.demand.Demand.Hour;
import org.jiaolu.model.Depot;

/** States a line in a few rows of text. */
public final class Lines {
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, Integer> dwells = new LinkedHashMap<>();
    private final List<Turnback> turnbacks = new ArrayList<>();
    private final List<Depot> depots = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final List<Period> periods = new ArrayList<>();
    private final List<TimedTransfer> transfers = new ArrayList<>();
    private LineRules rules = LineRules.DEFAULTS;

    /** Stations in turn, every section taking so many seconds each way and a km for each minute. */
    public Lines stretch(int seconds, String... stations) {
        for (int i = 1; i < stations.length; i++) {
            section(stations[i - 1], stations[i], seconds / 60.0, seconds, seconds);
        }
        return this;
    }

    public Lines section(String from, String to, Double km, int downSeconds, int upSeconds) {
        sections.add(new Section(from, to, km, downSeconds, upSeconds));
        return this;
    }

    public Lines dwell(String station, int seconds) {
        dwells.put(station, seconds);
        return this;
    }

    /** By the quickest way through these stations. */
    public Lines route(String name, String... through) {
        SectionGraph network = new SectionGraph(sections);
        List<String> stations = new ArrayList<>(List.of(through[0]));
        for (int i = 1; i < through.length; i++) {
            List<String> way = network.way(through[i - 1], through[i]).orElseThrow();
            stations.addAll(way.subList(1, way.size()));
        }
        routes.add(new Route(name, stations));
        return this;
    }

    /** The route just stated does not stop at these. */
    public Lines passing(String... stations) {
        Route route = routes.remove(routes.size() - 1);
        routes.add(new Route(route.name(), route.stations(), List.of(stations)));
        return this;
    }

    public Lines turnback(String station, Layout layout, Integer tracks, int seconds, String... ownRoutes) {
        return turnback(new Turnback(station, List.of(ownRoutes), layout, tracks, seconds, null, null));
    }

    public Lines turnback(Turnback row) {
        turnbacks.add(row);
        return this;
    }

    public Lines depot(String name, String station, int accessMinutes) {
        depots.add(new Depot(name, Map.of(station, 60 * accessMinutes), List.of(), null, null));
        return this;
    }

    /** Such as {@code period("7:00", "8:00", 18, 9)}, with the pairs of each route in the order stated. */
    public Lines period(String start, String end, int... pairs) {
        Map<String, Integer> byRoute = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i++) {
            byRoute.put(routes.get(i).name(), pairs[i]);
        }
        periods.add(new Period(time(start), time(end), byRoute));
        return this;
    }

    /** Such as {@code transfer("J", "a up", "b down", 30, 180)}. */
    public Lines transfer(String station, String from, String to, int leastSeconds, int mostSeconds) {
        transfers.add(new TimedTransfer(
                station,
                from.split(" ", -1)[0],
                direction(from),
                to.split(" ", -1)[0],
                direction(to),
                leastSeconds,
                mostSeconds));
        return this;
    }

    /** Each as {@code rule=value}. */
    public Lines set(String... settings) {
        for (String setting : settings) {
            String[] sides = setting.split("=", 2);
            rules = rules.with(LineRule.TABLE.named(sides[0]).orElseThrow(), sides[1]);
        }
        return this;
    }

    public Railway railway() {
        return new Railway(new SectionGraph(sections), dwells, turnbacks, depots, rules);
    }

    public Line line() {
        return new Line(railway(), routes, periods, transfers);
    }

    public Demand demand(List<Flow> flows, List<Hour> hours) {
        return new Demand(railway(), routes, flows, hours, List.of(), transfers);
    }

    private static Direction direction(String course) {
        return Direction.valueOf(course.split(" ", -1)[1].toUpperCase(Locale.ROOT));
    }

    public static int time(String clock) {
        String[] parts = clock.split(":", -1);
        return Integer.parseInt(parts[0]) * 3600
                + Integer.parseInt(parts[1]) * 60
                + (parts.length > 2 ? Integer.parseInt(parts[2]) : 0);
    }
}
