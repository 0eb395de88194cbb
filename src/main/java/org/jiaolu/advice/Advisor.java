package org.jiaolu.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jiaolu.assess.Assessment;
import org.jiaolu.solve.Bounds;

/**
 * Advice on a plan. For one that breaks rules: what is proved impossible, what stands in the way and what would help.
 * For one that complies: the near misses that would save a unit, and what is binding.
 */
public final class Advisor {
    private Advisor() {}

    /**
     * On the best plan that a search found.
     *
     * @param stop once true, nothing more is recomputed; what is already confirmed is still told
     */
    public static List<Advice> advise(Assessment best, Bounds bounds, Depth depth, BooleanSupplier stop) {
        if (depth == Depth.NONE) {
            return List.of();
        }
        Trials trials = new Trials(best, depth, best.compliant() ? depth.runs : 2 * depth.runs, stop);
        if (best.compliant()) {
            return savings(best, bounds, trials);
        }
        List<Advice> advice = proofs(best, bounds);
        advice.addAll(Obstacles.inTheWay(best));
        advice.addAll(Remedies.of(best, bounds, trials));
        return List.copyOf(advice);
    }

    /** On a plan that was given, and so need not be the best: only what holds without running the optimiser. */
    public static List<Advice> review(Assessment given, Bounds bounds) {
        return given.compliant()
                ? savings(given, bounds, new Trials(given, Depth.QUICK, 0, () -> false))
                : List.copyOf(proofs(given, bounds));
    }

    private static List<Advice> savings(Assessment present, Bounds bounds, Trials trials) {
        List<Advice> advice = new ArrayList<>(NearMisses.of(present, trials));
        advice.addAll(BindingRoom.of(present, bounds, trials));
        advice.addAll(BindingLimits.of(present));
        return List.copyOf(advice);
    }

    private static List<Advice> proofs(Assessment present, Bounds bounds) {
        List<Advice> advice = new ArrayList<>(Impossibilities.of(present.scenario(), bounds));
        advice.addAll(Imbalances.of(present));
        return advice;
    }
}
