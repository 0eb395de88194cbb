package org.jiaolu.solve.optimise;

/** How good a draft is, by the judge's order of merit with the kept connections after the cost. */
record Standing(int faults, int overflow, double cost, int kept, int inspections, double spread, double deviation) {
    private static final double SAME_COST = 1e-6;
    private static final double NOTICEABLE = 0.99;
    private static final double SAME_BALANCE = 1e-4;

    static Standing of(Ledger ledger, double spread) {
        return new Standing(
                ledger.faults(),
                ledger.overflow(),
                ledger.cost(),
                ledger.kept(),
                ledger.inspections(),
                spread,
                ledger.deviation());
    }

    /** Whether it is better by more than a planner would overlook. */
    boolean clearlyEvenerThan(Standing other) {
        return compare(other, Goal.INSPECTIONS) < 0
                || spread < other.spread * NOTICEABLE
                || deviation < other.deviation * NOTICEABLE;
    }

    /** Negative where this is better, in what counts up to the goal. */
    int compare(Standing other, Goal goal) {
        boolean sameCost = Math.abs(cost - other.cost) <= SAME_COST;
        if (goal == Goal.FAULTS_AT_LEAST_COST && sameCost && faults + overflow != other.faults + other.overflow) {
            return Integer.compare(faults + overflow, other.faults + other.overflow);
        }
        if (goal != Goal.FAULTS_AT_LEAST_COST && (faults != other.faults || overflow != other.overflow)) {
            return faults != other.faults
                    ? Integer.compare(faults, other.faults)
                    : Integer.compare(overflow, other.overflow);
        }
        if (!sameCost) {
            return Double.compare(cost, other.cost);
        }
        if (kept != other.kept || goal.compareTo(Goal.COST) <= 0) {
            return Integer.compare(other.kept, kept);
        }
        if (inspections != other.inspections || goal == Goal.INSPECTIONS) {
            return Integer.compare(inspections, other.inspections);
        }
        if (Math.abs(spread - other.spread) > SAME_BALANCE) {
            return Double.compare(spread, other.spread);
        }
        return Math.abs(deviation - other.deviation) > SAME_BALANCE ? Double.compare(deviation, other.deviation) : 0;
    }
}
