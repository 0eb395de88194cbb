package org.jiaolu.solve.optimise.state;

/** How far down the order of merit two working plans are compared. Each goal from {@link #COST} on includes those before. */
public enum Goal {
    /** Cost before broken rules: the search for a compliant plan at the cost of the bound. */
    FAULTS_AT_LEAST_COST,
    /** Broken rules, cost, and the connections kept from an earlier plan. */
    COST,
    /** The distinct connections of a week. */
    REGULARITY,
    TIGHT_TURNS,
    INSPECTIONS,
    BALANCE;

    public boolean comesAfter(Goal other) {
        return compareTo(other) > 0;
    }
}
