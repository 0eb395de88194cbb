package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Turn;
import org.jiaolu.text.Times;

/**
 * Stays of one type at one station that overlap right round the period, but for gaps of a few minutes. If each unit in
 * such a ring takes the departure of the one that stood before it, the units together wait a period less: one is saved.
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
        Scenario scenario = present.scenario();
        List<Connection> connections = present.connections();
        Map<List<String>, List<Integer>> pools = new LinkedHashMap<>();
        for (int i = 0; i < connections.size(); i++) {
            Connection stay = connections.get(i);
            if (stay.station().equals(stay.after().from())
                    && !scenario.turnTimes()
                            .goesThrough(stay.before().train(), stay.after().train())) {
                List<String> pool =
                        List.of(stay.station(), Objects.toString(stay.rotation().type(), ""));
                pools.computeIfAbsent(pool, unused -> new ArrayList<>()).add(i);
            }
        }
        List<StayCycle> cycles = new ArrayList<>();
        pools.forEach((pool, stays) -> ring(scenario, connections, stays)
                .ifPresent(handovers -> cycles.add(new StayCycle(pool.get(0), handovers))));
        return cycles.stream()
                .filter(cycle -> cycle.misses() > 0)
                .sorted(Comparator.comparingLong(StayCycle::misses).thenComparingInt(StayCycle::longestMiss))
                .toList();
    }

    /** What the unit of one connection needs before the departure of another, apart from any coupling. */
    static Turn turn(Scenario scenario, Connection arrival, Connection departure) {
        return scenario.turnTimes()
                .turn(
                        arrival.before().train(),
                        departure.after().train(),
                        arrival.station(),
                        arrival.rotation().type(),
                        false);
    }

    long misses() {
        return handovers.stream().filter(handover -> handover.missSeconds() > 0).count();
    }

    int longestMiss() {
        return handovers.stream().mapToInt(Handover::missSeconds).max().orElse(0);
    }

    private static Optional<List<Handover>> ring(Scenario scenario, List<Connection> connections, List<Integer> stays) {
        List<Handover> walk = new ArrayList<>();
        List<Integer> visited = new ArrayList<>();
        int standing = stays.get(0);
        while (!visited.contains(standing)) {
            visited.add(standing);
            Optional<Handover> relief = relief(scenario, connections, stays, standing);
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
            Scenario scenario, List<Connection> connections, List<Integer> stays, int standing) {
        Connection leaving = connections.get(standing);
        int period = scenario.period().seconds();
        List<Handover> possible = new ArrayList<>();
        for (int other : stays) {
            Connection stay = connections.get(other);
            int turnaround = turn(scenario, stay, leaving).seconds();
            int shortest = Math.max(Math.min(Times.MINUTE, turnaround), turnaround - LONGEST_MISS);
            int waited = stay.secondsUntil(leaving, scenario.period(), shortest);
            if (waited < turnaround && waited + period < stay.seconds()) {
                waited += period;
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
