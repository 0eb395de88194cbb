package org.jiaolu.calendar.replay;

import java.util.List;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Unit;

/**
 * What one unit's row comes to.
 *
 * @param end its state after the last date, as a row of the next period's {@code units} table
 * @param changesOfDuty how often its next duty is not the one that follows in the roster
 * @param kmSinceLevel2 for each date, after that date's trains and before a level 2 that follows them
 * @param away for each date, whether it is unavailable
 */
public record UnitAccount(
        Unit end,
        double km,
        int daysWorked,
        int level1Count,
        int level2Count,
        int changesOfDuty,
        Peaks peaks,
        Limits limits,
        List<Double> kmSinceLevel2,
        List<Boolean> away) {

    /** The most that the unit reached of each limit while running. */
    public record Peaks(double level1Km, int level1SpanSeconds, double level2Km, int level2Days) {}

    public String name() {
        return end.name();
    }

    public int daysAway() {
        return (int) away.stream().filter(Boolean::booleanValue).count();
    }
}
