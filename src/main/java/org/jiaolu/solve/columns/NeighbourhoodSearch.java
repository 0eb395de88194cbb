package org.jiaolu.solve.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Large neighbourhood search: frees some rotations and plans their trips anew by a {@link RotationDive}. Rotations are freed
 * together where the columns of the fractional optimum join their trips, beginning with one that is dear at its prices.
 */
final class NeighbourhoodSearch {
    /** Small neighbourhoods are quick, and large ones find the gains that take many rotations. Sizes are drawn between. */
    private static final int FEWEST_TRIPS = 40;

    private static final int MOST_TRIPS = 400;

    /** A column of the fractional optimum counts from this value on. */
    private static final double USED = 0.01;

    /** A dive goes on while its estimate is within this share of the scale above the plan's cost. */
    private static final double SAME = 0.002;

    /** One step in so many leads to any trip at the same station, or the same rotations would always be freed together. */
    private static final int STEPS_A_JUMP = 10;

    private static final int SEED_DRAWS = 8;

    /** So many neighbourhoods are searched from the same plan, on any number of cores. */
    private static final int SIDE_BY_SIDE = 2;

    private final Master optimum;
    private final List<Layer> layers;
    private final WorkLimit budget;
    private final SplittableRandom random;
    private final Trips trips;
    private final List<List<Itinerary>> attractive = new ArrayList<>();
    private Selection best;

    private record Job(List<Itinerary> freed, WorkLimit budget, SplittableRandom random) {}

    NeighbourhoodSearch(
            Master optimum, List<Layer> layers, Selection start, WorkLimit budget, SplittableRandom random) {
        this.optimum = optimum;
        this.layers = layers;
        this.budget = budget;
        this.random = random;
        trips = optimum.trips;
        best = start;
        IntStream.range(0, trips.count()).forEach(trip -> attractive.add(new ArrayList<>()));
        for (Master.Column column : optimum.columns()) {
            for (int trip : column.value > USED ? column.itinerary.trips() : new int[0]) {
                attractive.get(trip).add(column.itinerary);
            }
        }
    }

    /** Ends with a plan that costs no more than {@code enough}, or after this many searches in a row that gain nothing. */
    Selection improve(double enough, int patience) {
        int failures = 0;
        while (best.cutoff() > enough && failures < patience && !budget.past(1)) {
            List<Job> jobs = jobs();
            List<Optional<List<Itinerary>>> found =
                    jobs.parallelStream().map(this::replan).toList();
            for (int i = 0; i < jobs.size(); i++) {
                Job job = jobs.get(i);
                budget.spend(job.budget().spent());
                Selection before = best;
                found.get(i).ifPresent(itineraries -> exchange(job.freed(), itineraries));
                failures = best.betterThan(before) ? 0 : failures + 1;
            }
        }
        return best;
    }

    /** A plan that is as good is taken too, which lets the search drift. */
    private void exchange(List<Itinerary> freed, List<Itinerary> planned) {
        List<Itinerary> all = without(freed);
        if (all.size() + freed.size() == best.itineraries().size()) {
            all.addAll(planned);
            Selection changed = Selection.of(optimum, all);
            best = best.betterThan(changed) ? best : changed;
        }
    }

    private List<Itinerary> without(List<Itinerary> freed) {
        List<Itinerary> left = new ArrayList<>(freed);
        Set<Itinerary> wanted = new HashSet<>(freed);
        List<Itinerary> rest = new ArrayList<>();
        for (Itinerary itinerary : best.itineraries()) {
            if (!(wanted.contains(itinerary) && left.remove(itinerary))) {
                rest.add(itinerary);
            }
        }
        return rest;
    }

