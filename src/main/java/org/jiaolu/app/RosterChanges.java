package org.jiaolu.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/** Gives a calendar other tables or another roster from a date on. Its entries stay as they are. */
final class RosterChanges {

    private RosterChanges() {}

    /** Rows that carry dates join the roster in force. For any other change, that roster starts anew on the date. */
    static FleetCalendar tablesChanged(FleetCalendar old, LocalDate from, UnaryOperator<Scenario> change) {
        List<RosterInForce> rosters = new ArrayList<>();
        for (RosterInForce roster : old.rosters()) {
            if (old.end(roster) <= old.day(from) && !roster.equals(old.lastRoster())) {
                rosters.add(roster);
                continue;
            }
            RosterInForce changed = roster.under(change.apply(roster.withFleetOf(old.scenario())));
            if (roster.from().isBefore(from) && !roster.hasRulesOf(changed.scenario())) {
                rosters.add(roster);
                rosters.add(changed.startingOn(from));
            } else {
                rosters.add(changed);
            }
        }
        return with(old, rosters);
    }

    /** The new roster takes the place of all from its date on. */
    static FleetCalendar rosterChanged(FleetCalendar old, RosterInForce roster, UnaryOperator<Scenario> change) {
        List<RosterInForce> rosters = new ArrayList<>(old.rosters().stream()
                .filter(earlier -> earlier.from().isBefore(roster.from()))
                .toList());
        rosters.add(roster.under(change.apply(inherited(old, roster))));
        return with(old, rosters);
    }

    /** Only the last roster's scenario holds the fleet's tables. */
    private static FleetCalendar with(FleetCalendar old, List<RosterInForce> rosters) {
        Scenario noFleet = Scenario.builder(List.of()).build();
        for (int i = 0; i + 1 < rosters.size(); i++) {
            rosters.set(i, rosters.get(i).under(rosters.get(i).withFleetOf(noFleet)));
        }
        return new FleetCalendar(rosters, old.days(), old.units(), old.changedDates());
    }

    /**
     * The new roster's scenario with the calendar's fleet, its cancellations of trains that still run, and its packages
     * unless the roster has its own. A station that it has dropped stays known, since a unit may stand there.
     */
    private static Scenario inherited(FleetCalendar old, RosterInForce roster) {
        Scenario before = old.roster(old.day(roster.from())).scenario();
        Scenario own = roster.scenario();
        Scenario scenario = roster.withFleetOf(old.scenario());
        CalendarTables tables = scenario.calendarTables();
        Set<String> fleet = old.units().stream().map(UnitSchedule::name).collect(Collectors.toSet());
        Stream<Cancellation> stillCancelled = before.calendarTables().cancellations().stream()
                .filter(row -> !row.to().isBefore(roster.from())
                        && !own.allTrains().find(row.train()).isEmpty());
        Stream<Station> dropped = before.allTrains().stations().stream()
                .filter(name -> !own.allTrains().stations().contains(name)
                        && own.station(name).isEmpty())
                .map(name -> new Station(name, null, null, null, List.of()));
        return scenario.toBuilder()
                .stations(union(own.stations(), dropped))
                .absences(
                        union(scenario.absences(), own.absences().stream().filter(away -> fleet.contains(away.unit()))))
                .calendarTables(new CalendarTables(
                        union(tables.cancellations(), stillCancelled),
                        tables.packages().isEmpty() ? before.calendarTables().packages() : tables.packages(),
                        tables.unitPackages(),
                        union(tables.depotRoom(), own.calendarTables().depotRoom().stream()),
                        tables.readings()))
                .build();
    }

    private static <T> List<T> union(List<T> rows, Stream<T> more) {
        return Stream.concat(rows.stream(), more).distinct().toList();
    }

    /** What a planner must know of a change of roster. */
    static List<Text> remarks(FleetCalendar old, RosterInForce roster) {
        List<Text> remarks = new ArrayList<>();
        remarks.add(Text.of(
                "From {0} the new roster is worked, under its own timetable and rules.",
                "自 {0} 起按新交路及其时刻表和规则运用。", roster.from()));
        List<String> lapsed = old.roster(old.day(roster.from())).scenario().allTrains().trains().stream()
                .filter(train -> train.days().weekdays().isEmpty()
                        && train.days().dates().stream().anyMatch(date -> !date.isBefore(roster.from()))
                        && roster.scenario().allTrains().find(train.number()).isEmpty())
                .map(Train::number)
                .distinct()
                .toList();
        if (!lapsed.isEmpty()) {
            remarks.add(Text.of(
                    "The new timetable lacks these extra trains of the old one, so they no longer run: {0}.",
                    "新时刻表中没有原时刻表的以下加开车次，因此不再开行：{0}。", Text.some(lapsed)));
        }
        return remarks;
    }
}
