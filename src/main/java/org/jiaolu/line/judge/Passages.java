package org.jiaolu.line.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jiaolu.line.Corridor;
import org.jiaolu.line.Course;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Period;

/** The trains of a timetable in the order in which they pass a point, with the periods that they count in. */
final class Passages {
    record Passage(LineTrain train, Course course, int time, Optional<Period> period) {}

    /** The mean is that of the earlier train's period. */
    record Headway(Passage earlier, Passage later, double meanSeconds) {
        int seconds() {
            return later.time - earlier.time;
        }

        double deviationSeconds() {
            return seconds() - meanSeconds;
        }
    }

    private final Line line;
    private final Map<Course, List<LineTrain>> byCourse = new HashMap<>();

    Passages(Line line, LineTimetable timetable) {
        this.line = line;
        for (LineTrain train : timetable.trains()) {
            Course course = line.course(train.route(), train.direction()).orElseThrow();
            byCourse.computeIfAbsent(course, unused -> new ArrayList<>()).add(train);
        }
    }

    List<Passage> at(Corridor point) {
        List<Passage> passages = new ArrayList<>();
        for (Course course : point.courses()) {
            int counted = line.countedAfterSeconds(course);
            int enters = course.enters(point.entry());
            for (LineTrain train : byCourse.getOrDefault(course, List.of())) {
                passages.add(new Passage(
                        train, course, train.departure() + enters, line.periodAt(course, train.departure() + counted)));
            }
        }
        passages.sort(Comparator.comparingInt(Passage::time));
        return passages;
    }

    /** The time across a break in the service is no headway. */
    List<Headway> headways(Corridor point) {
        List<Passage> passages = at(point);
        List<Headway> headways = new ArrayList<>();
        for (int i = 1; i < passages.size(); i++) {
            Passage earlier = passages.get(i - 1);
            Passage later = passages.get(i);
            if (earlier.period.isPresent() && later.period.isPresent()) {
                Period period = earlier.period.get();
                if (later.period.get().start() <= period.end()) {
                    headways.add(new Headway(earlier, later, line.meanHeadwaySeconds(point, period)));
                }
            }
        }
        return headways;
    }
}
