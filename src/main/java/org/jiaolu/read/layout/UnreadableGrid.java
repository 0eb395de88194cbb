package org.jiaolu.read.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.TimeNotation;

/** Knows a grid by its train numbers and station names alone, where no grid was found because its times cannot be read. */
final class UnreadableGrid {
    private static final int LOOKED_AT = 40;

    private UnreadableGrid() {}

    /** The first cell that should be a time and is none; nothing where the sheet has another shape. */
    static Optional<Cell> firstMisfit(Sheet sheet, Headers headers) {
        return Stream.of(false, true)
                .map(turned -> new OrientedSheet(sheet, turned))
                .flatMap(view -> IntStream.rangeClosed(1, Math.min(view.rows(), LOOKED_AT))
                        .mapToObj(row -> under(view, row, headers)))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Cell> under(OrientedSheet view, int numberRow, Headers headers) {
        List<Integer> trains = IntStream.rangeClosed(2, Math.min(view.columns(), LOOKED_AT))
                .filter(column -> isNumber(view.text(numberRow, column)))
                .boxed()
                .toList();
        if (trains.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> stations = IntStream.rangeClosed(numberRow + 1, Math.min(view.rows(), numberRow + LOOKED_AT))
                .filter(row -> IntStream.range(1, trains.get(0))
                        .mapToObj(column -> view.text(row, column))
                        .anyMatch(label -> CellPatterns.likeName(label)
                                && headers.field(label).isEmpty()
                                && !GridRows.isAside(label)))
                .boxed()
                .toList();
        List<Cell> cells = stations.stream()
                .flatMap(row -> trains.stream().map(column -> view.cell(row, column)))
                .filter(cell -> !CellPatterns.likeNoTime(cell.text()))
                .toList();
        List<Cell> misfits = cells.stream()
                .filter(cell -> CellPatterns.hasDigit(cell)
                        && !isNumber(cell.text())
                        && !CallSequence.holdsTime(cell, TimeNotation.PACKED))
                .toList();
        return stations.size() > 1 && misfits.size() * 3 > cells.size() * 2
                ? Optional.of(misfits.get(0))
                : Optional.empty();
    }

    private static boolean isNumber(String text) {
        return CellPatterns.likeTrainNumber(text) && CellPatterns.likeName(text);
    }
}
