package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.read.input.Inputs.book;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.faults;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.warnings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.jiaolu.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables beside the timetable, and how several inputs add up. */
class SideTablesTest {
    private static final String TRAINS =
            "train,from,to,departure,arrival,type\nD101,上海,南京,6:20,8:46,CRH2\nD102,南京,上海,9:10,11:30,CRH1\n";

    @Test
    void aDepotHasTheLeastCapacityAndAllTypesOfItsRows() {
        Scenario scenario = read(TRAINS
                        + "== 动车所\n动车所,车站,出入所时间,检修车型,每晚一级修能力\n甲所,上海站,10分钟,crh2,5\n甲所,南京,,CRH1,3\n合计,,,,8")
                .scenario();
        assertThat(scenario.depots())
                .containsExactly(new Depot("甲所", Map.of("上海", 600, "南京", 0), List.of("CRH2", "CRH1"), 3, null));
    }

    @Test
    void overridesWinOverTheRulesAndOverEachType() {
        String text = TRAINS
                + "== Rules\nRule,Value\n最小接续时间,0:20\nLevel1 KM,5000\nlevel1_hours,\n== types\ntype,level1_km\nCRH2,6000\nCRH1,";
        assertThat(read(text).scenario().limits("CRH2").level1Km()).isEqualTo(6000);
        Scenario scenario = read(text, ReadOptions.DEFAULTS.withOverrides(Rules.DEFAULTS.with(Rule.LEVEL1_KM, "7000")))
                .scenario();
        assertThat(scenario.rules().given()).isEqualTo(Map.of(Rule.MIN_TURNAROUND, "20", Rule.LEVEL1_KM, "7000"));
        assertThat(scenario.limits("CRH2").level1Km()).isEqualTo(7000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "rules/rule,value/min_turnarond,10;                          A2; Did you mean min_turnaround?",
                "rules/rule,value/min_turnaround,soon;                       B2; minutes from 0",
                "rules/rule,value/min_turnaround,10/min_turnaround,12;       B3; cell B2 has",
                "depots/depot,station/甲所,上每;                               B2; Did you mean 上海?",
                "depots/depot,station,types/甲所,上海,CHR2;                    C2; Did you mean CRH2?",
                "depots/depot,station,level1_per_nite/甲所,上海,3;             C1; Did you mean level1_per_night?",
                "depots/depot,station,level1_per_night/甲所,上海,2.5;          C2; whole number",
                "depots/depot,station/,上海;                                  A2; no depot",
                "stations/station,min_turnaround/南亰,30;                     A2; Did you mean 南京?",
                "stations/station,aliases/上海,沪/南京,沪;                      B3; already stands for",
                "types/type,fleet/CRH1,3/CRH-2,3;                            A3; Did you mean CRH2?",
                "types/type,fleet/CRH2,-1;                                   B2; from 0",
                "empty_runs/from,to,minutes,km/上海,南亰,90,301;               B2; Did you mean 南京?",
                "empty_runs/from,to,minutes,km/上海,南京,0,301;                C2; takes some time",
                "links/train,next_train,kind/D101,D1022,required;            B2; Did you mean D102?",
                "links/train,next_train,kind/D101,D102,maybe;                C2; forbidden or through",
                "units/unit,last_level2/U1,01.13.x;                          B2; year first",
                "units/unit/U1/U1;                                           A3; listed twice",
                "unavailable/unit,from,to/U1,2024-07-02,2024-07-01;          C2; before the first date"
            })
    void aFaultNamesItsCellAndWhatToTry(String table, String cell, String words) {
        assertThat(fault(TRAINS + "== " + table.replace('/', '\n'))).contains("cell " + cell, words);
    }

    @Test
    void faultsOfAllTablesComeAtOnce() {
        assertThat(faults(TRAINS + "D3,上海,南京,x,9:00\n== rules\nrule,value\nnone,1\n== depots\ndepot\n甲所"))
                .hasSize(3);
    }

    @Test
    void aTableUnderAnotherNameIsNotLostUnseen() {
        assertThat(warnings(read(TRAINS + "== Sheet2\ndepot,station\n甲所,上海")))
                .contains("sheet Sheet2", "name it depots");
        assertThat(read(TRAINS + "== depotts\ndepot,station\n甲所,上海").scenario().depots())
                .hasSize(1);
    }

    @Test
    void inputsAddUpAndTheLaterValueWins() {
        Reading reading = ScenarioReader.readBooks(
                List.of(
                        book(TRAINS + "== rules\nrule,value\nmin_turnaround,10"),
                        book("rule,value\nmin_turnaround,12"),
                        book("train,from,to,departure,arrival\nD101,上海,南京,6:20,8:46\nD3,上海,南京,7:20,9:46")),
                ReadOptions.DEFAULTS);
        assertThat(reading.scenario().timetable().labels()).containsExactly("D101", "D102", "D3");
        assertThat(reading.scenario().rules().minTurnaroundSeconds()).isEqualTo(720);
        assertThat(warnings(reading)).contains("later one is used", "read once: D101");
    }

    @Test
    void aFolderOfFleetTablesIsAddedToAScenario(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("units.csv"), "unit;type;km_since_level2;last_level2\nU1;CRH2;1200,5;24.03.2009\n");
        Files.writeString(folder.resolve("unavailable.csv"), "车组号,开始日期,结束日期\nu1,2009/4/2,2009年4月3日\n");
        Files.writeString(folder.resolve("notes.txt"), "not a table");
        Scenario base = read(TRAINS).scenario();
        Scenario scenario = ScenarioReader.addTo(base, List.of(folder), ReadOptions.DEFAULTS)
                .scenario();
        assertThat(scenario.trains()).isEqualTo(base.trains());
        assertThat(scenario.units()).singleElement().satisfies(unit -> {
            assertThat(unit.kmSinceLevel2()).isEqualTo(1200.5);
            assertThat(unit.lastLevel2()).isEqualTo(LocalDate.of(2009, 3, 24));
        });
        assertThat(scenario.absences())
                .containsExactly(new Absence("U1", LocalDate.of(2009, 4, 2), LocalDate.of(2009, 4, 3)));
    }

    @Test
    void otherFilesOfAFolderAreIgnoredEvenIfUnreadable(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("timetable.csv"), TRAINS);
        Files.writeString(folder.resolve("export.csv"), "");
        assertThat(ScenarioReader.read(List.of(folder), ReadOptions.DEFAULTS)
                        .scenario()
                        .trains())
                .hasSize(2);
        Files.writeString(folder.resolve("rules.csv"), "");
        assertThatThrownBy(() -> ScenarioReader.read(List.of(folder), ReadOptions.DEFAULTS))
                .hasMessageContaining("rules.csv: The file is empty");
    }

    @Test
    void sideTablesAloneAreNoInput() {
        assertThat(fault("== rules\nrule,value\nmin_turnaround,10")).contains("no trains");
    }
}
