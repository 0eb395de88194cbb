package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.roster.RosterReader;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code plan}, from files to files. */
class PlanCommandTest {
    private static final String TRAINS = """
            train,from,to,departure,arrival,km
            G1,甲,乙,08:00,09:00,300
            G2,乙,甲,10:00,11:00,300
            G3,甲,乙,08:20,09:20,300
            G4,乙,甲,10:20,11:20,300
            """;

    @TempDir
    Path folder;

    private Path trains;

    @BeforeEach
    void writeTimetable() throws IOException {
        trains = Files.writeString(folder.resolve("trains.csv"), TRAINS);
    }

    @Test
    void theCompactMethodGivesThePublishedShiftsAndFleet() throws IOException {
        for (Path input : List.of(Shipped.FOLDER, Shipped.WORKBOOK)) {
            Cli run = Cli.run(folder, "plan", input, "--method", "compact", "--json", "plan.json")
                    .expect(0);

            assertThat(run.out()).contains("上海: shift 6", "南京: shift 5", "苏州: shift 0");
            assertThat(json().get("units").asInt()).isEqualTo(11);
            assertThat(json().get("rotations")).hasSize(6);
            assertThat(json().get("spread_minutes").asDouble()).isLessThanOrEqualTo(88);
        }
    }

    @Test
    void nineteenMinutesCostAUnitAndTheAdviceSaysWhichTurnWouldSaveIt() throws IOException {
        Cli run = Cli.run(
                        folder,
                        "plan",
                        Shipped.WORKBOOK,
                        "--set",
                        "min_turnaround=19",
                        "--json",
                        "plan.json",
                        "--circulations",
                        Shipped.CHAINS)
                .expect(0);

        assertThat(json().get("units").asInt()).isEqualTo(12);
        assertThat(run.out()).contains("min_turnaround 19 min", "min_turnaround at 上海 = 18", "11 units instead of 12");
        assertThat(json().at("/present/units").asInt()).isEqualTo(11);
        assertThat(json().at("/present/compliant").asBoolean()).isFalse();
    }

    @Test
    void aPlanThatBreaksRulesIsWrittenAndExplainedWithStatusOne() throws IOException {
        Files.writeString(trains, TRAINS + "G5,甲,乙,15:00,16:00,300\n");

        Cli run = Cli.run(folder, "plan", trains, "--set", "empty_runs=no").expect(1);

        assertThat(run.out())
                .contains("NOT COMPLIANT", "Broken rules:", "乙: units a day are 3 in and 2 out", "empty_runs = yes");
        assertThat(run.err()).contains("No compliant plan was found");
        Cli.run(folder, "check", "trains-roster.xlsx").expect(1);
    }

    @Test
    void theDefaultNameNeverReplacesAnEarlierRoster() throws IOException {
        Path edited = Files.writeString(folder.resolve("trains-roster.xlsx"), "changed by hand");

        Cli run = Cli.run(folder, "plan", trains, "--lang", "zh").expect(0);

        assertThat(edited).hasContent("changed by hand");
        assertThat(run.out()).contains("未发现违规", "未安排检修", "trains-roster-2.xlsx");
        assertThat(RosterReader.read(folder.resolve("trains-roster-2.xlsx")).language())
                .isEqualTo(Language.ZH);
    }

    @Test
    void onlyDashOMayNameAnInput() throws IOException {
        Path link = Files.createLink(folder.resolve("link.json"), trains);
        for (Path input : List.of(trains, folder)) {
            for (Object output : List.of("./trains.csv", link)) {
                assertThat(Cli.run(folder, "plan", input, "--json", output)
                                .expect(2)
                                .err())
                        .contains("This is an input");
            }
        }
        assertThat(Files.readString(trains)).isEqualTo(TRAINS);

        Cli.run(folder, "import", trains, "-o", "book.xlsx").expect(0);
        Cli.run(folder, "plan", "book.xlsx", "-o", "book.xlsx").expect(0);
        Cli.run(folder, "check", "book.xlsx").expect(0);
    }

    @Test
    void outputsThatCannotBeWrittenAreRefusedBeforeTheSearch() {
        assertThat(refusal("-o", "roster.csv")).contains("ends in .xlsx");
        assertThat(refusal("--diagram", "picture.png")).contains("ends in .svg");
        assertThat(refusal("-o", "absent/roster.xlsx")).contains("does not exist");
        assertThat(refusal("-o=a.xlsx", "--json=a.xlsx")).contains("Another output");
        assertThat(folder.toFile().list()).containsExactly("trains.csv");
    }

    private String refusal(String flag, String value) {
        Cli run = Cli.run(folder, "plan", trains, flag, value).expect(2);
        assertThat(run.out()).isEmpty();
        return run.err();
    }

    @Test
    void aWorkbookThatIsTakenDuringTheSearchGoesToAnotherFile() {
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                folder.resolve("roster.xlsx").toFile().mkdir();
            }
        };

        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                folder,
                "plan",
                "trains.csv",
                "-o",
                "roster.xlsx");

        assertThat(status).isEqualTo(2);
        Cli.run(folder, "check", "trains-roster.xlsx").expect(0);
    }

    @Test
    void aChangedTimetableKeepsTheEarlierConnectionsAndBorrowsTheTablesThatItLacks() throws IOException {
        Files.writeString(folder.resolve("depots.csv"), "depot,station\n甲所,甲\n");
        Files.writeString(folder.resolve("chains.txt"), "G1-G4\nG3-G2\n");
        Cli.run(
                        folder,
                        "check",
                        folder,
                        "--circulations",
                        "chains.txt",
                        "--set",
                        "min_turnaround=25",
                        "--set",
                        "level1_km=900",
                        "-o",
                        "old.xlsx")
                .expect(0);
        Files.writeString(
                trains,
                TRAINS.replace("10:20,11:20", "10:25,11:25") + "G5,甲,乙,08:10,09:10,300\nG6,乙,甲,10:10,11:10,300\n");

        Cli run = Cli.run(
                        folder,
                        "plan",
                        trains,
                        "--keep",
                        "old.xlsx",
                        "--set",
                        "level1_km=800",
                        "-o",
                        "new.xlsx",
                        "--json",
                        "plan.json")
                .expect(0);

        assertThat(run.out()).contains("G1-G4", "G3-G2", "New (2): G5, G6", "Altered (1): G4", "Taken from old.xlsx");
        assertThat(json().at("/changes/connections_kept").asInt()).isEqualTo(4);
        Scenario planned = RosterReader.read(folder.resolve("new.xlsx")).scenario();
        assertThat(planned.depots()).extracting("name").containsExactly("甲所");
        assertThat(planned.rules().value(Rule.MIN_TURNAROUND)).isEqualTo("25");
        assertThat(planned.rules().value(Rule.LEVEL1_KM)).isEqualTo("800");
    }

    @Test
    void aPlanWithoutSkippedTrainsSaysSoInItsSummary() throws IOException {
        Files.writeString(trains, TRAINS + "G5,甲,乙,soon,16:00,300\n");

        assertThat(Cli.run(folder, "plan", trains).expect(2).err()).contains("D6", "soon");
        Cli run = Cli.run(folder, "plan", trains, "--skip-bad-rows").expect(0);

        assertThat(run.out()).contains("G5", "not fully checked", "The plan does not cover");
        assertThat(run.err()).contains("G5");
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("plan.json").toFile());
    }
}
