package org.jiaolu.line.timetable;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.line.Course;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.timetable.Formulation.Time;
import org.jiaolu.line.timetable.Requirement.Gap;
import org.jiaolu.ortools.OrTools;
import org.jspecify.annotations.Nullable;

/**
 * The integrated model: departures in whole seconds, the order of routes in each group, connections and empty runs,
 * chosen together to minimise unevenness + exit worth × depot exits.
 *
 * <p>Each group has a time for each of its slots and a literal for each of its orders; the order that is chosen ties
 * trips to slots. Headways between slots are priced by convex functions that are exact at whole seconds. Any two moves
 * that share a track keep their {@link Separation}. {@link TerminalModel} adds the connections. The size is O(trips ×
 * neighbours in time), and O(trips²) at worst for a whole scope.
 */
final class IntegerModel {
    /** What to minimise, and the most depot exits that are allowed, which holds only in a whole scope. */
    record Goal(double exitWorth, int mostExits) {
        Goal(double exitWorth) {
            this(exitWorth, LineRules.NO_LIMIT);
        }
    }

    /** Deterministic work, so that runs repeat, and seconds on the clock. */
    record Effort(double work, double seconds, long seed) {}

    /**
     * What the solver found.
     *
     * @param draft null where it found nothing
     * @param bound on the objective, within the scope
     */
    record Outcome(@Nullable DraftTimetable draft, boolean optimal, double bound) {}

    /**
     * A train or empty run on the line.
     *
     * @param onlyIf empty for one that runs in any case
     */
    record Move(Course course, Time departure, List<Literal> onlyIf, boolean runsNow) {}

    private final DraftTimetable draft;
    private final Problem problem;
    private final Scope scope;
    private final Formulation form;
    private final List<Time> departures = new ArrayList<>();
    private final Map<Integer, List<BoolVar>> orderChoices = new HashMap<>();
    private final List<TerminalModel> terminals = new ArrayList<>();

    IntegerModel(DraftTimetable draft, Scope scope, Goal goal) {
        this.draft = draft;
        this.scope = scope;
        problem = draft.problem;
        form = new Formulation(brokenPrice(problem, goal.exitWorth));
        for (UntimedTrip trip : problem.trips) {
            int now = draft.departure(trip);
            int reach = scope.whole() ? LineRules.NO_LIMIT : scope.frees(trip) ? Scope.REACH_SECONDS : 0;
            departures.add(
                    form.time(Math.max(trip.earliest(), now - reach), Math.min(trip.latest(), now + reach), now));
        }
        addGroups();
        problem.requirements.forEach(this::addRequirement);
        List<Move> emptyRuns = new ArrayList<>();
        List<IntVar> exits = new ArrayList<>();
        problem.terminals.forEach(terminalTrips ->
                terminals.add(new TerminalModel(form, draft, scope, terminalTrips, departures, emptyRuns, exits)));
        addSeparations(emptyRuns);
        exits.forEach(exit -> form.cost(exit, goal.exitWorth));
        form.model.addLessOrEqual(LinearExpr.sum(exits.toArray(IntVar[]::new)), goal.mostExits);
        form.minimise();
    }

    /** More than any timetable costs, so that a rule stays broken only where it cannot be kept. */
    private static double brokenPrice(Problem problem, double exitWorth) {
        return exitWorth * problem.trips.size()
                + problem.groups.stream()
                        .mapToDouble(
                                group -> 4 * problem.unevenness(group.period().seconds()))
                        .sum();
    }

    private Time departure(UntimedTrip trip) {
        return departures.get(trip.index());
    }

    private void addGroups() {
        Time before = null;
        double meanBefore = 0;
        for (int b = 0; b < problem.groups.size(); b++) {
            PeriodTrips group = problem.groups.get(b);
            before = group.follows() ? before : null;
            for (Time slot : slots(b)) {
                if (before != null) {
                    addHeadway(slot.minus(before), meanBefore);
                }
                before = slot;
                meanBefore = group.meanSeconds();
            }
        }
    }

