package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Window;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on the spares of any calendar of these dated segments, whatever the units' starting states.
 *
 * <p>Units move only by working segments and empty runs, so a type falls into groups that never meet. Each site must
 * start with as many units as its departures ever exceed its arrivals. With no more than those, the number of units at
 * each site at each moment is fixed, whichever units they are, and a unit can have a package only while that number
 * stays above zero for long enough at a site with a depot. A group that has no such time, and that runs more km or days
 * than fresh units would last, needs one more.
 *
 * <p>Besides, a group's km take so many intervals of its leading package. Each unit brings at most one, and each of the
 * others takes a place in a night of a depot that the group reaches. What a maximum flow cannot place there needs a
 * unit each.
 */
public final class SpareBound {

    private record Event(int time, int change) {}

    /** The arrivals and departures of one type at one site. */
    private static final class Site {
        final String type;
        final String name;
        final List<Event> events = new ArrayList<>();
        double km;

        Site(String type, String name) {
            this.type = type;
            this.name = name;
        }

        int leastUnits() {
            int present = 0;
            int least = 0;
            for (Event event : events) {
                present += event.change();
                least = Math.min(least, present);
            }
            return -least;
        }
    }

    private final FleetCalendar calendar;
    private final Scenario scenario;
    private final boolean typed;
    private final int firstDay;
    private final int endDay;
    private final StationSites siteNames;
    private final Map<List<String>, Site> sites = new LinkedHashMap<>();
    private final UnionFind<Site> joined = new UnionFind<>(Set.of());

    private SpareBound(FleetCalendar calendar, RosterInForce roster) {
        this.calendar = calendar;
        scenario = roster.scenario();
        typed = roster.isTyped();
        firstDay = calendar.day(roster.from());
        endDay = calendar.end(roster);
        siteNames = new StationSites(scenario);
        for (int day = firstDay; day < endDay; day++) {
            for (Duty duty : calendar.duties(day)) {
                add(duty.type(), day, duty.segment().first(), duty.segment().last(), duty.km(scenario));
            }
            for (UnitSchedule row : calendar.units()) {
                for (Entry entry : row.days().get(day)) {
                    if (entry instanceof PositioningRun run) {
                        add(row.unit().type(), day, run.leg(scenario), run.leg(scenario), 0);
                    }
                }
            }
        }
        sites.values()
                .forEach(site -> site.events.sort(
                        Comparator.comparingInt(Event::time).thenComparingInt(event -> -event.change())));
    }

    public static int of(FleetCalendar calendar) {
        return calendar.rosters().stream()
                .mapToInt(roster -> new SpareBound(calendar, roster).spares())
                .max()
                .orElseThrow();
    }

    private void add(@Nullable String type, int day, Leg first, Leg last, double km) {
        Site from = site(type, first.from());
        Site to = site(type, last.to());
        from.events.add(new Event(day * DAY + first.departure(), -1));
        to.events.add(new Event(day * DAY + last.arrival(), 1));
        to.km += km;
        joined.union(from, to);
    }

    private Site site(@Nullable String type, String station) {
        return sites.computeIfAbsent(List.of(typed && type != null ? type : "", siteNames.of(station)), key -> {
            Site site = new Site(key.get(0), key.get(1));
            joined.addElement(site);
            return site;
        });
    }

    private int spares() {
        Collection<List<Site>> groups = sites.values().stream()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values();
        Map<String, Integer> beyond = new HashMap<>();
        calendar.rosterUnits().forEach((type, units) -> beyond.put(type, -units));
        groups.forEach(group -> beyond.merge(group.get(0).type, units(group), Integer::sum));
        int forRoom = 0;
        if (scenario.plansMaintenance()) {
            forRoom = beyond.values().stream().mapToInt(Integer::intValue).sum() + unplaced(groups);
            groups.stream().filter(this::lacksTime).forEach(group -> beyond.merge(group.get(0).type, 1, Integer::sum));
        }
        return Math.max(
                forRoom,
                beyond.values().stream().mapToInt(spares -> Math.max(0, spares)).sum());
    }

