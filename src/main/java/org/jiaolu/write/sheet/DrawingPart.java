package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.poi.openxml4j.opc.PackageRelationshipTypes;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Markup;
import org.jiaolu.diagram.Pen;
import org.jiaolu.diagram.Shape;
import org.jiaolu.diagram.Shape.Point;
import org.jspecify.annotations.Nullable;

/**
 * The XML that places the drawings of one sheet. Spreadsheets slow down with the number of shapes, so a run of lines
 * with one pen becomes one shape.
 *
 * <p>POI cannot stream shapes and has no call for a free-form one. It takes 0.39 CPU seconds for 3,000 text boxes, where
 * this takes 0.06.
 */
final class DrawingPart {
    private static final int EMU_PER_PIXEL = 9525;
    private static final int ANGLE_UNITS_PER_DEGREE = 60_000;
    private static final double LINE_HEIGHT = 1.4;
    /** A text box leaves room for a font this much wider than Arial, or its text would wrap. */
    private static final double WIDER_FONT = 1.3;

    private final StringBuilder xml = new StringBuilder();
    private int lastId = 1;

    String xml() {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?><xdr:wsDr xmlns:xdr=\"http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing\""
                + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\" xmlns:r=\""
                + PackageRelationshipTypes.CORE_PROPERTIES_ECMA376_NS
                + "\">" + xml + "</xdr:wsDr>";
    }

    /** Adds a drawing whose image is the part's relation of this id. */
    void picture(SheetContent.Placed placed, String relation) {
        anchor(placed, "<xdr:pic><xdr:nvPicPr>");
        xml.append("<xdr:cNvPicPr><a:picLocks noChangeAspect=\"1\"/></xdr:cNvPicPr></xdr:nvPicPr>")
                .append("<xdr:blipFill><a:blip r:embed=\"")
                .append(relation)
                .append("\"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill><xdr:spPr><a:xfrm>");
        point("a:off", 0, (double) placed.row() * SheetLayout.BACKDROP_PIXELS);
        extent("a:ext", placed.drawing().width(), placed.drawing().height());
        xml.append("</a:xfrm><a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></xdr:spPr></xdr:pic>")
                .append("<xdr:clientData/></xdr:oneCellAnchor>");
    }

    private void anchor(SheetContent.Placed placed, String opening) {
        xml.append("<xdr:oneCellAnchor><xdr:from><xdr:col>0</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>")
                .append(placed.row())
                .append("</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>");
        extent("xdr:ext", placed.drawing().width(), placed.drawing().height());
        xml.append(opening)
                .append("<xdr:cNvPr id=\"")
                .append(++lastId)
                .append("\" name=\"Diagram ")
                .append(lastId)
                .append("\" descr=\"")
                .append(Markup.escape(placed.drawing().title()))
                .append("\"/>");
    }

    /** Adds a drawing as a group of shapes. */
    void shapes(SheetContent.Placed placed) {
        Drawing drawing = placed.drawing();
        anchor(placed, "<xdr:grpSp><xdr:nvGrpSpPr>");
        xml.append("<xdr:cNvGrpSpPr/></xdr:nvGrpSpPr><xdr:grpSpPr><a:xfrm>");
        point("a:off", 0, (double) placed.row() * SheetLayout.BACKDROP_PIXELS);
        extent("a:ext", drawing.width(), drawing.height());
        point("a:chOff", 0, 0);
        extent("a:chExt", drawing.width(), drawing.height());
        xml.append("</a:xfrm></xdr:grpSpPr>");
        preset("rect", 0, 0, drawing.width(), drawing.height(), Colours.WHITE, null);
        members(drawing.shapes());
        xml.append("</xdr:grpSp><xdr:clientData/></xdr:oneCellAnchor>");
    }

