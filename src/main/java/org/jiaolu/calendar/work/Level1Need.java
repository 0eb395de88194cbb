package org.jiaolu.calendar.work;

import static org.jiaolu.text.Times.DAY;

/** What some work takes of the level-1 limits. Its times count from 00:00 of its first day. */
public record Level1Need(double km, int utilisationSeconds, int departure, int arrival) {

    /** This work and then another, which begins so many days later. The wait counts within one segment. */
    public Level1Need then(Level1Need later, int days, boolean sameSegment) {
        return new Level1Need(
                km + later.km,
                utilisationSeconds + later.utilisationSeconds + (sameSegment ? later.departure - arrival : 0),
                departure,
                days * DAY + later.arrival);
    }
}
