package org.jiaolu.diagram;

import java.util.List;
import org.jiaolu.diagram.Shape.Point;
import org.jspecify.annotations.Nullable;

/** Writes drawings as an SVG document, to be stored as UTF-8. */
public final class Svg {
    private static final String FONTS =
            "Arial, 'Liberation Sans', 'Microsoft YaHei', 'PingFang SC', " + "'Noto Sans CJK SC', sans-serif";

    private final StringBuilder svg = new StringBuilder();

    private Svg() {}

    public static String of(Drawing drawing) {
        return of(List.of(drawing));
    }

    /** The pages one below another, under the title of the first. */
    public static String of(List<Drawing> pages) {
        return new Svg().document(pages);
    }

    private String document(List<Drawing> pages) {
        double width = pages.stream().mapToDouble(Drawing::width).max().orElse(1);
        double height = Math.max(1, pages.stream().mapToDouble(Drawing::height).sum());
        svg.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        attribute("width", width);
        attribute("height", height);
        attribute("viewBox", "0 0 " + number(width) + " " + number(height));
        attribute("font-family", FONTS);
        svg.append(" stroke-linejoin=\"round\">\n<title>")
                .append(pages.isEmpty() ? "" : Markup.escape(pages.get(0).title()))
                .append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n");
        double top = 0;
        for (Drawing page : pages) {
            svg.append("<g transform=\"translate(0 ").append(number(top)).append(")\">\n");
            page.shapes().forEach(this::shape);
            svg.append("</g>\n");
            top += page.height();
        }
        return svg.append("</svg>\n").toString();
    }

    private void shape(Shape shape) {
        if (shape instanceof Shape.Line line) {
            points("polyline", line.points());
            paint(null, line.pen());
        } else if (shape instanceof Shape.Area area) {
            points("polygon", area.corners());
            paint(area.fill(), area.outline());
        } else if (shape instanceof Shape.Circle circle) {
            svg.append("<circle");
            attribute("cx", circle.centre().x());
            attribute("cy", circle.centre().y());
            attribute("r", circle.radius());
            paint(circle.fill(), circle.outline());
        } else if (shape instanceof Shape.Label label) {
            label(label);
        }
    }

    private void points(String element, List<Point> points) {
        svg.append('<').append(element).append(" points=\"");
        for (Point point : points) {
            svg.append(number(point.x())).append(',').append(number(point.y())).append(' ');
        }
        svg.setCharAt(svg.length() - 1, '"');
    }

    private void paint(@Nullable Integer fill, @Nullable Pen pen) {
        attribute("fill", fill == null ? "none" : "#" + Colours.hex(fill));
        if (pen != null) {
            attribute("stroke", "#" + Colours.hex(pen.colour()));
            attribute("stroke-width", pen.width());
            if (pen.dash() != Pen.Dash.SOLID) {
                boolean dashed = pen.dash() == Pen.Dash.DASHED;
                attribute(
                        "stroke-dasharray",
                        number(pen.width() * (dashed ? 4 : 1)) + " " + number(pen.width() * (dashed ? 3 : 2)));
            }
        }
        svg.append("/>\n");
    }

    private void label(Shape.Label label) {
        Lettering lettering = label.lettering();
        Point at = label.at();
        svg.append("<text");
        attribute("x", at.x());
        attribute("y", at.y() + lettering.baselineDrop());
        attribute("font-size", lettering.size());
        attribute("fill", "#" + Colours.hex(lettering.colour()));
        if (lettering.heavy()) {
            attribute("font-weight", "bold");
        }
        if (lettering.anchor() != Lettering.Anchor.START) {
            attribute("text-anchor", lettering.anchor() == Lettering.Anchor.END ? "end" : "middle");
        }
        if (label.degrees() != 0) {
            attribute(
                    "transform",
                    "rotate(" + number(label.degrees()) + " " + number(at.x()) + " " + number(at.y()) + ")");
        }
        svg.append('>').append(Markup.escape(label.text())).append("</text>\n");
    }

    private void attribute(String name, double value) {
        attribute(name, number(value));
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        String whole = (value < 0 && tenths > 0 ? "-" : "") + tenths / 10;
        return tenths % 10 == 0 ? whole : whole + "." + tenths % 10;
    }
}
