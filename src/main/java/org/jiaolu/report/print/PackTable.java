package org.jiaolu.report.print;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jiaolu.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table of a print pack.
 *
 * @param note may be empty
 */
public record PackTable(Text heading, Text note, List<Text> header, List<Block> blocks) {
    /**
     * Rows that are kept on one page.
     *
     * @param caption stands above them, and {@code ending} below; either may be empty
     */
    public record Block(Text caption, List<List<Text>> rows, Text ending) {}

    /** A table that a page may end in after any row. */
    static PackTable of(Text heading, Text note, List<Text> header, List<List<Text>> rows) {
        return new PackTable(
                heading,
                note,
                header,
                rows.stream()
                        .map(row -> new Block(Text.EMPTY, List.of(row), Text.EMPTY))
                        .toList());
    }

    /** Takes whatever {@link Text#of} shows, and leaves out each null, which stands for a column that the table lacks. */
    static List<Text> row(@Nullable Object... cells) {
        return Arrays.stream(cells)
                .filter(Objects::nonNull)
                .map(cell -> Text.of("{0}", "{0}", cell))
                .toList();
    }
}
