package org.jiaolu.read.gtfs;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.SizeLimits;

/** The trains of each date of a feed. Trips with faults are left out; the caller decides whether that is allowed. */
public final class FeedDays {
    final FeedTrips trips;
    final List<LinkedTrips> declared;
    final Distances distances;
    private final NavigableMap<LocalDate, ServiceDay> days = new TreeMap<>();

    /** Only what bears on the chosen dates is reported. */
    public FeedDays(Feed feed, FeedChoice choice, Findings findings) {
        feed.check();
        trips = new FeedTrips(feed, choice, findings);
        declared = LinkedTrips.read(feed, trips, findings);
        Map<Set<String>, DayWorkings> workings = new LinkedHashMap<>();
        Set<Set<String>> planned = new HashSet<>();
        trips.servicesByDate.forEach((date, services) -> {
            workings.computeIfAbsent(services, unused -> {
                List<TripRun> runs = trips.runs().stream()
                        .filter(run -> services.contains(run.trip().service))
                        .toList();
                SizeLimits.checkTrains(feed.file(), runs.size());
                return new DayWorkings(runs, declared);
            });
            if (choice.includes(date)) {
                planned.add(services);
            }
        });
        distances = new Distances(
                feed,
                workings.values().stream()
                        .flatMap(day -> day.trains.stream())
                        .flatMap(train -> train.runs().stream())
                        .distinct()
                        .toList(),
                findings);
        UnitTypes types = new UnitTypes(workings.values(), choice.ownRoutes());
        Map<Set<String>, ServiceDay> byServices = new HashMap<>();
        workings.forEach((services, day) -> byServices.put(
                services,
                new ServiceDay(day, distances, types, planned.contains(services) ? findings : new Findings())));
        trips.servicesByDate.forEach((date, services) -> days.put(date, byServices.get(services)));
    }

    /** From the first date that was read to the last. Dates with the same services share one day. */
    public NavigableMap<LocalDate, ServiceDay> days() {
        return days;
    }

    public Services services() {
        return trips.services;
    }

    /** Each different day among the chosen dates, in order. */
    List<ServiceDay> planned() {
        return days.entrySet().stream()
                .filter(day -> trips.choice.includes(day.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
    }
}
