package org.jiaolu.solve.optimise;

/**
 * What each thing weighs in the annealer's energy, in multiples of its temperature.
 *
 * @param fault for each unit of severity
 * @param overflow for each unit or inspection over a capacity, after the first
 * @param clash for each clash of types, on top of its weight as a fault
 * @param cost for each km of cost
 * @param spread for each minute or km
 * @param scatter for each squared minute or km of a segment's distance from the mean
 */
record Weights(
        double fault,
        double overflow,
        double clash,
        double cost,
        double kept,
        double inspection,
        double spread,
        double scatter) {

    /** The energy of all but balance. */
    double of(Ledger ledger) {
        return fault * ledger.severity()
                + overflow * (ledger.overflow() - ledger.overfull())
                + clash * ledger.clashes()
                + cost * ledger.cost()
                - kept * ledger.kept()
                + inspection * ledger.inspections();
    }

    double ofBalance(Ledger ledger, Range range) {
        return spread * range.width() + scatter * ledger.scatter();
    }
}
