package org.jiaolu.solve.optimise.state;

import java.util.stream.IntStream;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * How often each train is followed by each other over a week. A train has no more different next trains than runs, so
 * its counts lie at the ids of its runs.
 */
final class ConnectionCounts {
    /** What a pair that is made so many times adds to the {@linkplain #irregularity irregularity}. */
    private static final double[] IRREGULARITY = IntStream.rangeClosed(0, PlanPeriod.WEEK_DAYS * Train.MOST_UNITS)
            .mapToDouble(count -> Math.pow(count, Tuning.IRREGULARITY_POWER))
            .toArray();

    private final IndexedScenario network;
    private final int[] nextTrains;
    private final int[] counts;
    private int distinct;
    private double irregularity;

    ConnectionCounts(IndexedScenario network) {
        this.network = network;
        nextTrains = new int[network.period().isWeek() ? network.runCount() : 0];
        counts = new int[nextTrains.length];
    }

    ConnectionCounts(ConnectionCounts other) {
        network = other.network;
        nextTrains = other.nextTrains.clone();
        counts = other.counts.clone();
        distinct = other.distinct;
        irregularity = other.irregularity;
    }

    /** A run's old connection must be taken back before its new one is entered. In a daily plan nothing is counted. */
    void enter(Run run, Run next, int sign) {
        if (counts.length == 0) {
            return;
        }
        int place = placeOf(run.trainId(), next.trainId());
        int before = counts[place];
        nextTrains[place] = next.trainId();
        counts[place] += sign;
        distinct += Integer.signum(counts[place]) - Integer.signum(before);
        irregularity += IRREGULARITY[counts[place]] - IRREGULARITY[before];
    }

    private int placeOf(int train, int nextTrain) {
        int free = -1;
        for (int place = network.firstRun(train); place < network.firstRun(train + 1); place++) {
            if (counts[place] > 0 && nextTrains[place] == nextTrain) {
                return place;
            }
            free = free < 0 && counts[place] == 0 ? place : free;
        }
        return free;
    }

    /** Whether the run's train is not always followed by the same train. */
    boolean varies(Run run, Run next) {
        int train = run.trainId();
        return counts.length > 0
                && counts[placeOf(train, next.trainId())] < network.firstRun(train + 1) - network.firstRun(train);
    }

    int distinct() {
        return distinct;
    }

    /** Like {@link #distinct}, but it also falls as a rare pair grows rarer, which shows the search the way. */
    double irregularity() {
        return irregularity;
    }
}
