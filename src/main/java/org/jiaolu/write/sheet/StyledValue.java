package org.jiaolu.write.sheet;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jiaolu.text.Language;
import org.jiaolu.text.Numbers;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** What stands in a cell, and how it looks. Immutable. Text stays text: nothing here becomes a formula. */
public final class StyledValue {
    public static final StyledValue BLANK = new StyledValue(null, 0, "", Style.IN_TABLE, 1);

    private static final Style TEXT = Style.IN_TABLE.withFormat(Style.TEXT);
    private static final LocalDate EXCEL_DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final LocalDate FIRST_TRUE_EXCEL_DATE = LocalDate.of(1900, 3, 1);
    private static final int LAST_EXCEL_YEAR = 9999;

    private final @Nullable Text text;
    private final double number;
    /** As wide as the number will look; empty for text and for a blank. */
    private final String likeness;

    private final Style style;
    private final int columns;

    private StyledValue(@Nullable Text text, double number, String likeness, Style style, int columns) {
        this.text = text;
        this.number = number;
        this.likeness = likeness;
        this.style = style;
        this.columns = columns;
    }

    /** Takes a {@code StyledValue}, {@code Text}, {@code String}, {@code Number} or {@code LocalDate}; null for a blank. */
    public static StyledValue of(@Nullable Object content) {
        if (content == null) {
            return BLANK;
        } else if (content instanceof StyledValue value) {
            return value;
        } else if (content instanceof Text words) {
            return new StyledValue(words, 0, "", TEXT, 1);
        } else if (content instanceof String words) {
            return of(Text.verbatim(words));
        } else if (content instanceof Number figure) {
            return exact(figure.doubleValue());
        } else if (content instanceof LocalDate date) {
            return date(date);
        }
        throw new IllegalArgumentException("A cell cannot hold a " + content.getClass());
    }

    /** Keeps every digit, and shows so many decimals. */
    public static StyledValue number(double number, int decimals) {
        String fraction = decimals == 0 ? "" : "." + "0".repeat(decimals);
        return numeric(number, "#,##0" + fraction, Math.round(number) + ",," + fraction);
    }

    /** Keeps every digit, and shows one decimal unless the number is whole. */
    public static StyledValue rounded(double number) {
        return number(number, Math.round(number * 10) % 10 == 0 ? 0 : 1);
    }

    /** A share from 0 to 1, shown as {@code 87.5%}. */
    public static StyledValue percent(double share) {
        return numeric(share, "0.0%", Math.round(share * 100) + ".0%");
    }

    /** Seconds from 00:00, shown as {@code 05:40}, {@code 05:40:30} or {@code 24:40}. */
    public static StyledValue time(int seconds) {
        return clock(seconds, "[hh]:mm").centred();
    }

    /** A length of time, shown as {@link Times#duration} writes it. A negative one is text, since Excel cannot show it otherwise. */
    public static StyledValue duration(int seconds) {
        String shown = Times.duration(seconds);
        double days = (double) Math.round(Times.minutes(seconds)) * Times.MINUTE / Times.DAY;
        return seconds < 0 ? of(shown).rightAligned() : numeric(days, "[h]\"h\"mm", shown);
    }

    public static StyledValue date(LocalDate date) {
        if (date.isBefore(FIRST_TRUE_EXCEL_DATE) || date.getYear() > LAST_EXCEL_YEAR) {
            return of(date.toString());
        }
        return numeric((double) ChronoUnit.DAYS.between(EXCEL_DAY_ZERO, date), "yyyy\\-mm\\-dd", "0000-00-00");
    }

    private static StyledValue exact(double number) {
        if (!Double.isFinite(number)) {
            return BLANK;
        }
        String digits = Numbers.exact(number);
        return numeric(number, Style.GENERAL, digits.substring(0, Math.min(digits.length(), 11)));
    }

    private static StyledValue clock(int seconds, String format) {
        if (seconds < 0) {
            return of("-" + Times.clock(-seconds)).rightAligned();
        }
        return numeric(
                seconds / (double) Times.DAY,
                seconds % Times.MINUTE == 0 ? format : format + ":ss",
                Times.clock(seconds));
    }

    private static StyledValue numeric(double number, String format, String likeness) {
        return Double.isFinite(number)
                ? new StyledValue(
                        null,
                        number,
                        likeness,
                        Style.IN_TABLE.withFormat(format).withAlign(Style.Align.RIGHT),
                        1)
                : BLANK;
    }

    /** Fills the cell with a {@link Tint}, or any {@code 0xRRGGBB}. */
    public StyledValue filled(int colour) {
        return styled(style.withFill(colour));
    }

    /** Colours the text {@code 0xRRGGBB}. */
    public StyledValue coloured(int colour) {
        return styled(style.withFont(
                new Style.Font(style.font().points(), style.font().bold(), colour)));
    }

    public StyledValue bold() {
        return styled(style.withFont(
                new Style.Font(style.font().points(), true, style.font().colour())));
    }

    public StyledValue centred() {
        return styled(style.withAlign(Style.Align.CENTER));
    }

    public StyledValue rightAligned() {
        return styled(style.withAlign(Style.Align.RIGHT));
    }

    /** Turns the text to read upwards, so that the header of a narrow column can be long. */
    public StyledValue upright() {
        return styled(style.withAlign(Style.Align.UPRIGHT));
    }

    /** Shows a number in a format of Excel's notation, such as {@code m/d}. Signs added with a backslash get room. */
    public StyledValue formatted(String format) {
        int added = isNumber() ? format.length() - format.replace("\\", "").length() : 0;
        return new StyledValue(text, number, likeness + "-".repeat(added), style.withFormat(format), columns);
    }

    /** Merges the cell with those to its right; the row's next value stands after them. */
    public StyledValue spanning(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A cell spans one column or more");
        }
        return new StyledValue(text, number, likeness, style, count);
    }

    StyledValue styled(Style newStyle) {
        return new StyledValue(text, number, likeness, newStyle, columns);
    }

    Style style() {
        return style;
    }

    int columns() {
        return columns;
    }

    boolean isNumber() {
        return !likeness.isEmpty();
    }

    double asNumber() {
        return number;
    }

    /** The text, or something as wide as the number. */
    String shown(Language language) {
        return text == null ? likeness : text.in(language);
    }
}
