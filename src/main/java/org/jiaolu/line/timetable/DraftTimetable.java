package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jiaolu.line.Course;
import org.jiaolu.line.Terminal;
import org.jiaolu.line.timetable.Problem.TerminalTrips;

/** A timetable in the making. Each array but {@link #order} has an entry for every trip. */
final class DraftTimetable {
    /** No connection, or no empty run. */
    static final int NONE = -1;

    /**
     * A turnback track is held.
     *
     * @param arriving whether the unit came with this trip; otherwise it came from the depot to work it
     */
    record Hold(UntimedTrip trip, boolean arriving, int from, int until) {}

    /** A hold that finds every track taken, and the moment when one is free. */
    record Overflow(Hold hold, int freeAt) {}

    final Problem problem;
    final int[] departure;
    final int[] next;
    final int[] previous;
    /** When the empty run that brings its unit leaves the depot's station. */
    final int[] exitRun;
    /** When the empty run that takes its unit away leaves the terminal. */
    final int[] entryRun;
    /** For each group, which of its orders the trips keep. The layered method leaves this aside. */
    final int[] order;

    /** Nothing is connected yet. */
    DraftTimetable(Problem problem, int[] departure, int[] order) {
        this.problem = problem;
        this.departure = departure.clone();
        this.order = order.clone();
        next = new int[departure.length];
        Arrays.fill(next, NONE);
        previous = next.clone();
        exitRun = next.clone();
        entryRun = next.clone();
    }

    /** The same, for this problem or one that differs only in the sharing of units. */
    DraftTimetable copyFor(Problem twin) {
        DraftTimetable copy = new DraftTimetable(twin, departure, order);
        System.arraycopy(next, 0, copy.next, 0, next.length);
        System.arraycopy(previous, 0, copy.previous, 0, next.length);
        System.arraycopy(exitRun, 0, copy.exitRun, 0, next.length);
        System.arraycopy(entryRun, 0, copy.entryRun, 0, next.length);
        return copy;
    }

    int departure(UntimedTrip trip) {
        return departure[trip.index()];
    }

    int arrival(UntimedTrip trip) {
        return departure[trip.index()] + trip.course().seconds();
    }

    int counted(UntimedTrip trip) {
        return departure[trip.index()] + trip.countedAfter();
    }

    void connect(UntimedTrip arriving, UntimedTrip leaving) {
        next[arriving.index()] = leaving.index();
        previous[leaving.index()] = arriving.index();
    }

    boolean fromDepot(UntimedTrip trip) {
        return previous[trip.index()] == NONE;
    }

    boolean toDepot(UntimedTrip trip) {
        return next[trip.index()] == NONE;
    }

    boolean lacksExitRun(UntimedTrip trip) {
        return fromDepot(trip) && trip.origin().depotRun() != null && exitRun[trip.index()] == NONE;
    }

    boolean lacksEntryRun(UntimedTrip trip) {
        return toDepot(trip) && trip.destination().depotRun() != null && entryRun[trip.index()] == NONE;
    }

    /** When the unit that arrived with this trip leaves the terminal. */
    int unitLeaves(UntimedTrip trip) {
        if (!toDepot(trip)) {
            return departure[next[trip.index()]];
        }
        int run = entryRun[trip.index()];
        return run == NONE ? arrival(trip) + trip.destination().depotStaySeconds() : run;
    }

    /** When the unit for this trip reaches the terminal, where it comes from the depot. */
    int unitComes(UntimedTrip trip) {
        Course run = trip.origin().depotRun();
        return run == null || exitRun[trip.index()] == NONE
                ? departure(trip) - trip.origin().depotStaySeconds()
                : exitRun[trip.index()] + run.seconds();
    }

    /** In order of time. */
    List<Hold> holds(TerminalTrips terminalTrips) {
        Terminal terminal = terminalTrips.terminal();
        List<Hold> holds = new ArrayList<>();
        for (UntimedTrip trip : terminalTrips.arrivals()) {
            holds.add(new Hold(trip, true, terminal.takenFrom(arrival(trip)), terminal.freeFrom(unitLeaves(trip))));
        }
        for (UntimedTrip trip : terminalTrips.departures()) {
            if (fromDepot(trip)) {
                holds.add(
                        new Hold(trip, false, terminal.takenFrom(unitComes(trip)), terminal.freeFrom(departure(trip))));
            }
        }
        holds.removeIf(hold -> hold.until <= hold.from);
        holds.sort(Comparator.comparingInt(Hold::from));
        return holds;
    }

    /** Without these holds, the others fit. */
    List<Overflow> overflows(TerminalTrips terminalTrips) {
        List<Overflow> overflows = new ArrayList<>();
        if (terminalTrips.terminal().limited()) {
            PriorityQueue<Integer> freeAt = new PriorityQueue<>();
            for (Hold hold : holds(terminalTrips)) {
                while (!freeAt.isEmpty() && freeAt.element() <= hold.from) {
                    freeAt.remove();
                }
                if (freeAt.size() < terminalTrips.terminal().tracks()) {
                    freeAt.add(hold.until);
                } else {
                    overflows.add(new Overflow(hold, freeAt.element()));
                }
            }
        }
        return overflows;
    }
}
