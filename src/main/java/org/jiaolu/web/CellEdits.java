package org.jiaolu.web;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jiaolu.format.Tables;
import org.jiaolu.read.table.CellEdit;
import org.jiaolu.read.table.SizeLimits;
import org.jiaolu.text.Place;
import org.jspecify.annotations.Nullable;

/** Cells that were typed or pasted in the page, as a request gives them. */
record CellEdits(
        @Nullable List<@Nullable Block> edits, @Nullable String readAs) {

    /** @param file empty or null for the tables of the open work */
    record Block(
            @Nullable String file,
            @Nullable String sheet,
            int row,
            int column,
            @Nullable List<@Nullable List<@Nullable String>> values) {

        CellEdit edit(UnaryOperator<String> path) {
            if (row < 1 || column < 1 || row > SizeLimits.ROWS || column > SizeLimits.COLUMNS) {
                throw Requests.malformed("row, column");
            }
            String name = file == null || file.isEmpty() ? "" : path.apply(file);
            return new CellEdit(
                    new Place(name, Objects.requireNonNullElse(sheet, ""), row, column),
                    CellEdits.<List<@Nullable String>>given(values).stream()
                            .map(CellEdits::<String>given)
                            .toList());
        }
    }

    /** @param path where the file of a name lies while it is read */
    List<CellEdit> in(UnaryOperator<String> path) {
        List<CellEdit> all = CellEdits.<Block>given(edits).stream()
                .map(block -> block.edit(path))
                .toList();
        for (CellEdit edit : all) {
            Place place = edit.place();
            if (place.file().isEmpty()
                    && Tables.ALL.stream().noneMatch(form -> form.name().en().equals(place.sheet()))) {
                throw Requests.malformed("sheet");
            }
        }
        return all;
    }

    private static <T> List<T> given(@Nullable List<? extends @Nullable T> items) {
        if (items == null || items.stream().anyMatch(Objects::isNull)) {
            throw Requests.malformed("edits");
        }
        return List.copyOf(items);
    }
}
