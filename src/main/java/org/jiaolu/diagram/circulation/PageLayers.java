package org.jiaolu.diagram.circulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Pen;

/** The pens and signs of the diagram, and the layers of one page, which keep the lines of each pen together. */
final class PageLayers {
    static final Pen HOUR_LINE = Pen.of(Colours.GRID, 0.6);
    static final Pen STATION = Pen.of(Colours.RULE, 1);
    static final Pen MIDNIGHT = Pen.of(Colours.MUTED, 1.2).dashed();
    static final Pen TURN = Pen.of(Colours.INK, 1);
    static final Pen NIGHT = Pen.of(Colours.INK, 1.2).dotted();
    static final Pen EMPTY_RUN = Pen.of(Colours.ORANGE, 1.5).dashed();
    static final Pen TRAIN = Pen.of(Colours.BLUE, 1.6);
    static final Pen COUPLED = Pen.of(Colours.BLUE, 3.2);
    static final Pen BROKEN = Pen.of(Colours.RED, 2.6);

    private final Canvas ground = new Canvas();
    private final Map<Pen, Canvas> lines = new LinkedHashMap<>();
    private final Canvas marks = new Canvas();

    PageLayers() {
        for (Pen pen : List.of(HOUR_LINE, STATION, MIDNIGHT, TURN, NIGHT, EMPTY_RUN, TRAIN, COUPLED, BROKEN)) {
            lines.put(pen, new Canvas());
        }
    }

    /** Below every line. */
    Canvas ground() {
        return ground;
    }

    /** Above every line. */
    Canvas marks() {
        return marks;
    }

    void line(Pen pen, double... xy) {
        lines.computeIfAbsent(pen, unused -> new Canvas()).polyline(pen, xy);
    }

    /** A rotation begins. */
    void start(double x, double y) {
        marks.circle(x, y, 3.5, Colours.WHITE, Pen.of(Colours.INK, 1.2));
    }

    /** A rotation ends with no inspection. */
    void end(double x, double y) {
        marks.circle(x, y, 3.5, Colours.INK, null);
    }

    void inspection(double x, double y) {
        marks.polygon(Colours.GREEN, null, x, y - 6, x + 6, y + 5, x - 6, y + 5);
    }

    Canvas flattened() {
        Canvas page = new Canvas();
        page.add(ground);
        lines.values().forEach(page::add);
        page.add(marks);
        return page;
    }
}
