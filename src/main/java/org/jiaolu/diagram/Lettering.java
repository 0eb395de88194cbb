package org.jiaolu.diagram;

/**
 * How text is set. Widths are estimated from Arial's proportions, with a full square for each Chinese character, so
 * that a layout is the same on every machine, and on one with no fonts.
 *
 * @param size in pixels
 * @param colour {@code 0xRRGGBB}
 */
public record Lettering(double size, int colour, boolean heavy, Anchor anchor) {
    private static final int FIRST_FULL_WIDTH = 0x1100;

    /** Which part of the text stands at its point. */
    public enum Anchor {
        START,
        MIDDLE,
        END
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

    private double ems(char letter) {
        if (letter >= FIRST_FULL_WIDTH) {
            return Character.isLowSurrogate(letter) ? 0 : 1;
        }
        double regular;
        if (" .,:;'|!ijlftI/[]".indexOf(letter) >= 0) {
            regular = 0.28;
        } else if ("-()r".indexOf(letter) >= 0) {
            regular = 0.34;
        } else if ("mwMW@%".indexOf(letter) >= 0) {
            regular = 0.9;
        } else {
            regular = Character.isUpperCase(letter) ? 0.72 : 0.56;
        }
        return heavy ? regular * 1.08 : regular;
    }
}
