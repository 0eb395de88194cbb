package org.jiaolu.solve.optimise;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.TypeAssignment.Trip;

/**
 * What a {@link TypeAssignment} must know of the turns at one station beyond its stocks, which a unit joins after its
 * least turn. For a while some departures may still be closed to it: it is of a slower type, or would have to reverse, or
 * to be coupled or split. Until the last of those it is held in the stock, unless it takes one that is open to it.
 */
final class ShortTurns {
    private final IndexedScenario network;
    private final List<IndexedType> types;
    private final CpModel model;
    private final int period;
    private final int couplingSeconds;
    private final NavigableMap<Integer, List<Trip>> leaving = new TreeMap<>();
    private final Map<Integer, Map<IndexedType, LinearExprBuilder>> held = new TreeMap<>();
    private final Map<Integer, Map<IndexedType, LinearExprBuilder>> boarding = new TreeMap<>();

    ShortTurns(IndexedScenario network, Cluster cluster, CpModel model, List<Trip> arrivals, List<Trip> departures) {
        this.network = network;
        this.model = model;
        types = cluster.types();
        period = network.period().seconds();
        couplingSeconds = network.scenario().rules().couplingSeconds();
        for (Trip trip : departures) {
            for (int lap = 0; lap < 2; lap++) {
                int time = network.run(trip.lead()).departure() % period + lap * period;
                leaving.computeIfAbsent(time, unused -> new ArrayList<>()).add(trip);
            }
        }
        arrivals.forEach(this::hold);
        for (Trip trip : departures) {
            boarding.getOrDefault(trip.lead(), Map.of())
                    .forEach((type, units) -> model.addLessOrEqual(units, trip.unitsOf(type)));
        }
    }

    /** By the time of a departure within the period, the units of each type that must still be there after it. */
    Map<Integer, Map<IndexedType, LinearExprBuilder>> held() {
        return held;
    }

    private void hold(Trip arrival) {
        Run run = network.run(arrival.lead());
        int arrives = run.arrival() % period;
        int longest = Math.min(period, network.turns().longestAt(run.to()));
        int least = Math.min(longest, network.turns().leastAfter(run));
        NavigableMap<Integer, List<Trip>> soon = new TreeMap<>(leaving.subMap(arrives + least, arrives + longest));
        while (!soon.isEmpty()
                && allOpen(run, soon.lastKey() - arrives, soon.lastEntry().getValue())) {
            soon.pollLastEntry();
        }
        if (soon.isEmpty()) {
            return;
        }
        Map<IndexedType, LinearExprBuilder> left = new LinkedHashMap<>();
        types.forEach(type -> sum(left, type).add(arrival.unitsOf(type)));
        soon.forEach((time, trips) -> {
            trips.forEach(trip -> connect(run, time - arrives, network.run(trip.lead()), left));
            left.forEach((type, units) -> sum(held, time % period, type).add(units.build()));
        });
        left.values().forEach(units -> model.addGreaterOrEqual(units, 0));
    }

    private boolean allOpen(Run run, int seconds, List<Trip> trips) {
        return trips.stream()
                .map(trip -> network.run(trip.lead()))
                .allMatch(next -> !onlyTogether(run, seconds)
                        && types.stream().allMatch(type -> turns(run, seconds, next, type)));
    }

    private boolean turns(Run run, int seconds, Run next, IndexedType type) {
        return network.turns().between(run, next, type.id(), run.units() != next.units()) <= seconds;
    }

    private boolean onlyTogether(Run run, int seconds) {
        return run.coupled() && seconds < couplingSeconds;
    }

    /** Lets units go straight from the run to the next, which takes them out of those that are {@code left}. */
    private void connect(Run run, int seconds, Run next, Map<IndexedType, LinearExprBuilder> left) {
        LinearExprBuilder all = LinearExpr.newBuilder();
        for (IndexedType type : types) {
            if (turns(run, seconds, next, type)) {
                IntVar units = model.newIntVar(0, Math.min(run.units(), next.units()), "");
                all.add(units);
                sum(left, type).addTerm(units, -1);
                sum(boarding, next.id(), type).add(units);
            }
        }
        if (onlyTogether(run, seconds)) {
            model.addEquality(all, LinearExpr.term(model.newBoolVar(""), run.units()));
        }
    }

    private static LinearExprBuilder sum(
            Map<Integer, Map<IndexedType, LinearExprBuilder>> sums, int key, IndexedType type) {
        return sum(sums.computeIfAbsent(key, unused -> new LinkedHashMap<>()), type);
    }

    private static LinearExprBuilder sum(Map<IndexedType, LinearExprBuilder> sums, IndexedType type) {
        return sums.computeIfAbsent(type, unused -> LinearExpr.newBuilder());
    }
}
