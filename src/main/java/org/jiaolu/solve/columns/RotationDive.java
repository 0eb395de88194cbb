package org.jiaolu.solve.columns;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns a fractional solution into whole rotations. It fixes the itineraries that the solution uses most, solves for
 * the other trips with new columns, and goes on so until no trip is left.
 */
final class RotationDive {
    /** A column is fixed freely from the first value on, from the second while more are wanted, and below it only alone. */
    private static final double WHOLE = 0.9;

    private static final double MOSTLY = 0.6;
    private static final double UNUSED = 1e-3;
    private static final double SHAKE = 0.2;

    /** The share of the open trips that a step fixes: where there is work to spare, and where it is running out. */
    private static final double USUAL_PACE = 0.1;

    private static final double HURRIED_PACE = 0.3;

    /** The work alone sets the pace, unless this share of the time for the dive is gone. */
    private static final double SHORT_OF_TIME = 0.9;

    /** Many solutions cost about the same. A pull that doubles nearly each time finds one with more whole columns. */
    private static final double FIRST_PULL = 0.005;

    private static final double PULL_GROWTH = 1.7;
    private static final int MOST_PULLS = 6;

    /** Rounds of column generation before the first step and before each other one, at the most. */
    private static final int FIRST_ROUNDS = 10;

    private static final int MOST_ROUNDS = 3;

    /** A program is about solved when new columns gain less than this share of the scale, and its rows lack no more. */
    private static final double SETTLED_GAIN = 0.02;

    private static final double SETTLED_ROWS = 0.5;

    /** Trips for which so many steps find no itinerary are left without one. */
    private static final int MOST_IDLE_STEPS = 6;

    private final ColumnGeneration generation;
    private final Master master;
    private final Stride stride = Stride.afterDecision();

    /** The restrictions must be {@linkplain Restrictions#planning those for plans}. */
    RotationDive(ColumnGeneration generation) {
        this.generation = generation;
        master = generation.master;
        master.fixed().forEach(generation.restrictions::follow);
        master.removeIf(itinerary -> itinerary.trips().length == 0 || generation.restrictions.forbids(itinerary));
    }

    /**
     * Empty where the search is stopped, or will not end below the cutoff.
     *
     * @param share of the budget by which it should have ended
     */
    Optional<Selection> run(double cutoff, double share) {
        WorkLimit budget = generation.budget;
        int idle = 0;
        int rounds = budget.late(share * SHORT_OF_TIME)
                ? 1
                : budget.left(share) > budget.spent() ? FIRST_ROUNDS : MOST_ROUNDS;

        for (int open = master.openTrips().length;
                open > 0 && idle < MOST_IDLE_STEPS;
                open = master.openTrips().length) {
            long before = budget.spent();
            boolean settled = generate(rounds, idle > 0);
            if (budget.stopped() || (settled && master.estimate() > cutoff)) {
                return Optional.empty();
            }
            // Each step is cheaper than the last by the share of the trips that it fixed.
            double needed = (double) (budget.spent() - before) / Math.max(1, budget.left(share));
            boolean hurried = needed > HURRIED_PACE || budget.late(share * SHORT_OF_TIME);
            rounds = hurried ? 1 : MOST_ROUNDS;
            idle = fix((int) Math.ceil(open * (hurried ? HURRIED_PACE : Math.max(USUAL_PACE, needed)))) > 0
                    ? 0
                    : idle + 1;
        }
        return Optional.of(Selection.of(master, master.fixed()));
    }

    /** Returns whether the program is about solved. */
    private boolean generate(int rounds, boolean far) {
        double slack = SETTLED_GAIN * master.objective.scale();
        boolean settled = false;
        generation.solve(stride.length(), 0);
        stride.after(master, Double.POSITIVE_INFINITY);
        for (int round = 0;
                (round < rounds || (stride.lengthened() && round < 2 * rounds))
                        && !settled
                        && !generation.budget.stopped();
                round++) {
            boolean cut = master.refineTimelines();
            double fall = generation.search(far || round % MOST_ROUNDS == MOST_ROUNDS - 1);
            generation.solve(stride.length(), 0);
            stride.after(master, fall);
            settled = !cut && fall < slack && master.infeasibility() < SETTLED_ROWS;
        }
        return settled;
    }

    /** Fixes itineraries with about this many trips, or fewer where none is near a whole unit. Returns how many trips. */
    private int fix(int wanted) {
        double pull = FIRST_PULL;
        for (int i = 0; i < MOST_PULLS && wholeTrips() < wanted; i++) {
            generation.solve(ColumnGeneration.STEPS_A_ROUND / 2, stride.length(), pull);
            pull *= PULL_GROWTH;
        }
        boolean late = generation.budget.late(1);
        int taken = 0;
        for (Master.Column column : candidates()) {
            boolean wantedMore =
                    column.value >= WHOLE ? taken < 2 * wanted : taken < wanted && (late || column.value >= MOSTLY);
            if (taken > 0 && !wantedMore) {
                break;
            }
            if (master.fits(column.itinerary) && !generation.restrictions.forbids(column.itinerary)) {
                master.take(column.itinerary);
                generation.restrictions.follow(column.itinerary);
                taken += column.itinerary.trips().length;
            }
        }
        master.removeIf(generation.restrictions::forbids);
        return taken;
    }

    /** The most used first. Fractions are shaken a little, so that dives from one solution differ. */
    private List<Master.Column> candidates() {
        Map<Master.Column, Double> ranks = new LinkedHashMap<>();
        for (Master.Column column : master.columns()) {
            if (column.value > UNUSED) {
                ranks.put(
                        column,
                        column.value * (column.value >= WHOLE ? 1 : 1 - SHAKE * generation.random.nextDouble()));
            }
        }
        return ranks.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private int wholeTrips() {
        return master.columns().stream()
                .filter(column -> column.value >= WHOLE)
                .mapToInt(column -> column.itinerary.trips().length)
                .sum();
    }
}
