package org.jiaolu.read.roster;

import java.util.List;
import org.jiaolu.model.Leg;
import org.jiaolu.read.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * Rows of the rotations sheet that run up to an inspection, or to the end of what one name covers. In a sheet that
 * nobody has edited, each is a whole rotation.
 *
 * @param days from its own day 1 to day 1 of {@code next}
 * @param inspection null where the unit goes straight on to {@code next}
 * @param leaves null unless the sheet says which depot it starts from
 * @param firstDay the day of the period on which its day 1 falls
 * @param night its own day on whose night it is inspected, where the sheet says so
 * @param nextRow the row that names {@code next}, or else its last
 */
record Stretch(
        String id,
        String next,
        int days,
        @Nullable String type,
        @Nullable Named inspection,
        @Nullable Named leaves,
        List<Leg> legs,
        int firstDay,
        @Nullable Integer night,
        Row firstRow,
        Row lastRow,
        Row nextRow) {

    Stretch leadingTo(String newNext, int newDays) {
        return new Stretch(
                id, newNext, newDays, type, inspection, leaves, legs, firstDay, night, firstRow, lastRow, nextRow);
    }

    /** A cell that was filled in, with null for "(none)". */
    record Named(@Nullable String name) {}
}
