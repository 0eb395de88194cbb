package org.jiaolu.solve.optimise.state;

import org.jiaolu.network.EmptyPath;
import org.jiaolu.solve.indexed.Run;

/**
 * All that a unit does between one run and the next: empty runs as early as can be, one long stay, and empty runs as
 * late as can be.
 *
 * @param days the changes of day between the two departures
 * @param seconds from the arrival to the next departure
 * @param tail the empty runs before the stay
 * @param tailSeconds from the arrival to the start of the stay
 * @param head the empty runs after the stay
 * @param headSeconds from the end of the stay to the next departure
 * @param types a bit for each type whose turns it leaves time for
 * @param inspectionDelay the night of its inspection less the day of the run before it
 * @param tightSeconds what its turns lack of {@code preferred_turnaround}
 * @param faults the rules that it breaks by itself
 * @param impossible whether no unit can get from the one run to the other in this way at all
 */
public record Transfer(
        Run next,
        StayChoice stay,
        boolean endsRotation,
        int days,
        int seconds,
        EmptyPath tail,
        int tailSeconds,
        EmptyPath head,
        int headSeconds,
        long types,
        int inspectionDelay,
        int tightSeconds,
        int faults,
        boolean impossible) {

    Transfer withMoreFaults(int more, boolean nowImpossible) {
        return new Transfer(
                next,
                stay,
                endsRotation,
                days,
                seconds,
                tail,
                tailSeconds,
                head,
                headSeconds,
                types,
                inspectionDelay,
                tightSeconds,
                faults + more,
                impossible || nowImpossible);
    }

    public double km() {
        return tail.km() + head.km();
    }

    public boolean runsEmpty() {
        return tail.moves() || head.moves();
    }

    /** Whether a new segment begins with it. Empty runs that would start before midnight stay with the old day. */
    boolean changesDay() {
        return days > 0 && headSeconds <= next.ownDeparture();
    }

    public int staySeconds() {
        return seconds - tailSeconds - headSeconds;
    }
}
