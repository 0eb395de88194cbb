package org.jiaolu.diagram.print;

import java.util.Arrays;
import java.util.List;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.report.print.PackTable;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/** Draws the rows of one table. Text wraps, and is never cut short. */
final class TablePainter {
    /** In pixels; 8.25 points. */
    static final double SMALLEST = 11;

    static final Lettering BODY = Lettering.of(12);

    private static final Lettering BOLD = BODY.bold();
    private static final double LINE_SPACING = 1.2;
    private static final double PADDING = 4;
    /** The printer's font may be this much wider than the one measured. */
    private static final double WIDER_FONTS = 1.04;

    private static final Pen THIN = Pen.of(Colours.RULE, 0.6);

    private final Language language;
    private final List<Text> header;
    private final int columns;
    private final double[] widths;

    TablePainter(PackTable table, Language language) {
        this.language = language;
        header = table.header();
        widths = header.stream().mapToDouble(cell -> width(cell, BOLD)).toArray();
        for (PackTable.Block block : table.blocks()) {
            for (List<Text> row : block.rows()) {
                Arrays.setAll(widths, column -> Math.max(widths[column], width(row.get(column), BODY)));
            }
        }
        columns = Arrays.stream(widths).sum() <= PageFlow.columnWidth(2) ? 2 : 1;
        fitWidths(PageFlow.columnWidth(columns));
    }

    /** How many times the table fits side by side on a page. */
    int columns() {
        return columns;
    }

    private double width(Text cell, Lettering lettering) {
        return lettering.width(words(cell)) * WIDER_FONTS + 2 * PADDING;
    }

    /** A header that is broken for a narrow sheet column stands on one line here. */
    private String words(Text cell) {
        return cell.in(language).replace("\n", language == Language.ZH ? "" : " ");
    }

    /** Spare room is shared evenly. Where room lacks, the widest columns give way, and their text wraps. */
    private void fitWidths(double room) {
        double[] sorted = Arrays.stream(widths).sorted().toArray();
        double left = room;
        for (int i = 0; i < sorted.length; i++) {
            double share = left / (sorted.length - i);
            if (sorted[i] > share) {
                Arrays.setAll(widths, column -> Math.min(widths[column], share));
                return;
            }
            left -= sorted[i];
        }
        double spare = left / widths.length;
        Arrays.setAll(widths, column -> widths[column] + spare);
    }

    Drawing header() {
        return cells(header, widths, BOLD, Colours.GRID);
    }

    Drawing row(List<Text> row) {
        return cells(row, widths, BODY, null);
    }

    Drawing caption(Text text) {
        return cells(List.of(text), new double[] {PageFlow.columnWidth(columns)}, BOLD, Colours.SHADE);
    }

    Drawing ending(Text text) {
        return cells(List.of(text), new double[] {PageFlow.columnWidth(columns)}, BODY, null);
    }

    private Drawing cells(List<Text> cells, double[] cellWidths, Lettering lettering, @Nullable Integer fill) {
        Canvas texts = new Canvas();
        double x = 0;
        double height = 0;
        for (int column = 0; column < cells.size(); column++) {
            Drawing text = paragraph(words(cells.get(column)), lettering, cellWidths[column] - 2 * PADDING);
            texts.place(text, x + PADDING, 1);
            height = Math.max(height, text.height() + 2);
            x += cellWidths[column];
        }
        Canvas row = new Canvas();
        row.box(0, 0, x, height, fill, THIN);
        row.add(texts);
        return row.drawing("", x, height);
    }

    static Drawing paragraph(String text, Lettering lettering, double width) {
        Canvas canvas = new Canvas();
        double line = lettering.size() * LINE_SPACING;
        double y = 0;
        for (String part : lettering.wrap(text, width / WIDER_FONTS)) {
            canvas.text(0, y + line / 2, part, lettering);
            y += line;
        }
        return canvas.drawing("", width, y);
    }
}
