package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.BadInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stands in the cells, reading ends in trains that can be found by name, or in located faults. */
class FuzzTest {
    private static final List<String> PIECES = List.of(
            "",
            "",
            "0",
            "1",
            "00",
            "6",
            "20",
            "59",
            "24",
            "99",
            "0620",
            ":",
            "：",
            ".",
            "/",
            "-",
            "--",
            "...",
            "+1",
            "+",
            "次日",
            "第三天",
            "时",
            "分",
            "pm",
            "(",
            ")",
            " ",
            "2009-04-01",
            "1900-01-01 ",
            "D",
            "g",
            "0G",
            "DJ",
            "@",
            "|",
            "重联",
            "次",
            "６",
            "٣",
            "𠮷",
            "\u200b",
            "e9",
            "车次",
            "车站",
            "到",
            "发",
            "上海",
            "南京站",
            "周一",
            "~",
            "合计",
            "km");
    private static final int ROUNDS = 150;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "车次,始发站,终到站,开点,到点,里程,车型,组数,开行日期,备注\nD1,上海,南京,6:20,8:46,301,X,1,,\nD2/3,南京,上海,23:10,1:30,301,X,2,,",
                "车次,站序,车站,到时,发时,里程\nD1,1,上海,--,6:20,0\n,2,苏州,6:59,01,84\n,3,南京,8:46,--,301\nD2,1,南京,,9:10,0\n,2,上海,11:30,,301",
                "始发站,上海,南京\n车次,D1,D2\n上海,,11:30\n,6:20,\n苏州,6:59,10:50\n,01,52\n南京,8:46,\n,--,9:10",
                "车次,上海,,南京,\n,到,发,到,发\nD1,,6:20,8:46,\nD2,11:30,,,9:10",
                """
        train,from,to,departure,arrival
        D1,A,B,6:20,8:46
        == rules
        rule,value
        level1_hours,48
        line_ends,A|B
        == stations
        station,km_post,min_turnaround,aliases
        A,0,10,C
        == depots
        depot,station,access_minutes,types
        H,A,5,X
        == links
        train,next_train,kind
        D1,D1,forbidden
        == units
        unit,last_level2,ready
        U,2009-04-01,1:00
        """
            })
    void readingEndsInAValueOrALocatedMessage(String sample) {
        Random random = new Random(sample.length());
        int accepted = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = mutated(sample, random);
            try {
                Scenario scenario = Inputs.read(text, ReadOptions.DEFAULTS.withSkipBadRows(random.nextBoolean()))
                        .scenario();
                assertThat(scenario.trains()).as(text).isNotEmpty().allSatisfy(train -> {
                    assertThat(List.of(train.number(), train.from(), train.to()))
                            .doesNotContain("");
                    assertThat(scenario.timetable().find(scenario.timetable().label(train)))
                            .containsExactly(train);
                });
                accepted++;
            } catch (BadInputException e) {
                assertThat(e.faults()).as(text).isNotEmpty().allSatisfy(fault -> {
                    assertThat(fault.place().file()).isEqualTo("book");
                    assertThat(fault.remedy().zh()).isNotEmpty();
                });
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(accepted).isBetween(1, ROUNDS - 1);
    }

    private static String mutated(String sample, Random random) {
        List<List<String>> rows = sample.lines()
                .<List<String>>map(line -> new ArrayList<>(Arrays.asList(line.split(",", -1))))
                .toList();
        for (int change = random.nextInt(3); change >= 0; change--) {
            List<String> row = rows.get(random.nextInt(rows.size()));
            int column = random.nextInt(row.size());
            StringBuilder cell = new StringBuilder(random.nextBoolean() ? row.get(column) : "");
            for (int piece = random.nextInt(4); piece >= 0; piece--) {
                cell.insert(random.nextBoolean() ? 0 : cell.length(), PIECES.get(random.nextInt(PIECES.size())));
            }
            row.set(column, cell.toString());
        }
        return rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    }
}
