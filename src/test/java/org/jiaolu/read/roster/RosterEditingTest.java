package org.jiaolu.read.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.RosterReport;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.write.roster.RosterWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A planner edits the rotations sheet, here through Apache POI. It starts as:
 *
 * <pre>
 *    A    B    C     D       E           F     G
 * 3  Rot. Day  Type  Trains  Level 1 at  Next  Days to next
 * 4  R1   1    X     G1-G2
 * 5  R1   2          G3-G4   Home        R1    1
 * 6  R2   1    X     G5-G6   Home        R2    1
 * </pre>
 */
class RosterEditingTest {
    private static final Scenario SCENARIO = Scenarios.of("""
            G1 A 08:00 B 09:00 km=100
            G2 B 10:00 A 11:00 km=100
            G3 A 12:00 B 13:00 km=100 type=X
            G4 B 14:00 A 15:00 km=100
            G5 A 16:00 B 17:00 km=100
            G6 B 18:00 A 19:00 km=100
            type X
            type Y
            depot Home A
            depot Away A
            """);
    private static final String WRITTEN = "R1 G1 G2 / G3 G4\nR2 G5 G6";

    @TempDir
    Path folder;

    private XSSFWorkbook book;
    private XSSFSheet sheet;

    @BeforeEach
    void open() throws IOException {
        byte[] written = RosterWorkbook.bytes(RosterReport.of(Judge.assess(SCENARIO, plan(WRITTEN))), Language.EN);
        book = new XSSFWorkbook(new ByteArrayInputStream(written));
        sheet = book.getSheet("Rotations");
    }

    @Test
    void computedCellsAndOtherSheetsAreNotRead() throws IOException {
        type("L4", "9", "M4", "1", "I4", "23:00");
        book.removeSheetAt(book.getSheetIndex("Segments"));
        assertThat(read().plan()).isEqualTo(plan(WRITTEN));
        assertThat(read().warnings()).isEmpty();
    }

    @Test
    void trainsMoveToAnotherRotationAndTheEmptiedOneGoes() throws IOException {
        type("D5", "g3 — Ｇ４ → G5~G6", "D6", "");
        assertThat(read().plan()).isEqualTo(plan("R1 G1 G2 / G3 G4 G5 G6"));
    }

    @Test
    void aDeletedLastDayFreesAUnit() throws IOException {
        type("D4", "G1-G2-G3-G4", "D5", "");
        assertThat(read().plan()).isEqualTo(plan("R1 G1 G2 G3 G4\nR2 G5 G6"));
    }

    @Test
    void anAddedRowIsTheNextDayOfTheRotationAbove() throws IOException {
        type("D6", "G5-[B>A 17:30-18:30]", "E6", "", "D7", "[A>B 16:00-17:00]-G6", "E7", "home");
        assertThat(read().plan()).isEqualTo(plan("R1 G1 G2 / G3 G4\nR2 G5 B>A@17:30-18:30 / A>B@16:00-17:00 G6"));
    }

    @Test
    void aNewRotationTakesTheOnlyTypeThatItsTrainsAllow() throws IOException {
        type("D5", "", "A7", "New", "D7", "G3-G4", "E7", "Away");
        assertThat(read().plan()).isEqualTo(plan("R1 G1 G2\nR2 G5 G6\nNew G3 G4 from=Away to=Away"));
    }

    @Test
    void anAddedInspectionCutsTheRotationInTwo() throws IOException {
        type("E4", "Home");
        assertThat(read().plan()).isEqualTo(plan("R1 G1 G2 next=R1b\nR1b G3 G4 next=R1\nR2 G5 G6"));
    }

    @Test
    void aMovedInspectionStartsTheRotationAfterIt() throws IOException {
        type("E4", "Home", "E5", "");
        assertThat(read().plan()).isEqualTo(plan("R1b G3 G4 / G1 G2\nR2 G5 G6"));
    }

    @Test
    void aDroppedInspectionJoinsTwoRotations() throws IOException {
        type("E5", "", "F5", "R2", "G5", "0", "F6", "R1");
        assertThat(read().plan()).isEqualTo(plan("R1 G1 G2 / G3 G4 G5 G6"));
    }

    @Test
    void whatCannotBeWorkedIsLeftToTheJudge() throws IOException {
        type("D4", "G2-G1", "D6", "G5");
        Assessment assessment = Judge.assess(SCENARIO, read().plan());
        assertThat(assessment.violations())
                .extracting(Violation::kind)
                .contains(Violation.Kind.TURNAROUND, Violation.Kind.COVERAGE);
    }

