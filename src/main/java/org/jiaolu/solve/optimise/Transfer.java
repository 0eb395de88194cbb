package org.jiaolu.solve.optimise;

import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.Run;

/**
 * All that a unit does between one run and the next: empty runs as early as can be, one long stay, and empty runs as
 * late as can be.
 *
 * @param days the changes of day between the two departures; their sum over all transfers is the fleet
 * @param seconds from the arrival to the next departure
 * @param tailSeconds from the arrival to the start of the stay
 * @param headSeconds from the end of the stay to the next departure
 * @param faults the rules that it breaks by itself
 * @param impossible whether no unit can get from the one run to the other in this way at all
 * @param kept whether it is one of the connections to be kept
 */
record Transfer(
        Run next,
        Way way,
        boolean endsRotation,
        int days,
        int seconds,
        EmptyPath tail,
        int tailSeconds,
        EmptyPath head,
        int headSeconds,
        int faults,
        boolean impossible,
        boolean kept) {

    Transfer asImpossible() {
        return new Transfer(
                next, way, endsRotation, days, seconds, tail, tailSeconds, head, headSeconds, faults, true, kept);
    }

    double km() {
        return tail.km() + head.km();
    }

    boolean runsEmpty() {
        return tail.moves() || head.moves();
    }

    /** Whether a new segment begins with it. Empty runs that would start before midnight stay with the old day. */
    boolean changesDay() {
        return days > 0 && headSeconds <= next.departure();
    }

    int staySeconds() {
        return seconds - tailSeconds - headSeconds;
    }
}
