package org.jiaolu.read.gtfs;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jiaolu.format.Words;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** One table of a feed, read a row at a time, since {@code stop_times.txt} may not fit in memory. */
public final class FeedTable {
    private static final int LONGEST_ROW = 1 << 20;
    private static final int SAMPLE = 4096;
    private static final int MOST_MISSHAPEN_ROWS = 100;

    private final Feed feed;
    private final String file;
    private final @Nullable FeedText text;
    private final Map<String, Integer> columns = new HashMap<>();
    private final CSVFormat format;
    private final boolean marked;
    private int width;

    FeedTable(Feed feed, String name, Feed.@Nullable Member member) {
        this.feed = feed;
        file = feed.file() + "/" + name;
        char[] start = new char[SAMPLE];
        try {
            text = member == null ? null : new FeedText(feed, member, file);
            try (Reader in = open()) {
                String sample = new String(start, 0, Math.max(0, in.read(start)));
                marked = sample.startsWith("\ufeff");
                format = formatOf(sample.substring(marked ? 1 : 0).stripLeading());
            }
        } catch (IOException e) {
            throw Feed.damaged(feed.file()).causedBy(e);
        }
    }

    private static CSVFormat formatOf(String sample) {
        char separator = (char) sample.chars()
                .takeWhile(c -> c != '\n' && c != '\r')
                .filter(c -> ",;\t".indexOf(c) >= 0)
                .findFirst()
                .orElse(',');
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setRecordSeparator(sample.contains("\r\n") ? "\r\n" : "\n")
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
    }

    /** The whole text, from its byte-order mark on. */
    public BufferedReader open() throws IOException {
        return text == null ? new BufferedReader(new StringReader("")) : text.open();
    }

    public CSVFormat format() {
        return format;
    }

    String encoding() {
        return text == null ? "UTF-8" : text.encoding();
    }

    /** The position of a column from 0, or -1. Known once the header has been read. */
    public int column(String name) {
        return columns.getOrDefault(name, -1);
    }

    public int width() {
        return width;
    }

    Place place(int row, String column) {
        return new Place(file, "", row, column(column) + 1);
    }

    /** Visits the rows below the header that are not blank. */
    public void scan(List<String> required, Consumer<FeedRow> visitor) {
        List<Fault> misshapen = new ArrayList<>();
        scanAll(row -> {
            if (row.kind() == FeedRow.Kind.HEADER) {
                checkColumns(required, row);
            } else if (row.kind() == FeedRow.Kind.DATA
                    && row.cells().size() > width
                    && !blank(row.cells().subList(width, row.cells().size()))) {
                misshapen.add(row.fault(
                        "",
                        Text.of("This row has more cells than the header.", "此行的单元格多于表头。"),
                        Text.of("Put quotes round a value that holds a comma.", "含逗号的内容请加上引号。")));
                if (misshapen.size() == MOST_MISSHAPEN_ROWS) {
                    throw new BadInputException(misshapen);
                }
            } else if (row.kind() == FeedRow.Kind.DATA) {
                visitor.accept(row);
            }
        });
        if (!misshapen.isEmpty()) {
            throw new BadInputException(misshapen);
        }
    }

    private void checkColumns(List<String> required, FeedRow header) {
        List<String> missing =
                required.stream().filter(name -> column(name) < 0).toList();
        if (!missing.isEmpty()) {
            throw new BadInputException(
                    header.place(""),
                    String.join(",", header.cells()),
                    Text.of("The header lacks {0}.", "表头缺少 {0}。", missing),
                    Text.of("The first row must name the columns as GTFS does.", "第一行须为 GTFS 规定的列名。"));
        }
    }

    /** Visits every row, each once it is known where its text ends. */
    public void scanAll(Consumer<FeedRow> visitor) {
        int number = 0;
        try (BufferedReader in = open()) {
            RowGuard guard = new RowGuard(in);
            long skipped = in.skip(marked ? 1 : 0);
            boolean headed = false;
            try (CSVParser parser = CSVParser.parse(guard, format)) {
                Iterator<CSVRecord> records = parser.iterator();
                CSVRecord next = next(records, 1);
                while (next != null) {
                    List<String> cells = Arrays.asList(next.values());
                    guard.sinceRow = 0;
                    next = next(records, ++number + 1);
                    FeedRow.Kind kind =
                            blank(cells) ? FeedRow.Kind.BLANK : headed ? FeedRow.Kind.DATA : FeedRow.Kind.HEADER;
                    if (kind == FeedRow.Kind.HEADER) {
                        headed = true;
                        readHeader(cells, number);
                    }
                    long end = next == null ? Long.MAX_VALUE : skipped + next.getCharacterPosition();
                    visitor.accept(new FeedRow(this, kind, number, cells, end));
                }
            }
        } catch (IOException e) {
            throw Feed.damaged(feed.file()).causedBy(e);
        }
    }

    private @Nullable CSVRecord next(Iterator<CSVRecord> records, int number) {
        try {
            return records.hasNext() ? records.next() : null;
        } catch (UncheckedIOException e) {
            throw new BadInputException(
                            place(number, ""),
                            "",
                            Text.of(
                                    "This row does not end, or a quotation mark in it is not closed where its cell ends.",
                                    "此行没有结束，或其中的引号没有在单元格结束处闭合。"),
                            Text.of("Remove or close the quotation mark.", "请删去或补全引号。"))
                    .causedBy(e);
        }
    }

    private void readHeader(List<String> cells, int number) {
        columns.clear();
        width = cells.size();
        for (int i = 0; i < width; i++) {
            String name = Words.trim(cells.get(i)).toLowerCase(Locale.ROOT).replace(' ', '_');
            if (!name.isEmpty() && columns.put(name, i) != null) {
                throw new BadInputException(
                        place(number, name),
                        name,
                        Text.of("Two columns have this name.", "有两列使用此列名。"),
                        Text.of("Remove one.", "请删去其中一列。"));
            }
        }
    }

    private static boolean blank(List<String> cells) {
        for (String cell : cells) {
            if (!cell.isBlank() && !cell.equals("\u001a")) {
                return false;
            }
        }
        return true;
    }

    /** Stops a row without end before it fills the memory. */
    private static final class RowGuard extends FilterReader {
        long sinceRow;

        RowGuard(Reader in) {
            super(in);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            sinceRow += count;
            if (sinceRow > LONGEST_ROW) {
                throw new IOException("The row is too long");
            }
            return count;
        }
    }
}
