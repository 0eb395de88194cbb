package org.jiaolu.solve.columns;

import java.util.List;
import org.jiaolu.solve.indexed.Run;

/**
 * A train on one day, with a run for each of its units that allow the same types. It is a row of the program.
 *
 * @param position that of its first run in the cluster's list
 * @param departure seconds from the start of the period, and less than its length
 */
record TripDemand(int position, List<Run> runs, int from, int to, int departure, int seconds, double km) {
    Run first() {
        return runs.get(0);
    }

    int demand() {
        return runs.size();
    }

    int arrival() {
        return departure + seconds;
    }
}
