package org.jiaolu.read.gtfs;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.read.gtfs.FeedRoutes.Route;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The trips of a feed with their times, and the services of each date. It holds those of the wanted routes, and of the
 * other routes on rails, on which a wanted train may continue. Of a large feed it holds the dates around those chosen.
 */
final class FeedTrips {
    private static final List<String> COLUMNS = List.of("route_id", "service_id", "trip_id");
    private static final int DAYS_TRIED = 14;
    private static final int LANDMARKS_TRIED = 30;
    private static final int MOST_DATES = 5000;
    private static final int NEAR_DAYS = 92;

    /** Reading further dates is worth about a second and 100 MB at most. */
    private static final int MOST_TRIPS = 50_000;

    private static final int MOST_TRIP_DAYS = 300_000;

    final FeedChoice choice;
    final Map<String, Route> routes;
    final Services services;
    private final Feed feed;
    private final Map<String, Integer> tripsByService = new HashMap<>();
    private final Map<String, Integer> wantedByService = new HashMap<>();
    private final Map<String, Trip> trips = new LinkedHashMap<>();
    private final List<TripRun> runs = new ArrayList<>();

    private int replacements;
    private boolean whole;

    /** Without a gap. Dates with the same services share one set. */
    final NavigableMap<LocalDate, Set<String>> servicesByDate;

    FeedTrips(Feed feed, FeedChoice choice, Findings findings) {
        this.feed = feed;
        this.choice = choice;
        routes = FeedRoutes.read(feed, choice.routes(), findings);
        findings.throwIfFaulty();
        feed.table(Feed.TRIPS).scan(COLUMNS, row -> {
            Route route = routeOf(row);
            if (route.wanted() || route.mode().onRails()) {
                tripsByService.merge(row.text("service_id"), 1, Integer::sum);
                boolean counts = route.wanted() && routes.containsKey(row.text("route_id"));
                wantedByService.merge(row.text("service_id"), counts ? 1 : 0, Integer::sum);
            }
        });
        services = new Services(feed, tripsByService.keySet(), findings);
        findings.throwIfFaulty();
        servicesByDate = datesToRead();
        readTrips(findings);
        TripTimes.read(feed, trips, findings);
        trips.values().stream().filter(trip -> trip.faults.isEmpty()).forEach(trip -> runs.addAll(trip.runs()));
        runs.sort(TripRun.BY_DEPARTURE);
    }

    private Route routeOf(FeedRow trip) {
        Route listed = routes.get(trip.text("route_id"));
        return listed == null
                ? new Route("", "", FeedRoutes.Mode.OTHER, true)
                : listed.forTrip(trip.whole("trip_route_type"), choice.routes());
    }

