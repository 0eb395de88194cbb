package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.faults;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Doubt is reported with its cell and the likely value; what is merely unusual is read. */
class DoubtsTest {
    private static final String HEAD =
            "train,from,to,departure,arrival,km,days\nD1,上海,无锡,6:20,7:20\nD2,无锡,上海,8:00,9:00\n";
    private static final ReadOptions SKIP = ReadOptions.DEFAULTS.withSkipBadRows(true);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "D3,上海,无锡,13:34,02:35;     cell E4; Did you mean 14:35?",
                "D3,上海,无锡,18:05,06:45;     cell E4; Did you mean 18:45?",
                "D3,上海,苏州,13:34,02:15;     cell E4; Did you mean 14:15?",
                "D3,上海,无锡,1:34,14:35;      cell D4; Did you mean 13:34?",
                "D3,上海,无锡,10:00,09:40;     cell E4; arrive at about 11:00",
                "D3,上海,无锡,10:00,10:00;     cell E4; backwards",
                "D3,上海,无锡,10:00,11:00,1260; cell F4; Did you mean 126 km?",
                "D3,上海,无锡,10:00,10:06,126; cell F4; arrive at about 11:00",
                "D1,上海,无锡,6:20,7:20;       cell A4; listed twice",
                "d1,上海,无锡,6:25,7:25;       cell A4; differently",
                "D1/4,上海,无锡,6:20,7:20;     cell A4; listed twice",
                "D3,上海,无锡,25:61,11:00;     cell D4; not a time",
                "D3,上海,无锡,10:00,;          cell E4; no arrival",
                ",上海,无锡,10:00,11:00;       cell A4; no number",
                "D3,,无锡,10:00,11:00;         cell B4; no origin",
                "D3,上海,,10:00,11:00;         cell C4; no destination",
                "D3,#REF!,无锡,10:00,11:00;    cell B4; formula",
                "D3,上海,无锡,10:00,11:00,far; cell F4; not a distance"
            })
    void aFaultNamesItsCellAndTheWayOut(String row, String cell, String words) {
        assertThat(fault(HEAD + row)).contains(cell, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "D3,上海,无锡,23:34,00:35;          23:34 无锡 24:35",
                "D3,上海,无锡,24:10,01:10;          24:10 无锡 25:10",
                "D3,上海,无锡,13:34,26:35;          13:34 无锡 26:35",
                "D3,上海,无锡,13:34,次日02:35;       13:34 无锡 26:35",
                "D3,上海,无锡,1:34,14:35+0;         01:34 无锡 14:35",
                "D3,上海,北京,19:24,07:07;          19:24 北京 31:07",
                "D3,上海,北京,18:00,07:30,1454;     18:00 北京 31:30 1454km",
                "D3,上海,拉萨,20:02,19:30+2;        20:02 拉萨 67:30",
                "D3,上海,上海,10:00,13:00,66;       10:00 上海 13:00 66km",
                "D3,上海,无锡,2009-04-01 23:34,2009-04-02 00:35,,daily; 23:34 无锡 24:35"
            })
    void aRealRunIsNoFault(String row, String expected) {
        assertThat(trains(HEAD + row)).last().isEqualTo("D3 上海 " + expected);
    }

    @Test
    void aNightTrainThatCouldBeATwelveHourTimeIsReadWithAWarning() {
        Reading reading = read(HEAD + "D3,上海,北京,18:00,07:30");
        assertThat(trains(reading)).last().isEqualTo("D3 上海 18:00 北京 31:30");
        assertThat(warnings(reading)).contains("cell E4", "19:30");
    }

    @Test
    void bothTimesOnTheTwelveHourClockShowByTheirPlaceInTheList() {
        assertThat(warnings(read(HEAD + "D3,上海,无锡,13:00,14:00\nD5,上海,无锡,1:34,2:35\nD7,上海,无锡,14:00,15:00")))
                .contains("cell D5", "13:34 to 14:35");
    }

    @Test
    void speedIsJudgedByKmPostsToo() {
        String posts = "\n== stations\nstation,km_post\n上海,0\n无锡,126";
        assertThat(fault(HEAD + "D3,上海,无锡,10:00,10:10" + posts)).contains("cell E4", "756 km/h", "about 11:00");
        assertThat(warnings(read(HEAD + "D3,上海,无锡,10:00,10:18" + posts))).contains("cell E4", "420 km/h");
    }

    @Test
    void timesThatCouldBeDecimalHoursAreReported() {
        assertThat(warnings(read("train,from,to,departure,arrival\nD1,A,B,6.5,8.25")))
                .contains("cell D2", "decimal hours");
    }

    @Test
    void aJourneyTimeCountsTheDays() {
        assertThat(trains("车次,始发站,终到站,开点,到点,历时\nZ1,上海,拉萨,20:02,19:30,47小时28分")).containsExactly("Z1 上海 20:02 拉萨 67:30");
    }

    @Test
    void stopsThatRunBackwardsOrAreOnTheTwelveHourClock() {
        assertThat(faults(
                        "车次,车站,到时,发时\nD1,上海,,6:20\n,苏州,6:59,6:57\n,南京,8:46,\nD3,上海,,12:20\n,苏州,12:59,1:01\n,南京,2:46,"))
                .satisfiesExactly(
                        fault -> assertThat(fault).contains("cell D3", "backwards", "06:59"),
                        fault -> assertThat(fault).contains("cell D6", "Did you mean 13:01?"));
    }

    @Test
    void aStationsOwnListIsRefusedEvenWhenSkipping() {
        String list = "车次,始发站,终到站,到点,开点\nG1,北京南,上海,10:20,10:22\nG2,上海,北京南,11:20,11:23\nG3,南京,上海,--,12:00";
        assertThat(faults(list, SKIP)).singleElement().asString().contains("station's own list");
        assertThat(fault("车次,车站,到点,开点\nG1,南京,10:20,10:22\nG2,南京,11:20,11:23")).contains("station's own list");
    }

    @Test
    void allFaultsComeAtOnceAndSkippingListsTheirTrains() {
        String text = HEAD
                + "D3,上海,无锡,13:34,02:35\nD5,上海,无锡,soon,9:00\nD2,无锡,上海,8:00,9:00\n== links\ntrain,next_train,kind\nD3,D2,required";
        assertThat(faults(text)).hasSize(3);
        Reading reading = read(text, SKIP);
        assertThat(trains(reading)).hasSize(2);
        assertThat(reading.skipped()).hasSize(3);
        assertThat(reading.warnings().get(0).text().en()).contains("D3, D5, D2 (its other listing is kept)");
        assertThat(warnings(reading)).contains("sheet links", "left out too");
    }

    @Test
    void trainsMayShareANumber() {
        Reading reading = read(HEAD + "D1,上海,无锡,16:20,17:20\n== links\ntrain,next_train,kind\nD2,D1@16:20,required");
        assertThat(reading.scenario().timetable().labels()).containsExactly("D1@06:20", "D2", "D1@16:20");
        assertThat(reading.scenario().links())
                .singleElement()
                .satisfies(link -> assertThat(link.next().departure()).isEqualTo(58_800));
        assertThat(warnings(reading)).contains("more than one train");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2024-07-05|2024-07-07",
                "2024/7/2~2024/7/5",
                "2024-07-02-2024-07-05",
                "周五至周日",
                "周五、六、日开行",
                "Fri-Sun",
                "Wednesday and Friday",
                "567",
                "0000111",
                "....5..",
                "周一停运",
                "except Mon"
            })
    void aDateChoosesAmongRunningDays(String days) {
        String text = HEAD + "D3,上海,无锡,10:00,11:00,," + days;
        assertThat(read(text).scenario().allTrains().trains()).hasSize(3);
        assertThat(read(text).scenario().period().isWeek()).isEqualTo(!days.startsWith("2024"));
        assertThat(trains(read(text, ReadOptions.DEFAULTS.withDate(LocalDate.of(2024, 7, 5)))))
                .hasSize(3);
        assertThat(trains(read(text, ReadOptions.DEFAULTS.withDate(LocalDate.of(2024, 7, 1)))))
                .hasSize(2);
    }

    @Test
    void runningDaysThatAreNotUnderstoodAreNotGuessedAt() {
        ReadOptions monday = ReadOptions.DEFAULTS.withDate(LocalDate.of(2024, 7, 1));
        assertThat(faults(HEAD + "D3,上海,无锡,10:00,11:00,,高峰线", monday))
                .singleElement()
                .asString()
                .contains("cell G4", "not understood");
        String noted = "车次,始发站,终到站,开点,到点,备注\nD1,上海,无锡,6:20,7:20,\nD2,无锡,上海,8:00,9:00,";
        assertThat(read(noted + "周末开行").scenario().runs()).hasSize(7 + 2);
        assertThat(warnings(read(noted + "隔日开行"))).contains("may not run every day");
        assertThat(trains(read(noted + "停运"))).hasSize(1);
    }

    @Test
    void aNoteThatNamesWeekdaysIsFollowedOrQueried() {
        String noted = "train,from,to,departure,arrival,note\nD1,A,B,6:20,7:20,\nD2,B,A,8:00,9:00,";
        assertThat(read(noted + "not Sun").scenario().runs()).hasSize(7 + 6);
        assertThat(read(noted + "Mon-Fri").scenario().runs()).hasSize(7 + 5);
        assertThat(read(noted + "星期六").scenario().runs()).hasSize(7 + 1);
        assertThat(warnings(read(noted + "Sundays excepted"))).contains("may not run every day");
        assertThat(warnings(read(noted + "no service on holidays"))).contains("may not run every day");
        assertThat(warnings(read(noted + "via Sunderland"))).doesNotContain("may not run every day");
    }

    @Test
    void datedDeparturesOfOneNightAreOneDay() {
        String night =
                "train,from,to,departure,arrival\nD1,A,B,2024-07-01 22:00,2024-07-01 23:00\nD2,B,A,2024-07-02 00:10,2024-07-02 01:10\n";
        assertThat(trains(night)).containsExactly("D1 A 22:00 B 23:00", "D2 B 00:10 A 01:10");
        assertThat(fault(night + "D1,A,B,2024-07-02 22:00,2024-07-02 23:00")).contains("--date", "2024-07-02");
    }

    @Test
    void spellingsOfOneStationAreMergedAndDifferentNamesNever() {
        List<String> names = List.of(
                "上 海",
                "上海站",
                "上海南",
                "南京",
                "南京南",
                "南京南沪宁场",
                "南京南渝黔场",
                "南京南(京沪场)",
                "郑州东京广场",
                "双流机场",
                "人民广场",
                "上海体育场",
                "Shanghai",
                "杭州站",
                "New York",
                "NEW YORK");
        StringBuilder text = new StringBuilder("train,from,to,departure,arrival\n");
        for (int index = 0; index < names.size(); index++) {
            text.append("G")
                    .append(index)
                    .append(",")
                    .append(names.get(index))
                    .append(",Z,")
                    .append(6 + index)
                    .append(":00,")
                    .append(7 + index)
                    .append(":00\n");
        }
        Reading reading = read(text + "== stations\nstation,aliases\n上海,Shanghai");
        assertThat(reading.scenario().timetable().stations())
                .containsExactlyInAnyOrder(
                        "Z", "上海", "上海南", "南京", "南京南", "郑州东", "双流机场", "人民广场", "上海体育场", "杭州站", "New York");
        assertThat(reading.account().toString()).contains("上海站 → 上海");
        assertThat(read(text + "== stations\nstation\n南京南沪宁场")
                        .scenario()
                        .timetable()
                        .stations())
                .contains("南京南", "南京南沪宁场");
    }

    @Test
    void aMisspeltStationOfTheTimetableGetsTheNearestName() {
        String text = HEAD + "D3,上海,无钖,10:00,11:00\n";
        assertThat(warnings(read(text))).contains("cell C4", "Did you mean 无锡?");
        assertThat(fault(text + "== stations\nstation,km_post\n上海,0\n无锡,126")).contains("cell C4", "Did you mean 无锡?");
    }
}
