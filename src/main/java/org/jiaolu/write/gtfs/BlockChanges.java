package org.jiaolu.write.gtfs;

import static org.jiaolu.write.gtfs.ServiceChanges.SERVICE;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jiaolu.read.gtfs.Feed;
import org.jiaolu.read.gtfs.FeedRow;
import org.jiaolu.read.gtfs.LinkedTrips;
import org.jiaolu.read.gtfs.Services;
import org.jiaolu.read.gtfs.TripRun;
import org.jiaolu.text.Times;

/**
 * What must change in a feed for some runs to have new blocks on some dates and no others.
 *
 * <p>A {@code block_id} holds on every date of its trip. So a trip that also runs on dates with other blocks, or that
 * {@code frequencies.txt} repeats, stops running on the dates of a {@link BlockDay} and is replaced by a copy for each
 * run, with all that refers to it.
 */
final class BlockChanges {
    private static final String TRIP = "trip_id";
    private static final String BLOCK = "block_id";
    private static final String FROM = "from_trip_id";
    private static final String TO = "to_trip_id";

    /** A run on a day, and the trip that works it in the new feed. */
    private record Written(BlockDay day, TripRun run, String id) {}

    private final List<BlockDay> days;
    private final Map<String, Written> inPlace = new HashMap<>();
    private final Map<String, List<Written>> copies = new HashMap<>();
    private final Map<String, ServiceChanges.Loss> losses = new LinkedHashMap<>();
    private final Map<BlockDay, String> dayServices = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final ServiceChanges serviceChanges;
    private final Set<Integer> contradicted = new HashSet<>();

    BlockChanges(Feed feed, Services services, List<BlockDay> days) {
        this.days = days;
        Map<BlockDay, List<TripRun>> replaced = new LinkedHashMap<>();
        for (BlockDay day : days) {
            Map<String, Boolean> onlyThen = new HashMap<>();
            Set<String> seen = new HashSet<>();
            for (TripRun run : day.trips.runs()) {
                String id = run.trip().id;
                String service = run.trip().service;
                if (!day.segments.containsKey(run) || !seen.add(id)) {
                    continue;
                }
                if (!run.repeated()
                        && onlyThen.computeIfAbsent(service, unused -> services.runsOnlyOn(service, day.dates))) {
                    inPlace.put(id, new Written(day, run, id));
                } else {
                    replaced.computeIfAbsent(day, unused -> new ArrayList<>())
                            .addAll(run.trip().runs());
                    losses.computeIfAbsent(id, unused -> new ServiceChanges.Loss(service, new TreeSet<>()))
                            .dates()
                            .addAll(day.dates);
                }
            }
        }
        Set<String> stillNeeded = new HashSet<>();
        feed.table(Feed.TRIPS).scan(List.of(), row -> {
            String id = row.text(TRIP);
            taken.addAll(List.of(id, row.text(SERVICE), inPlace.containsKey(id) ? "" : row.text(BLOCK)));
            if (!losses.containsKey(id)) {
                stillNeeded.add(row.text(SERVICE));
            }
        });
        for (String table : List.of(Services.CALENDAR, Services.EXCEPTIONS)) {
            feed.table(table).scan(List.of(), row -> taken.add(row.text(SERVICE)));
        }
        serviceChanges =
                new ServiceChanges(services, losses.values().stream().distinct().toList(), stillNeeded, this::take);
        replaced.forEach((day, runs) -> {
            dayServices.put(day, take("jiaolu~" + day.tag()));
            for (TripRun run : runs) {
                String start = run.repeated() ? "~" + clock(run.departure()).replace(":", "") : "";
                copies.computeIfAbsent(run.trip().id, unused -> new ArrayList<>())
                        .add(new Written(day, run, take(run.trip().originalId() + "~" + day.tag() + start)));
            }
        });
    }

    private String fresh(String id) {
        return taken.contains(id) ? fresh(id + "+") : id;
    }

