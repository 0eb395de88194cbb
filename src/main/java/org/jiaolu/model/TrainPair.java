package org.jiaolu.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jiaolu.text.Times;

/** One train in two timetables. */
public record TrainPair(Train earlier, Train later) {
    /**
     * For each earlier train that still runs, the later one that it has become. Trains match one to one by number;
     * among namesakes, those of one origin pair off first, and the nearest in time before the others.
     */
    public static Map<Train, Train> match(List<Train> earlier, List<Train> later) {
        Function<Train, String> number = train -> TrainNumbers.key(train.number());
        Set<Train> free = new HashSet<>(later);
        Map<Train, Train> same = new HashMap<>();
        earlier.stream().filter(free::remove).forEach(train -> same.put(train, train));
        Map<String, List<Train>> laterByNumber =
                later.stream().filter(free::contains).collect(Collectors.groupingBy(number));
        List<TrainPair> candidates = new ArrayList<>();
        for (Train train : earlier) {
            if (!same.containsKey(train)) {
                laterByNumber
                        .getOrDefault(number.apply(train), List.of())
                        .forEach(namesake -> candidates.add(new TrainPair(train, namesake)));
            }
        }
        candidates.sort(Comparator.<TrainPair, Boolean>comparing(
                        pair -> !pair.earlier().from().equals(pair.later().from()))
                .thenComparingInt(TrainPair::secondsApart));
        for (TrainPair pair : candidates) {
            if (!same.containsKey(pair.earlier()) && free.remove(pair.later())) {
                same.put(pair.earlier(), pair.later());
            }
        }
        return same;
    }

    private int secondsApart() {
        int apart = Math.floorMod(earlier.departure() - later.departure(), Times.DAY);
        return Math.min(apart, Times.DAY - apart);
    }
}
