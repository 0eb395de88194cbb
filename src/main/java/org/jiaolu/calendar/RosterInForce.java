package org.jiaolu.calendar;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;

/**
 * A roster with the timetable and the rules under which it is worked, from a date until the next takes over.
 *
 * @param duties the plan's segments
 */
public record RosterInForce(LocalDate from, Scenario scenario, Plan plan, List<Duty> duties) {

    public RosterInForce(LocalDate from, Scenario scenario, Plan plan) {
        this(from, scenario, plan, Duty.allOf(plan));
    }

    /** The same roster under other tables. It stays one of a day or of a week, whatever trains were added. */
    public RosterInForce under(Scenario other) {
        Scenario same = other.period().equals(scenario.period())
                ? other
                : other.toBuilder().period(scenario.period()).build();
        return new RosterInForce(from, same, plan, duties);
    }

    public RosterInForce startingOn(LocalDate date) {
        return new RosterInForce(date, scenario, plan, duties);
    }

    /** The segments that the roster has on this date's day of the period. */
    public List<Duty> dutiesOn(LocalDate date) {
        PlanPeriod period = scenario.period();
        if (!period.isWeek()) {
            return duties;
        }
        return duties.stream()
                .filter(duty -> Objects.requireNonNull(duty.rotation())
                                .periodDay(period, duty.segment().day())
                        == period.dayFor(date))
                .toList();
    }

    /** A roster without types takes any unit. */
    public boolean isTyped() {
        return plan.rotations().stream().anyMatch(rotation -> rotation.type() != null);
    }

    /** The units that it keeps busy, by type; the key is empty where it has no types. */
    public Map<String, Integer> unitsByType() {
        Map<String, Integer> units = new LinkedHashMap<>();
        plan.rotations()
                .forEach(rotation ->
                        units.merge(Objects.requireNonNullElse(rotation.type(), ""), rotation.days(), Integer::sum));
        units.replaceAll((type, days) -> scenario.period().units(days));
        return units;
    }

    /**
     * Whether the other scenario differs at most in rows that carry their own dates or speak of numbered units. If so, it
     * can take this one's place without changing what held on earlier dates.
     */
    public boolean hasRulesOf(Scenario other) {
        return undated(scenario).equals(undated(under(other).scenario()));
    }

    private static Scenario undated(Scenario scenario) {
        Predicate<Train> regular = train -> !train.days().weekdays().isEmpty();
        return scenario.toBuilder()
                .trains(scenario.allTrains().trains().stream().filter(regular).toList())
                .links(scenario.allLinks().stream()
                        .filter(link -> regular.test(link.train()) && regular.test(link.next()))
                        .toList())
                .units(List.of())
                .absences(List.of())
                .calendarTables(CalendarTables.NONE.withPackages(
                        scenario.calendarTables().packages()))
                .build();
    }

    /** Its scenario, with the units, their absences and readings, and the depots' dated room of another. */
    public Scenario withFleetOf(Scenario other) {
        CalendarTables own = scenario.calendarTables();
        return scenario.toBuilder()
                .units(other.units())
                .absences(other.absences())
                .calendarTables(other.calendarTables()
                        .withCancellations(own.cancellations())
                        .withPackages(own.packages()))
                .build();
    }
}
