package org.jiaolu.solve.optimise;

import org.jiaolu.solve.optimise.tuning.Tuning;

/** Pays to mend the faults that remain. It goes on for a while even when the search is stopped. */
final class MendFaults implements Phase {
    @Override
    public void run(SearchState state) {
        if (state.plan().totals().clashes() > 0) {
            state.continueFrom(TypeRepair.withoutClashes(state.plan(), state.relaxation, state.clock::overdue));
        }
        for (int i = 0; i < Tuning.MENDING_TRIES && state.plan().totals().faults() > 0 && !state.clock.overdue(); i++) {
            state.continueFrom(state.localSearch.mend(Tidying.of(state.plan()), Tuning.MENDING_SWEEPS << (i / 2)));
        }
        state.offerPlan();
    }
}
