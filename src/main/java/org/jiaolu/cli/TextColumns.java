package org.jiaolu.cli;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jline.utils.WCWidth;

/** Aligns and wraps text for a terminal, where a Chinese character is two columns wide. */
final class TextColumns {
    private static final String GAP = "  ";
    private static final String NEVER_FIRST = "，。；：、）”！？";

    private TextColumns() {}

    static int width(String text) {
        return text.codePoints()
                .map(point -> Math.max(0, WCWidth.wcwidth(point)))
                .sum();
    }

    static String pad(String text, int columns) {
        return text + " ".repeat(Math.max(0, columns - width(text)));
    }

    /** One indented line a row. A row's last cell never widens its column. */
    static List<String> align(List<List<Text>> rows, Language language) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<Text> row : rows) {
            for (int i = 0; i < row.size() - 1; i++) {
                widths[i] = Math.max(widths[i], width(row.get(i).in(language)));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<Text> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(GAP).append(pad(row.get(i).in(language), widths[i]));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** Breaks at spaces and between Chinese characters. A longer word is left whole. */
    static List<String> wrap(String text, int columns) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String piece : text.split("(?<=[ \\p{IsHan}" + NEVER_FIRST + "])(?![" + NEVER_FIRST + "])", -1)) {
            if (!line.isEmpty() && width(line + piece.stripTrailing()) > columns) {
                lines.add(line.stripTrailing());
                line = piece.stripLeading();
            } else {
                line += piece;
            }
        }
        lines.add(line.stripTrailing());
        return lines;
    }
}
