package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.assess.Violation;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Breach.Kind;

/**
 * Judges a calendar by living through it: each unit is followed from its starting state, entry by entry, and then
 * what the units share is counted date by date. It trusts nothing but the entries and takes each date's trains from the
 * timetable. Its time is linear in the entries.
 */
public final class Replay {

    /** What a roster may get wrong for its own day or week, and is checked here on each date instead. */
    private static final Set<Violation.Kind> CHECKED_BY_DATE = EnumSet.of(
            Violation.Kind.COVERAGE,
            Violation.Kind.SEATS,
            Violation.Kind.CARS,
            Violation.Kind.REQUIRED_LINK,
            Violation.Kind.FORBIDDEN_LINK,
            Violation.Kind.THROUGH_LINK);

    private Replay() {}

    public static CalendarAssessment of(FleetCalendar calendar) {
        BreachLog breachLog = new BreachLog(calendar);
        Set<Unchecked> unchecked = new LinkedHashSet<>();
        Set<Duty> duties = new LinkedHashSet<>();
        for (RosterInForce roster : calendar.rosters()) {
            Judge.assess(roster.scenario(), roster.plan()).violations().stream()
                    .filter(broken -> !CHECKED_BY_DATE.contains(broken.kind()))
                    .forEach(broken ->
                            breachLog.add(Kind.ROSTER, calendar.day(roster.from()), null, "", broken.message()));
            List<LocalDate> dates = roster.from()
                    .datesUntil(calendar.date(calendar.end(roster)))
                    .toList();
            unchecked.addAll(Unchecked.onDates(roster.scenario(), dates));
            duties.addAll(roster.duties());
        }
        calendar.changedDates().values().forEach(changes -> duties.addAll(changes.added()));

        DateCover cover = new DateCover(calendar, breachLog);
        StationStays stays = new StationStays(calendar, cover);
        LinkReplay links = new LinkReplay(calendar, cover, breachLog);
        List<UnitAccount> accounts = new ArrayList<>();
        List<Visit> visits = new ArrayList<>();
        for (UnitSchedule schedule : calendar.units()) {
            accounts.add(new UnitReplay(calendar, schedule, breachLog, stays, links, visits).run());
        }
        visits.sort(
                Comparator.comparing(Visit::depot).thenComparing(Visit::night).thenComparingInt(Visit::start));
        DepotRooms.check(calendar, visits, breachLog);
        stays.check(breachLog);

        return new CalendarAssessment(
                calendar,
                CalendarFigures.of(calendar, accounts, visits),
                List.copyOf(duties),
                cover.workers(),
                List.copyOf(accounts),
                List.copyOf(visits),
                ChangeList.of(calendar),
                breachLog.breaches(),
                List.copyOf(unchecked),
                List.copyOf(breachLog.remarks()));
    }
}
