package org.jiaolu.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** Trains in the order given, and the names by which planners call them. */
public final class Timetable {
    private final List<Train> trains;
    private final Set<String> stations = new LinkedHashSet<>();
    private final Map<Train, Integer> indexes = new HashMap<>();
    private final Map<String, List<Train>> byNumber = new HashMap<>();
    private final Map<String, List<Train>> byPart = new HashMap<>();
    private final Map<String, Train> byLabel = new HashMap<>();
    private final List<String> labels = new ArrayList<>();

    public Timetable(List<Train> trains) {
        this.trains = List.copyOf(trains);
        for (Train train : this.trains) {
            if (indexes.put(train, indexes.size()) != null) {
                throw new IllegalArgumentException("Train " + train.number() + " is listed twice");
            }
            stations.add(train.from());
            stations.add(train.to());
            add(byNumber, TrainNumbers.key(train.number()), train);
            new LinkedHashSet<>(TrainNumbers.parts(train.number())).forEach(part -> add(byPart, part, train));
        }
        for (Train train : this.trains) {
            String label = uniqueLabel(train);
            labels.add(label);
            byLabel.put(TrainNumbers.key(label), train);
        }
    }

    private static void add(Map<String, List<Train>> map, String key, Train train) {
        map.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(train);
    }

    private String uniqueLabel(Train train) {
        List<Train> namesakes = byNumber.getOrDefault(TrainNumbers.key(train.number()), List.of());
        if (namesakes.size() == 1) {
            return train.number();
        }
        String timed = train.number() + "@" + Times.clock(train.departure());
        long together = namesakes.stream()
                .filter(other -> other.departure() == train.departure())
                .count();
        if (together == 1) {
            return timed;
        }
        List<Train> alike = namesakes.stream()
                .filter(other ->
                        other.departure() == train.departure() && other.from().equals(train.from()))
                .toList();
        return timed + "@" + train.from() + (alike.size() == 1 ? "" : "@" + (alike.indexOf(train) + 1));
    }

    public List<Train> trains() {
        return trains;
    }

    /** The stations at which trains start or end, in order of first mention. */
    public Set<String> stations() {
        return Collections.unmodifiableSet(stations);
    }

    /** The train's position in {@link #trains()}, or -1 for a train of another timetable. */
    public int indexOf(Train train) {
        return indexes.getOrDefault(train, -1);
    }

    /** The name of just this train: its number, or {@code G1@08:00} where several trains share the number. */
    public String label(Train train) {
        int index = indexOf(train);
        return index < 0 ? train.number() : labels.get(index);
    }

    public List<String> labels() {
        return Collections.unmodifiableList(labels);
    }

    /** The trains that a planner may mean by a label, a number, or one part of a number that changes on the way. */
    public List<Train> find(String name) {
        String key = TrainNumbers.key(name);
        Train labelled = byLabel.get(key);
        if (labelled != null) {
            return List.of(labelled);
        }
        return List.copyOf(byNumber.getOrDefault(key, byPart.getOrDefault(key, List.of())));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timetable timetable && trains.equals(timetable.trains);
    }

    @Override
    public int hashCode() {
        return trains.hashCode();
    }

    @Override
    public String toString() {
        return trains.toString();
    }
}
