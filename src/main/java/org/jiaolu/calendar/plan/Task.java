package org.jiaolu.calendar.plan;

import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A duty with what the search asks of it worked out. Times count from 00:00 of the duty's own date.
 *
 * @param type empty where the roster has no types
 * @param home the depot that its unit must belong to; null where any will do
 * @param endDepot where the roster inspects its unit afterwards; null within a rotation
 * @param next the index of the duty that follows in the roster
 * @param before what the rotation's earlier days have used up
 * @param whole what the whole rotation uses up
 * @param rotationEnd the rotation's last arrival
 */
record Task(
        Duty duty,
        String type,
        Limits limits,
        String from,
        String to,
        int departure,
        int arrival,
        double km,
        StationArea fromArea,
        StationArea toArea,
        @Nullable DepotBookings home,
        @Nullable DepotBookings endDepot,
        boolean endsRotation,
        int next,
        int daysToNext,
        Level1Usage before,
        Level1Usage whole,
        int rotationEnd) {

    int index() {
        return duty.index();
    }

    int utilisationSeconds() {
        return arrival - departure;
    }
}
