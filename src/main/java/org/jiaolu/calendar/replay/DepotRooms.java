package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Depot;
import org.jiaolu.text.Text;

/** Counts each depot's inspections night by night, against the room that it has on that date. */
final class DepotRooms {

    private record Night(String depot, LocalDate date) {}

    private DepotRooms() {}

    static void check(FleetCalendar calendar, List<Visit> visits, BreachLog breachLog) {
        Map<Night, Integer> level1 = new LinkedHashMap<>();
        Map<Night, Integer> level2 = new LinkedHashMap<>();
        for (UnitSchedule row : calendar.units()) {
            String place = row.unit().place();
            int nights = Objects.requireNonNullElse(row.unit().carryover().level2Nights(), 0);
            for (int day = 0; place != null && day < nights; day++) {
                level2.merge(new Night(place, calendar.date(day)), 1, Integer::sum);
            }
        }
        for (Visit visit : visits) {
            if (visit.takesLevel1Room()) {
                level1.merge(new Night(visit.depot(), visit.night()), 1, Integer::sum);
            }
            visit.level2Nights().forEach(night -> level2.merge(new Night(visit.depot(), night), 1, Integer::sum));
        }
        CalendarTables tables = calendar.scenario().calendarTables();
        check(calendar, level1, Inspection.Level.LEVEL1, tables::level1Room, breachLog);
        check(calendar, level2, Inspection.Level.LEVEL2, tables::level2Room, breachLog);
    }

    private static void check(
            FleetCalendar calendar,
            Map<Night, Integer> counts,
            Inspection.Level level,
            BiFunction<Depot, LocalDate, Integer> rooms,
            BreachLog breachLog) {
        Kind kind = level == Inspection.Level.LEVEL2 ? Kind.LEVEL2_CAPACITY : Kind.LEVEL1_CAPACITY;
        counts.forEach((night, count) -> {
            int day = calendar.day(night.date());
            calendar.roster(day)
                    .scenario()
                    .depot(night.depot())
                    .map(depot -> rooms.apply(depot, night.date()))
                    .filter(room -> count > room)
                    .ifPresent(room -> breachLog.add(
                            kind,
                            day,
                            null,
                            night.depot(),
                            Text.of(
                                    "{0} has {1} units in for {2} and room for {3}.",
                                    "{0} 当晚有 {1} 组{2}，能力为 {3} 组。", night.depot(), count, level.label(), room)));
        });
    }
}
