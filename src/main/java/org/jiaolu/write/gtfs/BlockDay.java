package org.jiaolu.write.gtfs;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.read.gtfs.ServiceDay;
import org.jiaolu.read.gtfs.TripRun;
import org.jiaolu.read.gtfs.TripSections;

/** One day of a roster, on the dates of a feed that work it with the same trips. */
final class BlockDay {
    final ServiceDay trips;
    final SortedSet<LocalDate> dates = new TreeSet<>();

    /** The rotation and its day, such as {@code R3-1}, for each run that is planned. */
    final Map<TripRun, String> segments = new LinkedHashMap<>();

    private final Map<Train, Train> inFeed;
    private final Map<TripRun, Set<Train>> trainsOfRun = new HashMap<>();
    private final Set<List<Train>> successions = new HashSet<>();

    /** @param inFeed for each of the roster's trains of that day, the feed's own */
    BlockDay(Plan plan, PlanPeriod period, int day, ServiceDay trips, Map<Train, Train> inFeed) {
        this.trips = trips;
        this.inFeed = inFeed;
        List<Map.Entry<Train, String>> worked = new ArrayList<>();
        for (Rotation rotation : plan.rotations()) {
            for (Leg leg : rotation.legs()) {
                Train train = leg.train();
                if (train != null && rotation.periodDay(period, leg.day()) == day) {
                    worked.add(Map.entry(train, rotation.id() + "-" + leg.day()));
                }
            }
        }
        // A trip has one block: that of the unit which goes all the way, or else of the first.
        worked.sort(Comparator.comparingInt(entry -> entry.getKey().units()));
        for (Map.Entry<Train, String> entry : worked) {
            for (TripRun run : runsOf(entry.getKey())) {
                segments.putIfAbsent(run, entry.getValue());
                trainsOfRun.computeIfAbsent(run, unused -> new HashSet<>()).add(entry.getKey());
            }
        }
        Succession.of(plan).stream()
                .filter(succession -> period.wrap(succession.day()) == day && succession.daysToNext() <= 1)
                .forEach(succession -> successions.add(List.of(succession.train(), succession.next())));
    }

    private List<TripRun> runsOf(Train train) {
        TripSections parts = trips.parts().get(inFeed.get(train));
        return parts == null ? List.of() : parts.runs();
    }

    /** Its first date, which goes into the ids of what is made for it. */
    String tag() {
        return dates.first().format(DateTimeFormatter.BASIC_ISO_DATE);
    }

    /** Whether the roster works both runs, and no unit goes from the one to the other. */
    boolean keepsApart(TripRun before, BlockDay dayOfAfter, TripRun after) {
        Set<Train> first = trainsOfRun.getOrDefault(before, Set.of());
        Set<Train> second = dayOfAfter.trainsOfRun.getOrDefault(after, Set.of());
        return !first.isEmpty()
                && !second.isEmpty()
                && first.stream()
                        .noneMatch(train -> second.stream()
                                .anyMatch(next -> train.equals(next) || successions.contains(List.of(train, next))));
    }
}
