package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineRules;
import org.jiaolu.line.timetable.IntegerModel.Effort;
import org.jiaolu.line.timetable.IntegerModel.Goal;
import org.jiaolu.line.timetable.IntegerModel.Outcome;

/**
 * Solves the integrated model for evenness alone, for depot exits alone, and for the two together, each weighted by 1 ÷
 * its own best value. It starts from {@link EvenStarts}. A short service is modelled whole, and the solver's bound holds
 * for it. A longer one is modelled a window of trips at a time with the rest held, and only {@link LowerBound} holds.
 */
final class Exploration {
    /**
     * All that a search came upon.
     *
     * @param infeasible whether it is proved that every timetable of the model breaks a rule
     */
    record Findings(List<DraftTimetable> drafts, double exitWorth, double bound, boolean infeasible, boolean cutShort) {
        Findings asCutShort() {
            return new Findings(drafts, exitWorth, bound, infeasible, true);
        }
    }

    private record Found(DraftTimetable draft, Tally tally) {}

    /** Weights under which the other count only breaks ties. */
    private static final double EVENNESS_FIRST = 1e-4;

    private static final double EXITS_FIRST = 10_000;

    /** An optimum of 0 cannot divide, so one below this counts as this: a second, or a minute squared. */
    private static final double LEAST_OPTIMUM = 1;

    static final int MOST_TRIPS_WHOLE = 200;
    private static final int WINDOW_TRIPS = 32;
    private static final int MOST_REPAIR_PASSES = 3;
    private static final int MOST_REPAIRS = 40;
    private static final int MOST_POINTS_BETWEEN = 3;

    /** In the solver's units of deterministic time. */
    private static final double WHOLE_WORK = 0.1;

    private static final double WINDOW_WORK = 0.02;

    private final Problem problem;
    private final long seed;
    private final Deadline deadline;
    private final boolean small;
    private final List<Found> found = new ArrayList<>();
    private int repairsLeft = MOST_REPAIRS;
    private double bound;
    private boolean infeasible;

    Exploration(Problem problem, long seed, Deadline deadline) {
        this.problem = problem;
        this.seed = seed;
        this.deadline = deadline;
        small = problem.trips.size() <= MOST_TRIPS_WHOLE;
    }

    Findings run(List<DraftTimetable> known) {
        known.forEach(this::keep);
        known.forEach(
                draft -> keep(Connector.connect(new DraftTimetable(problem, draft.departure, draft.order), true)));
        LineRules rules = problem.line.rules();
        boolean given = rules.isSet(LineRule.EXIT_WORTH);
        start(given ? rules.number(LineRule.EXIT_WORTH) : EVENNESS_FIRST);
        if (small || !given) {
            improve(new Goal(EVENNESS_FIRST));
            improve(new Goal(EXITS_FIRST));
        }
        double worth = given
                ? rules.number(LineRule.EXIT_WORTH)
                : Math.max(LEAST_OPTIMUM, best(EVENNESS_FIRST).tally.unevenness())
                        / best(EXITS_FIRST).tally.exits();
        if (small) {
            fillTradeOff();
        }
        bound = 0;
        improve(new Goal(worth));
        if (given && !small) {
            // The ends of the trade-off come last here, so that they set out from the timetable that was asked for.
            improve(new Goal(EXITS_FIRST));
            improve(new Goal(EVENNESS_FIRST));
        }
        double proved = Math.max(bound, LowerBound.unevenness(problem) + worth * LowerBound.exits(problem));
        return new Findings(found.stream().map(Found::draft).toList(), worth, proved, infeasible, deadline.passed());
    }

    private void start(double exitWorth) {
        keep(EvenStarts.best(problem, exitWorth, seed, deadline::passed));
    }

    private void keep(DraftTimetable draft) {
        found.add(new Found(draft, Tally.of(draft)));
    }

    private Found best(double exitWorth) {
        return best(new Goal(exitWorth));
    }

