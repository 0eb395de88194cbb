package org.jiaolu.line.timetable;

import java.util.Map;
import java.util.TreeMap;
import org.jiaolu.line.timetable.Problem.TerminalTrips;

/** How many of a terminal's tracks are held, as a step function of time. */
final class TrackUse {
    static final TrackUse UNLIMITED = new TrackUse();

    private final TreeMap<Integer, Integer> heldFrom = new TreeMap<>(Map.of(Integer.MIN_VALUE, 0));
    private final int tracks;

    private TrackUse() {
        tracks = Integer.MAX_VALUE;
    }

    TrackUse(DraftTimetable draft, TerminalTrips terminalTrips) {
        tracks = terminalTrips.terminal().tracks();
        if (terminalTrips.terminal().limited()) {
            draft.holds(terminalTrips)
                    .forEach(hold -> during(hold.from(), hold.until()).replaceAll((time, held) -> held + 1));
        }
    }

    /** Holds one more track for this span, if one is free all through it. */
    boolean take(int from, int until) {
        if (tracks == Integer.MAX_VALUE || until <= from) {
            return true;
        }
        Map<Integer, Integer> steps = during(from, until);
        for (int held : steps.values()) {
            if (held >= tracks) {
                return false;
            }
        }
        steps.replaceAll((time, held) -> held + 1);
        return true;
    }

    private Map<Integer, Integer> during(int from, int until) {
        heldFrom.put(until, heldFrom.floorEntry(until).getValue());
        heldFrom.put(from, heldFrom.floorEntry(from).getValue());
        return heldFrom.subMap(from, until);
    }
}
