package org.jiaolu.line.timetable;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.line.Course;
import org.jiaolu.line.Terminal;
import org.jiaolu.line.timetable.Problem.TerminalTrips;

/**
 * Compact connection: each departure takes the unit that has been ready longest. With tracks unlimited this makes the
 * most connections that the times allow.
 */
final class Connector {
    private Connector() {}

    /**
     * Connects a draft that has no connections, and finds paths for its empty runs.
     *
     * @param mindingTracks whether a unit that has no track to wait on goes to the depot instead
     */
    static DraftTimetable connect(DraftTimetable draft, boolean mindingTracks) {
        for (TerminalTrips terminalTrips : draft.problem.terminals) {
            connect(draft, terminalTrips, mindingTracks ? new TrackUse(draft, terminalTrips) : TrackUse.UNLIMITED);
        }
        findPaths(draft, mindingTracks);
        return draft;
    }

    static void connect(DraftTimetable draft, TerminalTrips terminalTrips, TrackUse tracks) {
        Terminal terminal = terminalTrips.terminal();
        Deque<UntimedTrip> waiting = new ArrayDeque<>(terminalTrips.arrivals().stream()
                .sorted(Comparator.comparingInt(draft::arrival))
                .toList());
        for (UntimedTrip leaving : inOrder(draft, terminalTrips.departures())) {
            for (Iterator<UntimedTrip> units = waiting.iterator(); units.hasNext(); ) {
                UntimedTrip arriving = units.next();
                int wait = draft.departure(leaving) - draft.arrival(arriving);
                if (wait < terminal.turnSeconds()) {
                    break;
                }
                if (draft.problem.mayConnect(arriving, leaving)) {
                    units.remove();
                    // Each end already holds a track for as long as a move to or from the depot would.
                    int from = terminal.freeFrom(draft.unitLeaves(arriving));
                    int until = terminal.takenFrom(draft.unitComes(leaving));
                    if (wait <= draft.problem.longestTurnSeconds && tracks.take(from, until)) {
                        draft.connect(arriving, leaving);
                        break;
                    }
                }
            }
        }
    }

    /** Lets the units that wait at a terminal leave in the order in which they came, which holds no more tracks. */
    static void uncross(DraftTimetable draft, TerminalTrips terminalTrips) {
        Problem problem = draft.problem;
        Map<String, List<UntimedTrip>> pools = terminalTrips.arrivals().stream()
                .filter(trip -> !draft.toDepot(trip))
                .sorted(Comparator.comparingInt(draft::arrival))
                .collect(Collectors.groupingBy(
                        trip -> problem.sharesUnits ? "" : trip.course().route()));
        for (List<UntimedTrip> arriving : pools.values()) {
            List<UntimedTrip> leaving = inOrder(
                    draft,
                    arriving.stream()
                            .map(trip -> problem.trips.get(draft.next[trip.index()]))
                            .toList());
            for (int i = 0; i < arriving.size(); i++) {
                draft.connect(arriving.get(i), leaving.get(i));
            }
        }
    }

    private static List<UntimedTrip> inOrder(DraftTimetable draft, List<UntimedTrip> trips) {
        return trips.stream().sorted(Comparator.comparingInt(draft::departure)).toList();
    }

    /** Gives each empty run the free path that keeps its unit at the terminal least long, where there is one. */
    static void findPaths(DraftTimetable draft, boolean mindingTracks) {
        Problem problem = draft.problem;
        if (problem.trips.stream().noneMatch(trip -> draft.lacksExitRun(trip) || draft.lacksEntryRun(trip))) {
            return;
        }
        Traffic traffic = new Traffic(problem);
        problem.trips.forEach(trip -> traffic.add(trip.course(), draft.departure(trip)));
        for (TerminalTrips terminalTrips : problem.terminals) {
            if (problem.line.railway().reachesDepot(terminalTrips.terminal().station())) {
                continue;
            }
            TrackUse tracks = mindingTracks ? new TrackUse(draft, terminalTrips) : TrackUse.UNLIMITED;
            inOrder(draft, terminalTrips.departures()).forEach(trip -> findExit(draft, trip, traffic, tracks));
            inOrder(draft, terminalTrips.arrivals()).forEach(trip -> findEntry(draft, trip, traffic, tracks));
        }
    }

    private static void findExit(DraftTimetable draft, UntimedTrip trip, Traffic traffic, TrackUse tracks) {
        Course run = trip.origin().depotRun();
        if (run != null && draft.lacksExitRun(trip)) {
            int latest = draft.unitComes(trip) - run.seconds();
            int path = traffic.freePath(run, latest, false);
            int taken = trip.origin().terminal().takenFrom(draft.unitComes(trip));
            if (path >= 0
                    && latest - path <= End.LONGEST_WAIT_FOR_PATH
                    && tracks.take(taken - (latest - path), taken)) {
                draft.exitRun[trip.index()] = path;
                traffic.add(run, path);
            }
        }
    }

    private static void findEntry(DraftTimetable draft, UntimedTrip trip, Traffic traffic, TrackUse tracks) {
        Course run = trip.destination().depotRun();
        if (run != null && draft.lacksEntryRun(trip)) {
            int earliest = draft.unitLeaves(trip);
            int path = traffic.freePath(run, earliest, true);
            int free = trip.destination().terminal().freeFrom(earliest);
            if (path - earliest <= End.LONGEST_WAIT_FOR_PATH && tracks.take(free, free + path - earliest)) {
                draft.entryRun[trip.index()] = path;
                traffic.add(run, path);
            }
        }
    }
}
