package org.jiaolu.write.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.text.Language;

/** What a {@link SheetWriter} has gathered for one sheet. Columns count from 0. */
final class SheetContent {
    enum Role {
        /** One text across the whole sheet, which has no say in the widths of columns. */
        PROSE,
        HEADER,
        BODY,
        /** An empty row of a fixed height, behind a drawing. */
        BACKDROP
    }

    record Row(Role role, List<StyledValue> values) {}

    /** @param row counted from 0 */
    record Placed(Drawing drawing, int row) {}

    final String name;
    final Language language;
    final List<Row> rows = new ArrayList<>();
    final List<Placed> drawings = new ArrayList<>();
    /** The number of rows before each break. */
    final NavigableSet<Integer> pageBreaks = new TreeSet<>();

    final Map<Integer, Double> fixedWidths = new TreeMap<>();
    final Map<Integer, Double> widestWidths = new TreeMap<>();
    final Map<Integer, String> columnFormats = new TreeMap<>();
    final Map<Integer, List<String>> choices = new TreeMap<>();
    int frozenColumns;

    /** The first of the like columns of a grid; 0 for any other sheet. */
    int firstGridColumn;

    int tabColour = Style.NO_FILL;
    boolean filtered;
    boolean landscape;
    boolean onePageWide;
    boolean gridLines;
    String pageHeader = "";

    SheetContent(String name, Language language) {
        this.name = name;
        this.language = language;
    }
}
