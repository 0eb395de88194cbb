package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.format.OwnSheets;
import org.jiaolu.format.Stamp;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.file.WholeFiles;
import org.jiaolu.write.sheet.BookWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Writing takes nothing of the planner's, and leaves nothing behind. */
class OverwritingTest {
    @TempDir
    Path folder;

    @Test
    void aRosterIsReplacedUnlessThePlannerAddedASheet() throws IOException {
        Path roster = folder.resolve("r.xlsx");
        Cli.run(folder, "check", Shipped.FOLDER, "--circulations", Shipped.CHAINS, "-o", roster)
                .expect(0);
        Cli.run(folder, "check", roster, "-o", roster).expect(0);
        try (InputStream in = Files.newInputStream(roster);
                Workbook book = new XSSFWorkbook(in)) {
            book.createSheet("My notes").createRow(0).createCell(0).setCellValue("Ask the depot");
            save(book, roster);
        }
        byte[] before = Files.readAllBytes(roster);

        assertThat(Cli.run(folder, "check", roster, "-o", roster).expect(2).err())
                .contains("would be lost: My notes.");
        assertThat(roster).hasBinaryContent(before);
    }

    @Test
    void aWorkbookOfThePlannersOwnIsNeverReplaced() throws IOException {
        try (Workbook book = new XSSFWorkbook()) {
            book.createSheet("timetable").createRow(0).createCell(0).setCellValue("train");
            save(book, folder.resolve("own.xlsx"));
        }

        for (String command : List.of("plan", "import")) {
            assertThat(Cli.run(folder, command, "own.xlsx", "-o", "own.xlsx")
                            .expect(2)
                            .err())
                    .contains("would be lost: timetable.");
        }
    }

    @Test
    void everySheetOfTheStoredSamplesIsKnownAsOurs() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
            List<Book> books = files.filter(file -> Stamp.of(file).isPresent())
                    .map(Book::read)
                    .toList();

            assertThat(books)
                    .isNotEmpty()
                    .allSatisfy(book -> assertThat(book.sheets())
                            .extracting(Sheet::name)
                            .allMatch(name -> OwnSheets.includes(name, book.properties())));
        }
    }

    @Test
    void aNewSheetIsRecordedUnderItsNameWithoutFullWidthSigns() {
        Path file = folder.resolve("new.xlsx");
        BookWriter.write(
                file,
                Language.ZH,
                Stamp.ROSTER,
                book -> book.sheet(Text.verbatim("一：二＼三？四＊五［六］七／八")).row("a"));
        Book book = Book.read(file);

        assertThat(book.sheets()).extracting(Sheet::name).containsExactly("一 二 三 四 五 六 七 八");
        assertThat(OwnSheets.includes("一 二 三 四 五 六 七 八", book.properties())).isTrue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aProcessThatIsStoppedWhileWritingLeavesNoDraft() throws Exception {
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        location(WholeFiles.class) + ":" + location(SlowWriter.class),
                        SlowWriter.class.getName(),
                        folder.resolve("out.txt").toString())
                .start();
        try {
            assertThat(writer.getInputStream().read()).isEqualTo('!');
            assertThat(folder).isNotEmptyDirectory();
        } finally {
            writer.toHandle().destroy();
        }

        assertThat(writer.waitFor(60, TimeUnit.SECONDS)).isTrue();
        assertThat(folder).isEmptyDirectory();
    }

    /** Says when it is writing, and then waits for input that never comes. */
    static final class SlowWriter {
        public static void main(String[] arguments) {
            WholeFiles.write(Path.of(arguments[0]), out -> {
                System.out.println('!');
                out.write(System.in.read());
            });
        }
    }

    private static Path location(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static void save(Workbook book, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            book.write(out);
        }
    }
}
