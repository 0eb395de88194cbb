package org.jiaolu.read.layout;

import org.jiaolu.read.table.Cell;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one train at one station.
 *
 * @param arrival the same cell as {@code departure} where the station has only one
 * @param km its distance along the line, where the sheet has one
 */
record Call(
        DraftTrain.Named station,
        Cell arrival,
        Cell departure,
        @Nullable Cell km) {
    boolean hasOneCell() {
        return arrival.row() == departure.row() && arrival.column() == departure.column();
    }

    /** For a train that is read upwards, whose arrival stands below its departure. */
    Call exchanged() {
        return new Call(station, /* arrival= */ departure, /* departure= */ arrival, km);
    }
}
