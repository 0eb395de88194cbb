package org.jiaolu.read.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.format.Field;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** A header and the rows under it. A sheet may have several, side by side or stacked. */
final class ListRegion {
    final OrientedSheet view;
    /** The last row of the header; zero where there is none. */
    final int headerRow;

    final Map<Field, List<Integer>> columns = new EnumMap<>(Field.class);
    int lastRow;
    int firstColumn = Integer.MAX_VALUE;
    int lastColumn;

    /** For the stops of one train, its number as the title or the sheet's name gives it. */
    @Nullable
    Cell titleNumber;

    ListRegion(OrientedSheet view, int headerRow) {
        this.view = view;
        this.headerRow = headerRow;
        this.lastRow = view.rows();
    }

    void add(Field field, int column) {
        columns.computeIfAbsent(field, unused -> new ArrayList<>()).add(column);
        firstColumn = Math.min(firstColumn, column);
        lastColumn = Math.max(lastColumn, column);
    }

    boolean has(Field field) {
        return columns.containsKey(field);
    }

    List<Integer> all(Field field) {
        return columns.getOrDefault(field, List.of());
    }

    /** Zero where it has none. */
    int column(Field field) {
        return has(field) ? all(field).get(0) : 0;
    }

    Cell cell(int row, Field field) {
        return field == Field.TRAIN && titleNumber != null ? titleNumber : view.cell(row, column(field));
    }

    boolean listsStops() {
        return (has(Field.TRAIN) || titleNumber != null)
                && has(Field.STATION)
                && (has(Field.DEPARTURE) || has(Field.ARRIVAL) || has(Field.TIME));
    }

    boolean listsTrains() {
        return !listsStops() && has(Field.TRAIN) && has(Field.DEPARTURE) && has(Field.ARRIVAL);
    }

    boolean covers(int row, int column) {
        return row > headerRow && row <= lastRow && column >= firstColumn && column <= lastColumn;
    }

    TimeNotation notation() {
        return view.notation(
                List.of(column(Field.DEPARTURE), column(Field.ARRIVAL), column(Field.TIME)), headerRow + 1, lastRow);
    }

    /** Reads the columns that say more of a train than its stations and times. */
    void readParticulars(DraftTrain draft, int row, TrainAttributes particulars) {
        // Under our own header a type is a name like any other, as it is wherever the units are given apart.
        boolean typesAsWritten = !cell(row, Field.UNITS).isBlank()
                || cell(headerRow, Field.TYPE).text().equalsIgnoreCase("type");
        for (Field field : TrainAttributes.PARTICULARS) {
            for (int column : all(field)) {
                particulars.read(draft, field, view.cell(row, column), typesAsWritten);
            }
        }
    }

    /** Each field that is used, with its column. */
    Text describe() {
        List<Text> parts = columns.keySet().stream()
                .filter(field -> field != Field.SERIAL)
                .sorted(Comparator.comparing(this::column))
                .map(field -> Text.of("{0} in {1}", "{0}取 {1}", field.label(), view.nameOfColumn(column(field))))
                .toList();
        return Text.of("{0}", "{0}", parts);
    }
}
