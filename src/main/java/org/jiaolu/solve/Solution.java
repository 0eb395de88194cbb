package org.jiaolu.solve;

import org.jiaolu.assess.Assessment;

/** The best plan found, as the judge sees it, with what is proved about it. */
public record Solution(Assessment assessment, Bounds bounds, Ending ending) {
    /** Why the search ended. Only one that ran its course repeats exactly. */
    public enum Ending {
        FINISHED,
        TIME_LIMIT,
        CANCELLED
    }
}
