package org.jiaolu.solve.indexed;

import org.jiaolu.model.Train;
import org.jiaolu.text.Times;

/**
 * One unit's share of a train on one day of the period. The runs of a train have consecutive ids, day after day.
 *
 * @param trainId the train's position in the timetable
 * @param day of the period, counted from 0
 * @param lead the id of the first run of the train on this day, which stands for them all
 * @param units how many runs the train has on this day
 * @param departure on the period's clock, which starts at 00:00 of day 0; it may lie beyond the period's end
 * @param arrival on the same clock
 * @param km zero where unknown
 * @param types a bit for each type that may work it; see {@link IndexedType#bit()}
 * @param cluster runs of different clusters can never share a unit
 */
public record Run(
        int id,
        Train train,
        int trainId,
        int day,
        int lead,
        int units,
        int from,
        int to,
        int departure,
        int arrival,
        double km,
        long types,
        int cluster) {

    public boolean coupled() {
        return units > 1;
    }

    /** The timetable's, on the clock of its own day. The search asks so often that a look at the train would show. */
    public int ownDeparture() {
        return departure - day * Times.DAY;
    }

    public int ownArrival() {
        return arrival - day * Times.DAY;
    }

    /** The runs of the train on this day have the ids from {@link #lead()} up to just before this one. */
    public int endOfFormation() {
        return lead + units;
    }
}
