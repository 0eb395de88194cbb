package org.jiaolu.model;

import org.jiaolu.text.Times;

/**
 * A train on one day of the {@linkplain PlanPeriod period}.
 *
 * @param day counted from 0; that of its timetable, also where it leaves at 24:30
 */
public record TrainRun(Train train, int day) {
    /** The departure on the period's clock, which starts at 00:00 of day 0. */
    public int start() {
        return day * Times.DAY + train.departure();
    }

    public int end() {
        return day * Times.DAY + train.arrival();
    }
}
