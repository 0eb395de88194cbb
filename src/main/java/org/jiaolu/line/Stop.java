package org.jiaolu.line;

/**
 * A train at a station, in seconds from 00:00. At its two ends, and where it passes, both times are the same.
 *
 * @param passes whether it runs through without stopping
 */
public record Stop(String station, int arrival, int departure, boolean passes) {
    public Stop shifted(int seconds) {
        return new Stop(station, arrival + seconds, departure + seconds, passes);
    }
}
