package org.jiaolu.write.json;

import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.report.NightLoad;
import org.jiaolu.report.RotationPattern;
import org.jiaolu.report.RotationPatterns;
import org.jiaolu.report.UsualDay;
import org.jiaolu.report.WeekdayFigures;
import org.jiaolu.text.Language;

/** What plan JSON says of a week besides its rotations. */
final class WeekJson {
    private WeekJson() {}

    static void add(JsonObject json, Assessment assessment, Language language) {
        UsualDay usual = UsualDay.of(assessment);
        json.put(
                        "weekdays",
                        WeekdayFigures.of(assessment).stream()
                                .map(WeekJson::weekday)
                                .toList())
                .put(
                        "depot_nights",
                        NightLoad.depots(assessment).stream()
                                .map(load -> new JsonObject()
                                        .put("depot", load.place())
                                        .put("inspections", load.nights())
                                        .put("room", load.room()))
                                .toList())
                .put(
                        "patterns",
                        RotationPatterns.of(assessment).all().stream()
                                .map(WeekJson::pattern)
                                .toList())
                .put("usual_days", names(usual.days()))
                .put(
                        "differences",
                        usual.differences().stream()
                                .map(difference -> difference(difference, language))
                                .toList());
    }

    static List<String> names(List<Integer> days) {
        return days.stream().map(day -> PlanPeriod.dayName(day).en()).toList();
    }

    private static JsonObject weekday(WeekdayFigures day) {
        return new JsonObject()
                .put("weekday", PlanPeriod.dayName(day.day()).en())
                .put("trains", day.trains())
                .put("units_working", day.unitsWorking())
                .put("km", day.km())
                .put("empty_runs", day.emptyRuns())
                .put("empty_km", day.emptyKm())
                .put("inspections", day.inspections());
    }

    private static JsonObject pattern(RotationPattern pattern) {
        return new JsonObject()
                .put("name", pattern.name())
                .put(
                        "weekdays",
                        names(pattern.rotations().stream()
                                .map(Rotation::firstDay)
                                .toList()))
                .put("rotations", pattern.rotations().stream().map(Rotation::id).toList());
    }

    private static JsonObject difference(UsualDay.Difference difference, Language language) {
        return new JsonObject()
                .put("kind", PlanJson.key(difference.kind()))
                .put("train", difference.train().number())
                .put("weekdays", names(difference.days()))
                .put("usually", difference.usually().in(language))
                .put("instead", difference.instead().in(language));
    }
}
