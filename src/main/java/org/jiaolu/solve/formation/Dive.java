package org.jiaolu.solve.formation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jiaolu.solve.formation.Decision.Outcome;
import org.jiaolu.solve.formation.SparseProgram.Column;

/**
 * Makes a solution of the linear program whole. It fixes the decisions that are nearest to settled, a few for each station,
 * and solves again from the last basis. Where that costs much, the reduced costs show which of them to refuse. A decision
 * that is refused twice is left to the end, and gets the best of its nearest outcomes. If even that costs a unit, the earlier
 * decisions that stand in its way are opened again.
 */
final class Dive {
    private static final int FIXED_AT_A_STATION = 3;
    private static final int MOST_REFUSALS = 2;
    private static final int OUTCOMES_TRIED = 3;
    private static final int MOST_REOPENINGS = 2;

    /** In units, what a step may cost at first. It doubles every so many solves, so that a dive comes to an end. */
    private static final double CHEAP = 0.03;

    private static final double SOLVES_A_DOUBLING = 60;

    /** In units, what a step may cost in a dive that is in a hurry: empty runs and units, but no broken rule. */
    private static final double HURRIED = 40;

    private record Open(Decision decision, List<Outcome> outcomes) {
        Outcome nearest() {
            return outcomes.get(0);
        }
    }

    private final LinearRelaxation linear;
    private final List<Decision> decisions;
    private final Collection<Column> units;
    private final double unitWorth;
    private final Map<Decision, Outcome> taken = new LinkedHashMap<>();
    private final Map<Decision, Integer> reopenings = new HashMap<>();
    private final Map<Decision, Integer> refusals = new HashMap<>();
    private final Set<Column> keptWhole = new LinkedHashSet<>();
    private final Set<Column> letGo = new HashSet<>();
    private int solves;

    /** @param units the columns that count the trains' units */
    Dive(LinearRelaxation linear, List<Decision> decisions, Collection<Column> units, double unitWorth) {
        this.units = units;
        this.linear = linear;
        this.decisions = decisions;
        this.unitWorth = unitWorth;
    }

    /**
     * Starts from the solution in hand, of this cost. Where it is stopped, or a decision has no outcome left, the decisions
     * that are still open get their nearest outcomes, whether or not those fit together.
     *
     * @param carefulSolves after so many it hurries: what is whole stays so, and steps may cost much
     */
    Map<Column, Double> run(double firstCost, int carefulSolves) {
        Map<Column, Double> values = linear.values();
        List<Open> open = open(values);
        for (double cost = firstCost; !open.isEmpty(); open = open(values)) {
            boolean hurries = solves >= carefulSolves;
            if (hurries) {
                keepWhole(values);
            }
            double cheap = cost + unitWorth * (hurries ? HURRIED : CHEAP * Math.pow(2, solves / SOLVES_A_DOUBLING));
            List<Open> batch = apart(open);
            cost = batch.size() > 1
                    ? fixWhatIsCheap(batch, cheap)
                    : fixBest(batch.isEmpty() ? open.get(0) : batch.get(0), cheap);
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

    private void keepWhole(Map<Column, Double> values) {
        Set<Column> decided = new HashSet<>(letGo);
        taken.values().forEach(outcome -> decided.addAll(outcome.fixed().keySet()));
        for (Column column : units) {
            double value = values.getOrDefault(column, 0.0);
            if (!decided.contains(column) && Math.abs(value - Math.rint(value)) < Decision.SETTLED) {
                keptWhole.add(column);
                linear.fix(Map.of(column, (int) Math.round(value)));
            }
        }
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
    private List<Open> apart(List<Open> open) {
        Map<Integer, Integer> used = new HashMap<>();
        List<Open> batch = new ArrayList<>();
        for (Open each : open) {
            List<Integer> stations = each.decision().stations;
            if (refusals.getOrDefault(each.decision(), 0) < MOST_REFUSALS
                    && stations.stream().allMatch(station -> used.getOrDefault(station, 0) < FIXED_AT_A_STATION)) {
                stations.forEach(station -> used.merge(station, 1, Integer::sum));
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
        outcome.fixed().keySet().forEach(keptWhole::remove);
        linear.fix(outcome.fixed());
    }

    private void undo(Decision decision) {
        linear.release(taken.remove(decision).fixed().keySet());
    }

    /** A decision that was refused before gets its next outcome. */
    private double fixWhatIsCheap(List<Open> batch, double cheap) {
        for (Open open : batch) {
            take(
                    open.decision(),
                    open.outcomes()
                            .get(refusals.getOrDefault(open.decision(), 0)
                                    % open.outcomes().size()));
        }
        List<Decision> kept = new ArrayList<>(batch.stream().map(Open::decision).toList());
        double cost = solve();
        while (cost > cheap && !kept.isEmpty()) {
            double loss = cost - cheap;
            double[] gains = kept.stream()
                    .mapToDouble(decision -> Double.isFinite(loss) ? gainByUndoing(decision) : 0)
                    .toArray();
            double dear = Math.min(loss, Arrays.stream(gains).max().orElseThrow()) / 2;
            for (int i = gains.length - 1; i >= 0; i--) {
                if (gains[i] >= Math.min(dear, unitWorth)) {
                    refusals.merge(kept.get(i), 1, Integer::sum);
                    undo(kept.remove(i));
                }
            }
            cost = solve();
        }
        return cost;
    }

    private double gainByUndoing(Decision decision) {
        return Objects.requireNonNull(taken.get(decision)).fixed().keySet().stream()
                .mapToDouble(linear::gainByMoving)
                .max()
                .orElse(0);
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
        return Double.isFinite(cost) && cost > cheap + unitWorth
                ? reopenObstacles(open.decision(), cost - cheap)
                : cost;
    }

    private double reopenObstacles(Decision last, double loss) {
        List<Decision> obstacles = taken.keySet().stream()
                .filter(earlier -> !earlier.equals(last) && reopenings.getOrDefault(earlier, 0) < MOST_REOPENINGS)
                .filter(earlier -> gainByUndoing(earlier) > loss / 2)
                .toList();
        List<Column> inTheWay = keptWhole.stream()
                .filter(column -> linear.gainByMoving(column) > loss / 2)
                .toList();
        inTheWay.forEach(keptWhole::remove);
        letGo.addAll(inTheWay);
        linear.release(inTheWay);
        for (Decision obstacle : obstacles) {
            reopenings.merge(obstacle, 1, Integer::sum);
            undo(obstacle);
        }
        return solve();
    }
}
