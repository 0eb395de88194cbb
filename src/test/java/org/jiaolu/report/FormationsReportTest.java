package org.jiaolu.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Workings;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jiaolu.write.json.PlanJson;
import org.jiaolu.write.roster.RosterWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormationsReportTest {
    private static final Assessment MIXED = WeekReportTest.judge("""
            G1 A 08:00 B 09:00 seats=500 seats_first=60 to_side=N
            G2 B 09:30 A 10:30 seats=300 from_side=S min_turnaround=7
            G3 B 12:00 A 13:00 seats=100
            type X seats=200 seats_first=20 cars=3 couples_with=Y
            type Y seats=250 seats_first=40 cars=4
            turn station=B type=X movement=run_on minutes=22
            rule coupling_minutes=20 preferred_turnaround=35
            """, """
            R1 G1 G2 type=X
            R2 G1 G2 type=X
            R3 G1 G3 type=Y
            """);

    @Test
    void aTrainShowsItsUnitsAndTheLoadOfItsFullerClass() {
        assertThat(TrainFormation.of(MIXED.scenario(), Workings.of(MIXED)))
                .extracting(one -> TrainFormation.describe(one.types()).en() + " " + one.cars() + " "
                        + Math.round(100 * one.load()))
                .containsExactly("2 × X + Y 10 77", "2 × X 6 75", "Y 4 40");
    }

    @Test
    void eachStationListsItsCouplingsAndSplits() {
        assertThat(FormationChange.of(MIXED))
                .extracting(one -> one.station() + " " + Times.clock(one.time()) + " " + one.kind() + " "
                        + Text.clauses(one.describe(MIXED.scenario())).en())
                .containsExactly(
                        "A 08:00 COUPLING 2 × X from G2, arrived 10:30 (21h30); Y from G3, arrived 13:00 (19h00)",
                        "B 09:00 SPLIT 2 × X to G2, leaving 09:30 (0h30); Y to G3, leaving 12:00 (3h00)");
    }

    @Test
    void jsonSaysWhatSetEachTurn() throws IOException {
        JsonNode json = new ObjectMapper().readTree(PlanJson.text(RosterReport.of(MIXED), Language.EN));
        assertThat(json.at("/rotations/0/legs/0/turn")).isEqualTo(new ObjectMapper().readTree("""
                {"minutes": 30, "needed_minutes": 22, "set_by": "turn_times", "row": {"station": "B", "type": "X", "movement": "run_on"}}"""));
        assertThat(json.at("/rotations/2/legs/0/turn/set_by").asText()).isEqualTo("coupling");
        assertThat(json.at("/formations/0/types").toString()).isEqualTo("[\"X\",\"X\",\"Y\"]");
        assertThat(json.at("/formation_changes/1/parts/1/train").asText()).isEqualTo("G3");
        assertThat(json.at("/tight_minutes").asInt()).isEqualTo(10);
    }

    @Test
    void nothingOfThisAppearsForAnInputThatUsesNoneOfIt(@TempDir Path folder) {
        Assessment plain = WeekReportTest.judge("G1 A 08:00 A 09:00 units=2", "R1 G1\nR2 G1");
        assertThat(PlanJson.text(RosterReport.of(plain), Language.EN))
                .doesNotContain("formation", "\"turn\"", "tight", "week");
        assertThat(cells(plain, folder)).doesNotContain("Formations", "Couplings", "Set by", "Weekday", "Patterns");
        assertThat(cells(MIXED, folder))
                .contains("Formations", "Couplings", "Set by", "turn_times: B, X, run_on", "shorter than preferred");
    }

    private static String cells(Assessment plan, Path folder) {
        Path file = folder.resolve("roster.xlsx");
        RosterWorkbook.write(RosterReport.of(plan), Language.EN, file);
        StringBuilder all = new StringBuilder();
        for (Sheet sheet : Book.read(file).sheets()) {
            all.append(sheet.name());
            for (int row = 1; row <= sheet.rowCount(); row++) {
                for (int column = 1; column <= sheet.width(row); column++) {
                    all.append('|').append(sheet.text(row, column));
                }
            }
        }
        return all.toString();
    }
}
