package org.jiaolu.read.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.jiaolu.text.Times;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times, numbers and dates are read in every usual spelling, and never where they could mean two things. */
class CellsTest {
    private static Cell cell(String text) {
        return Sheet.of("file", "sheet", List.of(List.of(text))).cell(1, 1);
    }

    private static Optional<String> clock(Optional<ClockTime> time) {
        return time.map(ClockTime::seconds).map(Times::clock);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "06:20; 6:20|06:20:00|0620|620|062000|6.20|6.2|6：20|０６：２０|6时20分|6点20|6h20|6:20 AM|上午6:20|0.263888888888889|2009-04-01 06:20|2009/4/1 6:20:00|2009-04-01T06:20:00|2009年4月1日6:20|1899-12-30 06:20|1900/1/0 6:20|39904.263888889|当日6:20",
                "06:20:30; 6:20:30|6时20分30秒|6.20.30|06:20:30.000",
                "18:20; 6:20 PM|6:20p.m.|下午6:20|晚上6点20分|18:20 PM",
                "00:20; 12:20 AM|0:20|0020|凌晨0:20",
                "24:40; 24:40|2440|次日00:40|0:40(次日)|00:40+1|0:40 (+1)|+1 00:40|00:40+1天|第二天0:40|次日24:40|1900-01-01 00:40|1 day, 0:40:00|1.027777777778",
                "54:20; 54:20|6:20+2|第3日6:20"
            })
    void spellingsOfATime(String expected, String spellings) {
        for (String spelling : spellings.split("\\|", -1)) {
            assertThat(clock(TimeCells.parse(spelling))).as(spelling).contains(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "6",
                "6:2",
                "6:60",
                "6.75",
                "0.25",
                "5452",
                "42439",
                "-6:20",
                "13:20 AM",
                "2009-04-01",
                "6:20 7:20",
                "D620",
                "999:00",
                "6:20+08:00"
            })
    void whatIsNoTimeOrCouldBeTwo(String text) {
        assertThat(TimeCells.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.25, 6.20, 00:25", "0.25, 0.263888, 06:00", "7, 6.20, 07:00", "7, 620, 00:07", "1.5, 6.20, 01:50"})
    void theOtherTimesSettleABareNumber(String text, String other, String expected) {
        assertThat(clock(TimeCells.parse(cell(text), TimeNotation.of(List.of(cell(other), cell(other), cell(text))))))
                .contains(expected);
    }

    @Property(seed = "1", tries = 300)
    void everyTimeThatIsWrittenReadsBack(@ForAll @IntRange(max = 9 * Times.DAY) int seconds) {
        assertThat(TimeCells.parse(Times.clock(seconds)).map(ClockTime::seconds))
                .contains(seconds);
        assertThat(CellValue.number(seconds / (double) Times.DAY, CellValue.Format.TIME, false)
                        .text())
                .isEqualTo(Times.clock(seconds));
    }

    @Property(seed = "2", tries = 3000)
    void anyTextGivesATimeInRangeOrNone(
            @ForAll
                    @StringLength(max = 9)
                    @Chars({
                        '0', '1', '2', '6', '9', ':', '：', '.', '+', '-', ' ', '次', '日', '第', '时', '分', 'p', 'm', '(',
                        '６'
                    })
                    String text) {
        for (TimeNotation notation : TimeNotation.values()) {
            assertThat(TimeCells.parse(cell(text), notation)
                            .map(ClockTime::seconds)
                            .orElse(0))
                    .isBetween(0, 10 * Times.DAY);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1,318; 1318",
                "84,5; 84.5",
                "1 318,5; 1318.5",
                "３０１; 301",
                "301 km; 301",
                "3.01E+02; 301",
                "-1.5; -1.5",
                "301 miles;",
                "1,2,3;",
                "NaN;"
            })
    void numbers(String text, Double expected) {
        assertThat(NumberCells.parse(cell(text), "km")).isEqualTo(Optional.ofNullable(expected));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2009-03-24",
                "2009/3/24",
                "2009.3.24",
                "2009年3月24日",
                "20090324",
                "24/03/2009",
                "3/24/2009",
                "24.3.2009",
                "24-Mar-2009",
                "March 24, 2009",
                "39896",
                "2009-03-24 00:00:00"
            })
    void dates(String text) {
        assertThat(DateCells.parse(text)).contains(LocalDate.of(2009, 3, 24));
    }

    @ParameterizedTest
    @ValueSource(strings = {"01/02/2024", "2009-02-30", "3/24", "soon"})
    void whatIsNoDateOrCouldBeTwo(String text) {
        assertThat(DateCells.parse(text)).isEmpty();
    }
}
