package org.jiaolu.web.view;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.UnitWeek;
import org.jiaolu.report.WeekdayFigures;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** What each unit of a week's plan does from Monday to Sunday, and what each weekday comes to. */
public record WeekView(List<UnitWeekView> units, List<WeekdayFigures.Line> figures) {

    /** @param next the number of the week that the same unit works afterwards */
    record UnitWeekView(int number, int next, @Nullable String type, List<DayView> days) {}

    /** @param parts none where the unit stands */
    record DayView(List<PartView> parts, String endsAt, List<String> inspectedAt) {}

    /** One day of a rotation, from its first leg. */
    record PartView(Text name, LegAt at) {}

    public static WeekView of(Assessment plan, RotationPatterns patterns) {
        return new WeekView(
                UnitWeek.of(plan).stream()
                        .map(week -> new UnitWeekView(
                                week.number(),
                                week.next(),
                                week.type(),
                                week.days().stream()
                                        .map(day -> day(day, patterns))
                                        .toList()))
                        .toList(),
                WeekdayFigures.lines(plan));
    }

    private static DayView day(UnitWeek.Day day, RotationPatterns patterns) {
        return new DayView(
                day.parts().stream()
                        .map(part -> new PartView(part.name(patterns), LegAt.first(part.rotation(), part.segment())))
                        .toList(),
                day.endsAt(),
                day.inspectedAt());
    }
}
