package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Emf;
import org.jiaolu.diagram.Shape;

/**
 * Puts a workbook's drawings into it. The first are made of the spreadsheet's own shapes, which every viewer shows and
 * whose text can be edited. A spreadsheet takes about a second to open each thousand of those, so once the workbook
 * has its fill, each further drawing becomes one vector picture.
 */
final class Pictures {
    private static final int MOST_SHAPES = 3000;

    private long shapes;
    private int pictures;

    /** Writes the drawing part of one sheet, and all that it refers to. */
    void write(Archive archive, int sheetNumber, List<SheetContent.Placed> drawings) {
        DrawingPart part = new DrawingPart();
        List<BookParts.Relation> images = new ArrayList<>();
        for (SheetContent.Placed placed : drawings) {
            shapes += shapes(placed.drawing());
            if (shapes <= MOST_SHAPES) {
                part.shapes(placed);
            } else {
                String image = "media/image" + ++pictures + ".emf";
                archive.add("xl/" + image, Emf.of(placed.drawing()));
                images.add(new BookParts.Relation("image", "../" + image));
                part.picture(placed, images.size());
            }
        }
        String name = "drawing" + sheetNumber + ".xml";
        archive.add("xl/drawings/" + name, part.xml());
        if (!images.isEmpty()) {
            archive.add("xl/drawings/_rels/" + name + ".rels", BookParts.relations(images));
        }
        archive.add(
                "xl/worksheets/_rels/sheet" + sheetNumber + ".xml.rels",
                BookParts.relations(List.of(new BookParts.Relation("drawing", "../drawings/" + name))));
    }

    /** Lines are not counted, since those of one pen become a single shape. */
    private static long shapes(Drawing drawing) {
        return drawing.shapes().stream()
                .filter(shape -> !(shape instanceof Shape.Line))
                .count();
    }
}
