package org.jiaolu.advice;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.text.Times;

/**
 * Stays of one type at one station that overlap right round the clock, but for gaps of a few minutes. If each unit in
 * such a ring takes the departure of the one that stood before it, the units together wait a day less: one is saved.
 * The gaps are the turns that miss the minimum.
 *
 * <p>This is the deficit function of the station: a unit is saved there only if every moment at which no unit stands
 * ready is bridged. The ring is found by greedy covering of the circle, in time (stays × length of the ring).
 */
record StayCycle(String station, List<Handover> handovers) {
    /** What "a few minutes" means. */
    static final int LONGEST_MISS = 5 * Times.MINUTE;

    /**
     * The unit of one connection leaves with the departure of another.
     *
     * @param missSeconds by how much it falls short of the turnaround; zero where it does not
     */
    record Handover(int arrival, int departure, int staySeconds, int missSeconds) {}

    /** The cycles that need a short turn, those with the fewest and the smallest misses first. */
    static List<StayCycle> in(Assessment present) {
        List<Connection> connections = present.connections();
        Map<List<String>, List<Integer>> pools = new LinkedHashMap<>();
        for (int i = 0; i < connections.size(); i++) {
            Connection stay = connections.get(i);
            if (stay.station().equals(stay.after().from())) {
                List<String> pool =
                        List.of(stay.station(), Objects.toString(stay.rotation().type(), ""));
                pools.computeIfAbsent(pool, unused -> new ArrayList<>()).add(i);
            }
        }
        List<StayCycle> cycles = new ArrayList<>();
        pools.forEach((pool, stays) -> ring(
                        connections, stays, present.scenario().turnTimes().stationSeconds(pool.get(0)))
                .ifPresent(handovers -> cycles.add(new StayCycle(pool.get(0), handovers))));
        return cycles.stream()
                .filter(cycle -> cycle.misses() > 0)
                .sorted(Comparator.comparingLong(StayCycle::misses).thenComparingInt(StayCycle::longestMiss))
                .toList();
    }

    long misses() {
        return handovers.stream().filter(handover -> handover.missSeconds() > 0).count();
    }

    int longestMiss() {
        return handovers.stream().mapToInt(Handover::missSeconds).max().orElse(0);
    }

    private static Optional<List<Handover>> ring(List<Connection> connections, List<Integer> stays, int turnaround) {
        List<Handover> walk = new ArrayList<>();
        List<Integer> visited = new ArrayList<>();
        int standing = stays.get(0);
        while (!visited.contains(standing)) {
            visited.add(standing);
            Optional<Handover> relief = relief(connections, stays, standing, turnaround);
            if (relief.isEmpty()) {
                return Optional.empty();
            }
            walk.add(relief.get());
            standing = relief.get().arrival();
        }
        return Optional.of(List.copyOf(walk.subList(visited.indexOf(standing), walk.size())));
    }

    /** Of the units that stand there when this one leaves, the readiest, and of those ready the one that stays longest. */
    private static Optional<Handover> relief(
            List<Connection> connections, List<Integer> stays, int standing, int turnaround) {
        int leaves = connections.get(standing).after().departure();
        int shortest = Math.max(Math.min(Times.MINUTE, turnaround), turnaround - LONGEST_MISS);
        List<Handover> possible = new ArrayList<>();
        for (int other : stays) {
            Connection stay = connections.get(other);
            int waited = shortest + Math.floorMod(leaves - stay.before().arrival() - shortest, DAY);
            if (waited < turnaround && waited + DAY < stay.seconds()) {
                waited += DAY;
            }
            if (waited < stay.seconds()) {
                possible.add(new Handover(other, standing, waited, Math.max(0, turnaround - waited)));
            }
        }
        return possible.stream()
                .min(Comparator.comparingInt(Handover::missSeconds)
                        .thenComparingInt(handover -> handover.staySeconds()
                                - connections.get(handover.arrival()).seconds()));
    }
}