    private int tripsOn(LocalDate date) {
        return wantedByService.entrySet().stream()
                .filter(service -> services.runs(service.getKey(), date))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    private NavigableMap<LocalDate, Set<String>> datesToRead() {
        List<LocalDate> asked = choice.dates();
        List<LocalDate> landmarks = services.landmarks();
        if (landmarks.isEmpty() || (!asked.isEmpty() && asked.stream().allMatch(date -> tripsOn(date) == 0))) {
            throw anotherDate();
        }
        LocalDate first = landmarks.get(0);
        LocalDate last = landmarks.get(landmarks.size() - 1);
        if (!asked.isEmpty()
                && first.plusDays(MOST_DATES / 2).isBefore(asked.get(0))
                && first.plusDays(MOST_DATES).isBefore(last)) {
            first = asked.get(0).minusDays(MOST_DATES / 2);
        }
        NavigableMap<LocalDate, Set<String>> all = new TreeMap<>();
        Map<Set<String>, Set<String>> shared = new HashMap<>();
        first.datesUntil(last.plusDays(1)).limit(MOST_DATES).forEach(date -> {
            Set<String> running = tripsByService.keySet().stream()
                    .filter(service -> services.runs(service, date))
                    .collect(Collectors.toSet());
            all.put(date, shared.computeIfAbsent(running, same -> same));
        });
        while (!all.isEmpty() && tripsOn(all.firstKey()) == 0) {
            all.pollFirstEntry();
        }
        while (!all.isEmpty() && tripsOn(all.lastKey()) == 0) {
            all.pollLastEntry();
        }
        List<NavigableMap<LocalDate, Set<String>>> spans = narrowings(all);
        if (all.isEmpty() || (asked.isEmpty() && !isSmall(all))) {
            throw anotherDate();
        }
        whole = isSmall(all);
        return spans.stream().filter(this::isSmall).findFirst().orElse(spans.get(spans.size() - 1));
    }

    /** All of these dates, then three months from those chosen, and last those alone. */
    <T> List<NavigableMap<LocalDate, T>> narrowings(NavigableMap<LocalDate, T> all) {
        List<LocalDate> asked = choice.dates();
        return asked.isEmpty()
                ? List.of(all)
                : List.of(
                        all,
                        new TreeMap<>(
                                all.subMap(asked.get(0), true, asked.get(0).plusDays(NEAR_DAYS), true)),
                        new TreeMap<>(all.subMap(asked.get(0), true, asked.get(asked.size() - 1), true)));
    }

    private boolean isSmall(Map<LocalDate, Set<String>> span) {
        List<String> ofEachDay =
                span.values().stream().distinct().flatMap(Set::stream).toList();
        return count(ofEachDay.stream()) <= MOST_TRIP_DAYS
                && count(ofEachDay.stream().distinct()) <= MOST_TRIPS;
    }

    private long count(Stream<String> someServices) {
        return someServices
                .mapToLong(service -> tripsByService.getOrDefault(service, 0))
                .sum();
    }

    private void readTrips(Findings findings) {
        Set<String> read = new HashSet<>();
        Set<String> planned = new HashSet<>();
        servicesByDate.forEach((date, running) -> (choice.includes(date) ? planned : read).addAll(running));
        read.addAll(planned);
        Set<String> undated = new HashSet<>();
        feed.table(Feed.TRIPS).scan(COLUMNS, row -> {
            Route route = routeOf(row);
            String service = row.text("service_id");
            if (route.wanted() && !services.knows(service) && undated.add(service)) {
                findings.warn(row.fault(
                        "service_id",
                        Text.of(
                                "No calendar names this service, so its trips run on no date.",
                                "日历中没有这个 service_id，其班次在任何日期都不开行。"),
                        Text.of("If they should, add it to calendar.txt.", "如应开行，请在 calendar.txt 中补上。")));
            }
            if (!route.wanted() && routes.getOrDefault(route.id(), route).wanted()) {
                replacements++;
            }
            if ((route.wanted() || route.mode().onRails()) && read.contains(service)) {
                Trip trip = new Trip(row, route, planned.contains(service));
                Trip earlier = trips.putIfAbsent(trip.id, trip);
                SizeLimits.checkTrains(feed.file(), trips.size());
                if (earlier != null) {
                    Trip kept = trip.planned ? trip : earlier;
                    trips.put(trip.id, kept);
                    kept.faults.add(row.fault(
                            "trip_id",
                            Text.of("This trip is listed twice.", "该班次出现了两次。"),
                            Text.of("Remove one of the rows.", "请删去其中一行。")));
                } else if (!routes.containsKey(row.text("route_id"))) {
                    trip.faults.add(row.unknownIn("route_id", "routes.txt"));
                }
            }
        });
    }

    /** The refusal where the chosen dates have no trains, or none were chosen and no usual week can be planned. */
    BadInputException anotherDate() {
        List<LocalDate> landmarks = services.landmarks();
        LocalDate busiest = landmarks.stream()
                .limit(LANDMARKS_TRIED)
                .flatMap(landmark ->
                        Stream.iterate(landmark, day -> day.plusDays(1)).limit(DAYS_TRIED))
                .distinct()
                .filter(day -> tripsOn(day) > 0)
                .max(Comparator.comparingInt(this::tripsOn))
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
        List<LocalDate> asked = choice.dates();
        Text problem = Text.of(
                "This feed holds the trains of many dates, and no one week stands for them all.",
                "该 GTFS 数据包含多个日期的车次，且没有哪一周能代表全部日期。");
        if (!asked.isEmpty()) {
            problem = asked.size() == 1
                    ? Text.of("No trip of these routes runs on {0}.", "这些线路在 {0} 没有班次。", asked.get(0))
                    : Text.of(
                            "No trip of these routes runs in the week from {0}.", "这些线路在 {0} 起的一周内没有班次。", asked.get(0));
        }
        return new BadInputException(
                Place.of(feed.file()),
                "",
                problem,
                Text.of(
                        "Choose a day or a week from {0} to {1}, such as --date {2} or --week {2}.",
                        "请在 {0} 至 {1} 之间选择一天或一周，如 --date {2} 或 --week {2}。",
                        landmarks.get(0),
                        landmarks.get(landmarks.size() - 1),
                        busiest));
    }

    /** The journeys of the trips without a fault, in order of departure. */
    List<TripRun> runs() {
        return runs;
    }

    /** False for a feed so large that only the dates near the chosen ones were read. */
    boolean isWhole() {
        return whole;
    }

    /** The trips of wanted routes, on any date, that are left out for a mode of their own. */
    int replacements() {
        return replacements;
    }

    @Nullable
    Trip trip(String id) {
        return trips.get(id);
    }

    /** The wanted trips that have faults. */
    List<Trip> faulty() {
        return trips.values().stream()
                .filter(trip -> trip.route.wanted() && !trip.faults.isEmpty())
                .toList();
    }

    /** Their faults, for the trips of the chosen dates or for the others. */
    List<Fault> faults(boolean planned) {
        return faulty().stream()
                .filter(trip -> trip.planned == planned)
                .flatMap(trip -> trip.faults.stream())
                .toList();
    }
}
