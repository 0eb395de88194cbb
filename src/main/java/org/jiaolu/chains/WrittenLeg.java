package org.jiaolu.chains;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One name in a chain.
 *
 * @param meant one leg, or namesakes between the same stations of which no two run on one day
 * @param weekday where the text gives one
 */
record WrittenLeg(List<Leg> meant, @Nullable DayOfWeek weekday) {
    Leg leg() {
        return meant.get(0);
    }

    /** The leg that is meant on a day of the period, which is its day less one; nothing where no such train runs. */
    Optional<Leg> on(Scenario scenario, int day) {
        return meant.stream()
                .filter(leg -> leg.train() == null || scenario.service().runs(leg.train(), day))
                .findFirst()
                .map(leg -> leg.onDay(day + 1));
    }
}
