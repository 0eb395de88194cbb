package org.jiaolu.read.exchange;

import org.jspecify.annotations.Nullable;

/**
 * A train at one station of its way, whether it stops there or not. Times are in seconds from its departure.
 *
 * @param timedBothWays false where the source has one time for it, and so does not say how long the train stands
 * @param km from its origin; null where that is not known
 */
public record Passage(
        String station,
        int arrival,
        int departure,
        boolean timedBothWays,
        @Nullable Double km) {
    public Passage at(String name) {
        return new Passage(name, arrival, departure, timedBothWays, km);
    }

    /** As part of a longer run, which began so much earlier. */
    public Passage after(int seconds, @Nullable Double kmBefore) {
        return new Passage(
                station,
                arrival + seconds,
                departure + seconds,
                timedBothWays,
                km == null || kmBefore == null ? null : km + kmBefore);
    }
}
