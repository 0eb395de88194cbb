package org.jiaolu.read.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Plan;
import org.jiaolu.model.Rotation;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Findings;
import org.jiaolu.report.RosterReport;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.Language;
import org.jiaolu.write.roster.RosterWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A planner edits the rotations of a week, which start as:
 *
 * <pre>
 *     A    B    C        D            E           F              G     H
 *  3  Rot. Day  Weekday  Trains       Level 1 at  Level 1 night  Next  Days to next
 *  4  R1   1    Mon      G1-G2
 *  5  R1   2    Tue      G1-G2        Home                       R2    1
 *  6  R2   1    Wed      G1-G2
 *  7  R2   2    Thu      G1-G2        Home                       R3    1
 *  8  R3   1    Fri      G1-G2
 *  9  R3   2    Sat      G1-G2-S1-S2  Home                       R4    1
 * 10  R4   1    Sun      G1-G2-S1-S2  Home                       R1    1
 * 11  R5   1    Fri      F1-[B&gt;A]     Home        Sun            R5    7
 * </pre>
 */
class WeekEditingTest {
    @TempDir
    Path folder;

    @Test
    void anUntouchedWeekReadsBackEqual() throws IOException {
        assertThat(edited()).isEqualTo(SmallWeek.PLAN);
    }

    @Test
    void oneWeekdayOfARotationIsEnoughInAnySpelling() throws IOException {
        assertThat(edited("C4", "", "C5", "星期二", "C6", "wednesday", "C7", "")).isEqualTo(SmallWeek.PLAN);
    }

    @Test
    void anAddedInspectionBeginsARotationOnTheNextWeekday() throws IOException {
        Plan plan = edited("E8", "Home", "F8", "Fri", "F9", "Sat");
        assertThat(plan.rotation("R3").inspectionNight()).isEqualTo(1);
        assertThat(plan.rotation("R3b").firstDay()).isEqualTo(5);
        assertThat(plan.rotation("R3b").inspectionNight()).isEqualTo(1);
    }

    @Test
    void aRemovedInspectionJoinsTwoRotationsAndKeepsTheLaterNight() throws IOException {
        Rotation joined = edited("E5", "", "F7", "Thu").rotation("R1");
        assertThat(List.of(joined.firstDay(), joined.days(), joined.inspectionNight()))
                .containsExactly(0, 4, 4);
    }

    @Test
    void anAddedRowWithAWeekdayAndNoDayFallsOnThatWeekday() throws IOException {
        Plan plan = edited("E11", "", "C12", "Sun", "D12", "S1-S2", "E12", "Home");
        assertThat(plan.rotation("R5").last().day()).isEqualTo(3);
    }

    @Test
    void weekdaysThatCannotBeTrueAreRefusedAtTheirCell() {
        refused("C5", "By cell C4, day 2 of R1 is Tue", "C5", "Wed");
        refused("C10", "R4 has no weekday", "C10", "");
        refused("C10", "not one day of the week", "C10", "Sat|Sun");
        refused("F11", "not one day of the week", "F11", "soon");
        refused("C6", "would begin on Thu", "E5", "", "H5", "2");
    }

    private void refused(String cell, String problem, String... typed) {
        assertThatThrownBy(() -> edited(typed)).hasMessageContainingAll(cell, problem);
    }

    private Plan edited(String... cellsAndTexts) throws IOException {
        byte[] written =
                RosterWorkbook.bytes(RosterReport.of(Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN)), Language.EN);
        Path file = folder.resolve("week.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(written));
                OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < cellsAndTexts.length; i += 2) {
                CellReference at = new CellReference(cellsAndTexts[i]);
                CellUtil.getCell(CellUtil.getRow(at.getRow(), book.getSheet("Rotations")), at.getCol())
                        .setCellValue(cellsAndTexts[i + 1]);
            }
            book.write(out);
        }
        return new RotationsReader(SmallWeek.SCENARIO, new Findings(), false)
                .read(Book.read(file).sheet("Rotations").orElseThrow());
    }
}
