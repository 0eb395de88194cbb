package org.jiaolu.read.gtfs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jiaolu.model.Link;
import org.jiaolu.model.Omission;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.exchange.Passage;
import org.jiaolu.read.exchange.PresentChain;
import org.jiaolu.read.table.Findings;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Reads the trains of a GTFS feed, with the days on which each runs. */
public final class GtfsReader {
    /** A stored input lists every extra date and every cancellation, and must stay quick to open. */
    private static final int MOST_DATED_ENTRIES = 100_000;

    private final Feed feed;
    private final FeedChoice choice;
    private final Findings findings = new Findings();
    private final FeedDays read;

    private GtfsReader(Feed feed, FeedChoice choice) {
        this.feed = feed;
        this.choice = choice;
        read = new FeedDays(feed, choice, findings);
    }

    /**
     * Whether this is a zip file or a folder with a feed's tables in it, whatever its name; or a file named
     * {@code .zip} that is no workbook, so that {@link #read} can say what is wrong with it.
     */
    public static boolean recognises(Path path) {
        boolean named = Files.isRegularFile(path)
                && path.toString().toLowerCase(Locale.ROOT).endsWith(".zip");
        try (Feed feed = Feed.open(path)) {
            return feed.hasMember(Feed.STOP_TIMES) || (named && !feed.hasMember("[content_types].xml"));
        } catch (BadInputException e) {
            return named;
        }
    }

    /** @param skipBadTrains whether to go on without the trips of the chosen dates that have faults */
    public static Imported read(Path path, FeedChoice choice, boolean skipBadTrains) {
        try (Feed feed = Feed.open(path)) {
            return new GtfsReader(feed, choice).imported(skipBadTrains);
        }
    }

    private Imported imported(boolean skipBadTrains) {
        List<Fault> tripFaults = read.trips.faults(true);
        if (!skipBadTrains
                || read.planned().stream().allMatch(day -> day.parts().isEmpty())) {
            tripFaults.forEach(findings::fault);
        }
        findings.throwIfFaulty();
        LocalDate start = choice.dates().stream().findFirst().orElse(read.days().firstKey());
        List<NavigableMap<LocalDate, ServiceDay>> spans = read.trips.narrowings(read.days());
        NavigableMap<LocalDate, ServiceDay> days = spans.stream()
                .filter(span -> new UsualWeek(span, start).entries() <= MOST_DATED_ENTRIES)
                .findFirst()
                .orElse(spans.get(spans.size() - 1));
        UsualWeek week = new UsualWeek(days, start);
        boolean undated = choice.dates().isEmpty();
        if (undated && (!week.standsForAll() || week.entries() > MOST_DATED_ENTRIES)) {
            throw read.trips.anotherDate();
        }
        Predicate<LocalDate> planned = undated ? week::isUsual : choice::includes;
        List<ServiceDay> plannedDays = days.entrySet().stream()
                .filter(day -> planned.test(day.getKey()))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        warnOfEncoding(feed, findings);
        warnOfDates(days);
        TrainDoubts.raise(read, findings);

        Map<Train, Train> withDays = week.withDays();
        Map<Train, TripSections> parts = new HashMap<>();
        Stream.concat(plannedDays.stream(), days.values().stream())
                .distinct()
                .forEach(day -> day.parts().forEach(parts::putIfAbsent));
        List<Train> trains = new ArrayList<>();
        Map<Train, List<Passage>> passages = new LinkedHashMap<>();
        List<Imported.Cancelled> cancelled = new ArrayList<>();
        parts.entrySet().stream()
                .sorted(Map.Entry.<Train, TripSections>comparingByValue(TripSections.BY_DEPARTURE)
                        .thenComparing(part -> part.getKey().toString()))
                .forEach(part -> {
                    Train train = Objects.requireNonNull(withDays.get(part.getKey()));
                    trains.add(train);
                    passages.put(train, part.getValue().passages(read.distances));
                    cancelled.addAll(week.cancelled(part.getKey()));
                });
        List<Link> links = FeedLinks.of(days, read.declared, planned, Place.of(feed.file()), findings).stream()
                .map(link -> new Link(
                        withDays.getOrDefault(link.train(), link.train()),
                        withDays.getOrDefault(link.next(), link.next()),
                        link.kind()))
                .toList();
        ServiceDay busiest = Collections.max(
                plannedDays, Comparator.comparingInt(day -> day.parts().size()));
        List<PresentChain> blocks = OperatorBlocks.of(busiest, withDays);
        List<Text> notes = FeedNotes.of(read, plannedDays, links);
        notes.add(OperatorBlocks.account(blocks, busiest.parts().size()));
        notes.add(FeedNotes.dates(days.firstKey(), days.lastKey(), week.unusualDates()));
        List<Omission> omissions = new ArrayList<>();
        read.trips.faulty().forEach(trip -> omissions.add(Omission.train(trip.id)));
        omissions.add(Omission.datesOutside(days.firstKey(), days.lastKey()));
        if (days.size() <= PlanPeriod.WEEK_DAYS
                && !(read.trips.isWhole() && days.size() == read.days().size())) {
            omissions.add(Omission.daysOtherThan(days.firstKey() + (days.size() == 1 ? "" : "~" + days.lastKey())));
        }
        return new Imported(
                trains,
                new Imported.Operation(passages, links, cancelled, undated),
                blocks,
                notes,
                findings.warnings(),
                tripFaults,
                omissions);
    }

    private void warnOfDates(NavigableMap<LocalDate, ServiceDay> days) {
        List<LocalDate> beyond =
                choice.dates().stream().filter(date -> !days.containsKey(date)).toList();
        if (!beyond.isEmpty()) {
            findings.warn(new Fault(
                    Place.of(feed.file()),
                    "",
                    Text.of(
                            "The feed has trains from {0} to {1} only, so the usual trains of the weekday are planned for {2}.",
                            "数据中只有 {0} 至 {1} 的车次，因此 {2} 按该星期通常开行的车次编制。", days.firstKey(), days.lastKey(), beyond),
                    Text.of("Choose a week that lies within it.", "请选择完全在此范围内的一周。")));
        }
        read.trips.faults(false).stream()
                .findFirst()
                .ifPresent(first -> findings.warn(new Fault(
                        first.place(),
                        first.found(),
                        Text.of(
                                "{0} Faulty trips of other dates were left out, and a calendar will lack them: {1}.",
                                "{0}其他日期开行且有错误的班次未纳入，运用计划中也不会有：{1}。",
                                first.problem(),
                                Text.some(read.trips.faulty().stream()
                                        .filter(trip -> !trip.planned)
                                        .map(trip -> trip.id)
                                        .toList())),
                        first.remedy())));
    }

    private static void warnOfEncoding(Feed feed, Findings findings) {
        FeedTable stops = feed.table("stops.txt");
        if (!stops.encoding().startsWith("UTF")) {
            findings.warn(new Fault(
                    stops.place(0, ""),
                    "",
                    Text.of(
                            "This is not UTF-8, as GTFS asks, and was read as {0}.",
                            "该文件不是 GTFS 规定的 UTF-8 编码，已按 {0} 读取。", stops.encoding()),
                    Text.of("Check the names of the stations.", "请核对站名。")));
        }
    }
}
