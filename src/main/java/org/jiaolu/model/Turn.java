package org.jiaolu.model;

import org.jspecify.annotations.Nullable;

/**
 * The time that one turn needs, and what set it.
 *
 * @param row the row of {@code turn_times}, where one set it
 */
public record Turn(int seconds, Source source, @Nullable TurnTime row) {
    /** In the order in which they are tried, but for the coupling time, which lengthens any of the others. */
    public enum Source {
        THROUGH_LINK,
        TRAIN,
        TURN_TIMES,
        STATION,
        RULE,
        COUPLING
    }
}
