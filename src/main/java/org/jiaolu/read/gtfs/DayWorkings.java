package org.jiaolu.read.gtfs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.model.Link;
import org.jiaolu.model.Train;
import org.jiaolu.read.gtfs.TripSections.Point;

/** How the trips of one date make up the wanted trains, how those are linked, and how many units their portions need. */
final class DayWorkings {
    record Joint(TripSections before, TripSections after, Link.Kind kind) {}

    final ThroughTrains through;
    final List<TripSections> trains = new ArrayList<>();
    final List<Joint> joints = new ArrayList<>();
    private final Map<TripSections, Integer> units = new HashMap<>();

    /** The runs are in order of departure. */
    DayWorkings(List<TripRun> runs, List<LinkedTrips> declared) {
        through = new ThroughTrains(runs, declared);
        List<LinkedTrips> links = through.links();
        Set<Point> cuts = new HashSet<>();
        for (LinkedTrips linked : links) {
            cuts.add(new Point(linked.before(), linked.leavesAt()));
            cuts.add(new Point(linked.after(), linked.joinsAt()));
        }
        Map<Point, TripSections> ending = new HashMap<>();
        Map<Point, TripSections> starting = new HashMap<>();
        for (List<TripRun> parts : through.trains()) {
            List<TripSections> pieces = TripSections.cut(parts, cuts);
            if (pieces.stream().noneMatch(TripSections::isWanted)) {
                continue;
            }
            for (int at = 0; at < pieces.size(); at++) {
                TripSections piece = pieces.get(at);
                trains.add(piece);
                ending.put(piece.end(), piece);
                starting.put(piece.start(), piece);
                if (at > 0) {
                    joints.add(new Joint(pieces.get(at - 1), piece, Link.Kind.THROUGH));
                }
            }
        }
        for (LinkedTrips linked : links) {
            TripSections before = ending.get(new Point(linked.before(), linked.leavesAt()));
            TripSections after = starting.get(new Point(linked.after(), linked.joinsAt()));
            if (before != null && after != null) {
                joints.add(new Joint(before, after, linked.kind()));
            }
        }
        trains.sort(TripSections.BY_DEPARTURE);
        countUnits();
    }

    /** A train has a unit for each portion that it divides into or is joined from, however far back or ahead. */
    private void countUnits() {
        Map<TripSections, List<TripSections>> ahead = new LinkedHashMap<>();
        Map<TripSections, List<TripSections>> behind = new LinkedHashMap<>();
        for (Joint joint : joints) {
            ahead.computeIfAbsent(joint.before(), unused -> new ArrayList<>()).add(joint.after());
            behind.computeIfAbsent(joint.after(), unused -> new ArrayList<>()).add(joint.before());
        }
        boolean grown = true;
        while (grown) {
            boolean dividing = grow(ahead, behind);
            grown = grow(behind, ahead) || dividing;
        }
    }

    private boolean grow(Map<TripSections, List<TripSections>> portions, Map<TripSections, List<TripSections>> back) {
        boolean grown = false;
        for (Map.Entry<TripSections, List<TripSections>> train : portions.entrySet()) {
            int needed = train.getValue().stream()
                    .mapToInt(portion -> back.getOrDefault(portion, List.of()).size() == 1 ? units(portion) : 1)
                    .sum();
            if (Math.min(needed, Train.MOST_UNITS) > units(train.getKey())) {
                units.put(train.getKey(), Math.min(needed, Train.MOST_UNITS));
                grown = true;
            }
        }
        return grown;
    }

    int units(TripSections train) {
        return units.getOrDefault(train, 1);
    }
}