    private List<Time> slots(int b) {
        PeriodTrips group = problem.groups.get(b);
        List<UntimedTrip> present = group.orders().get(draft.order[b]);
        if (group.orders().size() == 1 || !present.stream().allMatch(scope::frees)) {
            return present.stream()
                    .map(trip -> departure(trip).plus(trip.countedAfter()))
                    .toList();
        }
        List<Time> slots = new ArrayList<>();
        for (int slot = 0; slot < present.size(); slot++) {
            slots.add(form.time(
                    group.earliest(slot, problem.headwaySeconds),
                    group.latest(slot, problem.headwaySeconds),
                    draft.counted(present.get(slot))));
        }
        List<BoolVar> choices = new ArrayList<>();
        for (List<UntimedTrip> order : group.orders()) {
            BoolVar chosen = form.choice(choices.size() == draft.order[b]);
            choices.add(chosen);
            for (int slot = 0; slot < order.size(); slot++) {
                UntimedTrip trip = order.get(slot);
                form.model
                        .addEquality(slots.get(slot).minus(departure(trip)).value(), trip.countedAfter())
                        .onlyEnforceIf(chosen);
            }
        }
        form.model.addExactlyOne(choices.toArray(Literal[]::new));
        orderChoices.put(b, choices);
        return slots;
    }

    private void addHeadway(Time headway, double mean) {
        if (headway.isFixed()) {
            form.cost(problem.unevenness(headway.now() - mean));
            return;
        }
        form.model.addGreaterOrEqual(headway.value(), problem.headwaySeconds);
        int longest = problem.longestHeadwaySeconds;
        if (headway.most() > longest) {
            form.require(form.model.addLessOrEqual(headway.value(), longest), headway.now() <= longest, List.of());
        }
        // headway = ⌊mean⌋ + next + over − under, where next is the step to the whole second above the mean.
        int floor = (int) Math.floor(mean);
        double fraction = mean - floor;
        int aboveNow = headway.now() - floor;
        int mostOver = Math.max(0, headway.most() - floor - 1);
        int mostUnder = Math.max(0, floor - Math.max(headway.least(), problem.headwaySeconds));
        BoolVar next = form.choice(aboveNow > 0);
        IntVar over = form.integer(0, mostOver, Math.max(0, aboveNow - 1));
        IntVar under = form.integer(0, mostUnder, Math.max(0, -aboveNow));
        form.model.addEquality(
                headway.value(),
                LinearExpr.newBuilder().add(floor).add(next).add(over).addTerm(under, -1));
        form.cost(problem.unevenness(fraction));
        form.cost(next, problem.unevenness(1 - fraction) - problem.unevenness(fraction));
        addExcess(over, mostOver, Math.max(0, aboveNow - 1), 1 - fraction);
        addExcess(under, mostUnder, Math.max(0, -aboveNow), fraction);
    }

    /** Prices the seconds by which a headway lies beyond the whole second that is {@code base} from the mean. */
    private void addExcess(IntVar excess, int most, int now, double base) {
        if (!problem.line.rules().evenByRoute()) {
            form.cost(excess, 1);
            return;
        }
        IntVar square = form.integer(0, (long) most * most, (long) now * now);
        form.model.addMultiplicationEquality(square, excess, excess);
        form.cost(square, problem.unevenness(1));
        form.cost(excess, 2 * base * problem.unevenness(1));
    }

    private void addRequirement(Requirement requirement) {
        List<Literal> kept = new ArrayList<>();
        List<Gap> open = new ArrayList<>();
        for (Gap gap : requirement.anyOf()) {
            Time between = departures.get(gap.second()).minus(departures.get(gap.first()));
            if (between.least() >= gap.least() && between.most() <= gap.most()) {
                return;
            }
            if (between.most() >= gap.least() && between.least() <= gap.most()) {
                open.add(gap);
            }
        }
        for (Gap gap : open) {
            BoolVar keeps = form.choice(gap.kept(draft.departure));
            Time between = departures.get(gap.second()).minus(departures.get(gap.first()));
            form.model
                    .addLinearConstraint(between.value(), gap.least(), gap.most())
                    .onlyEnforceIf(keeps);
            kept.add(keeps);
        }
        form.require(form.model.addBoolOr(kept), requirement.met(draft.departure), List.of());
    }

