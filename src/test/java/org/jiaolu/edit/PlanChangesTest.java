package org.jiaolu.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Train;
import org.junit.jupiter.api.Test;

class PlanChangesTest {
    @Test
    void aSwapOfTwoNightsDropsTwoConnectionsAndTheirInspectionsTwo() {
        Change change = Edits.swap(Edits.published(), "D5450", "D5446");
        PlanChanges changes =
                PlanChanges.between(change.before().plan(), change.after().plan());

        assertThat(names(changes.dropped()))
                .containsExactly("D5450 D5409", "D5449 D5452", "D5446 D5405", "D5445 D5460");
        assertThat(names(changes.made())).containsExactly("D5450 D5405", "D5445 D5452", "D5446 D5409", "D5449 D5460");
        assertThat(changes.kept()).hasSize(66);
        assertThat(PlanChanges.between(change.after().plan(), change.after().plan())
                        .sameConnections())
                .isTrue();
    }

    @Test
    void aRetimedTrainKeepsItsConnectionsAndACancelledOneLosesThem() {
        PlanChanges changes = PlanChanges.between(
                Edits.judged("G1 A 08:00 B 09:00\nG2 B 10:00 C 11:00\nG3 C 12:00 A 13:00", "R1 G1 G2 G3")
                        .plan(),
                Edits.judged("G1 A 08:10 B 09:10\nG2 B 10:00 C 11:00\nG5 C 12:00 A 13:00", "R1 G1 G2 G5")
                        .plan());

        assertThat(names(changes.kept())).containsExactly("G1 G2");
        assertThat(names(changes.dropped())).containsExactly("G2 G3", "G3 G1");
        assertThat(names(changes.made())).containsExactly("G2 G5", "G5 G1");
        assertThat(changes.cancelledTrains()).extracting(Train::number).containsExactly("G3");
        assertThat(changes.newTrains()).extracting(Train::number).containsExactly("G5");
        assertThat(changes.alteredTrains())
                .extracting(pair -> pair.later().number())
                .containsExactly("G1");
    }

    private static List<String> names(List<Succession> connections) {
        return connections.stream()
                .map(connection ->
                        connection.train().number() + " " + connection.next().number())
                .toList();
    }
}
