package org.jiaolu.read.gtfs;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * The trains of one date, and the trips that each is made of.
 *
 * @param parts in order of departure
 */
public record ServiceDay(DayTrips day, ThroughTrains through, Distances distances, Map<Train, List<TripRun>> parts) {

    /** Trips with faults are left out; the caller decides whether that is allowed. */
    public static ServiceDay read(Feed feed, @Nullable LocalDate date, List<String> routes, Findings findings) {
        feed.check();
        DayTrips day = DayTrips.read(feed, date, routes, findings);
        List<TripRun> runs = day.runs();
        SizeLimits.checkTrains(feed.file(), runs.size());
        ThroughTrains through = new ThroughTrains(feed, runs, findings);
        List<List<TripRun>> wanted = through.trains().stream()
                .filter(train -> train.stream().anyMatch(run -> run.trip().route.wanted()))
                .toList();
        Distances distances =
                new Distances(feed, wanted.stream().flatMap(List::stream).toList(), findings);
        boolean severalModes = wanted.stream()
                        .map(train -> train.get(0).trip().route.mode())
                        .distinct()
                        .count()
                > 1;
        Map<List<Object>, Long> namesakes =
                wanted.stream().collect(Collectors.groupingBy(ServiceDay::identity, Collectors.counting()));
        Map<Train, List<TripRun>> parts = new LinkedHashMap<>();
        for (List<TripRun> train : wanted) {
            TripRun first = train.get(0);
            TripRun last = train.get(train.size() - 1);
            boolean shared = namesakes.getOrDefault(identity(train), 0L) > 1;
            if (shared) {
                findings.warn(listedTwice(first));
            }
            double km =
                    train.stream().mapToDouble(run -> distances.km(run.trip())).sum();
            Train made = new Train(
                    number(train, shared ? Trip::originalId : Trip::number),
                    first.from(),
                    last.to(),
                    first.departure(),
                    last.arrival(),
                    Double.isNaN(km) ? null : Math.max(1, Math.round(km * 10)) / 10.0,
                    severalModes ? List.of(first.trip().route.mode().word()) : List.of(),
                    1);
            if (parts.put(made, train) != null) {
                throw new BadInputException(List.of(listedTwice(first)));
            }
        }
        return new ServiceDay(day, through, distances, Collections.unmodifiableMap(parts));
    }

    private static List<Object> identity(List<TripRun> train) {
        return List.of(
                TrainNumbers.key(number(train, Trip::number)),
                train.get(0).from(),
                train.get(0).departure());
    }

    private static String number(List<TripRun> train, Function<Trip, String> name) {
        return train.stream().map(TripRun::trip).map(name).distinct().collect(Collectors.joining("/"));
    }

    private static Fault listedTwice(TripRun run) {
        return new Fault(
                run.trip().place,
                run.trip().id,
                Text.of(
                        "Several trips leave {1} at {2} as train {0}. Each is given a unit, under its trip_id.",
                        "有多个班次同以车次 {0} 于 {2} 由 {1} 始发，现按各自的 trip_id 分别安排车组。",
                        run.trip().number(),
                        run.from(),
                        Times.clock(run.departure())),
                Text.of("If they are one train listed twice, remove one.", "如为同一车次重复列出，请删去一个。"));
    }

    public List<Train> trains() {
        return List.copyOf(parts.keySet());
    }

    public List<TripRun> runs() {
        return parts.values().stream().flatMap(List::stream).toList();
    }
}
