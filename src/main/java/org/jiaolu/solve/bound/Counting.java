package org.jiaolu.solve.bound;

import static org.jiaolu.text.Times.DAY;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.jiaolu.model.Limits;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.text.Times;

/** Bounds that need only adding up. */
final class Counting {
    private static final double ROUNDING = 1e-6;

    private Counting() {}

    /** The most units that are running or turning round at one moment. */
    static int units(IndexedScenario network, Cluster cluster) {
        int work = cluster.types().stream()
                .mapToInt(type -> type.limits().level1WorkSeconds())
                .min()
                .orElseThrow();
        int longest = network.depots().isEmpty() ? Integer.MAX_VALUE : work;
        return up(peak(
                cluster,
                network.period().seconds(),
                run -> Math.min(network.turns().leastAfter(run), longest),
                run -> 1));
    }

    /**
     * Each run uses up a share of a rotation's km, of its utilisation, and of the times that it can be under way at one
     * time of day. Each sum of shares is a number of rotations that are needed.
     */
    static int inspections(IndexedScenario network, Cluster cluster) {
        if (network.depots().isEmpty()) {
            return 0;
        }
        double byKm = 0;
        double byUtilisation = 0;
        for (Run run : cluster.runs()) {
            byKm += run.km() / most(cluster, run, Limits::level1Km);
            byUtilisation += (run.arrival() - run.departure()) / most(cluster, run, Limits::maxUtilisationSeconds);
        }
        double byDays = peak(
                cluster,
                DAY,
                run -> 0,
                run -> 1 / most(cluster, run, limits -> Math.max(1, Times.daysUp(limits.level1SpanSeconds()))));
        return Math.max(1, up(Math.max(byDays, Math.max(byKm, byUtilisation))));
    }

    private static double most(Cluster cluster, Run run, ToDoubleFunction<Limits> limit) {
        double most = Double.MIN_VALUE;
        for (IndexedType type : cluster.types()) {
            most = (run.types() & type.bit()) == 0 ? most : Math.max(most, limit.applyAsDouble(type.limits()));
        }
        return most;
    }

    /** The greatest weight that is under way at one moment, on a clock that goes round in {@code cycle} seconds. */
    private static double peak(Cluster cluster, int cycle, ToIntFunction<Run> heldAfter, ToDoubleFunction<Run> weight) {
        Map<Integer, Double> changes = new TreeMap<>();
        double busy = 0;
        for (Run run : cluster.runs()) {
            int free = run.arrival() + heldAfter.applyAsInt(run);
            double share = weight.applyAsDouble(run);
            int wraps = free / cycle - run.departure() / cycle;
            busy += share * wraps;
            changes.merge(run.departure() % cycle, share, Double::sum);
            changes.merge(free % cycle, -share, Double::sum);
        }
        double peak = 0;
        for (double change : changes.values()) {
            busy += change;
            peak = Math.max(peak, busy);
        }
        return peak;
    }

    static int up(double value) {
        return (int) Math.min(Integer.MAX_VALUE / 2.0, Math.ceil(value - ROUNDING));
    }
}
