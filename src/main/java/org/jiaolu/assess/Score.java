package org.jiaolu.assess;

import org.jiaolu.model.Scenario;

/**
 * What makes one plan better than another, in order; less is better. Spread and deviation are of whatever the rule
 * {@code balance} names, in minutes or km. One score less another is the effect of a change.
 *
 * @param unitKm run in trains; zero unless formations are chosen
 */
public record Score(
        int violations,
        double cost,
        double unitKm,
        int distinctConnections,
        long tightSeconds,
        int inspections,
        double spread,
        double deviation)
        implements Comparable<Score> {

    private static final double SAME = 1e-6;

    static Score of(Scenario scenario, Figures figures, int violations) {
        Balance balance = scenario.rules().balanceKm() ? figures.dailyKm() : figures.utilisation();
        return new Score(
                violations,
                figures.cost(),
                scenario.choosesFormations() ? figures.km() - figures.emptyKm() : 0,
                figures.distinctConnections(),
                figures.tightSeconds(),
                figures.inspections(),
                balance.spread(),
                balance.deviation());
    }

    public Score minus(Score other) {
        return new Score(
                violations - other.violations,
                cost - other.cost,
                unitKm - other.unitKm,
                distinctConnections - other.distinctConnections,
                tightSeconds - other.tightSeconds,
                inspections - other.inspections,
                spread - other.spread,
                deviation - other.deviation);
    }

    @Override
    public int compareTo(Score other) {
        Score change = minus(other);
        double[] steps = {
            change.violations,
            change.cost,
            change.unitKm,
            change.distinctConnections,
            (double) change.tightSeconds,
            change.inspections,
            change.spread,
            change.deviation
        };
        for (double step : steps) {
            if (Math.abs(step) > SAME) {
                return step < 0 ? -1 : 1;
            }
        }
        return 0;
    }

    public boolean betterThan(Score other) {
        return compareTo(other) < 0;
    }
}
