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
import org.jiaolu.calendar.plan.Paths.Opening;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Unit;

/**
 * Puts a unit on each of the roster's paths. Units whose place is given are matched with the paths that they can reach.
 * The others are taken to stand where they are wanted, and the nearer one is to level 2, the sooner its path offers it.
 */
final class Lineup {

    private static final double IN_PLACE = 1000;
    private static final double IN_TIME = 400;
    private static final double WITHIN_LEVEL1 = 400;
    private static final double IN_SERVICE_BEFORE = 100;
    private static final double SAME_DUTY_BEFORE = 100;
    private static final double WITHIN_LEVEL2 = 40;
    private static final double PART_WAY = 20;
    private static final double NEVER_AWAY = 10;
    private static final double SAME_KM = 2;

    /** How far a path goes before it first offers level 2, and before it first ends a rotation. */
    private record Need(double km, int days, int daysToDepot) {}

    private final RosterNetwork network;
    private final Layovers stays;
    private final Fleet fleet;
    private final Starts starts;
    private final Precedent precedent;
    private final Map<Opening, Need> open = new LinkedHashMap<>();
    private final List<UnitPath> tracks = new ArrayList<>();

    Lineup(RosterNetwork network, Layovers stays, Fleet fleet, Starts starts, Precedent precedent) {
        this.network = network;
        this.stays = stays;
        this.fleet = fleet;
        this.starts = starts;
        this.precedent = precedent;
    }

    List<UnitPath> of(List<Opening> openings) {
        Map<String, List<Opening>> byType = new LinkedHashMap<>();
        for (Opening opening : openings) {
            byType.computeIfAbsent(opening.first().type, unused -> new ArrayList<>())
                    .add(opening);
        }
        byType.forEach(this::lineUp);
        return tracks;
    }

    private void lineUp(String type, List<Opening> openings) {
        openings.forEach(opening -> open.put(opening, need(opening)));
        matchPlaced(fleet.idle(type).stream().filter(Recruit::isPlaced).toList());
        for (DepotBookings depot : network.workshops(type)) {
            assign(
                    type,
                    unit -> depot.name().equals(unit.depot()),
                    opening -> depot.name()
                            .equals(opening.first().task().duty().rotation().fromDepot()));
        }
        Predicate<Unit> free =
                unit -> unit.depot() == null || !network.scenario.rules().homeDepot();
        long available = fleet.idle(type).stream()
                .filter(recruit -> !recruit.isPlaced() && free.test(recruit.unit()))
                .count();
        // Where units are too few, the paths left open start in a depot, which is where a further unit could be had.
        Set<Opening> filled = open.keySet().stream()
                .sorted(Comparator.comparing(opening -> opening.berth().depot() != null))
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
        PathNode stop = opening.first();
        while (true) {
            km += stop.task().km();
            toDepot = toDepot < 0 && stop.task().endsRotation() ? stop.day : toDepot;
            PathNode next = stop.next();
            boolean offered = stop.onward.fitsLevel2() || !network.maintained();
            if (next == null || (toDepot >= 0 && (offered || stop.day > RosterNetwork.LOOK_AHEAD_DAYS))) {
                return new Need(km, stop.day, toDepot);
            }
            stop = next;
        }
    }

