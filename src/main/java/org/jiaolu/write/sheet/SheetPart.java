package org.jiaolu.write.sheet;

import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.IgnoredErrorType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jiaolu.diagram.Markup;
import org.jiaolu.write.sheet.SheetContent.Role;
import org.jiaolu.write.sheet.SheetContent.Row;

/** Turns what was gathered for one sheet into a sheet of POI's. */
final class SheetPart {
    private static final SpreadsheetVersion LIMITS = SpreadsheetVersion.EXCEL2007;
    /** Older Excels show longer text as #### in a cell that is formatted as text. */
    private static final int LONGEST_FORMATTED_TEXT = 255;

    private static final int LONGEST_CHOICES = 255;
    private static final Pattern LOOKS_ESCAPED = Pattern.compile("_x\\p{XDigit}{4}");

    private final SheetContent content;
    private final SheetLayout layout;
    private final MemoryWorkbook workbook;
    private final Styles styles;
    private final SXSSFSheet sheet;

    SheetPart(SheetContent content, MemoryWorkbook workbook, Styles styles) {
        this.content = content;
        this.layout = new SheetLayout(content);
        this.workbook = workbook;
        this.styles = styles;
        this.sheet = workbook.createSheet(content.name);
    }

    /** Returns the sheet without its rows, which have been streamed. */
    XSSFSheet write() {
        columns();
        for (int i = 0; i < content.rows.size(); i++) {
            row(content.rows.get(i), sheet.createRow(i));
        }
        sheet.setDisplayGridlines(content.gridLines);
        sheet.createFreezePane(content.frozenColumns, layout.headerEnd());
        if (content.tabColour != Style.NO_FILL) {
            sheet.setTabColor(Styles.colour(content.tabColour));
        }
        if (content.filtered && layout.headerEnd() > 0 && layout.tableColumns() > 0) {
            sheet.setAutoFilter(range(layout.headerEnd() - 1, content.rows.size() - 1, layout.tableColumns() - 1));
        }
        content.choices.forEach(this::choices);
        PrintSettings.apply(content, layout, sheet);
        XSSFSheet frame = workbook.getXSSFWorkbook().getSheet(content.name);
        frame.setDimensionOverride(range(0, Math.max(0, content.rows.size() - 1), Math.max(0, layout.columns() - 1)));
        frame.addIgnoredErrors(
                range(0, LIMITS.getLastRowIndex(), LIMITS.getLastColumnIndex()),
                IgnoredErrorType.NUMBER_STORED_AS_TEXT,
                IgnoredErrorType.TWO_DIGIT_TEXT_YEAR);
        return frame;
    }

    private static CellRangeAddress range(int firstRow, int lastRow, int lastColumn) {
        return new CellRangeAddress(firstRow, lastRow, 0, lastColumn);
    }

    private void columns() {
        for (int column = 0; column < layout.columns(); column++) {
            int quarterDigits = (int) Math.ceil(layout.width(column, 1) / SheetLayout.DIGIT * 4);
            sheet.setColumnWidth(column, Math.min(quarterDigits * 64, 255 * 256));
        }
        content.columnFormats.forEach(
                (column, format) -> sheet.setDefaultColumnStyle(column, styles.of(Style.PLAIN.withFormat(format))));
    }

    /** Rows of tables may grow when they are edited; Excel cannot fit merged cells, so those keep their height. */
    private void row(Row row, SXSSFRow cells) {
        cells.setHeightInPoints((float) Math.ceil(layout.heightPoints(row) * 4) / 4);
        if (row.role() == Role.BODY
                && !layout.isStretched(row)
                && !row.values().isEmpty()
                && row.values().stream().allMatch(value -> value.columns() == 1)) {
            workbook.letGrow(cells);
        }
        int column = layout.firstColumn(row);
        IntStream.range(0, column).forEach(cells::createCell);
        for (StyledValue value : row.values()) {
            int span = layout.span(row, value);
            CellStyle style = styles.of(style(row, value, column, span));
            for (int covered = 0; covered < span; covered++) {
                cells.createCell(column + covered).setCellStyle(style);
            }
            fill(cells.getCell(column), value);
            if (span > 1) {
                int number = cells.getRowNum();
                sheet.addMergedRegionUnsafe(new CellRangeAddress(number, number, column, column + span - 1));
            }
            column += span;
        }
    }

    private Style style(Row row, StyledValue value, int column, int span) {
        Style style = value.style();
        String text = value.shown(content.language);
        if (text.isEmpty()) {
            return style.withFormat(content.columnFormats.getOrDefault(column, style.format()));
        }
        if (text.length() > LONGEST_FORMATTED_TEXT && Character.isLetterOrDigit(text.charAt(0))) {
            style = style.withFormat(Style.GENERAL);
        }
        if (style.align() == Style.Align.UPRIGHT || value.isNumber()) {
            return style;
        }
        boolean wraps = row.role() != Role.BODY || content.widestWidths.containsKey(column);
        return wraps || layout.lines(value, column, span) > 1 ? style.wrapping() : style;
    }

    private void fill(Cell cell, StyledValue value) {
        String text = value.shown(content.language);
        if (value.isNumber()) {
            cell.setCellValue(value.asNumber());
        } else if (!text.isEmpty()) {
            cell.setCellValue(storable(text));
        }
    }

    /**
     * The text, cut to fit a cell. What XML cannot hold is spelt as Excel spells it, {@code _x000D_}, where POI would
     * put a question mark; so text that looks like that is spelt out in turn.
     */
    private static String storable(String text) {
        StringBuilder spelt = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            boolean misleading = letter == '_'
                    && LOOKS_ESCAPED.matcher(text).region(at, text.length()).lookingAt();
            if (Markup.allowed(letter) && !misleading) {
                spelt.appendCodePoint(letter);
            } else {
                spelt.append("_x" + HexFormat.of().withUpperCase().toHexDigits((char) letter) + "_");
            }
        }
        int most = LIMITS.getMaxTextLength();
        return spelt.length() > most ? BookWriter.shortened(spelt.toString(), most - 1) + "…" : spelt.toString();
    }

    private void choices(int column, List<String> values) {
        int length = String.join(",", values).length();
        boolean plain = values.stream().noneMatch(value -> value.matches("(?s)[-+=@].*|.*[,\"\\p{C}].*"));
        if (plain && length > 0 && length <= LONGEST_CHOICES) {
            DataValidationHelper helper = sheet.getDataValidationHelper();
            sheet.addValidationData(helper.createValidation(
                    helper.createExplicitListConstraint(values.toArray(String[]::new)),
                    new CellRangeAddressList(layout.headerEnd(), LIMITS.getLastRowIndex(), column, column)));
        }
    }
}
