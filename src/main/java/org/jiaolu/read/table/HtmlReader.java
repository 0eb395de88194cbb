package org.jiaolu.read.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jiaolu.text.Text;

/**
 * Reads the tables of a web page into one sheet, one under another, as Excel shows them. Text outside the cells gets a
 * row to itself. Only the tags of tables matter, and the end tags of cells and rows may be missing.
 */
final class HtmlReader {
    private static final Pattern START = Pattern.compile("(?i)[\\s\ufeff]*+<(?:[!?]|[a-z][a-z0-9:]*+[\\s/>])");
    private static final Pattern TAG = Pattern.compile("<!--|<[!?][^<>]*+>|<(/?)([a-zA-Z][a-zA-Z0-9:]*+)([^<>]*+)>");
    private static final Pattern SPAN = Pattern.compile("(?i)\\b(col|row)span\\s*=\\s*[\"']?(\\d{1,5})");
    private static final Pattern HIDDEN = Pattern.compile("(?i)display\\s*:\\s*none");
    private static final Pattern BREAKS = Pattern.compile("\\s+");

    private final SheetBuilder sheet;
    private final StringBuilder text = new StringBuilder();

    /** For each column, the last row that a cell from above reaches down to. */
    private final Map<Integer, Integer> takenUntil = new HashMap<>();

    private final SizeLimits spanned;
    private int row;
    private int column;
    private int nextColumn = 1;
    private int openTables;
    private boolean inRow;
    private boolean inCell;
    private boolean hasCells;

    private HtmlReader(String file) {
        sheet = new SheetBuilder(file, CsvReader.tableName(file), new SizeLimits(file));
        spanned = new SizeLimits(file);
    }

    static boolean recognises(String text) {
        return START.matcher(text).lookingAt();
    }

    static Sheet read(Encodings.Decoded page, String file) {
        HtmlReader reader = new HtmlReader(file);
        reader.sheet.format = Text.of("a web page in {0}", "{0} 编码的网页", page.encoding());
        reader.scan(page.text());
        if (!reader.hasCells) {
            throw FileFaults.otherKind(
                    file, Text.of("a web page or an XML document without a table", "不含表格的网页或 XML 文档"));
        }
        if (reader.openTables > 0) {
            throw FileFaults.damaged(file);
        }
        return reader.sheet.build();
    }

    private void scan(String page) {
        Matcher tag = TAG.matcher(page);
        int at = 0;
        while (tag.find(at)) {
            text.append(page, at, tag.start());
            at = tag.end();
            String name = tag.group(2) == null ? "" : tag.group(2).toLowerCase(Locale.ROOT);
            boolean opens = "".equals(tag.group(1));
            if (tag.group().equals("<!--")) {
                at = after("-->", page, at);
            } else if (opens
                    && name.matches("script|style|title|xml")
                    && !tag.group(3).endsWith("/")) {
                at = after("</" + name + "\\s*>", page, at);
            } else if (!name.isEmpty()) {
                take(name, opens, tag.group(3));
            }
        }
    }

    private static int after(String end, String page, int from) {
        Matcher match = Pattern.compile(end, Pattern.CASE_INSENSITIVE).matcher(page);
        return match.find(from) ? match.end() : page.length();
    }

    private void take(String name, boolean opens, String attributes) {
        switch (name) {
            case "table" -> {
                endText();
                inRow = false;
                openTables += opens ? 1 : -1;
                takenUntil.clear();
                row += opens ? 0 : 1;
            }
            case "tr" -> {
                endText();
                inRow = false;
                if (opens) {
                    startRow();
                    sheet.hiddenRows.set(row, HIDDEN.matcher(attributes).find());
                }
            }
            case "td", "th" -> {
                endText();
                if (opens) {
                    startCell(attributes);
                }
            }
            case "br", "p", "div", "h1", "h2", "h3", "h4", "li" -> {
                text.append(' ');
                if (!inCell) {
                    endText();
                }
            }
            default -> {}
        }
    }

    private void startRow() {
        row++;
        nextColumn = 1;
        inRow = true;
    }

    private void startCell(String attributes) {
        if (!inRow) {
            startRow();
        }
        int width = 1;
        int height = 1;
        for (Matcher span = SPAN.matcher(attributes); span.find(); ) {
            int count = Math.max(1, Integer.parseInt(span.group(2)));
            if (span.group(1).equalsIgnoreCase("col")) {
                width = count;
            } else {
                height = count;
            }
        }
        column = nextColumn;
        while (takenUntil.getOrDefault(column, 0) >= row) {
            column++;
        }
        spanned.addCells(column + width - nextColumn);
        nextColumn = column + width;
        spanned.checkPosition(row, nextColumn - 1);
        for (int covered = column; covered < nextColumn && height > 1; covered++) {
            takenUntil.put(covered, row + height - 1);
        }
        if (width > 1 || height > 1) {
            sheet.merge(new CellRangeAddress(row - 1, row + height - 2, column - 1, nextColumn - 2));
        }
        inCell = true;
        hasCells = true;
    }

    private void endText() {
        CellValue value = CellValue.text(unescaped(BREAKS.matcher(text).replaceAll(" ")));
        text.setLength(0);
        if (inCell) {
            sheet.put(row, column, value);
        } else if (!inRow && !value.text().isEmpty()) {
            sheet.put(++row, 1, value);
        }
        inCell = false;
    }

    private String unescaped(String written) {
        try {
            return StringEscapeUtils.unescapeHtml4(written);
        } catch (IllegalArgumentException e) {
            throw FileFaults.damaged(sheet.file);
        }
    }
}
