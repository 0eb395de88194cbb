package org.jiaolu.web.view;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jiaolu.app.SuggestedValues;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * @param excerpt null where the fault has no row, or its file is no longer at hand
 * @param at its place as an edit names it; null where the excerpt is
 * @param cell all that its cell holds
 * @param suggestions what the cell may have been meant to hold
 */
public record FaultView(
        Text place,
        String found,
        Text problem,
        Text remedy,
        @Nullable Excerpt excerpt,
        @Nullable Place at,
        String cell,
        List<String> suggestions) {

    /**
     * The cells around a fault.
     *
     * @param columns their letters
     * @param row that of the fault
     * @param column the letter of the fault's; empty where it is about the whole row
     */
    record Excerpt(int firstRow, List<String> columns, List<List<String>> rows, int row, String column) {
        private static final int COLUMNS = 5;
        private static final int LONGEST_TEXT = 40;

        static Excerpt around(Place place, Sheet sheet) {
            int firstRow = Math.max(1, place.row() - 1);
            int lastRow = Math.max(place.row(), Math.min(sheet.rowCount(), place.row() + 1));
            int lastColumn =
                    Math.max(place.column(), Math.min(sheet.columnCount(), Math.max(COLUMNS, place.column() + 1)));
            List<Integer> columns = IntStream.rangeClosed(Math.max(1, lastColumn - COLUMNS + 1), lastColumn)
                    .boxed()
                    .toList();
            List<List<String>> rows = IntStream.rangeClosed(firstRow, lastRow)
                    .mapToObj(row -> columns.stream()
                            .map(column -> StringUtils.abbreviate(sheet.text(row, column), LONGEST_TEXT))
                            .toList())
                    .toList();
            return new Excerpt(
                    firstRow,
                    columns.stream().map(Excerpt::letter).toList(),
                    rows,
                    place.row(),
                    letter(place.column()));
        }

        private static String letter(int column) {
            return new Place("", "", 1, column).cell().replace("1", "");
        }
    }

    public static FaultView of(Fault fault) {
        return of(fault, null);
    }

    /** @param sheet the one that the fault is in */
    public static FaultView of(Fault fault, @Nullable Sheet sheet) {
        Place place = fault.place();
        if (sheet == null || place.row() == 0) {
            return new FaultView(
                    place.text(), fault.found(), fault.problem(), fault.remedy(), null, null, "", List.of());
        }
        String cell = sheet.text(place.row(), place.column());
        return new FaultView(
                place.text(),
                fault.found(),
                fault.problem(),
                fault.remedy(),
                Excerpt.around(place, sheet),
                place,
                cell,
                SuggestedValues.of(fault, cell));
    }
}
