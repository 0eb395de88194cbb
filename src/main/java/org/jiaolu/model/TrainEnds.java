package org.jiaolu.model;

import org.jspecify.annotations.Nullable;

/**
 * What the timetable says of the turns at a train's two ends. Null means not given.
 *
 * @param fromSide a label for the end of its origin by which it leaves
 * @param toSide a label for the end of its destination by which it arrives
 * @param minTurnaroundSeconds after this train
 */
public record TrainEnds(
        @Nullable String fromSide,
        @Nullable String toSide,
        @Nullable Integer minTurnaroundSeconds) {
    public static final TrainEnds UNKNOWN = new TrainEnds(null, null, null);
}
