package org.jiaolu.write.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.openxml4j.opc.PackagingURIHelper;
import org.apache.poi.openxml4j.opc.TargetMode;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFSheet;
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
    private int parts;

    /** Adds the drawing part of one sheet, and all that it refers to. */
    void add(XSSFSheet sheet, List<SheetContent.Placed> drawings) {
        PackagePart part = newPart(sheet.getPackagePart(), XSSFRelation.DRAWINGS);
        sheet.getCTWorksheet().addNewDrawing().setId(link(sheet.getPackagePart(), part, XSSFRelation.DRAWINGS));
        DrawingPart xml = new DrawingPart();
        for (SheetContent.Placed placed : drawings) {
            shapes += shapes(placed.drawing());
            if (shapes <= MOST_SHAPES) {
                xml.shapes(placed);
            } else {
                PackagePart image = newPart(part, XSSFRelation.IMAGE_EMF);
                fill(image, Emf.of(placed.drawing()));
                xml.picture(placed, link(part, image, XSSFRelation.IMAGE_EMF));
            }
        }
        fill(part, xml.xml().getBytes(StandardCharsets.UTF_8));
    }

    private PackagePart newPart(PackagePart beside, XSSFRelation kind) {
        try {
            return beside.getPackage()
                    .createPart(PackagingURIHelper.createPartName(kind.getFileName(++parts)), kind.getContentType());
        } catch (InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String link(PackagePart from, PackagePart to, XSSFRelation kind) {
        return from.addRelationship(to.getPartName(), TargetMode.INTERNAL, kind.getRelation())
                .getId();
    }

    private static void fill(PackagePart part, byte[] bytes) {
        try (OutputStream out = part.getOutputStream()) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lines are not counted, since those of one pen become a single shape. */
    private static long shapes(Drawing drawing) {
        return drawing.shapes().stream()
                .filter(shape -> !(shape instanceof Shape.Line))
                .count();
    }
}
