package org.jiaolu.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Courses whose trains are spaced together.
 *
 * @param entry the first track that they all use
 */
public record Corridor(Track entry, List<Course> courses) {
    public Corridor {
        courses = List.copyOf(courses);
    }

    /** One course by itself, measured at its origin. */
    public static Corridor of(Course course) {
        return new Corridor(course.firstTrack(), List.of(course));
    }

    /** Gives the busiest track all the courses that use it, then does the same with the courses that are left. */
    static List<Corridor> gather(List<Course> courses, ToIntFunction<Course> trains) {
        List<Corridor> corridors = new ArrayList<>();
        List<Course> left = new ArrayList<>(courses);
        while (!left.isEmpty()) {
            List<Course> sharing = left.stream()
                    .flatMap(course -> course.tracks().stream())
                    .map(track -> left.stream()
                            .filter(course -> course.tracks().contains(track))
                            .toList())
                    .max(Comparator.comparingInt(
                            users -> users.stream().mapToInt(trains).sum()))
                    .orElseThrow();
            corridors.add(new Corridor(firstCommonTrack(sharing), sharing));
            left.removeAll(sharing);
        }
        return corridors;
    }

    private static Track firstCommonTrack(List<Course> sharing) {
        return sharing.get(0).tracks().stream()
                .filter(track ->
                        sharing.stream().allMatch(course -> course.tracks().contains(track)))
                .findFirst()
                .orElseThrow();
    }

    public int trains(Period period) {
        return courses.stream().mapToInt(course -> period.pairs(course.route())).sum();
    }
}
