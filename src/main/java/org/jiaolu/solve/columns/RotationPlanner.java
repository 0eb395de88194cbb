package org.jiaolu.solve.columns;

import static org.jiaolu.text.Times.DAY;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.jiaolu.solve.bound.MinCostCirculation;
import org.jiaolu.solve.indexed.Cluster;
import org.jiaolu.solve.indexed.IndexedScenario;

/**
 * Plans one cluster by whole rotations, and proves how little it can cost.
 *
 * <p>The linear program has a column for each rotation from depot to depot that keeps the limits of km and hours, with
 * its empty runs and the window of its inspection. {@link LagrangianBound} solves it from the circulation's prices, and
 * has a bound wherever it stops. {@link RotationDive} makes a plan of the solution, and {@link NeighbourhoodSearch} improves
 * that. A small cluster is then solved by branch and price, as far as the work allows.
 *
 * <p>Utilisation, overnight room, and links and coupling times that bind only some units of a train are left out. So the
 * bound holds, but a plan may need mending.
 */
public final class RotationPlanner {
    /** What two usual cores do, and what even the smallest share of a time limit is granted. */
    private static final long WORK_A_SECOND = 260_000_000;

    private static final long LEAST_WORK = 30_000_000;

    /** The shares of the work by which each stage has ended. */
    private static final double BOUND_ENDS = 0.5;

    private static final double TREE_ENDS = 0.7;
    private static final double DIVE_ENDS = 0.85;

    /** Neighbourhoods in a row that gain nothing, before the program is branched on and before the search ends. */
    private static final int FIRST_PATIENCE = 4;

    private static final int LAST_PATIENCE = 40;

    /** A large cluster needs more tries before each of its parts has had one. */
    private static final int TRIPS_A_TRY = 25;

    /** A larger cluster has too many fractions, each in another place, for a few decisions to raise its bound. */
    private static final int MOST_TRIPS_FOR_TREE = 600;

    private static final int MOST_BRANCHINGS = 500;
    private static final int BRANCHINGS_A_DIVE = 8;

    /** A gap of this share of the cost is within the solver's tolerance, so branching would not close it. */
    private static final double NEGLIGIBLE = 2e-4;

    /** About what one search of one layer costs for each trip and day, and how many rounds are needed for a plan worth having. */
    private static final int WORK_A_TRIP = 100;

    /** Rotations that may last longer are left to annealing, since their inspections cost next to nothing. */
    private static final int LONGEST_DAYS = 15;

    private static final int FEWEST_ROUNDS = 20;

    /** Above this many trips times layers, the prices of the ways to the depots would not fit into a small heap. */
    private static final long LARGEST = 2_500_000;

    /**
     * @param costBound no compliant plan for the cluster costs less
     * @param plan what follows each of its runs; none where no plan was found that beats the given one
     */
    public record Result(double costBound, List<NextRun> plan) {}

    private final Trips trips;
    private final List<Layer> layers;
    private final WorkLimit budget;
    private final SplittableRandom random;
    private Selection best = Selection.NONE;
    private double given;

    /**
     * The scenario must have depots.
     *
     * @param seconds about how long it may take on two usual cores
     * @param late whether a share of the time is used, or the search is cancelled; it is asked for a share above 1 before a plan under way is given up
     */
    public RotationPlanner(IndexedScenario network, Cluster cluster, long seed, double seconds, DoublePredicate late) {
        long work = Math.max(LEAST_WORK, (long) (seconds * WORK_A_SECOND));
        trips = new Trips(network, cluster);
        layers = affordable(work) ? Layer.all(trips) : List.of();
        budget = new WorkLimit(work, late);
        random = new SplittableRandom(seed);
    }

    /**
     * @param knownBound what is proved of the cluster's cost so far
     * @param givenCost that of the best compliant plan so far; infinite where there is none
     * @param room what the other clusters leave to this one; the bound does not depend on it
     */
    public Result plan(MinCostCirculation circulation, double knownBound, double givenCost, SpareRoom room) {
        if (layers.isEmpty()) {
            return new Result(knownBound, List.of());
        }
        given = givenCost * trips.days();
        Master master = new Master(trips, layers, Objective.cost(trips), SpareRoom.all(trips));
        FirstPrices.set(master, layers, circulation);
        LagrangianBound whole = bound(master, knownBound * trips.days());
        whole.raise(given, BOUND_ENDS);
        dive(whole, room);
        improve(whole, room, whole.value(), FIRST_PATIENCE);
        double bound = trips.count() <= MOST_TRIPS_FOR_TREE ? branch(whole, room) : whole.value();
        improve(whole, room, bound, Math.max(LAST_PATIENCE, trips.count() / TRIPS_A_TRY));
        boolean gains = !best.itineraries().isEmpty() && (best.cost() < given - Selection.SAME_COST);
        return new Result(bound / trips.days(), gains ? NextRuns.of(trips, best) : List.of());
    }

