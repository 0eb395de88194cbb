package org.jiaolu.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** The empty runs that a plan may use. */
public final class EmptyRuns {
    private final Map<List<String>, EmptyRun> runs = new LinkedHashMap<>();

    EmptyRuns(List<EmptyRun> allowed) {
        allowed.forEach(run -> runs.put(List.of(run.from(), run.to()), run));
    }

    /**
     * Joins every two stations that a train joins in either direction, in the least time and the least km of those
     * trains. Minutes stand in where none of them has km.
     */
    public static EmptyRuns alongTrains(List<Train> trains, Function<Train, @Nullable Double> km) {
        Map<List<String>, List<Train>> between = new LinkedHashMap<>();
        for (Train train : trains) {
            if (!train.from().equals(train.to())) {
                between.computeIfAbsent(List.of(train.from(), train.to()), unused -> new ArrayList<>())
                        .add(train);
                between.computeIfAbsent(List.of(train.to(), train.from()), unused -> new ArrayList<>())
                        .add(train);
            }
        }
        List<EmptyRun> runs = new ArrayList<>();
        between.forEach((ends, joining) -> {
            int seconds = Integer.MAX_VALUE;
            double least = Double.POSITIVE_INFINITY;
            for (Train train : joining) {
                Double known = km.apply(train);
                seconds = Math.min(seconds, train.runningSeconds());
                least = known != null && known > 0 ? Math.min(least, known) : least;
            }
            double runKm = Double.isInfinite(least) ? Times.minutes(seconds) : least;
            runs.add(new EmptyRun(ends.get(0), ends.get(1), seconds, runKm));
        });
        return new EmptyRuns(runs);
    }

    public Optional<EmptyRun> between(String from, String to) {
        return Optional.ofNullable(runs.get(List.of(from, to)));
    }

    public List<EmptyRun> all() {
        return List.copyOf(runs.values());
    }
}
