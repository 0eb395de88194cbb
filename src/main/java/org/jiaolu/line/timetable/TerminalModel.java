package org.jiaolu.line.timetable;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.line.Course;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.Terminal;
import org.jiaolu.line.timetable.DraftTimetable.Hold;
import org.jiaolu.line.timetable.Formulation.Time;
import org.jiaolu.line.timetable.IntegerModel.Move;
import org.jiaolu.line.timetable.Problem.TerminalTrips;
import org.jspecify.annotations.Nullable;

/**
 * The integrated model at one terminal. A literal for each arrival and departure that could connect; each end of a trip
 * takes one of them or a move to or from the depot; and the units that stand there share the tracks as a cumulative
 * resource.
 *
 * <p>Where nothing limits waiting, first in first out loses nothing, and the k-th departure of a route takes its (k −
 * exits)-th arrival. One literal for each number of exits then replaces the pairs, which is far easier to prove.
 */
final class TerminalModel {
    private record Link(UntimedTrip arriving, UntimedTrip leaving, BoolVar made) {}

    private record EmptyRun(UntimedTrip trip, boolean exit, Time departure, BoolVar runs) {}

    private final Formulation form;
    private final DraftTimetable draft;
    private final Problem problem;
    private final TerminalTrips terminalTrips;
    private final Terminal terminal;
    private final List<Time> departures;
    private final boolean queued;
    private final @Nullable List<Integer> depotMoves;

    private final Set<Integer> openArrivals = new HashSet<>();
    private final Set<Integer> openDepartures = new HashSet<>();
    private final List<Link> links = new ArrayList<>();
    private final List<EmptyRun> emptyRuns = new ArrayList<>();
    private final Map<Integer, List<Link>> linksFrom = new HashMap<>();
    private final Map<Integer, List<Link>> linksTo = new HashMap<>();
    private final Set<Hold> overflowing = new HashSet<>();
    private final @Nullable CumulativeConstraint tracks;

    /** Adds its empty runs to {@code moves}, and to {@code exits} the variables that sum to its depot exits. */
    TerminalModel(
            Formulation form,
            DraftTimetable draft,
            Scope scope,
            TerminalTrips terminalTrips,
            List<Time> departures,
            List<Move> moves,
            List<IntVar> exits) {
        this.form = form;
        this.draft = draft;
        this.terminalTrips = terminalTrips;
        this.departures = departures;
        problem = draft.problem;
        terminal = terminalTrips.terminal();
        tracks = terminal.limited() ? form.model.addCumulative(terminal.tracks()) : null;
        queued = scope.whole() && isPlainQueue();
        draft.overflows(terminalTrips).forEach(overflow -> overflowing.add(overflow.hold()));
        depotMoves = scope.whole() ? null : depotMovesNow();
        if (queued) {
            terminalTrips.departures().stream()
                    .map(UntimedTrip::course)
                    .distinct()
                    .forEach(course -> addQueue(course, exits));
            return;
        }
        open(scope);
        addLinks(scope);
        for (UntimedTrip trip : terminalTrips.arrivals()) {
            if (openArrivals.contains(trip.index())) {
                addArrival(trip, moves);
            } else {
                keepRun(trip.destination().depotRun(), draft.entryRun[trip.index()], moves);
            }
        }
        for (UntimedTrip trip : terminalTrips.departures()) {
            if (openDepartures.contains(trip.index())) {
                exits.add(addDeparture(trip, moves));
            } else {
                keepRun(trip.origin().depotRun(), draft.exitRun[trip.index()], moves);
            }
        }
        keepHolds();
    }

    private Time departure(UntimedTrip trip) {
        return departures.get(trip.index());
    }

    private Time arrival(UntimedTrip trip) {
        return departure(trip).plus(trip.course().seconds());
    }

    private boolean isPlainQueue() {
        UntimedTrip some = terminalTrips.departures().get(0);
        return !terminal.limited()
                && problem.longestTurnSeconds >= LineRules.NO_LIMIT
                && some.origin().depotRun() == null
                && terminalTrips.departures().stream()
                        .allMatch(leaving -> terminalTrips.arrivals().stream()
                                        .filter(arriving -> problem.mayConnect(arriving, leaving))
                                        .count()
                                == problem.trips(leaving.course()).size());
    }

    private void addQueue(Course course, List<IntVar> exits) {
        List<UntimedTrip> leaving = problem.trips(course);
        List<UntimedTrip> arriving = terminalTrips.arrivals().stream()
                .filter(trip -> problem.mayConnect(trip, leaving.get(0)))
                .toList();
        long exitsNow = leaving.stream().filter(draft::fromDepot).count();
        BoolVar fewer = null;
        for (int count = 0; count < leaving.size(); count++) {
            BoolVar more = form.choice(exitsNow > count);
            exits.add(more);
            for (int k = count; k < leaving.size(); k++) {
                Time wait = departure(leaving.get(k)).minus(arrival(arriving.get(k - count)));
                if (wait.least() < terminal.turnSeconds()) {
                    form.model
                            .addGreaterOrEqual(wait.value(), terminal.turnSeconds())
                            .onlyEnforceIf(more.not());
                }
            }
            if (fewer != null) {
                form.model.addImplication(more, fewer);
            }
            fewer = more;
        }
    }

