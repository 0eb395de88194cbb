package org.jiaolu.diagram;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mark of a {@link Drawing}. Colours are {@code 0xRRGGBB}. */
public sealed interface Shape {
    record Point(double x, double y) {}

    /** Straight lines from each point to the next. */
    record Line(List<Point> points, Pen pen) implements Shape {
        public Line {
            points = List.copyOf(points);
        }
    }

    /** A closed polygon. */
    record Area(
            List<Point> corners,
            @Nullable Integer fill,
            @Nullable Pen outline) implements Shape {
        public Area {
            corners = List.copyOf(corners);
        }
    }

    record Circle(
            Point centre,
            double radius,
            @Nullable Integer fill,
            @Nullable Pen outline) implements Shape {}

    /**
     * One line of text.
     *
     * @param at half-way up the text, at its start, middle or end as the lettering says
     * @param degrees turned clockwise about that point
     */
    record Label(Point at, String text, Lettering lettering, double degrees) implements Shape {}
}
