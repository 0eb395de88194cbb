package org.jiaolu.line;

import java.util.Comparator;
import java.util.List;

/**
 * The course of a corridor whose first train leaves its terminus as its first period starts, and whose last train
 * leaves as its last period ends. A course with one train only has that at the start.
 */
public record FixedEnds(Course course, Period first, Period last) {
    /** It is the course that starts furthest from the shared section, and the longest of those. */
    static FixedEnds of(Corridor corridor, List<Period> periods) {
        Course furthest = corridor.courses().stream()
                .max(Comparator.comparingInt((Course course) -> course.enters(corridor.entry()))
                        .thenComparingInt(course -> course.tracks().size()))
                .orElseThrow();
        List<Period> served = periods.stream()
                .filter(period -> period.pairs(furthest.route()) > 0)
                .toList();
        return new FixedEnds(furthest, served.get(0), served.get(served.size() - 1));
    }

    /** Whether a train is fixed at this period's start. */
    public boolean opens(Period period) {
        return period.equals(first);
    }

    /** Whether a train is fixed at this period's end, which then belongs to the period. */
    public boolean closes(Period period) {
        return period.equals(last) && (!opens(period) || period.pairs(course.route()) > 1);
    }
}
