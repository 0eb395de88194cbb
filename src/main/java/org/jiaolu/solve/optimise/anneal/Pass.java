package org.jiaolu.solve.optimise.anneal;

import org.jiaolu.solve.optimise.state.Goal;

/** The kinds of annealing pass. {@link Schedule} gives each its weights. */
public enum Pass {
    /** Holds cost down while faults wander and cancel each other. Some may be left. */
    SETTLE(Goal.FAULTS_AT_LEAST_COST),
    /** Pays whatever it takes to mend the faults. */
    MEND(Goal.COST),
    /** Turns what was paid back into faults, then settles and mends them anew. */
    RESETTLE(Goal.COST),
    /** Lets cost rise and fall, for inputs whose rules put the bound out of reach. */
    TRADE(Goal.COST),
    REGULARISE(Goal.REGULARITY),
    LENGTHEN_TURNS(Goal.TIGHT_TURNS),
    THIN_INSPECTIONS(Goal.INSPECTIONS),
    EVEN_OUT(Goal.BALANCE);

    private final Goal goal;

    Pass(Goal goal) {
        this.goal = goal;
    }

    public Goal goal() {
        return goal;
    }
}
