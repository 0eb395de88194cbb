package org.jiaolu.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jiaolu.format.Column;
import org.jiaolu.format.TableForm;
import org.jiaolu.format.Words;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Nearest;
import org.jiaolu.text.Text;

/** A sheet read as a {@link TableForm}: one row of headers under any titles, and rows of values below it. */
public final class Table {
    private static final int HEADER_SEARCH_ROWS = 100;
    private static final Column REMARKS = Column.optional(
            "note",
            "备注",
            "notes",
            "remark",
            "remarks",
            "comment",
            "comments",
            "meaning",
            "description",
            "default",
            "no",
            "id",
            "index",
            "说明",
            "含义",
            "序号",
            "默认值");
    private static final Pattern NOTE =
            Pattern.compile("(?s)(#|//|```|※|\\*|(注|注意|备注|说明|附注|制表|制表人|审核|来源|notes?|source|remarks?) ?\\d?[:.、]).*");
    private static final Pattern TOTAL =
            Pattern.compile("(?s)(合 ?计|总 ?计|小 ?计|共 ?计|共 ?\\d+|(grand |sub)?totals?\\b(?! [a-z])|sum$).*");

    private final Sheet sheet;
    private final Findings findings;
    private final Map<Column, Integer> positions = new LinkedHashMap<>();
    private final Map<Column, TimeNotation> notations = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();
    private final int headerRow;

    private Table(Sheet sheet, int headerRow, Findings findings) {
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.findings = findings;
    }

    /**
     * Reads the table and adds what is wrong with it to {@code findings}. It has no rows where a required column is
     * missing. Empty rows, notes, totals and repeated headers are passed over; hidden rows are read, with a warning.
     */
    public static Table read(Sheet sheet, TableForm form, Findings findings) {
        Table table = new Table(sheet, headerRow(sheet, form), findings);
        if (sheet.rowCount() > 0 && table.readHeader(form)) {
            table.readRows(form);
        }
        return table;
    }

    /** The form's columns that the sheet has headers for. */
    public static List<Column> columnsIn(Sheet sheet, TableForm form) {
        return columnsOfRow(sheet, headerRow(sheet, form), form);
    }

    /** Whether the sheet has a header for each required column. */
    public static boolean fits(Sheet sheet, TableForm form) {
        List<Column> found = columnsIn(sheet, form);
        return !found.isEmpty()
                && form.columns().stream().filter(Column::isRequired).allMatch(found::contains);
    }

    /** Whether a row that starts with this text is a note or a total, and so no row of data. */
    public static boolean isRemark(String text) {
        String plain = Words.plain(text);
        return NOTE.matcher(plain).matches() || TOTAL.matcher(plain).matches();
    }

    /** Whether a row that starts with this text is a total or has been commented out, whatever else it holds. */
    public static boolean isSetAside(String text) {
        String plain = Words.plain(text);
        return TOTAL.matcher(plain).matches() || plain.startsWith("# ") || plain.startsWith("//");
    }

    private static int headerRow(Sheet sheet, TableForm form) {
        int best = 0;
        int most = 0;
        int seen = 0;
        for (int row = 1; row <= sheet.rowCount() && seen < HEADER_SEARCH_ROWS; row++) {
            seen += sheet.width(row) > 0 ? 1 : 0;
            int found = columnsOfRow(sheet, row, form).size();
            if (found > most) {
                most = found;
                best = row;
            }
        }
        return best;
    }

    private static List<Column> columnsOfRow(Sheet sheet, int row, TableForm form) {
        return sheet.filled(row).stream()
                .flatMap(cell -> form.column(cell.text()).stream())
                .distinct()
                .toList();
    }

