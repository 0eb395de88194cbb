package org.jiaolu.write.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.Unit;
import org.jiaolu.read.input.Inputs;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.read.table.Book;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.BadInputException;
import org.jiaolu.text.Language;
import org.jiaolu.text.Text;
import org.jiaolu.write.sheet.BookWriter;
import org.jiaolu.write.sheet.SheetWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is written reads back equal. */
class ScenarioSheetsTest {
    @TempDir
    Path folder;

    /** Made up, with something in every column of every table. The frozen samples hold it too. */
    static Scenario everything() {
        Scenario scenario = Scenarios.of("""
                G1     甲 08:00     乙 09:00:30 km=300.25 type=X|Y重联 units=2
                G1     甲 18:00     乙 19:00    type=Y重联
                0G2/3  乙 24:10     甲 37:00
                depot  甲所 甲|乙 access_minutes=7 types=X level1_per_night=2 level2_per_night=1
                type   X fleet=3 level1_km=2000 level2_days=20 max_utilisation_hours=none
                empty  甲 乙 minutes=50 km=300
                required  G1@08:00 0G2/3
                forbidden 0G2/3 G1@18:00
                rule   min_turnaround=10 empty_runs=no coupling_minutes=none maintenance_window=19:00-07:00 balance=km line_ends=甲|乙
                """);
        return scenario.toBuilder()
                .stations(List.of(new Station("乙", -1.5, 1210, 1, List.of("Yi", "乙地"))))
                .units(List.of(
                        new Unit(
                                "001",
                                "X",
                                "甲所",
                                12_000.5,
                                LocalDate.of(2009, 3, 24),
                                "乙",
                                800.0,
                                17.25,
                                90_000,
                                12.3456),
                        new Unit("002", null, null, null, null, null, null, null, null, null)))
                .absences(List.of(new Absence("001", LocalDate.of(2009, 4, 2), LocalDate.of(2009, 4, 5))))
                .build();
    }

    private static Scenario read(Path file) {
        return ScenarioReader.read(List.of(file), ReadOptions.DEFAULTS).scenario();
    }

    @ParameterizedTest
    @EnumSource
    void aWorkbookReadsBackEqual(Language language) {
        Path file = folder.resolve("input.xlsx");
        for (Scenario scenario : List.of(everything(), ShanghaiNanjing.scenario())) {
            ScenarioSheets.writeWorkbook(scenario, file, language);
            assertThat(read(file)).isEqualTo(scenario);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theFrozenSampleOfFormatOneOpensWhole(Language language) throws URISyntaxException {
        Path sample = Path.of(
                getClass().getResource("input-1-" + language.code() + ".xlsx").toURI());
        assertThat(read(sample)).isEqualTo(everything());
    }

    @Test
    void aNewerFormatIsRefused() {
        Path file = folder.resolve("newer.xlsx");
        BookWriter.write(file, Language.EN, new Stamp("input", 3), book -> ScenarioSheets.write(everything(), book));
        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("newer");
    }

    @Test
    void theResultsInARosterAreNeverTakenForInput() {
        Path file = folder.resolve("roster.xlsx");
        Scenario scenario = ShanghaiNanjing.scenario().toBuilder()
                .rules(everything().rules().with(Rule.LINE_ENDS, ""))
                .build();
        BookWriter.write(file, Language.EN, new Stamp("roster", 1), book -> {
            SheetWriter results = book.sheet(Text.verbatim("Empty legs"));
            results.header("train", "from", "to", "departure", "arrival");
            results.row("E1", "上海", "南京", "03:00", "05:00");
            ScenarioSheets.write(scenario, book);
        });
        Reading reading = ScenarioReader.read(List.of(file), ReadOptions.DEFAULTS);
        assertThat(reading.scenario()).isEqualTo(scenario).isEqualTo(ScenarioReader.stored(Book.read(file)));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void aRosterOpensDespiteOldDoubtsButNotWithANewTwelveHourTime() {
        String timetable = "== timetable\ntrain,from,to,departure,arrival,km\nD1,A,B,6:20,6:21,300\nD2,B,A,13:34,";
        assertThat(ScenarioReader.stored(Inputs.book(timetable + "26:35")).trains())
                .hasSize(2);
        assertThatThrownBy(() -> ScenarioReader.stored(Inputs.book(timetable.replace("6:21", "7:21") + "02:35")))
                .hasMessageContaining("Did you mean 14:35?");
    }

    @Test
    void oneDaysTablesReadBackThoughADepotHasNoTrainsThen() {
        Scenario monday = Inputs.read(
                        "train,from,to,departure,arrival,days\nD1,A,B,6:20,7:20\nD2,B,C,8:20,9:20,Sun\n== depots\ndepot,station\nHome,C",
                        ReadOptions.DEFAULTS.withDate(LocalDate.of(2024, 7, 1)))
                .scenario();
        ScenarioSheets.writeWorkbook(monday, folder.resolve("monday.xlsx"), Language.EN);
        assertThat(read(folder.resolve("monday.xlsx"))).isEqualTo(monday);
    }

    @Test
    void unitsReadBackFromCsv() {
        Path file = folder.resolve("end-state.csv");
        InputTable.endState(new FleetState(everything().units(), List.of(), List.of()))
                .writeCsv(file);
        Scenario bare = everything().toBuilder().units(List.of()).build();
        assertThat(ScenarioReader.addTo(bare, List.of(file), ReadOptions.DEFAULTS)
                        .scenario())
                .isEqualTo(everything());
    }

    @Test
    void awkwardNamesStayTextAndReadBackEqual() throws IOException {
        List<String> names = List.of(
                "=1+1",
                "@SUM(A1)",
                "+86",
                "-x",
                "'=quoted",
                "a,b;c",
                "say \"go\"",
                "<b>&",
                "007",
                "1e5",
                "_x0041_",
                "Total Oil",
                "#1",
                "注：北",
                "Zürich HB",
                "𠮷野",
                "6:20",
                "station",
                "无",
                "合计");
        Random random = new Random(1);
        List<Train> trains = new ArrayList<>();
        for (int index = 0; index < 3 * names.size(); index++) {
            int departure = random.nextInt(100_000);
            trains.add(new Train(
                    names.get(index % (names.size() - 2)) + (index < names.size() - 2 ? "" : "/" + index),
                    names.get(random.nextInt(names.size() - 2)),
                    names.get(random.nextInt(names.size() - 2)),
                    departure,
                    departure + 3600 + random.nextInt(3600),
                    random.nextBoolean() ? null : 50 + random.nextDouble() * 200,
                    random.nextBoolean() ? List.of() : List.of(names.get(random.nextInt(10))),
                    1 + random.nextInt(2)));
        }
        Path csv = folder.resolve("out.csv");
        ScenarioSheets.writeTimetableCsv(trains, csv);
        assertThat(Files.readString(csv))
                .startsWith("\ufefftrain,from,to,departure,arrival,km,type,units")
                .contains("'=1+1")
                .doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
        assertThat(read(csv).trains()).isEqualTo(trains);
        Path workbook = folder.resolve("out.xlsx");
        ScenarioSheets.writeWorkbook(Scenario.builder(trains).build(), workbook, Language.ZH);
        assertThat(read(workbook).trains()).isEqualTo(trains);
    }
}
