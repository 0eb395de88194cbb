package org.jiaolu.calendar.work;

import static org.jiaolu.text.Times.DAY;

import java.util.List;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Segment;

/**
 * What a unit has used up since its last level 1.
 *
 * @param began its first departure since then, or {@link #UNKNOWN}
 * @param utilisationSeconds or {@link #UNKNOWN}
 */
public record Level1Usage(boolean hasRun, double km, int began, int utilisationSeconds) {

    public static final int UNKNOWN = Integer.MIN_VALUE;
    public static final Level1Usage NONE = new Level1Usage(false, 0, 0, 0);

    /** What the earlier days of its rotation use up before a duty, on the clock of the duty's date. */
    public static Level1Usage before(Duty duty, Scenario scenario) {
        Level1Usage usage = NONE;
        Rotation rotation = duty.rotation();
        for (Segment segment : rotation == null ? List.<Segment>of() : rotation.segments()) {
            if (segment.day() < duty.segment().day()) {
                double run = 0;
                for (Leg leg : segment.legs()) {
                    run += scenario.km(leg);
                }
                int departure = (segment.day() - duty.segment().day()) * DAY
                        + segment.first().departure();
                usage = usage.plus(departure, run, segment.utilisationSeconds());
            }
        }
        return usage;
    }

    /** The same usage on a clock that starts so many days earlier. */
    public Level1Usage onDay(int day) {
        return hasRun ? new Level1Usage(true, km, began + day * DAY, utilisationSeconds) : this;
    }

    public boolean isKnown() {
        return began != UNKNOWN && utilisationSeconds != UNKNOWN;
    }

    /** What a unit that has run is taken to have used: the earlier days of the duty's rotation, or the duty a day ago. */
    public static Level1Usage assumedBefore(Duty duty, Scenario scenario) {
        Level1Usage earlier = before(duty, scenario);
        return earlier.hasRun
                ? earlier
                : NONE.plus(duty.departure() - DAY, 0, duty.segment().utilisationSeconds());
    }

    /** With what is unknown taken from what is assumed before a duty of this day. */
    public Level1Usage known(Level1Usage earlier, int day) {
        if (isKnown()) {
            return this;
        }
        return new Level1Usage(
                true,
                km,
                began == UNKNOWN ? day * DAY + earlier.began : began,
                utilisationSeconds == UNKNOWN ? earlier.utilisationSeconds : utilisationSeconds);
    }

    /** After a further run. Nothing may be unknown. */
    public Level1Usage plus(int departure, double runKm, int seconds) {
        return new Level1Usage(true, km + runKm, hasRun ? began : departure, utilisationSeconds + seconds);
    }

    /** Whether this usage, reached at that arrival, is allowed. */
    public boolean isWithin(Limits limits, int arrival) {
        return km <= limits.level1Km() + Limits.KM_SLACK / 2
                && arrival - began <= limits.level1SpanSeconds()
                && utilisationSeconds <= limits.maxUtilisationSeconds();
    }

    /** Whether a unit with this usage can do work whose times count from 00:00 of this day. */
    public boolean lastsThrough(Level1Need work, int day, Limits limits) {
        return plus(day * DAY + work.departure(), work.km(), work.utilisationSeconds())
                .isWithin(limits, day * DAY + work.arrival());
    }
}
