package org.jiaolu.line.timetable;

import java.util.List;

/** A wish of the service plan, which is met where at least one of its gaps is kept. */
record Requirement(UntimedTrip about, List<Gap> anyOf) {
    /** {@code least} ≤ departure of {@code second} − departure of {@code first} ≤ {@code most}. */
    record Gap(int first, int second, int least, int most) {
        boolean kept(int[] departures) {
            int gap = departures[second] - departures[first];
            return gap >= least && gap <= most;
        }
    }

    boolean met(int[] departures) {
        return anyOf.stream().anyMatch(gap -> gap.kept(departures));
    }
}
