package org.jiaolu.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleSpellingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"|", "｜", ",", "，", "、", ";", "-", "—", "——", " - ", "~", "/", "→", "->", "至", " ", "　"})
    void theLineEndsTakeAnyUsualSeparator(String separator) {
        assertThat(Rule.LINE_ENDS.canonical("上海" + separator + "南京")).contains("上海|南京");
    }

    @Test
    void aSignInsideANameDoesNotDivideIt() {
        assertThat(Rule.LINE_ENDS.canonical("Stoke-on-Trent, New York")).contains("Stoke-on-Trent|New York");
        assertThat(Rule.LINE_ENDS.canonical("Stoke-on-Trent - York")).contains("Stoke-on-Trent|York");
        assertThat(Rule.LINE_ENDS.canonical("东至-安庆")).contains("东至|安庆");
        assertThat(Rule.LINE_ENDS.canonical("A,B,C")).isEmpty();
        assertThat(Rule.LINE_ENDS.canonical("上海")).isEmpty();
    }

    @Test
    void theTurnaroundHasThePlannersName() {
        assertThat(Rules.parse(List.of("折返时间=20"), "").minTurnaroundSeconds()).isEqualTo(1200);
    }
}
