package org.jiaolu.solve.optimise;

/** How a pass of the search compares drafts. */
enum Goal {
    /** Cost before broken rules: the search for a compliant plan at the cost of the bound. */
    FAULTS_AT_LEAST_COST,
    /** Broken rules, cost, and the connections kept from an earlier plan. */
    COST,
    /** Those, then inspections. */
    INSPECTIONS,
    /** Those, then balance. */
    BALANCE
}
