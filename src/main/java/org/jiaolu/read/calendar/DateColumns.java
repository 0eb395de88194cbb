package org.jiaolu.read.calendar;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.format.Words;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.DateCells;
import org.jiaolu.read.table.Findings;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Text;

/**
 * The header of a grid: its row, the column that names each row, and a column for each date in turn.
 *
 * @param columns other columns, such as a planner's remarks, may stand between these
 */
record DateColumns(int row, int nameColumn, LocalDate from, List<Integer> columns) {

    /** Throws unless some row holds the label and, after it, dates without a gap. */
    static DateColumns find(Sheet sheet, Text label, Findings findings) {
        for (int row = 1; row <= sheet.rowCount(); row++) {
            Optional<Cell> name = sheet.filled(row).stream()
                    .filter(cell -> List.of(Words.key(label.en()), Words.key(label.zh()))
                            .contains(Words.key(cell.text())))
                    .findFirst();
            List<Cell> dates = name.isEmpty()
                    ? List.of()
                    : sheet.filled(row).stream()
                            .filter(cell -> DateCells.parse(cell.text()).isPresent())
                            .toList();
            if (!dates.isEmpty()) {
                return of(name.orElseThrow(), dates, findings);
            }
        }
        throw new BadInputException(
                sheet.place(),
                "",
                Text.of("No row holds the header: \"{0}\" and the dates.", "找不到表头：即含“{0}”和各日期的一行。", label),
                Text.of("Put the header back as it was.", "请恢复原来的表头。"));
    }

    private static DateColumns of(Cell name, List<Cell> dates, Findings findings) {
        LocalDate from = DateCells.parse(dates.get(0).text()).orElseThrow();
        List<Integer> columns = new ArrayList<>();
        for (Cell cell : dates) {
            LocalDate expected = from.plusDays(columns.size());
            if (!DateCells.parse(cell.text()).orElseThrow().equals(expected)
                    || columns.size() == FleetCalendar.MOST_DAYS) {
                findings.fault(cell.fault(
                        Text.of(
                                "The dates must follow each other, {0} at most; {1} would come here.",
                                "日期必须连续且不超过 {0} 天；此处应为 {1}。", FleetCalendar.MOST_DAYS, expected),
                        Text.of("Put the dates back as they were.", "请恢复原来的日期。")));
                findings.throwIfFaulty();
            }
            columns.add(cell.column());
        }
        return new DateColumns(name.row(), name.column(), from, List.copyOf(columns));
    }

    int days() {
        return columns.size();
    }

    Cell cell(Sheet sheet, int atRow, int day) {
        return sheet.cell(atRow, columns.get(day));
    }

    boolean isBlank(Sheet sheet, int atRow) {
        return columns.stream().allMatch(column -> sheet.cell(atRow, column).isBlank());
    }
}
