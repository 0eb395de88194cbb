package org.jiaolu.read.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.mockito.Mockito.mockStatic;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jiaolu.api.Jiaolu;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockedStatic;

/** A damaged file is called damaged, with its cause; a failure of our own is not. */
class DamageTest {
    @TempDir
    Path folder;

    private static byte[] sound(String kind) throws IOException {
        if (kind.equals("xml")) {
            return """
                    <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet Name="a"><Table>
                    <Row Index="2"><Cell MergeAcross="1"><Data Type="Number">84.5</Data></Cell></Row>
                    </Table></Worksheet></Workbook>""".getBytes(UTF_8);
        }
        try (Workbook workbook = WorkbookFactory.create(kind.equals("xlsx"))) {
            var row = workbook.createSheet("a").createRow(0);
            row.createCell(0).setCellValue("G1");
            row.createCell(1).setCellValue(84.5);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("book"), bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx", "xml"})
    void ourOwnFailureIsLetThrough(String kind) throws IOException {
        Path file = file(sound(kind));
        RuntimeException bug = new IllegalArgumentException("a bug");
        try (MockedStatic<CellValue> values = mockStatic(CellValue.class, call -> {
            throw bug;
        })) {
            assertThatThrownBy(() -> Book.read(file)).isSameAs(bug);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx", "xml"})
    void aFileCutShortKeepsTheParsersComplaint(String kind) throws IOException {
        byte[] whole = sound(kind);
        Path file = file(Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> Book.read(file))
                .hasMessageContaining("damaged")
                .cause()
                .isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx", "xml"})
    void changedBytesAreNeverTakenForOurFailure(String kind) throws IOException {
        byte[] whole = sound(kind);
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < Integer.getInteger("jiaolu.seeds", 100); trial++) {
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Path file = file(bytes);
            Throwable thrown = catchThrowable(() -> Book.read(file));
            if (thrown != null) {
                assertThat(thrown).isInstanceOf(BadInputException.class);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row><c t='s'><v>7</v></c></row>",
                "<row><c><v>x</v></c></row>",
                "<row><c s='-1'><v>1</v></c></row>",
                "<row><c r='1'><v>1</v></c></row>",
                "<c><v>1</v></c>",
                "<col min='9' max='1' hidden='1'/>",
                "<mergeCell ref='?'/>"
            })
    void whatASheetMayNotHoldIsDamage(String content) throws IOException {
        Path file = file(sound("xlsx"));
        try (FileSystem zip = FileSystems.newFileSystem(file)) {
            Files.writeString(zip.getPath("xl/worksheets/sheet1.xml"), "<worksheet>" + content + "</worksheet>");
        }
        assertThatThrownBy(() -> Book.read(file)).hasMessageContaining("damaged");
    }

    @Test
    void theCauseReachesAProgramThatUsesTheApi() {
        assertThatThrownBy(() -> Jiaolu.create().plan(folder.resolve("missing.xlsx")))
                .hasRootCauseInstanceOf(NoSuchFileException.class);
    }
}
