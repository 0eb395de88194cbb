package org.jiaolu.calendar.replay;

import java.time.LocalDate;
import java.util.List;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.model.Level2Package;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * An inspection as the replay found it: one line of a depot's work list.
 *
 * @param date the date under which the calendar lists it
 * @param night the date whose maintenance window holds it; {@code date} where there is no window
 * @param start seconds from 00:00 of {@code night}
 * @param end on the same clock
 * @param after the duty that the unit worked last; null where it has worked none
 * @param takesLevel1Room whether it counts against {@code level1_per_night}: all do but a level 2 of a unit that has
 *     not run since its last inspection
 * @param kmSinceLevel2 since the last level 2 of any package
 * @param packages those that are done; none in a level 1
 */
public record Visit(
        String unit,
        Inspection.Level level,
        String depot,
        LocalDate date,
        LocalDate night,
        int start,
        int end,
        @Nullable Duty after,
        boolean takesLevel1Room,
        double kmSinceLevel1,
        double kmSinceLevel2,
        int daysSinceLevel2,
        List<PackageUse> packages) {

    public boolean isLevel2() {
        return level == Inspection.Level.LEVEL2;
    }

    /** The nights in which it takes a level-2 place: as many as it lasts days, rounded up. */
    public List<LocalDate> level2Nights() {
        return night.datesUntil(night.plusDays(isLevel2() ? Math.max(1, Times.daysUp(end - start)) : 0))
                .toList();
    }

    /** The names of its packages; none where there is no {@code packages} table. */
    public List<String> packageNames() {
        return packages.stream()
                .map(PackageUse::job)
                .filter(Level2Package::isNamed)
                .map(Level2Package::name)
                .toList();
    }

    /** The part used of the nearest limit of its packages, 1 for all. */
    public double share() {
        return packages.stream().mapToDouble(PackageUse::share).max().orElse(0);
    }
}
