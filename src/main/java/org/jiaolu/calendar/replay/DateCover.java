package org.jiaolu.calendar.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.assess.FormationRules;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.calendar.replay.Breach.Kind;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * Holds each date to its timetable: every segment has one unit, and the segments together work just the trains of that
 * date, each in a formation that it may have. A segment without a unit is reported once, and not again for its trains.
 */
final class DateCover {

    private final FleetCalendar calendar;
    private final BreachLog breachLog;
    private final List<Map<Duty, List<String>>> workers = new ArrayList<>();
    private final Map<String, @Nullable String> types = new HashMap<>();

    /** Only the runs whose units are not the least that the timetable asks for. */
    private final Map<TrainRun, Integer> unusualUnits = new HashMap<>();

    DateCover(FleetCalendar calendar, BreachLog breachLog) {
        this.calendar = calendar;
        this.breachLog = breachLog;
        calendar.units().forEach(row -> types.put(row.name(), row.unit().type()));
        for (int day = 0; day < calendar.days(); day++) {
            Map<Duty, List<String>> byDuty = workersOn(day);
            workers.add(Collections.unmodifiableMap(byDuty));
            check(day, byDuty);
        }
    }

    List<Map<Duty, List<String>>> workers() {
        return List.copyOf(workers);
    }

    /** The units that the segments give a train on a day of the calendar. */
    int units(Train train, int day) {
        return unusualUnits.getOrDefault(new TrainRun(train, day), train.units());
    }

    private Map<Duty, List<String>> workersOn(int day) {
        Map<Duty, List<String>> byDuty = new LinkedHashMap<>();
        calendar.duties(day).forEach(duty -> byDuty.put(duty, List.of()));
        for (UnitSchedule row : calendar.units()) {
            for (Entry entry : row.days().get(day)) {
                if (entry instanceof Duty duty) {
                    byDuty.merge(
                            duty,
                            List.of(row.name()),
                            (some, more) -> some.isEmpty()
                                    ? more
                                    : Stream.concat(some.stream(), more.stream())
                                            .toList());
                }
            }
        }
        return byDuty;
    }

    private void check(int day, Map<Duty, List<String>> byDuty) {
        Scenario scenario = calendar.roster(day).scenario();
        Map<Train, List<@Nullable String>> formations = new LinkedHashMap<>();
        scenario.service().trainsOn(calendar.date(day)).forEach(train -> formations.put(train, new ArrayList<>(1)));
        if (formations.isEmpty()) {
            breachLog.noTrains(day);
        }
        byDuty.forEach((duty, units) -> {
            checkUnits(scenario, day, duty, units, formations.keySet());
            for (Train train : duty.trains()) {
                List<@Nullable String> formation = formations.get(train);
                if (formation != null) {
                    formation.add(units.isEmpty() || duty.type() != null ? duty.type() : types.get(units.get(0)));
                } else if (!units.isEmpty()) {
                    String name = scenario.allTrains().label(train);
                    Text message = Text.of(
                            "works {0} in {1}, but that train does not run on this date.",
                            "在 {1} 中担当 {0}，但该车次当日不开行。", name, duty.name());
                    breachLog.add(Kind.TRAIN_NOT_RUNNING, day, units.get(0), name, message);
                }
            }
        });
        formations.forEach((train, formation) -> checkFormation(scenario, day, train, formation));
    }

    private void checkUnits(Scenario scenario, int day, Duty duty, List<String> units, Set<Train> running) {
        if (units.size() > 1) {
            Text message =
                    Text.of("segment {0} is given more than once: to {1}.", "交路段 {0} 被重复安排给 {1}。", duty.name(), units);
            breachLog.add(Kind.WORKED_TWICE, day, null, duty.name(), message);
        } else if (units.isEmpty()) {
            List<String> trains = duty.trains().stream()
                    .filter(running::contains)
                    .map(scenario.allTrains()::label)
                    .toList();
            if (!trains.isEmpty() || duty.trains().isEmpty()) {
                Text message = Text.of(
                        "no unit works segment {0} from {1} ({2}).",
                        "{1} 始发的交路段 {0}（{2}）没有动车组担当。",
                        duty.name(),
                        duty.from(),
                        trains.isEmpty() ? Text.of("empty runs only", "仅回送") : trains);
                breachLog.add(Kind.LEFT_OVER, day, null, duty.name(), message);
            }
        }
    }

    private void checkFormation(Scenario scenario, int day, Train train, List<@Nullable String> formation) {
        if (formation.size() != train.units()) {
            unusualUnits.put(new TrainRun(train, day), formation.size());
        }
        String name = scenario.allTrains().label(train);
        if (formation.isEmpty()) {
            Text message = Text.of(
                    "{0} runs from {1} at {2}, but is in no segment.",
                    "{0} 于 {2} 由 {1} 始发，但未纳入任何交路段。", name, train.from(), Times.clock(train.departure()));
            breachLog.add(Kind.TRAIN_NOT_WORKED, day, null, name, message);
            return;
        }
        FormationRules.faults(scenario, train, Text.verbatim(name), formation)
                .forEach(fault -> breachLog.add(Kind.FORMATION, day, null, name, fault));
    }
}
