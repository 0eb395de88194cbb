package org.jiaolu.read.table;

import java.util.Collections;
import java.util.List;
import org.jiaolu.text.Place;

/**
 * Text that a planner typed or pasted over the cells of an input. The file stays as it is.
 *
 * @param place the first cell
 * @param values rows of cells from there on; an empty text clears its cell
 */
public record CellEdit(Place place, List<List<String>> values) {
    public CellEdit {
        if (place.row() < 1 || place.column() < 1) {
            throw new IllegalArgumentException("An edit begins at a cell");
        }
        values = values.stream().map(List::copyOf).toList();
    }

    /** Takes a row out, and leaves the others where they are. */
    public static CellEdit clearingRow(Sheet sheet, int row) {
        return new CellEdit(sheet.place(row, 1), List.of(Collections.nCopies(sheet.width(row), "")));
    }
}
