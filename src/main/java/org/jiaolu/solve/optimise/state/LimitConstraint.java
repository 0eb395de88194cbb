package org.jiaolu.solve.optimise.state;

import org.jiaolu.model.Limits;
import org.jiaolu.solve.indexed.IndexedScenario;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * A rotation keeps its type's limits of km, hours and utilisation. A limit passed twice over counts as two faults, or one
 * endless rotation would always win.
 */
final class LimitConstraint implements RotationConstraint {
    /** Keeps the count finite where a limit is zero. */
    private static final double MOST_EXCESS = 1e4;

    private final IndexedScenario network;

    LimitConstraint(IndexedScenario network) {
        this.network = network;
    }

    @Override
    public int faults(Usage usage) {
        Limits limits = network.type(usage.start().type()).limits();
        return (int) (Math.ceil(overKm(usage, limits))
                + Math.ceil(excess(usage.spanSeconds(), limits.level1SpanSeconds()))
                + Math.ceil(excess(usage.utilisationSeconds(), limits.maxUtilisationSeconds())));
    }

    @Override
    public double severity(Usage usage) {
        Limits limits = network.type(usage.start().type()).limits();
        double overTime = Math.max(
                excess(usage.spanSeconds(), limits.level1SpanSeconds()),
                excess(usage.utilisationSeconds(), limits.maxUtilisationSeconds()));
        return Tuning.LEAST_LIMIT_SEVERITY + Math.max(overKm(usage, limits), overTime) / Tuning.EXCESS_OF_ONE_FAULT;
    }

    private static double overKm(Usage usage, Limits limits) {
        return excess(usage.km() - Limits.KM_SLACK, limits.level1Km());
    }

    /** As a share of the limit. */
    private static double excess(double value, double limit) {
        return value > limit ? Math.min(MOST_EXCESS, value / limit - 1) : 0;
    }
}
