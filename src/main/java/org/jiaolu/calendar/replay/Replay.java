package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;

/**
 * Judges a calendar by living through it: each unit is followed from its starting state, entry by entry, and then
 * what the units share is counted date by date. It trusts nothing but the entries, and takes time linear in them.
 */
public final class Replay {

    private record Night(String depot, LocalDate date) {}

    private Replay() {}

    public static CalendarAssessment of(FleetCalendar calendar) {
        BreachLog breachLog = new BreachLog(calendar);
        Assessment roster = Judge.assess(calendar.scenario(), calendar.plan());
        roster.violations().forEach(broken -> breachLog.add(Kind.ROSTER, 0, null, "", broken.message()));

        StationStays stays = new StationStays(calendar.scenario());
        LinkReplay links = new LinkReplay(calendar.scenario(), breachLog);
        List<UnitAccount> accounts = new ArrayList<>();
        List<Visit> visits = new ArrayList<>();
        for (UnitSchedule schedule : calendar.units()) {
            UnitAccount account = new UnitReplay(calendar, schedule, breachLog, stays, visits).run();
            accounts.add(account);
            links.follow(schedule, account.away());
        }
        visits.sort(
                Comparator.comparing(Visit::depot).thenComparing(Visit::night).thenComparingInt(Visit::start));

        List<Duty> duties = Duty.allOf(calendar.plan());
        List<List<List<String>>> workers = workers(calendar, duties);
        checkCover(calendar, duties, workers, breachLog);
        checkRoom(calendar, visits, Inspection.Level.LEVEL1, breachLog);
        checkRoom(calendar, visits, Inspection.Level.LEVEL2, breachLog);
        stays.check(calendar.days(), breachLog);

        return new CalendarAssessment(
                calendar,
                CalendarFigures.of(calendar.plan(), accounts, visits),
                duties,
                workers,
                List.copyOf(accounts),
                List.copyOf(visits),
                breachLog.breaches(),
                unchecked(calendar),
                List.copyOf(breachLog.remarks()));
    }

    /** The cover is checked against the roster's trains, which says nothing of a date on which others run. */
    private static List<Unchecked> unchecked(FleetCalendar calendar) {
        Scenario scenario = calendar.scenario();
        List<LocalDate> dates =
                IntStream.range(0, calendar.days()).mapToObj(calendar::date).toList();
        List<LocalDate> unlikeRoster = dates.stream()
                .filter(date -> !scenario.service().trainsOn(date).equals(scenario.trains()))
                .toList();
        return Unchecked.onDates(scenario, dates, unlikeRoster);
    }

    private static List<List<List<String>>> workers(FleetCalendar calendar, List<Duty> duties) {
        List<List<List<String>>> workers = new ArrayList<>();
        duties.forEach(duty -> workers.add(new ArrayList<>(Collections.nCopies(calendar.days(), List.of()))));
        for (UnitSchedule schedule : calendar.units()) {
            for (int day = 0; day < calendar.days(); day++) {
                for (Entry entry : schedule.days().get(day)) {
                    if (entry instanceof Duty duty) {
                        List<String> units =
                                new ArrayList<>(workers.get(duty.index()).get(day));
                        units.add(schedule.name());
                        workers.get(duty.index()).set(day, List.copyOf(units));
                    }
                }
            }
        }
        return workers.stream().map(List::copyOf).toList();
    }

    private static void checkCover(
            FleetCalendar calendar, List<Duty> duties, List<List<List<String>>> workers, BreachLog breachLog) {
        for (Duty duty : duties) {
            for (int day = 0; day < calendar.days(); day++) {
                List<String> units = workers.get(duty.index()).get(day);
                if (units.isEmpty()) {
                    List<String> trains = duty.trains().stream()
                            .map(calendar.scenario().timetable()::label)
                            .toList();
                    Text message = Text.of(
                            "no unit works segment {0} from {1} ({2}).",
                            "{1} 始发的交路段 {0}（{2}）没有动车组担当。",
                            duty.name(),
                            duty.from(),
                            trains.isEmpty() ? Text.of("empty runs only", "仅回送") : trains);
                    breachLog.add(Kind.LEFT_OVER, day, null, duty.name(), message);
                } else if (units.size() > 1) {
                    Text message = Text.of(
                            "segment {0} is given more than once: to {1}.", "交路段 {0} 被重复安排给 {1}。", duty.name(), units);
                    breachLog.add(Kind.WORKED_TWICE, day, null, duty.name(), message);
                }
            }
        }
    }

    private static void checkRoom(
            FleetCalendar calendar, List<Visit> visits, Inspection.Level level, BreachLog breachLog) {
        boolean level2 = level == Inspection.Level.LEVEL2;
        Map<Night, Integer> counts = new LinkedHashMap<>();
        visits.stream()
                .filter(visit -> level2 ? visit.isLevel2() : visit.takesLevel1Room())
                .forEach(visit -> counts.merge(new Night(visit.depot(), visit.night()), 1, Integer::sum));
        counts.forEach((night, count) -> calendar.scenario()
                .depot(night.depot())
                .map(level2 ? Depot::level2PerNight : Depot::level1PerNight)
                .filter(room -> count > room)
                .ifPresent(room -> breachLog.add(
                        level2 ? Kind.LEVEL2_CAPACITY : Kind.LEVEL1_CAPACITY,
                        calendar.day(night.date()),
                        null,
                        night.depot(),
                        Text.of(
                                "{0} has {1} units in for {2} and room for {3}.",
                                "{0} 当晚有 {1} 组{2}，能力为 {3} 组。", night.depot(), count, level.label(), room))));
    }
}
