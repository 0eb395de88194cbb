package org.jiaolu.diagram;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.diagram.Shape.Point;
import org.jspecify.annotations.Nullable;

/**
 * Collects the shapes of a {@link Drawing}, in pixels from the top left corner. On a sheet, lines that follow each
 * other with one pen become a single shape, so a large drawing opens faster if they are drawn together.
 */
public final class Canvas {
    private final List<Shape> shapes = new ArrayList<>();

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        polyline(pen, x1, y1, x2, y2);
    }

    /** Takes x and y of each point in turn. */
    public void polyline(Pen pen, double... xy) {
        shapes.add(new Shape.Line(points(xy), pen));
    }

    /** Takes x and y of each corner in turn. */
    public void polygon(@Nullable Integer fill, @Nullable Pen outline, double... xy) {
        shapes.add(new Shape.Area(points(xy), fill, outline));
    }

    public void box(double x, double y, double width, double height, @Nullable Integer fill, @Nullable Pen outline) {
        polygon(fill, outline, x, y, x + width, y, x + width, y + height, x, y + height);
    }

    public void circle(double x, double y, double radius, @Nullable Integer fill, @Nullable Pen outline) {
        shapes.add(new Shape.Circle(new Point(x, y), radius, fill, outline));
    }

    /** {@code y} is half-way up the text, not its baseline. */
    public void text(double x, double y, String text, Lettering lettering) {
        text(x, y, text, lettering, 0);
    }

    /** Text turned clockwise about its point. */
    public void text(double x, double y, String text, Lettering lettering, double degrees) {
        if (!text.isBlank()) {
            shapes.add(new Shape.Label(new Point(x, y), text, lettering, degrees));
        }
    }

    /** Draws another canvas over this one. */
    public void add(Canvas layer) {
        shapes.addAll(layer.shapes);
    }

    /** Draws a drawing with its top left corner at this point. */
    public void place(Drawing drawing, double x, double y) {
        drawing.shapes().forEach(shape -> shapes.add(shape.moved(x, y)));
    }

    public Drawing drawing(String title, double width, double height) {
        return new Drawing(title, width, height, shapes);
    }

    private static List<Point> points(double... xy) {
        if (xy.length < 4 || xy.length % 2 != 0) {
            throw new IllegalArgumentException("A line needs x and y of two points or more");
        }
        List<Point> points = new ArrayList<>(xy.length / 2);
        for (int i = 0; i < xy.length; i += 2) {
            points.add(new Point(xy[i], xy[i + 1]));
        }
        return points;
    }
}
