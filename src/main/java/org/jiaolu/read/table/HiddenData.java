package org.jiaolu.read.table;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;

/** Warns of data that was read although the user may think it gone: hidden, filtered out or struck through. */
public final class HiddenData {

    private HiddenData() {}

    /**
     * Warns once for each way of being unseen.
     *
     * @param cells one cell of each row of data, or of each column where {@code inColumns}
     */
    public static void report(List<Cell> cells, boolean inColumns, Findings findings) {
        Text remedy = Text.of("Delete what does not belong to the plan.", "如不应纳入计划，请将其删除。");
        if (inColumns) {
            warn(
                    cells,
                    cell -> cell.sheet().isColumnHidden(cell.column()),
                    HiddenData::letters,
                    findings,
                    remedy,
                    "Hidden columns were read like the others: {0}.",
                    "隐藏的列已照常读入：{0}。");
            return;
        }
        Function<Cell, String> row = cell -> Integer.toString(cell.row());
        warn(
                cells,
                cell -> cell.sheet().isRowHidden(cell.row()),
                row,
                findings,
                remedy,
                "Hidden rows were read like the others: {0}.",
                "隐藏的行已照常读入：{0}。");
        warn(
                cells,
                cell -> cell.sheet().isRowStruck(cell.row()),
                row,
                findings,
                remedy,
                "Rows with struck-through text were read like the others: {0}.",
                "带删除线的行已照常读入：{0}。");
    }

    /** The letters of a cell's column, such as {@code AB}. */
    public static String letters(Cell cell) {
        String name = new Place("", "", 1, cell.column()).cell();
        return name.substring(0, Math.max(0, name.length() - 1));
    }

    /** The first few items of a list, and how many there are in all. */
    public static Text some(List<?> items) {
        return Text.some(items);
    }

    private static void warn(
            List<Cell> cells,
            Predicate<Cell> unseen,
            Function<Cell, String> name,
            Findings findings,
            Text remedy,
            String en,
            String zh) {
        List<Cell> found = cells.stream().filter(unseen).toList();
        if (!found.isEmpty()) {
            findings.warn(found.get(0)
                    .fault(
                            Text.of(
                                    en,
                                    zh,
                                    some(found.stream().map(name).distinct().toList())),
                            remedy));
        }
    }
}
