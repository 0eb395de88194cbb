package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.read.input.Inputs.trains;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jiaolu.read.table.Book;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A workbook's cell is read as a spreadsheet would show it. The files are made up. */
class ShownValuesTest {
    private static final ReadOptions TUESDAY = ReadOptions.DEFAULTS.withDate(LocalDate.of(2026, 12, 22));

    @TempDir
    Path folder;

    private List<String> sample(String name, ReadOptions options) throws IOException {
        Path file = folder.resolve(name);
        try (InputStream in = getClass().getResourceAsStream(name)) {
            Files.write(file, in.readAllBytes());
        }
        return trains(ScenarioReader.read(List.of(file), options));
    }

    private String shown(boolean xlsx, String format, Consumer<org.apache.poi.ss.usermodel.Cell> fill)
            throws IOException {
        Path file = folder.resolve(xlsx ? "cell.xlsx" : "cell.xls");
        try (Workbook book = WorkbookFactory.create(xlsx);
                OutputStream out = Files.newOutputStream(file)) {
            var cell = book.createSheet().createRow(0).createCell(0);
            var style = book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            cell.setCellStyle(style);
            fill.accept(cell);
            book.write(out);
        }
        return Book.read(file).sheets().get(0).text(1, 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\\D0|5452|D5452",
                "\"G\"General|7|G7",
                "0000|620|0620",
                "00\":\"00|620|06:20",
                "0\"M\"|1234|1234M",
                "0\" km\"|300|300",
                "#,##0|1318|1318",
                "0.00|84|84",
                "0_);[Red]\\(0\\)|12|12",
                "\"G\"00|7001|G7001"
            })
    void aFormatsZerosAndLettersAreKept(String format, double number, String right) throws IOException {
        assertThat(shown(true, format, cell -> cell.setCellValue(number))).isEqualTo(right);
        assertThat(shown(false, format, cell -> cell.setCellValue(number))).isEqualTo(right);
    }

    @Test
    void numbersAndDaysAreThoseThatTheCellsShow() throws IOException {
        assertThat(sample("numfmt.xlsx", TUESDAY).get(0)).startsWith("G0007 ");
        assertThat(sample("mask1.xlsx", ReadOptions.DEFAULTS.withDate(LocalDate.of(2026, 12, 21))))
                .hasSize(2);
        assertThat(sample("mask1.xlsx", ReadOptions.DEFAULTS.withDate(LocalDate.of(2026, 12, 20))))
                .hasSize(4);
        assertThatThrownBy(() -> sample("daysdate.xlsx", TUESDAY)).hasMessageContaining("--read-as days=range");
        assertThat(sample("daysdate.xlsx", TUESDAY.withReadAs("days=range")))
                .anyMatch(train -> train.startsWith("G1 "));
    }

    @Test
    void formulasAreWorkedOutWhereTheFileAsks() throws IOException {
        assertThat(sample("fzero.xlsx", TUESDAY))
                .containsExactly("G1 A 20:00 B 22:00 300km", "G2 B 16:00 A 18:00 300km");
        assertThat(sample("fzero_km.xlsx", TUESDAY)).allMatch(train -> train.endsWith(" 300km"));
        assertThat(shown(false, "General", cell -> cell.setCellFormula("100*3")))
                .isEqualTo("300");
        assertThat(shown(true, "General", cell -> stale(cell, "100*3", 250))).isEqualTo("300");
        assertThat(shown(true, "General", cell -> stale(cell, "BAHTTEXT(1)", 250)))
                .isEqualTo("250");
        assertThat(shown(true, "General", cell -> stale(cell, "BAHTTEXT(1)", 0)))
                .startsWith("=");
    }

    private static void stale(org.apache.poi.ss.usermodel.Cell cell, String formula, double saved) {
        cell.setCellFormula(formula);
        cell.setCellValue(saved);
        cell.getSheet().getWorkbook().setForceFormulaRecalculation(true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"strict.xlsx", "strict-duration.xlsx"})
    void strictWorkbooksHaveTheirTimesToTheSecond(String name) throws IOException {
        assertThat(sample(name, TUESDAY)).containsExactly("G1 A 06:20 B 07:20", "G2 B 23:00 A 24:40");
    }

    @Test
    void fractionsOfASecondAreRoundedInTextToo() {
        assertThat(trains("train,from,to,departure,arrival\nG1,A,B,06:20:00.2,07:19:59.999"))
                .containsExactly("G1 A 06:20 B 07:20");
    }
}
