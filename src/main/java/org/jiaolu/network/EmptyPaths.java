package org.jiaolu.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Between any two stations, every path of empty runs that no other beats in both time and km. They are found by a
 * label-setting search from each origin, when it is first asked for.
 */
public final class EmptyPaths {
    /** One empty run, or any other move of known time and km. */
    public record Hop(int from, int to, int seconds, double km) {}

    private static final double SAME_KM = 1e-9;

    private final int[] turnaround;
    private final List<List<Hop>> hopsFrom = new ArrayList<>();
    private final AtomicReferenceArray<EmptyPath[][]> found;

    /** {@code turnaround} has the least stay between two hops, for each station. */
    public EmptyPaths(int[] turnaround, List<Hop> hops) {
        this.turnaround = turnaround.clone();
        found = new AtomicReferenceArray<>(turnaround.length);
        for (int station = 0; station < turnaround.length; station++) {
            hopsFrom.add(new ArrayList<>());
        }
        hops.forEach(hop -> hopsFrom.get(hop.from()).add(hop));
    }

    public List<Hop> hopsFrom(int station) {
        return hopsFrom.get(station);
    }

    /** Fastest first and shortest last; none where there is no way; the one that stays, from a station to itself. */
    public EmptyPath[] between(int from, int to) {
        EmptyPath[][] paths = found.get(from);
        if (paths == null) {
            paths = search(from);
            found.set(from, paths);
        }
        return paths[to];
    }

    private EmptyPath[][] search(int origin) {
        List<List<EmptyPath>> settled = new ArrayList<>();
        hopsFrom.forEach(unused -> settled.add(new ArrayList<>(1)));
        PriorityQueue<EmptyPath> open =
                new PriorityQueue<>(Comparator.comparingInt(EmptyPath::seconds).thenComparingDouble(EmptyPath::km));
        open.add(EmptyPath.stayingAt(origin));
        while (!open.isEmpty()) {
            EmptyPath path = open.remove();
            if (beaten(path.km(), settled.get(path.end()))) {
                continue;
            }
            settled.get(path.end()).add(path);
            int leaves = path.moves() ? path.seconds() + turnaround[path.end()] : 0;
            for (Hop hop : hopsFrom.get(path.end())) {
                if (!beaten(path.km() + hop.km(), settled.get(hop.to()))) {
                    open.add(
                            new EmptyPath(path, hop.to(), leaves + hop.seconds(), hop.seconds(), path.km() + hop.km()));
                }
            }
        }
        return settled.stream().map(paths -> paths.toArray(EmptyPath[]::new)).toArray(EmptyPath[][]::new);
    }

    private static boolean beaten(double km, List<EmptyPath> faster) {
        return !faster.isEmpty() && faster.get(faster.size() - 1).km() <= km + SAME_KM;
    }
}
