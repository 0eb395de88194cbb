package org.jiaolu.read.layout;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jiaolu.read.table.Cell;
import org.jiaolu.read.table.HiddenData;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.read.table.TimeNotation;
import org.jiaolu.text.Text;

/** A sheet as it is or with rows and columns exchanged, so that each shape is written for one direction only. */
record OrientedSheet(Sheet sheet, boolean turned) {
    int rows() {
        return turned ? sheet.columnCount() : sheet.rowCount();
    }

    int columns() {
        return turned ? sheet.rowCount() : sheet.columnCount();
    }

    /** No cell of the row lies beyond this column. */
    int width(int row) {
        return turned ? sheet.rowCount() : sheet.width(row);
    }

    Cell cell(int row, int column) {
        return turned ? sheet.cell(column, row) : sheet.cell(row, column);
    }

    String text(int row, int column) {
        return turned ? sheet.text(column, row) : sheet.text(row, column);
    }

    /** The cells of a column from one row to another, both included. */
    List<Cell> column(int column, int firstRow, int lastRow) {
        return new AbstractList<>() {
            @Override
            public Cell get(int index) {
                return cell(firstRow + index, column);
            }

            @Override
            public int size() {
                return Math.max(0, lastRow - firstRow + 1);
            }
        };
    }

    /** The filled cells of all other rows than these, a merged range counting once. */
    List<Cell> cellsOutside(BitSet taken) {
        List<Cell> cells = new ArrayList<>();
        for (int row = taken.nextClearBit(1); row <= rows(); row = taken.nextClearBit(row + 1)) {
            for (int column = 1; column <= width(row); column++) {
                Cell cell = cell(row, column);
                if (!cell.isBlank() && !cell.isCopy()) {
                    cells.add(cell);
                }
            }
        }
        return cells;
    }

    TimeNotation notation(List<Integer> columns, int firstRow, int lastRow) {
        return TimeNotation.of(columns.stream()
                .flatMap(column -> column(column, firstRow, lastRow).stream()
                        .filter(cell -> !cell.isBlank())
                        .limit(500))
                .toList());
    }

    Text nameOfRow(int row) {
        return new OrientedSheet(sheet, !turned).nameOfColumn(row);
    }

    /** What the user calls one of this view's columns. */
    Text nameOfColumn(int column) {
        return turned
                ? Text.of("row {0}", "第 {0} 行", column)
                : Text.of("column {0}", "{0} 列", HiddenData.letters(cell(1, column)));
    }
}