    /** The ends whose connections may change: those near a trip that may move, and those connected to them. */
    private void open(Scope scope) {
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;
        for (UntimedTrip trip : terminalTrips.arrivals()) {
            if (scope.frees(trip)) {
                first = Math.min(first, draft.arrival(trip));
                last = Math.max(last, draft.arrival(trip) + Scope.WAIT_SECONDS);
            }
        }
        for (UntimedTrip trip : terminalTrips.departures()) {
            if (scope.frees(trip)) {
                first = Math.min(first, draft.departure(trip) - Scope.WAIT_SECONDS);
                last = Math.max(last, draft.departure(trip));
            }
        }
        for (UntimedTrip trip : terminalTrips.arrivals()) {
            if (draft.unitLeaves(trip) >= first && draft.arrival(trip) <= last) {
                openArrivals.add(trip.index());
                openDepartures.add(draft.next[trip.index()]);
            }
        }
        for (UntimedTrip trip : terminalTrips.departures()) {
            if (draft.fromDepot(trip) && draft.departure(trip) >= first && draft.unitComes(trip) <= last) {
                openDepartures.add(trip.index());
            }
        }
    }

    private void addLinks(Scope scope) {
        int longest = scope.whole() ? problem.longestTurnSeconds : terminal.turnSeconds() + Scope.WAIT_SECONDS;
        for (UntimedTrip arriving : terminalTrips.arrivals()) {
            if (!openArrivals.contains(arriving.index())) {
                continue;
            }
            for (UntimedTrip leaving : terminalTrips.departures()) {
                if (!openDepartures.contains(leaving.index()) || !problem.mayConnect(arriving, leaving)) {
                    continue;
                }
                Time wait = departure(leaving).minus(arrival(arriving));
                boolean madeNow = draft.next[arriving.index()] == leaving.index();
                if (madeNow
                        || (wait.most() >= terminal.turnSeconds()
                                && (scope.whole() ? wait.least() : wait.now()) <= longest)) {
                    Link link = new Link(arriving, leaving, form.choice(madeNow));
                    form.model
                            .addLinearConstraint(wait.value(), terminal.turnSeconds(), problem.longestTurnSeconds)
                            .onlyEnforceIf(link.made);
                    links.add(link);
                    linksFrom
                            .computeIfAbsent(arriving.index(), unused -> new ArrayList<>())
                            .add(link);
                    linksTo.computeIfAbsent(leaving.index(), unused -> new ArrayList<>())
                            .add(link);
                }
            }
        }
    }

    /** A part of the model has moves to and from the depot only near the present ones, or near an overflow. */
    private boolean mayUseDepot(int time) {
        return depotMoves == null || depotMoves.stream().anyMatch(move -> Math.abs(move - time) <= Scope.WAIT_SECONDS);
    }

    private List<Integer> depotMovesNow() {
        List<Integer> times = new ArrayList<>();
        terminalTrips.arrivals().stream().filter(draft::toDepot).forEach(trip -> times.add(draft.arrival(trip)));
        terminalTrips.departures().stream().filter(draft::fromDepot).forEach(trip -> times.add(draft.departure(trip)));
        overflowing.forEach(hold -> times.add(hold.from()));
        return times;
    }

    /** True where the end takes none of its links. */
    private BoolVar unlinked(List<Link> own, boolean now) {
        BoolVar unlinked = form.choice(now);
        List<Literal> ways = new ArrayList<>(List.of(unlinked));
        own.forEach(link -> ways.add(link.made));
        form.model.addExactlyOne(ways);
        return unlinked;
    }

    private void addArrival(UntimedTrip trip, List<Move> moves) {
        List<Link> own = linksFrom.getOrDefault(trip.index(), List.of());
        BoolVar toDepot = unlinked(own, draft.toDepot(trip));
        boolean mayGo = mayUseDepot(draft.arrival(trip));
        if (!mayGo) {
            form.model.addEquality(toDepot, 0);
        }
        Time ready = arrival(trip).plus(trip.destination().depotStaySeconds());
        Course run = trip.destination().depotRun();
        Time gone = ready;
        if (run != null && mayGo) {
            int now = draft.toDepot(trip) ? draft.unitLeaves(trip) : ready.now();
            gone = form.time(ready.least(), ready.most() + End.LONGEST_WAIT_FOR_PATH, now);
            addRun(trip, false, run, gone, gone.minus(ready), toDepot, moves);
        }
        if (tracks != null) {
            int least = gone.least();
            int most = gone.most();
            for (Link link : own) {
                least = Math.min(least, departure(link.leaving).least());
                most = Math.max(most, departure(link.leaving).most());
            }
            Time leaves = form.time(least, most, draft.unitLeaves(trip));
            form.model.addEquality(leaves.value(), gone.value()).onlyEnforceIf(toDepot);
            for (Link link : own) {
                form.model
                        .addEquality(leaves.value(), departure(link.leaving).value())
                        .onlyEnforceIf(link.made);
            }
            hold(trip, true, arrival(trip), leaves, form.model.trueLiteral());
        }
    }

