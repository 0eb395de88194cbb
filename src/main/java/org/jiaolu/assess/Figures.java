package org.jiaolu.assess;

import org.jiaolu.model.PlanPeriod;

/**
 * What a whole plan comes to. Counts, km and seconds are totals over its period, of which {@link PlanPeriod#perDay} gives
 * the mean for a day.
 *
 * @param km run by all units, empty runs included
 * @param cost the worth of its units and the empty km of a mean day
 * @param inspections zero where maintenance is not planned
 * @param connectionSeconds the time between legs within segments
 * @param tightSeconds what connections lack of {@code preferred_turnaround}
 * @param distinctConnections the different pairs of a train and its next; counted in a week only
 * @param utilisation of daily utilisation, in minutes
 * @param dailyKm of daily km
 */
public record Figures(
        PlanPeriod period,
        int units,
        int rotations,
        int segments,
        double km,
        int emptyRuns,
        double emptyKm,
        double cost,
        int inspections,
        long connectionSeconds,
        long tightSeconds,
        int distinctConnections,
        Balance utilisation,
        Balance dailyKm) {

    /** On a mean day. */
    public double kmPerUnit() {
        return units == 0 ? 0 : period.perDay(km) / units;
    }
}