    private String take(String id) {
        String free = fresh(id);
        taken.add(free);
        return free;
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
        return copies.values().stream().mapToInt(List::size).sum();
    }

    /** Once the tables are written: how many linked trips of {@code transfers.txt} the roster does not keep. */
    int contradicted() {
        return contradicted.size();
    }

    /** By the name of the table. */
    Map<String, TableChange> tables() {
        Map<String, TableChange> tables = new LinkedHashMap<>();
        tables.put(
                Feed.TRIPS,
                new TableChange(List.of(BLOCK), this::alteredTrip, row -> false, this::tripCopies, List.of()));
        List<Map<String, String>> partings =
                days.stream().flatMap(day -> partings(day).stream()).toList();
        List<String> parting =
                partings.isEmpty() ? List.of() : List.of("from_stop_id", "to_stop_id", FROM, TO, "transfer_type");
        tables.put(
                LinkedTrips.TRANSFERS,
                new TableChange(parting, row -> Map.of(), this::isDropped, this::transferCopies, partings));
        if (!copies.isEmpty()) {
            Map<String, SortedSet<LocalDate>> made = new LinkedHashMap<>();
            dayServices.forEach((day, service) -> made.put(service, day.dates));
            tables.put(Feed.STOP_TIMES, TableChange.copying(this::callCopies));
            tables.put(Services.CALENDAR, TableChange.copying(serviceChanges::twinsOf));
            tables.put(Services.EXCEPTIONS, serviceChanges.exceptions(made));
            tables.put("calendar_attributes.txt", TableChange.copying(serviceChanges::twinsOf));
            tables.put("attributions.txt", TableChange.copying(this::attributionCopies));
            tables.put(
                    "translations.txt",
                    TableChange.copying(row -> Set.of("trips", "stop_times").contains(row.text("table_name"))
                            ? copiesOf(row.text("record_id")).stream()
                                    .map(copy -> Map.of("record_id", copy.id()))
                                    .toList()
                            : List.of()));
        }
        return tables;
    }

    private List<Written> copiesOf(String trip) {
        return copies.getOrDefault(trip, List.of());
    }

    private String idOf(BlockDay day, TripRun run) {
        return copiesOf(run.trip().id).stream()
                .filter(copy -> copy.day().equals(day) && copy.run().equals(run))
                .map(Written::id)
                .findFirst()
                .orElse(run.trip().id);
    }

    private String blockOf(BlockDay day, TripRun run) {
        String segment = day.segments.get(run);
        return segment == null ? run.block() : fresh(day.tag() + "-" + segment);
    }

    private Map<String, String> alteredTrip(FeedRow row) {
        Written trip = inPlace.get(row.text(TRIP));
        if (trip != null && row.text(SERVICE).equals(trip.run().trip().service)) {
            return Map.of(BLOCK, blockOf(trip.day(), trip.run()));
        }
        ServiceChanges.Loss loss = losses.get(row.text(TRIP));
        if (loss == null || !loss.service().equals(row.text(SERVICE))) {
            return Map.of();
        }
        String service = serviceChanges.serviceAfter(loss);
        return service.equals(loss.service()) ? Map.of() : Map.of(SERVICE, service);
    }

    private List<Map<String, String>> tripCopies(FeedRow row) {
        return copiesOf(row.text(TRIP)).stream()
                .filter(copy -> row.text(SERVICE).equals(copy.run().trip().service))
                .map(copy -> Map.of(
                        TRIP,
                        copy.id(),
                        SERVICE,
                        dayServices.getOrDefault(copy.day(), ""),
                        BLOCK,
                        blockOf(copy.day(), copy.run())))
                .toList();
    }

    private List<Map<String, String>> callCopies(FeedRow row) {
        List<Map<String, String>> calls = new ArrayList<>();
        for (Written copy : copiesOf(row.text(TRIP))) {
            Map<String, String> cells = new HashMap<>(Map.of(TRIP, copy.id()));
            for (String column : List.of("arrival_time", "departure_time")) {
                if (copy.run().repeated() && row.time(column) >= 0) {
                    cells.put(
                            column,
                            clock(Math.max(0, row.time(column) + copy.run().shiftSeconds())));
                }
            }
            calls.add(cells);
        }
        return calls;
    }

