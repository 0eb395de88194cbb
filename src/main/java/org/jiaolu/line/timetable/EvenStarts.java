package org.jiaolu.line.timetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jiaolu.line.timetable.Problem.TerminalTrips;

/**
 * Starting points for the integer model: timetables that are even within each period, found by coordinate descent over
 * the order of routes and the time of the first train in each group.
 */
final class EvenStarts {
    private static final int CARRY_ON = -1;
    private static final int PHASES = 12;
    private static final int MOST_SWEEPS = 3;
    private static final int MOST_PUSH_ROUNDS = 30;

    /** Trips laid out and connected in one search, which makes its cost the same for any size of line. */
    private static final int WORK = 400_000;

    private static final int MOST_LAYOUTS = 1200;

    private final Problem problem;
    private final double exitWorth;
    private final BooleanSupplier timeUp;
    /** Added to every headway, since a round trip may fit its turnback tracks only a little off the mean. */
    private final int stretchSeconds;

    private int layoutsLeft;

    private int[] phases;
    private DraftTimetable best;
    private Tally bestTally;

    private EvenStarts(
            Problem problem, double exitWorth, BooleanSupplier timeUp, int stretchSeconds, int[] phases, int[] orders) {
        this.problem = problem;
        this.exitWorth = exitWorth;
        this.timeUp = timeUp;
        this.phases = phases;
        this.stretchSeconds = stretchSeconds;
        best = layOut(phases, orders);
        bestTally = Tally.of(best);
    }

    static DraftTimetable best(Problem problem, double exitWorth, long seed, BooleanSupplier timeUp) {
        Random random = new Random(seed);
        int layouts = Math.min(MOST_LAYOUTS, WORK / problem.trips.size());
        EvenStarts winner = null;
        int stretch = 0;
        do {
            int[] phases = new int[problem.groups.size()];
            int[] orders = new int[problem.groups.size()];
            for (int b = 0; b < phases.length; b++) {
                PeriodTrips group = problem.groups.get(b);
                phases[b] = group.follows() ? CARRY_ON : random.nextInt(problem.headwaySeconds);
                orders[b] = winner == null ? 0 : random.nextInt(group.orders().size());
            }
            if (winner != null && winner.bestTally.broken() > 0) {
                stretch = stretch > 0 ? -stretch : 1 - 2 * stretch;
            }
            EvenStarts descent = new EvenStarts(problem, exitWorth, timeUp, stretch, phases, orders);
            layouts = descent.descend(layouts - 1);
            if (winner == null || descent.bestTally.beats(winner.bestTally, exitWorth)) {
                winner = descent;
            }
        } while (layouts > 0 && !timeUp.getAsBoolean());
        return mended(winner.best, exitWorth, timeUp);
    }

    /** Pushes trains back as the layered method does, while rules are broken, and gives the best draft on the way. */
    static DraftTimetable mended(DraftTimetable start, double exitWorth, BooleanSupplier timeUp) {
        DraftTimetable best = start;
        Tally bestTally = Tally.of(start);
        DraftTimetable draft = start;
        for (int round = 0; round < MOST_PUSH_ROUNDS && bestTally.broken() > 0 && !timeUp.getAsBoolean(); round++) {
            draft = Connector.connect(
                    new DraftTimetable(draft.problem, new ConflictResolution(draft).departures(), draft.order), true);
            Tally tally = Tally.of(draft);
            if (tally.beats(bestTally, exitWorth)) {
                best = draft;
                bestTally = tally;
            }
        }
        return best;
    }

