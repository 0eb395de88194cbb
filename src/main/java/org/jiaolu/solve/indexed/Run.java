package org.jiaolu.solve.indexed;

import org.jiaolu.model.Train;

/**
 * One unit's share of a train. A coupled train has two runs.
 *
 * @param twin the other run of a coupled train; -1 for a single one
 * @param km zero where unknown
 * @param types a bit for each type that it allows; see {@link IndexedType#bit()}
 * @param cluster runs of different clusters can never share a unit
 */
public record Run(
        int id,
        Train train,
        int twin,
        int from,
        int to,
        int departure,
        int arrival,
        double km,
        long types,
        int cluster) {

    public boolean coupled() {
        return twin >= 0;
    }

    /** The id of the train's first run, which stands for the train. */
    public int lead() {
        return twin >= 0 ? Math.min(id, twin) : id;
    }
}
