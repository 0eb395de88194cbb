package org.jiaolu.read.table;

import static org.jiaolu.read.table.DamagedDataException.parsed;
import static org.jiaolu.read.table.DamagedDataException.require;

import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Takes the cells of one sheet of an .xlsx file as they stream by. A formula gives the value that was saved with it. */
final class XlsxCells extends DefaultHandler {
    private final SheetBuilder sheet;
    private final XlsxStrings strings;
    private final XlsxStyles styles;
    private final boolean from1904;
    private final Map<Integer, Map<String, CellValue>> numbersByStyle = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    /** Whether the file asks for its formulas to be worked out again, so that a saved 0 is only a placeholder. */
    private final boolean staleFormulas;

    private int row;
    private int column;
    private int style;
    private String type = "";
    private boolean inCell;
    private boolean inValue;
    private boolean inGuide;
    private boolean formula;
    private boolean formulaToWorkOut;

    XlsxCells(SheetBuilder sheet, XlsxStrings strings, XlsxStyles styles, boolean from1904, boolean staleFormulas) {
        this.staleFormulas = staleFormulas;
        this.sheet = sheet;
        this.strings = strings;
        this.styles = styles;
        this.from1904 = from1904;
    }

    static boolean isTrue(@Nullable String value) {
        return "1".equals(value) || "true".equals(value);
    }

    /** Programs other than spreadsheets save formulas without working them out. */
    boolean hasFormulaToWorkOut() {
        return formulaToWorkOut;
    }

    @Override
    public void startElement(String uri, String element, String qualified, Attributes attributes) {
        switch (element) {
            case "c" -> startCell(attributes);
            case "v", "t" -> inValue = inCell && !inGuide;
            case "is" -> text.setLength(0);
            case "f" -> formula = true;
            case "rPh" -> inGuide = true;
            case "row" -> {
                int stated = XlsxStyles.number(attributes, "r");
                row = stated > 0 ? stated : row + 1;
                column = 0;
                require(row > 0, "too many rows");
                if (isTrue(attributes.getValue("hidden")) && row <= SizeLimits.ROWS) {
                    sheet.hiddenRows.set(row);
                }
            }
            case "col" -> {
                if (isTrue(attributes.getValue("hidden"))) {
                    int last = Math.min(XlsxStyles.number(attributes, "max"), SizeLimits.COLUMNS);
                    int first = XlsxStyles.number(attributes, "min");
                    require(first <= last + 1, "columns that end before they begin");
                    sheet.hiddenColumns.set(first, last + 1);
                }
            }
            case "mergeCell" -> {
                String range = Objects.requireNonNullElse(attributes.getValue("ref"), "A1");
                sheet.merge(parsed(() -> CellRangeAddress.valueOf(range)));
            }
            default -> {}
        }
    }

    private void startCell(Attributes attributes) {
        column++;
        style = 0;
        type = "n";
        for (int index = 0; index < attributes.getLength(); index++) {
            switch (attributes.getQName(index)) {
                case "r" -> column = columnOf(attributes.getValue(index));
                case "s" -> style = XlsxStyles.number(attributes.getValue(index));
                case "t" -> type = attributes.getValue(index);
                default -> {}
            }
        }
        text.setLength(0);
        inCell = true;
        formula = false;
    }

    private static int columnOf(String reference) {
        int number = 0;
        for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A'; at++) {
            number = number * 26 + (reference.charAt(at) & 0x1f);
        }
        return number;
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        if (inValue) {
            text.append(chars, start, length);
        }
    }

    @Override
    public void endElement(String uri, String element, String qualified) {
        inValue = false;
        if (element.equals("rPh")) {
            inGuide = false;
        } else if (element.equals("c")) {
            inCell = false;
            CellValue value = value(text.toString());
            sheet.put(row, column, value);
            if (styles.isStruck(style) && !value.text().isEmpty()) {
                sheet.struckRows.set(row);
            }
        }
    }

    private CellValue value(String saved) {
        boolean stale = formula && staleFormulas;
        boolean unknown = (formula && saved.isEmpty() && !type.equals("str")) || (stale && saved.equals("0"));
        formulaToWorkOut |= unknown || stale;
        if (unknown || saved.isEmpty()) {
            return unknown ? CellValue.error("=…") : CellValue.BLANK;
        }
        return switch (type) {
            case "s" -> strings.get(XlsxStyles.number(saved.strip()));
            case "b" -> CellValue.text(isTrue(saved) ? "TRUE" : "FALSE");
            case "e" -> CellValue.error(saved);
            case "n" ->
                numbersByStyle
                        .computeIfAbsent(style, unused -> new HashMap<>())
                        .computeIfAbsent(
                                saved,
                                unused -> styles.value(parsed(() -> Double.parseDouble(saved)), style, from1904));
            case "d" -> date(saved);
            default -> XlsxStrings.unescaped(saved);
        };
    }

    private CellValue date(String saved) {
        try {
            return CellValue.iso(saved, styles.format(style));
        } catch (DateTimeParseException | ArithmeticException notIso) {
            return CellValue.text(saved);
        }
    }
}
