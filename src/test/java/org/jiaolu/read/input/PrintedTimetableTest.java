package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.faults;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.model.Omission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up timetables in the form of the printed working timetable (列车时刻表). */
class PrintedTimetableTest {
    private static final String THROUGH = """
            始发站,云岭,南溪,云岭
            终到站,海州,海州,南溪
            车次,G1,G3,G5
            云岭,6:20,7:20,8:20
            青川,6:40,7:40,8:40
            海州,7:10,8:10,9:10
            """;

    @TempDir
    Path folder;

    private static ReadOptions answering(String answer) {
        return ReadOptions.DEFAULTS.withReadAs(answer);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        车次,C101,C103,C105
        云岭,,,
        ,6:10,7:10,8:10
        青川,...,...,...
        ,1650,1650,1650
        北原,2030,2030,2030
        ,--,--,--
        """, """
        车次,C101,C103,C105
        北原,--,--,--
        ,2030,2030,2030
        青川,1650,1650,1650
        ,...,...,...
        云岭,6:10,7:10,8:10
        """, """
        车次,云岭,青川,北原
        C101,6:10,1650,2030
        C103,7:10,1650,2030
        C105,8:10,1650,2030
        """, """
        车次,C101,C103,C105
        云岭,,,
        ,6:10,7:10,8:10
        青川,,,
        ,16,16,16
        北原,2030,2030,2030
        ,--,--,--
        """, """
        车次,车站,到达,发车
        C101,云岭,,6:10
        C101,青川,1550,1650
        C101,北原,2030,
        C103,云岭,,7:10
        C103,北原,2030,
        C105,云岭,,8:10
        C105,北原,2030,
        """})
    void fourDigitsAfterAFullTimeAreMinutesAndSeconds(String text) {
        assertThat(trains(text))
                .containsExactly("C101 云岭 06:10 北原 06:20:30", "C103 云岭 07:10 北原 07:20:30", "C105 云岭 08:10 北原 08:20:30");
    }

    @Test
    void oneTrainThatCouldBeReadEitherWayFollowsTheOthers() {
        assertThat(trains("车次,C1,C3,C5\n云岭,,,\n,6:10,19:10,7:0030\n青川,...,...,...\n,1650,1950,550\n北原,2030,2030,930"))
                .containsExactly("C1 云岭 06:10 北原 06:20:30", "C3 云岭 19:10 北原 19:20:30", "C5 云岭 07:00:30 北原 07:09:30");
        assertThat(trains("车次,D1,D3,D5\n云岭,6:20,7:05,8:50\n青川,0700,0745,0930\n北原,0846,0931,1116"))
                .containsExactly("D1 云岭 06:20 北原 08:46", "D3 云岭 07:05 北原 09:31", "D5 云岭 08:50 北原 11:16");
    }

    @Test
    void whereNothingDecidesOneQuestionIsAskedAndEitherAnswerHolds() {
        String text = "车次,C1,C3\n云岭,,\n,19:10,20:05\n北原,2030,2115\n,--,--";
        assertThat(fault(text)).contains("cell B4", "--read-as times=mmss", "--read-as times=hhmm");
        assertThat(trains(read(text, answering("times=mmss"))))
                .containsExactly("C1 云岭 19:10 北原 19:20:30", "C3 云岭 20:05 北原 20:21:15");
        assertThat(trains(read(text, answering("times=hhmm"))))
                .containsExactly("C1 云岭 19:10 北原 20:30", "C3 云岭 20:05 北原 21:15");
    }

    @Test
    void aSlipInTheMinutesDoesNotAddAnHour() {
        String text = "车次,C1,C3,C5\n云岭,,,\n,6:20,7:20,8:20\n青川,35,35,%s\n,37,37,37\n北原,50,50,50\n,--,--,--";
        assertThat(fault(text.formatted("15"))).contains("cell D4", "write 09:15 in full");
        assertThat(trains(text.formatted("09:15"))).contains("C5 云岭 08:20 北原 09:50");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        云岭-海州间列车时刻表
        始发站,云岭,云岭
        终到站,海州,海州
        车次,C101,C103
        云岭
        ,13:0340,15:0138
        青川,13:1510,15:1108
        ,   1710,   1308
        海州,13:4520,15:4810
        ,    --,    --
        """, """
        云岭-海州间列车时刻表,<,<,<,<
        始发站,云岭,<,云岭,<
        终到站,海州,<,海州,<
        车次,C101,<,C103,<
        车站,时刻,股道,时刻,股道
        云岭,,20,,19
        ^,13:0340,^,15:0138,^
        青川,   ...,Ⅰ,   ...,Ⅰ
        ^,   4050,^,   1650,^
        海州,13:4520,3,15:4810,4
        ^,    --,^,    --,^
        """, """
        始发站,云岭,,云岭,
        终到站,海州,,海州,
        列车种类,城际动车组,,城际动车组,
        车次,C101,,C103,
        站名,股道,时刻,股道,时刻
        云岭,IV,,II,
        0.0,,13:0340,,15:0138
        青川,I,…,III,1550
        41.5,,4050,,1650
        海州,3G,4520,VI,4810
        """, """
        车次,C101,<,<,C103,<,<
        ^,到达,股道,出发,到达,股道,出发
        云岭,,1,13：0340,,2,15：0138
        青川,1510,Ⅱ,1710,...,Ⅱ,1308
        海州,13:4520,3,--,4810,4,--
        """, """
        车次,C101,<,C103,<
        云岭,,13:0340,,15:0138
        青川,13:1510,1710,...,15:1308
        海州,13:4520,,15:4810,
        """, """
        车次,云岭,<,青川,<,海州,<
        ^,时刻,股道,时刻,股道,时刻,股道
        C101,13:0340,5,13:1510,Ⅰ,13:4520,3
        C103,15:0138,6,15:1108,Ⅱ,15:4810,4
        """, """
        车次,C101,C103
        云岭,,
        ,13:0340,15:0138
        ,5,6
        青川,13:1510,15:1108
        ,1710,1308
        ,Ⅰ,Ⅱ
        海州,13:4520,15:4810
        ,--,--
        ,3,4
        """, """
        车次,C101,C103
        ,C102,
        云岭,\u280013:0340,\u280015:0138
        ,1510,1108
        青川,1710,1308
        ,13:4520,15:4810
        海州,--,--
        """, """
        车次,始发站,终到站,发车时刻,到达时刻
        C101,云岭,海州,13:0340,13:4520
        C103,云岭,海州,15:0138,15:4810
        """, """
        从,云岭,云岭
        往,海州,海州
        号,101,103
        云岭,13:03 40,15:01 38
        青川,13:15 10,15:11 08
        海州,13:45 20,15:48 10
        """})
    void timesAreFoundAmongTracksAndHeaders(String text) throws IOException {
        Reading reading = ScenarioReader.read(List.of(MergedWorkbook.save(text, 0, folder)), ReadOptions.DEFAULTS);
        assertThat(trains(reading).stream().map(train -> train.replace("C", "")))
                .containsExactly("101 云岭 13:03:40 海州 13:45:20", "103 云岭 15:01:38 海州 15:48:10");
        assertThat(warnings(reading)).isEmpty();
    }

    @Test
    void bothDirectionsStandEitherSideOfTheStations() throws IOException {
        String text = """
                云岭,<,始发站,海州,<
                海州,<,终到站,云岭,<
                G1,<,车次,G2,<
                时刻,股道,车站,时刻,股道
                ,Ⅲ,云岭,--,4
                6:40,^,^,1030,^
                ...,I,青川,8:0110,II
                4650,^,^,5930,^
                7:05,3,海州,7:40,5
                --,^,^,,^
                """;
        assertThat(trains(ScenarioReader.read(List.of(MergedWorkbook.save(text, 0, folder)), ReadOptions.DEFAULTS)))
                .containsExactly("G1 云岭 06:40 海州 07:05", "G2 海州 07:40 云岭 08:10:30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        始发站,云岭,青川,云岭
        终到站,海州,海州,青川
        车次,G1/4,G3,G5
        云岭,,,
        ,23:20,,8:00
        青川,...,,2030
        ,4030,7:00,--
        == 青川-海州
        始发站,云岭,青川,云岭
        终到站,海州,海州,青川
        车次,G4,G3,G5
        青川,...,,8:2030
        ,23:4030,7:00,--
        北原,0:05,20,
        ,07,22,
        海州,30,45,
        ,--,--,
        """, """
        始发站,云岭,青川
        终到站,海州,海州
        车次,G1/4,G3
        北原,0:05,7:20
        海州,0:30,7:45
        == 前页
        始发站,云岭,青川,云岭
        终到站,海州,海州,青川
        车次,G1/4,G3,G5
        云岭,23:20,,8:00
        青川,23:40,7:00,8:20:30
        """, """
        始发站,云岭,青川,云岭
        终到站,海州,海州,青川
        车次,G1/4,G3,G5
        云岭,23:20,,8:00
        青川,23:40,7:00,8:20:30
        北原,0:05,7:20,经青南线

        始发站,云岭,青川
        终到站,海州,海州
        车次,G1/4,G3
        青川,23:40,7:00
        北原,0:05,7:20
        海州,0:30,7:45
        """})
    void aTrainThatGoesOnOverSeveralSheetsIsOneTrain(String text) {
        assertThat(trains(text))
                .containsExactlyInAnyOrder("G1/4 云岭 23:20 海州 24:30", "G3 青川 07:00 海州 07:45", "G5 云岭 08:00 青川 08:20:30");
    }

    @Test
    void partsShareWhatOneOfThemSaysAndKmCountOnce() {
        String part = "始发站,云岭\n终到站,海州\n车次,G1\n里程,200\n";
        assertThat(trains(part + "云岭,6:00\n青川,6:30\n== 续\n" + part + "车型,CRH380A重联\n青川,6:32\n海州,7:10"))
                .containsExactly("G1 云岭 06:00 海州 07:10 200km CRH380A x2");
        assertThat(trains("车次,里程,G1\n云岭,0,6:00\n青川,90,6:30\n== 续\n车次,里程,G1\n青川,0,6:32\n海州,110,7:10"))
                .containsExactly("G1 云岭 06:00 海州 07:10 200km");
    }

    @Test
    void pagesThatShareNothingButTheNumberAreJoinedWithAWarning() {
        String text = "车次,G1\n云岭,6:00\n青川,6:30\n== 续\n车次,%s\n北原,6:50\n海州,7:10";
        assertThat(trains(read(text.formatted("G1")))).containsExactly("G1 云岭 06:00 海州 07:10");
        assertThat(warnings(read(text.formatted("G1")))).contains("read as one train: G1");
        assertThat(trains(text.formatted("G3"))).hasSize(2);
    }

    @Test
    void theSoundPartOfAFaultyTrainIsNotPlannedAlone() {
        String text = "车次,G1,G3\n云岭,6:00,7:00\n青川,6:30,7:30\n== 续\n车次,G1,G3\n青川,6:32,7:32\n北原,6:50,7:5o\n海州,7:10,8:10";
        assertThat(fault(text)).contains("cell C3");
        assertThat(trains(read(text, ReadOptions.DEFAULTS.withSkipBadRows(true))))
                .containsExactly("G1 云岭 06:00 海州 07:10");
    }

    @Test
    void trainsThatRunBeyondAllSheetsAreLeftOutOrCutAsTheUserSays() {
        assertThat(faults(THROUGH))
                .hasSize(2)
                .allMatch(fault -> fault.contains("--read-as through=omit") && fault.contains("through=cut"));
        Reading without = read(THROUGH, answering("through=omit"));
        assertThat(trains(without)).containsExactly("G1 云岭 06:20 海州 07:10");
        assertThat(without.account().toString()).contains("G3, G5");
        assertThat(without.scenario().omissions()).containsExactly(Omission.train("G3"), Omission.train("G5"));
        Reading cut = read(THROUGH, answering("through=cut"));
        assertThat(trains(cut)).hasSize(3).contains("G3 云岭 07:20 海州 08:10");
        assertThat(warnings(cut)).contains("G3, G5");
    }
}
