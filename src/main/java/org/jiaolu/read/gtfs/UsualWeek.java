package org.jiaolu.read.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Imported;

/**
 * Says a feed's dates as a planner would. Each weekday usually has the trains that most of its dates have; on the other
 * dates trains are extra or cancelled. Together they give every date exactly its own trains.
 */
final class UsualWeek {
    /** Holidays and engineering works last a month at most. What lasts longer is another timetable. */
    private static final int MOST_WEEKS_UNUSUAL = 4;

    private record Span(LocalDate from, LocalDate to) {}

    private record Pattern(RunningDays days, List<Span> cancelled) {}

    /** The different sets of trains, which dates refer to by their index. */
    private final List<Set<Train>> sets = new ArrayList<>();

    private final NavigableMap<LocalDate, Integer> setByDate = new TreeMap<>();
    private final Map<DayOfWeek, Integer> usual = new EnumMap<>(DayOfWeek.class);
    private final Map<Train, BitSet> setsByTrain = new LinkedHashMap<>();
    private final Map<BitSet, Pattern> patterns = new HashMap<>();

    /** @param preferred where two sets are equally common, that of the date nearer to this is the usual one */
    UsualWeek(NavigableMap<LocalDate, ServiceDay> days, LocalDate preferred) {
        Map<Set<Train>, Integer> indexes = new HashMap<>();
        Map<ServiceDay, Integer> byDay = new HashMap<>();
        days.forEach((date, day) -> setByDate.put(
                date,
                byDay.computeIfAbsent(
                        day,
                        unused -> indexes.computeIfAbsent(day.parts().keySet(), trains -> {
                            trains.forEach(train -> setsByTrain
                                    .computeIfAbsent(train, none -> new BitSet())
                                    .set(sets.size()));
                            sets.add(trains);
                            return sets.size() - 1;
                        }))));
        List<LocalDate> nearestFirst = days.keySet().stream()
                .sorted(Comparator.comparingLong(date -> Math.abs(date.toEpochDay() - preferred.toEpochDay())))
                .toList();
        for (DayOfWeek weekday : DayOfWeek.values()) {
            // A feed of a few dates is a sample of the weekdays that it lacks.
            usual.put(
                    weekday,
                    nearestFirst.stream()
                            .filter(date -> date.getDayOfWeek() == weekday)
                            .collect(Collectors.groupingBy(this::setOf, LinkedHashMap::new, Collectors.counting()))
                            .entrySet()
                            .stream()
                            .max(Map.Entry.comparingByValue())
                            .map(Map.Entry::getKey)
                            .orElseGet(() -> setOf(nearestFirst.get(0))));
        }
    }

    private int setOf(LocalDate date) {
        return Objects.requireNonNull(setByDate.get(date));
    }

    private int usualOn(DayOfWeek weekday) {
        return Objects.requireNonNull(usual.get(weekday));
    }

    boolean isUsual(LocalDate date) {
        return setOf(date) == usualOn(date.getDayOfWeek());
    }

    List<LocalDate> unusualDates() {
        return setByDate.keySet().stream().filter(date -> !isUsual(date)).toList();
    }

    /** Whether the feed is this week over and over, but for holidays. */
    boolean standsForAll() {
        Set<LocalDate> unusual = new HashSet<>(unusualDates());
        Map<DayOfWeek, Integer> lead = new EnumMap<>(DayOfWeek.class);
        setByDate
                .keySet()
                .forEach(date -> lead.merge(date.getDayOfWeek(), unusual.contains(date) ? -1 : 1, Integer::sum));
        return lead.size() == PlanPeriod.WEEK_DAYS
                && lead.values().stream().allMatch(more -> more > 0)
                && unusual.stream()
                        .noneMatch(date -> IntStream.rangeClosed(1, MOST_WEEKS_UNUSUAL)
                                .allMatch(weeks -> unusual.contains(date.plusWeeks(weeks))));
    }

    /** The dates and the rows of cancellations that the trains need between them. */
    long entries() {
        return setsByTrain.keySet().stream()
                .map(this::pattern)
                .mapToLong(pattern ->
                        pattern.days().dates().size() + pattern.cancelled().size())
                .sum();
    }

    /** Each train as a day has it, and with its running days. */
    Map<Train, Train> withDays() {
        Map<Train, Train> trains = new LinkedHashMap<>();
        setsByTrain
                .keySet()
                .forEach(
                        train -> trains.put(train, train.withDays(pattern(train).days())));
        return trains;
    }

    List<Imported.Cancelled> cancelled(Train train) {
        Pattern pattern = pattern(train);
        return pattern.cancelled().stream()
                .map(span -> new Imported.Cancelled(train.withDays(pattern.days()), span.from(), span.to()))
                .toList();
    }

    private Pattern pattern(Train train) {
        return patterns.computeIfAbsent(Objects.requireNonNull(setsByTrain.get(train)), this::patternOf);
    }

    private Pattern patternOf(BitSet runsIn) {
        Set<DayOfWeek> weekdays = EnumSet.allOf(DayOfWeek.class);
        weekdays.removeIf(weekday -> !runsIn.get(usualOn(weekday)));
        Set<LocalDate> extra = new HashSet<>();
        List<Span> cancelled = new ArrayList<>();
        boolean off = false;
        for (LocalDate date : setByDate.keySet()) {
            boolean due = weekdays.contains(date.getDayOfWeek());
            if (runsIn.get(setOf(date))) {
                off = false;
                if (!due) {
                    extra.add(date);
                }
            } else if (due) {
                cancelled.add(
                        new Span(off ? cancelled.remove(cancelled.size() - 1).from() : date, date));
                off = true;
            }
        }
        return new Pattern(new RunningDays(weekdays, extra), cancelled);
    }
}
