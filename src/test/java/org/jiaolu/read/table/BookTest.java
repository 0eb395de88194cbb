package org.jiaolu.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.format.Column;
import org.jiaolu.format.TableForm;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files become cells by what they hold, and one that cannot gets a plain message. */
class BookTest {
    @TempDir
    Path folder;

    private Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    private Path file(String name, Workbook workbook) throws IOException {
        try (workbook;
                OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            workbook.write(out);
        }
        return folder.resolve(name);
    }

    private static List<String> row(Sheet sheet, int row) {
        return IntStream.rangeClosed(1, sheet.width(row))
                .mapToObj(column -> sheet.text(row, column))
                .toList();
    }

    private static void assertRefused(Path file, String words) {
        assertThatThrownBy(() -> Book.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(file.toString(), words);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 上海, 南京",
        "UTF-16, 上海, 南京",
        "x-UTF-16LE-BOM, 上海, 南京",
        "UTF-16LE, 上海, 南京",
        "UTF-16BE, 上海, 南京",
        "GBK, 上海, 南京",
        "GBK, 苏州, 无锡",
        "GBK, 漯河, 亳州",
        "Big5, 臺北, 左營",
        "Big5, 上海, 南京",
        "Big5, 板橋, 嘉義",
        "Shift_JIS, 東京, 新大阪",
        "Shift_JIS, 博多, さくら",
        "windows-1252, Zürich, Genève"
    })
    void encodingsAreFoundFromAFewNames(String encoding, String from, String to) throws IOException {
        Path csv =
                file("t.csv", ("train,from,to\r\nD1," + from + "," + to + "\r\n").getBytes(Charset.forName(encoding)));
        assertThat(row(Book.read(csv).sheets().get(0), 2)).containsExactly("D1", from, to);
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|", "，", " ", "   ", ", "})
    void separatorsAreFoundUnderATitle(String separator) throws IOException {
        String table =
                "Timetable, April\n\n" + "train_from_to\nD1_上海_\"A|B\"\nD2_南京_C\nD3_苏州_D\n".replace("_", separator);
        Sheet sheet = Book.read(file("t.txt", table.getBytes(UTF_8))).sheets().get(0);
        assertThat(row(sheet, 4)).containsExactly("D1", "上海", "A|B");
    }

    @Test
    void aDeclaredSeparatorAndGuardedText() throws IOException {
        Sheet sheet = Book.read(file("t.csv", "\ufeffsep=;\na,b;'=1;=\"0620\";1.318".getBytes(UTF_8)))
                .sheets()
                .get(0);
        assertThat(row(sheet, 2)).containsExactly("a,b", "=1", "0620", "1.318");
        assertThat(NumberCells.parse(sheet.cell(2, 4)))
                .as("a thousand or one, in a file with semicolons")
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"xls, true", "xlsx, true", "xlsx, false"})
    void workbooksGiveTimesFormulasMergesAndHiddenRows(String kind, boolean formulasSaved) throws IOException {
        Workbook workbook = kind.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook();
        var source = workbook.createSheet("stations");
        source.createRow(0).createCell(0).setCellValue("station");
        var values = source.createRow(1);
        values.createCell(0).setCellValue(" 上海\u3000");
        List<String> formats =
                List.of("h:mm", "[h]:mm:ss", "yyyy/m/d h:mm", "yyyy\"年\"m\"月\"d\"日\"", "0%", "0.0\" km\"");
        double[] numbers = {380 / 1440.0, 1 + 40 / 1440.0, 39904.25, 39904, 0.07, 84.5};
        for (int index = 0; index < numbers.length; index++) {
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(formats.get(index)));
            values.createCell(index + 1).setCellValue(numbers[index]);
            values.getCell(index + 1).setCellStyle(style);
        }
        values.createCell(7).setCellFormula("B2+TIME(1,0,0)");
        values.getCell(7).setCellStyle(values.getCell(1).getCellStyle());
        values.createCell(8).setCellFormula("1/0");
        Font struck = workbook.createFont();
        struck.setStrikeout(true);
        values.getCell(1).getCellStyle().setFont(struck);
        source.createRow(2).createCell(1).setCellValue("x");
        source.getRow(2).setZeroHeight(true);
        source.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
        if (formulasSaved) {
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        }
        Sheet sheet = Book.read(file("misnamed.csv", workbook)).sheets().get(0);
        assertThat(row(sheet, 2))
                .containsExactly(
                        "上海", "06:20", "24:40", "2009-04-01 06:00", "2009-04-01", "7%", "84.5", "07:20", "#DIV/0!");
        assertThat(row(sheet, 3)).containsExactly("上海", "x");
        Findings findings = new Findings();
        Table.read(sheet, TableForm.of("stations", "车站", Column.required("station", "车站")), findings);
        assertThat(findings.warnings())
                .extracting(warning -> warning.problem().en())
                .containsExactly(
                        "Hidden rows were read like the others: 3.",
                        "Rows with struck-through text were read like the others: 2.");
    }

    @Test
    void filesThatAreNoTables() throws IOException {
        assertRefused(folder.resolve("missing.xlsx"), "no such file");
        assertRefused(Files.createDirectory(folder.resolve("bare")), "no CSV file");
        assertRefused(file("empty.csv", new byte[0]), "empty");
        assertRefused(file("print.xlsx", "%PDF-1.7".getBytes(UTF_8)), "PDF");
        assertRefused(file("export.xls", "<html><table>".getBytes(UTF_8)), "web page");
        assertRefused(file("noise.csv", new byte[] {1, 2, 3, 4, 5, -1, 7}), "neither a workbook nor text");
        assertRefused(file("open.csv", "a,b\n\"c,d\ne,f".getBytes(UTF_8)), "row 2: A quotation mark");
        byte[] text = "车次,始发站\n上海,南京".getBytes(UTF_8);
        assertRefused(file("cut.csv", Arrays.copyOf(text, text.length - 1)), "row 2: The text is damaged");
    }

    @Test
    void truncatedAndProtectedWorkbooks() throws IOException {
        for (Workbook workbook : List.of(new HSSFWorkbook(), new XSSFWorkbook())) {
            workbook.createSheet().createRow(0).createCell(0).setCellValue("x");
            byte[] whole = Files.readAllBytes(file("whole", workbook));
            assertRefused(file("half.xlsx", Arrays.copyOf(whole, whole.length / 2)), "cut short");
        }
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(folder.resolve("locked.xlsx"))) {
            container.createDocument(new ByteArrayInputStream(new byte[64]), "EncryptedPackage");
            container.writeFilesystem(out);
        }
        assertRefused(folder.resolve("locked.xlsx"), "password");
        Biff8EncryptionKey.setCurrentUserPassword("secret");
        try {
            file("locked.xls", new HSSFWorkbook());
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused(folder.resolve("locked.xls"), "password");
    }

    @Test
    void inputPastALimitIsRefused() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            sparse.setLength(SizeLimits.FILE_BYTES + 1);
        }
        assertRefused(folder.resolve("huge.csv"), "200 MB");
        assertRefused(file("long.csv", ("a,b" + "\n".repeat(SizeLimits.ROWS) + "c,d").getBytes(UTF_8)), "1048576 rows");
        assertThatThrownBy(() -> SizeLimits.checkTrains("f", SizeLimits.TRAINS + 1))
                .hasMessageContaining("200000 trains");

        Path packed = folder.resolve("packed.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(packed))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(packed)).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(bytes.limit() - 6);
        int declaredSize = directory + 24;
        assertRefused(
                file(
                        "packed.xlsx",
                        bytes.putInt(declaredSize, Integer.MAX_VALUE).array()),
                "when unpacked");
    }
}
