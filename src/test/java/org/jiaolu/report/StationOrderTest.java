package org.jiaolu.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

class StationOrderTest {
    @Test
    void kmPostsDecideWhereEveryTerminusHasOne() {
        assertThat(order("G1 A 08:00 B 09:00\nstation A km_post=90\nstation B km_post=0"))
                .containsExactly("B", "A");
    }

    @Test
    void withoutThemALineIsFoundFromTheTrains() {
        assertThat(order("""
                G1 B 08:00 C 09:00
                G2 A 08:00 B 10:00
                G3 D 08:00 C 09:00
                G4 X 08:00 Y 09:00
                """)).containsExactly("A", "B", "C", "D", "X", "Y");
    }

    @Test
    void trainsFromOneTerminusAreTakenToTurnShort() {
        assertThat(order("G1 A 08:00 C 10:00\nG2 A 08:00 B 09:00")).containsExactly("A", "B", "C");
        assertThat(order("""
                G1 A 08:00 D 10:00
                G2 A 08:00 C 09:00
                G3 C 09:00 D 10:00
                G4 B 08:10 D 10:00
                """)).containsExactly("A", "B", "C", "D");
    }

    private static List<String> order(String tables) {
        return StationOrder.of(Scenarios.of(tables)).all();
    }
}
