package org.jiaolu.app;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainPair;
import org.jiaolu.text.Text;
import org.jiaolu.write.input.InputTable;

/** Says how one input differs from another, for the history of a piece of work and beside its variants. */
public final class InputChanges {
    private InputChanges() {}

    /** A clause for each kind of change; none where the two are alike. */
    public static List<Text> between(Scenario before, Scenario after) {
        List<Text> changes = new ArrayList<>();
        Timetable earlier = before.allTrains();
        Timetable later = after.allTrains();
        Map<Train, Train> same = TrainPair.match(earlier.trains(), later.trains());
        Set<Train> known = new HashSet<>(same.values());
        trains(changes, Text.of("cancelled", "停运"), earlier, train -> !same.containsKey(train));
        trains(changes, Text.of("added", "增开"), later, train -> !known.contains(train));
        trains(
                changes,
                Text.of("changed", "修改"),
                earlier,
                train -> !same.getOrDefault(train, train).equals(train));
        List<InputTable> oldTables = InputTable.sideTables(before);
        List<InputTable> newTables = InputTable.sideTables(after);
        for (int i = 0; i < newTables.size(); i++) {
            InputTable was = oldTables.get(i);
            InputTable now = newTables.get(i);
            if (!was.equals(now)) {
                Text name = now.form().name();
                changes.add(
                        was.rows().size() == now.rows().size()
                                ? Text.of("changed the {0} table", "修改“{0}”表", name)
                                : Text.of(
                                        "rows of {0}: {2}, was {1}",
                                        "“{0}”表由 {1} 行变为 {2} 行",
                                        name,
                                        was.rows().size(),
                                        now.rows().size()));
            }
        }
        if (before.period().isWeek() != after.period().isWeek()) {
            changes.add(
                    after.period().isWeek()
                            ? Text.of("planned as a week", "按周编制")
                            : Text.of("planned as a day", "按日编制"));
        }
        for (Rule rule : Rule.values()) {
            if (!before.rules().value(rule).equals(after.rules().value(rule))) {
                changes.add(Text.of(
                        "{0} = {2}, was {1}",
                        "{0}由 {1} 改为 {2}", rule.label(), value(before, rule), value(after, rule)));
            }
        }
        return changes;
    }

    private static void trains(List<Text> changes, Text verb, Timetable timetable, Predicate<Train> concerned) {
        List<String> labels = timetable.trains().stream()
                .filter(concerned)
                .map(timetable::label)
                .toList();
        if (!labels.isEmpty()) {
            changes.add(Text.of("{0} {1}", "{0} {1}", verb, Text.some(labels)));
        }
    }

    private static Object value(Scenario scenario, Rule rule) {
        String value = scenario.rules().value(rule);
        return value.isEmpty() ? Text.of("none", "无") : rule.cellValue(value);
    }
}
