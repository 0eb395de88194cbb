package org.jiaolu.read.table;

import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** One cell of a sheet, which may be blank. Rows and columns count from 1. */
public final class Cell {
    /** How the file stores a value. Everything in a CSV file is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A time, a date or both. */
        TIME,
        /** {@code #REF!} and the like, or a formula that has no value. */
        ERROR
    }

    private final Sheet sheet;
    private final int row;
    private final int column;
    private final CellValue value;

    Cell(Sheet sheet, int row, int column, CellValue value) {
        this.sheet = sheet;
        this.row = row;
        this.column = column;
        this.value = value;
    }

    public Sheet sheet() {
        return sheet;
    }

    public int row() {
        return row;
    }

    public int column() {
        return column;
    }

    /**
     * The value without outer spaces. A number keeps the zeros and letters that its format puts around its digits, as in
     * {@code G0007}. Otherwise, whatever the format, a number reads {@code 84.5}, a time {@code 05:40} or
     * {@code 30:05}, a date {@code 2009-04-01}, and both {@code 2009-04-01 05:40}.
     */
    public String text() {
        return value.text();
    }

    public Kind kind() {
        return value.kind();
    }

    public boolean isBlank() {
        return value.text().isEmpty();
    }

    /** Whether it only repeats the first cell of the merged range that it lies in. */
    public boolean isCopy() {
        return value.copy();
    }

    /** Whether it is a date shown without its year, as a spreadsheet makes of a typed {@code 1-5}. */
    public boolean hidesYear() {
        return value.hidesYear();
    }

    /** The same place, holding only the part of its text that matters. */
    public Cell withText(String text) {
        return new Cell(sheet, row, column, CellValue.text(text));
    }

    public Place place() {
        return sheet.place(row, column);
    }

    public Fault fault(Text problem, Text remedy) {
        return new Fault(place(), text(), problem, remedy);
    }

    @Override
    public String toString() {
        return place().cell() + "=" + text();
    }
}