    /** Gives the layouts that it did not need. */
    private int descend(int layouts) {
        layoutsLeft = layouts;
        boolean improved = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && improved; sweep++) {
            improved = false;
            for (int b = 0; b < phases.length; b++) {
                improved |= !problem.groups.get(b).follows() && tryPhases(b);
            }
            for (int b = 0; b < phases.length; b++) {
                improved |= tryOrders(b);
            }
            // A group that starts afresh costs evenness, and is worth trying only where something is to be won.
            for (int b = 0; b < phases.length && (bestTally.broken() > 0 || exitWorth >= 1); b++) {
                improved |= problem.groups.get(b).follows() && tryPhases(b);
            }
        }
        return layoutsLeft;
    }

    private boolean tryPhases(int group) {
        boolean improved = false;
        int steps = problem.groups.get(group).follows() ? PHASES / 2 : PHASES;
        for (int step = 0; step < steps; step++) {
            int[] tried = phases.clone();
            tried[group] = (int) (problem.groups.get(group).meanSeconds() * step / steps);
            improved |= tryOut(tried, best.order);
        }
        for (int phase : tightPhases(group)) {
            int[] tried = phases.clone();
            tried[group] = phase;
            improved |= tryOut(tried, best.order);
        }
        return improved;
    }

    /** Those that give the group's first or last train the least turnback at one end, which a grid would miss. */
    private List<Integer> tightPhases(int b) {
        PeriodTrips group = problem.groups.get(b);
        List<UntimedTrip> order = group.orders().get(best.order[b]);
        UntimedTrip first = order.get(0);
        UntimedTrip last = order.get(order.size() - 1);
        List<Integer> shifts = new ArrayList<>();
        for (TerminalTrips terminalTrips : problem.terminals) {
            int turn = terminalTrips.terminal().turnSeconds();
            if (terminalTrips.terminal().equals(last.origin().terminal())) {
                nearest(terminalTrips.arrivals().stream()
                                .filter(arriving -> problem.mayConnect(arriving, last))
                                .map(arriving -> best.arrival(arriving) + turn - best.departure(last)))
                        .ifPresent(shifts::add);
            }
            if (terminalTrips.terminal().equals(first.destination().terminal())) {
                nearest(terminalTrips.departures().stream()
                                .filter(leaving -> problem.mayConnect(first, leaving))
                                .map(leaving -> best.departure(leaving) - turn - best.arrival(first)))
                        .ifPresent(shifts::add);
            }
        }
        int phase = best.counted(first) - group.period().start();
        int step = Math.max(1, (int) Math.round(group.meanSeconds()) + stretchSeconds);
        return shifts.stream().map(shift -> Math.floorMod(phase + shift, step)).toList();
    }

    private static Optional<Integer> nearest(Stream<Integer> shifts) {
        return shifts.min(Comparator.comparingInt(Math::abs));
    }

    private boolean tryOrders(int group) {
        boolean improved = false;
        int present = best.order[group];
        for (int order = 0; order < problem.groups.get(group).orders().size(); order++) {
            int[] tried = best.order.clone();
            tried[group] = order;
            improved |= order != present && tryOut(phases, tried);
        }
        return improved;
    }

    private boolean tryOut(int[] triedPhases, int[] triedOrders) {
        if (layoutsLeft <= 0 || timeUp.getAsBoolean()) {
            return false;
        }
        layoutsLeft--;
        DraftTimetable draft = layOut(triedPhases, triedOrders);
        Tally tally = Tally.of(draft);
        boolean better = tally.beats(bestTally, exitWorth);
        if (better) {
            best = draft;
            bestTally = tally;
            phases = triedPhases;
        }
        return better;
    }

    private DraftTimetable layOut(int[] phases, int[] orders) {
        int[] departures = new int[problem.trips.size()];
        int before = 0;
        int step = 0;
        for (int b = 0; b < phases.length; b++) {
            PeriodTrips group = problem.groups.get(b);
            List<UntimedTrip> order = group.orders().get(orders[b]);
            for (int slot = 0; slot < order.size(); slot++) {
                int time = slot == 0 && phases[b] != CARRY_ON ? group.period().start() + phases[b] : before + step;
                if (slot > 0 || group.follows()) {
                    time = Math.max(
                            before + problem.headwaySeconds, Math.min(time, before + problem.longestHeadwaySeconds));
                }
                int last = group.latest(slot, problem.headwaySeconds);
                before = Math.min(Math.max(time, group.earliest(slot, problem.headwaySeconds)), last);
                step = (int) Math.round(group.meanSeconds()) + stretchSeconds;
                departures[order.get(slot).index()] = before - order.get(slot).countedAfter();
            }
        }
        return Connector.connect(new DraftTimetable(problem, departures, orders), true);
    }
}
