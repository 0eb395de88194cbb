package org.jiaolu.write.sheet;

/** Fills for cells, as {@code 0xRRGGBB}: pale enough to print under black text. */
public final class Tint {
    /** Headers of tables. */
    public static final int HEADER = 0xD9E2EF;
    /** Every other group of rows. */
    public static final int BAND = 0xF1F4F8;
    /** Cells that a planner may edit. */
    public static final int EDITABLE = 0xFFFBE6;

    public static final int GOOD = 0xCDEBD3;
    public static final int WARNING = 0xFFE9B3;
    public static final int BAD = 0xF8C9C4;
    public static final int BLUE = 0xD3E5FA;
    public static final int GREY = 0xE2E5E9;

    private Tint() {}
}