    private Found best(Goal goal) {
        return found.stream()
                .filter(one -> one.tally.exits() <= goal.mostExits())
                .reduce((first, second) -> second.tally.beats(first.tally, goal.exitWorth()) ? second : first)
                .orElseThrow();
    }

    /** The most even timetable for some numbers of exits between the two ends. */
    private void fillTradeOff() {
        int most = best(EVENNESS_FIRST).tally.exits();
        int fewest = best(EXITS_FIRST).tally.exits();
        int points = Math.min(MOST_POINTS_BETWEEN, most - fewest - 1);
        for (int point = 1; point <= points; point++) {
            improve(new Goal(EVENNESS_FIRST, fewest + (most - fewest) * point / (points + 1)));
        }
    }

    private void improve(Goal goal) {
        Found present = best(goal);
        boolean settled = false;
        if (small && !deadline.passed()) {
            Outcome outcome = new IntegerModel(present.draft, Scope.whole(problem), goal).solve(effort(WHOLE_WORK));
            present = better(present, outcome, goal);
            settled = outcome.optimal();
            infeasible |= settled && present.tally.broken() > 0 && goal.mostExits() == LineRules.NO_LIMIT;
            bound = settled ? present.tally.cost(goal.exitWorth()) : outcome.bound();
        }
        for (int pass = 1; pass <= MOST_REPAIR_PASSES && !settled; pass++) {
            present = repair(present, goal, pass);
        }
        found.add(small ? present : sweep(present, goal));
    }

    /** Through the day, in windows that overlap by a quarter. */
    private Found sweep(Found from, Goal goal) {
        Found present = from;
        List<UntimedTrip> trips = nearest(from.draft, 0, problem.trips.size());
        for (int first = 0; first < trips.size(); first += WINDOW_TRIPS * 3 / 4) {
            List<UntimedTrip> window = trips.subList(first, Math.min(trips.size(), first + WINDOW_TRIPS));
            present = solve(present, window, goal, WINDOW_WORK);
        }
        return present;
    }

    /** A window around each broken rule, wider and with more work in each pass, for as long as the repairs last. */
    private Found repair(Found from, Goal goal, int pass) {
        Found present = from;
        Set<UntimedTrip> tried = new HashSet<>();
        for (UntimedTrip trip : from.tally.troubled()) {
            if (repairsLeft > 0 && present.tally.troubled().contains(trip) && !tried.contains(trip)) {
                repairsLeft--;
                DraftTimetable draft = present.draft;
                int focus = draft.lacksEntryRun(trip)
                        ? draft.arrival(trip)
                        : draft.lacksExitRun(trip) ? draft.departure(trip) : midway(draft, trip);
                List<UntimedTrip> window = nearest(draft, focus, WINDOW_TRIPS * (1 + pass) / 2);
                tried.addAll(window.subList(0, window.size() / 3));
                present = solve(present, window, goal, WINDOW_WORK * 2 * pass);
            }
        }
        return present;
    }

    private List<UntimedTrip> nearest(DraftTimetable draft, int time, int count) {
        return problem.trips.stream()
                .sorted(Comparator.comparingInt(trip -> Math.abs(midway(draft, trip) - time)))
                .limit(count)
                .toList();
    }

    private static int midway(DraftTimetable draft, UntimedTrip trip) {
        return (draft.departure(trip) + draft.arrival(trip)) / 2;
    }

    private Found solve(Found present, List<UntimedTrip> window, Goal goal, double work) {
        if (deadline.passed()) {
            return present;
        }
        IntegerModel model = new IntegerModel(present.draft, Scope.part(window), new Goal(goal.exitWorth()));
        return better(present, model.solve(effort(work)), goal);
    }

    private Effort effort(double work) {
        return new Effort(work, deadline.secondsLeft(), seed);
    }

    private static Found better(Found present, Outcome outcome, Goal goal) {
        DraftTimetable draft = outcome.draft();
        if (draft == null) {
            return present;
        }
        Tally tally = Tally.of(draft);
        return tally.beats(present.tally, goal.exitWorth()) ? new Found(draft, tally) : present;
    }
}
