package org.jiaolu.write.sheet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.write.sheet.SheetContent.Role;
import org.jiaolu.write.sheet.SheetContent.Row;
import org.jspecify.annotations.Nullable;

/** Works out the widths of a sheet's columns, the heights of its rows and where its header is. Lengths are pixels. */
final class SheetLayout {
    static final int BACKDROP_PIXELS = 20;
    static final double DIGIT = 7;

    private static final double PADDING = 10;
    private static final double INDENT = 8;
    private static final double FILTER_BUTTON = 10;
    private static final double NARROWEST = 36;
    private static final double WIDEST = 520;
    private static final double UNUSED_COLUMN = 64;
    /** A header is broken over lines sooner than it makes its column wider than this. */
    private static final double HEADER_WIDTH = 56;
    /** Text across the sheet runs over as many columns as make up this width, and over no more than the next. */
    private static final double LEAST_PROSE = 560;

    private static final double MOST_PROSE = 1400;
    /** Fonts differ from machine to machine, and lines break early, at words. */
    private static final double SAFETY = 1.06;

    private static final double ROW_PADDING_POINTS = 3;
    private static final double TALLEST_ROW_POINTS = 409;
    private static final int MOST_FROZEN_ROWS = 8;

    /** In a grid, a word wider than this is broken unless it is the first of its cell. */
    private static final double WIDEST_GRID_WORD = 60;

    private static final double NARROWEST_GRID_COLUMN = 46;
    private static final double MOST_STRETCHED_ROW_POINTS = 60;

    private final SheetContent content;
    private double[] widths;
    private final int tableColumns;
    private int proseColumns;
    private @Nullable GridPages pages;
    private double leastRowPoints;
    private int headerStart;
    private int headerEnd;

    SheetLayout(SheetContent content) {
        this.content = content;
        tableColumns = content.rows.stream()
                .filter(row -> row.role() != Role.PROSE)
                .mapToInt(row ->
                        row.values().stream().mapToInt(StyledValue::columns).sum())
                .max()
                .orElse(0);
        widths = new double[tableColumns];
        Arrays.fill(widths, NARROWEST);
        findHeader();
        content.rows.forEach(row -> fit(row, false));
        content.rows.forEach(row -> fit(row, true));
        content.widestWidths.forEach((column, digits) -> {
            if (column < tableColumns) {
                widths[column] = Math.min(widths[column], digits * DIGIT);
            }
        });
        content.fixedWidths.forEach((column, digits) -> {
            extendTo(column + 1);
            widths[column] = digits * DIGIT;
        });
        content.columnFormats.keySet().forEach(column -> extendTo(column + 1));
        if (content.firstGridColumn > 0 && content.firstGridColumn < tableColumns) {
            fitGrid();
            stretchRows(GridPages.PAGE_HEIGHT_POINTS);
        } else {
            proseColumns = content.rows.stream().anyMatch(row -> row.role() == Role.PROSE) ? fitProse() : 0;
        }
    }

    /** Takes a page more across where the wider columns make the rows so much lower that it saves pages in all. */
    private void fitGrid() {
        int first = content.firstGridColumn;
        double least = NARROWEST_GRID_COLUMN;
        Set<String> seen = new HashSet<>();
        for (Row row : content.rows) {
            int column = 0;
            for (StyledValue value : row.role() == Role.BODY ? row.values() : List.<StyledValue>of()) {
                String text = value.shown(content.language);
                if (column >= first && seen.add(text)) {
                    String[] words = text.split("[ \n]", -1);
                    for (int i = 0; i < words.length; i++) {
                        double wanted = value.style().font().lettering().width(words[i]) * SAFETY + PADDING;
                        least = Math.max(least, Math.min(wanted, i == 0 ? 2 * WIDEST_GRID_WORD : WIDEST_GRID_WORD));
                    }
                }
                column += value.columns();
            }
        }
        int columns = tableColumns - first;
        GridPages narrow = GridPages.of(width(0, first), width(0, content.frozenColumns), least, columns, 0);
        GridPages wide = GridPages.of(width(0, first), width(0, content.frozenColumns), least, columns, 1);
        if (pagesInAll(wide) < pagesInAll(narrow)) {
            layOut(wide);
        }
    }

    private int pagesInAll(GridPages grid) {
        layOut(grid);
        return grid.perPage().size() * GridPages.pagesDown(heightPoints());
    }

    private void layOut(GridPages grid) {
        pages = grid;
        Arrays.fill(widths, content.firstGridColumn, tableColumns, grid.columnWidth());
        proseColumns = content.firstGridColumn + grid.perPage().get(0) - content.frozenColumns;
    }

    /** Makes the low rows of the body taller, where all of them together would leave part of one page empty. */
    private void stretchRows(double pagePoints) {
        double[] body = content.rows.stream()
                .filter(row -> row.role() == Role.BODY)
                .mapToDouble(this::heightPoints)
                .toArray();
        double room = pagePoints
                - content.rows.stream()
                        .filter(row -> row.role() != Role.BODY)
                        .mapToDouble(this::heightPoints)
                        .sum();
        double least = MOST_STRETCHED_ROW_POINTS;
        while (least > 0 && heightWithLeast(body, least) > room) {
            least--;
        }
        leastRowPoints = least;
    }

    private static double heightWithLeast(double[] rows, double least) {
        return Arrays.stream(rows).map(height -> Math.max(height, least)).sum();
    }

    /** Text across a grid stands clear of the columns that each page repeats, where it would be cut off. */
    int firstColumn(Row row) {
        return pages != null && row.role() == Role.PROSE ? content.frozenColumns : 0;
    }

    double heightPoints() {
        return content.rows.stream().mapToDouble(this::heightPoints).sum();
    }

