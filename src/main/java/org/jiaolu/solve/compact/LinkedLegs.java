package org.jiaolu.solve.compact;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Circuit;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTimes;
import org.jiaolu.network.Stays;
import org.jiaolu.solve.compact.Stay.Room;

/** The linked legs of all types while they are being swapped: the stays open to them, and the room that those take. */
final class LinkedLegs {
    private static final int MOST_DAYS_FOR_INSPECTION = 9;

    private final Scenario scenario;
    private final List<UnitLeg> unitLegs;
    private final TurnTimes turnTimes;
    private final Map<String, List<Depot>> depotsAt = new HashMap<>();
    private final Map<String, Room> depotRooms = new HashMap<>();
    private final Map<String, Room> sidings = new HashMap<>();
    private final Set<List<Train>> forbidden;
    private int excess;

    LinkedLegs(Scenario scenario, List<UnitLeg> unitLegs) {
        this.scenario = scenario;
        this.unitLegs = new ArrayList<>(unitLegs);
        turnTimes = scenario.turnTimes();
        for (Depot depot : scenario.depots()) {
            depot.accessSeconds()
                    .keySet()
                    .forEach(station -> depotsAt.computeIfAbsent(station, unused -> new ArrayList<>())
                            .add(depot));
            if (depot.level1PerNight() != null) {
                depotRooms.put(depot.name(), new Room(depot.level1PerNight()));
            }
        }
        scenario.stations().forEach(station -> {
            if (station.overnightUnits() != null) {
                sidings.put(station.name(), new Room(station.overnightUnits()));
            }
        });
        forbidden = scenario.links().stream()
                .filter(link -> link.kind() == Link.Kind.FORBIDDEN)
                .map(link -> List.of(link.train(), link.next()))
                .collect(Collectors.toSet());
        keepFormationsTogether();
        unitLegs.forEach(unitLeg -> connect(unitLeg, unitLeg.next, plain(unitLeg, unitLeg.next)));
    }

    private void keepFormationsTogether() {
        Map<List<Leg>, List<UnitLeg>> passing = new HashMap<>();
        for (UnitLeg unitLeg : unitLegs) {
            Leg in = unitLeg.leg;
            Leg out = unitLeg.next.leg;
            if (in.units() > 1 && in.units() == out.units()) {
                List<UnitLeg> mates = passing.computeIfAbsent(List.of(in, out), unused -> new ArrayList<>());
                mates.add(unitLeg);
                if (mates.size() == in.units()
                        && atLeast(in, out, turnTimes.seconds(in, out, unitLeg.type, false))
                                < turnTimes.seconds(in, out, unitLeg.type, true)) {
                    mates.forEach(mate -> mate.staysCoupled = true);
                }
            }
        }
    }

    /** Whether the unit must take the first departure of its next train. */
    boolean goesThrough(UnitLeg unitLeg, UnitLeg next) {
        return turnTimes.goesThrough(unitLeg.leg.train(), next.leg.train());
    }

    List<UnitLeg> unitLegs() {
        return unitLegs;
    }

    /** The places by which all depots and sidings together are over their capacity. */
    int excess() {
        return excess;
    }

    void connect(UnitLeg unitLeg, UnitLeg next, Stay stay) {
        if (unitLeg.stay.room() != null) {
            excess += unitLeg.stay.room().take(-unitLeg.stay.places());
        }
        if (stay.room() != null) {
            excess += stay.room().take(stay.places());
        }
        unitLeg.link(next);
        unitLeg.stay = stay;
    }

    /** The shortest stay at the station that the rules allow. Without depots, a new day begins a new rotation. */
    Stay plain(UnitLeg unitLeg, UnitLeg next) {
        Leg in = unitLeg.leg;
        Leg out = next.leg;
        boolean regrouped = in.units() + out.units() > 2 && !unitLeg.staysCoupled;
        int seconds =
                atLeast(in, out, goesThrough(unitLeg, next) ? 0 : turnTimes.seconds(in, out, unitLeg.type, regrouped));
        int days = Stays.daysBetween(in, seconds, out);
        return new Stay(
                seconds,
                days,
                !scenario.plansMaintenance() && days > 0,
                null,
                (in.to().equals(out.from()) ? 0 : 1) + forbidden(unitLeg, next),
                sidings.get(in.to()),
                Connection.nightsBetween(in.arrival(), in.arrival() + seconds));
    }

