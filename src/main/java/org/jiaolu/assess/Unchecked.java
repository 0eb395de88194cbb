package org.jiaolu.assess;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jiaolu.model.Omission;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;

/** A rule that could not be checked, or trains on which none was. It follows from the input, whatever the plan. */
public record Unchecked(Kind kind, Text message) {
    public enum Kind {
        KM,
        MAINTENANCE,
        TRAINS_LEFT_OUT,
        OTHER_DAYS;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** For a roster. No kind occurs twice. */
    public static List<Unchecked> of(Scenario scenario) {
        return of(scenario, scenario.trains(), OtherDays.of(scenario), omitted(scenario, Omission.Kind.OTHER_DAYS));
    }

    /** For a calendar, which answers for its own dates only. */
    public static List<Unchecked> onDates(Scenario scenario, List<LocalDate> dates) {
        List<Train> running = scenario.allTrains().trains().stream()
                .filter(train ->
                        dates.stream().anyMatch(date -> scenario.service().runs(train, date)))
                .toList();
        List<String> readAlone = omitted(scenario, Omission.Kind.OTHER_DAYS).stream()
                .filter(read -> !dates.stream().map(LocalDate::toString).allMatch(read::equals))
                .toList();

        List<Unchecked> found = new ArrayList<>(of(scenario, running, List.of(), readAlone));
        for (Omission omission : scenario.omissions()) {
            List<LocalDate> unknown = dates.stream().filter(omission::lacks).toList();
            if (!unknown.isEmpty() && found.stream().noneMatch(other -> other.kind() == Kind.OTHER_DAYS)) {
                found.add(new Unchecked(
                        Kind.OTHER_DAYS,
                        Text.of(
                                "The trains were read from the feed for {0} only. Its usual week is assumed on {1}.",
                                "只从 GTFS 数据中读取了 {0} 的车次，以下日期按其通常的一周推定：{1}。", omission.name(), Text.some(unknown))));
            }
        }
        return List.copyOf(found);
    }

    private static List<Unchecked> of(
            Scenario scenario, List<Train> trains, List<?> otherDays, List<String> readAlone) {
        List<Unchecked> found = new ArrayList<>();
        if (scenario.plansMaintenance()) {
            unknownKm(scenario, trains)
                    .ifPresent(unknown -> found.add(new Unchecked(
                            Kind.KM,
                            Text.of(
                                    "{0}: they count as 0 km, so the km limits were not checked for them.",
                                    "{0}：按 0 公里计，因此未能核查其里程限制。", unknown))));
        } else {
            found.add(new Unchecked(
                    Kind.MAINTENANCE,
                    Text.of("Maintenance was not planned: the input has no depots.", "未安排检修：输入中没有动车所。")));
        }
        List<String> leftOut = omitted(scenario, Omission.Kind.TRAIN);
        if (!leftOut.isEmpty()) {
            found.add(new Unchecked(
                    Kind.TRAINS_LEFT_OUT,
                    Text.of(
                            "The plan does not cover the trains that were left out of the timetable: {0}.",
                            "计划中不含未纳入时刻表的车次：{0}。", Text.some(leftOut))));
        }
        if (!readAlone.isEmpty()) {
            found.add(new Unchecked(
                    Kind.OTHER_DAYS,
                    Text.of(
                            "Only the trains of {0} were read from the feed. The plan does not cover its other days.",
                            "只从 GTFS 数据中读取了 {0} 的车次，计划未涵盖其他日期。", readAlone)));
        } else if (!otherDays.isEmpty()) {
            found.add(new Unchecked(
                    Kind.OTHER_DAYS,
                    Text.of(
                            "The plan does not cover the days on which a different set of trains runs: {0}.",
                            "计划未涵盖开行车次不同的日期：{0}。", Text.some(otherDays))));
        }
        return List.copyOf(found);
    }

    /** Where no km limit applies, unknown km leave no rule unchecked, but the totals are still too low. */
    public static Optional<Text> noteOnTotals(Scenario scenario) {
        return scenario.plansMaintenance()
                ? Optional.empty()
                : unknownKm(scenario, scenario.trains())
                        .map(unknown -> Text.of("{0}: they count as 0 km in totals.", "{0}：在合计中按 0 公里计。", unknown));
    }

    private static Optional<Text> unknownKm(Scenario scenario, List<Train> trains) {
        List<String> unmeasured = trains.stream()
                .filter(train -> scenario.km(train) == null)
                .map(scenario.allTrains()::label)
                .toList();
        return unmeasured.isEmpty()
                ? Optional.empty()
                : Optional.of(Text.of(
                        "Km are unknown for {0} of {1} trains ({2})",
                        "{1} 个车次中有 {0} 个里程未知（{2}）", unmeasured.size(), trains.size(), Text.some(unmeasured)));
    }

    private static List<String> omitted(Scenario scenario, Omission.Kind kind) {
        return scenario.omissions().stream()
                .filter(omission -> omission.kind() == kind)
                .map(Omission::name)
                .toList();
    }
}
