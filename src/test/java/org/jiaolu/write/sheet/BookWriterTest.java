package org.jiaolu.write.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFPicture;
import org.apache.poi.xssf.usermodel.XSSFShapeGroup;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFSimpleShape;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.jiaolu.diagram.Canvas;
import org.jiaolu.diagram.Colours;
import org.jiaolu.diagram.Drawing;
import org.jiaolu.diagram.Emf;
import org.jiaolu.diagram.Lettering;
import org.jiaolu.diagram.Pen;
import org.jiaolu.format.Stamp;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookWriterTest {
    private static final Stamp STAMP = new Stamp("test", 2);
    private static final Text NAME = Text.of("Trains", "车次");

    @Test
    void numbersTimesAndDatesAreRealCells() throws IOException {
        Row row = sheet(sheet -> sheet.row(
                        84.125,
                        StyledValue.number(1596.18, 1),
                        StyledValue.time(24 * 3600 + 40 * 60),
                        LocalDate.of(2009, 4, 1),
                        StyledValue.percent(0.875)))
                .getRow(0);
        List<String> shown = new ArrayList<>();
        row.forEach(cell -> shown.add(new DataFormatter(Locale.ROOT).formatCellValue(cell)));
        assertThat(row).allMatch(cell -> cell.getCellType() == CellType.NUMERIC);
        assertThat(shown).containsExactly("84.125", "1,596.2", "24:40", "2009-04-01", "87.5%");
        assertThat(row.getCell(1).getNumericCellValue()).isEqualTo(1596.18);
    }

    @Test
    void aDurationIsANumberThatLooksUnlikeATimeOfDay() throws IOException {
        Row row = sheet(sheet -> sheet.row(StyledValue.duration(30 * 3600 - 20), StyledValue.duration(-900)))
                .getRow(0);
        assertThat(row.getCell(0).getNumericCellValue()).isEqualTo(1.25);
        assertThat(row.getCell(0).getCellStyle().getDataFormatString()).isEqualTo("[h]\"h\"mm");
        assertThat(row.getCell(1).getStringCellValue()).isEqualTo("-0h15");
    }

    @Test
    void textStaysText() throws IOException {
        List<String> texts = List.of(
                "=1+1",
                "@SUM(A1)",
                "007",
                "1-2",
                " <a> & \"b\" ",
                "two\nlines",
                "bell\u0007\r",
                "_x0041_",
                "🚄",
                "a\ud800");
        Row row = sheet(sheet -> sheet.row(texts)).getRow(0);
        assertThat(row).allMatch(cell -> cell.getCellType() == CellType.STRING);
        assertThat(row).extracting(cell -> cell.getStringCellValue()).isEqualTo(texts);
    }

    @Test
    void aLoneTableHasItsHeaderFrozenAndPrintedOnEachPage() throws IOException {
        XSSFSheet sheet = sheet(writer -> {
            writer.title(Text.verbatim("A title that is much wider than the first column should be"));
            writer.header("Train", "From");
            writer.row("G1", "上海虹桥上海虹桥");
            writer.freezeColumns(1);
        });
        assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 2);
        assertThat(sheet.getPaneInformation().getVerticalSplitPosition()).isEqualTo((short) 1);
        assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("2:2");
        assertThat(sheet.getColumnWidth(0) / 256).isBetween(5, 9);
        assertThat(sheet.getColumnWidth(1) / 256).isBetween(16, 20);
        assertThat(sheet.getFitToPage()).isTrue();
        assertThat(sheet.getPrintSetup().getLandscape()).isFalse();
    }

    @Test
    void aSheetOfTwoTablesFreezesNoHeader() throws IOException {
        XSSFSheet sheet = sheet(writer -> {
            writer.header("Figure");
            writer.row(1);
            writer.header("Rule");
        });
        assertThat(sheet.getPaneInformation()).isNull();
    }

    @Test
    void longTextWrapsAndAWideSheetTurnsSideways() throws IOException {
        XSSFSheet sheet = sheet(writer -> writer.row(Collections.nCopies(2, "D5452-".repeat(40))));
        assertThat(sheet.getRow(0).getCell(0).getCellStyle().getWrapText()).isTrue();
        assertThat(sheet.getRow(0).getHeightInPoints()).isGreaterThan(50);
        assertThat(sheet.getPrintSetup().getLandscape()).isTrue();
    }

    @Test
    void namesThatExcelRefusesAreMended() throws IOException {
        XSSFWorkbook book = open(writer -> List.of("a/b[c]", "A B C", "History", "'", "长".repeat(40), "长".repeat(41))
                .forEach(name -> writer.sheet(Text.verbatim(name))));
        assertThat(book)
                .extracting(sheet -> sheet.getSheetName())
                .containsExactly("a b c", "A B C (2)", "History (2)", "Sheet", "长".repeat(31), "长".repeat(27) + " (2)");
    }

    @Test
    void drawingsBecomeShapesOnPagesOfTheirOwn() throws IOException {
        XSSFSheet sheet = sheet(writer -> writer.pages(List.of(drawing(), drawing())));
        assertThat(sheet.getRowBreaks()).containsExactly(4);
        assertThat(sheet.getDrawingPatriarch().getShapes()).hasSize(2);
        List<String> texts = new ArrayList<>();
        ((XSSFShapeGroup) sheet.getDrawingPatriarch().getShapes().get(1))
                .forEach(shape -> texts.add(((XSSFSimpleShape) shape).getText()));
        assertThat(texts).as("ground, both lines as one, box, circle, label").containsExactly("", "", "", "", "G<1>");
    }

    @Test
    void onceAWorkbookHasManyShapesFurtherDrawingsArePictures() throws IOException {
        XSSFSheet sheet = sheet(writer -> writer.pages(List.of(drawing(), crowdedDrawing())));
        assertThat(sheet.getDrawingPatriarch().getShapes().get(0)).isInstanceOf(XSSFShapeGroup.class);
        byte[] image = ((XSSFPicture) sheet.getDrawingPatriarch().getShapes().get(1))
                .getPictureData()
                .getData();
        assertThat(image).isEqualTo(Emf.of(crowdedDrawing()));
    }

    @Test
    void everyPartFollowsTheSchema() throws IOException {
        XSSFWorkbook book = open(BookWriterTest::everything);
        XSSFSheet sheet = book.getSheetAt(0);
        for (XmlObject part : List.of(
                book.getCTWorkbook(),
                book.getStylesSource().getCTStylesheet(),
                sheet.getCTWorksheet(),
                sheet.getDrawingPatriarch().getCTDrawing())) {
            List<XmlError> errors = new ArrayList<>();
            part.validate(new XmlOptions().setErrorListener(errors));
            assertThat(errors).isEmpty();
        }
    }

    @Test
    void theSameCallsGiveTheSameBytes() {
        assertThat(BookWriter.bytes(Language.ZH, STAMP, BookWriterTest::everything))
                .isEqualTo(BookWriter.bytes(Language.ZH, STAMP, BookWriterTest::everything));
    }

    @Test
    void onlyRowsOfTablesMayGrowAndWholeNumbersHaveNoFraction() throws IOException {
        XSSFSheet sheet = sheet(writer -> {
            writer.header("Units", "Note");
            writer.row(11, "1.0</v> customHeight=\"1\"");
        });
        assertThat(sheet.getRow(0).getCTRow().getCustomHeight()).isTrue();
        assertThat(sheet.getRow(1).getCTRow().getCustomHeight()).isFalse();
        assertThat(sheet.getRow(1).getHeightInPoints()).isEqualTo(17);
        assertThat(sheet.getRow(1).getCell(0).getRawValue()).isEqualTo("11");
        assertThat(sheet.getRow(1).getCell(1).getStringCellValue()).isEqualTo("1.0</v> customHeight=\"1\"");
    }

    @Test
    void anySheetNameCanHaveAFilterAndPrintTitles() throws IOException {
        List<String> names = List.of("A1", "R1C1", "TRUE", "2024", "交路图（CRH2，重联）", "a,b!c\"d", "🚄 & <b>");
        XSSFWorkbook book = open(writer -> names.forEach(name -> {
            SheetWriter sheet = writer.sheet(Text.verbatim(name));
            sheet.header(Collections.nCopies(100, "Train"));
            sheet.freezeColumns(1);
            sheet.filter();
        }));
        assertThat(book).extracting(sheet -> sheet.getSheetName()).isEqualTo(names);
        assertThat(book.getAllNames())
                .filteredOn(name -> name.getNameName().equals("_xlnm.Print_Titles"))
                .hasSameSizeAs(names)
                .allMatch(name -> name.getRefersToFormula().matches(".+!\\$A:\\$A,.+!\\$1:\\$1"));
    }

    @Test
    void textTooLongForACellIsCut() throws IOException {
        Row row = sheet(sheet -> sheet.row("G".repeat(40_000))).getRow(0);
        assertThat(row.getCell(0).getStringCellValue()).hasSize(32_767).endsWith("G…");
    }

    @Test
    void anotherMachineNeedsNoTemporaryFolderAndNoFontsToWriteTheSameBytes(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("book.xlsx");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Djava.io.tmpdir=" + Files.createFile(folder.resolve("no folder")),
                        "-Duser.timezone=Asia/Shanghai",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        BookWriterTest.class.getName(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        List<String> loaded = java.inputReader().lines().toList();

        assertThat(java.waitFor()).isZero();
        assertThat(loaded).anyMatch(line -> line.contains("SXSSFSheet")).noneMatch(line -> line.contains("sun.font."));
        assertThat(file).hasBinaryContent(BookWriter.bytes(Language.ZH, STAMP, BookWriterTest::everything));
    }

    public static void main(String[] arguments) {
        BookWriter.preload();
        BookWriter.write(Path.of(arguments[0]), Language.ZH, STAMP, BookWriterTest::everything);
    }

    @Test
    void aNewerFormatIsRefused(@TempDir Path folder) {
        Path file = folder.resolve("book.xlsx");
        BookWriter.write(file, Language.EN, STAMP, book -> book.sheet(NAME));
        assertThat(Stamp.of(file)).contains(STAMP);
        STAMP.refuseNewer(file);
        new Stamp("other", 1).refuseNewer(file);
        assertThatThrownBy(() -> new Stamp("test", 1).refuseNewer(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("its format is 2, and this one reads up to 1");
    }

    private static void everything(BookWriter book) {
        SheetWriter sheet = book.sheet(NAME);
        sheet.title(NAME);
        sheet.banner(NAME, Tint.BAD);
        sheet.header(StyledValue.of(NAME).upright(), StyledValue.of("Both").spanning(2));
        sheet.row(StyledValue.time(30).filled(Tint.GOOD), StyledValue.duration(-60), null);
        sheet.choices(1, List.of("a&b", "c"));
        sheet.textColumn(2);
        sheet.freezeColumns(1);
        sheet.filter();
        sheet.tabColour(Colours.RED);
        sheet.pageHeader(Text.verbatim("R&D"));
        sheet.pages(List.of(drawing(), crowdedDrawing()));
        for (int i = 0; i < 10; i++) {
            book.sheet(NAME).row("G" + i);
        }
    }

    private static Drawing drawing() {
        Canvas canvas = new Canvas();
        Pen pen = Pen.of(Colours.BLUE, 1.5).dashed();
        canvas.line(0, 0, 100, 50, pen);
        canvas.line(100, 50, 200, 50, pen);
        canvas.box(5, 5, 20, 10, Colours.SHADE, pen);
        canvas.circle(50, 50, 4, null, pen.dotted());
        canvas.text(50, 20, "G<1>", Lettering.of(10).bold().centred(), -45);
        return canvas.drawing("A \"test\"", 200, 100);
    }

    private static Drawing crowdedDrawing() {
        Canvas canvas = new Canvas();
        canvas.line(0, 0, 96, 50, Pen.of(Colours.BLUE, 1).dashed());
        canvas.circle(50, 50, 4, Colours.RED, null);
        for (int i = 0; i < 3000; i++) {
            canvas.text(50, 20, "车次 " + i, Lettering.of(10), i);
        }
        return canvas.drawing("Crowded", 96, 100);
    }

    private static XSSFSheet sheet(Consumer<SheetWriter> content) throws IOException {
        return open(book -> content.accept(book.sheet(NAME))).getSheet("Trains");
    }

    private static XSSFWorkbook open(Consumer<BookWriter> content) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(BookWriter.bytes(Language.EN, STAMP, content)));
    }
}
