package org.jiaolu.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The days on which a train runs: each of these weekdays in every week, and each of these dates besides. */
public record RunningDays(Set<DayOfWeek> weekdays, Set<LocalDate> dates) {
    public static final RunningDays DAILY = weekly(EnumSet.allOf(DayOfWeek.class));
    public static final RunningDays NEVER = weekly(Set.of());

    public RunningDays {
        weekdays = Collections.unmodifiableSet(new TreeSet<>(weekdays));
        dates = Collections.unmodifiableSet(new TreeSet<>(dates));
    }

    public static RunningDays weekly(Set<DayOfWeek> weekdays) {
        return new RunningDays(weekdays, Set.of());
    }

    public static RunningDays on(Set<LocalDate> dates) {
        return new RunningDays(Set.of(), dates);
    }

    public boolean isDaily() {
        return weekdays.size() == PlanPeriod.WEEK_DAYS;
    }

    public boolean includes(LocalDate date) {
        return weekdays.contains(date.getDayOfWeek()) || dates.contains(date);
    }

    /** Whether there is a day on which both run. */
    public boolean meets(RunningDays other) {
        return !Collections.disjoint(weekdays, other.weekdays)
                || dates.stream().anyMatch(other::includes)
                || other.dates.stream().anyMatch(this::includes);
    }

    /** Each of these days, so many days later. */
    public RunningDays later(int days) {
        return new RunningDays(
                weekdays.stream().map(weekday -> weekday.plus(days)).collect(Collectors.toSet()),
                dates.stream().map(date -> date.plusDays(days)).collect(Collectors.toSet()));
    }

    /** The days of either. */
    public RunningDays plus(RunningDays other) {
        Set<DayOfWeek> allWeekdays = new TreeSet<>(weekdays);
        allWeekdays.addAll(other.weekdays);
        Set<LocalDate> allDates = new TreeSet<>(dates);
        allDates.addAll(other.dates);
        return new RunningDays(allWeekdays, allDates);
    }
}
