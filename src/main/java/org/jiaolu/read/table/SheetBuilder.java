package org.jiaolu.read.table;

import static org.jiaolu.read.table.DamagedDataException.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jiaolu.text.Text;

/** Gathers the cells of one sheet as a reader meets them. A cell costs one reference, as equal values are shared. */
final class SheetBuilder {
    private static final CellValue[] EMPTY_ROW = {};

    final String file;
    final String name;
    final List<CellValue[]> rows = new ArrayList<>();
    final BitSet hiddenRows = new BitSet();
    final BitSet hiddenColumns = new BitSet();
    final BitSet struckRows = new BitSet();
    boolean csv;
    boolean hidden;
    boolean decimalComma;
    Text format = Text.EMPTY;

    private final SizeLimits capacity;
    private final Map<CellValue, CellValue> shared = new HashMap<>();
    private final List<CellRangeAddress> merged = new ArrayList<>();
    private final List<CellValue> openCells = new ArrayList<>();
    private int openRow;

    SheetBuilder(String file, String name, SizeLimits capacity) {
        this.file = file;
        this.name = name;
        this.capacity = capacity;
    }

    void put(int row, int column, CellValue value) {
        if (value.text().isEmpty()) {
            return;
        }
        require(row > 0 && column > 0, "a cell outside the sheet");
        capacity.checkPosition(row, column);
        if (row != openRow) {
            closeRow();
            while (rows.size() < row) {
                rows.add(EMPTY_ROW);
            }
            openRow = row;
            openCells.addAll(Arrays.asList(rows.get(row - 1)));
        }
        capacity.addCells(Math.max(1, column - openCells.size()));
        while (openCells.size() < column) {
            openCells.add(CellValue.BLANK);
        }
        openCells.set(column - 1, shared.computeIfAbsent(value, first -> first));
    }

    /** Puts a block of texts over whatever is there. */
    void write(int top, int left, List<List<String>> block) {
        for (int row = 0; row < block.size(); row++) {
            for (int column = 0; column < block.get(row).size(); column++) {
                CellValue value = CellValue.text(block.get(row).get(column));
                if (value.text().isEmpty()) {
                    clear(top + row, left + column);
                } else {
                    put(top + row, left + column, value);
                }
            }
        }
    }

    /** No row ends in a blank cell, and the sheet in no empty row. */
    private void clear(int row, int column) {
        closeRow();
        if (row > 0 && row <= rows.size() && column > 0 && column <= rows.get(row - 1).length) {
            CellValue[] cells = rows.get(row - 1).clone();
            cells[column - 1] = CellValue.BLANK;
            int width = cells.length;
            while (width > 0 && cells[width - 1].text().isEmpty()) {
                width--;
            }
            rows.set(row - 1, Arrays.copyOf(cells, width));
            while (!rows.isEmpty() && rows.get(rows.size() - 1).length == 0) {
                rows.remove(rows.size() - 1);
            }
        }
    }

    void merge(CellRangeAddress range) {
        merged.add(range);
    }

    private void closeRow() {
        if (openRow > 0) {
            rows.set(openRow - 1, openCells.toArray(EMPTY_ROW));
        }
        openCells.clear();
        openRow = 0;
    }

    Sheet build() {
        closeRow();
        int width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
        merged.forEach(range -> spread(range, width));
        return new Sheet(this);
    }

    private void spread(CellRangeAddress range, int width) {
        int top = range.getFirstRow();
        int left = range.getFirstColumn();
        if (top < 0 || left < 0 || top >= rows.size() || left >= rows.get(top).length) {
            return;
        }
        CellValue copy = rows.get(top)[left].copied();
        for (int row = top; row <= Math.min(range.getLastRow(), rows.size() - 1); row++) {
            for (int column = left; column <= Math.min(range.getLastColumn(), width - 1); column++) {
                if (row != top || column != left) {
                    put(row + 1, column + 1, copy);
                }
            }
        }
        closeRow();
    }
}
