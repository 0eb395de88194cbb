package org.jiaolu.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Train;
import org.junit.jupiter.api.Test;

class PlanChangesTest {
    @Test
    void aSwapOfTwoNightsDropsTwoConnectionsAndTheirInspectionsTwo() {
        Change change = Edits.swap(Edits.published(), "D5450", "D5446");
        PlanChanges changes =
                PlanChanges.between(change.before().plan(), change.after().plan(), PlanPeriod.DAY);

        assertThat(names(changes.dropped()))
                .containsExactly("D5450 D5409", "D5449 D5452", "D5446 D5405", "D5445 D5460");
        assertThat(names(changes.made())).containsExactly("D5450 D5405", "D5445 D5452", "D5446 D5409", "D5449 D5460");
        assertThat(changes.kept()).hasSize(66);
        assertThat(PlanChanges.between(change.after().plan(), change.after().plan(), PlanPeriod.DAY)
                        .sameConnections())
                .isTrue();
    }

    @Test
    void inAWeekAConnectionThatMovesToAnotherDayHasChanged() {
        Assessment day = Edits.judged(
                "G1 A 08:00 B 09:00\nG2 B 10:00 A 11:00\nG3 A 08:30 B 09:30\nG4 B 12:00 A 13:00", "R1 G1 G2\nR2 G3 G4");
        Assessment week = Edits.asWeek(day);
        Function<DayOfWeek, Plan> swapped = weekday ->
                Swap.of(week.scenario(), week.plan(), "G1", "G3", weekday).apply(week.scenario(), week.plan());
        Plan friday = swapped.apply(DayOfWeek.FRIDAY);

        assertThat(PlanChanges.between(swapped.apply(DayOfWeek.MONDAY), friday, PlanPeriod.WEEK)
                        .made())
                .extracting(made -> made.day() % 7)
                .containsExactlyInAnyOrder(0, 0, 4, 4);
        PlanChanges fromDaily = PlanChanges.between(day.plan(), friday, PlanPeriod.WEEK);
        assertThat(fromDaily.kept()).hasSize(26);
        assertThat(fromDaily.dropped()).extracting(Succession::day).containsExactly(4, 4);
        assertThat(PlanChanges.between(friday, day.plan(), PlanPeriod.dayOf(LocalDate.of(2027, 1, 1)))
                        .dropped())
                .hasSize(2);
        assertThat(PlanChanges.between(friday, day.plan(), PlanPeriod.dayOf(LocalDate.of(2027, 1, 2)))
                        .sameConnections())
                .isTrue();
    }

    @Test
    void aRetimedTrainKeepsItsConnectionsAndACancelledOneLosesThem() {
        PlanChanges changes = PlanChanges.between(
                Edits.judged("G1 A 08:00 B 09:00\nG2 B 10:00 C 11:00\nG3 C 12:00 A 13:00", "R1 G1 G2 G3")
                        .plan(),
                Edits.judged("G1 A 08:10 B 09:10\nG2 B 10:00 C 11:00\nG5 C 12:00 A 13:00", "R1 G1 G2 G5")
                        .plan(),
                PlanPeriod.DAY);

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
