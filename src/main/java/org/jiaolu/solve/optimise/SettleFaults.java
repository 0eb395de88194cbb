package org.jiaolu.solve.optimise;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.solve.optimise.anneal.Pass;
import org.jiaolu.solve.optimise.tuning.Tuning;

/** Looks for a compliant plan at the cost of the bound. */
final class SettleFaults implements Phase {
    @Override
    public void run(SearchState state) {
        if (state.network.runCount() > Tuning.FEW_RUNS
                && !state.model.kept().any()
                && !state.clock.past(Tuning.SETTLING_ENDS)) {
            state.continueFrom(
                    TypeRepair.byWorth(state.plan(), state.relaxation, state.clock.until(Tuning.SOLVERS_END)));
        }
        if (state.plan().totals().clashes() < Tuning.MANY_CLASHES) {
            List<Integer> faults = settle(state, Tuning.QUICK_ROUNDS);
            if (state.plan().totals().clashes() == 0 && stalled(state, faults, Tuning.STALLED_AT_ONCE)) {
                return;
            }
        }
        if (state.plan().totals().clashes() > 0
                && state.network.runCount() > Tuning.FEW_RUNS
                && !state.clock.past(Tuning.SETTLING_ENDS)) {
            state.continueFrom(
                    TypeRepair.atLeastCost(state.plan(), state.circulations, state.clock.until(Tuning.SOLVERS_END)));
        }
        settle(state, Integer.MAX_VALUE);
    }

    /** Where many faults stay through several rounds, maintenance puts the bound out of reach. */
    private static boolean stalled(SearchState state, List<Integer> faults, double share) {
        int now = state.plan().totals().faults();
        return state.network.plansMaintenance()
                && now >= Tuning.MANY_FAULTS
                && faults.size() >= Tuning.QUICK_ROUNDS
                && now > share * faults.get(faults.size() - Tuning.QUICK_ROUNDS);
    }

    /** Returns the faults after each round. */
    private static List<Integer> settle(SearchState state, int rounds) {
        List<Integer> faults = new ArrayList<>();
        for (int round = 0;
                round < rounds
                        && !stalled(state, faults, Tuning.STALLED)
                        && state.mayGain(Pass.SETTLE, Tuning.SETTLING_ENDS);
                round++) {
            state.anneal(Pass.SETTLE, Tuning.SETTLING_ENDS);
            faults.add(state.plan().totals().faults());
            state.clock.advance(state.localSearch.progress(state.plan()));
        }
        return faults;
    }
}
