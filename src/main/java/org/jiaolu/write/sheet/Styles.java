package org.jiaolu.write.sheet;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.FontFamily;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.diagram.Colours;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;

/** The POI styles of one workbook, each made once. */
final class Styles {
    private final XSSFWorkbook workbook;
    private final Map<Style, XSSFCellStyle> styles = new HashMap<>();
    private final Map<Style.Font, XSSFFont> fonts = new HashMap<>();
    private final XSSFCellStyle ruled;

    /** The first font is the one in whose digits the widths of columns are counted. */
    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        fonts.put(Style.Font.BODY, shaped(workbook.getFontAt(0), Style.Font.BODY));
        styles.put(Style.PLAIN, shaped(workbook.getCellStyleAt(0), Style.PLAIN));
        ruled = workbook.createCellStyle();
        ruled.setBorderLeft(BorderStyle.THIN);
        ruled.setBorderRight(BorderStyle.THIN);
        ruled.setBorderTop(BorderStyle.THIN);
        ruled.setBorderBottom(BorderStyle.THIN);
        ruled.setLeftBorderColor(colour(Colours.RULE));
        ruled.setRightBorderColor(colour(Colours.RULE));
        ruled.setTopBorderColor(colour(Colours.RULE));
        ruled.setBottomBorderColor(colour(Colours.RULE));
    }

    XSSFCellStyle of(Style style) {
        return styles.computeIfAbsent(style, unused -> shaped(workbook.createCellStyle(), style));
    }

    /** With its alpha, as the schema demands. */
    static XSSFColor colour(int rgb) {
        return new XSSFColor(new byte[] {-1, (byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb});
    }

    private XSSFCellStyle shaped(XSSFCellStyle made, Style style) {
        made.setDataFormat(workbook.createDataFormat().getFormat(style.format()));
        made.setFont(fonts.computeIfAbsent(style.font(), font -> shaped(workbook.createFont(), font)));
        if (style.fill() != Style.NO_FILL) {
            made.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            made.setFillForegroundColor(colour(style.fill()));
        }
        if (style.ruled()) {
            made.getCoreXf().setBorderId(ruled.getCoreXf().getBorderId());
            made.getCoreXf().setApplyBorder(true);
        }
        made.setVerticalAlignment(VerticalAlignment.CENTER);
        made.setWrapText(style.wrapped());
        made.setAlignment(
                switch (style.align()) {
                    case GENERAL -> HorizontalAlignment.GENERAL;
                    case LEFT -> HorizontalAlignment.LEFT;
                    case CENTER, UPRIGHT -> HorizontalAlignment.CENTER;
                    case RIGHT -> HorizontalAlignment.RIGHT;
                });
        made.setIndention((short) (style.align() == Style.Align.RIGHT ? 1 : 0));
        made.setRotation((short) (style.align() == Style.Align.UPRIGHT ? 90 : 0));
        return made;
    }

    /** POI keeps a font's properties in the order in which they are set, and the Open XML validator wants this one. */
    private static XSSFFont shaped(XSSFFont made, Style.Font font) {
        made.getCTFont().set(CTFont.Factory.newInstance());
        made.setBold(font.bold());
        made.setFontHeight((double) font.points());
        made.setColor(colour(font.colour()));
        made.setFontName("Arial");
        made.setFamily(FontFamily.SWISS);
        return made;
    }
}
