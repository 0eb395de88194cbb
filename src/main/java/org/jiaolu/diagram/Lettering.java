package org.jiaolu.diagram;

import java.util.ArrayList;
import java.util.List;

/**
 * How text is set. Widths are estimated from Arial's proportions, with a full square for each Chinese character, so
 * that a layout is the same on every machine, and on one with no fonts.
 *
 * @param size in pixels
 * @param colour {@code 0xRRGGBB}
 */
public record Lettering(double size, int colour, boolean heavy, Anchor anchor) {
    static final int FIRST_FULL_WIDTH = 0x1100;
    private static final int FIRST_CHINESE = 0x3000;
    /** For errors of rounding. */
    private static final double SLACK = 0.01;

    /** Arial's widths from the space to the tilde, in hundredths of its size. */
    private static final int[] ASCII_WIDTHS = {
        28, 28, 36, 56, 56, 89, 67, 19, 33, 33, 39, 58, 28, 33, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28,
        58, 58, 58, 56, 102, 67, 67, 72, 72, 67, 61, 78, 72, 28, 50, 67, 56, 83, 72, 78, 67, 78, 72, 67, 61, 72, 67, 94,
        67, 67, 61, 28, 28, 28, 47, 56, 33, 56, 56, 50, 56, 56, 28, 56, 56, 22, 22, 50, 22, 83, 56, 56, 56, 56, 33, 50,
        28, 56, 50, 72, 50, 50, 50, 33, 26, 33, 58
    };

    /** Which part of the text stands at its point. */
    public enum Anchor {
        START,
        MIDDLE,
        END;

        /** How much of the text lies before its point. */
        public double share() {
            return ordinal() / 2.0;
        }
    }

    public static Lettering of(double size) {
        return new Lettering(size, Colours.INK, false, Anchor.START);
    }

    public Lettering coloured(int newColour) {
        return new Lettering(size, newColour, heavy, anchor);
    }

    public Lettering bold() {
        return new Lettering(size, colour, true, anchor);
    }

    public Lettering centred() {
        return new Lettering(size, colour, heavy, Anchor.MIDDLE);
    }

    public Lettering rightAligned() {
        return new Lettering(size, colour, heavy, Anchor.END);
    }

    /** In pixels. */
    public double width(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return ems * size;
    }

    /** From half-way up a line of text down to its baseline, in pixels. */
    double baselineDrop() {
        return 0.35 * size;
    }

    /** The text, cut short with an ellipsis where it is wider than {@code pixels}. */
    public String fit(String text, double pixels) {
        if (width(text) <= pixels) {
            return text;
        }
        double room = pixels / size - 1;
        int end = 0;
        while (end < text.length() && ems(text.charAt(end)) <= room) {
            room -= ems(text.charAt(end++));
        }
        return text.substring(0, end) + "…";
    }

    /** The text as lines no wider than {@code pixels}, broken after a space, a hyphen or a Chinese character where it can be. */
    public List<String> wrap(String text, double pixels) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        int breakAt = 0;
        double used = 0;
        for (int at = 0; at < text.length(); at++) {
            char letter = text.charAt(at);
            used += ems(letter) * size;
            if (used > pixels + SLACK && at > start && letter != ' ' && !Character.isLowSurrogate(letter)) {
                int end = breakAt > start ? breakAt : at;
                lines.add(text.substring(start, end).stripTrailing());
                start = end;
                used = width(text.substring(start, at + 1));
            }
            boolean breaks =
                    letter == ' ' || letter == '-' || (letter >= FIRST_CHINESE && !Character.isHighSurrogate(letter));
            breakAt = breaks ? at + 1 : breakAt;
        }
        lines.add(text.substring(start));
        return lines;
    }

    private double ems(char letter) {
        if (letter >= FIRST_FULL_WIDTH) {
            return Character.isLowSurrogate(letter) ? 0 : 1;
        }
        double regular = letter >= ' ' && letter <= '~' ? ASCII_WIDTHS[letter - ' '] / 100.0 : 0.6;
        return heavy ? regular * 1.08 : regular;
    }
}
