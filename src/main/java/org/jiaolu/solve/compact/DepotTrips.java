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
import org.jiaolu.solve.compact.Gauge.Weight;
import org.jiaolu.text.Times;

/**
 * The repair of last resort, for a rotation that no swap brings to a depot in time: between two of its legs the unit
 * runs empty to its own depot or a near one, is inspected, and runs back.
 */
final class DepotTrips {
    private static final int NEAREST_DEPOTS = 3;

    /** A depot, reached through one of its stations. */
    private record Gate(Depot depot, String station) {}

    private record Trip(UnitLeg after, Gate gate, double strain, double cost) {}

    private final Scenario scenario;
    private final EmptyRunGraph routes;
    private final LinkedDuties roster;
    private final Gauge gauge;
    private final Map<List<String>, List<EmptyRun>> known = new HashMap<>();

    DepotTrips(Scenario scenario, EmptyRunGraph routes, LinkedDuties roster, Gauge gauge) {
        this.scenario = scenario;
        this.routes = routes;
        this.roster = roster;
        this.gauge = gauge;
    }

    /** Adds trips for as long as they repair anything, and says whether any did. */
    boolean add() {
        int before = roster.duties().size();
        Set<UnitLeg> beyondRepair = new HashSet<>();
        for (int i = 0; i < before; i++) {
            UnitLeg duty = roster.duties().get(i);
            while (!beyondRepair.contains(duty) && gauge.breaksRule(duty)) {
                List<UnitLeg> rotation = Gauge.rotationOf(duty);
                best(rotation)
                        .ifPresentOrElse(
                                trip -> roster.duties().addAll(insert(trip.after(), trip.gate())),
                                () -> beyondRepair.addAll(rotation));
            }
        }
        return roster.duties().size() > before;
    }

    private Optional<Trip> best(List<UnitLeg> rotation) {
        Depot home = rotation.get(rotation.size() - 1).stay.depot();
        return rotation.stream()
                .filter(duty -> !duty.staysCoupled && !duty.leg.isEmptyRun())
                .flatMap(duty -> gates(duty, Optional.ofNullable(home)).map(gate -> tryOut(duty, gate)))
                .filter(trip -> trip.strain() < -Gauge.SAME_STRAIN)
                .min(Comparator.<Trip>comparingLong(trip -> Math.round(trip.strain() / Gauge.SAME_STRAIN))
                        .thenComparingDouble(Trip::cost));
    }

    private Stream<Gate> gates(UnitLeg duty, Optional<Depot> home) {
        List<Gate> nearestFirst = scenario.depots().stream()
                .filter(depot -> depot.maintains(duty.type))
                .flatMap(depot -> depot.accessSeconds().keySet().stream().map(station -> new Gate(depot, station)))
                .filter(gate ->
                        reachable(duty.leg.to(), gate.station()) && reachable(gate.station(), duty.next.leg.from()))
                .sorted(Comparator.comparingDouble(gate -> route(duty.leg.to(), gate.station()).stream()
                        .mapToDouble(EmptyRun::km)
                        .sum()))
                .toList();
        return Stream.concat(
                        nearestFirst.stream().limit(NEAREST_DEPOTS),
                        nearestFirst.stream().filter(gate -> home.equals(Optional.of(gate.depot()))))
                .distinct();
    }

    private boolean reachable(String from, String to) {
        return from.equals(to) || !route(from, to).isEmpty();
    }

    private List<EmptyRun> route(String from, String to) {
        return known.computeIfAbsent(List.of(from, to), unused -> routes.shortest(from, to));
    }

    private Trip tryOut(UnitLeg duty, Gate gate) {
        UnitLeg next = duty.next;
        Stay stay = duty.stay;
        boolean fixed = duty.fixed;
        Weight before = gauge.weigh(duty, next);
        List<UnitLeg> runs = insert(duty, gate);
        Weight change = gauge.weigh(duty, next).minus(before);
        double seconds = (double) change.staySeconds();
        double km = 0;
        for (UnitLeg run : runs) {
            seconds += run.leg.arrival() - run.leg.departure();
            km += run.km;
            roster.connect(run, run, Stay.UNSET);
        }
        roster.connect(duty, next, stay);
        duty.fixed = fixed;
        return new Trip(
                duty,
                gate,
                change.strain(),
                seconds / Times.DAY * scenario.rules().unitWorthKm() + km);
    }

    /** Links the trip in after the duty, and returns its empty runs. */
    private List<UnitLeg> insert(UnitLeg duty, Gate gate) {
        UnitLeg next = duty.next;
        List<Leg> there = routes.after(duty.leg, route(duty.leg.to(), gate.station()));
        List<Leg> back = routes.before(next.leg, route(gate.station(), next.leg.from()));
        List<UnitLeg> way = new ArrayList<>(List.of(duty));
        Stream.concat(there.stream(), back.stream()).forEach(run -> way.add(duty.emptyRunAfter(scenario, run)));
        way.add(next);
        for (int i = 0; i + 1 < way.size(); i++) {
            UnitLeg in = way.get(i);
            UnitLeg out = way.get(i + 1);
            Depot wanted = i == there.size() ? gate.depot() : null;
            List<Stay> stays = roster.stays(in, out);
            in.fixed = true;
            roster.connect(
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
