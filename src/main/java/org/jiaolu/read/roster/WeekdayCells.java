package org.jiaolu.read.roster;

import static org.jiaolu.format.RosterForm.DAY;
import static org.jiaolu.format.RosterForm.NIGHT;
import static org.jiaolu.format.RosterForm.WEEKDAY;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.jiaolu.format.Column;
import org.jiaolu.format.RosterForm;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.read.table.Row;
import org.jiaolu.text.Text;
import org.jiaolu.text.Weekdays;
import org.jspecify.annotations.Nullable;

/** Reads the two columns that place a rotation in the week. Days of the week count from 0 for Monday. */
final class WeekdayCells {
    private static final PlanPeriod WEEK = PlanPeriod.WEEK;

    private WeekdayCells() {}

    /** Null for a blank cell, and for a faulty one. */
    static @Nullable Integer weekday(Row row, Column column) {
        String text = row.name(column);
        Optional<DayOfWeek> day = Weekdays.named(text);
        if (day.isEmpty() && !text.isEmpty()) {
            row.fault(
                    column,
                    Text.of("This is not one day of the week.", "这不是一周中的某一天。"),
                    Text.of("Write one of Mon to Sun.", "请填写周一至周日中的一天。"));
        }
        return day.map(DayOfWeek::ordinal).orElse(null);
    }

    /** The weekday of a rotation's day 1. Any of its rows may tell it, but two may not disagree. */
    static int firstDay(String rotation, List<DayRow> rows) {
        DayRow telling = null;
        int firstDay = 0;
        for (DayRow row : rows) {
            Integer weekday = row.weekday();
            if (weekday == null) {
                continue;
            }
            if (telling == null) {
                telling = row;
                firstDay = WEEK.wrap(weekday - row.day() + 1);
            } else if (weekday != WEEK.wrap(firstDay + row.day() - 1)) {
                row.row()
                        .fault(
                                WEEKDAY,
                                Text.of(
                                        "By cell {0}, day {1} of {2} is {3}.",
                                        "按单元格 {0}，{2} 的第 {1} 天应为{3}。",
                                        telling.row().cell(WEEKDAY).place().cell(),
                                        row.day(),
                                        rotation,
                                        PlanPeriod.dayName(firstDay + row.day() - 1)),
                                Text.of(
                                        "Correct the column {0} or {1}, or leave one of the two blank.",
                                        "请改正“{0}”或“{1}”，或将其中之一留空。", DAY.name(), WEEKDAY.name()));
            }
        }
        if (telling == null && rows.stream().allMatch(row -> row.row().isSound())) {
            rows.get(0)
                    .row()
                    .fault(
                            WEEKDAY,
                            Text.of("{0} has no weekday.", "{0} 未填星期。", rotation),
                            Text.of("Give the weekday of at least one of its rows.", "请至少为它的一行填写星期。"));
        }
        return firstDay;
    }

    /**
     * The rotation's day on whose night it is inspected; null where the row leaves that open.
     *
     * @param lastDay that of the last train before the inspection
     */
    static @Nullable Integer night(Row row, int firstDay, int lastDay) {
        if (row.text(NIGHT).matches("-?\\d+")) {
            return row.integer(NIGHT, -RotationsReader.MOST_DAYS, RotationsReader.MOST_DAYS);
        }
        Integer weekday = weekday(row, NIGHT);
        if (weekday == null) {
            return null;
        }
        int earliest = RosterForm.earliestNight(lastDay);
        return earliest + WEEK.wrap(weekday - (firstDay + earliest - 1));
    }
}
