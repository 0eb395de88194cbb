package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.MaximumWeightBipartiteMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.plan.RosterPaths.Opening;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.StartState;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Unit;

/**
 * Puts a unit on each path of the dated work. Units whose place is given are matched with the paths that they can reach.
 * The others are taken to stand where they are wanted, and the nearer one is to level 2, the sooner its path offers it.
 */
final class InitialAssignment {

    private static final double IN_PLACE = 1000;
    private static final double IN_TIME = 400;
    private static final double WITHIN_LEVEL1 = 400;
    private static final double MAY_WORK = 400;
    private static final double IN_SERVICE_BEFORE = 100;
    private static final double SAME_DUTY_BEFORE = 100;
    private static final double WITHIN_LEVEL2 = 40;
    private static final double PART_WAY = 20;
    private static final double NEVER_AWAY = 10;
    private static final double SAME_KM = 2;

    /**
     * How far a path goes before it first offers its leading package, and before it first ends a rotation.
     *
     * @param duties those of that rotation
     */
    private record Need(double km, int days, int daysToDepot, List<Duty> duties) {}

    private final RosterNetwork network;
    private final Layovers layovers;
    private final Fleet fleet;
    private final StartStates starts;
    private final PackageStates packages;
    private final OldCalendar oldCalendar;
    private final Map<Opening, Need> open = new LinkedHashMap<>();
    private final List<UnitPath> unitPaths = new ArrayList<>();

    InitialAssignment(
            RosterNetwork network,
            Layovers layovers,
            Fleet fleet,
            StartStates starts,
            PackageStates packages,
            OldCalendar oldCalendar) {
        this.packages = packages;
        this.network = network;
        this.layovers = layovers;
        this.fleet = fleet;
        this.starts = starts;
        this.oldCalendar = oldCalendar;
    }

    List<UnitPath> of(List<Opening> openings) {
        Map<String, List<Opening>> byType = new LinkedHashMap<>();
        for (Opening opening : openings) {
            byType.computeIfAbsent(opening.first().type, unused -> new ArrayList<>())
                    .add(opening);
        }
        byType.forEach(this::assignType);
        return unitPaths;
    }

    private void assignType(String type, List<Opening> openings) {
        openings.forEach(opening -> open.put(opening, need(opening)));
        matchPlaced(fleet.idle(type).stream().filter(FleetUnit::isPlaced).toList());
        for (DepotBookings depot : network.depots(type)) {
            assign(type, unit -> depot.name().equals(unit.depot()), opening -> opening.depot() == depot);
        }
        Predicate<Unit> free =
                unit -> unit.depot() == null || !network.scenario.rules().homeDepot();
        long available = fleet.idle(type).stream()
                .filter(fleetUnit -> !fleetUnit.isPlaced() && free.test(fleetUnit.unit()))
                .count();
        // Where units are too few, the paths left open start in a depot, which is where a further unit could be had.
        Set<Opening> filled = open.keySet().stream()
                .sorted(Comparator.comparing(
                                (Opening opening) -> opening.startState().depot() != null)
                        .thenComparingInt(opening -> opening.first().day))
                .limit(available)
                .collect(Collectors.toSet());
        assign(type, free, filled::contains);
        for (Opening opening : List.copyOf(open.keySet())) {
            start(fleet.another(type), opening);
        }
    }

    private Need need(Opening opening) {
        double km = 0;
        int toDepot = -1;
        List<Duty> duties = new ArrayList<>();
        PathNode node = opening.first();
        Level2Package leading = Level2Package.leading(network.scenario.level2Packages(node.type));
        Level2Slots slots = new Level2Slots(network.scenario);
        while (true) {
            km += node.task().km();
            if (toDepot < 0) {
                duties.add(node.task().duty());
            }
            toDepot = toDepot < 0 && node.task().endsRotation() ? node.day : toDepot;
            PathNode next = node.next();
            boolean offered = slots.fits(leading, node.task().limits(), node.onward) || !network.maintained();
            if (next == null || (toDepot >= 0 && (offered || node.day > RosterNetwork.LOOK_AHEAD_DAYS))) {
                return new Need(km, node.day, toDepot, duties);
            }
            node = next;
        }
    }

    private void matchPlaced(List<FleetUnit> placed) {
        List<Opening> openings = List.copyOf(open.keySet());
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Set<Integer> units = new HashSet<>();
        Set<Integer> paths = new HashSet<>();
        for (int u = 0; u < placed.size(); u++) {
            FleetUnit fleetUnit = placed.get(u);
            StationArea area = origin(fleetUnit, StartState.at("")).area;
            for (int p = 0; p < openings.size(); p++) {
                Opening opening = openings.get(p);
                double weight = opening.first().task().fromArea() == area ? fit(fleetUnit, opening) : 0;
                if (weight > 0) {
                    units.add(u);
                    paths.add(placed.size() + p);
                    graph.addVertex(u);
                    graph.addVertex(placed.size() + p);
                    graph.setEdgeWeight(graph.addEdge(u, placed.size() + p), weight);
                }
            }
        }
        new MaximumWeightBipartiteMatching<>(graph, units, paths)
                .getMatching().getEdges().stream()
                        .sorted(Comparator.comparing(graph::getEdgeSource))
                        .forEach(edge -> start(
                                placed.get(graph.getEdgeSource(edge)),
                                openings.get(graph.getEdgeTarget(edge) - placed.size())));
    }

