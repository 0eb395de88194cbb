package org.jiaolu.solve.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jiaolu.solve.indexed.Run;

/**
 * Reads from a flow which run follows which. In each queue the unit that has waited longest leaves first, which makes the
 * fewest tight turns and treats like days alike.
 */
final class FlowDecomposition {
    /** Follows a run whose unit the flow takes to no departure. */
    static final int STRANDED = -1;

    private final TimeSpaceNetwork graph;
    private final int periodSeconds;
    private final int[] next;
    private final int[] waitingOn;
    private final BitSet boarded = new BitSet();
    private final Map<Integer, List<Integer>> entering = new HashMap<>();

    private FlowDecomposition(TimeSpaceNetwork graph, int periodSeconds) {
        this.graph = graph;
        this.periodSeconds = periodSeconds;
        next = new int[graph.runs().size()];
        Arrays.fill(next, STRANDED);
        waitingOn = new int[graph.nodes()];
    }

    /** For each position in the cluster, the position of the run that follows. */
    static int[] of(TimeSpaceNetwork graph, NetworkSimplex flow, int periodSeconds) {
        FlowDecomposition decomposition = new FlowDecomposition(graph, periodSeconds);
        flow.forEachFlow((from, to, cost, units) -> decomposition.note(from, to, units));
        graph.queues().forEach(decomposition::serve);
        return decomposition.next;
    }

    private void note(int from, int to, int units) {
        boolean fromArrival = from < next.length;
        boolean toDeparture = to < 2 * next.length;
        if (fromArrival && toDeparture) {
            next[from] = to - next.length;
        } else if (fromArrival) {
            entering.computeIfAbsent(to, unused -> new ArrayList<>()).add(from);
        } else if (toDeparture) {
            boarded.set(to - next.length);
        } else {
            waitingOn[from] = units;
        }
    }

    /** It starts after a moment at which nobody waits. There is one, since a basic flow holds no cycle. */
    private void serve(DepartureQueue queue) {
        int empty = IntStream.range(0, queue.places())
                .filter(place -> waitingOn[queue.node(place)] == 0)
                .findFirst()
                .orElseThrow();
        List<List<Integer>> leaving = new ArrayList<>();
        IntStream.range(0, queue.places()).forEach(unused -> leaving.add(new ArrayList<>(1)));
        queue.runs().forEach(run -> leaving.get(queue.placeOf(run)).add(graph.position(run.id())));
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int step = 1; step <= queue.places(); step++) {
            int place = (empty + step) % queue.places();
            Run departure = queue.runAt(place);
            entering.getOrDefault(queue.node(place), List.of()).stream()
                    .sorted(Comparator.comparingInt(position -> -secondsUntil(position, departure)))
                    .forEachOrdered(waiting::add);
            for (int position : leaving.get(place)) {
                if (boarded.get(position) && !waiting.isEmpty()) {
                    int first = waiting.remove();
                    next[first] = position;
                }
            }
            while (waiting.size() > waitingOn[queue.node(place)]) {
                waiting.removeLast();
            }
        }
    }

    private int secondsUntil(int position, Run departure) {
        return Math.floorMod(departure.departure() - graph.runs().get(position).arrival(), periodSeconds);
    }
}
