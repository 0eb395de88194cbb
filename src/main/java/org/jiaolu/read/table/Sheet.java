package org.jiaolu.read.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** A sheet of a workbook, or a CSV file. Every cell of a merged range shows the range's value. */
public final class Sheet {
    private final String file;
    private final String name;
    private final String tab;
    private final boolean csv;
    private final boolean hidden;
    private final boolean decimalComma;
    private final Text format;
    private final List<CellValue[]> rows;
    private final int columnCount;
    private final BitSet hiddenRows;
    private final BitSet hiddenColumns;
    private final BitSet struckRows;

    Sheet(SheetBuilder built) {
        file = built.file;
        name = built.name;
        tab = built.name;
        csv = built.csv;
        hidden = built.hidden;
        decimalComma = built.decimalComma;
        format = built.format;
        rows = built.rows;
        columnCount = rows.stream().mapToInt(row -> row.length).max().orElse(0);
        hiddenRows = built.hiddenRows;
        hiddenColumns = built.hiddenColumns;
        struckRows = built.struckRows;
    }

    private Sheet(Sheet same, String name) {
        this.name = name;
        file = same.file;
        tab = same.tab;
        csv = same.csv;
        hidden = same.hidden;
        decimalComma = same.decimalComma;
        format = same.format;
        rows = same.rows;
        columnCount = same.columnCount;
        hiddenRows = same.hiddenRows;
        hiddenColumns = same.hiddenColumns;
        struckRows = same.struckRows;
    }

    /** The same sheet to be read under another name. Places still name its tab. */
    public Sheet readAs(String other) {
        return new Sheet(this, other);
    }

    /** A sheet of text cells that comes from no file, such as a pasted table. */
    public static Sheet of(String file, String name, List<List<String>> rows) {
        SheetBuilder sheet = new SheetBuilder(file, name, new SizeLimits(file));
        sheet.write(1, 1, rows);
        return sheet.build();
    }

    /** Whether a place lies in this sheet. */
    public boolean holds(Place place) {
        return place(place.row(), place.column()).equals(place);
    }

    /** This sheet after those of the edits that lie in it, in their order. */
    Sheet with(List<CellEdit> edits) {
        List<CellEdit> own = edits.stream().filter(edit -> holds(edit.place())).toList();
        if (own.isEmpty()) {
            return this;
        }
        SheetBuilder edited = new SheetBuilder(file, name, new SizeLimits(file));
        edited.csv = csv;
        edited.hidden = hidden;
        edited.decimalComma = decimalComma;
        edited.format = format;
        edited.rows.addAll(rows);
        edited.hiddenRows.or(hiddenRows);
        edited.hiddenColumns.or(hiddenColumns);
        edited.struckRows.or(struckRows);
        own.forEach(edit -> edited.write(edit.place().row(), edit.place().column(), edit.values()));
        return edited.build();
    }

    /** The name on its tab, or a CSV file's name without the extension. */
    public String name() {
        return name;
    }

    public boolean isCsv() {
        return csv;
    }

    public boolean isHidden() {
        return hidden;
    }

    /** The encoding and separator that a CSV file was read with; empty for a workbook's sheet. */
    public Text format() {
        return format;
    }

    /** Whether it was saved the way of countries that write 84,5 for 84.5. */
    boolean mayHaveDecimalCommas() {
        return decimalComma;
    }

    /** The last row that holds anything. */
    public int rowCount() {
        return rows.size();
    }

    /** The last column that holds anything. */
    public int columnCount() {
        return columnCount;
    }

    /** The last column of this row that holds anything; zero for an empty row. */
    public int width(int row) {
        return row < 1 || row > rows.size() ? 0 : rows.get(row - 1).length;
    }

    /** Blank outside the sheet. */
    public Cell cell(int row, int column) {
        return new Cell(this, row, column, value(row, column));
    }

    public String text(int row, int column) {
        return value(row, column).text();
    }

    private CellValue value(int row, int column) {
        return column < 1 || column > width(row) ? CellValue.BLANK : rows.get(row - 1)[column - 1];
    }

    /** The cells of a row that are not blank, a merged range counting once. */
    public List<Cell> filled(int row) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 1; column <= width(row); column++) {
            CellValue value = value(row, column);
            boolean repeated = value.copy() && value.text().equals(text(row, column - 1));
            if (!value.text().isEmpty() && !repeated) {
                cells.add(new Cell(this, row, column, value));
            }
        }
        return cells;
    }

    public boolean isRowHidden(int row) {
        return hiddenRows.get(row);
    }

    public boolean isColumnHidden(int column) {
        return hiddenColumns.get(column);
    }

    /** Whether some cell of the row is struck through. */
    public boolean isRowStruck(int row) {
        return struckRows.get(row);
    }

    public Place place() {
        return place(0, 0);
    }

    public Place place(int row, int column) {
        return new Place(file, csv ? "" : tab, row, column);
    }
}
