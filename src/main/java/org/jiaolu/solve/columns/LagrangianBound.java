package org.jiaolu.solve.columns;

import java.util.function.BiConsumer;

/** Takes a program towards its optimum, and keeps the best bound that its prices prove on the way. */
final class LagrangianBound {
    /** The program counts as solved within this share of its value, where its rows are missed by no more than this each. */
    private static final double TOLERANCE = 1e-4;

    private static final double MISSED_A_ROW = 1e-3;

    private static final int FEWEST_ROWS = 50;
    private static final int MOST_ROUNDS = 200;

    /** A branch need only be solved to this share of its gap, and in fewer rounds. */
    private static final double BRANCH_TOLERANCE = 0.05;

    private static final int BRANCH_ROUNDS = 24;

    /** An exact search finds about this many times the gain that a quick one did. */
    private static final double FALLS_TO_COME = 4;

    /** The first rounds take few steps, since there are few columns yet to hold the prices, and tighten nothing. */
    private static final int OPENING_ROUNDS = 5;

    private static final int ROUNDS_A_FAR_SEARCH = 4;

    /** The share of the work that is kept for the last rounds, in which the prices hardly move and only become provable. */
    private static final double CLOSING = 0.3;

    private static final int CLOSING_ROUNDS = 3;

    /** A trip is remembered once this share of a unit works it twice. More than a few make exact searches too slow. */
    private static final double REPEATED = 0.05;

    private static final int MOST_REMEMBERED = 48;

    /** Up to this many trips, all may be remembered. */
    private static final int FEW_TRIPS = 300;

    /** Counting inspections favours long rotations, among which remembering made one search of 100 trips take 7 seconds. */
    private static final int FEW_TRIPS_FOR_INSPECTIONS = 40;

    final ColumnGeneration generation;
    final Master master;

    private final Stride stride;
    private final boolean whole;
    private double bound;
    private int rounds;

    LagrangianBound(ColumnGeneration generation, double known) {
        this(generation, known, true);
    }

    private LagrangianBound(ColumnGeneration generation, double known, boolean whole) {
        this.whole = whole;
        stride = whole ? Stride.fromStart() : Stride.afterDecision();
        rounds = whole ? 0 : ColumnGeneration.STEPS_A_ROUND;
        this.generation = generation;
        master = generation.master;
        bound = known;
    }

    /** For the solutions that a decision leaves, beginning where this program is. */
    LagrangianBound narrowed(BiConsumer<Master, Restrictions> decision) {
        Master narrower = master.copy();
        Restrictions restrictions = new Restrictions(generation.restrictions);
        decision.accept(narrower, restrictions);
        narrower.removeIf(restrictions::forbids);
        return new LagrangianBound(generation.on(narrower, restrictions), bound, false);
    }

    double value() {
        return bound;
    }

    /** Works until the program is solved, the bound is {@code enough}, or this share of the budget is used. */
    void raise(double enough, double share) {
        if (!solves(enough, share * (1 - CLOSING))) {
            close(enough, share);
        }
    }

    private boolean solves(double enough, double share) {
        boolean justProved = true;
        for (int round = 0;
                round < (whole ? MOST_ROUNDS : BRANCH_ROUNDS) && !generation.budget.past(share) && !reached(enough);
                round++) {
            rounds++;
            generation.solve(Math.min(ColumnGeneration.STEPS_A_ROUND, rounds), stride.length(), 0);
            boolean tightened = rounds < OPENING_ROUNDS || tighten();
            boolean settled =
                    !tightened && master.infeasibility() <= MISSED_A_ROW * Math.max(FEWEST_ROWS, master.trips.count());
            double fall = generation.search(rounds % ROUNDS_A_FAR_SEARCH == 0);
            stride.after(master, fall);
            double slack = slack(enough);
            double likely = master.objective.roundUp(master.estimate() - FALLS_TO_COME * fall);
            boolean nearlySolved = settled && (fall <= FALLS_TO_COME * slack || likely >= master.estimate() + slack);
            justProved = !justProved && (nearlySolved || likely >= enough);
            if (justProved) {
                prove();
                if (settled && bound >= master.estimate() - slack) {
                    return true;
                }
            }
        }
        return reached(enough);
    }

    /** How far below the program's value the bound may stay. */
    private double slack(double enough) {
        double gap = whole || Double.isInfinite(enough) ? 0 : enough - master.estimate();
        return Math.max(TOLERANCE * Math.abs(master.estimate()), BRANCH_TOLERANCE * gap);
    }

    private void close(double enough, double share) {
        boolean more = !generation.budget.stopped();
        for (int round = 0; more && round < (whole ? CLOSING_ROUNDS : 1); round++) {
            generation.solve(1, stride.length(), 0);
            generation.search(true);
            prove();
            more = !reached(enough) && !generation.budget.past(share);
        }
    }

    private boolean reached(double enough) {
        return bound >= enough - Selection.SAME_COST;
    }

    private void prove() {
        generation.solve(0, stride.length(), 0);
        double proved = generation.prove();
        bound = Math.max(bound, master.objective.roundUp(proved));
    }

    /** Rules out what the last solution does and no plan can. Returns whether there was any. */
    private boolean tighten() {
        boolean tightened = master.refineTimelines();
        if (master.objective.perRotation() > 0 && master.trips.count() > FEW_TRIPS_FOR_INSPECTIONS) {
            return tightened;
        }
        double[] repeated = new double[master.trips.count()];
        for (Master.Column column : master.columns()) {
            int[] path = column.itinerary.trips();
            for (int i = 1; i < path.length && column.value > 0; i++) {
                repeated[path[i]] += column.itinerary.repeats(i) ? column.value : 0;
            }
        }
        Restrictions restrictions = generation.restrictions;
        for (int trip = 0;
                trip < repeated.length && (repeated.length <= FEW_TRIPS || restrictions.onceCount() < MOST_REMEMBERED);
                trip++) {
            if (repeated[trip] > REPEATED && master.trips.get(trip).demand() == 1) {
                restrictions.workOnce(trip);
                tightened = true;
            }
        }
        master.removeIf(restrictions::forbids);
        return tightened;
    }
}
