package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.line.Course;
import org.jiaolu.line.DepotRun;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.judge.LineJudge;

/** Turns a draft into trains: D1, D2, … down and U1, U2, … up, in the order in which they are counted; E1, … empty. */
final class Numbering {
    private record EmptyRun(Course course, int departure, UntimedTrip trip, boolean exit) {}

    private Numbering() {}

    static LineAssessment judge(DraftTimetable draft) {
        return LineJudge.judge(draft.problem.line, timetable(draft));
    }

    private static LineTimetable timetable(DraftTimetable draft) {
        List<UntimedTrip> trips = draft.problem.trips.stream()
                .sorted(Comparator.comparing((UntimedTrip trip) -> trip.course().direction())
                        .thenComparingInt(draft::counted))
                .toList();
        String[] numbers = new String[trips.size()];
        int down = 0;
        int up = 0;
        for (UntimedTrip trip : trips) {
            numbers[trip.index()] = trip.course().direction() == Direction.DOWN ? "D" + ++down : "U" + ++up;
        }
        List<LineTrain> trains = new ArrayList<>();
        for (UntimedTrip trip : trips) {
            Course course = trip.course();
            trains.add(new LineTrain(
                    numbers[trip.index()],
                    course.route(),
                    course.direction(),
                    course.leavingAt(draft.departure(trip)),
                    draft.toDepot(trip) ? null : numbers[draft.next[trip.index()]]));
        }
        List<DepotRun> depotRuns = new ArrayList<>();
        for (EmptyRun run : emptyRuns(draft)) {
            LineTrain train = new LineTrain(
                    "E" + (depotRuns.size() + 1),
                    "",
                    run.course.direction(),
                    run.course.leavingAt(run.departure),
                    null);
            depotRuns.add(new DepotRun(train, numbers[run.trip.index()], run.exit));
        }
        return new LineTimetable(trains, depotRuns);
    }

    private static List<EmptyRun> emptyRuns(DraftTimetable draft) {
        List<EmptyRun> runs = new ArrayList<>();
        for (UntimedTrip trip : draft.problem.trips) {
            Course exit = trip.origin().depotRun();
            Course entry = trip.destination().depotRun();
            if (exit != null && draft.exitRun[trip.index()] != DraftTimetable.NONE) {
                runs.add(new EmptyRun(exit, draft.exitRun[trip.index()], trip, true));
            }
            if (entry != null && draft.entryRun[trip.index()] != DraftTimetable.NONE) {
                runs.add(new EmptyRun(entry, draft.entryRun[trip.index()], trip, false));
            }
        }
        runs.sort(Comparator.comparingInt(EmptyRun::departure));
        return runs;
    }
}
