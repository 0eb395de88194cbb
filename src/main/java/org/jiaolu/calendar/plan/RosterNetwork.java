package org.jiaolu.calendar.plan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.work.DatedWork;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/** The dated work as one search sees it: the depots' bookings, and the station areas where tasks meet. */
final class RosterNetwork {

    /** How far the planner looks past the dates that it settles, and past the last date. */
    static final int LOOK_AHEAD_DAYS = 30;

    final RosterInForce roster;
    final Scenario scenario;
    final DatedWork work;
    final Emphasis emphasis;

    /** The calendar's length. */
    final int days;

    /** The calendar's length with the days looked ahead. */
    final int reach;

    private final Map<String, DepotBookings> depots = new LinkedHashMap<>();
    private final Map<List<String>, StationArea> areas = new LinkedHashMap<>();
    private final Map<String, List<DepotBookings>> depotsAt = new HashMap<>();
    private final StationSites sites;
    private final boolean typed;

    RosterNetwork(RosterInForce roster, DatedWork work, int days, Emphasis emphasis) {
        this.roster = roster;
        this.work = work;
        this.emphasis = emphasis;
        this.days = days;
        scenario = roster.scenario();
        reach = days + LOOK_AHEAD_DAYS;
        typed = roster.isTyped();
        sites = new StationSites(scenario);
        for (Depot depot : scenario.depots()) {
            DepotBookings bookings = new DepotBookings(depot, this);
            depots.put(depot.name(), bookings);
            for (String station : depot.accessSeconds().keySet()) {
                depotsAt.computeIfAbsent(station, unused -> new ArrayList<>()).add(bookings);
            }
        }
        for (Unit unit : scenario.units()) {
            DepotBookings depot = depot(unit.place());
            Integer nights = unit.carryover().level2Nights();
            if (depot != null && nights != null) {
                depot.addLevel2(0, nights, 1);
            }
        }
    }

    LocalDate date(int day) {
        return roster.from().plusDays(day);
    }

    int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(roster.from(), date);
    }

    boolean maintained() {
        return scenario.plansMaintenance();
    }

    /** The key under which a unit of this type meets its tasks. A roster without types takes any unit. */
    String typeKey(@Nullable String type) {
        return typed && type != null ? type : "";
    }

    @Nullable
    DepotBookings depot(@Nullable String name) {
        return depots.get(name);
    }

    @Nullable
    DepotBookings bookings(@Nullable Depot depot) {
        return depot == null ? null : depots.get(depot.name());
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
        return areas.computeIfAbsent(List.of(type, sites.of(station)), unused -> new StationArea());
    }

    StationArea area(String type, DepotBookings depot) {
        return area(type, sites.of(depot.given));
    }

    Collection<StationArea> areas() {
        return areas.values();
    }
}
