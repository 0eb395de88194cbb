package org.jiaolu.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How long a unit must stay at a station between two runs. An inspection in a depot has times of its own. */
public final class TurnTimes {
    private final Map<String, Integer> byStation = new HashMap<>();
    private final List<TurnTime> rows;
    private final Map<Train, Set<Train>> through = new HashMap<>();
    private final Map<String, Integer> leastByStation = new HashMap<>();
    private final int commonSeconds;
    private final int couplingSeconds;

    TurnTimes(List<Train> trains, List<Station> stations, List<TurnTime> listed, List<Link> links, Rules rules) {
        rows = listed.stream()
                .sorted(Comparator.comparingInt(TurnTime::filledColumns)
                        .thenComparingInt(TurnTime::seconds)
                        .reversed())
                .toList();
        for (Link link : links) {
            if (link.kind() == Link.Kind.THROUGH) {
                through.computeIfAbsent(link.train(), unused -> new HashSet<>()).add(link.next());
                leastByStation.put(link.train().to(), 0);
            }
        }
        for (Train train : trains) {
            Integer own = train.ends().minTurnaroundSeconds();
            if (own != null) {
                leastByStation.merge(train.to(), own, Math::min);
            }
        }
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
        return turn(arriving, leaving, station, type, formationChanges).seconds();
    }

    /** As {@link #seconds(Train, Train, String, String, boolean)}, with what set the time. */
    public Turn turn(
            @Nullable Train arriving,
            @Nullable Train leaving,
            String station,
            @Nullable String type,
            boolean formationChanges) {
        Turn plain = goesThrough(arriving, leaving)
                ? new Turn(0, Turn.Source.THROUGH_LINK, null)
                : turn(arriving, TurnTime.Movement.between(arriving, leaving), station, type);
        return withCoupling(plain, formationChanges);
    }

    /** The time before any train that the arriving one does not go through to, for planners that tabulate it. */
    public int seconds(Train arriving, TurnTime.Movement movement, @Nullable String type, boolean formationChanges) {
        return withCoupling(turn(arriving, movement, arriving.to(), type), formationChanges)
                .seconds();
    }

    private Turn withCoupling(Turn plain, boolean formationChanges) {
        return formationChanges && couplingSeconds > plain.seconds()
                ? new Turn(couplingSeconds, Turn.Source.COUPLING, null)
                : plain;
    }

    private Turn turn(@Nullable Train arriving, TurnTime.Movement movement, String station, @Nullable String type) {
        Integer own = arriving == null ? null : arriving.ends().minTurnaroundSeconds();
        if (own != null) {
            return new Turn(own, Turn.Source.TRAIN, null);
        }
        for (TurnTime row : rows) {
            if (row.fits(station, type, movement)) {
                return new Turn(row.seconds(), Turn.Source.TURN_TIMES, row);
            }
        }
        return new Turn(
                stationSeconds(station), byStation.containsKey(station) ? Turn.Source.STATION : Turn.Source.RULE, null);
    }

    public boolean goesThrough(@Nullable Train arriving, @Nullable Train leaving) {
        return !through.isEmpty()
                && leaving != null
                && through.getOrDefault(arriving, Set.of()).contains(leaving);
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
        int least = Math.min(stationSeconds(station), leastByStation.getOrDefault(station, Integer.MAX_VALUE));
        for (TurnTime row : rows) {
            if (row.station() == null || row.station().equals(station)) {
                least = Math.min(least, row.seconds());
            }
        }
        return least;
    }

    /** The station's turnaround as a planner sets it and reads it: its own, or else the rule's. */
    public int stationSeconds(String station) {
        return byStation.getOrDefault(station, commonSeconds);
    }
}
