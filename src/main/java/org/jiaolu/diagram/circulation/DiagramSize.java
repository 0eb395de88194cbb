package org.jiaolu.diagram.circulation;

import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;

/**
 * The room for one page of the diagram, in pixels.
 *
 * @param leastLettering no text is smaller
 * @param numbered whether a page says which of its depot's pages it is
 */
public record DiagramSize(double width, double height, double leastLettering, boolean numbered) {
    /** Scaled down to fill a sheet of A4 turned sideways. */
    public static final DiagramSize SHEET = new DiagramSize(Drawing.PAGE_WIDTH, Drawing.PAGE_HEIGHT, 9, true);

    /** A picture that stands alone is left in one piece up to this height. */
    static final DiagramSize PICTURE = new DiagramSize(Drawing.PAGE_WIDTH, 2.5 * Drawing.PAGE_HEIGHT, 9, true);

    Lettering lettering(double size) {
        return Lettering.of(Math.max(size, leastLettering));
    }
}
