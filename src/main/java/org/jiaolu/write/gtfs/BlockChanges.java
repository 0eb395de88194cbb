package org.jiaolu.write.gtfs;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.read.gtfs.Feed;
import org.jiaolu.read.gtfs.FeedRow;
import org.jiaolu.read.gtfs.ServiceDay;
import org.jiaolu.read.gtfs.Services;
import org.jiaolu.read.gtfs.ThroughTrains;
import org.jiaolu.read.gtfs.TripRun;
import org.jiaolu.text.Times;

/**
 * What must change in a feed for some runs to have new blocks on one date and no other.
 *
 * <p>A {@code block_id} holds on every date of its trip. So a trip that also runs on other dates, or that
 * {@code frequencies.txt} repeats, stops running on this date and is replaced by a copy for each run, with all that
 * refers to it. Its service loses the date; or, if other trips still need that, it moves to a twin of the service that
 * lacks the date.
 */
final class BlockChanges {
    private static final String SERVICE = "service_id";
    private static final String TRIP = "trip_id";
    private static final String BLOCK = "block_id";

    private final ServiceDay day;
    private final LocalDate date;
    private final String dateText;
    private final Map<TripRun, String> blocks = new LinkedHashMap<>();
    private final Map<String, TripRun> inPlace = new HashMap<>();
    private final Map<String, List<TripRun>> replaced = new HashMap<>();
    private final Map<TripRun, String> copyIds = new HashMap<>();
    private final Map<String, String> twins = new LinkedHashMap<>();
    private final Set<String> losingDate = new LinkedHashSet<>();
    private final String dateService;

    BlockChanges(Feed feed, ServiceDay day, Map<TripRun, String> segments) {
        this.day = day;
        date = day.day().date();
        dateText = date.format(DateTimeFormatter.BASIC_ISO_DATE);
        Map<String, Boolean> onlyThisDate = new HashMap<>();
        for (TripRun run : day.runs().stream().filter(segments::containsKey).toList()) {
            if (!run.repeated()
                    && onlyThisDate.computeIfAbsent(
                            run.trip().service, id -> day.day().services().runsOnlyOn(id, date))) {
                inPlace.put(run.trip().id, run);
            } else {
                replaced.computeIfAbsent(run.trip().id, unused -> run.trip().runs());
                losingDate.add(run.trip().service);
            }
        }
        Set<String> taken = new HashSet<>();
        Set<String> stillNeeded = new HashSet<>();
        feed.table(Feed.TRIPS).scan(List.of(), row -> {
            String id = row.text(TRIP);
            taken.addAll(List.of(id, row.text(SERVICE), inPlace.containsKey(id) ? "" : row.text(BLOCK)));
            if (!replaced.containsKey(id)) {
                stillNeeded.add(row.text(SERVICE));
            }
        });
        for (String table : List.of(Services.CALENDAR, Services.EXCEPTIONS)) {
            feed.table(table).scan(List.of(), row -> taken.add(row.text(SERVICE)));
        }
        dateService = fresh("jiaolu~" + dateText, taken);
        losingDate.stream()
                .filter(stillNeeded::contains)
                .forEach(id -> twins.put(id, fresh(id + "~except~" + dateText, taken)));
        losingDate.removeAll(stillNeeded);
        segments.forEach((run, segment) -> blocks.put(run, fresh(dateText + "-" + segment, taken)));
        for (List<TripRun> runs : replaced.values()) {
            for (TripRun run : runs) {
                String start = run.repeated() ? "~" + clock(run.departure()).replace(":", "") : "";
                copyIds.put(run, fresh(run.trip().originalId() + "~" + dateText + start, taken));
            }
        }
    }

    private static String fresh(String id, Set<String> taken) {
        return taken.contains(id) ? fresh(id + "+", taken) : id;
    }

    private static String clock(int seconds) {
        return String.format(
                Locale.ROOT,
                "%02d:%02d:%02d",
                seconds / Times.HOUR,
                seconds / Times.MINUTE % 60,
                seconds % Times.MINUTE);
    }

    int copies() {
        return copyIds.size();
    }

    /** By the name of the table. */
    Map<String, TableChange> tables() {
        Map<String, TableChange> tables = new LinkedHashMap<>();
        tables.put(Feed.TRIPS, new TableChange(List.of(BLOCK), this::alteredTrip, this::tripCopies, List.of()));
        List<Map<String, String>> partings = partings();
        List<String> parting = partings.isEmpty()
                ? List.of()
                : List.of("from_stop_id", "to_stop_id", "from_trip_id", "to_trip_id", "transfer_type");
        tables.put(ThroughTrains.TRANSFERS, new TableChange(parting, row -> Map.of(), this::transferCopies, partings));
        if (!replaced.isEmpty()) {
            tables.put(Feed.STOP_TIMES, TableChange.copying(this::callCopies));
            tables.put(Services.CALENDAR, TableChange.copying(this::twinOf));
            tables.put(Services.EXCEPTIONS, exceptions());
            tables.put("calendar_attributes.txt", TableChange.copying(this::twinOf));
            tables.put("attributions.txt", TableChange.copying(this::attributionCopies));
            tables.put(
                    "translations.txt",
                    TableChange.copying(row -> Set.of("trips", "stop_times").contains(row.text("table_name"))
                            ? runsOf(row.text("record_id")).stream()
                                    .map(run -> Map.of("record_id", idOf(run)))
                                    .toList()
                            : List.of()));
        }
        return tables;
    }

