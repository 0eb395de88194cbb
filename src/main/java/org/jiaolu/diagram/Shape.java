package org.jiaolu.diagram;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mark of a {@link Drawing}. Colours are {@code 0xRRGGBB}. */
public sealed interface Shape {
    Shape moved(double right, double down);

    record Point(double x, double y) {
        Point moved(double right, double down) {
            return new Point(x + right, y + down);
        }
    }

    private static List<Point> movedAll(List<Point> points, double right, double down) {
        return points.stream().map(point -> point.moved(right, down)).toList();
    }

    /** Straight lines from each point to the next. */
    record Line(List<Point> points, Pen pen) implements Shape {
        public Line {
            points = List.copyOf(points);
        }

        @Override
        public Shape moved(double right, double down) {
            return new Line(movedAll(points, right, down), pen);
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

        @Override
        public Shape moved(double right, double down) {
            return new Area(movedAll(corners, right, down), fill, outline);
        }
    }

    record Circle(
            Point centre,
            double radius,
            @Nullable Integer fill,
            @Nullable Pen outline) implements Shape {
        @Override
        public Shape moved(double right, double down) {
            return new Circle(centre.moved(right, down), radius, fill, outline);
        }
    }

    /**
     * One line of text.
     *
     * @param at half-way up the text, at its start, middle or end as the lettering says
     * @param degrees turned clockwise about that point
     */
    record Label(Point at, String text, Lettering lettering, double degrees) implements Shape {
        @Override
        public Shape moved(double right, double down) {
            return new Label(at.moved(right, down), text, lettering, degrees);
        }
    }
}
