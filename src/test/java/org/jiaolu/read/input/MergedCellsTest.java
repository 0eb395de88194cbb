package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each shape in a real workbook, where {@code <} is merged with the cell to its left and {@code ^} with that above. */
class MergedCellsTest {
    private static final List<String> THREE =
            List.of("D1 上海 06:20 南京 08:46", "D3 上海 07:00 苏州 07:40", "D2 南京 09:10 上海 11:30");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"""
        2009年4月1日起实行,<,<,<,<,<
        序号,车次,始发,<,终到,<
        ^,^,站名,时刻,站名,时刻
        下行 2 列,<,<,<,<,<
        1,D1,上海,6:20,南京,8:46
        2,D3,^,7:00,苏州,7:40
        上行,<,<,<,<,<
        3,D2,南京,9:10,上海,11:30
        合计 3 列,<,<,<,<,<
        """, """
        下行,<,<,<,<,上行,<,<,<,<
        车次,区段,<,开点,到点,车次,区段,<,开点,到点
        D1,上海-南京,<,6:20,8:46,D2,南京-上海,<,9:10,11:30
        D3,上海-苏州,<,7:00,7:40,,,,,
        """, """
        车次,车站,时刻,<
        ^,^,到,发
        D1,上海,,6:20
        ^,苏州,6:59,7:01
        ^,南京,8:46,
        D3,上海,,7:00
        ^,苏州,7:40,
        D2,南京,,9:10
        ^,上海,11:30,
        """, """
        沪宁线列车时刻表,<,<,<,<
        车次,<,D1,D3,D2
        始发站,<,上海,<,南京
        上海,到,,,11:30
        ^,发,6:20,7:00,
        苏州,到,6:59,7:40,...
        ^,发,01,--,10:50
        南京,到,8:46,,
        ^,发,--,,9:10
        注：…为通过,<,<,<,<
        """, """
        列车运行时刻表,<,<,<,<,<,<
        车次,上海,<,苏州,<,南京,<
        ^,到,发,到,发,到,发
        下行,<,<,<,<,<,<
        D1,,6:20,6:59,7:01,8:46,
        D3,,7:00,7:40,,,
        上行,<,<,<,<,<,<
        D2,11:30,,10:50,10:52,,9:10
        """})
    void mergedCellsStandForEveryCellOfTheirRange(String text) throws IOException {
        Reading reading = read(text, 0);
        assertThat(Inputs.trains(reading)).containsExactlyInAnyOrderElementsOf(THREE);
        assertThat(Inputs.warnings(reading)).isEmpty();
    }

    @Test
    void aHiddenTrainIsReadAndReported() throws IOException {
        Reading reading = read("车次,始发站,终到站,开点,到点\nD1,上海,南京,6:20,8:46\nD2,南京,上海,9:10,11:30", 3);
        assertThat(Inputs.trains(reading)).hasSize(2);
        assertThat(Inputs.warnings(reading)).contains("cell A3", "D2", "Hidden rows");
    }

    private Reading read(String text, int hiddenRow) throws IOException {
        return ScenarioReader.read(List.of(MergedWorkbook.save(text, hiddenRow, folder)), ReadOptions.DEFAULTS);
    }
}
