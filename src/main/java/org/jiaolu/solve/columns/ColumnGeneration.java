package org.jiaolu.solve.columns;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Solves a master problem and adds the itineraries that its prices make attractive, by turns. */
final class ColumnGeneration {
    /** A search covers the rotations that begin within one of these parts of a day, so it knows about when they must end. */
    private static final int[] START_HOURS = {0, 9, 15, 24};

    static final int STEPS_A_ROUND = 20;
    /** The labels that may work each trip: in a quick search, in one that looks far, and in one that proves. */
    private static final int QUICK_LABELS = 3;

    private static final int WIDE_LABELS = 16;
    private static final int THOROUGH_LABELS = 200;

    /** A search that proves is made again so often, while its charges are more than this share of the scale. */
    private static final int REPAIRS = 2;

    private static final double WORTH_REPAIRING = 0.05;

    /** The graphs are built anew when no more than this share of their trips is open. */
    private static final double STALE = 0.7;

    /** A quick search leaves out empty runs between trips that cost more than this many days of a unit. */
    private static final double QUICK_REACH = 1;

    /** Searches of smaller graphs are over before another thread has taken them up. */
    private static final int ARCS_FOR_THREADS = 10_000;

    /** So many searches see the same prices, on any number of cores. */
    private static final int SIDE_BY_SIDE = 4;

    private static final ThreadLocal<Labelling> LABELLING = ThreadLocal.withInitial(Labelling::new);

    final Master master;
    final Restrictions restrictions;
    final WorkLimit budget;
    final SplittableRandom random;

    private final Trips trips;
    private final List<Layer> layers;
    private final TimeSpaceGraph[] graphs;
    private int tripsInGraphs = Integer.MAX_VALUE;
    private boolean large;

    ColumnGeneration(
            Master master, Restrictions restrictions, List<Layer> layers, WorkLimit budget, SplittableRandom random) {
        this.master = master;
        this.restrictions = restrictions;
        this.layers = layers;
        this.budget = budget;
        this.random = random;
        trips = master.trips;
        graphs = new TimeSpaceGraph[trips.typeCount()];
    }

    /** One that goes on from a copy of this one's program, which it may change. */
    ColumnGeneration on(Master copy, Restrictions own) {
        ColumnGeneration next = new ColumnGeneration(copy, own, layers, budget, random);
        System.arraycopy(graphs, 0, next.graphs, 0, graphs.length);
        next.tripsInGraphs = tripsInGraphs;
        next.large = large;
        return next;
    }

    /** See {@link Master#solve}. */
    void solve(double stride, double pull) {
        solve(STEPS_A_ROUND, stride, pull);
    }

    void solve(int steps, double stride, double pull) {
        budget.spend(master.solve(steps, stride, pull, random));
    }

    /**
     * Looks for itineraries quickly, and may miss some. Each one found lowers the prices of its trips until it gains no
     * more, so that the searches after it find others.
     *
     * @param far whether to try more labels, empty runs of any length, and depots that the program does not use yet
     * @return by how much the prices fell in all
     */
    double search(boolean far) {
        Labelling.Breadth breadth = new Labelling.Breadth(
                far ? WIDE_LABELS : QUICK_LABELS,
                false,
                far ? Double.POSITIVE_INFINITY : QUICK_REACH * master.objective.scale());
        double fall = 0;
        List<Layer> used = layers.stream()
                .filter(layer -> IntStream.of(layer.depots).anyMatch(depot -> master.balances.uses(layer.type, depot)))
                .toList();
        for (List<Labelling.Task> group : groups(tasks(far || used.isEmpty() ? layers : used))) {
            fall += addFound(run(group, breadth));
        }
        return fall;
    }

