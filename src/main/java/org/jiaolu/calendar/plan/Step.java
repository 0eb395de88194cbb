package org.jiaolu.calendar.plan;

/** Something settled for a unit, and the day under which it is listed. */
sealed interface Step {

    int day();

    record Work(Task task, int day) implements Step {}

    record Level1(Workshop workshop, int night, int day) implements Step {}

    /**
     * @param after the stop in whose stay it lies
     * @param takesLevel1Room whether it ends a run in a stay that holds no level 1 of its own
     */
    record Level2(Stop after, Workshop workshop, int night, int day, boolean takesLevel1Room) implements Step {}
}