    private static int atLeast(Leg in, Leg out, int seconds) {
        return seconds + Math.floorMod(Stays.shortest(in, out) - seconds, DAY);
    }

    private int forbidden(UnitLeg unitLeg, UnitLeg next) {
        Train train = next.leg.train();
        return !forbidden.isEmpty() && train != null && forbidden.contains(List.of(unitLeg.lastTrain, train)) ? 1 : 0;
    }

    /** The plain stay, and then the shortest with an inspection at each depot that can make one. */
    List<Stay> stays(UnitLeg unitLeg, UnitLeg next) {
        List<Stay> stays = new ArrayList<>(2);
        stays.add(plain(unitLeg, next));
        for (Depot depot : depotsAt.getOrDefault(unitLeg.leg.to(), List.of())) {
            for (int wait = 0; wait < (goesThrough(unitLeg, next) ? 1 : MOST_DAYS_FOR_INSPECTION); wait++) {
                int seconds = Stays.shortest(unitLeg.leg, next.leg) + wait * DAY;
                if (Stays.inspects(scenario, depot, unitLeg.type, unitLeg.leg, seconds, next.leg)) {
                    int days = Stays.daysBetween(unitLeg.leg, seconds, next.leg);
                    stays.add(new Stay(
                            seconds, days, true, depot, forbidden(unitLeg, next), depotRooms.get(depot.name()), 1));
                    break;
                }
            }
        }
        return stays;
    }

    /** Fixed mode wherever it is possible: a unit is inspected in every stay that has the time. */
    void inspectWherePossible() {
        for (UnitLeg unitLeg : unitLegs) {
            stays(unitLeg, unitLeg.next).stream()
                    .filter(stay ->
                            stay.depot() != null && stay.seconds() <= unitLeg.stay.seconds() && !unitLeg.staysCoupled)
                    .findFirst()
                    .ifPresent(stay -> connect(unitLeg, unitLeg.next, stay));
        }
    }

    /** Step 4: the connections followed from each of the day's first departures. */
    List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        for (UnitLeg first : unitLegs) {
            if (first.previous.stay.days() > 0) {
                List<Leg> legs = new ArrayList<>(List.of(first.leg));
                for (UnitLeg unitLeg = first; unitLeg.stay.days() <= 0; unitLeg = unitLeg.next) {
                    legs.add(unitLeg.next.leg);
                }
                segments.add(new Segment(1, legs));
            }
        }
        segments.sort(Comparator.comparingInt(segment -> segment.first().departure()));
        return segments;
    }

    /** A circuit that is never inspected ends its one rotation at its longest stay, for the judge to find. */
    Plan plan() {
        List<Circuit> circuits = new ArrayList<>();
        Set<UnitLeg> seen = new HashSet<>();
        for (UnitLeg first : unitLegs) {
            List<UnitLeg> round = new ArrayList<>();
            for (UnitLeg unitLeg = first; seen.add(unitLeg); unitLeg = unitLeg.next) {
                round.add(unitLeg);
            }
            round.stream()
                    .max(Comparator.<UnitLeg, Boolean>comparing(unitLeg -> unitLeg.stay.endsRotation())
                            .thenComparingInt(unitLeg -> unitLeg.stay.seconds()))
                    .ifPresent(last -> circuits.add(new Circuit(
                            first.type,
                            round.stream()
                                    .map(unitLeg -> step(unitLeg, unitLeg.equals(last)))
                                    .toList())));
        }
        return Circuit.plan(scenario.period(), circuits);
    }

    private static Circuit.Step step(UnitLeg unitLeg, boolean mustEnd) {
        Stay stay = unitLeg.stay;
        String depot = stay.depot() == null ? null : stay.depot().name();
        return new Circuit.Step(unitLeg.leg, stay.days(), mustEnd || stay.endsRotation(), depot);
    }
}
