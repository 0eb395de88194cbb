package org.jiaolu.assess;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;

/** Finds the weekdays and dates on which trains run, but not just those that the period has for such a day. */
final class OtherDays {
    private final Scenario scenario;

    /** One train for each way of running, in the input and in the period. */
    private final List<Train> samples;

    private OtherDays(Scenario scenario) {
        this.scenario = scenario;
        Map<List<Object>, Train> byPattern = new HashMap<>();
        for (Train train : scenario.allTrains().trains()) {
            List<Boolean> planned = scenario.period()
                    .eachDay()
                    .mapToObj(day -> scenario.service().runs(train, day))
                    .toList();
            byPattern.putIfAbsent(List.of(train.days(), planned), train);
        }
        samples = List.copyOf(byPattern.values());
    }

    /** The weekdays, and then the dates that do not fall on one of them. */
    static List<Text> of(Scenario scenario) {
        return new OtherDays(scenario).find();
    }

    private List<Text> find() {
        List<Text> found = new ArrayList<>();
        Set<DayOfWeek> weekdays = new TreeSet<>();
        for (DayOfWeek weekday : DayOfWeek.values()) {
            if (differs(weekday, days -> days.weekdays().contains(weekday))) {
                weekdays.add(weekday);
                found.add(Weekdays.name(weekday));
            }
        }
        Set<LocalDate> dates = new TreeSet<>();
        samples.forEach(train -> dates.addAll(train.days().dates()));
        dates.stream()
                .filter(date -> !weekdays.contains(date.getDayOfWeek()))
                .filter(date -> !isInPeriod(date) && differs(date.getDayOfWeek(), days -> days.includes(date)))
                .forEach(date -> found.add(Text.verbatim(date.toString())));
        return found;
    }

    private boolean isInPeriod(LocalDate date) {
        LocalDate start = scenario.period().start();
        return start != null
                && !date.isBefore(start)
                && date.isBefore(start.plusDays(scenario.period().days()));
    }

    private boolean differs(DayOfWeek weekday, Predicate<RunningDays> runs) {
        return samples.stream().anyMatch(train -> runs.test(train.days()))
                && samples.stream()
                        .anyMatch(train ->
                                runs.test(train.days()) != scenario.service().runs(train, weekday.ordinal()));
    }
}
