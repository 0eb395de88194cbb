package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jiaolu.line.Course;
import org.jiaolu.line.timetable.DraftTimetable.Overflow;
import org.jiaolu.line.timetable.Problem.TerminalTrips;
import org.jiaolu.line.timetable.Requirement.Gap;

/** One round of the layered method's conflict resolution: for each conflict, the later train leaves later. */
final class ConflictResolution {
    private final DraftTimetable draft;
    private final Problem problem;
    private final int[] departures;
    private final int[] latest;
    /** The trips of each counting point, where the draft names their order; a push then keeps it. */
    private final List<List<UntimedTrip>> sequences = new ArrayList<>();

    ConflictResolution(DraftTimetable draft) {
        this.draft = draft;
        problem = draft.problem;
        departures = draft.departure.clone();
        latest = problem.trips.stream().mapToInt(UntimedTrip::latest).toArray();
        for (int b = 0; b < draft.order.length; b++) {
            PeriodTrips group = problem.groups.get(b);
            List<UntimedTrip> order = group.orders().get(draft.order[b]);
            for (int slot = 0; slot < order.size(); slot++) {
                UntimedTrip trip = order.get(slot);
                latest[trip.index()] = group.latest(slot, problem.headwaySeconds) - trip.countedAfter();
            }
            if (!group.follows()) {
                sequences.add(new ArrayList<>());
            }
            sequences.get(sequences.size() - 1).addAll(order);
        }
    }

    /** Headways come first, since most other conflicts go with them. */
    int[] departures() {
        if (keepHeadways()) {
            return departures;
        }
        keepTurnbacks();
        problem.requirements.stream()
                .filter(requirement -> !requirement.met(departures))
                .forEach(this::meet);
        keepLongestHeadway();
        problem.trips.forEach(this::makeWayForEmptyRuns);
        keepHeadways();
        return departures;
    }

    /** As far as its period allows. Says whether the trip moved. */
    private boolean push(UntimedTrip trip, int departure) {
        int allowed = Math.min(departure, latest[trip.index()]);
        boolean moves = allowed > departures[trip.index()];
        if (moves) {
            departures[trip.index()] = allowed;
        }
        return moves;
    }

    private boolean keepHeadways() {
        boolean any = false;
        while (sweepHeadways()) {
            any = true;
        }
        return any;
    }

    private boolean sweepHeadways() {
        boolean moved = false;
        for (List<UntimedTrip> sequence : sequences) {
            for (int i = 1; i < sequence.size(); i++) {
                UntimedTrip ahead = sequence.get(i - 1);
                int counted = departures[ahead.index()] + ahead.countedAfter() + problem.headwaySeconds;
                moved |= push(sequence.get(i), counted - sequence.get(i).countedAfter());
            }
        }
        List<UntimedTrip> inOrder = problem.trips.stream()
                .sorted(Comparator.comparingInt(trip -> departures[trip.index()] + trip.countedAfter()))
                .toList();
        for (UntimedTrip trip : inOrder) {
            for (Separation separation : problem.separations(trip.course())) {
                boolean sameCourse = separation.other().equals(trip.course());
                for (UntimedTrip other : problem.trips(separation.other())) {
                    int difference = departures[other.index()] - departures[trip.index()];
                    boolean tooClose = sameCourse
                            ? other.index() == trip.index() + 1 && difference < separation.behind()
                            : separation.forbids(difference) && separation.otherFollows(difference);
                    if (tooClose) {
                        moved |= push(other, departures[trip.index()] + separation.behind());
                    }
                }
            }
        }
        return moved;
    }

