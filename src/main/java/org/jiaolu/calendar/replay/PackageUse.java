package org.jiaolu.calendar.replay;

import org.jiaolu.model.Level2Package;
import org.jspecify.annotations.Nullable;

/** How far a unit has come, at some moment, since a level-2 package was last done. */
public record PackageUse(Level2Package job, double km, int days) {

    /** The part used of whichever limit is nearer, 1 for all. */
    public double share() {
        return job.share(km, days);
    }

    /** Null where the package has no such limit. */
    public @Nullable Double kmLeft() {
        return job.km() == null ? null : Double.valueOf(job.kmLimit() - km);
    }

    /** Null where the package has no such limit. */
    public @Nullable Integer daysLeft() {
        return job.days() == null ? null : Integer.valueOf(job.dayLimit() - days);
    }
}