    /**
     * No compliant plan with at most this many units has fewer inspections in the period. The scenario must allow no
     * empty runs. The search ends where that is {@code enough}.
     */
    public int leastInspections(int mostUnits, int enough) {
        if (layers.isEmpty()) {
            return 0;
        }
        Master master = new Master(trips, layers, Objective.inspections(trips), SpareRoom.all(trips));
        master.roomRows.limitUnits(0, mostUnits);
        LagrangianBound bound = bound(master, 0);
        bound.raise(enough, 1);
        return (int) Math.min(enough, bound.value());
    }

    /** Whether the graphs and a few rounds fit the work and a small heap. Longer rotations make longer searches. */
    private boolean affordable(long work) {
        int depots = trips.depots().size();
        double days = IntStream.range(0, trips.typeCount())
                        .map(type -> trips.limits(type).level1SpanSeconds())
                        .max()
                        .orElseThrow()
                / (double) DAY;
        double layered = (double) trips.count()
                * trips.typeCount()
                * (trips.returnsHome() ? depots : trips.hasEmptyRuns() ? 1 + depots / 4.0 : 1);
        long origins = IntStream.range(0, trips.count())
                .map(trip -> trips.get(trip).from())
                .distinct()
                .count();
        double pairs = trips.hasEmptyRuns() ? (double) trips.count() * trips.typeCount() * origins : 0;
        return days <= LONGEST_DAYS
                && layered <= LARGEST
                && pairs <= 10 * LARGEST
                && WORK_A_TRIP * (layered * (1 + days) * FEWEST_ROUNDS + pairs) <= work;
    }

    private LagrangianBound bound(Master master, double known) {
        return new LagrangianBound(
                new ColumnGeneration(master, new Restrictions(trips), layers, budget, random), known);
    }

    private double cutoff() {
        return Math.min(given, best.cutoff());
    }

    private boolean closed(double bound) {
        return bound >= cutoff() - Selection.SAME_COST;
    }

    /** Branch and price, lowest bound first. Returns the lowest that is left, which holds for every plan. Where a few dives find no plan, there probably is none, and it ends early. */
    private double branch(LagrangianBound whole, SpareRoom room) {
        PriorityQueue<LagrangianBound> open = new PriorityQueue<>(Comparator.comparingDouble(LagrangianBound::value));
        open.add(whole);
        double undivided = Double.POSITIVE_INFINITY;
        for (int nodes = 0;
                nodes < (Double.isInfinite(cutoff()) ? 2 * BRANCHINGS_A_DIVE : MOST_BRANCHINGS)
                        && !open.isEmpty()
                        && !budget.past(TREE_ENDS)
                        && !closed((1 + NEGLIGIBLE) * open.element().value());
                nodes++) {
            LagrangianBound lowest = open.remove();
            List<LagrangianBound> halves = Branching.halves(lowest);
            if (nodes > 0 && (halves.isEmpty() || nodes % BRANCHINGS_A_DIVE == 1)) {
                dive(lowest, room);
            }
            undivided = halves.isEmpty() ? Math.min(undivided, lowest.value()) : undivided;
            for (LagrangianBound half : halves) {
                half.raise(cutoff(), DIVE_ENDS);
                open.add(half);
            }
        }
        return Math.min(undivided, open.isEmpty() ? undivided : open.element().value());
    }

    private void dive(LagrangianBound program, SpareRoom room) {
        if (!closed(program.value()) && !budget.stopped()) {
            new RotationDive(program.generation.on(
                            program.master.with(List.of(), room), program.generation.restrictions.planning()))
                    .run(best.cutoff(), DIVE_ENDS)
                    .filter(found -> found.betterThan(best))
                    .ifPresent(found -> best = found);
        }
    }

    private void improve(LagrangianBound whole, SpareRoom room, double bound, int patience) {
        if (!closed(bound) && !budget.past(1) && !best.itineraries().isEmpty()) {
            best = new NeighbourhoodSearch(whole.master.with(List.of(), room), layers, best, budget, random)
                    .improve(bound + Selection.SAME_COST, patience);
        }
    }
}
