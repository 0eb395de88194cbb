package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.line.Course;
import org.jiaolu.line.Railway;
import org.jiaolu.line.Stop;

/**
 * Running times are fixed, so all the headways between two courses come down to ranges in which the difference of their
 * departures may not lie. A train of {@code other} must leave at most {@code ahead} or at least {@code behind} seconds
 * after one of the course that this belongs to.
 */
record Separation(Course other, int ahead, int behind) {
    static List<Separation> between(Railway railway, Course course, Course other) {
        List<Separation> ranges = new ArrayList<>();
        for (int i = 0; i < course.tracks().size(); i++) {
            int j = other.tracks().indexOf(course.tracks().get(i));
            if (j >= 0) {
                Stop from = course.stops().get(i);
                Stop to = course.stops().get(i + 1);
                int entering = from.departure() - other.stops().get(j).departure();
                int leaving = to.arrival() - other.stops().get(j + 1).arrival();
                int atEntry = railway.headwaySeconds(from.station());
                int atExit = railway.headwaySeconds(to.station());
                ranges.add(new Separation(
                        other,
                        Math.min(entering - atEntry, leaving - atExit),
                        Math.max(entering + atEntry, leaving + atExit)));
            }
        }
        ranges.sort(Comparator.comparingInt(Separation::ahead));
        List<Separation> merged = new ArrayList<>();
        for (Separation range : ranges) {
            if (merged.isEmpty() || range.ahead >= merged.get(merged.size() - 1).behind) {
                merged.add(range);
            } else {
                Separation last = merged.remove(merged.size() - 1);
                merged.add(new Separation(other, last.ahead, Math.max(last.behind, range.behind)));
            }
        }
        return merged;
    }

    boolean forbids(int difference) {
        return difference > ahead && difference < behind;
    }

    /** Whether the other train is the later of two that are too close. */
    boolean otherFollows(int difference) {
        return 2 * difference >= ahead + behind;
    }
}
