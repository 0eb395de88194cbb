package org.jiaolu.solve.optimise.anneal;

import org.jiaolu.solve.optimise.state.Range;
import org.jiaolu.solve.optimise.state.RunningTotals;
import org.jiaolu.text.Times;

/** What each thing weighs in the annealer's energy, in multiples of its temperature. What is not set weighs nothing. */
final class Weights {
    /** For each unit of severity. */
    double fault;

    /** For each unit or inspection over a capacity, after the first. */
    double overflow;

    /** For each clash of types, on top of its weight as a fault. */
    double clash;

    /** For each km of the period's cost. */
    double cost;

    /** In place of that, for each km that comes of a dearer type. */
    double surcharge;

    double kept;
    double irregularity;
    double tightMinute;
    double inspection;

    /** For each minute or km. */
    double spread;

    /** For each squared minute or km of a segment's distance from the mean. */
    double scatter;

    Weights(double fault, double cost) {
        this.fault = fault;
        this.cost = cost;
        surcharge = cost;
        overflow = fault;
    }

    /** The energy of all but balance. */
    double energy(RunningTotals totals) {
        return fault * totals.severity()
                + overflow * (totals.occupancy().overflow() - totals.occupancy().overfull())
                + clash * totals.clashes()
                + cost * totals.periodCost()
                + (surcharge - cost) * totals.surchargeKm()
                - kept * totals.kept()
                + irregularity * totals.irregularity()
                + tightMinute * totals.tightSeconds() / Times.MINUTE
                + inspection * totals.inspections();
    }

    double energyOfBalance(RunningTotals totals, Range range) {
        return spread * range.width() + scatter * totals.scatter();
    }
}
