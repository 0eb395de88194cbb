package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids of stations and trains, either way round, give the same trains. */
class GridShapesTest {
    private static final List<String> FOUR =
            List.of("D1 上海 06:20 南京 08:46", "D3 上海 07:00 苏州 07:40", "D2 南京 09:10 上海 11:30", "D4 苏州 08:00 上海 08:40");

    @ParameterizedTest
    @ValueSource(strings = {"""
        沪宁线时刻表

        始发站,上海,上海
        终到站,南京,苏州
        车次,D1,D3
        上海,,

        ,6:20,7:00
        苏州,6:59,7:40
        ,01,--
        无锡,...,
        ,7:22,
        南京,8:46,
        ,--,

        始发站,南京,苏州
        终到站,上海,上海
        车次,D2,D4
        南京,,
        ,9:10,
        苏州,…,
        ,10:50,8:00
        上海,11:30,40
        ,--,--
        """, """
        D1,D3,车次,D2,D4
        ,,上海,--,--
        6:20,7:00,,11:30,8:40
        6:59,7:40,苏州,52,8:00
        7:01,--,,10:50,
        8:46,,南京,9:10,
        --,,,,
        """, """
        站名,到发,D1,D3,D2,D4
        上海,到,,,11:30,8:40
        ,发,6:20,7:00,,
        苏州,到,6:59,7:40,10:50,
        ,股道,3,4,1,2
        ,发,7:01,,10:52,8:00
        南京,到,8:46,,,
        ,发,,,9:10,
        """, """
        Station,D1,D3,,Station,D2,D4
        上海 dep,6:20,7:00,,南京 dep,9:10,
        苏州 arr,6:59,7:40,,苏州 arr,10:50,
        苏州 dep,7:01,,,苏州 dep,10:52,8:00
        南京 arr,8:46,,,上海 arr,11:30,8:40
        """, """
        ,D1,D3,D2,D4
        上海,06:20:00,07:00:00,11:30:00,08:40:00
        昆山,00:00:00,00:00:00,00:00:00,08:20:00
        苏州,07:01:00,07:40:00,10:50:00,08:00:00
        南京,08:46:00,00:00:00,09:10:00,00:00:00
        """, """
        车次\\站名,D1,D3,D2,D4
        上海,0620,0700,1130,0840
        苏州,0701,0740,↑,0800
        南京,0846,,0910,
        """, """
        列车运行时刻表
        车次,上海,,,苏州,,,南京,,,备注
        ,到达,股道,发车,到达,股道,发车,到达,股道,发车,
        D1,,3,6:20,6:59,3,7:01,8:46,3,,
        D3,,3,7:00,7:40,3,,,,,
        D2,11:30,3,,10:50,3,10:52,,3,9:10,
        D4,8:40,3,,,3,8:00,,,,
        """, """
        Train,上海,苏州,南京
        D1,6.20,6.59/7.01,8.46
        D3,7.00,7.40,-

        Train,南京,苏州,上海
        D2,9.10,10.50,11.30
        D4,-,8,8.4
        """, """
        序号,车次,始发站,终到站,上海,苏州,南京
        1,D1,上海,南京,6:20,6:59/01,8:46
        2,D3,上海,苏州,7:00,7:40,
        3,D2,南京,上海,11:30,10:50 10:52,9:10
        4,D4,苏州,上海,8:40,8:00,
        合计,4
        """})
    void everyArrangementGivesTheSameTrains(String text) {
        assertThat(trains(text)).containsExactlyInAnyOrderElementsOf(FOUR);
    }

    @Test
    void trainsWithoutNumbersAreCalledAfterTheirDepartures() {
        Reading reading = read("""
                下行
                上海,6:20,7:00
                苏州,7:01,7:40
                南京,8:46,

                上行
                南京,9:10,
                苏州,10:50,8:00
                上海,11:30,8:40
                """);
        assertThat(trains(reading))
                .containsExactly(
                        "上海0620 上海 06:20 南京 08:46",
                        "上海0700 上海 07:00 苏州 07:40",
                        "南京0910 南京 09:10 上海 11:30",
                        "苏州0800 苏州 08:00 上海 08:40");
        assertThat(warnings(reading)).contains("no numbers");
    }

    @Test
    void kmPostsSecondsAndMidnight() {
        assertThat(trains("""
                里程,车站,G1,G3
                0,上海,,
                ,,23:30,6:20:30
                84,苏州,58,6:5930
                ,,02,0130
                301,南京,1:10,8:46
                """)).containsExactly("G1 上海 23:30 南京 25:10 301km", "G3 上海 06:20:30 南京 08:46 301km");
    }

    @Test
    void aTrainGoesOnFromOneSheetToTheNext() {
        assertThat(trains("""
                车次,G1
                上海,6:20
                苏州,6:59
                == 苏州以西
                车次,G1
                苏州,7:01
                无锡,7:20
                南京,8:46
                """)).containsExactly("G1 上海 06:20 南京 08:46");
    }

    @Test
    void aThroughTrainIsCutOffAtTheEdge() {
        assertThat(fault("始发站,北京南,南京\n终到站,上海,上海\n车次,G1,G3\n南京,9:10,9:20\n苏州,10:10,10:20\n上海,10:40,10:50"))
                .contains("cell B1", "G1", "cut off", "北京南");
        assertThat(warnings(read("车次,G1,G3\n南京,9:08,\n,9:10,9:20\n上海,10:40,10:50")))
                .contains("cell B2", "cut off", "G1.");
    }

    @Test
    void aSlipIsNotTakenForATrainOfTheOtherDirection() {
        assertThat(fault("车次,D1,D3,D5,D7,D9\n上海,6:20,7:20,8:20,13:34,15:00\n无锡,7:20,8:20,9:20,2:35,16:00"))
                .contains("cell E3", "Did you mean 14:35?");
        assertThat(fault("车次,D1,D3\n上海,6:20,7:20\n苏州,7:00,7:10\n无锡,7:20,8:20")).contains("cell C3", "backwards");
    }

    @Test
    void aTrainWithoutAnyReadableTimeIsNotLost() {
        assertThat(fault("车次,D1,D3\n上海,6:20,\n苏州,7:00,\n无锡,7:20,")).contains("cell C1", "D3");
    }

    @Test
    void midnightAmongPlaceholdersIsNotGuessedAt() {
        assertThat(fault("车次,D1,D3,D5\n上海,6:20,7:20,23:00\n苏州,0:00,0:00,23:40\n无锡,7:20,8:20,0:00"))
                .contains("cell D4", "24:00");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "姓名,上班,下班\n甲班,8:00,16:00\n乙班,9:00,17:00",
                "班号,起,止,开始,结束\nD1,上海,南京,6:20,8:46\nD2,苏州,上海,9:10,11:30",
                "车次,起,止,开始,结束\nD1,上海,南京,6:20,8:46\nD2,苏州,上海,9:10,11:30",
                "车次,始发站,终到站,开始,结束\nD1,上海,南京,6:20,8:46\nD2,苏州,上海,9:10,11:30",
                "D1,上海,南京,6:20,8:46\nD2,苏州,上海,9:10,11:30",
                "车次,开始,结束\nD1,6:20,8:46\nD2,9:10,11:30"
            })
    void aListWithUnknownHeadersNeverPassesForAGrid(String text) {
        assertThat(fault(text)).contains("No timetable was recognised");
    }
}
