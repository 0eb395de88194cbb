package org.jiaolu.solve.optimise;

import java.util.List;
import java.util.Optional;
import org.jiaolu.solve.optimise.anneal.Pass;
import org.jiaolu.solve.optimise.tuning.Tuning;

/**
 * Works by turns on cost and on the first later goal that may still gain, short of balance. So each has had some effort
 * whenever the search ends.
 */
final class Improve implements Phase {
    private static final List<Pass> AFTER_COST = List.of(Pass.REGULARISE, Pass.LENGTHEN_TURNS, Pass.THIN_INSPECTIONS);

    private final int rounds;

    Improve(int rounds) {
        this.rounds = rounds;
    }

    @Override
    public void run(SearchState state) {
        for (int round = 0; round < rounds; round++) {
            Pass forCost = round % 2 == 0 ? Pass.TRADE : Pass.RESETTLE;
            double costEnds = state.plan().totals().faults() > 0 ? 1 : Tuning.COST_ENDS;
            boolean costMayFall = state.mayGain(forCost, costEnds);
            if (costMayFall) {
                state.anneal(forCost, costEnds);
            }
            Optional<Pass> later = AFTER_COST.stream()
                    .filter(pass -> state.mayGain(pass, deadline(state, pass)))
                    .findFirst();
            later.ifPresent(pass -> state.anneal(pass, deadline(state, pass)));
            state.offerPlan();
            if (!costMayFall && later.isEmpty()) {
                return;
            }
        }
    }

    /** Without depots nothing follows but balance, so the others may take the time of the inspections. */
    private static double deadline(SearchState state, Pass pass) {
        if (pass == Pass.THIN_INSPECTIONS || !state.network.plansMaintenance()) {
            return pass == Pass.REGULARISE ? Tuning.COST_ENDS : Tuning.INSPECTIONS_END;
        }
        return pass == Pass.REGULARISE ? Tuning.SETTLING_ENDS : Tuning.SOLVERS_END;
    }
}
