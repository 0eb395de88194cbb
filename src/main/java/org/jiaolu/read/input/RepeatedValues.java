package org.jiaolu.read.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Column;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Settles a value that is given more than once: a fault within one sheet, and across inputs the later wins. */
final class RepeatedValues {
    private final Map<List<Object>, Cell> cells = new HashMap<>();

    /** The value in force for {@code subject} once this row's cell is taken into account. */
    <T> @Nullable T merge(Object subject, Row row, Column column, @Nullable T before, @Nullable T given) {
        if (given == null) {
            return before;
        }
        Cell earlier = cells.put(List.of(subject, column), row.cell(column));
        if (earlier != null && before != null && !before.equals(given)) {
            Text problem = Text.of(
                    "{0} has \"{1}\" for this already.",
                    "{0} 已将此项填为“{1}”。", earlier.place().text(), earlier.text());
            if (earlier.sheet().equals(row.cell(column).sheet())) {
                row.fault(column, problem, Text.of("Keep one of the two.", "请只保留一个。"));
            } else {
                row.warn(column, problem, Text.of("The later one is used.", "现采用后者。"));
            }
        }
        return given;
    }
}
