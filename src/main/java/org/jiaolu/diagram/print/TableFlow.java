package org.jiaolu.diagram.print;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.report.print.PackTable;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;

/**
 * Runs one table over columns and pages. A block stays in one column where a column holds it, and else on one page
 * where a page does. Only what is longer than a whole page is cut by a page's end.
 */
final class TableFlow {
    private static final Lettering HEADING = Lettering.of(15).bold();
    private static final Lettering NOTE = Lettering.of(TablePainter.SMALLEST).coloured(Colours.MUTED);
    private static final double SPACE_ABOVE = 12;
    private static final double SPACE_BELOW = 4;

    private final PageFlow flow;
    private final PackTable table;
    private final Language language;
    private final TablePainter painter;
    private final Drawing header;
    private boolean headed;

    TableFlow(PageFlow flow, PackTable table, Language language) {
        this.flow = flow;
        this.table = table;
        this.language = language;
        painter = new TablePainter(table, language);
        header = painter.header();
    }

    void run() {
        Drawing heading = heading();
        flow.columns(1);
        PackTable.Block first = table.blocks().get(0);
        if (heading.height() + header.height() + height(parts(first)) > flow.room()
                && flow.room() < PageFlow.HEIGHT / 2) {
            flow.newPage();
        }
        flow.add(heading);
        flow.columns(painter.columns());
        table.blocks().forEach(this::block);
    }

    private Drawing heading() {
        Canvas canvas = new Canvas();
        Drawing title = TablePainter.paragraph(table.heading().in(language), HEADING, PageFlow.WIDTH);
        canvas.place(title, 0, SPACE_ABOVE);
        double height = SPACE_ABOVE + title.height();
        if (!table.note().isEmpty()) {
            Drawing note = TablePainter.paragraph(table.note().in(language), NOTE, PageFlow.WIDTH);
            canvas.place(note, 0, height + 1);
            height += note.height() + 1;
        }
        return canvas.drawing("", PageFlow.WIDTH, height + SPACE_BELOW);
    }

    private void block(PackTable.Block block) {
        List<Drawing> parts = parts(block);
        Drawing continued = painter.caption(Text.of("{0} (continued)", "{0}（续）", block.caption()));
        double height = height(parts);
        if (height > room()) {
            if (flow.columnsLeft() > 0 && height <= flow.columnHeight() - header.height()) {
                nextColumn();
            } else if (!fits(parts, continued, room(), flow.columnsLeft(), flow.columnHeight())
                    || height <= PageFlow.HEIGHT - header.height()) {
                turnPageIfThatHelps(parts, continued);
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            boolean captionAlone = i == 0 && parts.size() > 1 && height(parts.subList(0, 2)) > room();
            if (captionAlone || parts.get(i).height() > room()) {
                nextColumn();
                if (i > 0) {
                    add(continued);
                }
            }
            add(parts.get(i));
        }
    }

    private void turnPageIfThatHelps(List<Drawing> parts, Drawing continued) {
        if (fits(parts, continued, PageFlow.HEIGHT - header.height(), painter.columns() - 1, PageFlow.HEIGHT)) {
            flow.newPage();
            headed = false;
        }
    }

    /** Whether the parts go into so much room, and then into so many further columns. */
    private boolean fits(List<Drawing> parts, Drawing continued, double room, int furtherColumns, double columnHeight) {
        double left = room;
        int spare = furtherColumns;
        for (Drawing part : parts) {
            if (part.height() > left) {
                spare--;
                left = columnHeight - header.height() - continued.height();
            }
            left -= part.height();
        }
        return spare >= 0;
    }

    private double room() {
        return flow.room() - (headed ? 0 : header.height());
    }

    private void nextColumn() {
        flow.nextColumn();
        headed = false;
    }

    private void add(Drawing part) {
        if (!headed) {
            flow.add(header);
            headed = true;
        }
        flow.add(part);
    }

    private List<Drawing> parts(PackTable.Block block) {
        List<Drawing> parts = new ArrayList<>();
        if (!block.caption().isEmpty()) {
            parts.add(painter.caption(block.caption()));
        }
        block.rows().forEach(row -> parts.add(painter.row(row)));
        if (!block.ending().isEmpty()) {
            parts.add(painter.ending(block.ending()));
        }
        return parts;
    }

    private static double height(List<Drawing> parts) {
        return parts.stream().mapToDouble(Drawing::height).sum();
    }
}
