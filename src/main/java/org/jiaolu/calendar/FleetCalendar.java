package org.jiaolu.calendar;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;

/**
 * Which numbered unit works which segment on which date, with its inspections. It may break any rule: the replay says
 * which. Dates are also counted as days, from 0 for the first.
 *
 * @param scenario gives the rules and the absences; the units are those of {@code units}
 * @param plan the roster
 */
public record FleetCalendar(Scenario scenario, Plan plan, LocalDate from, int days, List<UnitSchedule> units) {

    /** Ten years. */
    public static final int MOST_DAYS = 3660;

    public FleetCalendar {
        units = List.copyOf(units);
        if (units.stream().anyMatch(unit -> unit.days().size() != days)) {
            throw new IllegalArgumentException("Every unit needs a list of entries for each of " + days + " days");
        }
    }

    /** A calendar whose scenario has these units' starting states as its {@code units} table. */
    public static FleetCalendar of(Scenario scenario, Plan plan, LocalDate from, List<UnitSchedule> units) {
        Scenario started = scenario.toBuilder()
                .units(units.stream().map(UnitSchedule::unit).toList())
                .build();
        return new FleetCalendar(started, plan, from, units.get(0).days().size(), units);
    }

    public LocalDate date(int day) {
        return from.plusDays(day);
    }

    public LocalDate lastDate() {
        return date(days - 1);
    }

    /** Negative for a date before the first. */
    public int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(from, date);
    }

    /** The calendar of just its first days. */
    public FleetCalendar firstDays(int count) {
        List<UnitSchedule> cut = units.stream()
                .map(unit -> new UnitSchedule(unit.unit(), unit.days().subList(0, count)))
                .toList();
        return new FleetCalendar(scenario, plan, from, count, cut);
    }

    /** The same entries under other rules or absences. */
    public FleetCalendar under(Scenario other) {
        return new FleetCalendar(other, plan, from, days, units);
    }
}
