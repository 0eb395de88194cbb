package org.jiaolu.solve.optimise.anneal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.indexed.Run;
import org.jiaolu.solve.optimise.state.WorkingPlan;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Cuts a large set of rotations into neighbourhoods, differently each time. */
public final class RegionCutter {
    private final IndexedScenario network;
    private final int regionSize;
    private final List<Set<Integer>> neighbours = new ArrayList<>();

    public RegionCutter(IndexedScenario network) {
        regionSize = Tuning.REGION_RUNS * network.period().days();
        this.network = network;
        for (int station = 0; station < network.stationCount(); station++) {
            neighbours.add(new TreeSet<>());
        }
        for (int id = 0; id < network.runCount(); id++) {
            Run run = network.run(id);
            neighbours.get(run.from()).add(run.to());
            neighbours.get(run.to()).add(run.from());
        }
    }

    /** Whether so many runs are too many for one region and too many left over to ignore. */
    public boolean isSeveralRegions(int runs) {
        return runs > regionSize + regionSize / 2;
    }

    /**
     * Regions that do not overlap, each grown around a random run that {@code needsWork}, until all such runs are in
     * one. What is left over when too little remains for a region waits for another round.
     */
    public List<int[]> cut(WorkingPlan plan, int[] runs, IntPredicate needsWork, SplittableRandom random) {
        if (!isSeveralRegions(runs.length)) {
            return List.of(runs);
        }
        List<int[]> regions = new ArrayList<>();
        List<int[]> left = new ArrayList<>();
        Arrays.stream(runs)
                .filter(plan::startsRotation)
                .forEach(first -> left.add(IntStream.iterate(first, plan::next)
                        .limit(plan.rotation(first).runs())
                        .toArray()));
        int remaining = runs.length;
        while (remaining >= regionSize / 2) {
            int[] seeds =
                    left.stream().flatMapToInt(Arrays::stream).filter(needsWork).toArray();
            if (seeds.length == 0) {
                break;
            }
            int seed = seeds[random.nextInt(seeds.length)];
            int[] region = takeNearest(left, seed, Math.min(remaining, regionSize), random);
            remaining -= region.length;
            regions.add(region);
        }
        return regions;
    }

    private int[] takeNearest(List<int[]> rotations, int seed, int size, SplittableRandom random) {
        int[] hops = hopsFrom(network.run(seed).to());
        double[] distance = new double[network.runCount()];
        // Rotations that start with the same train lie equally far, so that a region holds them on every weekday.
        double[] noise = random.doubles(network.scenario().trains().size()).toArray();
        for (int[] rotation : rotations) {
            double mean = Arrays.stream(rotation)
                    .map(run -> hops[network.run(run).to()])
                    .average()
                    .orElse(0);
            boolean seeded = Arrays.stream(rotation).anyMatch(run -> run == seed);
            distance[rotation[0]] =
                    seeded ? -1 : mean + noise[network.run(rotation[0]).trainId()];
        }
        rotations.sort(Comparator.comparingDouble(rotation -> -distance[rotation[0]]));
        IntStream.Builder taken = IntStream.builder();
        for (int count = 0; count < size; ) {
            int[] nearest = rotations.remove(rotations.size() - 1);
            Arrays.stream(nearest).forEach(taken);
            count += nearest.length;
        }
        return taken.build().toArray();
    }

    private int[] hopsFrom(int origin) {
        int[] hops = new int[network.stationCount()];
        Arrays.fill(hops, hops.length);
        hops[origin] = 0;
        Deque<Integer> open = new ArrayDeque<>(List.of(origin));
        while (!open.isEmpty()) {
            int station = open.remove();
            for (int neighbour : neighbours.get(station)) {
                if (hops[neighbour] == hops.length) {
                    hops[neighbour] = hops[station] + 1;
                    open.add(neighbour);
                }
            }
        }
        return hops;
    }
}
