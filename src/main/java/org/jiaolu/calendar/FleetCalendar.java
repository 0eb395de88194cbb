package org.jiaolu.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;

/**
 * Which numbered unit works which segment on which date, with its inspections. It may break any rule: the replay says
 * which. Dates are also counted as days, from 0 for the first.
 *
 * @param rosters in order of their dates; the first is in force from the calendar's first date
 * @param changedDates the dates whose segments differ from their roster's
 */
public record FleetCalendar(
        List<RosterInForce> rosters, int days, List<UnitSchedule> units, Map<LocalDate, ChangedDate> changedDates) {

    /** Ten years. */
    public static final int MOST_DAYS = 3660;

    public FleetCalendar {
        rosters = List.copyOf(rosters);
        units = List.copyOf(units);
        changedDates = Collections.unmodifiableMap(new TreeMap<>(changedDates));
        if (units.stream().anyMatch(unit -> unit.days().size() != days)) {
            throw new IllegalArgumentException("Every unit needs a list of entries for each of " + days + " days");
        }
    }

    /** A calendar of one roster, worked as it stands on every date. */
    public FleetCalendar(Scenario scenario, Plan plan, LocalDate from, int days, List<UnitSchedule> units) {
        this(List.of(new RosterInForce(from, scenario, plan)), days, units, Map.of());
    }

    /**
     * The scenario of the last roster. Its absences, readings, states of packages and dated room hold for the whole
     * calendar; all else is that of {@link #roster(int)}.
     */
    public Scenario scenario() {
        return lastRoster().scenario();
    }

    public Plan plan() {
        return lastRoster().plan();
    }

    public RosterInForce lastRoster() {
        return rosters.get(rosters.size() - 1);
    }

    /** The roster in force on this day; the first for any earlier day, and the last for any later. */
    public RosterInForce roster(int day) {
        int at = rosters.size() - 1;
        while (at > 0 && day(rosters.get(at).from()) > day) {
            at--;
        }
        return rosters.get(at);
    }

    /** The day after the last on which this roster is in force. */
    public int end(RosterInForce roster) {
        return rosters.stream()
                .filter(later -> later.from().isAfter(roster.from()))
                .mapToInt(later -> day(later.from()))
                .findFirst()
                .orElse(days);
    }

    public ChangedDate changes(int day) {
        return changedDates.getOrDefault(date(day), ChangedDate.NONE);
    }

    /** The segments that need a unit on this day. */
    public List<Duty> duties(int day) {
        List<Duty> usual = roster(day).dutiesOn(date(day));
        ChangedDate changes = changedDates.get(date(day));
        return changes == null
                ? usual
                : Stream.concat(
                                usual.stream()
                                        .filter(duty -> !changes.withdrawn().contains(duty.name())),
                                changes.added().stream())
                        .toList();
    }

    /** For each type, the most units that one of its rosters keeps busy; the key is empty where there are no types. */
    public Map<String, Integer> rosterUnits() {
        Map<String, Integer> most = new LinkedHashMap<>();
        rosters.forEach(roster -> roster.unitsByType().forEach((type, count) -> most.merge(type, count, Math::max)));
        return most;
    }

    /** Whether some roster of it has depots. */
    public boolean plansMaintenance() {
        return rosters.stream().anyMatch(roster -> roster.scenario().plansMaintenance());
    }

    public LocalDate from() {
        return rosters.get(0).from();
    }

    public LocalDate date(int day) {
        return from().plusDays(day);
    }

    public LocalDate lastDate() {
        return date(days - 1);
    }

    /** Negative for a date before the first. */
    public int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(from(), date);
    }

    /** The calendar of just its first days. */
    public FleetCalendar firstDays(int count) {
        List<UnitSchedule> cut = units.stream()
                .map(unit -> new UnitSchedule(unit.unit(), unit.days().subList(0, count)))
                .toList();
        List<RosterInForce> inForce = new ArrayList<>(rosters.stream()
                .filter(roster -> day(roster.from()) < Math.max(1, count))
                .toList());
        if (inForce.size() < rosters.size()) {
            RosterInForce last = inForce.remove(inForce.size() - 1);
            inForce.add(last.under(last.withFleetOf(scenario())));
        }
        return new FleetCalendar(inForce, count, cut, new TreeMap<>(changedDates).headMap(date(count)));
    }

    /** The same entries, with this in place of {@link #scenario()}. */
    public FleetCalendar under(Scenario other) {
        List<RosterInForce> changed = new ArrayList<>(rosters);
        changed.set(rosters.size() - 1, lastRoster().under(other));
        return new FleetCalendar(changed, days, units, changedDates);
    }

    /** The same entries, with every roster's rules overridden. */
    public FleetCalendar with(Rules overrides) {
        return new FleetCalendar(
                rosters.stream()
                        .map(roster -> roster.under(roster.scenario().with(overrides)))
                        .toList(),
                days,
                units,
                changedDates);
    }

    /** The calendar of these rows, with their starting states as the {@code units} table of its scenario. */
    public FleetCalendar withUnits(List<UnitSchedule> rows) {
        return new FleetCalendar(rosters, rows.get(0).days().size(), rows, changedDates)
                .under(scenario().toBuilder()
                        .units(rows.stream().map(UnitSchedule::unit).toList())
                        .build());
    }
}
