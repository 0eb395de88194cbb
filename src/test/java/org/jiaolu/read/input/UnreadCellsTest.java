package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.faults;
import static org.jiaolu.read.input.Inputs.following;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.text.Fault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each filled cell of a list is used, named as harmless, or reported; and the remedy that is given works. Made-up data. */
class UnreadCellsTest {
    private static final ReadOptions TUESDAY = ReadOptions.DEFAULTS.withDate(LocalDate.of(2026, 12, 22));
    private static final String FIRST = "G1 甲 06:00 乙 08:00";

    private static String list(String header, String first, String second) {
        return "车次,始发站,终到站,发车时刻,到达时刻," + header + "\nG1,甲,乙,06:00,08:00," + first + "\nG2,乙,甲,18:00,20:00," + second;
    }

    private static String stops(String header, String... cells) {
        return ("车次,车站,到达,出发," + header + "\nG1,甲,,06:00,%s\nG1,乙,08:00,,%s\nG2,乙,,18:00,%s\nG2,甲,20:00,,%s")
                .formatted((Object[]) cells);
    }

    @ParameterizedTest
    @CsvSource({
        "开行情况,每日,周五至周日",
        "Frequency,daily,Sat & Sun",
        "'',1111111,0000011",
        "班期,12345,67",
        "valid on,,2026-12-25",
        "x,,周二停运"
    })
    void runningDaysUnderAnUnknownHeaderAreAWarningWhoseRemedyWorks(String header, String first, String blankOrSecond) {
        String usual = first == null ? "" : first;
        for (String text : List.of(
                list(header, usual, blankOrSecond), stops(header, usual, usual, blankOrSecond, blankOrSecond))) {
            Reading reading = read(text, TUESDAY);
            assertThat(warnings(reading)).contains(header, "running days");
            Fault warning = reading.warnings().get(0);
            for (String message :
                    List.of(warning.remedy().en(), warning.remedy().zh())) {
                assertThat(trains(read(text, following(message, TUESDAY)))).containsExactly(FIRST);
            }
            assertThat(warnings(read(text, TUESDAY.withColumns("days=none")))).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"状态,正常,停运", "Status,ok,Cancelled", "是否停运,否,是", "是否开行,是,否", "cancelled,FALSE,TRUE", "备注,正常,取消"})
    void aCancelledTrainIsLeftOutUnderAnyHeader(String header, String runs, String cancelled) {
        for (String text : List.of(list(header, runs, cancelled), stops(header, runs, runs, cancelled, cancelled))) {
            assertThat(trains(read(text))).containsExactly(FIRST);
            assertThat(warnings(read(text))).contains("cancelled were left out: G2");
        }
    }

    @Test
    void aCancellationForSomeDaysOrOneStopIsOnlyReported() {
        for (String text :
                List.of(list("周末", "开行", "停运"), stops("状态", "", "", "", "停运"), stops("备注", "", "", "", "停运"))) {
            assertThat(trains(read(text))).hasSize(2);
            assertThat(warnings(read(text))).contains("not used");
        }
    }

    @Test
    void ticksUnderTheDaysOfTheWeekAreRunningDays() {
        assertThat(trains(read(list("Mon,Tue,Wed,Thu,Fri,Sat,Sun", "1,1,1,1,1,0,0", "1,0,1,1,1,1,1"), TUESDAY)))
                .containsExactly(FIRST);
        assertThat(trains(read(list("工作日,周六,周日", "√,,", ",√,√"), TUESDAY))).containsExactly(FIRST);
    }

    @Test
    void harmlessColumnsAreNamedWithASampleAndRaiseNoWarning() {
        Reading reading = read(list("担当局,股道,票价,用时,生效", "上海局,3,54.5,02:00,2026-01-01", "济南局,12,60,02:00,2026-01-01"));
        assertThat(warnings(reading)).isEmpty();
        assertThat(reading.account().get(0).en()).contains("not used: column F (担当局, such as \"上海局\")", "column J");
    }

    @ParameterizedTest
    @CsvSource({
        "全程用时,26h,G1 甲 06:00 乙 32:00",
        "跨日,次日,G1 甲 06:00 乙 32:00",
        "调整后,06:10,G1 甲 06:10 乙 08:00",
        "方式,重联,G1 甲 06:00 乙 08:00 x2"
    })
    void otherColumnsThatWouldChangeATrainSayHowToUseThem(String header, String cell, String right) {
        String text = list(header, cell, "").lines().limit(2).collect(Collectors.joining("\n"));
        assertThat(warnings(read(text))).contains("cell F2", header);
        assertThat(trains(read(text, following(warnings(read(text)), ReadOptions.DEFAULTS))))
                .containsExactly(right);
    }

