package org.jiaolu.calendar;

import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;

/**
 * An empty run that is not in the roster, such as a spare's to where a unit has failed.
 *
 * @param departure seconds from 00:00 of the date under which it is listed
 */
public record PositioningRun(String from, String to, int departure) implements Entry {

    /** It takes the time that the scenario allows it, and none if it is not allowed. */
    public Leg leg(Scenario scenario) {
        int seconds =
                scenario.emptyRuns().between(from, to).map(EmptyRun::seconds).orElse(0);
        return Leg.empty(1, from, to, departure, departure + seconds);
    }
}
