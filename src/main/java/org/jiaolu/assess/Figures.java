package org.jiaolu.assess;

/**
 * What a whole plan comes to, each day.
 *
 * @param km run by all units, empty runs included
 * @param inspections zero where maintenance is not planned
 * @param connectionSeconds the time between legs within segments
 * @param utilisation of daily utilisation, in minutes
 * @param dailyKm of daily km
 */
public record Figures(
        int units,
        int rotations,
        int segments,
        double km,
        int emptyRuns,
        double emptyKm,
        double cost,
        int inspections,
        long connectionSeconds,
        Balance utilisation,
        Balance dailyKm) {

    public double kmPerUnit() {
        return units == 0 ? 0 : km / units;
    }
}
