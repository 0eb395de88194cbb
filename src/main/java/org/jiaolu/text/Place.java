package org.jiaolu.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Where something stands in the input.
 *
 * @param file a file name or a command-line flag; empty where there is none
 * @param sheet empty for a file without sheets
 * @param row counted from 1; 0 for the whole sheet
 * @param column counted from 1; 0 for the whole row
 */
public record Place(String file, String sheet, int row, int column) {
    public static final Place NOWHERE = of("");

    public static Place of(String file) {
        return new Place(file, "", 0, 0);
    }

    /** The cell as Excel names it, such as {@code D7}; empty where this is not one cell. */
    public String cell() {
        if (row == 0 || column == 0) {
            return "";
        }
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest > 0; rest = (rest - 1) / 26) {
            letters.append((char) ('A' + (rest - 1) % 26));
        }
        return letters.reverse().toString() + row;
    }

    public Text text() {
        List<Text> parts = new ArrayList<>();
        if (!file.isEmpty()) {
            parts.add(Text.verbatim(file));
        }
        if (!sheet.isEmpty()) {
            parts.add(Text.of("sheet {0}", "工作表 {0}", sheet));
        }
        if (!cell().isEmpty()) {
            parts.add(Text.of("cell {0}", "单元格 {0}", cell()));
        } else if (row > 0) {
            parts.add(Text.of("row {0}", "第 {0} 行", row));
        }
        return Text.of("{0}", "{0}", parts);
    }
}
