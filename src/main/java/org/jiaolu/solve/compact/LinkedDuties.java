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
import org.jiaolu.network.Stays;
import org.jiaolu.solve.compact.Stay.Room;

/** The linked duties of all types while they are being swapped: the stays open to them, and the room that those take. */
final class LinkedDuties {
    private static final int MOST_DAYS_FOR_INSPECTION = 9;

    private final Scenario scenario;
    private final List<UnitLeg> duties;
    private final int couplingSeconds;
    private final Map<String, List<Depot>> depotsAt = new HashMap<>();
    private final Map<String, Room> depotRooms = new HashMap<>();
    private final Map<String, Room> sidings = new HashMap<>();
    private final Set<List<Train>> forbidden;
    private int excess;

    LinkedDuties(Scenario scenario, List<UnitLeg> duties) {
        this.scenario = scenario;
        this.duties = new ArrayList<>(duties);
        couplingSeconds = scenario.rules().couplingSeconds();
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
        keepPairsTogether();
        duties.forEach(duty -> connect(duty, duty.next, plain(duty, duty.next)));
    }

    private void keepPairsTogether() {
        Map<List<Leg>, UnitLeg> firstUnit = new HashMap<>();
        for (UnitLeg duty : duties) {
            Leg in = duty.leg;
            Leg out = duty.next.leg;
            UnitLeg mate = in.units() + out.units() == 4 ? firstUnit.putIfAbsent(List.of(in, out), duty) : null;
            if (mate != null && atLeast(in, out, scenario.turnaroundSeconds(in.to())) < couplingSeconds) {
                duty.staysCoupled = true;
                mate.staysCoupled = true;
            }
        }
    }

    List<UnitLeg> duties() {
        return duties;
    }

    /** The places by which all depots and sidings together are over their capacity. */
    int excess() {
        return excess;
    }

    void connect(UnitLeg duty, UnitLeg next, Stay stay) {
        if (duty.stay.room() != null) {
            excess += duty.stay.room().take(-duty.stay.places());
        }
        if (stay.room() != null) {
            excess += stay.room().take(stay.places());
        }
        duty.link(next);
        duty.stay = stay;
    }

    /** The shortest stay at the station that the rules allow. Without depots, a new day begins a new rotation. */
    Stay plain(UnitLeg duty, UnitLeg next) {
        Leg in = duty.leg;
        Leg out = next.leg;
        boolean regrouped = in.units() + out.units() > 2 && !duty.staysCoupled;
        int seconds = atLeast(in, out, Math.max(scenario.turnaroundSeconds(in.to()), regrouped ? couplingSeconds : 0));
        int days = Stays.daysBetween(in, seconds, out);
        return new Stay(
                seconds,
                days,
                !scenario.plansMaintenance() && days > 0,
                null,
                (in.to().equals(out.from()) ? 0 : 1) + forbidden(duty, next),
                sidings.get(in.to()),
                Connection.nightsBetween(in.arrival(), in.arrival() + seconds));
    }

    private static int atLeast(Leg in, Leg out, int seconds) {
        return seconds + Math.floorMod(Stays.shortest(in, out) - seconds, DAY);
    }

    private int forbidden(UnitLeg duty, UnitLeg next) {
        Train train = next.leg.train();
        return !forbidden.isEmpty() && train != null && forbidden.contains(List.of(duty.lastTrain, train)) ? 1 : 0;
    }

    /** The plain stay, and then the shortest with an inspection at each depot that can make one. */
    List<Stay> stays(UnitLeg duty, UnitLeg next) {
        List<Stay> stays = new ArrayList<>(2);
        stays.add(plain(duty, next));
        for (Depot depot : depotsAt.getOrDefault(duty.leg.to(), List.of())) {
            for (int wait = 0; wait < MOST_DAYS_FOR_INSPECTION; wait++) {
                int seconds = Stays.shortest(duty.leg, next.leg) + wait * DAY;
                if (Stays.inspects(scenario, depot, duty.type, duty.leg, seconds, next.leg)) {
                    int days = Stays.daysBetween(duty.leg, seconds, next.leg);
                    stays.add(new Stay(
                            seconds, days, true, depot, forbidden(duty, next), depotRooms.get(depot.name()), 1));
                    break;
                }
            }
        }
        return stays;
    }

    /** Fixed mode wherever it is possible: a unit is inspected in every stay that has the time. */
    void inspectWherePossible() {
        for (UnitLeg duty : duties) {
            stays(duty, duty.next).stream()
                    .filter(stay -> stay.depot() != null && stay.seconds() <= duty.stay.seconds() && !duty.staysCoupled)
                    .findFirst()
                    .ifPresent(stay -> connect(duty, duty.next, stay));
        }
    }

    /** Step 4: the connections followed from each of the day's first departures. */
    List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        for (UnitLeg first : duties) {
            if (first.previous.stay.days() > 0) {
                List<Leg> legs = new ArrayList<>(List.of(first.leg));
                for (UnitLeg duty = first; duty.stay.days() <= 0; duty = duty.next) {
                    legs.add(duty.next.leg);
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
        for (UnitLeg first : duties) {
            List<UnitLeg> round = new ArrayList<>();
            for (UnitLeg duty = first; seen.add(duty); duty = duty.next) {
                round.add(duty);
            }
            round.stream()
                    .max(Comparator.<UnitLeg, Boolean>comparing(duty -> duty.stay.endsRotation())
                            .thenComparingInt(duty -> duty.stay.seconds()))
                    .ifPresent(last -> circuits.add(new Circuit(
                            first.type,
                            round.stream()
                                    .map(duty -> step(duty, duty.equals(last)))
                                    .toList())));
        }
        return Circuit.plan(circuits);
    }

    private static Circuit.Step step(UnitLeg duty, boolean mustEnd) {
        Stay stay = duty.stay;
        String depot = stay.depot() == null ? null : stay.depot().name();
        return new Circuit.Step(duty.leg, stay.days(), mustEnd || stay.endsRotation(), depot);
    }
}
