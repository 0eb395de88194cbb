package org.jiaolu.diagram;

import java.util.List;

/**
 * A picture on a white ground, in pixels of 1/96 inch from its top left corner. {@link Canvas} makes one.
 *
 * @param title what it shows, for readers that cannot see it; not drawn
 * @param shapes later ones cover earlier ones
 */
public record Drawing(String title, double width, double height, List<Shape> shapes) {
    /** The size that fills an A4 sheet turned sideways. */
    public static final int PAGE_WIDTH = 1320;

    public static final int PAGE_HEIGHT = 840;

    public Drawing {
        shapes = List.copyOf(shapes);
    }
}
