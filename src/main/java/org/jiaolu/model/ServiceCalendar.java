package org.jiaolu.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which trains of a timetable run on a date or on a day of the period, after cancellations. */
public final class ServiceCalendar {
    private final Timetable allTrains;
    private final PlanPeriod period;
    private final Map<Train, List<Cancellation>> cancellations = new HashMap<>();

    ServiceCalendar(Timetable allTrains, PlanPeriod period, List<Cancellation> cancelled) {
        this.allTrains = allTrains;
        this.period = period;
        for (Cancellation cancellation : cancelled) {
            for (Train train : cancellation.trainsIn(allTrains)) {
                cancellations
                        .computeIfAbsent(train, unused -> new ArrayList<>())
                        .add(cancellation);
            }
        }
    }

    public boolean runs(Train train, LocalDate date) {
        if (!train.days().includes(date)) {
            return false;
        }
        List<Cancellation> rows = cancellationsOn(train, date);
        return rows.isEmpty() || (rows.size() == 1 && replacesUsualTrain(train, date, rows.get(0)));
    }

    private List<Cancellation> cancellationsOn(Train train, LocalDate date) {
        List<Cancellation> rows = cancellations.get(train);
        return rows == null
                ? List.of()
                : rows.stream().filter(row -> row.covers(date)).distinct().toList();
    }

    /**
     * Whether the train runs on this date in place of the weekday's own, which this row alone cancels. Rows that differ
     * only in their days are one train, so a retimed train may have other dates and weekdays too.
     */
    private boolean replacesUsualTrain(Train train, LocalDate date, Cancellation row) {
        return !train.days().weekdays().contains(date.getDayOfWeek())
                && allTrains.find(row.train()).stream()
                        .anyMatch(usual -> usual.days().weekdays().contains(date.getDayOfWeek())
                                && usual.from().equals(train.from())
                                && cancellationsOn(usual, date).equals(List.of(row)));
    }

    /** @param day of the period; any other number wraps round */
    public boolean runs(Train train, int day) {
        LocalDate start = period.start();
        if (start != null) {
            return runs(train, start.plusDays(period.wrap(day)));
        }
        Set<DayOfWeek> weekdays = train.days().weekdays();
        return period.isWeek() ? weekdays.contains(PlanPeriod.weekday(day)) : !weekdays.isEmpty();
    }

    public List<Train> trainsOn(LocalDate date) {
        return allTrains.trains().stream().filter(train -> runs(train, date)).toList();
    }

    /** The trains that run on some day of the period. */
    Timetable periodTrains() {
        List<Train> running = allTrains.trains().stream()
                .filter(train -> period.eachDay().anyMatch(day -> runs(train, day)))
                .toList();
        return running.size() == allTrains.trains().size() ? allTrains : new Timetable(running);
    }

    /**
     * Whether a required or through link holds for the first train's run on a day of the period: it does where both
     * trains run.
     */
    public boolean holds(Link link, int day) {
        int nextDay = link.kind() == Link.Kind.THROUGH ? day + link.daysToFirstDeparture() : day;
        return runs(link.train(), day) && runs(link.next(), nextDay);
    }

    /** The same for a run on a date. A required link lapses too where the next train's first departure is not run. */
    private boolean holds(Link link, LocalDate date) {
        return runs(link.train(), date)
                && runs(link.next(), date.plusDays(link.daysToFirstDeparture()))
                && (link.kind() == Link.Kind.THROUGH || runs(link.next(), date));
    }

    /** Those of a train's links, if it has any, that its unit must heed after its run on this date. */
    public List<Link> heeded(@Nullable List<Link> links, LocalDate date) {
        return links == null
                ? List.of()
                : links.stream()
                        .filter(link -> !link.binds() || holds(link, date))
                        .toList();
    }
}
