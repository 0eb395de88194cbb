package org.jiaolu.read.gtfs;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.Text;

/** The dates on which services run: the weekly patterns of {@code calendar.txt} and their exceptions. */
public final class Services {
    public static final String CALENDAR = "calendar.txt";
    public static final String EXCEPTIONS = "calendar_dates.txt";

    private record Weekly(Set<DayOfWeek> days, LocalDate first, LocalDate last) {
        boolean covers(LocalDate date) {
            return days.contains(date.getDayOfWeek()) && !date.isBefore(first) && !date.isAfter(last);
        }
    }

    private final Map<String, Weekly> weekly = new HashMap<>();
    private final Map<String, Map<LocalDate, Boolean>> exceptions = new HashMap<>();

    /** Reads only the services that are {@code used}, so that a fault in another stops nothing. */
    Services(Feed feed, Set<String> used, Findings findings) {
        List<String> columns = new ArrayList<>(List.of("service_id", "start_date", "end_date"));
        Arrays.stream(DayOfWeek.values()).map(Services::column).forEach(columns::add);
        feed.table(CALENDAR).scan(columns, row -> {
            if (used.contains(row.text("service_id"))) {
                readWeekly(row, findings);
            }
        });
        feed.table(EXCEPTIONS).scan(List.of("service_id", "date", "exception_type"), row -> {
            if (used.contains(row.text("service_id"))) {
                readException(row, findings);
            }
        });
    }

    private static String column(DayOfWeek day) {
        return day.name().toLowerCase(Locale.ROOT);
    }

    private void readWeekly(FeedRow row, Findings findings) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (DayOfWeek day : DayOfWeek.values()) {
            int runs = row.whole(column(day));
            if (runs == 1) {
                days.add(day);
            } else if (runs != 0) {
                findings.fault(row.fault(
                        column(day),
                        Text.of("This must be 0 or 1.", "此处须为 0 或 1。"),
                        Text.of("1 means that the service runs.", "1 表示开行。")));
            }
        }
        Optional<LocalDate> first = date(row, "start_date", findings);
        Optional<LocalDate> last = date(row, "end_date", findings);
        if (first.isPresent() && last.isPresent()) {
            Weekly pattern = new Weekly(days, first.get(), last.get());
            Weekly earlier = weekly.putIfAbsent(row.text("service_id"), pattern);
            if (earlier != null && !earlier.equals(pattern)) {
                findings.fault(row.listedTwice("service_id"));
            }
        }
    }

    private void readException(FeedRow row, Findings findings) {
        int type = row.whole("exception_type");
        if (type != 1 && type != 2) {
            findings.fault(row.fault(
                    "exception_type",
                    Text.of("This must be 1 or 2.", "此处须为 1 或 2。"),
                    Text.of("1 adds the date, and 2 removes it.", "1 表示该日加开，2 表示该日停运。")));
        }
        date(row, "date", findings).ifPresent(date -> {
            Boolean earlier = exceptions
                    .computeIfAbsent(row.text("service_id"), unused -> new HashMap<>())
                    .putIfAbsent(date, type == 1);
            if (earlier != null && earlier != (type == 1)) {
                findings.fault(row.listedTwice("date"));
            }
        });
    }

    private static Optional<LocalDate> date(FeedRow row, String column, Findings findings) {
        Optional<LocalDate> date = date(row.text(column));
        if (date.isEmpty()) {
            findings.fault(row.fault(
                    column,
                    Text.of("This is not a date.", "这不是有效的日期。"),
                    Text.of("Write it as 20240701.", "请写成 20240701。")));
        }
        return date;
    }

    public static Optional<LocalDate> date(String text) {
        try {
            return Optional.of(LocalDate.parse(text, DateTimeFormatter.BASIC_ISO_DATE));
        } catch (DateTimeParseException e) {
            return DateCells.parse(text);
        }
    }

    boolean knows(String service) {
        return weekly.containsKey(service) || exceptions.containsKey(service);
    }

    boolean runs(String service, LocalDate date) {
        Boolean exception = exceptions.getOrDefault(service, Map.of()).get(date);
        Weekly pattern = weekly.get(service);
        return exception != null ? exception : pattern != null && pattern.covers(date);
    }

    public boolean hasException(String service, LocalDate date) {
        return exceptions.getOrDefault(service, Map.of()).containsKey(date);
    }

    public boolean runsOnlyOn(String service, Set<LocalDate> dates) {
        Weekly pattern = weekly.get(service);
        Stream<LocalDate> regular = pattern == null || pattern.days().isEmpty()
                ? Stream.empty()
                : Stream.iterate(pattern.first(), day -> !day.isAfter(pattern.last()), day -> day.plusDays(1));
        return Stream.concat(exceptions.getOrDefault(service, Map.of()).keySet().stream(), regular)
                .noneMatch(day -> !dates.contains(day) && runs(service, day));
    }

    /** The first and last date of each pattern, and each added date, in order. */
    List<LocalDate> landmarks() {
        List<LocalDate> dates = new ArrayList<>();
        weekly.values().forEach(pattern -> dates.addAll(List.of(pattern.first(), pattern.last())));
        exceptions
                .values()
                .forEach(own -> own.forEach((date, added) -> dates.addAll(added ? List.of(date) : List.of())));
        return dates.stream().distinct().sorted().toList();
    }
}