    private PathNode origin(FleetUnit fleetUnit, StartState assumed) {
        DepotBookings home = network.depot(fleetUnit.unit().depot());
        return starts.node(fleetUnit, starts.startState(fleetUnit, assumed), home, 0);
    }

    /** Zero where the unit cannot take the path at all. */
    private double fit(FleetUnit fleetUnit, Opening opening) {
        PathNode first = opening.first();
        PathNode origin = origin(fleetUnit, opening.startState());
        Layover layover = layovers.between(origin, first);
        if (!layover.possible()
                || (fleetUnit.away().get(0) && fleetUnit.away().get(first.day) && network.maintained())) {
            return 0;
        }
        Level1Usage usage = layover.holdsLevel1() ? Level1Usage.NONE : origin.usage;
        return IN_PLACE
                + (layover.broken() == 0 ? IN_TIME : 0)
                + (first.task().leavesEnough(usage, first.day) ? WITHIN_LEVEL1 : 0)
                + (mayWork(fleetUnit, Objects.requireNonNull(open.get(opening))) ? MAY_WORK : 0)
                + (oldCalendar.works(fleetUnit.name()) ? IN_SERVICE_BEFORE : 0)
                + (fleetUnit.name().equals(oldCalendar.worker(first.task(), first.day)) ? SAME_DUTY_BEFORE : 0)
                + (lasts(fleetUnit, Objects.requireNonNull(open.get(opening))) ? WITHIN_LEVEL2 : 0)
                + (origin.usage.hasRun() ? PART_WAY : 0)
                + (fleetUnit.away().isEmpty() ? NEVER_AWAY : 0)
                + (Math.abs(origin.usage.km() - opening.startState().usage().km()) < 1 ? SAME_KM : 0);
    }

    private void assign(String type, Predicate<Unit> eligible, Predicate<Opening> wanted) {
        List<Opening> openings =
                new ArrayList<>(open.keySet().stream().filter(wanted).toList());
        List<FleetUnit> chosen = fleet.idle(type).stream()
                .filter(fleetUnit -> !fleetUnit.isPlaced() && eligible.test(fleetUnit.unit()))
                .sorted(Comparator.comparing(
                                (FleetUnit fleetUnit) -> !fleetUnit.away().isEmpty() || fleetUnit.isRestricted())
                        .thenComparing(this::shareLeft, Comparator.reverseOrder()))
                .limit(openings.size())
                .sorted(Comparator.comparing(this::shareLeft))
                .toList();
        for (FleetUnit fleetUnit : chosen) {
            Opening opening = shareLeft(fleetUnit) == Double.MAX_VALUE ? openings.get(0) : bestFor(fleetUnit, openings);
            openings.remove(opening);
            start(fleetUnit, opening);
        }
    }

    /** The most demanding path that the unit lasts for, or else the least demanding. */
    private Opening bestFor(FleetUnit fleetUnit, List<Opening> openings) {
        Comparator<Opening> demand = Comparator.comparing(
                open::get, Comparator.comparingInt(Need::days).thenComparingDouble(Need::km));
        return openings.stream()
                .filter(opening -> lasts(fleetUnit, Objects.requireNonNull(open.get(opening)))
                        && opening.first()
                                .task()
                                .leavesEnough(
                                        starts.startState(fleetUnit, opening.startState())
                                                .usage(),
                                        opening.first().day))
                .max(demand)
                .or(() -> openings.stream()
                        .min(Comparator.comparing((Opening opening) ->
                                        opening.startState().depot() == null)
                                .thenComparing(demand)))
                .orElseThrow();
    }

    private boolean lasts(FleetUnit fleetUnit, Need need) {
        int away = fleetUnit.away().nextSetBit(0);
        return (away < 0 || need.daysToDepot() < away)
                && mayWork(fleetUnit, need)
                && packages.packages(fleetUnit).stream().allMatch(job -> {
                    PackageStates.Given given = packages.given(fleetUnit, job);
                    return (given.km() == null || given.km() + need.km() <= job.kmLimit())
                            && (given.last() == null || need.days() - network.day(given.last()) <= job.dayLimit());
                });
    }

    private static boolean mayWork(FleetUnit fleetUnit, Need need) {
        return !fleetUnit.isRestricted() || need.duties().stream().allMatch(fleetUnit::mayWork);
    }

    /** The part of a level-2 interval before the unit must be in a depot; {@link Double#MAX_VALUE} if nothing says. */
    private double shareLeft(FleetUnit fleetUnit) {
        double left = fleetUnit.isRestricted() ? 0 : Double.MAX_VALUE;
        if (!fleetUnit.away().isEmpty()) {
            int interval = network.scenario.limits(fleetUnit.type()).level2Days();
            left = Math.min(left, fleetUnit.away().nextSetBit(0) / (double) interval);
        }
        for (Level2Package job : packages.packages(fleetUnit)) {
            PackageStates.Given given = packages.given(fleetUnit, job);
            if (given.km() != null) {
                left = Math.min(left, 1 - job.share(given.km(), 0));
            }
            if (given.last() != null) {
                left = Math.min(left, 1 - job.share(0, -network.day(given.last())));
            }
        }
        return left;
    }

    private void start(FleetUnit fleetUnit, Opening opening) {
        UnitPath unitPath = starts.onPath(fleetUnit, opening);
        unitPath.head.level1First = oldCalendar.beginsWithInspection(fleetUnit.name());
        unitPath.head.onward = layovers.between(unitPath.head, opening.first());
        unitPaths.add(unitPath);
        fleet.take(fleetUnit);
        open.remove(opening);
    }
}