    private static int units(List<Site> group) {
        return group.stream().mapToInt(Site::leastUnits).sum();
    }

    private static double km(List<Site> group) {
        return group.stream().mapToDouble(site -> site.km).sum();
    }

    private List<Depot> depotsAt(Site site) {
        return scenario.depots().stream()
                .filter(depot -> siteNames.of(depot).equals(site.name) && depot.maintains(site.type))
                .toList();
    }

    /** With a window, the small hours of the first date belong to one night more. */
    private double level2Places(Depot depot) {
        CalendarTables tables = calendar.scenario().calendarTables();
        boolean windows =
                !scenario.window().anyTime() || tables.packages().stream().anyMatch(job -> job.window() != null);
        return IntStream.range(firstDay - (windows ? 1 : 0), endDay)
                .mapToDouble(night -> tables.level2Room(depot, calendar.date(night)))
                .sum();
    }

    /** The visits for which no depot has room. */
    private int unplaced(Collection<List<Site>> groups) {
        Graph<Object, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        Object source = new Object();
        Object sink = new Object();
        graph.addVertex(source);
        graph.addVertex(sink);
        scenario.depots().forEach(depot -> Graphs.addEdgeWithVertices(graph, depot, sink, level2Places(depot)));
        long wanted = 0;
        for (List<Site> group : groups) {
            double limit = Level2Package.leading(scenario.level2Packages(group.get(0).type))
                    .kmLimit();
            long visits = Math.max(0, (long) Math.ceil(km(group) / (limit + Limits.KM_SLACK)) - units(group));
            wanted += visits;
            Object node = new Object();
            Graphs.addEdgeWithVertices(graph, source, node, (double) visits);
            group.forEach(site ->
                    depotsAt(site).forEach(depot -> Graphs.addEdgeWithVertices(graph, node, depot, (double) visits)));
        }
        return (int) (wanted - Math.round(new PushRelabelMFImpl<>(graph).getMaximumFlowValue(source, sink)));
    }

    private boolean lacksTime(List<Site> group) {
        List<Level2Package> packages = scenario.level2Packages(group.get(0).type);
        // A package is free of its window in the visit of one that has none.
        boolean anyTime = packages.stream()
                .anyMatch(job -> job.windowOr(scenario.window()).anyTime());
        int lastDay = group.stream()
                .flatMap(site -> site.events.stream())
                .filter(event -> event.change() < 0)
                .mapToInt(event -> event.time() / DAY)
                .max()
                .orElseThrow();
        int allLeft = group.stream().mapToInt(SpareBound::firstEmpty).max().orElseThrow() / DAY;
        for (Level2Package job : packages) {
            boolean wornOut = km(group) > units(group) * job.kmLimit()
                    || Math.min(lastDay, endDay - 1) > allLeft + job.dayLimit();
            Window window = anyTime ? Window.ANY_TIME : job.windowOr(scenario.window());
            int work = Math.max(scenario.limits(group.get(0).type).level1WorkSeconds(), job.workSeconds());
            if (wornOut && group.stream().noneMatch(site -> holds(site, window, work))) {
                return true;
            }
        }
        return false;
    }

    /** Until when a site can still have a unit that has not run. */
    private static int firstEmpty(Site site) {
        int present = site.leastUnits();
        int time = 0;
        for (Event event : site.events) {
            time = present > 0 ? event.time() : time;
            present += present > 0 ? event.change() : 0;
        }
        return time;
    }

    /** Whether a unit that has arrived can be there for this work before it leaves again. */
    private boolean holds(Site site, Window window, int work) {
        if (depotsAt(site).stream().noneMatch(depot -> level2Places(depot) > 0)) {
            return false;
        }
        int present = site.leastUnits();
        Integer since = null;
        for (Event event : site.events) {
            if (event.change() < 0 && since != null && window.fits(since, event.time(), work)) {
                return true;
            }
            present += event.change();
            since = present == 0 ? null : since == null && event.change() > 0 ? Integer.valueOf(event.time()) : since;
        }
        return false;
    }
}