    private List<Map<String, String>> attributionCopies(FeedRow row) {
        String id = row.text("attribution_id");
        return copiesOf(row.text(TRIP)).stream()
                .map(copy -> id.isEmpty()
                        ? Map.of(TRIP, copy.id())
                        : Map.of(TRIP, copy.id(), "attribution_id", id + "~" + copy.id()))
                .toList();
    }

    private boolean isDropped(FeedRow row) {
        Written from = inPlace.get(row.text(FROM));
        Written to = inPlace.get(row.text(TO));
        return from != null && to != null && contradicts(row, from, to);
    }

    private boolean contradicts(FeedRow row, Written from, Written to) {
        boolean apart = LinkedTrips.isDeclaredBy(row) && from.day().keepsApart(from.run(), to.day(), to.run());
        if (apart) {
            contradicted.add(row.number());
        }
        return apart;
    }

    /**
     * A copy for each two trips that may meet: on one day, or on two in a row where the second leaves earlier. A
     * transfer between two repeated trips names no one pair of their runs, and is not copied.
     */
    private List<Map<String, String>> transferCopies(FeedRow row) {
        List<Written> from = writtenAs(row.text(FROM));
        List<Written> to = writtenAs(row.text(TO));
        List<Map<String, String>> rows = new ArrayList<>();
        if (Stream.of(from, to)
                .allMatch(side -> side.stream().anyMatch(trip -> trip.run().repeated()))) {
            return rows;
        }
        for (Written one : from) {
            List<Written> met = to.stream().filter(other -> meet(one, other)).toList();
            met.stream()
                    .filter(other -> !contradicts(row, one, other))
                    .forEach(other -> rows.add(Map.of(FROM, one.id(), TO, other.id())));
            if (met.isEmpty() || !met.get(0).day().equals(one.day())) {
                rows.add(Map.of(FROM, one.id(), TO, row.text(TO)));
            }
        }
        for (Written other : to) {
            if (from.stream().noneMatch(one -> one.day().equals(other.day()) && meet(one, other))) {
                rows.add(Map.of(FROM, row.text(FROM), TO, other.id()));
            }
        }
        return rows.stream()
                .filter(cells -> !cells.equals(Map.of(FROM, row.text(FROM), TO, row.text(TO))))
                .map(BlockChanges::withoutEmpty)
                .distinct()
                .toList();
    }

    private static Map<String, String> withoutEmpty(Map<String, String> cells) {
        Map<String, String> filled = new HashMap<>(cells);
        filled.values().removeIf(String::isEmpty);
        return filled;
    }

    private List<Written> writtenAs(String trip) {
        Written itself = inPlace.get(trip);
        return itself == null ? copiesOf(trip) : List.of(itself);
    }

    private static boolean meet(Written from, Written to) {
        return to.run().departure() + Times.DAY / 2 < from.run().departure()
                ? from.day().dates.stream().anyMatch(date -> to.day().dates.contains(date.plusDays(1)))
                : from.day().equals(to.day());
    }

    /** Two trains that the new blocks would make look like one through train are marked as separate. */
    private List<Map<String, String>> partings(BlockDay day) {
        Map<TripRun, TripRun> real = day.trips.through().continuations(TripRun::block);
        List<Map<String, String>> partings = new ArrayList<>();
        day.trips.through().continuations(run -> blockOf(day, run)).forEach((before, after) -> {
            if (!after.equals(real.get(before))) {
                partings.add(Map.of(
                        FROM,
                        idOf(day, before),
                        TO,
                        idOf(day, after),
                        "transfer_type",
                        Integer.toString(LinkedTrips.MUST_ALIGHT)));
            }
        });
        return partings;
    }
}