    private void addSeparations(List<Move> emptyRuns) {
        for (UntimedTrip trip : problem.trips) {
            for (Separation separation : problem.separations(trip.course())) {
                boolean keptBySlots = keptBySlots(trip, separation);
                for (UntimedTrip other : problem.trips(separation.other())) {
                    if (other.index() <= trip.index() || keptBySlots || !(scope.frees(trip) || scope.frees(other))) {
                        continue;
                    }
                    if (!other.course().equals(trip.course())) {
                        separate(move(trip), move(other), separation);
                    } else if (other.index() == trip.index() + 1) {
                        Time gap = departure(other).minus(departure(trip));
                        form.require(
                                form.model.addGreaterOrEqual(gap.value(), separation.behind()),
                                gap.now() >= separation.behind(),
                                List.of());
                    }
                }
            }
        }
        for (int i = 0; i < emptyRuns.size(); i++) {
            Move run = emptyRuns.get(i);
            for (Separation separation : problem.separations(run.course())) {
                problem.trips(separation.other()).forEach(trip -> separate(run, move(trip), separation));
                emptyRuns.subList(0, i).stream()
                        .filter(other -> other.course().equals(separation.other()))
                        .forEach(other -> separate(run, other, separation));
            }
        }
    }

    /** Whether the least headway between slots is all that this separation asks. */
    private boolean keptBySlots(UntimedTrip trip, Separation separation) {
        List<UntimedTrip> others = problem.trips(separation.other());
        if (others.isEmpty() || !problem.unbroken || !problem.countedTogether(trip.course(), separation.other())) {
            return false;
        }
        int lead = trip.countedAfter() - others.get(0).countedAfter();
        return separation.ahead() == lead - problem.headwaySeconds
                && separation.behind() == lead + problem.headwaySeconds;
    }

    private Move move(UntimedTrip trip) {
        return new Move(trip.course(), departure(trip), List.of(), true);
    }

    private void separate(Move move, Move other, Separation separation) {
        boolean settled = move.departure.isFixed()
                && other.departure.isFixed()
                && move.onlyIf.isEmpty()
                && other.onlyIf.isEmpty();
        if (settled
                || other.departure.most() - move.departure.least() <= separation.ahead()
                || other.departure.least() - move.departure.most() >= separation.behind()) {
            return;
        }
        Time difference = other.departure.minus(move.departure);
        Domain allowed = Domain.fromFlatIntervals(
                new long[] {-LineRules.NO_LIMIT, separation.ahead(), separation.behind(), LineRules.NO_LIMIT});
        List<Literal> bothRun = new ArrayList<>(move.onlyIf);
        bothRun.addAll(other.onlyIf);
        form.require(
                form.model.addLinearExpressionInDomain(difference.value(), allowed),
                !(move.runsNow && other.runsNow && separation.forbids(difference.now())),
                bothRun);
    }

    /** The model is small and solved many times, so presolving is kept short; its full LP gives the best bounds. */
    Outcome solve(Effort effort) {
        CpSolver solver = OrTools.repeatableSolver(effort.work);
        solver.getParameters()
                .setRandomSeed((int) effort.seed)
                .setMaxTimeInSeconds(effort.seconds)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setLinearizationLevel(2)
                .setMaxPresolveIterations(1)
                .setAbsoluteGapLimit(1e-6);
        CpSolverStatus status = solver.solve(form.model);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException(form.model.validate());
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new Outcome(null, false, 0);
        }
        DraftTimetable found = draft.copyFor(problem);
        for (UntimedTrip trip : problem.trips) {
            found.departure[trip.index()] = (int) solver.value(departure(trip).value());
        }
        orderChoices.forEach((group, choices) -> {
            for (int order = 0; order < choices.size(); order++) {
                found.order[group] = solver.booleanValue(choices.get(order)) ? order : found.order[group];
            }
        });
        terminals.forEach(terminal -> terminal.read(solver, found));
        return new Outcome(found, status == CpSolverStatus.OPTIMAL, solver.bestObjectiveBound());
    }
}
