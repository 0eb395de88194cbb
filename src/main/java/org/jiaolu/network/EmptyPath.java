package org.jiaolu.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Empty runs that follow each other with the least turnaround between them.
 *
 * @param before the path without its last run; null for the path that stays where it is
 * @param seconds first departure to last arrival
 * @param lastSeconds the running time of its last run
 */
public record EmptyPath(@Nullable EmptyPath before, int end, int seconds, int lastSeconds, double km) {
    /** One run of a path, timed from the path's first departure. */
    public record TimedHop(int from, int to, int departure, int arrival) {}

    public static EmptyPath stayingAt(int station) {
        return new EmptyPath(null, station, 0, 0, 0);
    }

    public boolean moves() {
        return before != null;
    }

    public List<TimedHop> hops() {
        Deque<TimedHop> hops = new ArrayDeque<>();
        for (EmptyPath path = this; path.before != null; path = path.before) {
            hops.addFirst(new TimedHop(path.before.end, path.end, path.seconds - path.lastSeconds, path.seconds));
        }
        return List.copyOf(hops);
    }
}
