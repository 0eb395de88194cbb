package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.faults;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is a station, a train or a mark in a grid is known from its cells, whatever it is called. The data is made up. */
class GridDoubtsTest {
    private static final ReadOptions TUESDAY = ReadOptions.DEFAULTS.withDate(LocalDate.of(2026, 12, 22));

    @ParameterizedTest
    @ValueSource(strings = {"川口発", "川口发", "川口(开)", "川口 dep", "dep. 川口", "川 口 發", "川口到"})
    void aMarkOnOneNameMakesNoOtherStation(String label) {
        assertThat(trains("車次,101,103\n山手,5:23,5:34\n中町,5:35,5:46\n" + label + ",5:43,5:55\n港前,5:51,\n"
                        + "== up\n車次,102,104\n港前,6:23,\n川口,6:31,6:40\n中町,6:39,6:48\n山手,6:51,7:00"))
                .containsExactly(
                        "101 山手 05:23 港前 05:51",
                        "103 山手 05:34 川口 05:55",
                        "102 港前 06:23 山手 06:51",
                        "104 川口 06:40 山手 07:00");
    }

    @ParameterizedTest
    @CsvSource({
        "Alt ab,Burg an,Burg ab,Celle an",
        "Alt Abf.,Burg Ank.,Burg Abf.,Celle Ank.",
        "Alt D,Burg A,Burg D,Celle A",
        "Alt dep,Burg arr,dep,Celle arr",
        "Alt,Burg,Burg (d),Celle"
    })
    void twoRowsOfOneNameAreItsArrivalAndDeparture(String a, String b, String c, String d) {
        assertThat(trains("Train,R1,R3,R5\n%s,6:00,7:00,\n%s,6:20,7:20,\n%s,6:22,,8:22\n%s,6:50,,8:50"
                        .formatted(a, b, c, d)))
                .containsExactly("R1 Alt 06:00 Celle 06:50", "R3 Alt 07:00 Burg 07:20", "R5 Burg 08:22 Celle 08:50");
    }

    @ParameterizedTest
    @CsvSource({"南开,海州经开", "南 开,新发", "Terminal A,Terminal D", "Union Sta,Acton East"})
    void namesThatOnlyLookMarkedStayWhole(String one, String other) {
        assertThat(trains("车次,G1,G3\n云岭,6:00,7:00\n青川,6:05,7:05\n北原,6:10,7:10\n%s,6:20,7:20\n%s,6:30,"
                        .formatted(one, other)))
                .containsExactly("G1 云岭 06:00 " + other + " 06:30", "G3 云岭 07:00 " + one.replace("南 ", "南") + " 07:20");
    }

    @ParameterizedTest
    @CsvSource({"--:--,xxxxx", "××,__:__", "○,○", "不停,不停", "****,****"})
    void marksOfNoStop(String within, String beyond) {
        assertThat(trains("""
                車次,行駛日,雲嶺,青川,北原,海州
                0101,1234567,06:15,06:26,%1$s,07:40
                0103,1234567,%2$s,06:30,06:58,07:55
                0102,1234567,09:40,%1$s,08:36,08:15
                0104,1234567,%2$s,10:30,09:58,09:05
                """.formatted(within, beyond)))
                .containsExactly(
                        "0101 雲嶺 06:15 海州 07:40",
                        "0103 青川 06:30 海州 07:55",
                        "0102 海州 08:15 雲嶺 09:40",
                        "0104 海州 09:05 青川 10:30");
    }

