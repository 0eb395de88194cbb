package org.jiaolu.read.table;

import java.util.regex.Pattern;
import org.jiaolu.format.Words;

/** How the times of a table are mostly written. It settles what a bare {@code 0.25} or {@code 6} means. */
public enum TimeNotation {
    /** {@code 6:20}, or anything else that leaves no doubt. */
    CLOCK,
    /** {@code 0.263888}: Excel times that have lost their format. */
    DAY_FRACTION,
    /** {@code 6.20}. */
    DOTTED,
    /** {@code 0620}. */
    PACKED;

    private static final Pattern FRACTION_FORM = Pattern.compile("[0-3]?[.,]\\d{3,}");
    private static final Pattern DOTTED_FORM = Pattern.compile("([2-9]|[0-4]\\d)[.,]\\d\\d?");
    private static final Pattern PACKED_FORM = Pattern.compile("\\d{3,4}");
    private static final int SAMPLE = 2000;

    public static TimeNotation of(Iterable<Cell> cells) {
        int[] counts = new int[values().length];
        int seen = 0;
        for (Cell cell : cells) {
            String text = Words.plain(cell.text());
            if (text.length() > 2 && Character.isDigit(text.charAt(0))) {
                counts[shownBy(text).ordinal()]++;
                if (++seen == SAMPLE) {
                    break;
                }
            }
        }
        TimeNotation most = CLOCK;
        for (TimeNotation notation : values()) {
            most = counts[notation.ordinal()] > counts[most.ordinal()] ? notation : most;
        }
        return most;
    }

    private static TimeNotation shownBy(String text) {
        if (FRACTION_FORM.matcher(text).matches()) {
            return DAY_FRACTION;
        }
        if (DOTTED_FORM.matcher(text).matches()) {
            return DOTTED;
        }
        return PACKED_FORM.matcher(text).matches() ? PACKED : CLOCK;
    }
}
