package org.jiaolu.line.timetable;

import java.util.List;
import org.jiaolu.line.Period;

/** What arithmetic alone proves of the objective, for a line that is too large to model whole. */
final class LowerBound {
    private LowerBound() {}

    /** Headways are whole seconds, and their mean need not be. */
    static double unevenness(Problem problem) {
        double least = 0;
        for (int b = 0; b < problem.groups.size(); b++) {
            PeriodTrips group = problem.groups.get(b);
            boolean carriesOn =
                    b + 1 < problem.groups.size() && problem.groups.get(b + 1).follows();
            int headways = carriesOn ? group.size() : group.size() - 1;
            least += headways * problem.unevenness(group.meanSeconds() - Math.rint(group.meanSeconds()));
        }
        return least;
    }

    /**
     * Each unit at work has left a depot. In any period, or run of periods, at least as many are at work at some moment
     * as are on average, counting of each trip and the turnback before it only the time that it must spend inside, wherever it is put.
     */
    static int exits(Problem problem) {
        List<Period> periods = problem.line.periods();
        int least = 1;
        for (Period first : periods) {
            for (Period last : periods) {
                if (last.end() > first.start()) {
                    long busy = 0;
                    for (UntimedTrip trip : problem.trips) {
                        busy += Math.min(
                                inside(trip, trip.earliest(), first.start(), last.end()),
                                inside(trip, trip.latest(), first.start(), last.end()));
                    }
                    least = Math.max(least, (int) -Math.floorDiv(-busy, last.end() - first.start()));
                }
            }
        }
        return least;
    }

    private static int inside(UntimedTrip trip, int departure, int from, int until) {
        return Math.max(
                0,
                Math.min(until, departure + trip.course().seconds())
                        - Math.max(from, departure - trip.origin().terminal().turnSeconds()));
    }
}