    private void keepTurnbacks() {
        for (TerminalTrips terminalTrips : problem.terminals) {
            for (UntimedTrip trip : terminalTrips.arrivals()) {
                if (!draft.toDepot(trip)) {
                    UntimedTrip next = problem.trips.get(draft.next[trip.index()]);
                    push(next, draft.arrival(trip) + terminalTrips.terminal().turnSeconds());
                    push(
                            trip,
                            draft.departure(next)
                                    - problem.longestTurnSeconds
                                    - trip.course().seconds());
                }
            }
            for (Overflow overflow : draft.overflows(terminalTrips)) {
                UntimedTrip trip = overflow.hold().trip();
                push(
                        trip,
                        draft.departure(trip)
                                + overflow.freeAt()
                                - overflow.hold().from());
            }
        }
    }

    /** By the smallest push that keeps one of its gaps. */
    private void meet(Requirement requirement) {
        record Remedy(UntimedTrip trip, int departure) {}
        List<Remedy> remedies = new ArrayList<>();
        for (Gap gap : requirement.anyOf()) {
            remedies.add(
                    departures[gap.second()] - departures[gap.first()] < gap.least()
                            ? new Remedy(problem.trips.get(gap.second()), departures[gap.first()] + gap.least())
                            : new Remedy(problem.trips.get(gap.first()), departures[gap.second()] - gap.most()));
        }
        remedies.stream()
                .filter(remedy -> remedy.departure <= latest[remedy.trip.index()])
                .min(Comparator.comparingInt(remedy -> remedy.departure - departures[remedy.trip.index()]))
                .ifPresent(remedy -> push(remedy.trip, remedy.departure));
    }

    private void keepLongestHeadway() {
        List<UntimedTrip> passing = new ArrayList<>();
        for (PeriodTrips group : problem.groups) {
            int first = group.follows() ? passing.size() : passing.size() + 1;
            group.orders().get(0).stream()
                    .sorted(Comparator.comparingInt(draft::counted))
                    .forEach(passing::add);
            for (int i = first; i < passing.size(); i++) {
                UntimedTrip earlier = passing.get(i - 1);
                push(earlier, draft.counted(passing.get(i)) - problem.longestHeadwaySeconds - earlier.countedAfter());
            }
        }
    }

    private void makeWayForEmptyRuns(UntimedTrip trip) {
        Course exit = trip.origin().depotRun();
        if (exit != null && draft.lacksExitRun(trip)) {
            int wanted = Math.max(0, draft.unitComes(trip) - exit.seconds());
            push(trip, makeWay(exit, wanted) + exit.seconds() + trip.origin().depotStaySeconds());
        }
        Course entry = trip.destination().depotRun();
        if (entry != null && draft.lacksEntryRun(trip)) {
            // The train comes later too, since its unit may have no track on which to wait for the path.
            int wanted = draft.unitLeaves(trip);
            push(trip, draft.departure(trip) + makeWay(entry, wanted) - wanted);
        }
    }

    /** Puts an empty run behind the trains that are ahead of it, pushes those that follow, and gives its departure. */
    private int makeWay(Course run, int wanted) {
        int path = wanted;
        for (Separation separation : problem.separations(run)) {
            for (int other : departuresOf(separation.other())) {
                if (separation.forbids(other - wanted) && !separation.otherFollows(other - wanted - 1)) {
                    path = Math.max(path, other - separation.ahead());
                }
            }
        }
        for (Separation separation : problem.separations(run)) {
            for (UntimedTrip other : problem.trips(separation.other())) {
                if (separation.forbids(departures[other.index()] - path)) {
                    push(other, path + separation.behind());
                }
            }
        }
        return path;
    }

    /** Of trains, or of the empty runs that have a path. */
    private List<Integer> departuresOf(Course course) {
        List<Integer> times = new ArrayList<>();
        for (UntimedTrip trip : problem.trips) {
            int index = trip.index();
            if (trip.course().equals(course)) {
                times.add(departures[index]);
            } else if (course.equals(trip.origin().depotRun()) && draft.exitRun[index] != DraftTimetable.NONE) {
                times.add(draft.exitRun[index]);
            } else if (course.equals(trip.destination().depotRun()) && draft.entryRun[index] != DraftTimetable.NONE) {
                times.add(draft.entryRun[index]);
            }
        }
        return times;
    }
}
