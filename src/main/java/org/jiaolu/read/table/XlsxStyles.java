package org.jiaolu.read.table;

import static org.jiaolu.read.table.DamagedDataException.parsed;
import static org.jiaolu.read.table.DamagedDataException.require;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** What the styles of an .xlsx file say about the meaning of a cell: its number format, and strike-through. */
final class XlsxStyles extends DefaultHandler {
    private final Map<Integer, String> codes = new HashMap<>();
    private final List<CellValue.Format> formats = new ArrayList<>();
    private final List<@Nullable String> styleCodes = new ArrayList<>();
    private final BitSet struckFonts = new BitSet();
    private final BitSet struckStyles = new BitSet();
    private String section = "";
    private int fonts;

    CellValue.Format format(int style) {
        return style < formats.size() ? formats.get(style) : CellValue.Format.PLAIN;
    }

    CellValue value(double number, int style, boolean from1904) {
        return NumberFormats.value(
                number, format(style), style < styleCodes.size() ? styleCodes.get(style) : null, from1904);
    }

    boolean isStruck(int style) {
        return struckStyles.get(style);
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        switch (section + "/" + element) {
            case "/numFmts", "/fonts", "/cellXfs" -> section = element;
            case "numFmts/numFmt" -> codes.put(number(attributes, "numFmtId"), attributes.getValue("formatCode"));
            case "fonts/font" -> fonts++;
            case "fonts/strike" -> {
                String value = attributes.getValue("val");
                require(fonts > 0, "a strike-through without a font");
                struckFonts.set(fonts - 1, value == null || XlsxCells.isTrue(value));
            }
            case "cellXfs/xf" -> {
                int id = number(attributes, "numFmtId");
                struckStyles.set(formats.size(), struckFonts.get(number(attributes, "fontId")));
                styleCodes.add(codes.get(id));
                formats.add(NumberFormats.of(id, codes.get(id)));
            }
            default -> {}
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) {
        if (element.equals(section)) {
            section = "";
        }
    }

    static int number(Attributes attributes, String name) {
        String value = attributes.getValue(name);
        return value == null ? 0 : number(value);
    }

    /** Nearly every cell has such an index, so the usual one is read without a lambda. */
    static int number(String value) {
        int number = value.isEmpty() || value.length() > 9 ? -1 : 0;
        for (int at = 0; at < value.length() && number >= 0; at++) {
            char digit = value.charAt(at);
            number = digit >= '0' && digit <= '9' ? number * 10 + (digit - '0') : -1;
        }
        if (number < 0) {
            number = parsed(() -> Integer.parseInt(value));
        }
        require(number >= 0, "a negative index");
        return number;
    }
}
