package org.jiaolu.solve;

import java.time.Duration;
import org.jiaolu.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * How the optimiser is to search.
 *
 * @param timeLimit null to search until the plan no longer improves
 * @param keep an earlier plan, perhaps of another timetable, whose connections are kept as far as the best cost allows
 */
public record Search(
        long seed, @Nullable Duration timeLimit, @Nullable Plan keep, Progress progress) {
    public static final Search DEFAULT = new Search(1, null, null, Progress.SILENT);

    public Search withSeed(long newSeed) {
        return new Search(newSeed, timeLimit, keep, progress);
    }

    public Search withTimeLimit(@Nullable Duration limit) {
        return new Search(seed, limit, keep, progress);
    }

    public Search keeping(@Nullable Plan earlier) {
        return new Search(seed, timeLimit, earlier, progress);
    }

    public Search reportingTo(Progress listener) {
        return new Search(seed, timeLimit, keep, listener);
    }
}
