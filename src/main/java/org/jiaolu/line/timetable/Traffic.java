package org.jiaolu.line.timetable;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeSet;
import org.jiaolu.line.Course;

/** The departures that have a path on the line, and the paths that they leave free. */
final class Traffic {
    private final Problem problem;
    private final Map<Course, TreeSet<Integer>> departures = new HashMap<>();

    Traffic(Problem problem) {
        this.problem = problem;
    }

    void add(Course course, int departure) {
        departures.computeIfAbsent(course, unused -> new TreeSet<>()).add(departure);
    }

    /** The departure itself where its path is free; else the nearest, later or earlier, that clears one blocker. */
    int pastBlocker(Course course, int departure, boolean later) {
        for (Separation separation : problem.separations(course)) {
            TreeSet<Integer> others = departures.get(separation.other());
            Integer blocker = others == null ? null : others.higher(departure + separation.ahead());
            if (blocker != null && separation.forbids(blocker - departure)) {
                return blocker - (later ? separation.ahead() : separation.behind());
            }
        }
        return departure;
    }

    /** The nearest free path from this departure on, later or earlier. */
    int freePath(Course course, int departure, boolean later) {
        int tried = departure;
        for (int moved = pastBlocker(course, tried, later); moved != tried; moved = pastBlocker(course, tried, later)) {
            tried = moved;
        }
        return tried;
    }
}
