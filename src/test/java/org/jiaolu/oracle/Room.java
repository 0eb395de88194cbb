package org.jiaolu.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;

/** What the whole plan shares: fleets, inspections a night and places overnight, each with a position in a tally. */
final class Room {
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Integer> limits = new ArrayList<>();

    Room(Scenario scenario) {
        scenario.types().forEach(type -> limit("fleet " + type.name(), type.fleet()));
        scenario.depots().forEach(depot -> limit("depot " + depot.name(), depot.level1PerNight()));
        scenario.stations().forEach(station -> limit("station " + station.name(), station.overnightUnits()));
    }

    private void limit(String name, Integer most) {
        if (most != null) {
            positions.put(name, limits.size());
            limits.add(most);
        }
    }

    int[] emptyTally() {
        return new int[limits.size()];
    }

    void countUnits(int[] tally, String type, int units) {
        count(tally, "fleet " + type, units);
    }

    void countInspection(int[] tally, Depot depot) {
        count(tally, "depot " + depot.name(), 1);
    }

    /** Counts the stays between these legs, which are on one clock. */
    void countNights(int[] tally, List<Leg> legs) {
        for (int i = 1; i < legs.size(); i++) {
            Leg before = legs.get(i - 1);
            int nights = Connection.nightsBetween(before.end(), legs.get(i).start());
            if (nights > 0) {
                count(tally, "station " + before.to(), nights);
            }
        }
    }

    private void count(int[] tally, String name, int amount) {
        Integer position = positions.get(name);
        if (position != null) {
            tally[position] += amount;
        }
    }

    /** The sum of two tallies, or null where there is no room for it. */
    int[] sum(int[] one, int[] other) {
        int[] sum = one.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += other[i];
            if (sum[i] > limits.get(i)) {
                return null;
            }
        }
        return sum;
    }
}
