package org.jiaolu.write.gtfs;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jiaolu.read.gtfs.FeedRow;
import org.jiaolu.read.gtfs.FeedTable;

/**
 * A change to one table. Every row that it does not alter keeps its exact text, apart from an empty cell for each
 * column that has to be added. Cells are given by the names of their columns.
 *
 * @param columns those that the table must have
 * @param altered the cells of a row that get new values
 * @param dropped the rows to leave out
 * @param copies the copies of a row to add at the end, each with the cells in which it differs
 * @param added further rows to add at the end
 */
record TableChange(
        List<String> columns,
        Function<FeedRow, Map<String, String>> altered,
        Predicate<FeedRow> dropped,
        Function<FeedRow, List<Map<String, String>>> copies,
        List<Map<String, String>> added) {

    static TableChange copying(Function<FeedRow, List<Map<String, String>>> copies) {
        return new TableChange(List.of(), row -> Map.of(), row -> false, copies, List.of());
    }

    void write(FeedTable table, Writer out) throws IOException {
        try (Reader original = table.open()) {
            new Pass(table, original, out).run();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Reads the table twice in step: as rows, and as the text that they came from. */
    private final class Pass {
        private final FeedTable table;
        private final Reader original;
        private final Writer out;
        private List<String> newColumns = columns;
        private long position;
        private boolean lineOpen;
        private boolean headed;

        Pass(FeedTable table, Reader original, Writer out) {
            this.table = table;
            this.original = original;
            this.out = out;
        }

        void run() {
            table.scanAll(this::pass);
            if (!headed && !added.isEmpty()) {
                append(line(columns));
            }
            table.scan(List.of(), row -> copies.apply(row).forEach(cells -> append(line(with(row.cells(), cells)))));
            added.forEach(cells -> append(line(with(List.of(), cells))));
        }

        private void pass(FeedRow row) {
            String text = textUpTo(row.end());
            if (row.kind() == FeedRow.Kind.DATA && dropped.test(row)) {
                return;
            }
            int length = text.length();
            while (length > 0 && "\r\n".indexOf(text.charAt(length - 1)) >= 0) {
                length--;
            }
            String content = text.substring(0, length);
            String separator = table.format().getDelimiterString();
            if (row.kind() == FeedRow.Kind.HEADER) {
                headed = true;
                newColumns = columns.stream()
                        .filter(column -> table.column(column) < 0)
                        .toList();
                content += newColumns.stream().map(column -> separator + column).collect(Collectors.joining());
            } else if (row.kind() == FeedRow.Kind.DATA) {
                Map<String, String> cells = altered.apply(row);
                int lacking = newColumns.isEmpty()
                        ? 0
                        : table.width() + newColumns.size() - row.cells().size();
                content = cells.isEmpty()
                        ? content + separator.repeat(Math.max(0, lacking))
                        : line(with(row.cells(), cells));
            }
            emit(content + text.substring(length));
            lineOpen = length == text.length();
        }

        private List<String> with(List<String> cells, Map<String, String> changes) {
            List<String> row = new ArrayList<>(cells);
            row.addAll(Collections.nCopies(Math.max(0, table.width() + newColumns.size() - row.size()), ""));
            changes.forEach((column, value) -> {
                int added = newColumns.indexOf(column);
                row.set(added >= 0 ? table.width() + added : table.column(column), value);
            });
            return row;
        }

        private String line(List<String> cells) {
            String separator = table.format().getDelimiterString();
            return cells.stream()
                    .map(cell -> cell.contains(separator)
                                    || cell.contains("\"")
                                    || cell.contains("\n")
                                    || cell.contains("\r")
                            ? '"' + cell.replace("\"", "\"\"") + '"'
                            : cell)
                    .collect(Collectors.joining(separator));
        }

        private void append(String line) {
            String newline = table.format().getRecordSeparator();
            emit((lineOpen ? newline : "") + line + newline);
            lineOpen = false;
        }

        private String textUpTo(long end) {
            StringBuilder text = new StringBuilder();
            try {
                for (; position < end; position++) {
                    int c = original.read();
                    if (c < 0) {
                        break;
                    }
                    text.append((char) c);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return text.toString();
        }

        private void emit(String text) {
            try {
                out.write(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