    @Test
    void aFootnoteOnATrainsDaysIsReported() {
        assertThat(warnings(read(list("", "", "") + "\n注：G2次周末停运"))).contains("cell A4", "running days of G2");
    }

    @Test
    void twoColumnsMustAgree() {
        assertThat(fault(list("开行日期,备注", "每日,", "周一至周五,周末开行"))).contains("cell G3", "cell F3");
        assertThat(fault(list("到达日", "当日", "someday"))).contains("cell F3", "not understood");
        assertThat(fault(list("到达日,历时", "当日,2:00", "当日,26:00"))).contains("cell G3", "does not fit");
        assertThat(warnings(read(stops("车型", "CRH2", "CRH5", "", "CRH2"))))
                .contains("cell E3")
                .doesNotContain("cell E5");
        assertThat(warnings(read("车次,发车时刻,到达时刻,车站,到达,出发\nG1,06:00,08:10,甲,,06:00\nG1,06:00,08:10,乙,08:00,")))
                .contains("cell C2", "08:00");
        assertThat(warnings(read(list("组数", "8", "8")))).contains("may count cars");
    }

    @Test
    void aTrainsOwnTurnaroundIsUsed() {
        assertThat(read(list("min_turnaround", "30", ""))
                        .scenario()
                        .trains()
                        .get(0)
                        .ends()
                        .minTurnaroundSeconds())
                .isEqualTo(1800);
        assertThat(warnings(read(list("Turnaround needed", "30", "30")))).contains("--columns min_turnaround=F");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "始发站,终到站,开时,到时",
                "始発駅,行先駅,発車時間,到着時間",
                "Origin stop,Destination stop,Leave time,Arr. time",
                "始发站,终到站,本图开车时分,预计抵达"
            })
    void headersAreKnownByTheirParts(String headers) {
        assertThat(trains("车次," + headers + "\nG1,甲,乙,06:00,08:00")).containsExactly(FIRST);
    }

    @Test
    void aStationsTwoHalvesTakeItFromTheTitleOrAsk() {
        String beside = "序号,车次,终到站,时刻,,车次,始发站,时刻,\n,,,发车,终到,,,始发,到达\n1,G1,云岭,06:20,08:05,G2,云岭,08:30,10:15";
        String stacked = "车次,终到站,开点,到点\nG1,云岭,06:20,08:05\n\n车次,始发站,开点,到点\nG2,云岭,08:30,10:15";
        String sheets = stacked.replace("\n\n", "\n== 到达\n");
        List<String> right = List.of("G1 海州北 06:20 云岭 08:05", "G2 云岭 08:30 海州北 10:15");
        assertThat(trains("海州北站列车时刻表\n" + beside)).isEqualTo(right);
        assertThat(trains("海州北 station timetable\n" + stacked)).isEqualTo(right);
        for (String text : List.of(beside, stacked, sheets)) {
            assertThat(fault(text)).contains("--read-as home=");
            assertThat(trains(read(text, ReadOptions.DEFAULTS.withReadAs("本站=海州北"))))
                    .isEqualTo(right);
        }
    }

    @Test
    void trainsThatShareAMinuteOrANumberAreAllRead() {
        assertThat(trains(read("中町,5:23,5:34\n山手,5:35,5:46\n== up\n中町,5:23,6:00\n港前,5:40,6:17")))
                .contains("中町0523-山手 中町 05:23 山手 05:35", "中町0523-港前 中町 05:23 港前 05:40")
                .hasSize(4);
        assertThat(trains(read("中町,5:23,5:23\n山手,5:35,5:46"))).hasSize(2);
        String head = "train,from,to,departure,arrival\n";
        assertThat(trains(read(
                        head + "IC5,A,B,00:05,02:00\nIC6,B,A,06:00,08:00\nIC5,A,B,23:55,01:50\nIC8,B,A,10:00,12:00")))
                .hasSize(4);
        assertThat(trains(read(head + "N1,A,B,23:00,06:00\nN1,A,B,01:00,08:00")))
                .hasSize(2);
        assertThat(fault(head + "N1,A,B,00:05,02:00\nN1,A,B,24:05,26:00")).contains("listed twice");
    }

    @Test
    void manyFaultsOfOneKindAreGatheredAndNotSkipped() {
        StringBuilder text = new StringBuilder("train,from,to,departure,arrival\nG1,,B,6:00,7:00\nG2,A,B,6:00,7:00\n");
        IntStream.range(3, 503).forEach(train -> text.append("G" + train + ",A,B,6:00,7:99\n"));
        List<String> faults = faults(text.toString(), ReadOptions.DEFAULTS.withSkipBadRows(true));
        assertThat(faults).hasSize(6);
        assertThat(faults.get(3)).contains("497 more cells", "E7");
        assertThat(faults.get(4)).contains("no origin");
        assertThat(faults.get(5)).contains("501 of the 502", "--skip-bad-rows");
    }
}
