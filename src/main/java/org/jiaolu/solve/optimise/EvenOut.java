package org.jiaolu.solve.optimise;

import org.jiaolu.solve.optimise.anneal.Pass;
import org.jiaolu.solve.optimise.state.SearchScore;

/** Shares the work evenly, without giving up any earlier gain. */
final class EvenOut implements Phase {
    @Override
    public void run(SearchState state) {
        while (state.plan().totals().deviation() > SearchScore.SAME_BALANCE && state.mayGain(Pass.EVEN_OUT, 1)) {
            state.anneal(Pass.EVEN_OUT, 1);
            state.offerPlan();
        }
    }
}
