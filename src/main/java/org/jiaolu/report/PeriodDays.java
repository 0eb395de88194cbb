package org.jiaolu.report;

import java.time.DayOfWeek;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;

/** Days of a weekly period in words. Day 0 is Monday, and any number wraps round. */
public final class PeriodDays {
    private PeriodDays() {}

    /** {@code Mon–Thu, Sat}, or {@code daily} for all seven. */
    public static Text names(Collection<Integer> days) {
        Set<DayOfWeek> weekdays = days.stream().map(PlanPeriod::weekday).collect(Collectors.toSet());
        return weekdays.size() == PlanPeriod.WEEK_DAYS ? Text.of("daily", "每天") : Weekdays.names(weekdays);
    }

    /** The weekday on which one of a rotation's own days falls. */
    public static Text name(Rotation rotation, int day) {
        return PlanPeriod.dayName(rotation.firstDay() + day - 1);
    }

    /** What follows a total over the period. */
    public static Text each(PlanPeriod period) {
        return period.isWeek() ? Text.of("a week", "每周") : Text.of("a day", "每日");
    }

    /** Monday to Sunday. */
    public static List<Text> week() {
        return PlanPeriod.WEEK.eachDay().mapToObj(PlanPeriod::dayName).toList();
    }
}
