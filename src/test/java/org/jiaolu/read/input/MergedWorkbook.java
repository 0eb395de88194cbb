package org.jiaolu.read.input;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** Saves the text of {@link Inputs} as a workbook, merging {@code <} with the cell to its left and {@code ^} with that above. */
final class MergedWorkbook {
    private MergedWorkbook() {}

    static Path save(String text, int hiddenRow, Path folder) throws IOException {
        Path file = folder.resolve("saved.xls");
        try (Workbook workbook = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            for (String part : ("== Sheet1\n" + text).split("(?m)^== ", -1)) {
                List<String> lines = part.lines().toList();
                if (lines.size() > 1) {
                    fill(
                            workbook.createSheet(lines.get(0)),
                            lines.stream()
                                    .skip(1)
                                    .map(line -> line.split(",", -1))
                                    .toList(),
                            hiddenRow);
                }
            }
            workbook.write(out);
        }
        return file;
    }

    private static void fill(Sheet sheet, List<String[]> rows, int hiddenRow) {
        for (int top = 0; top < rows.size(); top++) {
            Row row = sheet.createRow(top);
            row.setZeroHeight(top + 1 == hiddenRow);
            for (int left = 0; left < rows.get(top).length; left++) {
                if (!rows.get(top)[left].matches("[<^]")) {
                    row.createCell(left).setCellValue(rows.get(top)[left]);
                    merge(sheet, rows, top, left);
                }
            }
        }
    }

    private static void merge(Sheet sheet, List<String[]> rows, int top, int left) {
        int bottom = top;
        while (bottom + 1 < rows.size()
                && left < rows.get(bottom + 1).length
                && rows.get(bottom + 1)[left].equals("^")) {
            bottom++;
        }
        int right = left;
        while (right + 1 < rows.get(top).length && rows.get(top)[right + 1].equals("<")) {
            right++;
        }
        if (bottom > top || right > left) {
            sheet.addMergedRegion(new CellRangeAddress(top, bottom, left, right));
        }
    }
}
