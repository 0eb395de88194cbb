package org.jiaolu.read.roster;

import java.util.List;
import org.jiaolu.model.Leg;
import org.jiaolu.read.table.Row;

/**
 * A row of the rotations sheet.
 *
 * @param legs each on that day; none where the unit stands, or where the cell was emptied
 * @param counts false where the cell was emptied, which drops the day
 */
record DayRow(Row row, int day, List<Leg> legs, boolean counts) {}
