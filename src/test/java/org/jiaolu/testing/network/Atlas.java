package org.jiaolu.testing.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Stations scattered over a square. Lines join each to its nearest, and to the nearest earlier one so that all hang together. */
final class Atlas {
    private static final int LEAST_KM = 30;
    private static final double DETOUR = 1.15;
    private static final int NEAREST = 3;

    private final double[] east;
    private final double[] north;
    private final List<List<Integer>> neighbours = new ArrayList<>();

    Atlas(int stations, double spacingKm, SplittableRandom random) {
        double side = spacingKm * Math.sqrt(stations);
        east = random.doubles(stations, 0, side).toArray();
        north = random.doubles(stations, 0, side).toArray();
        for (int station = 0; station < stations; station++) {
            neighbours.add(new ArrayList<>());
        }
        for (int station = 0; station < stations; station++) {
            int from = station;
            nearest(from, stations, NEAREST).forEach(to -> join(from, to));
            nearest(from, from, 1).forEach(to -> join(from, to));
        }
    }

    private List<Integer> nearest(int from, int among, int count) {
        return IntStream.range(0, among)
                .filter(to -> to != from)
                .boxed()
                .sorted(Comparator.comparingInt(to -> km(from, to)))
                .limit(count)
                .toList();
    }

    private void join(int one, int other) {
        if (!neighbours.get(one).contains(other)) {
            neighbours.get(one).add(other);
            neighbours.get(other).add(one);
        }
    }

    int size() {
        return east.length;
    }

    List<Integer> neighbours(int station) {
        return neighbours.get(station);
    }

    int km(int from, int to) {
        return LEAST_KM + (int) (DETOUR * Math.hypot(east[from] - east[to], north[from] - north[to]));
    }

    static String name(int station) {
        return "S" + station;
    }
}
