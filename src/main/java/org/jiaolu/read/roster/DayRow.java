package org.jiaolu.read.roster;

import java.util.List;
import org.jiaolu.model.Leg;
import org.jiaolu.read.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * A row of the rotations sheet.
 *
 * @param weekday the day of the week, from 0, where the row gives one
 * @param legs each on that day; none where the unit stands, or where the cell was emptied
 * @param counts false where the cell was emptied, which drops the day
 */
record DayRow(Row row, int day, @Nullable Integer weekday, List<Leg> legs, boolean counts) {}
