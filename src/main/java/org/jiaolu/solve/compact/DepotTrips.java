package org.jiaolu.solve.compact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.network.EmptyRunGraph;
import org.jiaolu.solve.compact.RotationEvaluator.Evaluation;
import org.jiaolu.text.Times;

/**
 * The repair of last resort, for a rotation that no swap brings to a depot in time: between two of its legs the unit
 * runs empty to its own depot or a near one, is inspected, and runs back.
 */
final class DepotTrips {
    private static final int NEAREST_DEPOTS = 3;

    /** A depot, reached through one of its stations. */
    private record DepotAccess(Depot depot, String station) {}

    private record Trip(UnitLeg after, DepotAccess access, double penalty, double cost) {}

    private final Scenario scenario;
    private final EmptyRunGraph routes;
    private final LinkedLegs linked;
    private final RotationEvaluator evaluator;
    private final Map<List<String>, List<EmptyRun>> known = new HashMap<>();

    DepotTrips(Scenario scenario, EmptyRunGraph routes, LinkedLegs linked, RotationEvaluator evaluator) {
        this.scenario = scenario;
        this.routes = routes;
        this.linked = linked;
        this.evaluator = evaluator;
    }

    /** Adds trips for as long as they repair anything, and says whether any did. */
    boolean add() {
        int before = linked.unitLegs().size();
        Set<UnitLeg> beyondRepair = new HashSet<>();
        for (int i = 0; i < before; i++) {
            UnitLeg unitLeg = linked.unitLegs().get(i);
            while (!beyondRepair.contains(unitLeg) && evaluator.breaksRule(unitLeg)) {
                List<UnitLeg> rotation = RotationEvaluator.rotationOf(unitLeg);
                best(rotation)
                        .ifPresentOrElse(
                                trip -> linked.unitLegs().addAll(insert(trip.after(), trip.access())),
                                () -> beyondRepair.addAll(rotation));
            }
        }
        return linked.unitLegs().size() > before;
    }

    private Optional<Trip> best(List<UnitLeg> rotation) {
        Depot home = rotation.get(rotation.size() - 1).stay.depot();
        return rotation.stream()
                .filter(unitLeg -> !unitLeg.staysCoupled
                        && !unitLeg.leg.isEmptyRun()
                        && !linked.goesThrough(unitLeg, unitLeg.next))
                .flatMap(unitLeg -> accesses(unitLeg, Optional.ofNullable(home)).map(access -> tryOut(unitLeg, access)))
                .filter(trip -> trip.penalty() < -RotationEvaluator.SAME_PENALTY)
                .min(Comparator.<Trip>comparingLong(trip -> Math.round(trip.penalty() / RotationEvaluator.SAME_PENALTY))
                        .thenComparingDouble(Trip::cost));
    }

    private Stream<DepotAccess> accesses(UnitLeg unitLeg, Optional<Depot> home) {
        List<DepotAccess> nearestFirst = scenario.depots().stream()
                .filter(depot -> depot.maintains(unitLeg.type))
                .flatMap(depot ->
                        depot.accessSeconds().keySet().stream().map(station -> new DepotAccess(depot, station)))
                .filter(access -> reachable(unitLeg.leg.to(), access.station())
                        && reachable(access.station(), unitLeg.next.leg.from()))
                .sorted(Comparator.comparingDouble(access -> route(unitLeg.leg.to(), access.station()).stream()
                        .mapToDouble(EmptyRun::km)
                        .sum()))
                .toList();
        return Stream.concat(
                        nearestFirst.stream().limit(NEAREST_DEPOTS),
                        nearestFirst.stream().filter(access -> home.equals(Optional.of(access.depot()))))
                .distinct();
    }

    private boolean reachable(String from, String to) {
        return from.equals(to) || !route(from, to).isEmpty();
    }

    private List<EmptyRun> route(String from, String to) {
        return known.computeIfAbsent(List.of(from, to), unused -> routes.shortest(from, to));
    }

    private Trip tryOut(UnitLeg unitLeg, DepotAccess access) {
        UnitLeg next = unitLeg.next;
        Stay stay = unitLeg.stay;
        boolean fixed = unitLeg.fixed;
        Evaluation before = evaluator.evaluate(unitLeg, next);
        List<UnitLeg> runs = insert(unitLeg, access);
        Evaluation change = evaluator.evaluate(unitLeg, next).minus(before);
        double seconds = (double) change.staySeconds();
        double km = 0;
        for (UnitLeg run : runs) {
            seconds += run.leg.arrival() - run.leg.departure();
            km += run.km;
            linked.connect(run, run, Stay.UNSET);
        }
        linked.connect(unitLeg, next, stay);
        unitLeg.fixed = fixed;
        return new Trip(
                unitLeg, access, change.penalty(), seconds / Times.DAY * scenario.unitWorthKm(unitLeg.type) + km);
    }

    /** Links the trip in after the leg, and returns its empty runs. */
    private List<UnitLeg> insert(UnitLeg unitLeg, DepotAccess access) {
        UnitLeg next = unitLeg.next;
        List<Leg> there = routes.after(
                unitLeg.leg, route(unitLeg.leg.to(), access.station()), unitLeg.type, unitLeg.leg.units() > 1);
        List<Leg> back = routes.before(next.leg, route(access.station(), next.leg.from()), unitLeg.type);
        List<UnitLeg> way = new ArrayList<>(List.of(unitLeg));
        Stream.concat(there.stream(), back.stream()).forEach(run -> way.add(unitLeg.emptyRunAfter(scenario, run)));
        way.add(next);
        for (int i = 0; i + 1 < way.size(); i++) {
            UnitLeg in = way.get(i);
            UnitLeg out = way.get(i + 1);
            Depot wanted = i == there.size() ? access.depot() : null;
            List<Stay> stays = linked.stays(in, out);
            in.fixed = true;
            linked.connect(
                    in,
                    out,
                    stays.stream()
                            .filter(stay -> Objects.equals(stay.depot(), wanted))
                            .findFirst()
                            .orElse(stays.get(0)));
        }
        return way.subList(1, way.size() - 1);
    }
}
