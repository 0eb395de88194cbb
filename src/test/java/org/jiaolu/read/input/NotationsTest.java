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
import org.jiaolu.model.Train;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A notation is chosen for a whole column, and a doubt is one question whose answer works. Made-up data. */
class NotationsTest {
    private static final ReadOptions TUESDAY = ReadOptions.DEFAULTS.withDate(LocalDate.of(2026, 12, 22));
    private static final String HEAD = "train,from,to,departure,arrival";

    private static String column(String header, String cells) {
        StringBuilder text = new StringBuilder(HEAD + "," + header);
        int train = 0;
        for (String cell : cells.split(";", -1)) {
            text.append("\nG%d,A,B,08:0%d,18:3%d,%s".formatted(train, train, train++, cell));
        }
        return text.toString();
    }

    private static List<String> numbers(Reading reading) {
        return reading.scenario().trains().stream().map(Train::number).toList();
    }

    @ParameterizedTest
    @CsvSource({"410,435,465,490", "24600,26100,27900,29400", "6.833,7.25,7.75,8.167"})
    void timesCountedFromMidnightAreOneQuestion(String one, String two, String three, String four) {
        String trains = HEAD + "\n1,A,B,%s,%s\n2,B,A,%s,%s".formatted(one, two, three, four);
        String stops =
                "train,station,arrival,departure\n1,A,,%s\n1,B,%s,\n2,B,,%s\n2,A,%s,".formatted(one, two, three, four);
        for (String text : List.of(trains, stops)) {
            List<String> faults = faults(text, ReadOptions.DEFAULTS.withSkipBadRows(true));
            assertThat(faults).hasSize(1);
            assertThat(trains(read(text, following(faults.get(0), ReadOptions.DEFAULTS))))
                    .containsExactly("1 A 06:50 B 07:15", "2 B 07:45 A 08:10");
        }
    }

    @Test
    void aUnitInTheHeaderRaisesTheQuestionAndZerosInFrontSettleIt() {
        assertThat(fault("train,from,to,departure (min),arrival (min)\n1,A,B,410,435"))
                .contains("times=minutes");
        assertThat(fault(HEAD + "\n1,A,B,0410,0465")).contains("not a time");
        assertThat(faults(HEAD + "\n1,A,B,410,435", ReadOptions.DEFAULTS.withReadAs("times=weeks")))
                .singleElement()
                .asString()
                .contains("--read-as", "minutes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12345--;1–4567;1-34567;1-3-5-7",
                "12345..;1…567;1.3.5.7",
                "1234567;1—567;–345–",
                "MTWTF--;M-WTFSS",
                "1111100;1;11;10000",
                "12345--;1–4–7"
            })
    void masksAreKnownByTheirColumn(String cells) {
        assertThat(numbers(read(column("days", cells), TUESDAY))).containsExactly("G0");
    }

    @Test
    void aCellThatIsAMaskOrARangeIsAskedAbout() {
        for (String cells : List.of("daily;1–4567", "1-5;1-34567")) {
            String text = column("days", cells);
            assertThat(fault(text)).contains("cell F3", "days=mask", "days=range");
            assertThat(numbers(read(text, TUESDAY.withReadAs("days=mask")))).containsExactly("G0");
            assertThat(numbers(read(text, TUESDAY.withReadAs("days=range")))).containsExactly("G0", "G1");
        }
        assertThat(numbers(read(column("days", "1–5;6–7;1"), TUESDAY))).containsExactly("G0");
    }

    @ParameterizedTest
    @CsvSource({
        "历时,1天10小时30分;1天10:30;34h30;2070;34时30分;1d 10h 30m;34h 30m;34小时30分钟;2070分",
        "duration,PT34H30M;34 hours 30 minutes;34.5h",
        "duration,34.5;34.5",
        "duration,3430;3430",
        "duration,1.4375;1.4375",
        "note,次日到达;arrives next day;第二天到;+1",
        "到达日,次日;+1"
    })
    void aRunOfMoreThanADayIsKnownHoweverItIsSaid(String header, String cells) {
        Reading reading = read(column(header, cells));
        assertThat(warnings(reading)).isEmpty();
        assertThat(reading.scenario().trains())
                .extracting(Train::runningSeconds)
                .containsOnly(34 * 3600 + 1800);
    }

    @Test
    void numberedDaysOfArrivalCountAsTheirColumnShows() {
        for (String cells : List.of("0;1", "1;2", ";1")) {
            assertThat(read(column("到达日", cells)).scenario().trains())
                    .extracting(train -> train.arrival() / Times.DAY)
                    .containsExactly(0, 1);
        }
    }

    @Test
    void aDurationThatIsNotUnderstoodOrDoesNotFitIsAFault() {
        assertThat(faults(column("历时", "10:30;10:30;abc;5:30")))
                .hasSize(2)
                .allMatch(fault -> fault.contains("write 10:30"));
        assertThat(warnings(read(column("历时", "9:30;9:10;9:20")))).contains("duration=none");
        assertThat(warnings(read(column("note", "sleeper arrives next day at platform 2"))))
                .contains("42:30");
    }

    @Test
    void followingTheMessagesLeadsToTheLongRuns() {
        String list = HEAD + ",km\nZ179,A,B,10:00,16:30,3100\nZ180,B,A,20:00,06:30,3100";
        assertThat(fault(list)).contains("Z179", "40:30");
        String half = list.replace("16:30", "40:30");
        assertThat(fault(half)).contains("Z180", "54:30", "30:30");
        assertThat(fault(half + "\nZ181,A,B,11:00,42:00,3100")).contains("Z180", "54:30");
        assertThat(trains(half.replace("06:30", "54:30"))).contains("Z180 B 20:00 A 54:30 3100km");
        assertThat(warnings(read(half.replace("06:30", "30:30")))).isEmpty();
        assertThat(trains(list.replace("16:30", "40:30").replace("06:30", "54:30")))
                .hasSize(2);
        String stops = "车次,车站,到达,出发\nD2,丁,,20:00\nD2,丙,07:00,07:10\nD2,乙,18:00,18:10\nD2,甲,06:30,";
        assertThat(fault(stops)).contains("write 54:30");
        assertThat(trains(stops.replace("06:30", "54:30"))).containsExactly("D2 丁 20:00 甲 54:30");
    }

    @ParameterizedTest
    @CsvSource({"日期,1,2", "日期,0,1", "日期,第1天,第2天", "到达日,当日,次日", "date,2026-12-22,2026-12-23"})
    void theDayAtEachStopCountsTheJourney(String header, String first, String second) {
        String text = "车次,站序,车站," + header + ",到达时间,离开时间\n" + """
                D901,1,云岭,%1$s,19:15,19:15
                D901,2,青川,%2$s,07:47,07:50
                D901,3,海州,%2$s,08:48,08:48
                G11,1,云岭,%1$s,08:00,08:00
                G11,2,南溪,%1$s,10:00,10:00
                """.formatted(first, second);
        assertThat(trains(read(text, TUESDAY))).containsExactly("D901 云岭 19:15 海州 32:48", "G11 云岭 08:00 南溪 10:00");
    }

    @Test
    void weekdaysAtStopsStayWeekdays() {
        String text = "车次,车站,日期,到达,出发\nG1,甲,2,,23:00\nG1,乙,3,01:00,\nG2,乙,1,,08:00\nG2,甲,1,10:00,";
        assertThat(trains(read(text, TUESDAY))).containsExactly("G1 甲 23:00 乙 25:00");
    }
}
