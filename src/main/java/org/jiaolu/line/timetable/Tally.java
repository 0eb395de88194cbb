package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.line.timetable.Problem.TerminalTrips;

/**
 * What a search steers by. The judge has the last word on every figure.
 *
 * @param troubled a trip for each rule that a draft breaks
 * @param unevenness Z1 or Z, for a draft whose trips keep the order that it names
 */
record Tally(List<UntimedTrip> troubled, double unevenness, int exits) {
    private static final double SAME = 1e-6;

    static Tally of(DraftTimetable draft) {
        Problem problem = draft.problem;
        List<UntimedTrip> troubled = new ArrayList<>();
        int exits = 0;
        Traffic traffic = new Traffic(problem);
        for (UntimedTrip trip : problem.trips) {
            int departure = draft.departure(trip);
            if (traffic.pastBlocker(trip.course(), departure, true) != departure) {
                troubled.add(trip);
            }
            traffic.add(trip.course(), departure);
            if (draft.lacksExitRun(trip)) {
                troubled.add(trip);
            }
            if (draft.lacksEntryRun(trip)) {
                troubled.add(trip);
            }
            exits += draft.fromDepot(trip) ? 1 : 0;
        }
        for (TerminalTrips terminalTrips : problem.terminals) {
            draft.overflows(terminalTrips)
                    .forEach(overflow -> troubled.add(overflow.hold().trip()));
        }
        for (Requirement requirement : problem.requirements) {
            if (!requirement.met(draft.departure)) {
                troubled.add(requirement.about());
            }
        }
        return new Tally(troubled, unevenness(draft, troubled), exits);
    }

    private static double unevenness(DraftTimetable draft, List<UntimedTrip> troubled) {
        Problem problem = draft.problem;
        double unevenness = 0;
        int before = 0;
        double meanBefore = 0;
        for (int b = 0; b < problem.groups.size(); b++) {
            PeriodTrips group = problem.groups.get(b);
            List<UntimedTrip> order = group.orders().get(draft.order[b]);
            for (int slot = 0; slot < order.size(); slot++) {
                int time = draft.counted(order.get(slot));
                if (slot > 0 || group.follows()) {
                    unevenness += problem.unevenness(time - before - meanBefore);
                    if (time - before > problem.longestHeadwaySeconds) {
                        troubled.add(order.get(slot));
                    }
                }
                before = time;
                meanBefore = group.meanSeconds();
            }
        }
        return unevenness;
    }

    int broken() {
        return troubled.size();
    }

    /** The objective, in units of unevenness. */
    double cost(double exitWorth) {
        return unevenness + exitWorth * exits;
    }

    boolean beats(Tally other, double exitWorth) {
        return broken() != other.broken() ? broken() < other.broken() : cost(exitWorth) < other.cost(exitWorth) - SAME;
    }
}
