package org.jiaolu.diagram.circulation;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Rotation;

/**
 * The time axis that the pages of a chapter share. A rotation that is longer runs on in further strips, each showing
 * the next {@code days} days.
 *
 * @param from the time at the left edge of a rotation's first strip, on the rotation's clock
 * @param until the time at its right edge
 * @param right where that edge lies
 */
record TimeScale(int from, int until, int days, double right) {
    static final double LEFT = 104;
    private static final double RIGHT_MARGIN = 36;

    private static final int MOST_DAYS = 3;
    /** The room that a slanted train number needs between one departure and the next, in sizes of the smallest text. */
    private static final double TRAIN_ROOM = 25 / 9.0;

    /** As many days side by side as leave nine trains in ten the room for their numbers. */
    static TimeScale of(List<Rotation> rotations, DiagramSize size) {
        double right = size.width() - RIGHT_MARGIN;
        int earliest = Integer.MAX_VALUE;
        int latest = 0;
        List<Integer> headways = new ArrayList<>();
        for (Rotation rotation : rotations) {
            Leg previous = null;
            for (Leg leg : rotation.legs()) {
                earliest = Math.min(earliest, leg.start());
                latest = Math.max(latest, leg.end());
                if (previous != null && leg.start() > previous.start()) {
                    headways.add(leg.start() - previous.start());
                }
                previous = leg;
            }
        }
        Collections.sort(headways);
        int tight = headways.isEmpty() ? DAY : headways.get(headways.size() / 10);
        int firstHour = Math.floorDiv(earliest, HOUR) * HOUR;
        int from = Math.min(Connection.NIGHT_COUNT, firstHour);
        int days = 1;
        while (days < MOST_DAYS
                && latest > from + days * DAY
                && (right - LEFT) * tight / ((days + 1) * DAY) >= TRAIN_ROOM * size.leastLettering()) {
            days++;
        }
        if (latest > from + days * DAY) {
            return new TimeScale(from, from + days * DAY, days, right);
        }
        int trimmedFrom = Math.max(from, Math.min(firstHour - HOUR, 6 * HOUR));
        int trimmedUntil = Math.max(DAY + HOUR, (latest / HOUR + 2) * HOUR);
        return new TimeScale(trimmedFrom, Math.min(from + days * DAY, trimmedUntil), days, right);
    }

    /** Which strip shows this moment, counted from 0. */
    int strip(int time) {
        return Math.max(0, Math.floorDiv(time - from, days * DAY));
    }

    /** How far the clock of a strip runs ahead of the first strip's. */
    int shift(int strip) {
        return strip * days * DAY;
    }

    /** For a time on the first strip's clock. */
    double x(double time) {
        return LEFT + (right - LEFT) * (time - from) / (until - from);
    }

    double pixelsPerHour() {
        return x(HOUR) - x(0);
    }
}
