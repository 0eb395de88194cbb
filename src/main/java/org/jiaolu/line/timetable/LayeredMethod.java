package org.jiaolu.line.timetable;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jiaolu.line.Corridor;
import org.jiaolu.line.Course;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Period;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.judge.LineJudge;

/**
 * The layered method for full-length and short-turn routes: lay each route out evenly, connect first in first out, and
 * push later trains back until no conflict is left.
 *
 * <p>As published, the connections stay as they were first made. Over a whole day that can leave more units waiting than
 * a terminal has tracks; the method then starts again, and connects anew after each round of pushes, sending a unit to
 * the depot where it has no track. A train is never pushed out of its period, so other first departures are tried where one layout fails, and conflicts may remain. A round takes
 * O(trains²).
 */
public final class LayeredMethod {
    private static final int MOST_ROUNDS = 60;

    /** How the routes of a shared section start a period, in the order tried. */
    private enum Opening {
        FULL_LENGTH_FIRST,
        SHORT_TURN_FIRST,
        TOGETHER
    }

    private LayeredMethod() {}

    /** The line must have passed {@link org.jiaolu.line.LineCapacity#obstacles}. */
    public static LineSolution.Layered solve(Line line) {
        Problem problem = new Problem(line);
        LineSolution.Layered asked = solve(problem);
        if (!problem.sharesUnits || !problem.hasCommonTerminus()) {
            return asked;
        }
        // Units that may be shared need not be.
        Problem apart = new Problem(line.with(LineRule.SHARE_UNITS, "no"));
        LineSolution.Layered kept = solve(apart);
        LineAssessment keptHere = LineJudge.judge(line, kept.verdict().timetable());
        Comparator<LineAssessment> better = Comparator.comparingInt(
                        (LineAssessment verdict) -> verdict.conflicts().size())
                .thenComparingInt(LineAssessment::units);
        return better.compare(keptHere, asked.verdict()) < 0
                ? new LineSolution.Layered(keptHere, kept.found(), kept.pushedTrains(), kept.pushedSeconds())
                : asked;
    }

    private static LineSolution.Layered solve(Problem problem) {
        List<DraftTimetable> layouts = Arrays.stream(Opening.values())
                .map(opening ->
                        Connector.connect(new DraftTimetable(problem, layOut(problem, opening), new int[0]), false))
                .toList();
        LineSolution.Layered best = null;
        for (boolean reconnecting : List.of(false, true)) {
            for (DraftTimetable layout : layouts) {
                LineSolution.Layered tried = report(layout, resolve(layout, reconnecting));
                if (tried.verdict().compliant()) {
                    return tried;
                }
                if (best == null
                        || tried.verdict().conflicts().size()
                                < best.verdict().conflicts().size()) {
                    best = tried;
                }
            }
        }
        return Objects.requireNonNull(best);
    }

    private static LineSolution.Layered report(DraftTimetable layout, DraftTimetable resolved) {
        int trains = 0;
        int seconds = 0;
        for (UntimedTrip trip : layout.problem.trips) {
            int push = resolved.departure(trip) - layout.departure(trip);
            trains += push > 0 ? 1 : 0;
            seconds += push;
        }
        return new LineSolution.Layered(
                Numbering.judge(resolved), Numbering.judge(layout).conflicts(), trains, seconds);
    }

    /** Each route at its own even headway. */
    private static int[] layOut(Problem problem, Opening opening) {
        int[] departures = new int[problem.trips.size()];
        Line line = problem.line;
        for (Corridor corridor : line.corridors()) {
            List<Course> courses = corridor.courses().stream()
                    .sorted(Comparator.comparing(
                            course -> line.turnsShort(course, corridor) != (opening == Opening.SHORT_TURN_FIRST)))
                    .toList();
            for (Period period : line.periods()) {
                int started = 0;
                for (Course course : courses) {
                    List<UntimedTrip> trips = problem.trips(course).stream()
                            .filter(trip -> trip.period().equals(period))
                            .toList();
                    boolean closes = line.fixedEnds(Corridor.of(course))
                            .filter(ends -> ends.closes(period))
                            .isPresent();
                    int headways = closes ? Math.max(1, trips.size() - 1) : trips.size();
                    for (int k = 0; k < trips.size(); k++) {
                        UntimedTrip trip = trips.get(k);
                        double share = started / (double) corridor.trains(period) + k / (double) headways;
                        int counted = period.start() + (int) Math.round(share * period.seconds());
                        departures[trip.index()] = Math.min(
                                trip.latest(),
                                closes && k == trips.size() - 1 ? trip.earliest() : counted - trip.countedAfter());
                    }
                    started += trips.isEmpty() || opening == Opening.TOGETHER ? 0 : 1;
                }
            }
        }
        return departures;
    }

    private static DraftTimetable resolve(DraftTimetable layout, boolean reconnecting) {
        DraftTimetable draft = timed(layout, layout.departure, reconnecting);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int[] pushed = new ConflictResolution(draft).departures();
            if (Arrays.equals(pushed, draft.departure)) {
                break;
            }
            draft = timed(layout, pushed, reconnecting);
        }
        return draft;
    }

    private static DraftTimetable timed(DraftTimetable first, int[] departures, boolean reconnecting) {
        Problem problem = first.problem;
        DraftTimetable draft = new DraftTimetable(problem, departures, first.order);
        if (reconnecting) {
            return Connector.connect(draft, true);
        }
        for (UntimedTrip trip : problem.trips) {
            if (!first.toDepot(trip)) {
                draft.connect(trip, problem.trips.get(first.next[trip.index()]));
            }
        }
        Connector.findPaths(draft, true);
        return draft;
    }
}