    private void members(List<Shape> shapes) {
        List<List<Point>> run = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            Shape shape = shapes.get(i);
            if (shape instanceof Shape.Line line) {
                run.add(line.points());
                boolean goesOn = i + 1 < shapes.size()
                        && shapes.get(i + 1) instanceof Shape.Line next
                        && Objects.equals(next.pen(), line.pen());
                if (!goesOn) {
                    freeform(run, false, null, line.pen());
                    run.clear();
                }
            } else if (shape instanceof Shape.Area area) {
                freeform(List.of(area.corners()), true, area.fill(), area.outline());
            } else if (shape instanceof Shape.Circle circle) {
                double across = 2 * circle.radius();
                double left = circle.centre().x() - circle.radius();
                double top = circle.centre().y() - circle.radius();
                preset("ellipse", left, top, across, across, circle.fill(), circle.outline());
            } else if (shape instanceof Shape.Label label) {
                label(label);
            }
        }
    }

    private void preset(
            String form, double x, double y, double width, double height, @Nullable Integer fill, @Nullable Pen pen) {
        open(x, y, width, height, 0, false);
        xml.append("<a:prstGeom prst=\"").append(form).append("\"><a:avLst/></a:prstGeom>");
        paint(fill, pen);
        xml.append("</xdr:sp>");
    }

    private void freeform(List<List<Point>> paths, boolean closed, @Nullable Integer fill, @Nullable Pen pen) {
        double left = Double.POSITIVE_INFINITY;
        double top = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double bottom = Double.NEGATIVE_INFINITY;
        for (List<Point> path : paths) {
            for (Point point : path) {
                left = Math.min(left, point.x());
                top = Math.min(top, point.y());
                right = Math.max(right, point.x());
                bottom = Math.max(bottom, point.y());
            }
        }
        double width = Math.max(1, right - left);
        double height = Math.max(1, bottom - top);
        open(left, top, width, height, 0, false);
        xml.append("<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l=\"0\" t=\"0\" r=\"r\" b=\"b\"/>")
                .append("<a:pathLst><a:path w=\"")
                .append(emu(width))
                .append("\" h=\"")
                .append(emu(height))
                .append(closed ? "\">" : "\" fill=\"none\">");
        for (List<Point> path : paths) {
            for (int i = 0; i < path.size(); i++) {
                xml.append(i == 0 ? "<a:moveTo>" : "<a:lnTo>");
                point("a:pt", path.get(i).x() - left, path.get(i).y() - top);
                xml.append(i == 0 ? "</a:moveTo>" : "</a:lnTo>");
            }
            xml.append(closed ? "<a:close/>" : "");
        }
        xml.append("</a:path></a:pathLst></a:custGeom>");
        paint(fill, pen);
        xml.append("</xdr:sp>");
    }

    /** A shape turns about its centre, so the box is placed by where its centre lies once the text is turned. */
    private void label(Shape.Label label) {
        Lettering lettering = label.lettering();
        double width = lettering.width(label.text()) * WIDER_FONT + lettering.size();
        double height = lettering.size() * LINE_HEIGHT;
        double along = width * (0.5 - lettering.anchor().share());
        double radians = Math.toRadians(label.degrees());
        double centreX = label.at().x() + along * Math.cos(radians);
        double centreY = label.at().y() + along * Math.sin(radians);
        open(centreX - width / 2, centreY - height / 2, width, height, label.degrees(), true);
        xml.append("<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom>");
        paint(null, null);
        xml.append("<xdr:txBody><a:bodyPr wrap=\"square\" lIns=\"0\" tIns=\"0\" rIns=\"0\" bIns=\"0\" anchor=\"ctr\"")
                .append(" vertOverflow=\"overflow\" horzOverflow=\"overflow\"><a:noAutofit/></a:bodyPr>")
                .append("<a:p><a:pPr algn=\"")
                .append(
                        switch (lettering.anchor()) {
                            case START -> "l";
                            case MIDDLE -> "ctr";
                            case END -> "r";
                        })
                .append("\"/><a:r><a:rPr sz=\"")
                .append(Math.max(100, Math.round(lettering.size() * 7.5) * 10))
                .append(lettering.heavy() ? "\" b=\"1\">" : "\">");
        solid(lettering.colour());
        xml.append("<a:latin typeface=\"Arial\"/></a:rPr><a:t>")
                .append(Markup.escape(label.text()))
                .append("</a:t></a:r></a:p></xdr:txBody></xdr:sp>");
    }

    private void open(double x, double y, double width, double height, double degrees, boolean textBox) {
        xml.append("<xdr:sp><xdr:nvSpPr><xdr:cNvPr id=\"")
                .append(++lastId)
                .append("\" name=\"\"/>")
                .append(textBox ? "<xdr:cNvSpPr txBox=\"1\"/>" : "<xdr:cNvSpPr/>")
                .append("</xdr:nvSpPr><xdr:spPr><a:xfrm");
        if (degrees != 0) {
            long turn = 360L * ANGLE_UNITS_PER_DEGREE;
            xml.append(" rot=\"")
                    .append(Math.floorMod(Math.round(degrees * ANGLE_UNITS_PER_DEGREE), turn))
                    .append('"');
        }
        xml.append('>');
        point("a:off", x, y);
        extent("a:ext", width, height);
        xml.append("</a:xfrm>");
    }

    private void paint(@Nullable Integer fill, @Nullable Pen pen) {
        if (fill == null) {
            xml.append("<a:noFill/>");
        } else {
            solid(fill);
        }
        if (pen == null) {
            xml.append("<a:ln><a:noFill/></a:ln>");
        } else {
            xml.append("<a:ln w=\"").append(emu(pen.width())).append("\">");
            solid(pen.colour());
            xml.append(
                    switch (pen.dash()) {
                        case SOLID -> "<a:round/></a:ln>";
                        case DASHED -> "<a:prstDash val=\"dash\"/><a:round/></a:ln>";
                        case DOTTED -> "<a:prstDash val=\"sysDot\"/><a:round/></a:ln>";
                    });
        }
        xml.append("</xdr:spPr>");
    }

    private void solid(int colour) {
        xml.append("<a:solidFill><a:srgbClr val=\"").append(Colours.hex(colour)).append("\"/></a:solidFill>");
    }

    private void point(String element, double x, double y) {
        xml.append('<')
                .append(element)
                .append(" x=\"")
                .append(emu(x))
                .append("\" y=\"")
                .append(emu(y))
                .append("\"/>");
    }

    private void extent(String element, double width, double height) {
        xml.append('<')
                .append(element)
                .append(" cx=\"")
                .append(emu(width))
                .append("\" cy=\"")
                .append(emu(height))
                .append("\"/>");
    }

    private static long emu(double pixels) {
        return Math.round(pixels * EMU_PER_PIXEL);
    }
}
