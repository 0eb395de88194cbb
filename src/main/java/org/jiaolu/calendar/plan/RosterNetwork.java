package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** The roster as the planner sees it: tasks, the depots' workshops, and the yards where tasks meet. */
final class RosterNetwork {

    /** How far the planner looks past the dates that it settles, and past the last date. */
    static final int LOOK_AHEAD_DAYS = 30;

    final Scenario scenario;
    final Plan plan;
    final Emphasis emphasis;

    /** The calendar's length. */
    final int days;

    /** The calendar's length with the days looked ahead. */
    final int reach;

    final List<Task> tasks = new ArrayList<>();

    private final Map<String, DepotBookings> workshops = new LinkedHashMap<>();
    private final Map<List<String>, Yard> yards = new LinkedHashMap<>();
    private final Map<String, List<DepotBookings>> workshopsAt = new HashMap<>();
    private final Map<String, String> siteOfStation = new HashMap<>();
    private final boolean typed;

    RosterNetwork(Scenario scenario, Plan plan, int days, Emphasis emphasis) {
        this.emphasis = emphasis;
        this.scenario = scenario;
        this.plan = plan;
        this.days = days;
        reach = days + LOOK_AHEAD_DAYS;
        typed = plan.rotations().stream().anyMatch(rotation -> rotation.type() != null);
        plan.rotations().forEach(this::refuseGoingBack);
        addWorkshops();
        List<Duty> duties = Duty.allOf(plan);
        Map<String, Integer> firstDuty = new HashMap<>();
        duties.forEach(duty -> firstDuty.putIfAbsent(duty.rotation().id(), duty.index()));
        for (Duty duty : duties) {
            int next = duty.endsRotation()
                    ? Objects.requireNonNull(firstDuty.get(duty.rotation().next()))
                    : duty.index() + 1;
            tasks.add(task(duty, duties.get(next)));
        }
    }

    private void refuseGoingBack(Rotation rotation) {
        int day = rotation.first().day();
        boolean forward = true;
        for (Leg leg : rotation.legs()) {
            forward &= leg.day() >= day;
            day = leg.day();
        }
        Rotation later = rotation;
        while (later.days() == 0 && !later.next().equals(rotation.id())) {
            later = plan.next(later);
        }
        if (!forward || plan.legAfter(rotation).day() < day || later.days() == 0) {
            throw new BadInputException(
                    Place.NOWHERE,
                    rotation.id(),
                    Text.of(
                            "This rotation's days do not run forward, so its segments cannot be put on dates.",
                            "该交路的日序没有向后推进，无法把交路段排到日期上。"),
                    Text.of(
                            "Correct its days, or write all trains after midnight one way: as 00:40 or as 24:40.",
                            "请改正日序，或把零点后的车次统一写成 00:40 或 24:40 中的一种形式。"));
        }
    }

    private void addWorkshops() {
        Set<String> served = new HashSet<>();
        scenario.depots().forEach(depot -> served.addAll(depot.accessSeconds().keySet()));
        UnionFind<String> sites = new UnionFind<>(served);
        for (Depot depot : scenario.depots()) {
            int ended = (int) plan.rotations().stream()
                    .filter(rotation -> depot.name().equals(rotation.toDepot()))
                    .count();
            DepotBookings workshop = new DepotBookings(depot, ended, days, reach, emphasis.sameNight());
            workshops.put(depot.name(), workshop);
            for (String station : depot.accessSeconds().keySet()) {
                workshopsAt
                        .computeIfAbsent(station, unused -> new ArrayList<>())
                        .add(workshop);
                sites.union(station, firstStation(workshop));
            }
        }
        served.forEach(station -> siteOfStation.put(station, sites.find(station)));
    }

    private Task task(Duty duty, Duty next) {
        Rotation rotation = duty.rotation();
        Segment own = duty.segment();
        String type = Objects.requireNonNullElse(rotation.type(), "");
        int dayStart = (own.day() - 1) * DAY;
        int began = rotation.first().start() - dayStart;
        Wear before = Wear.NONE;
        Wear whole = Wear.NONE;
        for (Segment segment : rotation.segments()) {
            whole = new Wear(
                    true, whole.km() + km(segment), began, whole.utilisationSeconds() + segment.utilisationSeconds());
            before = segment.day() < own.day() ? whole : before;
        }
        DepotBookings end = duty.endsRotation() ? workshop(rotation.toDepot()) : null;
        return new Task(
                duty,
                type,
                scenario.limits(rotation.type()),
                duty.from(),
                duty.to(),
                own.first().departure(),
                own.last().arrival(),
                km(own),
                yard(type, duty.from()),
                yard(type, duty.to()),
                scenario.rules().homeDepot() ? workshop(rotation.fromDepot()) : null,
                end != null && end.depot.serves(duty.to()) ? end : null,
                duty.endsRotation(),
                next.index(),
                next.segment().day() - own.day() + (duty.endsRotation() ? rotation.days() : 0),
                before,
                whole,
                rotation.last().end() - dayStart);
    }

    private double km(Segment segment) {
        double km = 0;
        for (Leg leg : segment.legs()) {
            km += scenario.km(leg);
        }
        return km;
    }

    boolean maintained() {
        return scenario.plansMaintenance();
    }

    /** The key under which a unit of this type meets its tasks. A roster without types takes any unit. */
    String typeKey(@Nullable String type) {
        return typed && type != null ? type : "";
    }

    Task next(Task task) {
        return tasks.get(task.next());
    }

    @Nullable
    DepotBookings workshop(@Nullable String name) {
        return workshops.get(name);
    }

    Collection<DepotBookings> workshops() {
        return workshops.values();
    }

    /** The workshops that maintain this type. */
    List<DepotBookings> workshops(String type) {
        return maintaining(workshops.values(), type);
    }

    /** The workshops that serve this station and maintain this type. */
    List<DepotBookings> workshopsAt(String station, String type) {
        return maintaining(workshopsAt.getOrDefault(station, List.of()), type);
    }

    private static List<DepotBookings> maintaining(Collection<DepotBookings> candidates, String type) {
        List<DepotBookings> found = new ArrayList<>(candidates.size());
        for (DepotBookings workshop : candidates) {
            if (workshop.depot.maintains(type)) {
                found.add(workshop);
            }
        }
        return found;
    }

    Yard yard(String type, String station) {
        return yards.computeIfAbsent(List.of(type, siteOfStation.getOrDefault(station, station)), unused -> new Yard());
    }

    Yard yard(String type, DepotBookings workshop) {
        return yard(type, firstStation(workshop));
    }

    private static String firstStation(DepotBookings workshop) {
        return workshop.depot.accessSeconds().keySet().iterator().next();
    }

    Collection<Yard> yards() {
        return yards.values();
    }

    /** What a unit runs a day on average as it goes round this task's circuit. */
    double kmPerDay(Task first) {
        double km = 0;
        int length = 0;
        Task task = first;
        do {
            km += task.km();
            length += task.daysToNext();
            task = next(task);
        } while (task.index() != first.index());
        return km / length;
    }
}
