package org.jiaolu.report;

import java.util.List;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/**
 * One figure or setting in the summary of a roster, a calendar or a line.
 *
 * @param key the same in both languages, such as {@code units}; empty where nothing looks the row up
 * @param number null where the value is only words
 * @param words the number's unit, or the whole value
 * @param remark what is proved of it, or what it means; may be empty
 */
public record SummaryRow(String key, Text label, @Nullable Double number, Text words, Text remark) {
    /** The unit of a number of minutes that is shown as hours and minutes. */
    private static final Text DURATION = Text.of("hours and minutes", "时分");

    /** With one decimal at most. */
    static SummaryRow figure(String key, Text label, double number, Text unit) {
        return new SummaryRow(key, label, Double.valueOf(Numbers.rounded(number)), unit, Text.EMPTY);
    }

    static SummaryRow duration(String key, Text label, double minutes) {
        return new SummaryRow(key, label, minutes, DURATION, Text.EMPTY);
    }

    static SummaryRow of(Text label, Text value) {
        return new SummaryRow("", label, null, value, Text.EMPTY);
    }

    /** As the cells of a table. */
    public static List<List<Text>> cells(List<SummaryRow> rows) {
        return rows.stream()
                .map(row -> List.of(row.label(), row.value(), row.remark()))
                .toList();
    }

    /** The number with its unit, or the words. */
    public Text value() {
        if (number == null) {
            return words;
        }
        if (isDuration()) {
            return Text.verbatim(Times.duration((int) Math.round(number * Times.MINUTE)));
        }
        double shown = Math.abs(number) < 1 ? Math.round(number * 1000) / 1000.0 : Math.round(number * 100) / 100.0;
        return Text.of(pattern(words.en()), pattern(words.zh()), Numbers.exact(shown), words);
    }

    private static String pattern(String unit) {
        return unit.isEmpty() || unit.equals("%") ? "{0}{1}" : "{0} {1}";
    }

    /** Whether its number is minutes that are written as a {@linkplain Times#duration duration}. */
    public boolean isDuration() {
        return words.equals(DURATION);
    }

    SummaryRow remarking(Text text) {
        return new SummaryRow(key, label, number, words, text);
    }
}
