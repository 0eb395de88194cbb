package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.faults;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.util.List;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lists of trains and of stops give the same trains however they are laid out. */
class ListShapesTest {
    private static final List<String> PAIR = List.of("D1 上海 06:20 南京 08:46", "D2 南京 09:10 上海 11:30");
    private static final String ROWS = "D1,上海,南京,6:20,8:46\nD2,南京,上海,9:10,11:30\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "train,from,to,departure,arrival",
                "Train No.,ORIGIN,Destination,Dep. Time,Arr. Time",
                "车 次,始发站,终到站,开点,到点",
                "車次,起站,迄站,開車時間,到達時間",
                "列車番号,始発駅,終着駅,発時刻,着時刻",
                "车次 Train,始发站 From,终到站 To,发车(hh:mm),到达（时刻）",
                "列车时刻表\n\n2009年4月\ntrain,from,to,departure,arrival\n",
                "车次,车站,,时刻,\n,始发,终到,发,到",
                "train,from,to,departure,arrival\n,,,(hh:mm),(hh:mm)"
            })
    void headersOfAnyUsualSpelling(String header) {
        assertThat(trains(header + "\n" + ROWS)).isEqualTo(PAIR);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "车次,始发,,终到,\n,车站,时刻,车站,时刻",
                "Train,Departure,Departure,Arrival,Arrival\nTrain,Station,Time,Station,Time",
                "车次,始发站,时刻,终到站,时刻",
                "车次,车站,发车,车站,到达",
                "车次,发站,始发,到站,终到"
            })
    void stationsAndTimesInPairs(String header) {
        assertThat(trains(header + "\nD1,上海,6:20,南京,8:46\nD2,南京,9:10,上海,11:30")).isEqualTo(PAIR);
    }

    @Test
    void blocksSideBySideAndStackedWithNotesAndTotals() {
        assertThat(trains("""
                下行,,,,,,上行
                车次,始发站,终到站,开点,到点,,始发站,车次,开点,到点,终到站
                D1,上海,南京,6:20,8:46,,南京,D2,9:10,11:30,上海
                D3,〃,苏州,7:00,7:40
                小计,2 列
                注：以下为区间车
                到点,开点,车次,始发站,终到站
                8:40,8:00,D4,苏州,上海
                制表：运输处,,审核：调度所,2009-04-01
                """))
                .containsExactly(PAIR.get(0), "D3 上海 07:00 苏州 07:40", PAIR.get(1), "D4 苏州 08:00 上海 08:40");
    }

    @Test
    void directionsOnSeparateSheetsAmongUnrelatedOnes() {
        Reading reading = read("""
                说明,2009年4月图
                == 下行
                车次,区段,开点,到点
                D1,上海—南京,6:20,8:46
                == 电话
                姓名,分机
                调度,1234
                == 上行
                南京→上海
                车次,开点,到点
                D2,9:10,11:30
                """);
        assertThat(trains(reading)).isEqualTo(PAIR);
        assertThat(reading.account().toString())
                .contains("sheet 电话: not used", "a row for each train", "departure in column C");
    }

    @Test
    void aColumnOfCallingPointsMakesNoListOfStops() {
        assertThat(trains("车次,始发站,终到站,开点,到点,经停站\nD1,上海,南京,6:20,8:46,苏州、无锡\nD2,南京,上海,9:10,11:30,常州"))
                .isEqualTo(PAIR);
    }

    @Test
    void aColumnForEachTrain() {
        assertThat(trains("车次,D1,D2\n始发站,上海,南京\n终到站,南京,上海\n开点,6:20,9:10\n到点,8:46,11:30"))
                .isEqualTo(PAIR);
    }

    @Test
    void lineEndsStandInForMissingDestinations() {
        String printed = """
                发站,车次,始发时刻,终到时刻,,发站,车次,始发时刻,终到时刻
                上海,D1,6:20,8:46,,南京,D2,9:10,11:30
                上海,D3,7:00,7:40,苏州,苏州,D4,8:00,8:40
                """;
        assertThat(fault(printed)).contains("3 trains have no destination", "line_ends=上海|南京");
        assertThat(trains(read(printed, lineEnds("上海|南京"))))
                .containsExactly(PAIR.get(0), "D3 上海 07:00 苏州 07:40", PAIR.get(1), "D4 苏州 08:00 上海 08:40");
        assertThat(faults(printed, lineEnds("上海|南亰")))
                .singleElement()
                .asString()
                .contains("Did you mean 南京?");
    }

    private static ReadOptions lineEnds(String ends) {
        return ReadOptions.DEFAULTS.withOverrides(Rules.DEFAULTS.with(Rule.LINE_ENDS, ends));
    }

    @Test
    void unknownHeadersAreRefusedUntilTheColumnsAreNamed() {
        String text = "班号,起,止,开始,结束\n" + ROWS;
        assertThat(fault(text)).contains("row 1", "班号", "--columns");
        for (String columns : List.of(
                "train=班号,from=起,to=止,departure=开始,arrival=结束",
                "班号=车次,起=from,止=to,开始=departure,结束=arrival",
                "train=A,from=B,to=C,dep=D,arr=E",
                "train,from,to,departure,arrival")) {
            assertThat(trains(read(text, ReadOptions.DEFAULTS.withColumns(columns))))
                    .as(columns)
                    .isEqualTo(PAIR);
        }
        assertThat(fault(ROWS)).contains("--columns");
        assertThat(trains(read(ROWS, ReadOptions.DEFAULTS.withColumns("train,from,to,departure,arrival"))))
                .isEqualTo(PAIR);
        assertThat(faults(text, ReadOptions.DEFAULTS.withColumns("trian=A")))
                .singleElement()
                .asString()
                .contains("Did you mean train?");
        assertThat(faults(text, ReadOptions.DEFAULTS.withColumns("train=班號")))
                .anyMatch(fault -> fault.contains("Did you mean 班号?"));
    }

    @Test
    void oneUnknownHeaderIsNamedAlone() {
        String text = "train,from,to,out,arrival\n" + ROWS;
        assertThat(fault(text)).contains("no column for departure");
        assertThat(trains(read(text, ReadOptions.DEFAULTS.withColumns("departure=out"))))
                .isEqualTo(PAIR);
        assertThat(trains(read(text, ReadOptions.DEFAULTS.withColumns("departure=D"))))
                .isEqualTo(PAIR);
    }

    @Test
    void twoColumnsForOneThingAreNotGuessedAt() {
        String text = "train,from,to,departure,arrival,开点\nD1,上海,南京,6:20,8:46,6:25";
        assertThat(fault(text)).contains("cell F1", "--columns departure=D");
        assertThat(trains(read(text, ReadOptions.DEFAULTS.withColumns("departure=F"))))
                .containsExactly("D1 上海 06:25 南京 08:46");
    }

    @Test
    void trainsThatAreNotReadAreReported() {
        assertThat(warnings(read("train,from,to,departure,arrival,,甲,乙,丙\nD1,上海,南京,6:20,8:46,,D2,9:10,11:30")))
                .contains("cell G2", "was not read");
        assertThat(warnings(read("== timetable\ntrain,from,to,departure,arrival\n" + ROWS
                        + "== extra\ntrain,from,to,departure,arrival\nD9,上海,南京,7:20,9:46")))
                .contains("sheet extra", "1 more trains");
        assertThat(warnings(read("train,from,to,departure,arrival,distance (miles)\nD1,上海,南京,6:20,8:46,187")))
                .contains("cell F1", "not used");
    }

    @Test
    void numbersTypesAndCoupling() {
        Reading reading = read("""
                车次,始发站,终到站,开点,到点,车型,备注
                ｄ３３５７/６０,上海,南京,6:20,8:46,CRH2,
                g7002次,南京,上海,9:10,11:30,CRH2重联,
                0G7001(重联),上海,南京,5:00,7:00,crh2|CRH1,
                DJ7702,南京,上海,4:10,6:30,,重联
                """);
        assertThat(trains(reading))
                .containsExactly(
                        "D3357/60 上海 06:20 南京 08:46 CRH2",
                        "G7002 南京 09:10 上海 11:30 CRH2 x2",
                        "0G7001 上海 05:00 南京 07:00 CRH2|CRH1 x2",
                        "DJ7702 南京 04:10 上海 06:30 x2");
        assertThat(reading.scenario().timetable().find("d3360")).hasSize(1);
        assertThat(reading.account().toString()).contains("0G7001, DJ7702");
        assertThat(trains("train,from,to,departure,arrival,type\nD1,A,B,6:20,8:46,CRH2重联"))
                .containsExactly("D1 A 06:20 B 08:46 CRH2重联");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "车次,站序,车站,到时,发时\nD1,1,上海,--,6:20\n,2,苏州,6:59,7:01\n,3,南京,8:46,--\nD2,1,南京,,9:10\n,2,上海,11:30,",
                "train,station,arrival,departure\nD1,上海,6:20,6:20\nD1,苏州,...,7:01\nD1,南京,8:46,8:46\n\nD2,南京,始发站,9:10\nD2,上海,11:30,终点站",
                "车次,站序,站名,到达,出发\nD1,3,南京,8:46,\nD2,1,南京,,9:10\nD1,1,上海,,6:20\nD2,2,上海,11:30,\nD1,2,苏州,6:59,01",
                "车次,车站,到达,出发\nD1,上海,00:00:00,06:20:00\nD1,苏州,00:00:00,00:00:00\nD1,南京,08:46:00,00:00:00\nD2,南京,00:00:00,09:10:00\nD2,上海,11:30:00,00:00:00",
                "车次,车站,时刻\nD1,,\n,上海,6:20\n,南京,8:46\nD2,,\n,南京,9:10\n,上海,11:30",
                "车次,起点,终点,出发时间,到达时间,站名,到站时间,出发时间\nD1,上海,南京,6:20,8:46,上海,----,6:20\n,,,,,南京,8:46,8:46\nD2,南京,上海,9:10,11:30,南京,----,9:10\n,,,,,上海,11:30,11:30"
            })
    void aRowForEachStop(String text) {
        assertThat(trains(text)).isEqualTo(PAIR);
    }

    @Test
    void stopsGiveKmAndANumberThatChangesOnTheWay() {
        assertThat(trains("""
                车次,站序,车站,到时,发时,里程
                D3357,1,上海,,22:20,0
                D3357,2,苏州,23:59,0:01,84
                D3360,3,南京,1:46,,301
                D2,1,南京,,9:10,301
                D2,2,苏州,10:30,,84
                """)).containsExactly("D3357/D3360 上海 22:20 南京 25:46 301km", "D2 南京 09:10 苏州 10:30 217km");
    }

    @Test
    void aLastStopWithoutItsTimeDoesNotShortenTheTrain() {
        assertThat(fault("车次,车站,到时,发时\nD1,上海,,6:20\n,苏州,6:59,\n,南京,,")).contains("cell C4", "no time at 南京");
    }
}
