package org.jiaolu.read.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jiaolu.text.Text;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.select.NodeFilter;

/**
 * Reads the tables of a web page into one sheet, one under another, as Excel shows them. Text outside the cells gets a
 * row to itself.
 */
final class HtmlReader implements NodeFilter {
    private static final Pattern START = Pattern.compile("(?i)[\\s\ufeff]*+<(?:[!?]|[a-z][a-z0-9:]*+[\\s/>])");
    private static final Set<String> UNSHOWN = Set.of("script", "style", "title", "xml");
    private static final int LONGEST_SPAN = 99_999;

    /** A parser closes what a file leaves open, so a comment put after the page shows whether it ends inside a table. */
    private static final String END = "end of the file";

    private final SheetBuilder sheet;
    private final StringBuilder text = new StringBuilder();

    /** For each column, the last row that a cell from above reaches down to. */
    private final Map<Integer, Integer> takenUntil = new HashMap<>();

    private final SizeLimits spanned;
    private int row;
    private int column;
    private int nextColumn = 1;
    private boolean inRow;
    private boolean inCell;
    private boolean hasCells;
    private boolean whole;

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
        Document document = parse(page.text());
        if (document.selectFirst("table") == null) {
            // Rows may come without their table.
            document = parse("<table>" + page.text() + "</table>");
        }
        document.filter(reader);
        if (!reader.hasCells) {
            throw FileFaults.otherKind(
                    file, Text.of("a web page or an XML document without a table", "不含表格的网页或 XML 文档"));
        }
        if (!reader.whole) {
            throw FileFaults.damaged(file);
        }
        return reader.sheet.build();
    }

    private static Document parse(String page) {
        Parser parser = Parser.htmlParser();
        // Exports written as XML have <title/> and <script/>, which would otherwise take in the rest of the page.
        parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
        return Jsoup.parse(page + "<!--" + END + "-->", parser);
    }

    @Override
    public FilterResult head(Node node, int depth) {
        if (UNSHOWN.contains(node.normalName())) {
            return FilterResult.SKIP_ENTIRELY;
        }
        if (node instanceof TextNode words) {
            text.append(words.getWholeText());
        } else if (node instanceof Comment comment && comment.getData().equals(END)) {
            whole = Objects.requireNonNull(comment.parentElement()).closest("table") == null;
        }
        take(node, true);
        return FilterResult.CONTINUE;
    }

    @Override
    public FilterResult tail(Node node, int depth) {
        take(node, false);
        return FilterResult.CONTINUE;
    }

    private void take(Node node, boolean opens) {
        switch (node.normalName()) {
            case "table" -> {
                endText();
                inRow = false;
                takenUntil.clear();
                row += opens ? 0 : 1;
            }
            case "tr" -> {
                endText();
                inRow = false;
                if (opens) {
                    startRow();
                    sheet.hiddenRows.set(
                            row,
                            StringUtils.deleteWhitespace(node.attr("style"))
                                    .toLowerCase(Locale.ROOT)
                                    .contains("display:none"));
                }
            }
            case "td", "th" -> {
                endText();
                if (opens) {
                    startCell(span(node, "colspan"), span(node, "rowspan"));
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

    private static int span(Node cell, String attribute) {
        return Math.max(
                1, Math.min(LONGEST_SPAN, NumberUtils.toInt(cell.attr(attribute).strip())));
    }

    private void startCell(int width, int height) {
        if (!inRow) {
            startRow();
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
        CellValue value = CellValue.text(StringUtils.normalizeSpace(text.toString()));
        text.setLength(0);
        if (inCell) {
            sheet.put(row, column, value);
        } else if (!inRow && !value.text().isEmpty()) {
            sheet.put(++row, 1, value);
        }
        inCell = false;
    }
}
