package org.jiaolu.oracle;

import java.util.List;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;

/**
 * One way for a unit to get from a train to the next that it works.
 *
 * @param next the next train's position among the scenario's runs
 * @param days the next train's day less this one's
 * @param early empty runs made as soon as possible, with this train on day 1
 * @param depot where the unit is inspected between the two sets of runs; null where it is not
 * @param night that of the inspection, less the day of this train; null in a daily plan
 * @param late empty runs made as late as possible, with the next train on day 1
 * @param waitInUseSeconds the wait between the two sets of runs, where it lies within a segment
 * @param room what it takes of each {@link Room}
 * @param togetherOnly whether it is too short for coupling, so that all units of the train must take it or none
 */
@SuppressWarnings("ArrayRecordComponent") // A tally is never changed once counted, and never compared.
record Passage(
        int next,
        int days,
        Runs early,
        Depot depot,
        Integer night,
        Runs late,
        int waitInUseSeconds,
        int[] room,
        boolean togetherOnly,
        double cost) {

    /**
     * A chain of empty runs beside a train, perhaps none.
     *
     * @param seconds how far it reaches beyond the train's arrival or before its departure
     * @param inUseSeconds what it adds to utilisation
     */
    record Runs(List<Leg> legs, double km, int seconds, int inUseSeconds) {}
}
