package org.jiaolu.diagram;

/**
 * How a line is drawn.
 *
 * @param colour {@code 0xRRGGBB}
 * @param width in pixels
 */
public record Pen(int colour, double width, Dash dash) {
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED
    }

    public static Pen of(int colour, double width) {
        return new Pen(colour, width, Dash.SOLID);
    }

    public Pen dashed() {
        return new Pen(colour, width, Dash.DASHED);
    }

    public Pen dotted() {
        return new Pen(colour, width, Dash.DOTTED);
    }
}