    private boolean readHeader(TableForm form) {
        List<Cell> unknown = new ArrayList<>();
        for (Cell header : sheet.filled(headerRow)) {
            Optional<Column> column = form.column(header.text());
            if (column.isEmpty()) {
                unknown.add(header);
            } else if (positions.putIfAbsent(column.get(), header.column()) != null) {
                findings.fault(header.fault(
                        Text.of(
                                "This is a second column for {0}.",
                                "“{0}”列出现了两次。", column.get().name()),
                        Text.of("Keep one of them.", "请只保留一列。")));
            }
        }
        List<Column> absent =
                form.columns().stream().filter(column -> !has(column)).toList();
        unknown.forEach(header -> reportUnknown(header, absent, form));
        List<Text> missing =
                absent.stream().filter(Column::isRequired).map(Column::name).toList();
        if (!missing.isEmpty()) {
            findings.fault(new Fault(
                    sheet.place(headerRow, 0),
                    String.join(
                            ", ",
                            sheet.filled(headerRow).stream().map(Cell::text).toList()),
                    Text.of("The {0} table has no column {1}.", "“{0}”表缺少列：{1}。", form.name(), missing),
                    Text.of(
                            "Its columns are {0}.",
                            "该表的列为：{0}。",
                            form.columns().stream().map(Column::name).toList())));
        }
        return missing.isEmpty();
    }

    /** A misspelt header would drop a whole column of limits unseen, so it is a fault. */
    private void reportUnknown(Cell header, List<Column> absent, TableForm form) {
        if (REMARKS.matches(header.text())) {
            return;
        }
        Text problem = Text.of("The {0} table has no such column.", "“{0}”表没有这一列。", form.name());
        Optional<Column> meant = misspelt(header.text(), absent);
        if (meant.isPresent()) {
            findings.fault(header.fault(problem, Nearest.didYouMean(meant.get().name())));
        } else {
            findings.warn(header.fault(problem, Text.of("It is not used.", "该列未被采用。")));
        }
    }

    /** The column whose name is a slip of the finger away from a header. */
    public static Optional<Column> misspelt(String header, List<Column> columns) {
        Map<String, Column> byName = new LinkedHashMap<>();
        for (Column column : columns) {
            byName.putIfAbsent(Words.key(column.name().en()), column);
            byName.putIfAbsent(column.name().zh(), column);
        }
        return Nearest.Slip.HEADER.of(Words.key(header), byName.keySet()).map(byName::get);
    }

    private void readRows(TableForm form) {
        List<Cell> firstCells = new ArrayList<>();
        for (int number = headerRow + 1; number <= sheet.rowCount(); number++) {
            List<Cell> filled = sheet.filled(number);
            if (isData(number, filled)) {
                Row row = new Row(this, number);
                form.columns().stream().filter(Column::isRequired).forEach(row::require);
                Cell last = filled.get(filled.size() - 1);
                if (sheet.isCsv() && last.column() > sheet.width(headerRow)) {
                    findings.fault(surplus(last));
                }
                rows.add(row);
                firstCells.add(filled.get(0));
            }
        }
        HiddenData.report(firstCells, false, findings);
    }

    /** The fault of a CSV row with more cells than headers, as when a number or a name holds the separator. */
    public static Fault surplus(Cell cell) {
        return cell.fault(
                Text.of("This row has more cells than there are headers.", "此行的单元格比表头多。"),
                Text.of(
                        "Put a value that holds the separator in quotes, or give the column a header.",
                        "含分隔符的内容请加引号，或为该列补上表头。"));
    }

    private boolean isData(int row, List<Cell> filled) {
        List<Cell> own = filled.stream()
                .filter(cell -> positions.containsValue(cell.column()))
                .toList();
        boolean header = own.stream()
                .allMatch(cell ->
                        cell.text().equals(sheet.text(headerRow, cell.column())) || Words.meansNothing(cell.text()));
        if (header) {
            return false;
        }
        Cell first = filled.get(0);
        boolean banner =
                filled.size() == 1 && sheet.cell(row, first.column() + 1).isCopy();
        return !banner && !isSetAside(first.text()) && !(filled.size() == 1 && isRemark(first.text()));
    }

    public Sheet sheet() {
        return sheet;
    }

    public List<Row> rows() {
        return rows;
    }

    public boolean has(Column column) {
        return positions.containsKey(column);
    }

    /** Zero for a column that the sheet does not have. */
    int position(Column column) {
        return positions.getOrDefault(column, 0);
    }

    Findings findings() {
        return findings;
    }

    TimeNotation notation(Column column) {
        return notations.computeIfAbsent(
                column,
                unused -> TimeNotation.of(
                        rows.stream().map(row -> row.cell(column)).toList()));
    }
}