    @Test
    void aDayLeftOutIsAnIdleDayWithAWarning() throws IOException {
        type("B5", "3");
        StoredRoster roster = read();
        assertThat(roster.plan().rotation("R1").days()).isEqualTo(3);
        assertThat(roster.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.text().en()).contains("cell B5", "R1 has no trains on day 2"));
    }

    @Test
    void everyCellThatCannotBeUnderstoodIsNamedAtOnce() {
        type("D4", "G1-G22", "B5", "two", "E5", "Hone", "F4", "R2", "C6", "", "G6", "1.5");
        assertThat(faults())
                .hasSize(6)
                .anyMatch(fault -> fault.matches("D4 .*Did you mean G2.*"))
                .anyMatch(fault -> fault.matches("B5 .*Day must be a number.*"))
                .anyMatch(fault -> fault.matches("E5 .*Did you mean Home.*"))
                .anyMatch(fault -> fault.matches("F5 .*R1 already has R2 in cell F4.*"))
                .anyMatch(fault -> fault.matches("C6 .*R2 has no type.*one of X, Y.*"))
                .anyMatch(fault -> fault.matches("G6 .*whole number.*"));
    }

    @Test
    void eachRotationMustFollowJustOne() {
        type("F5", "R2");
        assertThat(faults()).singleElement().asString().contains("F6", "R1 and R2 both lead to R2", "leads to R1 yet");
        type("F5", "R9");
        assertThat(faults()).singleElement().asString().contains("F5", "No rotation with trains has this name.");
    }

    @Test
    void aUnitThatIsNeverInspectedIsRefused() {
        type("E5", "");
        assertThat(faults()).singleElement().asString().contains("E5", "never inspected", "Home, Away");
    }

    @Test
    void daysThatRunBackPastAnInspectionAreRefused() {
        type("E4", "Home", "B5", "3", "E5", "", "A6", "R1", "B6", "2", "F6", "");
        assertThat(faults()).singleElement().asString().contains("B6", "before day 1");
    }

    @Test
    void aLostColumnIsRefused() {
        type("E3", "Remark");
        assertThat(faults()).singleElement().asString().contains("no column Level 1 at");
    }

    @Test
    void anEditedCopyOfTheSheetIsSaidNotToBeRead() throws IOException {
        book.createSheet("Rotations (2)").createRow(0).createCell(0).setCellValue("Rotation");
        assertThat(read().warnings()).anyMatch(warning -> warning.text().en().contains("only Rotations is"));
    }

    @Test
    void aWorkbookWithoutRotationsIsNoRoster() {
        book.setSheetName(book.getSheetIndex(sheet), "Mine");
        assertThatThrownBy(this::read).hasMessageContaining("it has no sheet named Rotations");
    }

    @Test
    void aNewerFormatIsRefusedEvenWhereTheDocumentsPropertiesAreLost() {
        book.getProperties().getCustomProperties().getProperty("JiaoluFormat").setLpwstr("jiaolu roster 3");
        assertThatThrownBy(this::read).hasMessageContaining("A newer Jiaolu wrote this workbook");
        book.getProperties().getCustomProperties().getUnderlyingProperties().removeProperty(0);
        XSSFSheet summary = book.getSheet("Summary");
        summary.getRow(summary.getLastRowNum()).getCell(0).setCellValue("Format: jiaolu roster 3");
        assertThatThrownBy(this::read).hasMessageContaining("its format is 3");
    }

    /** Takes a cell's name and its new text in turn. */
    private void type(String... edits) {
        for (int i = 0; i < edits.length; i += 2) {
            CellReference at = new CellReference(edits[i]);
            Cell cell = CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getCol());
            cell.setCellValue(edits[i + 1]);
        }
    }

    private StoredRoster read() throws IOException {
        Path file = folder.resolve("roster.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            book.write(out);
        }
        return RosterReader.read(file);
    }

    private List<String> faults() {
        return catchThrowableOfType(BadInputException.class, this::read).faults().stream()
                .map(fault -> fault.place().cell() + " " + fault.problem().en() + " "
                        + fault.remedy().en())
                .toList();
    }

    private static Plan plan(String rotations) {
        return Plans.of(SCENARIO, rotations);
    }
}
