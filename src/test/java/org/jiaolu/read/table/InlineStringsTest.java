package org.jiaolu.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;

class InlineStringsTest {
    /** POI leaves both behind when a program edits such a cell. */
    @Test
    void anInlineStringIsNotJoinedToAValueBesideIt(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            CTCell cell = workbook.createSheet().createRow(0).createCell(0).getCTCell();
            cell.setT(STCellType.INLINE_STR);
            cell.setV("G2");
            cell.addNewIs().setT("G1");
            workbook.write(out);
        }
        assertThat(Book.read(file).sheets().get(0).text(1, 1)).isEqualTo("G1");
    }
}
