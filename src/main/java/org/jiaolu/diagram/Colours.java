package org.jiaolu.diagram;

import java.util.HexFormat;
import org.jiaolu.assess.Compliance;

/** The colours that diagrams share, as {@code 0xRRGGBB}. */
public final class Colours {
    public static final int INK = 0x1F2933;
    public static final int MUTED = 0x616E7C;
    public static final int RULE = 0x9AA5B1;
    public static final int GRID = 0xDDE2E8;
    public static final int SHADE = 0xF1F4F8;
    public static final int WHITE = 0xFFFFFF;
    public static final int RED = 0xC62828;
    public static final int BLUE = 0x1558A6;
    public static final int GREEN = 0x1B7A43;
    public static final int ORANGE = 0xC26400;

    private static final int[] SERIES = {BLUE, ORANGE, GREEN, 0x7B3FA0, 0x00838F, 0x8D5A3B, 0xB0327A, 0x55631A};

    private Colours() {}

    /** Colours that can be told apart, none of them the red of a fault. They repeat after eight. */
    public static int series(int index) {
        return SERIES[Math.floorMod(index, SERIES.length)];
    }

    /** The colour that marks a plan with this verdict. */
    public static int of(Compliance compliance) {
        return switch (compliance) {
            case COMPLIANT -> BLUE;
            case NOT_FULLY_CHECKED -> ORANGE;
            case NOT_COMPLIANT -> RED;
        };
    }

    /** Six hexadecimal digits. */
    public static String hex(int colour) {
        return HexFormat.of().withUpperCase().toHexDigits(colour).substring(2);
    }
}