    /**
     * Looks at every itinerary, adds the best, and returns the Lagrangian bound: no solution costs less, whatever the
     * prices. Each itinerary is charged to one of its trips, and a solution has no more of those than the trip has units.
     * Lowering a price on the way only raises reduced costs, so the charges made before it still hold.
     */
    double prove() {
        DepotTransfers.level(master, layers, budget);
        Labelling.Breadth breadth = new Labelling.Breadth(THOROUGH_LABELS, true, Double.POSITIVE_INFINITY);
        double[] least = new double[trips.count()];
        for (List<Labelling.Task> group : groups(tasks(layers))) {
            List<Labelling.Result> results = run(group, breadth);
            for (int again = 0; again < REPAIRS && results.stream().anyMatch(this::worthRepairing); again++) {
                addFound(results);
                results = run(group, breadth);
            }
            if (results.size() < group.size()) {
                return Double.NEGATIVE_INFINITY;
            }
            for (Labelling.Result result : results) {
                result.found().forEach(priced -> master.add(priced.itinerary()));
                result.charges()
                        .forEach(charge -> least[charge.trip()] = Math.min(least[charge.trip()], charge.reducedCost()));
            }
        }
        double bound = master.dualValue();
        for (int trip = 0; trip < least.length; trip++) {
            bound += least[trip] * master.demand(trip);
        }
        return bound;
    }

    /** Many itineraries may gain by one trip's price. Each would be charged, though lowering that price once would do. */
    private boolean worthRepairing(Labelling.Result result) {
        return !result.found().isEmpty()
                && result.charges().stream()
                                .mapToDouble(Labelling.Charge::reducedCost)
                                .sum()
                        < -WORTH_REPAIRING * master.objective.scale();
    }

    private List<List<Labelling.Task>> groups(List<Labelling.Task> tasks) {
        Collections.shuffle(tasks, new Random(random.nextLong()));
        int together = !large ? 1 : tasks.size() > 8 * SIDE_BY_SIDE ? SIDE_BY_SIDE : 2;
        List<List<Labelling.Task>> groups = new ArrayList<>();
        for (int next = 0; next < tasks.size(); next += together) {
            groups.add(tasks.subList(next, Math.min(tasks.size(), next + together)));
        }
        return groups;
    }

    /** Those that were not begun before the search was stopped are missing. */
    private List<Labelling.Result> run(List<Labelling.Task> tasks, Labelling.Breadth breadth) {
        List<Labelling.Result> results = each(
                        tasks,
                        task -> budget.stopped()
                                ? Optional.<Labelling.Result>empty()
                                : Optional.of(LABELLING.get().search(master, restrictions, task, breadth)))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        results.forEach(result -> budget.spend(result.work()));
        return results;
    }

    private <J, R> List<R> each(List<J> jobs, Function<J, R> work) {
        return (large ? jobs.parallelStream() : jobs.stream()).map(work).toList();
    }

    private double addFound(List<Labelling.Result> results) {
        List<Labelling.Priced> found = new ArrayList<>();
        results.forEach(result -> found.addAll(result.found()));
        found.sort(Comparator.comparingDouble(Labelling.Priced::reducedCost));
        double fall = 0;
        for (Labelling.Priced priced : found) {
            fall += master.offer(priced.itinerary());
        }
        return fall;
    }

    private List<Labelling.Task> tasks(List<Layer> searched) {
        int[] open = master.openTrips();
        if (open.length < STALE * tripsInGraphs) {
            buildGraphs(open);
        }
        List<Labelling.Task> tasks = new ArrayList<>();
        for (DepotPrices depots : each(searched, layer -> new DepotPrices(master, restrictions, layer))) {
            budget.spend(depots.work());
            TimeSpaceGraph graph = graphs[depots.layer.type];
            for (int day = 0; day < trips.days() && graph.size() > 0; day++) {
                for (int part = 1; part < START_HOURS.length; part++) {
                    tasks.add(new Labelling.Task(
                            depots,
                            graph,
                            day * DAY + START_HOURS[part - 1] * HOUR,
                            day * DAY + START_HOURS[part] * HOUR));
                }
            }
        }
        return tasks;
    }

    private void buildGraphs(int[] open) {
        tripsInGraphs = open.length;
        large = false;
        for (int type : layers.stream().mapToInt(layer -> layer.type).distinct().toArray()) {
            graphs[type] = new TimeSpaceGraph(
                    trips,
                    type,
                    IntStream.of(open).filter(trip -> trips.allows(trip, type)).toArray(),
                    budget::stopped);
            large |= graphs[type].arcCount() >= ARCS_FOR_THREADS;
            budget.spend(100L * graphs[type].arcCount());
        }
    }
}