    private Optional<List<Itinerary>> replan(Job job) {
        List<Itinerary> kept = without(job.freed());
        Master master = optimum.with(kept, optimum.roomRows.room);
        job.freed().forEach(master::add);
        Set<Integer> homes = new HashSet<>();
        master.columns().stream()
                .filter(column -> column.value > 0)
                .forEach(column -> homes.add(column.itinerary.fromDepot()));
        job.freed().forEach(itinerary -> homes.add(itinerary.fromDepot()));
        List<Layer> near = layers.stream()
                .filter(layer -> best.faults() > 0 || IntStream.of(layer.depots).anyMatch(homes::contains))
                .toList();
        ColumnGeneration generation =
                new ColumnGeneration(master, new Restrictions(trips).planning(), near, job.budget(), job.random());
        job.budget().spend(20L * optimum.columns().size());
        return new RotationDive(generation)
                .run(best.cutoff() + SAME * optimum.objective.scale(), 1)
                .map(found -> found.itineraries()
                        .subList(kept.size(), found.itineraries().size()));
    }

    private List<Job> jobs() {
        List<List<Integer>> workers = new ArrayList<>();
        IntStream.range(0, trips.count()).forEach(trip -> workers.add(new ArrayList<>(1)));
        List<Itinerary> plan = best.itineraries();
        for (int i = 0; i < plan.size(); i++) {
            for (int trip : plan.get(i).trips()) {
                workers.get(trip).add(i);
            }
        }
        List<Job> jobs = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int job = 0; job < SIDE_BY_SIDE; job++) {
            int most = Math.min(MOST_TRIPS, trips.count());
            int fewest = Math.min(FEWEST_TRIPS, most);
            int size = (int) Math.round(fewest * Math.pow((double) most / fewest, random.nextDouble()));
            if (taken.cardinality() * 4 > plan.size()) {
                taken.clear();
            }
            jobs.add(neighbourhood(size, workers, taken));
        }
        return jobs;
    }

    private Job neighbourhood(int size, List<List<Integer>> workers, BitSet taken) {
        List<Itinerary> plan = best.itineraries();
        List<Itinerary> freed = new ArrayList<>();
        BitSet open = new BitSet();
        List<Integer> reached = new ArrayList<>(List.of(seed(workers)));
        for (int tries = 0; open.cardinality() < size && tries < 20 * size; tries++) {
            int from = reached.get(random.nextInt(reached.size()));
            List<Itinerary> joining = attractive.get(from);
            int[] joined = tries == 0
                    ? new int[] {from}
                    : joining.isEmpty() || random.nextInt(STEPS_A_JUMP) == 0
                            ? new int[] {meeting(from)}
                            : joining.get(random.nextInt(joining.size())).trips();
            for (int trip : joined) {
                for (int worker : workers.get(trip)) {
                    if (!taken.get(worker)) {
                        taken.set(worker);
                        freed.add(plan.get(worker));
                        IntStream.of(plan.get(worker).trips()).forEach(open::set);
                        IntStream.of(plan.get(worker).trips()).forEach(reached::add);
                    }
                }
            }
        }
        return new Job(freed, budget.part(Math.max(1, budget.left(1))), random.split());
    }

    /** A trip that lacks a unit, or else one of the dearest among a few rotations. */
    private int seed(List<List<Integer>> workers) {
        int[] lacking = IntStream.range(0, trips.count())
                .filter(trip -> workers.get(trip).size() < trips.get(trip).demand())
                .toArray();
        if (lacking.length > 0 && (best.itineraries().isEmpty() || random.nextBoolean())) {
            return lacking[random.nextInt(lacking.length)];
        }
        Itinerary dearest =
                best.itineraries().get(random.nextInt(best.itineraries().size()));
        for (int i = 0; i < SEED_DRAWS; i++) {
            Itinerary other =
                    best.itineraries().get(random.nextInt(best.itineraries().size()));
            dearest = optimum.reducedCost(other) > optimum.reducedCost(dearest) ? other : dearest;
        }
        return dearest.trips()[random.nextInt(dearest.trips().length)];
    }

    /** A trip that leaves or ends where this one ends, or any where a few draws find none. */
    private int meeting(int trip) {
        int station = trips.get(trip).to();
        int other = trip;
        for (int draw = 0; draw < 100; draw++) {
            other = random.nextInt(trips.count());
            if (trips.get(other).from() == station || trips.get(other).to() == station) {
                break;
            }
        }
        return other;
    }
}
