package org.jiaolu.solve.bound;

import java.util.Arrays;
import java.util.List;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.solve.indexed.Run;

/**
 * Runs that leave one station and differ only in their time, so that a unit which can take one can wait for any other.
 * It is a ring of nodes round the period, one for each moment at which some leave. A place is a position in that ring.
 */
final class DepartureQueue {
    private final PlanPeriod period;
    private final int firstNode;
    private final List<Run> runs;
    private final int[] times;
    private final Run[] runAt;

    /** The runs are in order of departure, and span less than the period. */
    DepartureQueue(PlanPeriod period, List<Run> runs, int firstNode) {
        this.period = period;
        this.runs = runs;
        this.firstNode = firstNode;
        times = runs.stream().mapToInt(Run::departure).distinct().toArray();
        runAt = new Run[times.length];
        runs.forEach(run -> runAt[placeOf(run)] = run);
    }

    List<Run> runs() {
        return runs;
    }

    int places() {
        return times.length;
    }

    int node(int place) {
        return firstNode + place;
    }

    /** One of the runs that leave at a place. */
    Run runAt(int place) {
        return runAt[place];
    }

    int placeOf(Run run) {
        return Arrays.binarySearch(times, run.departure());
    }

    /** The first place at or after a moment on the period's clock. */
    int placeFrom(int moment) {
        int found = Arrays.binarySearch(times, times[0] + Math.floorMod(moment - times[0], period.seconds()));
        int place = found < 0 ? -found - 1 : found;
        return place == times.length ? 0 : place;
    }

    int placeAfter(int place) {
        return place + 1 == times.length ? 0 : place + 1;
    }

    /** The changes of day from a place to the next. */
    int daysAfter(int place) {
        int after = placeAfter(place);
        return runAt[after].day() - runAt[place].day() + (after == 0 ? period.days() : 0);
    }
}