    private void matchPlaced(List<Recruit> placed) {
        List<Opening> openings = List.copyOf(open.keySet());
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Set<Integer> units = new HashSet<>();
        Set<Integer> paths = new HashSet<>();
        for (int u = 0; u < placed.size(); u++) {
            Recruit recruit = placed.get(u);
            Yard yard = origin(recruit, Berth.at("")).yard;
            for (int p = 0; p < openings.size(); p++) {
                Opening opening = openings.get(p);
                double weight = opening.first().task().fromYard() == yard ? fit(recruit, opening) : 0;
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

    private PathNode origin(Recruit recruit, Berth assumed) {
        DepotBookings home = network.workshop(recruit.unit().depot());
        return new PathNode(network, recruit.type(), starts.berth(recruit, assumed), home, 0);
    }

    /** Zero where the unit cannot take the path at all. */
    private double fit(Recruit recruit, Opening opening) {
        PathNode first = opening.first();
        PathNode origin = origin(recruit, opening.berth());
        Layover stay = stays.between(origin, first);
        if (!stay.possible() || (recruit.away().get(0) && network.maintained())) {
            return 0;
        }
        Wear wear = stay.holdsLevel1() ? Wear.NONE : origin.wear;
        return IN_PLACE
                + (stay.broken() == 0 ? IN_TIME : 0)
                + (wear.lastsThroughRotation(first.task(), first.day) ? WITHIN_LEVEL1 : 0)
                + (precedent.works(recruit.name()) ? IN_SERVICE_BEFORE : 0)
                + (recruit.name().equals(precedent.worker(first.task(), first.day)) ? SAME_DUTY_BEFORE : 0)
                + (lasts(recruit, Objects.requireNonNull(open.get(opening))) ? WITHIN_LEVEL2 : 0)
                + (origin.wear.hasRun() ? PART_WAY : 0)
                + (recruit.away().isEmpty() ? NEVER_AWAY : 0)
                + (Math.abs(origin.wear.km() - opening.berth().wear().km()) < 1 ? SAME_KM : 0);
    }

    private void assign(String type, Predicate<Unit> eligible, Predicate<Opening> wanted) {
        List<Opening> openings =
                new ArrayList<>(open.keySet().stream().filter(wanted).toList());
        List<Recruit> chosen = fleet.idle(type).stream()
                .filter(recruit -> !recruit.isPlaced() && eligible.test(recruit.unit()))
                .sorted(Comparator.comparing(
                                (Recruit recruit) -> !recruit.away().isEmpty())
                        .thenComparing(this::shareLeft, Comparator.reverseOrder()))
                .limit(openings.size())
                .sorted(Comparator.comparing(this::shareLeft))
                .toList();
        for (Recruit recruit : chosen) {
            Opening opening = shareLeft(recruit) == Double.MAX_VALUE ? openings.get(0) : bestFor(recruit, openings);
            openings.remove(opening);
            start(recruit, opening);
        }
    }

    /** The most demanding path that the unit lasts for, or else the least demanding. */
    private Opening bestFor(Recruit recruit, List<Opening> openings) {
        Comparator<Opening> demand = Comparator.comparing(
                open::get, Comparator.comparingInt(Need::days).thenComparingDouble(Need::km));
        return openings.stream()
                .filter(opening -> lasts(recruit, Objects.requireNonNull(open.get(opening)))
                        && starts.berth(recruit, opening.berth())
                                .wear()
                                .lastsThroughRotation(opening.first().task(), opening.first().day))
                .max(demand)
                .or(() -> openings.stream()
                        .min(Comparator.comparing(
                                        (Opening opening) -> opening.berth().depot() == null)
                                .thenComparing(demand)))
                .orElseThrow();
    }

    private boolean lasts(Recruit recruit, Need need) {
        Unit unit = recruit.unit();
        Limits limits = network.scenario.limits(recruit.type());
        int away = recruit.away().nextSetBit(0);
        return (away < 0 || need.daysToDepot() < away)
                && (unit.kmSinceLevel2() == null || unit.kmSinceLevel2() + need.km() <= limits.level2Km())
                && (unit.lastLevel2() == null || need.days() - starts.day(unit.lastLevel2()) <= limits.level2Days());
    }

    /** The part of a level-2 interval before the unit must be in a depot; {@link Double#MAX_VALUE} if nothing says. */
    private double shareLeft(Recruit recruit) {
        Unit unit = recruit.unit();
        Limits limits = network.scenario.limits(recruit.type());
        double left = Double.MAX_VALUE;
        if (!recruit.away().isEmpty()) {
            left = recruit.away().nextSetBit(0) / (double) limits.level2Days();
        }
        if (unit.kmSinceLevel2() != null) {
            left = Math.min(left, 1 - unit.kmSinceLevel2() / limits.level2Km());
        }
        if (unit.lastLevel2() != null) {
            left = Math.min(left, 1 + starts.day(unit.lastLevel2()) / (double) limits.level2Days());
        }
        return left;
    }

    private void start(Recruit recruit, Opening opening) {
        UnitPath track = starts.onPath(recruit, opening.berth(), opening.first().task());
        track.head.level1First = precedent.beginsWithInspection(recruit.name());
        track.head.onward = stays.between(track.head, opening.first());
        tracks.add(track);
        fleet.take(recruit);
        open.remove(opening);
    }
}
