package org.jiaolu.chains;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainNumbers;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.text.Fault;
import org.jiaolu.text.Language;
import org.jiaolu.text.Place;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChainTextTest {
    private static final Place PLACE = new Place("chains.txt", "", 7, 0);
    private static final Scenario SCENARIO = Scenarios.of("""
            G1        A 08:00  B 09:00
            G2        B 10:00  A 11:00
            D3357/60  A 12:00  B 13:00
            RE-7      B 14:00  A 15:00
            S         A 16:00  B 17:00
            S         B 18:00  A 19:00
            1         A 05:00  B 06:00
            2         B 07:00  A 08:00
            1-2       A 20:00  A 21:00
            """);

    private final ChainText text = new ChainText(SCENARIO);
    private final List<Fault> faults = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1-G2                           | G1-G2
            G1—G2~G1→G2                     | G1-G2-G1-G2
            ｇ１ －－ g2　～ G1 -> G2 -        | G1-G2-G1-G2
            D3360-RE-7                      | D3357/60-RE-7
            D3357-D3360-G2                  | D3357/60-G2
            G1-S-S                          | G1-S@18:00-S@16:00
            "1"-"2"                         | "1"-"2"
            1~2-“1-2”                       | "1"-"2"-"1-2"
            G1-[回送 B→A 23:40-00:40]        | G1-[B>A 23:40-24:40]
            G1-[empty B>A]-G1               | G1-[B>A 09:15-10:15]-G1
            [B>A]-G1                        | [B>A 06:45-07:45]-G1
            """)
    void readsWhatPlannersWrite(String written, String meant) {
        List<Leg> legs = text.read(written, PLACE, faults);

        assertThat(faults).isEmpty();
        assertThat(text.write(legs)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            G1-RE7x            | row 7: found "RE7x". The timetable has no such train. Did you mean RE-7?
            S                  | Say which, such as S@16:00, S@18:00.
            1-2                | can be read in two ways
            G1 G2              | between trains
            G1-[B>Z 9:00-9:30] | not an empty run between two known stations
            [B>A]              | needs its times
            """)
    void saysWhatItCannotRead(String written, String message) {
        text.read(written, PLACE, faults);

        assertThat(faults)
                .singleElement()
                .satisfies(fault -> assertThat(fault.text().en()).contains(message));
    }

    @Test
    void anyTextEndsInLegsOrALocatedFault() {
        SplittableRandom random = new SplittableRandom(1);
        String[] pieces = "G1,G2,RE,7,S,@,16:00,99:99,1,2,-,—,~,→,>,[,],A,B,\",/, ,\t,\n,#,回送,\uD83D".split(",", -1);
        for (int round = 0; round < 5000; round++) {
            String written = pick(random, pieces, random.nextInt(12));
            faults.clear();
            List<Leg> legs = text.read(written, PLACE, faults);

            assertThat(faults).allMatch(fault -> fault.place().equals(PLACE));
            assertThat(!legs.isEmpty() || !faults.isEmpty() || written.matches("(?:->|[-—~→\\s])*"))
                    .as(written)
                    .isTrue();
        }
    }

    @Test
    void whatIsWrittenReadsBackWhateverTheNames() {
        SplittableRandom random = new SplittableRandom(2);
        String[] pieces = {"1", "2", "G", "-", "~", "→", "/", "[", "]", ">", " ", "G\"1"};
        for (int round = 0; round < 1500; round++) {
            String station = "A" + pick(random, pieces, 2) + "A";
            List<Train> trains = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                String number = pick(random, pieces, 1 + random.nextInt(3)).strip();
                number = TrainNumbers.key(number).isEmpty() ? "G" : number;
                trains.add(new Train(number, station, "B", 3600 * i, 3600 * i + 600, null, List.of(), 1));
            }
            List<Leg> legs = new ArrayList<>(
                    trains.stream().map(train -> Leg.of(1, train)).toList());
            legs.add(random.nextInt(5), Leg.empty(1, "B", station, 86_430, 90_000));
            ChainText odd = new ChainText(Scenario.builder(trains).build());
            String written = odd.write(legs, Language.values()[round % 2]);

            assertThat(odd.read(written, PLACE, faults)).as(written).isEqualTo(legs);
            assertThat(faults).as(written).isEmpty();
        }
    }

    private static String pick(SplittableRandom random, String[] pieces, int count) {
        return random.ints(count, 0, pieces.length).mapToObj(i -> pieces[i]).collect(Collectors.joining());
    }
}
