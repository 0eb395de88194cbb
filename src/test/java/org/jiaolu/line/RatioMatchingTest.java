package org.jiaolu.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.line.RatioMatching.Match;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routes that share a section run in a whole ratio, and none gets fewer trains. */
class RatioMatchingTest {
    /** Every headway of the table divides it. */
    private static final int MINUTES = 504;

    private static Match match(List<Route> routes, double... headwayMinutes) {
        Map<String, Double> wanted = new LinkedHashMap<>();
        for (int i = 0; i < headwayMinutes.length; i++) {
            wanted.put(routes.get(i).name(), MINUTES / headwayMinutes[i]);
        }
        return RatioMatching.match(0, 60 * MINUTES, routes, wanted);
    }

    @ParameterizedTest
    @CsvSource({"9, 9, 9, 1:1", "8, 8, 8, 1:1", "7, 7, 7, 1:1", "6, 9, 4.5, 1:2", "5, 9, 4.5, 1:2", "4, 9, 3, 1:3"})
    void givesThePublishedTable(double asked, double first, double second, String ratio) {
        Match match = match(LineCases.ratioLine().line().routes(), 9, asked);

        assertThat(match.headwaySeconds("A-C")).isEqualTo(60 * first);
        assertThat(match.headwaySeconds("D-C")).isEqualTo(60 * second);
        assertThat(match.ratio()).isEqualTo(ratio);
    }

    @Test
    void leavesRoutesThatShareNoSection() {
        Line endToEnd = new Lines()
                .stretch(600, "A", "B", "C")
                .route("west", "A", "B")
                .route("east", "B", "C")
                .line();

        Match match = match(endToEnd.routes(), 9, 7);

        assertThat(match.period().pairs()).containsExactly(Map.entry("west", 56), Map.entry("east", 72));
    }
}
