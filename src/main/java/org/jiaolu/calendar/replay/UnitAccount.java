package org.jiaolu.calendar.replay;

import java.util.List;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Unit;

/**
 * What one unit's row comes to.
 *
 * @param end its state after the last date, as a row of the next period's {@code units} table
 * @param changesOfDuty how often its next duty is not the one that follows in the roster
 * @param packagesAtStart on the first date, before any work
 * @param packagesAtEnd on the last date, after all work
 * @param leading the package of the fewest km, which {@code kmSinceLevel2} follows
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
        Margins margins,
        List<PackageUse> packagesAtStart,
        List<PackageUse> packagesAtEnd,
        Level2Package leading,
        List<Double> kmSinceLevel2,
        List<Boolean> away) {

    /** The least that the unit had left under each limit while running, and of level 2 under any package's. */
    public record Margins(double level1Km, int level1SpanSeconds, double level2Km, int level2Days) {}

    public String name() {
        return end.name();
    }

    public int daysAway() {
        return (int) away.stream().filter(Boolean::booleanValue).count();
    }
}
