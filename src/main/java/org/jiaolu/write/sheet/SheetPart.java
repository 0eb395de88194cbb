package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Markup;
import org.jiaolu.text.Place;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetContent.Role;
import org.jiaolu.write.sheet.SheetContent.Row;

/** Writes one worksheet's XML, in the order of elements that the format prescribes. */
final class SheetPart {
    private static final int FLUSH_AT = 1 << 16;
    private static final int LAST_ROW = 1_048_576;
    /** Older Excels show longer text as #### in a cell that is formatted as text. */
    private static final int LONGEST_FORMATTED_TEXT = 255;

    private static final int LONGEST_CHOICES = 255;
    private static final int MOST_PAGE_BREAKS = 1023;
    private static final int LONGEST_PAGE_HEADER = 100;
    private static final double WIDEST_UPRIGHT_PIXELS = 860;
    /** Any wider, and the print would be too small to read. */
    private static final double WIDEST_PAGE_PIXELS = 2000;

    private final SheetContent content;
    private final SheetLayout layout;
    private final int number;
    private final Styles styles;
    private final SharedStrings strings;
    private final StringBuilder xml = new StringBuilder();
    private final List<String> letters = new ArrayList<>();
    private final List<String> merges = new ArrayList<>();

    SheetPart(SheetContent content, int number, Styles styles, SharedStrings strings) {
        this.content = content;
        this.layout = new SheetLayout(content);
        this.number = number;
        this.styles = styles;
        this.strings = strings;
    }

    BookParts.Entry writeTo(Archive archive) {
        archive.begin("xl/worksheets/sheet" + number + ".xml");
        properties();
        view();
        columns();
        xml.append("<sheetData>");
        for (int i = 0; i < content.rows.size(); i++) {
            row(content.rows.get(i), i + 1);
            if (xml.length() > FLUSH_AT) {
                archive.append(xml);
                xml.setLength(0);
            }
        }
        xml.append("</sheetData>");
        String filter = filter();
        merges();
        choices();
        printSetUp();
        xml.append("<ignoredErrors><ignoredError sqref=\"A1:XFD" + LAST_ROW + "\" numberStoredAsText=\"1\"")
                .append(" twoDigitTextYear=\"1\"/></ignoredErrors>");
        boolean drawn = !content.drawings.isEmpty();
        archive.append(xml.append(drawn ? "<drawing r:id=\"rId1\"/></worksheet>" : "</worksheet>"));
        return new BookParts.Entry(content.name, drawn, printTitles(), filter);
    }

    private void properties() {
        xml.append("<worksheet xmlns=\"" + Archive.SPREADSHEET + "\" xmlns:r=\"" + Archive.RELATIONS + "\"><sheetPr>");
        if (content.tabColour != Style.NO_FILL) {
            xml.append("<tabColor rgb=\"FF")
                    .append(Colours.hex(content.tabColour))
                    .append("\"/>");
        }
        xml.append("<pageSetUpPr fitToPage=\"1\"/></sheetPr><dimension ref=\"A1:")
                .append(letters(Math.max(0, layout.columns() - 1)))
                .append(Math.max(1, content.rows.size()))
                .append("\"/>");
    }

    private void view() {
        xml.append("<sheetViews><sheetView workbookViewId=\"0\"")
                .append(content.gridLines ? "" : " showGridLines=\"0\"")
                .append(number == 1 ? " tabSelected=\"1\">" : ">");
        int rows = layout.headerEnd();
        int columns = content.frozenColumns;
        if (rows > 0 || columns > 0) {
            xml.append("<pane");
            if (columns > 0) {
                xml.append(" xSplit=\"").append(columns).append('"');
            }
            if (rows > 0) {
                xml.append(" ySplit=\"").append(rows).append('"');
            }
            xml.append(" topLeftCell=\"")
                    .append(letters(columns))
                    .append(rows + 1)
                    .append("\" activePane=\"")
                    .append(rows > 0 ? "bottom" : "top")
                    .append(columns > 0 ? "Right" : "Left")
                    .append("\" state=\"frozen\"/>");
        }
        xml.append("</sheetView></sheetViews><sheetFormatPr defaultRowHeight=\"15\"/>");
    }

    private void columns() {
        if (layout.columns() == 0) {
            return;
        }
        xml.append("<cols>");
        for (int column = 0; column < layout.columns(); column++) {
            xml.append("<col min=\"")
                    .append(column + 1)
                    .append("\" max=\"")
                    .append(column + 1)
                    .append("\" customWidth=\"1\" width=\"")
                    .append(Math.ceil(layout.width(column, 1) / SheetLayout.DIGIT * 4) / 4);
            String format = content.columnFormats.get(column);
            if (format != null) {
                xml.append("\" style=\"").append(styles.indexOf(Style.PLAIN.withFormat(format)));
            }
            xml.append("\"/>");
        }
        xml.append("</cols>");
    }

