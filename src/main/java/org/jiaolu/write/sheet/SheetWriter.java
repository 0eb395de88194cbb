package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.SheetContent.Role;
import org.jspecify.annotations.Nullable;

/**
 * Fills one sheet from the top down. Cells take whatever {@link StyledValue#of} takes; columns count from 0.
 *
 * <p>The rest follows from the content. Columns are fitted and long text wraps. A sheet with one table has its header
 * frozen and repeated on each page. Pages are A4, one page wide, turned sideways where the sheet is wide; a sheet too
 * wide even for that runs on over several pages, with its frozen columns on each.
 */
public final class SheetWriter {
    private final SheetContent content;
    private boolean finished;

    SheetWriter(String name, Language language) {
        content = new SheetContent(name, language);
    }

    /** The name on its tab. */
    public String name() {
        return content.name;
    }

    public Language language() {
        return content.language;
    }

    /** The rows so far. */
    public int rows() {
        return content.rows.size();
    }

    public void title(Text text) {
        prose(text, Style.Font.TITLE, Style.NO_FILL);
    }

    /** Opens a section, with an empty row above it. */
    public void heading(Text text) {
        if (rows() > 0) {
            blank();
        }
        prose(text, Style.Font.HEADING, Style.NO_FILL);
    }

    /** A sentence or more across the sheet. */
    public void paragraph(Text text) {
        prose(text, Style.Font.BODY, Style.NO_FILL);
    }

    /** Small print across the sheet. */
    public void note(Text text) {
        prose(text, Style.Font.NOTE, Style.NO_FILL);
    }

    /** Bold text across the sheet, on a {@link Tint}. */
    public void banner(Text text, int tint) {
        prose(text, new Style.Font(11, true, 0x000000), tint);
    }

    public void blank() {
        add(Role.BODY, List.of());
    }

    /** The header of a table. Calls that follow each other make a header of several rows. */
    public void header(@Nullable Object... labels) {
        header(Arrays.asList(labels));
    }

    public void header(List<? extends @Nullable Object> labels) {
        List<StyledValue> values = new ArrayList<>(labels.size());
        for (Object label : labels) {
            StyledValue given = StyledValue.of(label).bold();
            StyledValue value = given.style().align() == Style.Align.UPRIGHT ? given : given.centred();
            values.add(value.style().fill() == Style.NO_FILL ? value.filled(Tint.HEADER) : value);
        }
        add(Role.HEADER, values);
    }

    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<? extends @Nullable Object> cells) {
        row(cells, Style.NO_FILL);
    }

    /** A row in which cells without a fill of their own take this {@link Tint}. */
    public void row(List<? extends @Nullable Object> cells, int tint) {
        List<StyledValue> values = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            StyledValue value = StyledValue.of(cell);
            values.add(tint != Style.NO_FILL && value.style().fill() == Style.NO_FILL ? value.filled(tint) : value);
        }
        add(Role.BODY, values);
    }

    /** A row of a table whose groups are told apart by shading every other one. */
    public void bandedRow(int group, List<? extends @Nullable Object> cells) {
        row(cells, group % 2 == 0 ? Style.NO_FILL : Tint.BAND);
    }

    /** Places a drawing below what is there. What follows stands below it. */
    public void drawing(Drawing drawing) {
        content.drawings.add(new SheetContent.Placed(drawing, rows()));
        for (int covered = 0; covered < drawing.height(); covered += SheetLayout.BACKDROP_PIXELS) {
            add(Role.BACKDROP, List.of());
        }
    }

    /** Places each drawing on a printed page of its own. */
    public void pages(List<Drawing> drawings) {
        for (int i = 0; i < drawings.size(); i++) {
            if (i > 0) {
                pageBreak();
            }
            drawing(drawings.get(i));
        }
    }

    /** What follows is printed on a new page. */
    public void pageBreak() {
        if (rows() > 0) {
            content.pageBreaks.add(rows());
        }
    }

    public void freezeColumns(int count) {
        content.frozenColumns = count;
    }

    /** Sets a width, in digits, in place of the fitted one. */
    public void width(int column, double digits) {
        content.fixedWidths.put(column, digits);
    }

    /** Lets a column be fitted up to this width, in digits; longer text wraps. */
    public void widest(int column, double digits) {
        content.widestWidths.put(column, digits);
    }

    /** Makes what is typed into the column's empty cells stay text. */
    public void textColumn(int column) {
        content.columnFormats.put(column, Style.TEXT);
    }

    /** Makes what is typed into the column's empty cells show as a time, 24:40 included. */
    public void timeColumn(int column) {
        content.columnFormats.put(column, "[hh]:mm");
    }

    /** Offers these in a drop-down list below the header, where Excel has room for them. Other values may be typed. */
    public void choices(int column, List<String> values) {
        content.choices.put(column, List.copyOf(values));
    }

    /** Puts filter buttons on the header of the sheet's one table. */
    public void filter() {
        content.filtered = true;
    }

    /** Turns the page sideways even though the sheet is narrow. */
    public void landscape() {
        content.landscape = true;
    }

    /**
     * Makes the columns from this one on equally narrow, and prints the sheet on as few pages across as leave it legible,
     * each of them filled.
     */
    public void printAsGrid(int firstColumn) {
        content.firstGridColumn = firstColumn;
        content.landscape = true;
    }

    /** Prints the sheet one page wide, however small that makes it. */
    public void onePageWide() {
        content.onePageWide = true;
    }

    /** Shows the grid, as suits a sheet to be typed into. */
    public void gridLines() {
        content.gridLines = true;
    }

    public void tabColour(int colour) {
        content.tabColour = colour;
    }

    /** A few words at the top of each printed page. */
    public void pageHeader(Text text) {
        content.pageHeader = text.in(content.language);
    }

    private void prose(Text text, Style.Font font, int fill) {
        Style style = Style.PLAIN.withFont(font).withFill(fill).withFormat(Style.TEXT);
        add(Role.PROSE, List.of(StyledValue.of(text).styled(style)));
    }

    private void add(Role role, List<StyledValue> values) {
        if (finished) {
            throw new IllegalStateException("Sheet " + content.name + " was finished when the next one began");
        }
        content.rows.add(new SheetContent.Row(role, values));
    }

    SheetContent finish() {
        finished = true;
        return content;
    }
}