    private BoolVar addDeparture(UntimedTrip trip, List<Move> moves) {
        BoolVar fromDepot = unlinked(linksTo.getOrDefault(trip.index(), List.of()), draft.fromDepot(trip));
        if (!mayUseDepot(draft.departure(trip))) {
            form.model.addEquality(fromDepot, 0);
            return fromDepot;
        }
        Time due = departure(trip).plus(-trip.origin().depotStaySeconds());
        Course run = trip.origin().depotRun();
        Time comes = due;
        if (run != null) {
            comes = form.time(due.least() - End.LONGEST_WAIT_FOR_PATH, due.most(), draft.unitComes(trip));
            addRun(trip, true, run, comes.plus(-run.seconds()), due.minus(comes), fromDepot, moves);
        }
        hold(trip, false, comes, departure(trip), fromDepot);
        return fromDepot;
    }

    private void addRun(
            UntimedTrip trip,
            boolean exit,
            Course course,
            Time departure,
            Time wait,
            BoolVar needed,
            List<Move> moves) {
        boolean runsNow = (exit ? draft.exitRun : draft.entryRun)[trip.index()] != DraftTimetable.NONE;
        BoolVar runs = needed;
        if (exit ? draft.lacksExitRun(trip) : draft.lacksEntryRun(trip)) {
            runs = form.choice(false);
            form.model.addEquality(LinearExpr.newBuilder().add(runs).add(form.broken()), needed);
        }
        form.model.addLinearConstraint(wait.value(), 0, End.LONGEST_WAIT_FOR_PATH);
        form.model.addEquality(wait.value(), 0).onlyEnforceIf(runs.not());
        form.model.addGreaterOrEqual(departure.value(), 0).onlyEnforceIf(runs);
        emptyRuns.add(new EmptyRun(trip, exit, departure, runs));
        moves.add(new Move(course, departure, List.of(runs), runsNow));
    }

    private static void keepRun(@Nullable Course course, int departure, List<Move> moves) {
        if (course != null && departure != DraftTimetable.NONE) {
            moves.add(new Move(course, Time.fixed(departure), List.of(), true));
        }
    }

    private void hold(UntimedTrip trip, boolean arriving, Time comes, Time leaves, Literal stands) {
        if (tracks == null) {
            return;
        }
        Literal counts = stands;
        if (overflowing.stream().anyMatch(hold -> hold.trip().index() == trip.index() && hold.arriving() == arriving)) {
            counts = form.choice(false);
            form.model.addBoolOr(new Literal[] {stands.not(), counts, form.broken()});
        }
        Time from = comes.plus(terminal.takenFrom(0));
        Time until = leaves.plus(terminal.freeFrom(0));
        Time length = until.minus(from);
        if (length.most() > 0) {
            IntVar size = form.integer(0, length.most(), length.now());
            tracks.addDemand(form.model.newOptionalIntervalVar(from.value(), size, until.value(), counts, ""), 1);
        }
    }

    private void keepHolds() {
        if (tracks == null) {
            return;
        }
        for (Hold hold : draft.holds(terminalTrips)) {
            if (!(hold.arriving() ? openArrivals : openDepartures)
                            .contains(hold.trip().index())
                    && !overflowing.contains(hold)) {
                tracks.addDemand(form.model.newFixedInterval(hold.from(), hold.until() - hold.from(), ""), 1);
            }
        }
    }

    /** Writes the solver's connections and empty runs into a copy of the draft that has its departures already. */
    void read(CpSolver solver, DraftTimetable found) {
        for (UntimedTrip trip : terminalTrips.arrivals()) {
            if (queued || openArrivals.contains(trip.index())) {
                found.next[trip.index()] = DraftTimetable.NONE;
                found.entryRun[trip.index()] = DraftTimetable.NONE;
            }
        }
        for (UntimedTrip trip : terminalTrips.departures()) {
            if (queued || openDepartures.contains(trip.index())) {
                found.previous[trip.index()] = DraftTimetable.NONE;
                found.exitRun[trip.index()] = DraftTimetable.NONE;
            }
        }
        if (queued) {
            Connector.connect(found, terminalTrips, TrackUse.UNLIMITED);
        }
        links.stream()
                .filter(link -> solver.booleanValue(link.made))
                .forEach(link -> found.connect(link.arriving, link.leaving));
        for (EmptyRun run : emptyRuns) {
            if (solver.booleanValue(run.runs)) {
                (run.exit ? found.exitRun : found.entryRun)[run.trip.index()] =
                        (int) solver.value(run.departure.value());
            }
        }
        Connector.uncross(found, terminalTrips);
    }
}
