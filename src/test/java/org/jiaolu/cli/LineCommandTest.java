package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.app.Inputs;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Scenario;
import org.jiaolu.ortools.OrTools;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineCommandTest {
    private static final Path VERSION_1 =
            Path.of("src/test/resources/org/jiaolu/read/line/format-1").toAbsolutePath();

    @TempDir
    Path folder;

    private static Path example(String name) {
        return Path.of("timetables", name + ".xlsx").toAbsolutePath();
    }

    private JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    @Test
    void demandGivesTheBooksFiguresWithCharts() throws IOException {
        Cli run = Cli.run(
                        folder,
                        "line",
                        "demand",
                        example("demand-eight-stations"),
                        "--json",
                        "plan.json",
                        "--diagram",
                        "charts.svg")
                .expect(0);

        assertThat(run.out()).contains("C–D down, 89702 passengers");
        assertThat(json("plan.json").get("busiest_load").asInt()).isEqualTo(89_702);
        assertThat(json("plan.json").at("/hours/0").toString())
                .contains("\"start\":\"05:00\"", "\"trains\":10", "\"headway_seconds\":360");
        assertThat(Files.readString(folder.resolve("charts.svg"), StandardCharsets.UTF_8))
                .contains(">89702<");
        assertThat(Book.read(folder.resolve("demand-eight-stations-service.xlsx"))
                        .sheets())
                .map(Sheet::name)
                .contains("Boardings", "Section loads", "Trains by hour", "Options", "Overtaking", "service");
    }

    @Test
    void theSixRatiosAreShown() throws IOException {
        Cli.run(folder, "line", "timetable", example("ratio-matching"), "--method", "layered", "--json", "out.json")
                .expect(0);

        assertThat(json("out.json").get("ratios").findValuesAsText("ratio"))
                .containsExactly("1:1", "1:1", "1:1", "1:2", "1:2", "1:3");
    }

    @Test
    void theLayeredMethodReportsItsConflictsInChinese() throws IOException {
        Cli run = Cli.run(
                        folder,
                        "line",
                        "timetable",
                        example("shanghai-line-1"),
                        "--method",
                        "layered",
                        "--lang",
                        "zh",
                        "-o",
                        "图.xlsx",
                        "--json",
                        "out.json",
                        "--diagram",
                        "图.svg")
                .expect(0);

        assertThat(run.out()).containsPattern("发现 (\\d+) 处，疏解 \\1 处，剩余 0 处");
        assertThat(Book.read(folder.resolve("图.xlsx")).sheets())
                .map(Sheet::name)
                .contains("下行时刻", "上行时刻", "车底周转", "冲突", "时刻表");
        assertThat(Files.readString(folder.resolve("图.svg"), StandardCharsets.UTF_8))
                .contains("列车运行图", ">Fujin Road<", ">U30<");
        JsonNode first = json("out.json").at("/trains/0");
        assertThat(first.fieldNames()).toIterable().containsExactly("train", "route", "direction", "next", "stops");
        assertThat(first.at("/stops/0/departure").asText()).matches("07:\\d\\d:\\d\\d");
    }

    @Test
    void aServiceThatCannotBeRunWritesNoTimetable() {
        Cli run = Cli.run(
                        folder,
                        "line",
                        "timetable",
                        example("shanghai-line-1"),
                        "--set",
                        "headway_buffer_seconds=200",
                        "-o",
                        "out.xlsx")
                .expect(1);

        assertThat(run.out()).contains("cannot be run", "07:00–09:00: 30 trains at least 320 s apart");
        assertThat(folder.resolve("out.xlsx")).doesNotExist();
    }

    @Test
    void withoutOrToolsTheLayeredMethodIsOffered() {
        System.setProperty(OrTools.SWITCH, "off");
        try {
            assertThat(Cli.run(folder, "line", "timetable", example("shanghai-line-1"))
                            .expect(2)
                            .err())
                    .contains("switched off", "--method layered");
        } finally {
            System.clearProperty(OrTools.SWITCH);
        }
    }

    @Test
    void aMisspeltSettingIsRefused() {
        Cli run = Cli.run(folder, "line", "timetable", example("shanghai-line-1"), "--set", "share_unit=yes")
                .expect(2);

        assertThat(run.err()).contains("Did you mean share_units?");
    }

    /** By the layered method, which is the quicker; the workbook is the same by either. */
    @Test
    void aWholeDayGoesFromDemandToACalendarWithNoFileEdited() throws IOException {
        Cli.run(folder, "line", "demand", example("made-up-y-line"), "-o", "service.xlsx")
                .expect(0);
        Cli.run(
                        folder,
                        "line",
                        "timetable",
                        "service.xlsx",
                        "--method",
                        "layered",
                        "-o",
                        "timetable.xlsx",
                        "--json",
                        "line.json")
                .expect(0);
        Cli.run(folder, "plan", "timetable.xlsx", "-o", "roster.xlsx", "--json", "roster.json")
                .expect(0);
        Cli.run(folder, "calendar", "roster.xlsx", "--from", "2027-01-01", "--days", "7", "-o", "calendar.xlsx")
                .expect(0);

        assertThat(json("line.json").get("trains").size()).isGreaterThanOrEqualTo(600);
        assertThat(json("roster.json").get("violations")).isEmpty();
        assertThat(json("roster.json").get("units").asInt())
                .isEqualTo(json("line.json").get("units").asInt());
    }

    private void writeTable(String name, String rows) throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("line")).resolve(name + ".csv"), rows, StandardCharsets.UTF_8);
    }

    @Test
    void theDefaultMethodGoesFromDemandToACalendarWithNoFileEdited() throws IOException {
        writeTable("sections", "from,to,km,down_seconds\nA,J,6,400\nJ,B,6,400\nJ,C,5,350\n");
        writeTable("routes", "route,from,to\nb,A,B\nc,A,C\n");
        writeTable("demand", "from,to,passengers\nA,B,4000\nA,C,4000\nB,A,3000\n");
        writeTable("hours", "start,share\n7:00,1\n");
        writeTable("depots", "depot,station\nYard,A\n");

        Cli.run(folder, "line", "demand", "line", "-o", "service.xlsx").expect(0);
        Cli.run(folder, "line", "timetable", "service.xlsx", "-o", "day.xlsx", "--json", "day.json")
                .expect(0);
        Cli.run(folder, "plan", "day.xlsx", "-o", "roster.xlsx", "--json", "roster.json")
                .expect(0);
        Cli.run(folder, "calendar", "roster.xlsx", "--from", "2027-01-01", "--days", "7", "-o", "calendar.xlsx")
                .expect(0);
        Cli.run(folder, "check", "calendar.xlsx").expect(0);

        assertThat(json("day.json").get("method").asText()).isEqualTo("integrated");
        assertThat(json("day.json").get("depot_runs")).isNotEmpty();
        assertThat(json("roster.json").get("units")).isEqualTo(json("day.json").get("units"));
    }

    @Test
    void theTwoSidesOfAStationAreToldApart() throws IOException {
        writeTable("sections", "from,to,down_seconds\nA,B,400\nB,C,400\n");
        writeTable("routes", "route,from,to\nwest,A,B\neast,B,C\n");
        writeTable("service", "start,end,route,pairs\n7:00,8:00,west,4\n7:00,8:00,east,4\n");

        assertThat(Cli.run(folder, "line", "timetable", "line").expect(0).out())
                .contains("B (from A) ", "B (from C) ")
                .doesNotContain("A (from");
    }

    @Test
    void aUnitThatStandsThroughABreakIsPointedOut() throws IOException {
        writeTable("sections", "from,to,down_seconds\nA,B,600\n");
        writeTable("routes", "route,from,to\nall,A,B\n");
        writeTable("service", "start,end,route,pairs\n7:00,8:00,all,2\n16:00,17:00,all,2\n");

        assertThat(Cli.run(folder, "line", "timetable", "line").expect(0).out())
                .contains("Units stand long on turnback tracks: A 8h");
        assertThat(Cli.run(folder, "line", "timetable", "line", "--set", "max_turnback_seconds=1800")
                        .expect(0)
                        .out())
                .doesNotContain("stand long");
    }

    @Test
    void runsToAndFromDepotsAreTrainsOfTheRoster() throws IOException {
        Cli.run(
                        folder,
                        "line",
                        "timetable",
                        example("made-up-loop-and-line"),
                        "--method",
                        "layered",
                        "--set",
                        "level1_km=5000",
                        "-o",
                        "out.xlsx",
                        "--json",
                        "out.json")
                .expect(0);

        Scenario scenario = ScenarioReader.read(List.of(folder.resolve("out.xlsx")), ReadOptions.DEFAULTS)
                .scenario();
        assertThat(json("out.json").get("depot_runs")).isNotEmpty();
        assertThat(scenario.trains())
                .hasSize(json("out.json").get("trains").size()
                        + json("out.json").get("depot_runs").size());
        assertThat(scenario.limits(null).level1Km()).isEqualTo(5000);
        Cli.run(folder, "plan", "out.xlsx").expect(0);
    }

    @Test
    void workbooksOfFormatOneStillOpen() throws IOException {
        Cli.run(folder, "line", "demand", VERSION_1.resolve("input.xlsx"), "--json", "plan.json")
                .expect(0);
        assertThat(json("plan.json").at("/hours/2/pairs").toString()).isEqualTo("{\"airport\":16,\"lakeside\":16}");

        Cli.run(
                        folder,
                        "line",
                        "timetable",
                        VERSION_1.resolve("service.xlsx"),
                        "--method",
                        "layered",
                        "--json",
                        "day.json")
                .expect(0);
        assertThat(json("day.json").get("trains")).hasSize(764);

        Cli.run(
                        folder,
                        "line",
                        "timetable",
                        VERSION_1.resolve("timetable.xlsx"),
                        "--method",
                        "layered",
                        "--json",
                        "again.json")
                .expect(0);
        Scenario stored = ScenarioReader.read(List.of(VERSION_1.resolve("timetable.xlsx")), ReadOptions.DEFAULTS)
                .scenario();
        assertThat(json("again.json").get("trains")).hasSize(128);
        assertThat(List.of(
                        stored.trains().size(),
                        stored.links().size(),
                        stored.depots().size()))
                .containsExactly(140, 122, 2);
    }

    @Test
    void aWorkbookOfFormatTwoOpensWithItsPackages() throws IOException {
        Path sample = VERSION_1.resolveSibling("format-2").resolve("timetable.xlsx");

        Cli.run(folder, "line", "timetable", sample, "--method", "layered", "-o", "again.xlsx", "--json", "day.json")
                .expect(0);

        assertThat(json("day.json").get("trains")).hasSize(140);
        assertThat(Inputs.read(List.of(folder.resolve("again.xlsx")), ReadOptions.DEFAULTS)
                        .scenario()
                        .calendarTables()
                        .packages())
                .containsExactly(new Level2Package("routine", null, 30_000.0, 30, 14_400, null));
    }
}
