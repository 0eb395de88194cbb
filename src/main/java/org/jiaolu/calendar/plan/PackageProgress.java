package org.jiaolu.calendar.plan;

import org.jiaolu.model.Level2Package;

/** How far a unit has come since one level-2 package, at the end of what is settled for it. */
final class PackageProgress {

    final Level2Package job;
    double km;
    int day;

    /** Its state before the first date. */
    double startKm;

    int startDay;

    /** By how much a made-up starting state may still be made fresher. */
    double kmSlack;

    int daysSlack;

    PackageProgress(Level2Package job, double km, int day) {
        this.job = job;
        this.km = km;
        this.day = day;
        startKm = km;
        startDay = day;
    }

    /** Makes a made-up starting state as much fresher as it takes for the unit to last until this day. */
    void lastUntil(int until) {
        double over = Math.min(kmSlack, Math.ceil(km - job.kmLimit()));
        if (over > 0) {
            kmSlack -= over;
            km -= over;
            startKm -= over;
        }
        int late = Math.min(daysSlack, until - day - job.dayLimit());
        if (late > 0) {
            daysSlack -= late;
            day += late;
            startDay += late;
        }
    }

    void doneOn(int date) {
        lastUntil(date);
        km = 0;
        day = date;
        kmSlack = 0;
        daysSlack = 0;
    }
}
