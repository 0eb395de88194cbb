package org.jiaolu.read.gtfs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jiaolu.model.Omission;
import org.jiaolu.read.gtfs.FeedRoutes.Route;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The trips of one date, with their times.
 *
 * @param trips of the wanted routes, and of the other routes on rails, on which a wanted train may continue
 */
public record DayTrips(LocalDate date, Services services, List<Trip> trips, List<Route> routes) {
    private static final List<String> COLUMNS = List.of("route_id", "service_id", "trip_id");
    private static final int DAYS_TRIED = 14;
    private static final int LANDMARKS_TRIED = 30;

    static DayTrips read(Feed feed, @Nullable LocalDate date, List<String> routeNames, Findings findings) {
        Map<String, Route> routes = FeedRoutes.read(feed, routeNames, findings);
        findings.throwIfFaulty();
        Set<String> used = new HashSet<>();
        Map<String, Integer> wantedByService = new HashMap<>();
        feed.table(Feed.TRIPS).scan(COLUMNS, row -> {
            Route route = routes.get(row.text("route_id"));
            if (route == null || route.wanted() || route.mode().onRails()) {
                used.add(row.text("service_id"));
                wantedByService.merge(row.text("service_id"), route != null && route.wanted() ? 1 : 0, Integer::sum);
            }
        });
        Services services = new Services(feed, used, findings);
        findings.throwIfFaulty();
        ToIntFunction<LocalDate> tripsOn = day -> wantedByService.entrySet().stream()
                .filter(service -> services.runs(service.getKey(), day))
                .mapToInt(Map.Entry::getValue)
                .sum();
        if (date == null || tripsOn.applyAsInt(date) == 0) {
            throw anotherDate(feed, date, services.landmarks(), tripsOn);
        }
        Map<String, Trip> trips = tripsOf(feed, date, routes, services, findings);
        TripTimes.read(feed, trips, findings);
        return new DayTrips(date, services, List.copyOf(trips.values()), List.copyOf(routes.values()));
    }

    private static Map<String, Trip> tripsOf(
            Feed feed, LocalDate date, Map<String, Route> routes, Services services, Findings findings) {
        Map<String, Trip> trips = new LinkedHashMap<>();
        Set<String> undated = new HashSet<>();
        feed.table(Feed.TRIPS).scan(COLUMNS, row -> {
            Route listed = routes.get(row.text("route_id"));
            Route route = listed != null ? listed : new Route("", FeedRoutes.Mode.OTHER, true);
            String service = row.text("service_id");
            if (route.wanted() && !services.knows(service) && undated.add(service)) {
                findings.warn(row.fault(
                        "service_id",
                        Text.of(
                                "No calendar names this service, so its trips run on no date.",
                                "日历中没有这个 service_id，其班次在任何日期都不开行。"),
                        Text.of("If they should, add it to calendar.txt.", "如应开行，请在 calendar.txt 中补上。")));
            }
            if ((route.wanted() || route.mode().onRails()) && services.runs(service, date)) {
                Trip trip = new Trip(row, route);
                Trip earlier = trips.putIfAbsent(trip.id, trip);
                SizeLimits.checkTrains(feed.file(), trips.size());
                if (earlier != null) {
                    earlier.faults.add(row.fault(
                            "trip_id",
                            Text.of("This trip is listed twice.", "该班次出现了两次。"),
                            Text.of("Remove one of the rows.", "请删去其中一行。")));
                } else if (listed == null) {
                    trip.faults.add(row.unknownIn("route_id", "routes.txt"));
                }
            }
        });
        return trips;
    }

    private static BadInputException anotherDate(
            Feed feed, @Nullable LocalDate date, List<LocalDate> landmarks, ToIntFunction<LocalDate> tripsOn) {
        LocalDate busiest = landmarks.stream()
                .limit(LANDMARKS_TRIED)
                .flatMap(landmark ->
                        Stream.iterate(landmark, day -> day.plusDays(1)).limit(DAYS_TRIED))
                .distinct()
                .filter(day -> tripsOn.applyAsInt(day) > 0)
                .max(Comparator.comparingInt(tripsOn))
                .orElse(null);
        if (busiest == null) {
            return new BadInputException(
                    Place.of(feed.file()),
                    "",
                    Text.of("No trip of these routes runs on any date.", "这些线路在任何日期都没有班次。"),
                    Text.of(
                            "Check trips.txt, calendar.txt and calendar_dates.txt.",
                            "请检查 trips.txt、calendar.txt 和 calendar_dates.txt。"));
        }
        return new BadInputException(
                Place.of(feed.file()),
                "",
                date == null
                        ? Text.of("A GTFS feed holds the trains of many dates.", "GTFS 数据包含多个日期的车次。")
                        : Text.of("No trip of these routes runs on {0}.", "这些线路在 {0} 没有班次。", date),
                Text.of(
                        "Choose a date from {0} to {1}, such as --date {2}.",
                        "请在 {0} 至 {1} 之间选择日期，如 --date {2}。",
                        landmarks.get(0),
                        landmarks.get(landmarks.size() - 1),
                        busiest));
    }

    /** The journeys of the trips without a fault, in order of departure. */
    List<TripRun> runs() {
        List<TripRun> runs = new ArrayList<>();
        trips.stream().filter(trip -> trip.faults.isEmpty()).forEach(trip -> runs.addAll(trip.runs()));
        runs.sort(Comparator.comparingInt(TripRun::departure)
                .thenComparing(run -> run.trip().originalId()));
        return runs;
    }

    /** The wanted trips that have faults, and the feed's other days. */
    List<Omission> omissions() {
        return Stream.concat(
                        trips.stream()
                                .filter(trip -> trip.route.wanted() && !trip.faults.isEmpty())
                                .map(trip -> Omission.train(trip.id)),
                        Stream.of(Omission.daysOtherThan(date.toString())))
                .toList();
    }

    List<Fault> faults() {
        return trips.stream()
                .filter(trip -> trip.route.wanted())
                .flatMap(trip -> trip.faults.stream())
                .toList();
    }
}
