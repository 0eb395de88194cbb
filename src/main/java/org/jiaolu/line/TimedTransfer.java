package org.jiaolu.line;

/**
 * A timed transfer: each feeder train is met by a connecting one that leaves within the two waits. It holds in the
 * periods that both routes run in, from the first connecting train to the last of each unbroken spell of them.
 */
public record TimedTransfer(
        String station,
        String fromRoute,
        Direction fromDirection,
        String toRoute,
        Direction toDirection,
        int leastSeconds,
        int mostSeconds) {

    public boolean appliesIn(Period period) {
        return period.pairs(fromRoute) > 0 && period.pairs(toRoute) > 0;
    }
}
