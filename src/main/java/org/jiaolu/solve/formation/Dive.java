package org.jiaolu.solve.formation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jiaolu.solve.formation.Decision.Outcome;
import org.jiaolu.solve.formation.SparseProgram.Column;

/**
 * Makes a solution of the linear program whole. It fixes the decisions that are nearest to settled, one for each
 * station, and solves again from the last basis. A batch that costs much is undone and halved. A
 * single decision gets the best of its nearest outcomes. If even that costs much, the earlier decisions that stand in its
 * way, as their reduced costs show, are opened again.
 */
final class Dive {
    private static final int OUTCOMES_TRIED = 3;
    private static final int MOST_REOPENINGS = 2;

    /** In units, what a step may cost at first. It doubles every so many solves, so that a dive comes to an end. */
    private static final double CHEAP = 0.05;

    private static final double SOLVES_A_DOUBLING = 60;

    private record Open(Decision decision, List<Outcome> outcomes) {
        Outcome nearest() {
            return outcomes.get(0);
        }
    }

    private final LinearRelaxation linear;
    private final List<Decision> decisions;
    private final double unitWorth;
    private final Map<Decision, Outcome> taken = new LinkedHashMap<>();
    private final Map<Decision, Integer> reopenings = new HashMap<>();
    private int solves;

    Dive(LinearRelaxation linear, List<Decision> decisions, double unitWorth) {
        this.linear = linear;
        this.decisions = decisions;
        this.unitWorth = unitWorth;
    }

    /**
     * Starts from the solution in hand, of this cost. Where it is stopped, or a decision has no outcome left, the decisions
     * that are still open get their nearest outcomes, whether or not those fit together.
     */
    Map<Column, Double> run(double firstCost) {
        Map<Column, Double> values = linear.values();
        List<Open> open = open(values);
        for (double cost = firstCost; !open.isEmpty(); open = open(values)) {
            double cheap = cost + unitWorth * CHEAP * Math.pow(2, solves / SOLVES_A_DOUBLING);
            cost = Double.POSITIVE_INFINITY;
            for (List<Open> batch = apart(open);
                    batch.size() > 1 && Double.isInfinite(cost);
                    batch = batch.subList(0, batch.size() / 2)) {
                cost = fixIfCheap(batch, cheap);
            }
            cost = Double.isInfinite(cost) ? fixBest(open.get(0), cheap) : cost;
            if (Double.isInfinite(cost)) {
                break;
            }
            values = linear.values();
        }
        for (Open left : open) {
            for (Map.Entry<Column, Integer> fixed : left.nearest().fixed().entrySet()) {
                values.put(fixed.getKey(), fixed.getValue().doubleValue());
            }
        }
        return values;
    }

    private List<Open> open(Map<Column, Double> values) {
        return decisions.stream()
                .filter(decision -> !taken.containsKey(decision))
                .map(decision -> new Open(decision, decision.outcomes(values)))
                .filter(each -> !each.outcomes().isEmpty())
                .sorted(Comparator.comparingDouble(each -> each.nearest().distance()))
                .toList();
    }

    /** Decisions at one station often contradict each other, and fixing one settles many of the others. */
    private static List<Open> apart(List<Open> open) {
        Set<Integer> used = new HashSet<>();
        List<Open> batch = new ArrayList<>();
        for (Open each : open) {
            if (Collections.disjoint(used, each.decision().stations)) {
                used.addAll(each.decision().stations);
                batch.add(each);
            }
        }
        return batch;
    }

    private double solve() {
        solves++;
        return linear.solve();
    }

    private void take(Decision decision, Outcome outcome) {
        taken.put(decision, outcome);
        linear.fix(outcome.fixed());
    }

    private void undo(Decision decision) {
        linear.release(taken.remove(decision).fixed().keySet());
    }

    private double fixIfCheap(List<Open> batch, double cheap) {
        batch.forEach(open -> take(open.decision(), open.nearest()));
        solves++;
        double cost = linear.solveBelow(cheap);
        if (cost <= cheap) {
            return cost;
        }
        batch.forEach(open -> undo(open.decision()));
        return Double.POSITIVE_INFINITY;
    }

    private double fixBest(Open open, double cheap) {
        Outcome best = open.nearest();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < open.outcomes().size() && (i < OUTCOMES_TRIED || Double.isInfinite(least)); i++) {
            take(open.decision(), open.outcomes().get(i));
            double cost = solve();
            if (cost <= cheap) {
                return cost;
            }
            undo(open.decision());
            if (cost < least) {
                least = cost;
                best = open.outcomes().get(i);
            }
        }
        take(open.decision(), best);
        double cost = linear.solveWithNewArcs();
        return Double.isFinite(cost) && cost > cheap ? reopenObstacles(open.decision(), cost - cheap) : cost;
    }

    private double reopenObstacles(Decision last, double loss) {
        List<Decision> obstacles = taken.entrySet().stream()
                .filter(earlier ->
                        earlier.getKey() != last && reopenings.getOrDefault(earlier.getKey(), 0) < MOST_REOPENINGS)
                .filter(earlier -> earlier.getValue().fixed().keySet().stream()
                        .anyMatch(column -> linear.gainByMoving(column) > loss / 2))
                .map(Map.Entry::getKey)
                .toList();
        for (Decision obstacle : obstacles) {
            reopenings.merge(obstacle, 1, Integer::sum);
            undo(obstacle);
        }
        return solve();
    }
}