    /** Rows of tables may grow when they are edited; Excel cannot fit merged cells, so those keep their height. */
    private void row(Row row, int rowNumber) {
        boolean fixed = row.role() != Role.BODY
                || row.values().isEmpty()
                || row.values().stream().anyMatch(value -> value.columns() > 1);
        xml.append("<row r=\"")
                .append(rowNumber)
                .append("\" ht=\"")
                .append(Math.ceil(layout.heightPoints(row) * 4) / 4)
                .append(fixed ? "\" customHeight=\"1\">" : "\">");
        int column = 0;
        for (StyledValue value : row.values()) {
            int span = layout.span(row, value);
            int style = styles.indexOf(style(row, value, column, span));
            cell(column, rowNumber, style, value);
            for (int covered = 1; covered < span; covered++) {
                cell(column + covered, rowNumber, style, StyledValue.BLANK);
            }
            if (span > 1) {
                merges.add(letters(column) + rowNumber + ":" + letters(column + span - 1) + rowNumber);
            }
            column += span;
        }
        xml.append("</row>");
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

    private void cell(int column, int rowNumber, int style, StyledValue value) {
        xml.append("<c r=\"")
                .append(letters(column))
                .append(rowNumber)
                .append("\" s=\"")
                .append(style);
        String text = value.shown(content.language);
        if (text.isEmpty()) {
            xml.append("\"/>");
        } else if (!value.isNumber()) {
            xml.append("\" t=\"s\"><v>").append(strings.indexOf(text)).append("</v></c>");
        } else if (value.asNumber() == (int) value.asNumber()) {
            xml.append("\"><v>").append((int) value.asNumber()).append("</v></c>");
        } else {
            xml.append("\"><v>").append(value.asNumber()).append("</v></c>");
        }
    }

    /** Returns its absolute range; empty where there is none. */
    private String filter() {
        if (!content.filtered || layout.headerEnd() == 0 || layout.tableColumns() == 0) {
            return "";
        }
        String range =
                "$A$" + layout.headerEnd() + ":$" + letters(layout.tableColumns() - 1) + "$" + content.rows.size();
        xml.append("<autoFilter ref=\"").append(range.replace("$", "")).append("\"/>");
        return range;
    }

    private void merges() {
        if (!merges.isEmpty()) {
            xml.append("<mergeCells count=\"").append(merges.size()).append("\">");
            merges.forEach(
                    range -> xml.append("<mergeCell ref=\"").append(range).append("\"/>"));
            xml.append("</mergeCells>");
        }
    }

    private void choices() {
        StringBuilder lists = new StringBuilder();
        for (Map.Entry<Integer, List<String>> column : content.choices.entrySet()) {
            String list = String.join(",", column.getValue());
            boolean plain =
                    column.getValue().stream().noneMatch(value -> value.matches("(?s)[-+=@].*|.*[,\"\\p{C}].*"));
            if (plain && !list.isEmpty() && list.length() <= LONGEST_CHOICES) {
                String letter = letters(column.getKey());
                lists.append("<dataValidation type=\"list\" allowBlank=\"1\" sqref=\"")
                        .append(letter)
                        .append(layout.headerEnd() + 1)
                        .append(':')
                        .append(letter)
                        .append(LAST_ROW + "\"><formula1>\"")
                        .append(Markup.escape(list))
                        .append("\"</formula1></dataValidation>");
            }
        }
        if (!lists.isEmpty()) {
            xml.append("<dataValidations>").append(lists).append("</dataValidations>");
        }
    }

    private void printSetUp() {
        boolean sideways = content.landscape || layout.totalWidth() > WIDEST_UPRIGHT_PIXELS;
        xml.append("<printOptions horizontalCentered=\"1\"/><pageMargins left=\"0.4\" right=\"0.4\" top=\"0.55\"")
                .append(" bottom=\"0.55\" header=\"0.25\" footer=\"0.25\"/><pageSetup paperSize=\"9\" orientation=\"")
                .append(sideways ? "landscape" : "portrait")
                .append("\" fitToWidth=\"")
                .append(pagesAcross())
                .append("\" fitToHeight=\"0\"/><headerFooter>");
        if (!content.pageHeader.isEmpty()) {
            String words = BookWriter.shortened(content.pageHeader, LONGEST_PAGE_HEADER);
            xml.append("<oddHeader>")
                    .append(Markup.escape("&R" + words.replace("&", "&&")))
                    .append("</oddHeader>");
        }
        String page = Text.of("Page &P of &N", "第 &P 页，共 &N 页").in(content.language);
        xml.append("<oddFooter>").append(Markup.escape("&L&A&R" + page)).append("</oddFooter></headerFooter>");
        List<Integer> breaks = content.pageBreaks.headSet(content.rows.size()).stream()
                .limit(MOST_PAGE_BREAKS)
                .toList();
        if (!breaks.isEmpty()) {
            xml.append("<rowBreaks count=\"")
                    .append(breaks.size())
                    .append("\" manualBreakCount=\"")
                    .append(breaks.size())
                    .append("\">");
            breaks.forEach(row -> xml.append("<brk id=\"").append(row).append("\" max=\"16383\" man=\"1\"/>"));
            xml.append("</rowBreaks>");
        }
    }

    private int pagesAcross() {
        boolean one = content.onePageWide || !content.drawings.isEmpty();
        return one ? 1 : Math.max(1, (int) Math.ceil(layout.totalWidth() / WIDEST_PAGE_PIXELS));
    }

    private List<String> printTitles() {
        List<String> ranges = new ArrayList<>();
        if (content.frozenColumns > 0 && pagesAcross() > 1) {
            ranges.add("$A:$" + letters(content.frozenColumns - 1));
        }
        if (layout.headerEnd() > 0) {
            ranges.add("$" + (layout.headerStart() + 1) + ":$" + layout.headerEnd());
        }
        return ranges;
    }

    private String letters(int column) {
        while (letters.size() <= column) {
            String firstCell = new Place("", "", 1, letters.size() + 1).cell();
            letters.add(firstCell.substring(0, firstCell.length() - 1));
        }
        return letters.get(column);
    }
}
