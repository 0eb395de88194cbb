package org.jiaolu.write.sheet;

import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Lettering;

/**
 * The look of a cell.
 *
 * @param format a number format in Excel's notation
 * @param fill {@code 0xRRGGBB}, or {@link #NO_FILL}
 */
record Style(String format, Font font, int fill, Align align, boolean wrapped, boolean ruled) {
    static final String GENERAL = "General";
    static final String TEXT = "@";
    static final int NO_FILL = -1;
    static final Style PLAIN = new Style(GENERAL, Font.BODY, NO_FILL, Align.GENERAL, false, false);
    static final Style IN_TABLE = PLAIN.withRules(true);

    enum Align {
        GENERAL,
        LEFT,
        CENTER,
        /** A little in from the edge, clear of the text in the next column. */
        RIGHT,
        /** Centred, and turned to read upwards. */
        UPRIGHT
    }

    record Font(int points, boolean bold, int colour) {
        static final Font BODY = new Font(10, false, 0x000000);
        static final Font NOTE = new Font(9, false, Colours.MUTED);
        static final Font HEADING = new Font(11, true, Colours.BLUE);
        static final Font TITLE = new Font(14, true, Colours.INK);

        Lettering lettering() {
            return new Lettering(points * 96 / 72.0, colour, bold, Lettering.Anchor.START);
        }

        double linePoints() {
            return points * 1.4;
        }
    }

    Style withFormat(String newFormat) {
        return new Style(newFormat, font, fill, align, wrapped, ruled);
    }

    Style withFont(Font newFont) {
        return new Style(format, newFont, fill, align, wrapped, ruled);
    }

    Style withFill(int newFill) {
        return new Style(format, font, newFill, align, wrapped, ruled);
    }

    Style withAlign(Align newAlign) {
        return new Style(format, font, fill, newAlign, wrapped, ruled);
    }

    Style wrapping() {
        return new Style(format, font, fill, align, true, ruled);
    }

    Style withRules(boolean drawn) {
        return new Style(format, font, fill, align, wrapped, drawn);
    }
}
