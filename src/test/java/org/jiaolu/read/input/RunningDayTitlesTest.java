package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Running days that stand in a title, a sheet's name or a number keep one day's trains from another's. */
class RunningDayTitlesTest {
    private static final ReadOptions FRIDAY = ReadOptions.DEFAULTS.withDate(LocalDate.of(2024, 7, 5));
    private static final ReadOptions SATURDAY = ReadOptions.DEFAULTS.withDate(LocalDate.of(2024, 7, 6));
    private static final String HEADER = "车次,始发站,终到站,开点,到点\n";
    private static final String FIRST = "G1 成都 06:20 重庆 07:50";
    private static final String SECOND = "G3 成都 08:20 重庆 09:50";

    @ParameterizedTest
    @CsvSource({
        "工作日,双休日",
        "成渝高铁周一至周五时刻表（2024年7月1日起）,周六、日及节假日",
        "Monday to Friday except public holidays,Saturdays",
        "Weekday timetable - southbound,Sat & Sun"
    })
    void titlesAndSheetsSeparateDays(String weekdays, String weekend) {
        String blocks =
                weekdays + "\n" + HEADER + "G1,成都,重庆,6:20,7:50\n\n" + weekend + "\n" + HEADER + "G3,成都,重庆,8:20,9:50";
        String grids = weekdays + "\n车次,G1\n成都,6:20\n重庆,7:50\n\n" + weekend + "\n车次,G3\n成都,8:20\n重庆,9:50";
        String sheets = "== " + weekdays + "\n" + HEADER + "G1,成都,重庆,6:20,7:50\n== " + weekend + "\n" + HEADER
                + "G3,成都,重庆,8:20,9:50";
        for (String input : new String[] {blocks, grids, sheets}) {
            assertThat(read(input).scenario().period().isWeek()).isTrue();
            assertThat(trains(read(input, FRIDAY))).containsExactly(FIRST);
            assertThat(trains(read(input, SATURDAY))).containsExactly(SECOND);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024年7月1日（周一）起执行",
                "Valid from Sunday 9 June",
                "周末部分列车停运",
                "周末加开列车见附表",
                "G9周末开行",
                "Sunderland services"
            })
    void otherTitlesSayNothingOfDays(String title) {
        assertThat(trains(read(title + "\n" + HEADER + "G1,成都,重庆,6:20,7:50", FRIDAY)))
                .containsExactly(FIRST);
    }

    @Test
    void aRemarkOnTheNumberCounts() {
        String input = HEADER + "G1,成都,重庆,6:20,7:50\nG3(周末),成都,重庆,8:20,9:50\nG5（停运）,成都,重庆,9:20,10:50";
        assertThat(trains(read(input, FRIDAY))).containsExactly(FIRST);
        assertThat(trains(read(input, SATURDAY))).containsExactly(FIRST, SECOND);
        assertThat(warnings(read(HEADER + "G1※,成都,重庆,6:20,7:50"))).contains("may not run every day");
    }
}