    private List<TripRun> runsOf(String trip) {
        return replaced.getOrDefault(trip, List.of());
    }

    private String idOf(TripRun run) {
        return copyIds.getOrDefault(run, run.trip().id);
    }

    private String blockOf(TripRun run) {
        return blocks.getOrDefault(run, run.block());
    }

    private Map<String, String> alteredTrip(FeedRow row) {
        TripRun run = inPlace.get(row.text(TRIP));
        if (run != null && row.text(SERVICE).equals(run.trip().service)) {
            return Map.of(BLOCK, blockOf(run));
        }
        String twin = twins.get(row.text(SERVICE));
        return twin != null && replaced.containsKey(row.text(TRIP)) ? Map.of(SERVICE, twin) : Map.of();
    }

    private List<Map<String, String>> tripCopies(FeedRow row) {
        return runsOf(row.text(TRIP)).stream()
                .filter(run -> row.text(SERVICE).equals(run.trip().service))
                .map(run -> Map.of(TRIP, idOf(run), SERVICE, dateService, BLOCK, blockOf(run)))
                .toList();
    }

    private List<Map<String, String>> callCopies(FeedRow row) {
        List<Map<String, String>> copies = new ArrayList<>();
        for (TripRun run : runsOf(row.text(TRIP))) {
            Map<String, String> cells = new HashMap<>(Map.of(TRIP, idOf(run)));
            for (String column : List.of("arrival_time", "departure_time")) {
                if (run.repeated() && row.time(column) >= 0) {
                    cells.put(column, clock(Math.max(0, row.time(column) + run.shiftSeconds())));
                }
            }
            copies.add(cells);
        }
        return copies;
    }

    private List<Map<String, String>> twinOf(FeedRow row) {
        String twin = twins.get(row.text(SERVICE));
        return twin == null ? List.of() : List.of(Map.of(SERVICE, twin));
    }

    private TableChange exceptions() {
        List<Map<String, String>> added = new ArrayList<>();
        added.add(exception(dateService, "1"));
        twins.values().forEach(twin -> added.add(exception(twin, "2")));
        losingDate.stream()
                .filter(id -> !day.day().services().hasException(id, date))
                .forEach(id -> added.add(exception(id, "2")));
        return new TableChange(
                List.of(SERVICE, "date", "exception_type"),
                row -> isOfDate(row) && losingDate.contains(row.text(SERVICE))
                        ? Map.of("exception_type", "2")
                        : Map.of(),
                row -> isOfDate(row) ? List.of() : twinOf(row),
                added);
    }

    private boolean isOfDate(FeedRow row) {
        return Services.date(row.text("date")).equals(Optional.of(date));
    }

    private Map<String, String> exception(String service, String type) {
        return Map.of(SERVICE, service, "date", dateText, "exception_type", type);
    }

    private List<Map<String, String>> attributionCopies(FeedRow row) {
        String id = row.text("attribution_id");
        return runsOf(row.text(TRIP)).stream()
                .map(run -> id.isEmpty()
                        ? Map.of(TRIP, idOf(run))
                        : Map.of(TRIP, idOf(run), "attribution_id", id + "~" + idOf(run)))
                .toList();
    }

    /** A transfer between two repeated trips names no one pair of their runs, and is not copied. */
    private List<Map<String, String>> transferCopies(FeedRow row) {
        List<Map<String, String>> from = renamings(row, "from_trip_id");
        List<Map<String, String>> to = renamings(row, "to_trip_id");
        List<Map<String, String>> copies = new ArrayList<>();
        if (from.size() == 1 || to.size() == 1) {
            from.forEach(one -> to.forEach(other -> {
                Map<String, String> cells = new HashMap<>(one);
                cells.putAll(other);
                copies.add(cells);
            }));
        }
        copies.removeIf(Map::isEmpty);
        return copies;
    }

    private List<Map<String, String>> renamings(FeedRow row, String column) {
        List<TripRun> runs = runsOf(row.text(column));
        return runs.isEmpty()
                ? List.of(Map.of())
                : runs.stream().map(run -> Map.of(column, idOf(run))).toList();
    }

    /** Two trains that the new blocks would make look like one through train are marked as separate. */
    private List<Map<String, String>> partings() {
        Map<TripRun, TripRun> real = day.through().continuations(TripRun::block);
        List<Map<String, String>> partings = new ArrayList<>();
        day.through().continuations(this::blockOf).forEach((before, after) -> {
            if (!after.equals(real.get(before))) {
                partings.add(Map.of(
                        "from_trip_id", idOf(before),
                        "to_trip_id", idOf(after),
                        "transfer_type", Integer.toString(ThroughTrains.MUST_ALIGHT)));
            }
        });
        return partings;
    }
}
