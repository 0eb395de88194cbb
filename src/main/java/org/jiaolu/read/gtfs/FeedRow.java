package org.jiaolu.read.gtfs;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jiaolu.format.Words;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/**
 * One row of a feed's table.
 *
 * @param number counted from 1
 * @param end how many characters of the file lie before the next row
 */
public record FeedRow(FeedTable table, Kind kind, int number, List<String> cells, long end) {
    static final int NO_TIME = -1;
    static final int BAD_TIME = -2;
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");
    private static final Pattern WHOLE = Pattern.compile("(\\d{1,9})(?:\\.0+)?");

    public enum Kind {
        BLANK,
        HEADER,
        DATA
    }

    /** Empty where the table has no such column. */
    public String text(String column) {
        int index = table.column(column);
        return index < 0 || index >= cells.size() ? "" : Words.trim(cells.get(index));
    }

    /** Seconds from the start of the service day, {@link #NO_TIME} or {@link #BAD_TIME}. */
    public int time(String column) {
        String text = text(column);
        return text.isEmpty() ? NO_TIME : Times.parseClock(text).orElse(BAD_TIME);
    }

    /** -1 for anything but a whole number from 0 up. */
    int whole(String column) {
        Matcher whole = WHOLE.matcher(text(column));
        return whole.matches() ? Integer.parseInt(whole.group(1)) : -1;
    }

    /** NaN for anything but a number. */
    double decimal(String column) {
        String text = text(column);
        return DECIMAL.matcher(text).matches() ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }

    Place place(String column) {
        return table.place(number, column);
    }

    Fault fault(String column, Text problem, Text remedy) {
        return new Fault(place(column), text(column), problem, remedy);
    }

    Fault notATime(String column) {
        return fault(
                column, Text.of("This is not a time.", "这不是有效的时刻。"), Text.of("Write it as 06:20:00.", "请写成 06:20:00。"));
    }

    Fault notWhole(String column) {
        return fault(
                column, Text.of("{0} must be a whole number.", "{0} 须为整数。", column), Text.of("Correct it.", "请更正。"));
    }

    /** The id in this column names nothing in another table. */
    Fault unknownIn(String column, String otherTable) {
        return fault(
                column,
                Text.of("{0} has no such {1}.", "{0} 中没有这个 {1}。", otherTable, column),
                Text.of("Correct it, or add it there.", "请更正，或在该文件中补上。"));
    }

    Fault listedTwice(String column) {
        return fault(
                column,
                Text.of("An earlier row gives this {0} other values.", "前面已有一行给出了该 {0}，且内容不同。", column),
                Text.of("Remove one of the rows.", "请删去其中一行。"));
    }
}
