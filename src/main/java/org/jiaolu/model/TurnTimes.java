package org.jiaolu.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How long a unit must stay at a station between two runs. An inspection in a depot has times of its own. */
public final class TurnTimes {
    private final Map<String, Integer> byStation = new HashMap<>();
    private final int commonSeconds;
    private final int couplingSeconds;

    TurnTimes(List<Station> stations, Rules rules) {
        for (Station station : stations) {
            if (station.minTurnaroundSeconds() != null) {
                byStation.put(station.name(), station.minTurnaroundSeconds());
            }
        }
        commonSeconds = rules.minTurnaroundSeconds();
        couplingSeconds = rules.couplingSeconds();
    }

    /**
     * The time that one turn needs. Callers give all that they know of it, whether or not a rule depends on it.
     *
     * @param arriving null for an empty run
     * @param leaving null for an empty run
     * @param type the unit's; null where it has none or none is chosen yet
     * @param formationChanges whether the unit is coupled to another, or split from one
     */
    public int seconds(
            @Nullable Train arriving,
            @Nullable Train leaving,
            String station,
            @Nullable String type,
            boolean formationChanges) {
        return Math.max(stationSeconds(station), formationChanges ? couplingSeconds : 0);
    }

    /** The same for two legs, at the station where the first ends. */
    public int seconds(Leg in, Leg out, @Nullable String type, boolean formationChanges) {
        return seconds(in.train(), out.train(), in.to(), type, formationChanges);
    }

    /** From a leg to an empty run. Units run empty alone, so a coupled train is split. */
    public int beforeEmptyRun(Leg in, @Nullable String type) {
        return seconds(in.train(), null, in.to(), type, in.units() > 1);
    }

    /** From an empty run to a leg. */
    public int afterEmptyRun(Leg out, @Nullable String type) {
        return seconds(null, out.train(), out.from(), type, out.units() > 1);
    }

    /** No turn at the station needs less: for bounds, and for estimates made before the next run is known. */
    public int leastSeconds(String station) {
        return stationSeconds(station);
    }

    /** The station's turnaround as a planner sets it and reads it: its own, or else the rule's. */
    public int stationSeconds(String station) {
        return byStation.getOrDefault(station, commonSeconds);
    }
}
