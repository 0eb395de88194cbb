package org.jiaolu.oracle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;

/** What the whole plan shares: fleets, inspections a night and places overnight, each with a position in a tally. */
final class Room {
    private final Map<String, Integer> positions = new HashMap<>();
    private final List<Integer> limits = new ArrayList<>();

    private final PlanPeriod period;

    Room(Scenario scenario) {
        period = scenario.period();
        scenario.types().stream()
                .filter(type -> type.fleet() != null)
                .forEach(type -> limit("fleet " + type.name(), type.fleet() * period.days()));
        period.eachDay().forEach(night -> {
            scenario.depots().forEach(depot -> limit("depot " + depot.name() + night, depot.level1PerNight()));
            scenario.stations()
                    .forEach(station -> limit("station " + station.name() + night, station.overnightUnits()));
        });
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

    void countDays(int[] tally, String type, int days) {
        count(tally, "fleet " + type, days);
    }

    void countInspection(int[] tally, Depot depot, int night) {
        count(tally, "depot " + depot.name() + period.wrap(night), 1);
    }

    /** Counts the stays between these legs, which are on one clock whose day 1 is this day of the period. */
    void countNights(int[] tally, List<Leg> legs, int day) {
        for (int i = 1; i < legs.size(); i++) {
            Leg before = legs.get(i - 1);
            int first = Connection.nightsBetween(0, before.end());
            for (int night = first;
                    night < Connection.nightsBetween(0, legs.get(i).start());
                    night++) {
                count(tally, "station " + before.to() + period.wrap(day + night), 1);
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
