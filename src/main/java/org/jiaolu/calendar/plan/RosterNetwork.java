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

/** The roster as the planner sees it: tasks, the depots' bookings, and the station areas where tasks meet. */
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

    private final Map<String, DepotBookings> depots = new LinkedHashMap<>();
    private final Map<List<String>, StationArea> areas = new LinkedHashMap<>();
    private final Map<String, List<DepotBookings>> depotsAt = new HashMap<>();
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
        addDepots();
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

    private void addDepots() {
        Set<String> served = new HashSet<>();
        scenario.depots().forEach(depot -> served.addAll(depot.accessSeconds().keySet()));
        UnionFind<String> sites = new UnionFind<>(served);
        for (Depot depot : scenario.depots()) {
            int ended = (int) plan.rotations().stream()
                    .filter(rotation -> depot.name().equals(rotation.toDepot()))
                    .count();
            DepotBookings bookings = new DepotBookings(depot, ended, days, reach, emphasis.sameNight());
            depots.put(depot.name(), bookings);
            for (String station : depot.accessSeconds().keySet()) {
                depotsAt.computeIfAbsent(station, unused -> new ArrayList<>()).add(bookings);
                sites.union(station, firstStation(bookings));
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
        Level1Usage before = Level1Usage.NONE;
        Level1Usage whole = Level1Usage.NONE;
        for (Segment segment : rotation.segments()) {
            whole = new Level1Usage(
                    true, whole.km() + km(segment), began, whole.utilisationSeconds() + segment.utilisationSeconds());
            before = segment.day() < own.day() ? whole : before;
        }
        DepotBookings end = duty.endsRotation() ? depot(rotation.toDepot()) : null;
        return new Task(
                duty,
                type,
                scenario.limits(rotation.type()),
                duty.from(),
                duty.to(),
                own.first().departure(),
                own.last().arrival(),
                km(own),
                area(type, duty.from()),
                area(type, duty.to()),
                scenario.rules().homeDepot() ? depot(rotation.fromDepot()) : null,
                end != null && end.given.serves(duty.to()) ? end : null,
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
    DepotBookings depot(@Nullable String name) {
        return depots.get(name);
    }

    Collection<DepotBookings> depots() {
        return depots.values();
    }

    /** The depots that maintain this type. */
    List<DepotBookings> depots(String type) {
        return maintaining(depots.values(), type);
    }

    /** The depots that serve this station and maintain this type. */
    List<DepotBookings> depotsAt(String station, String type) {
        return maintaining(depotsAt.getOrDefault(station, List.of()), type);
    }

    private static List<DepotBookings> maintaining(Collection<DepotBookings> candidates, String type) {
        List<DepotBookings> found = new ArrayList<>(candidates.size());
        for (DepotBookings depot : candidates) {
            if (depot.given.maintains(type)) {
                found.add(depot);
            }
        }
        return found;
    }

    StationArea area(String type, String station) {
        return areas.computeIfAbsent(
                List.of(type, siteOfStation.getOrDefault(station, station)), unused -> new StationArea());
    }

    StationArea area(String type, DepotBookings depot) {
        return area(type, firstStation(depot));
    }

    private static String firstStation(DepotBookings depot) {
        return depot.given.accessSeconds().keySet().iterator().next();
    }

    Collection<StationArea> areas() {
        return areas.values();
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
