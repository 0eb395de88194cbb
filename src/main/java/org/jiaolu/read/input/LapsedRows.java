package org.jiaolu.read.input;

import java.util.List;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.CellEdit;
import org.jiaolu.text.Fault;

/** The links and cancellations whose train is no longer in the timetable. */
public final class LapsedRows {
    private LapsedRows() {}

    /** Those of the faults that stand at such a row of this book. */
    public static List<Fault> among(List<Fault> faults, Book book) {
        return faults.stream()
                .filter(fault -> fault.problem().equals(NamedTrains.NO_SUCH_TRAIN))
                .filter(fault -> book.sheetAt(fault.place()).isPresent())
                .toList();
    }

    public static List<CellEdit> clearing(List<Fault> lapsed, Book book) {
        return lapsed.stream()
                .map(Fault::place)
                .map(place -> CellEdit.clearingRow(book.sheetAt(place).orElseThrow(), place.row()))
                .toList();
    }
}
