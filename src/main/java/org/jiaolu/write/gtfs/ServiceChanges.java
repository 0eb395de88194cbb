package org.jiaolu.write.gtfs;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jiaolu.read.gtfs.FeedRow;
import org.jiaolu.read.gtfs.Services;

/**
 * Takes dates away from trips. Their service loses the dates; or, if other trips still need them, the trips move to a
 * twin of the service that lacks them.
 */
final class ServiceChanges {
    static final String SERVICE = "service_id";

    /** The dates that some trips of a service lose. */
    record Loss(String service, SortedSet<LocalDate> dates) {}

    private final Services services;
    private final Map<String, SortedSet<LocalDate>> losing = new LinkedHashMap<>();
    private final Map<String, Map<SortedSet<LocalDate>, String>> twins = new LinkedHashMap<>();

    /** @param stillNeeded the services that have trips which lose nothing */
    ServiceChanges(Services services, List<Loss> losses, Set<String> stillNeeded, UnaryOperator<String> fresh) {
        this.services = services;
        for (Loss loss : losses) {
            if (stillNeeded.contains(loss.service())
                    || losses.stream()
                                    .filter(other -> other.service().equals(loss.service()))
                                    .count()
                            > 1) {
                twins.computeIfAbsent(loss.service(), unused -> new LinkedHashMap<>())
                        .put(
                                loss.dates(),
                                fresh.apply(loss.service() + "~except~"
                                        + text(loss.dates().first())));
            } else {
                losing.put(loss.service(), loss.dates());
            }
        }
    }

    /** The service that the trips with this loss have afterwards. */
    String serviceAfter(Loss loss) {
        return twins.getOrDefault(loss.service(), Map.of()).getOrDefault(loss.dates(), loss.service());
    }

    List<Map<String, String>> twinsOf(FeedRow row) {
        return twinsOf(row, dates -> true);
    }

    private List<Map<String, String>> twinsOf(FeedRow row, Predicate<Set<LocalDate>> wanted) {
        return twins.getOrDefault(row.text(SERVICE), Map.of()).entrySet().stream()
                .filter(twin -> wanted.test(twin.getKey()))
                .map(twin -> Map.of(SERVICE, twin.getValue()))
                .toList();
    }

    /** @param made the new services, each with its dates */
    TableChange exceptions(Map<String, SortedSet<LocalDate>> made) {
        List<Map<String, String>> added = new ArrayList<>();
        made.forEach((service, dates) -> dates.forEach(date -> added.add(exception(service, date, "1"))));
        twins.values()
                .forEach(byDates ->
                        byDates.forEach((dates, twin) -> dates.forEach(date -> added.add(exception(twin, date, "2")))));
        losing.forEach((service, dates) -> dates.stream()
                .filter(date -> !services.hasException(service, date))
                .forEach(date -> added.add(exception(service, date, "2"))));
        return new TableChange(
                List.of(SERVICE, "date", "exception_type"),
                row -> losing.containsKey(row.text(SERVICE)) && isAmong(row, losing.get(row.text(SERVICE)))
                        ? Map.of("exception_type", "2")
                        : Map.of(),
                row -> false,
                row -> twinsOf(row, dates -> !isAmong(row, dates)),
                added);
    }

    private static boolean isAmong(FeedRow row, Set<LocalDate> dates) {
        return Services.date(row.text("date")).filter(dates::contains).isPresent();
    }

    private static Map<String, String> exception(String service, LocalDate date, String type) {
        return Map.of(SERVICE, service, "date", text(date), "exception_type", type);
    }

    private static String text(LocalDate date) {
        return date.format(DateTimeFormatter.BASIC_ISO_DATE);
    }
}
