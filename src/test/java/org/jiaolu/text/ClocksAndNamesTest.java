package org.jiaolu.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClocksAndNamesTest {
    @ParameterizedTest
    @CsvSource({"5:40,20400", "05：40：30,20430", "24:40,88800", "100:00,360000", "5:60,", "5:4,", "5:40:,", "540,"})
    void aClockTimeIsReadOrRefused(String text, Integer seconds) {
        assertThat(Times.parseClock(text).orElse(null)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @CsvSource({"--ouput,--output", "--time,--time-limit", "g7010,G7001", "上海,上海虹桥", "--zoo,", "海口东,"})
    void onlyANearNameIsSuggested(String typed, String meant) {
        assertThat(Nearest.name(typed, List.of("--output", "--time-limit", "G7001", "上海虹桥"))
                        .orElse(null))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "STATION,南惊,南京,true",
        "STATION,上海南,上海西,false",
        "STATION,S12,S13,false",
        "HEADER,flet,fleet,true",
        "HEADER,车号,车型,false",
        "TYPE,CRH380,CRH380AL,true",
        "TYPE,A,B,false"
    })
    void aSlipIsToldFromADifferentName(Nearest.Slip kind, String typed, String known, boolean slip) {
        assertThat(kind.of(typed, List.of(known)).isPresent()).isEqualTo(slip);
    }
}