    @Test
    void aWordBeyondTheRunIsNoMarkUntilTheUserSaysSo() {
        String text =
                "车次,G1,G3,G5,G7,G9\n云岭,6:00,7:00,8:00,9:00,10:00\n青川,6:20,7:20,8:20,9:20,10:20\n海州,6:50,%1$s,%1$s,9:50,10:50";
        assertThat(faults(text.formatted("待定"))).hasSize(2).allMatch(fault -> fault.contains("--read-as no-stop=待定"));
        assertThat(trains(read(text.formatted("待定"), ReadOptions.DEFAULTS.withReadAs("no-stop=待定"))))
                .contains("G3 云岭 07:00 青川 07:20");
        assertThat(faults(text.formatted("??:??"))).hasSize(2);
        assertThat(faults(text.formatted("#####"))).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        ,,,云岭,,青川,,海州,,北原,
        车次,始发站,终到站,到达,发车,到达,发车,到达,发车,到达,发车
        G101,云岭,海州,,06:20,07:10,07:12,08:05,,,
        G103,北原,海州,,,09:10,09:12,10:05,,,08:30
        G102,海州,云岭,12:05,,11:10,11:12,,10:20,,
        G104,海州,北原,,,13:10,13:12,,12:20,13:55,
        """, """
        车次,G101,G103,G102,G104
        云岭,,,12:05,
        ,6:20,,,
        青川,7:10,9:10,11:10,13:10
        ,12,12,12,12
        海州,8:05,10:05,,
        ,,,10:20,12:20
        北原,,,,13:55
        ,,8:30,,
        """, """
        车次,何处来,何处去,北原,云岭,海州,青川
        G101,云岭,海州,,6:20,8:05,7:10
        G103,北原,海州,8:30,,10:05,9:10
        G102,海州,云岭,,12:05,10:20,11:10
        G104,海州,北原,13:55,,12:20,13:10
        """})
    void stationsOfSeveralLinesArePutInOrderByTheTimes(String text) {
        assertThat(trains(text))
                .containsExactly(
                        "G101 云岭 06:20 海州 08:05",
                        "G103 北原 08:30 海州 10:05",
                        "G102 海州 10:20 云岭 12:05",
                        "G104 海州 12:20 北原 13:55");
    }

    @Test
    void anOrderThatOnlyTheTimesShowIsAWarningForTwoTrainsAndAFaultForOne() {
        String one = "车次,云岭,青川,海州,北原\nG1,6:20,7:10,8:05,\nG3,,9:10,10:05,8:30\n";
        Reading two = read(one + "G4,,13:10,12:20,13:55");
        assertThat(trains(two)).contains("G3 北原 08:30 海州 10:05", "G4 海州 12:20 北原 13:55");
        assertThat(warnings(two)).contains("G3 北原-海州");
        assertThat(fault(one)).contains("backwards", "under the labels \"from\" and \"to\"");
        assertThat(trains("车次,from,to,云岭,青川,海州,北原\nG1,云岭,海州,6:20,7:10,8:05,\nG3,北原,海州,,9:10,10:05,8:30"))
                .contains("G3 北原 08:30 海州 10:05");
    }

    @ParameterizedTest
    @ValueSource(strings = {"始発駅,行先駅", "Von,Nach", "从,开往"})
    void rowsOfEndsAreKnownByTheirStations(String labels) {
        String[] label = labels.split(",", -1);
        String text = """
                %s,山手,山手,中町,山手
                %s,港前,川口,港前,%s
                種別,普通,快速,普通,普通
                山手,5:23,5:34,,5:54
                中町,5:35,5:46,5:50,6:06
                川口発,5:43,5:55,5:58,6:16
                港前,5:51,,6:06,
                """;
        assertThat(trains(read(text.formatted(label[0], label[1], "川口"))))
                .containsExactly(
                        "山手0523 山手 05:23 港前 05:51",
                        "山手0534 山手 05:34 川口 05:55",
                        "中町0550 中町 05:50 港前 06:06",
                        "山手0554 山手 05:54 川口 06:16");
        assertThat(fault(text.formatted(label[0], label[1], "海浜"))).contains("cell E2", "cut off");
    }

    @Test
    void unnumberedTrainsThatLeaveTogetherAreAllRead() {
        assertThat(trains(read("""
                始发站,中町,山手,山手
                终到站,港前,港前,港前
                山手,,5:34,5:54
                中町,5:23,5:46,6:06
                港前,5:40,6:03,6:23
                == up
                始发站,中町,港前,港前
                终到站,山手,山手,山手
                港前,,6:00,6:30
                中町,5:23,6:17,6:47
                山手,5:35,6:29,6:59
                """))).hasSize(6).contains("中町0523-港前 中町 05:23 港前 05:40", "中町0523-山手 中町 05:23 山手 05:35");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "云岭,0620,0900,1300\n青川,0701,0941,1341\n海州,0746,1026,1426\n载客,856,1112,1530",
                "云岭,0620,0900,1300\n青川,0701,0941,1341\n海州,0746,1026,1426\n载客,1530,1530,1530",
                "载客,556,556,1112\n云岭,0620,0900,1300\n青川,0701,0941,1341\n海州,0746,1026,1426",
                "云岭,620,900,1300\n青川,701,941,1341\n海州,746,1026,1426\n载客,8,16,8",
                "云岭,6.20,9.00,13.00\n青川,7.01,9.41,13.41\n海州,7.46,10.26,14.26\n载客,8,16,16",
                "云岭,6:20,9:00,13:00\n青川,7:01,9:41,13:41\n海州,7:46,10:26,14:26\n载客,8,16,16",
                "云岭,6:20,9:00,13:00\n青川,7:01,9:41,13:41\n海州,7:46,10:26,14:26\n载客,1015,1112,1530"
            })
    void aRowOfCountsDoesNotPassForAStation(String rows) {
        String text = "车次,G1,G3,G5\n" + rows;
        assertThat(Inputs.said(text)).contains("\"载客\"", "label it \"note\"").hasLineCount(1);
        String[] right = {"G1 云岭 06:20 海州 07:46", "G3 云岭 09:00 海州 10:26", "G5 云岭 13:00 海州 14:26"};
        assertThat(trains(text.replace("载客", "note"))).containsExactly(right);
    }

    @Test
    void statedEndsSettleARowOfCountsAndAFullTimeSettlesAStation() {
        Reading reading =
                read("始发站,云岭,云岭\n终到站,海州,海州\n车次,G1,G3\n云岭,0620,0900\n青川,0701,0941\n海州,0746,1026\n载客,1200,1200");
        assertThat(trains(reading)).containsExactly("G1 云岭 06:20 海州 07:46", "G3 云岭 09:00 海州 10:26");
        assertThat(reading.account().toString()).contains("not used: row 7 (载客, such as \"1200\")");
        String text = "车次,G1,G3\n云岭,0620,0900\n青川,0701,0941\n海州,%s,1200";
        assertThat(fault(text.formatted("1200"))).contains("write a time in full");
        assertThat(trains(read(text.formatted("12:00"))))
                .containsExactly("G1 云岭 06:20 海州 12:00", "G3 云岭 09:00 海州 12:00");
    }

    @ParameterizedTest
    @CsvSource({"0:00,0:12,0:30", "'',0:12,0:30", "'',0:12,0:18", "0:12,0:18,''"})
    void aColumnOfRunningTimesIsNoTrain(String a, String b, String c) {
        String text = "山手,%s,5:23,5:53\n中町,%s,5:35,6:05\n港前,%s,5:53,6:24".formatted(a, b, c);
        assertThat(trains(read(text))).containsExactly("山手0523 山手 05:23 港前 05:53", "山手0553 山手 05:53 港前 06:24");
        assertThat(warnings(read(text))).contains("column B look like running times");
        Reading headed = read(",running time,,\n" + text);
        assertThat(trains(headed)).hasSize(2);
        assertThat(warnings(headed)).doesNotContain("running times");
    }

    @Test
    void kmWithoutAHeaderAreNoTrainAndJourneyTimesNoStation() {
        Reading km = read("山手,0,0523,0553\n中町,120,0635,0705\n港前,301,0753,0823");
        assertThat(trains(km)).hasSize(2);
        assertThat(warnings(km)).contains("column B", "head it \"running time\" or \"km\"");
        assertThat(trains(read(",km,,\n山手,0,0523,0553\n中町,120,0635,0705\n港前,301,0753,0823")))
                .contains("山手0523 山手 05:23 港前 07:53 301km");
        assertThat(trains("车次,云岭,青川,海州,所要\nG1,6:20,6:50,8:05,1:45\nG3,7:20,7:50,9:15,1:55"))
                .containsExactly("G1 云岭 06:20 海州 08:05", "G3 云岭 07:20 海州 09:15");
    }

    @Test
    void aJunctionMayComeAgainAtTheHeadOfItsBranch() {
        assertThat(trains("车次,G1,G3,G4\n云岭,6:00,7:00,9:30\n青川,6:10,7:10,9:20\n海州,6:20,,\n青川,,7:12,9:18\n北原,,7:30,9:00"))
                .containsExactly("G1 云岭 06:00 海州 06:20", "G3 云岭 07:00 北原 07:30", "G4 北原 09:00 云岭 09:30");
    }

    @Test
    void numbersAndDaysMayStandAfterTheStations() {
        assertThat(trains(read("云岭,青川,海州,车次,开行日期\n6:20,6:50,8:05,G1,每日\n7:20,7:50,9:15,G3,周末", TUESDAY)))
                .containsExactly("G1 云岭 06:20 海州 08:05");
    }

    @Test
    void aTrainAtMidnightIsNotLost() {
        assertThat(trains(read("山手,5:23,24:00\n中町,5:35,24:12\n港前,5:53,24:30"))).hasSize(2);
        assertThat(trains(read("山手,5:23,0:10\n中町,5:35,0:22\n港前,5:53,0:40"))).hasSize(2);
        Reading last = read("山手,23:30,0:00\n中町,23:42,0:12\n港前,23:59,0:30");
        assertThat(trains(last)).hasSize(2);
        assertThat(warnings(last)).contains("may be running times");
    }

    @ParameterizedTest
    @CsvSource({"开行情况,days=开行情况", "'',days=E", "Runs when,days=E"})
    void daysUnderAnUnknownHeaderAreAWarningWhoseRemedyWorks(String header, String columns) {
        String text =
                "车次,云岭,青川,海州," + header + "\nG1,6:20,6:40,8:05,每日\nG3,7:00,7:20,8:45,周五至周日\nG5,7:10,7:30,8:55,周一至周四";
        assertThat(warnings(read(text, TUESDAY))).contains("cell E3", "--columns " + columns);
        assertThat(trains(read(text, TUESDAY.withColumns(columns))))
                .containsExactly("G1 云岭 06:20 海州 08:05", "G5 云岭 07:10 海州 08:55");
    }

    @Test
    void otherRowsAndColumnsAreActedOnOrNamed() {
        String text =
                "车次,电报码,G1,G3,G5\n担当,,海州段,云岭段,云岭段\n云岭,YLH,6:20,7:00,8:00\n青川,QCH,6:40,7:20,8:20\n海州,HZH,8:05,8:45,9:45\n%s";
        Reading reading = read(text.formatted("状态,,,停运,"));
        assertThat(trains(reading)).containsExactly("G1 云岭 06:20 海州 08:05", "G5 云岭 08:00 海州 09:45");
        assertThat(reading.account().toString()).contains("row 2 (担当, such as \"海州段\")", "column B");
        assertThat(warnings(read(text.formatted(",,,周末,")))).contains("row 6", "label it \"days\"");
        assertThat(trains(read(text.formatted("days,,,周末,"), TUESDAY))).hasSize(2);
        assertThat(warnings(read(text.formatted("注：G3 仅周末开行")))).contains("running days of G3");
        assertThat(warnings(read(text.formatted("北原,,,待定,")))).contains("北原 was not read as a station");
        assertThat(trains(text.formatted("历时,,25:45,1:45,1:45"))).contains("G1 云岭 06:20 海州 32:05");
    }

    @Test
    void minutesFromMidnightAreOneQuestion() {
        String text = "Train,R1,R3,R5\nAlt,410,465,610\nBurg,435,490,635\nCelle,470,525,670";
        assertThat(fault(text)).contains("--read-as times=minutes");
        assertThat(trains(read(text, ReadOptions.DEFAULTS.withReadAs("times=minutes"))))
                .contains("R1 Alt 06:50 Celle 07:50");
    }
}
