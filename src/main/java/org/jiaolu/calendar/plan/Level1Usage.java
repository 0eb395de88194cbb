package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import org.jiaolu.model.Limits;

/**
 * What a unit has used up since its last level 1.
 *
 * @param began its first departure since then, or {@link #UNKNOWN}
 * @param utilisationSeconds or {@link #UNKNOWN}
 */
record Level1Usage(boolean hasRun, double km, int began, int utilisationSeconds) {

    static final int UNKNOWN = Integer.MIN_VALUE;
    static final Level1Usage NONE = new Level1Usage(false, 0, 0, 0);

    /** The same usage on a clock that starts so many days earlier. */
    Level1Usage onDay(int day) {
        return hasRun ? new Level1Usage(true, km, began + day * DAY, utilisationSeconds) : this;
    }

    /** What is unknown is taken from the earlier days of the task's rotation, or else from the same task a day ago. */
    Level1Usage after(Task task, int day) {
        int departure = day * DAY + task.departure();
        if (!hasRun) {
            return new Level1Usage(true, task.km(), departure, task.utilisationSeconds());
        }
        Level1Usage earlier = task.before();
        int since = began;
        if (since == UNKNOWN) {
            since = earlier.hasRun ? day * DAY + earlier.began : departure - DAY;
        }
        int used = utilisationSeconds;
        if (used == UNKNOWN) {
            used = earlier.hasRun ? earlier.utilisationSeconds : task.utilisationSeconds();
        }
        return new Level1Usage(true, km + task.km(), since, used + task.utilisationSeconds());
    }

    /** Whether this usage, reached at the end of the task, is allowed. */
    boolean allowedAfter(Task task, int day) {
        return within(task, km, day * DAY + task.arrival() - began, utilisationSeconds);
    }

    /** Whether a unit with this usage can work the task and the rest of its rotation. */
    boolean lastsThroughRotation(Task task, int day) {
        Level1Usage then = after(task, day);
        Level1Usage roster = task.before().after(task, 0);
        return within(
                task,
                then.km + task.whole().km - roster.km,
                day * DAY + task.rotationEnd() - then.began,
                then.utilisationSeconds + task.whole().utilisationSeconds - roster.utilisationSeconds);
    }

    /** A rotation that itself passes a limit is the roster's fault, which no choice of unit mends. */
    private static boolean within(Task task, double km, int spanSeconds, int utilisationSeconds) {
        Limits limits = task.limits();
        Level1Usage whole = task.whole();
        return km <= Math.max(limits.level1Km(), whole.km) + Limits.KM_SLACK / 2
                && spanSeconds <= Math.max(limits.level1SpanSeconds(), task.rotationEnd() - whole.began)
                && utilisationSeconds <= Math.max(limits.maxUtilisationSeconds(), whole.utilisationSeconds);
    }
}