    /** Null unless the sheet is a grid. */
    @Nullable
    GridPages pages() {
        return pages;
    }

    /** Whether this row was made taller than its content needs, and so must keep its height. */
    boolean isStretched(Row row) {
        return row.role() == Role.BODY && leastRowPoints > 0;
    }

    /** A header is held in view only where it speaks for everything below it. */
    private void findHeader() {
        List<Row> rows = content.rows;
        int start = 0;
        while (start < rows.size() && rows.get(start).role() != Role.HEADER) {
            start++;
        }
        int end = start;
        while (end < rows.size() && rows.get(end).role() == Role.HEADER) {
            end++;
        }
        boolean alone = rows.subList(end, rows.size()).stream().noneMatch(row -> row.role() == Role.HEADER);
        if (start < end && end <= MOST_FROZEN_ROWS && alone) {
            headerStart = start;
            headerEnd = end;
        }
    }

    private void fit(Row row, boolean merged) {
        if (row.role() == Role.PROSE) {
            return;
        }
        int column = 0;
        for (StyledValue value : row.values()) {
            int span = value.columns();
            if (merged == (span > 1)) {
                double wanted = wantedWidth(row, value);
                double lacking = wanted - width(column, span);
                for (int i = column; lacking > 0 && i < column + span; i++) {
                    widths[i] += lacking / span;
                }
            }
            column += span;
        }
    }

    private double wantedWidth(Row row, StyledValue value) {
        if (value.style().align() == Style.Align.UPRIGHT) {
            return NARROWEST;
        }
        return row.role() == Role.HEADER ? headerWidth(value) : Math.min(WIDEST, textWidth(value));
    }

    private double headerWidth(StyledValue value) {
        Lettering lettering = value.style().font().lettering();
        String text = value.shown(content.language);
        double whole = textWidth(value);
        double longestWord = 0;
        for (String word : text.split("\\s", -1)) {
            longestWord = Math.max(longestWord, lettering.width(word) * SAFETY + PADDING);
        }
        double wanted = Math.max(Math.min(whole, HEADER_WIDTH), Math.max(longestWord, whole / 3));
        return Math.min(WIDEST, wanted) + (content.filtered ? FILTER_BUTTON : 0);
    }

    private double textWidth(StyledValue value) {
        String text = value.shown(content.language);
        Lettering lettering = value.style().font().lettering();
        double widest = text.indexOf('\n') < 0
                ? lettering.width(text)
                : text.lines().mapToDouble(lettering::width).max().orElse(0);
        return widest * SAFETY + PADDING + (value.style().align() == Style.Align.RIGHT ? INDENT : 0);
    }

    private int fitProse() {
        int columns = 0;
        double covered = 0;
        double least = Math.max(LEAST_PROSE, drawingWidth() - UNUSED_COLUMN);
        while (covered < least || (columns < tableColumns && covered < MOST_PROSE)) {
            extendTo(columns + 1);
            covered += widths[columns++];
        }
        return columns;
    }

    private void extendTo(int columns) {
        int before = widths.length;
        if (columns > before) {
            widths = Arrays.copyOf(widths, columns);
            Arrays.fill(widths, before, columns, UNUSED_COLUMN);
        }
    }

    private double drawingWidth() {
        return content.drawings.stream()
                .mapToDouble(placed -> placed.drawing().width())
                .max()
                .orElse(0);
    }

    int columns() {
        return widths.length;
    }

    int tableColumns() {
        return tableColumns;
    }

    /** The first row of the frozen header, counted from 0. */
    int headerStart() {
        return headerStart;
    }

    /** The number of frozen rows; zero where there are none. */
    int headerEnd() {
        return headerEnd;
    }

    double totalWidth() {
        return Math.max(width(0, widths.length), drawingWidth());
    }

    double width(int column, int span) {
        double sum = 0;
        for (int i = column; i < column + span; i++) {
            sum += widths[i];
        }
        return sum;
    }

    int span(Row row, StyledValue value) {
        return row.role() == Role.PROSE ? proseColumns : value.columns();
    }

    /** The lines that a value takes where it stands. */
    int lines(StyledValue value, int column, int span) {
        String text = value.shown(content.language);
        double room = width(column, span);
        if (value.isNumber() || (text.indexOf('\n') < 0 && textWidth(value) <= room + 1)) {
            return 1;
        }
        Lettering lettering = value.style().font().lettering();
        return text.lines()
                .mapToInt(line -> wrappedLines(line, lettering, Math.max(DIGIT, room - PADDING) / SAFETY + 1))
                .sum();
    }

    private static int wrappedLines(String line, Lettering lettering, double room) {
        int lines = 1;
        double used = 0;
        for (String word : line.split("(?<=[ -])", -1)) {
            double width = lettering.width(word.stripTrailing());
            if (used > 0 && used + width > room && width <= room) {
                lines++;
                used = 0;
            }
            for (used += width; used > room; used -= room) {
                lines++;
            }
            used += word.endsWith(" ") ? lettering.width(" ") : 0;
        }
        return lines;
    }

    double heightPoints(Row row) {
        if (row.role() == Role.BACKDROP) {
            return BACKDROP_PIXELS * 72 / 96.0;
        }
        double tallest = row.values().isEmpty() ? 6 : 0;
        int column = firstColumn(row);
        for (StyledValue value : row.values()) {
            int span = span(row, value);
            double points = value.style().align() == Style.Align.UPRIGHT
                    ? textWidth(value) * 72 / 96
                    : lines(value, column, span) * value.style().font().linePoints();
            tallest = Math.max(tallest, points);
            column += span;
        }
        return Math.min(
                TALLEST_ROW_POINTS, Math.max(tallest + ROW_PADDING_POINTS, isStretched(row) ? leastRowPoints : 0));
    }
}
