package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.util.UnionFind;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;

/**
 * A lower bound on the spares of any calendar of a roster, whatever the units' starting states.
 *
 * <p>Units move only by working segments, so a type falls into groups that never meet. Without a spare, the number of a
 * group's units in each station area at each moment is the roster's, whichever units they are. A unit can have level 2
 * only while that number stays above zero for long enough in a station area with a depot. A group that has no such
 * time, and that runs more km or days than fresh units would last, needs a spare. Units that the roster never moves
 * from a station area could serve as spares, and are taken off.
 *
 * <p>Besides, a group's km take so many level-2 intervals. Each unit brings at most one, and each of the others takes a
 * place in a night of a depot that the group reaches. What a maximum flow cannot place there needs a spare each.
 */
public final class SpareBound {

    private record Event(int time, int change) {}

    private final RosterNetwork network;

    private SpareBound(RosterNetwork network) {
        this.network = network;
    }

    public static int of(Scenario scenario, Plan plan, int days) {
        return scenario.plansMaintenance()
                ? new SpareBound(new RosterNetwork(scenario, plan, days, Emphasis.USUAL)).spares()
                : 0;
    }

    private int spares() {
        // In a very short calendar, some of the roster's own units need not work at all.
        if (network.tasks.stream().anyMatch(task -> task.daysToNext() + 2 >= network.days)) {
            return 0;
        }
        UnionFind<StationArea> joined = new UnionFind<>(new HashSet<>(network.areas()));
        network.tasks.forEach(task -> joined.union(task.fromArea(), task.toArea()));
        Map<StationArea, List<Task>> groups = new LinkedHashMap<>();
        network.tasks.forEach(task -> groups.computeIfAbsent(joined.find(task.toArea()), unused -> new ArrayList<>())
                .add(task));
        Map<String, Integer> byType = new HashMap<>();
        groups.values().forEach(group -> byType.merge(group.get(0).type(), beyondRoster(group), Integer::sum));
        int forTime =
                byType.values().stream().mapToInt(spares -> Math.max(0, spares)).sum();
        return Math.max(forTime, forRoom(groups.values()));
    }

    private int forRoom(Collection<List<Task>> groups) {
        Graph<Object, DefaultWeightedEdge> graph = new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
        Object source = new Object();
        Object sink = new Object();
        graph.addVertex(source);
        graph.addVertex(sink);
        // With a window, the small hours of the first date belong to one night more.
        int nights = network.days + (network.scenario.window().anyTime() ? 0 : 1);
        long wanted = 0;
        int neverMoved = 0;
        for (List<Task> group : groups) {
            double km = network.days * group.stream().mapToDouble(Task::km).sum();
            double intervals = Math.ceil(km / (group.get(0).limits().level2Km() + Limits.KM_SLACK));
            long inspections = Math.max(
                    0,
                    (long) intervals - group.stream().mapToInt(Task::daysToNext).sum());
            wanted += inspections;
            neverMoved += byArea(group).stream()
                    .mapToInt(arriving -> Math.max(0, leastPresent(events(arriving))))
                    .sum();
            Object node = new Object();
            Graphs.addEdgeWithVertices(graph, source, node, (double) inspections);
            for (Task task : group) {
                for (DepotBookings depot : network.depotsAt(task.to(), task.type())) {
                    Integer room = depot.given.level2PerNight();
                    Graphs.addEdgeWithVertices(graph, node, depot, (double) inspections);
                    Graphs.addEdgeWithVertices(
                            graph, depot, sink, room == null ? Integer.MAX_VALUE : (double) room * nights);
                }
            }
        }
        long placed = Math.round(new PushRelabelMFImpl<>(graph).getMaximumFlowValue(source, sink));
        return (int) Math.max(0, wanted - placed - neverMoved);
    }

    private static Collection<List<Task>> byArea(List<Task> group) {
        Map<StationArea, List<Task>> arrivals = new HashMap<>();
        group.forEach(task -> arrivals.computeIfAbsent(task.toArea(), unused -> new ArrayList<>())
                .add(task));
        return arrivals.values();
    }

    private int beyondRoster(List<Task> group) {
        Limits limits = group.get(0).limits();
        int neverMoved = 0;
        boolean level2Possible = false;
        for (List<Task> arriving : byArea(group)) {
            List<Event> events = events(arriving);
            int least = leastPresent(events);
            neverMoved += Math.max(0, least);
            level2Possible |= least != 0 || (hasDepot(arriving) && holdsLevel2(events, limits));
        }
        int units = group.stream().mapToInt(Task::daysToNext).sum();
        double km = network.days * group.stream().mapToDouble(Task::km).sum();
        boolean wornOut = km > units * limits.level2Km() || network.days > limits.level2Days() + 1;
        return (wornOut && !level2Possible ? 1 : 0) - neverMoved;
    }

    private boolean hasDepot(List<Task> arriving) {
        return arriving.stream()
                .flatMap(task -> network.depotsAt(task.to(), task.type()).stream())
                .anyMatch(DepotBookings::doesLevel2);
    }

    /** A station area's arrivals and departures over three days, headed by the units that are there before them. */
    private List<Event> events(List<Task> arriving) {
        List<Event> events = new ArrayList<>();
        int present = 0;
        for (Task task : arriving) {
            int departure = task.daysToNext() * DAY + network.next(task).departure();
            present += Math.floorDiv(departure, DAY) - Math.floorDiv(task.arrival(), DAY);
            for (int day = 0; day < 3; day++) {
                events.add(new Event(day * DAY + Math.floorMod(task.arrival(), DAY), 1));
                events.add(new Event(day * DAY + Math.floorMod(departure, DAY), -1));
            }
        }
        events.add(new Event(-1, present));
        events.sort(Comparator.comparingInt(Event::time).thenComparingInt(event -> -event.change()));
        return events;
    }

    private static int leastPresent(List<Event> events) {
        int present = 0;
        int least = Integer.MAX_VALUE;
        for (Event event : events) {
            present += event.change();
            least = Math.min(least, present);
        }
        return least;
    }

    private boolean holdsLevel2(List<Event> events, Limits limits) {
        int work = Math.max(limits.level1WorkSeconds(), limits.level2WorkSeconds());
        int present = 0;
        int since = 0;
        for (Event event : events) {
            since = present == 0 ? Math.max(0, event.time()) : since;
            if (present > 0 && network.scenario.window().fits(since, event.time(), work)) {
                return true;
            }
            present += event.change();
        }
        return false;
    }
}
