package org.jiaolu.solve.optimise.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * Whole rotations that one pass may rearrange, with their runs indexed by station. A transfer that leads out of the
 * region stays as it is, so passes over different regions can run at once and be put together afterwards.
 */
public final class Region {
    private static final int[] NONE = {};

    private final IndexedScenario network;
    private final int[] runs;
    private final BitSet members = new BitSet();
    private final BitSet open = new BitSet();
    private final int[] openRuns;
    private final Map<Long, int[]> arrivals;
    private final Map<Long, int[]> departures;
    private final int[][] arrivingWith;
    private final int[][] leavingWith;
    private final int[] arrivalRank;

    public Region(WorkingPlan plan, int[] runs) {
        network = plan.network();
        this.runs = runs;
        Arrays.stream(runs).forEach(members::set);
        openRuns =
                Arrays.stream(runs).filter(run -> members.get(plan.next(run))).toArray();
        Arrays.stream(openRuns).forEach(open::set);
        arrivals = index(openRuns, true);
        departures = index(Arrays.stream(openRuns).map(run -> plan.next(run)).toArray(), false);
        arrivingWith = new int[network.runCount()][];
        leavingWith = new int[network.runCount()][];
        arrivalRank = new int[network.runCount()];
        for (int[] group : arrivals.values()) {
            for (int rank = 0; rank < group.length; rank++) {
                arrivingWith[group[rank]] = group;
                arrivalRank[group[rank]] = rank;
            }
        }
        departures.values().forEach(group -> Arrays.stream(group).forEach(run -> leavingWith[run] = group));
    }

    private Map<Long, int[]> index(int[] ids, boolean byArrival) {
        Map<Long, List<Run>> groups = new HashMap<>();
        for (int id : ids) {
            Run run = network.run(id);
            groups.computeIfAbsent(key(run, byArrival ? run.to() : run.from()), unused -> new ArrayList<>())
                    .add(run);
        }
        Map<Long, int[]> index = new HashMap<>();
        groups.forEach((key, group) -> index.put(
                key,
                group.stream()
                        .sorted(Comparator.comparingInt(
                                run -> run.arrival() % network.period().seconds()))
                        .mapToInt(Run::id)
                        .toArray()));
        return index;
    }

    private long key(Run run, int station) {
        return (long) run.cluster() * network.stationCount() + station;
    }

    public int[] runs() {
        return runs;
    }

    boolean has(int run) {
        return members.get(run);
    }

    /** The runs whose transfers may change. */
    public int[] openRuns() {
        return openRuns;
    }

    boolean isOpen(int run) {
        return open.get(run);
    }

    /** An open run that arrives at the same station as an open run, most often near it in time. */
    int fellowArrival(int run, SplittableRandom random) {
        int[] group = arrivingWith[run];
        if (group.length <= Tuning.NEAR_ARRIVALS / 2 || random.nextDouble() < Tuning.SELDOM) {
            return group[random.nextInt(group.length)];
        }
        int step = 1 + random.nextInt(random.nextBoolean() ? Tuning.NEAREST_ARRIVALS : Tuning.NEAR_ARRIVALS);
        return group[Math.floorMod(arrivalRank[run] + (random.nextBoolean() ? step : -step), group.length)];
    }

    /** A run that leaves from the same station as {@code run}, which follows an open run, and does so too. */
    int fellowDeparture(int run, SplittableRandom random) {
        int[] group = leavingWith[run];
        return group[random.nextInt(group.length)];
    }

    /** An open run of the same cluster that arrives at a station; {@link IndexedScenario#NO_RUN} if there is none. */
    int arrivalAt(int station, Run sameCluster, SplittableRandom random) {
        int[] group = arrivals.getOrDefault(key(sameCluster, station), NONE);
        return group.length == 0 ? IndexedScenario.NO_RUN : group[random.nextInt(group.length)];
    }
}
