package org.jiaolu.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints a table row by row, so that a long run shows what it has. */
final class MarkdownTable {
    static final String NOTHING = "–";

    MarkdownTable(String... headers) {
        System.out.println();
        row((Object[]) headers);
        System.out.println("|---".repeat(headers.length) + "|");
    }

    void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Integer || cell instanceof Long
                        ? number(((Number) cell).doubleValue(), 0)
                        : cell.toString())
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static String number(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : NOTHING;
    }
}
