package org.jiaolu.read.input;

import java.util.List;
import java.util.Set;
import org.jiaolu.format.Column;
import org.jiaolu.model.AllowedTrains;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;

/**
 * Finds the trains that a cell of a side table names.
 *
 * @param written the parts of every number in the input, also of trains that were left out
 * @param complete false where trains could not be read, so that no name can be called unknown
 */
record NamedTrains(Timetable timetable, Set<String> written, boolean complete) {
    static final Text NO_SUCH_TRAIN = Text.of("There is no such train.", "没有这个车次。");

    /** None, with a fault, for an unknown name; and none, with a warning, for a train that was left out. */
    List<Train> in(Row row, Column column) {
        String name = row.name(column);
        List<Train> found = timetable.find(name);
        if (!found.isEmpty() || name.isEmpty() || !complete) {
            return found;
        }
        if (TrainNumbers.parts(name.replaceFirst("@.*", "")).stream().anyMatch(written::contains)
                && timetable.find(name.replaceFirst("@.*", "")).isEmpty()) {
            row.warn(
                    column,
                    Text.of("This train is not in the plan.", "该车次未纳入计划。"),
                    Text.of("This row is left out too.", "此行也不予采用。"));
        } else {
            row.fault(column, NO_SUCH_TRAIN, hint(name));
        }
        return found;
    }

    /** A name that fits no train is only a doubt: a list of units outlasts a timetable. */
    AllowedTrains allowed(Row row, Column column) {
        List<String> names = row.list(column);
        for (String name : names) {
            if (complete && timetable.trains().stream().noneMatch(train -> AllowedTrains.matches(name, train))) {
                row.warn(column, Text.of("No train fits {0}.", "没有与 {0} 相符的车次。", name), hint(name));
            }
        }
        return new AllowedTrains(names);
    }

    private Text hint(String name) {
        return Nearest.hint(name, timetable.labels(), Text.of("Name a train of the timetable.", "请填写时刻表中的车次。"));
    }
}
