package org.jiaolu.line.demand;

import java.util.List;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Route;
import org.jiaolu.line.TimedTransfer;
import org.jspecify.annotations.Nullable;

/**
 * What a service plan is made from.
 *
 * @param routes between them they cover every section
 * @param hours in order of time, without overlap
 * @param majorStations where expresses stop; empty for those with more passengers than the mean
 */
public record Demand(
        Railway railway,
        List<Route> routes,
        List<Flow> flows,
        List<Hour> hours,
        List<String> majorStations,
        List<TimedTransfer> transfers) {

    /** One cell of the demand matrix. */
    public record Flow(String from, String to, double passengers) {}

    /**
     * A part of the day, usually an hour.
     *
     * @param share its passengers, as a multiple of the matrix
     * @param loadFactor null for that of the rules
     */
    public record Hour(
            int start, int end, double share, @Nullable Double loadFactor) {
        public int seconds() {
            return end - start;
        }
    }
}
