package org.jiaolu.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.line.Turnback.Layout.BEFORE;
import static org.jiaolu.line.Turnback.Layout.BEHIND;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A service that cannot be run gets the station and the arithmetic that forbid it. */
class CapacityTest {
    private static List<String> obstacles(Lines line) {
        return LineCapacity.obstacles(line.line()).stream()
                .map(obstacle -> obstacle.message().en())
                .toList();
    }

    private static Lines plain() {
        return new Lines().stretch(600, "A", "B", "C").route("long", "A", "C").route("short", "B", "C");
    }

    @Test
    void oneTrackAtFujinRoadIsTooFew() {
        Lines line = LineCases.shanghaiButFujinRoad()
                .turnback(new Turnback("Fujin Road", List.of(), BEFORE, 1, 130, 30, 120));

        assertThat(obstacles(line))
                .containsExactly(
                        "Fujin Road, 07:00–09:00: one turnback track takes a train every 250 s (130 s to turn"
                                + " + 120 s to clear), and they come every 240 s (7200 s ÷ 30 trains). That needs 2 tracks, and it has 1.");
        assertThat(LineCapacity.obstacles(LineCases.shanghai())).isEmpty();
    }

    @Test
    void aTailTrackIsHeldOnlyBetweenTheTwoDwells() {
        assertThat(obstacles(plain().turnback("C", BEHIND, 1, 240).period("7:00", "8:00", 20)))
                .isEmpty();
        assertThat(obstacles(plain().turnback("C", BEHIND, 1, 240).period("7:00", "8:00", 21)))
                .singleElement()
                .asString()
                .contains("every 180 s (240 s to turn − 2 × 30 s at the platforms)");
    }

    @Test
    void routesAddUpInASharedSectionAndTheBufferCounts() {
        assertThat(obstacles(plain().period("7:00", "8:00", 15, 15))).isEmpty();
        assertThat(obstacles(plain().period("7:00", "8:00", 15, 15).set("headway_buffer_seconds=5")))
                .containsExactly(
                        "B, 07:00–08:00: 30 trains at least 125 s apart need 3750 s, and the period has 3600 s. At most 28 fit.");
    }

    @Test
    void tooFewTrainsCannotKeepTheLongestHeadway() {
        assertThat(obstacles(plain().period("7:00", "8:00", 5).set("max_headway_seconds=600")))
                .contains("A, 07:00–08:00: 5 trains in 3600 s come every 720 s, and the headway may be 600 s at most.");
    }

    @Test
    void fullLengthEndsNeedFullLengthTrains() {
        assertThat(obstacles(plain().period("7:00", "8:00", 6, 6)
                        .period("8:00", "9:00", 0, 6)
                        .set("full_length_ends=yes")))
                .isNotEmpty()
                .allMatch(message -> message.contains("08:00–09:00: the first and last trains must run full length"));
    }

    @Test
    void noTrainLeavesBeforeMidnight() {
        assertThat(obstacles(plain().period("0:00", "1:00", 6, 6)))
                .singleElement()
                .asString()
                .startsWith("A, 00:00–01:00: trains leave 630 s before they are counted");
    }
}
