package org.jiaolu.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.edit.Edits.judged;
import static org.jiaolu.edit.Edits.leg;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.assess.PlaceNight;
import org.jiaolu.assess.Succession;
import org.jiaolu.assess.Violation;
import org.jiaolu.model.Link;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.SmallWeek;
import org.junit.jupiter.api.Test;

class WeekEditTest {
    private static final Assessment SHUTTLES = Edits.asWeek(judged("""
            G1  A 08:00  B 09:00
            G2  B 10:00  A 11:00
            G3  A 08:30  B 09:30
            G4  B 12:00  A 13:00
            depot Home A
            """, "R1 G1 G2\nR2 G3 G4"));
    private static final Assessment SMALL = Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN);

    private static Change swap(Assessment before, String first, String second, DayOfWeek weekday) {
        return Change.of(before, Swap.of(before.scenario(), before.plan(), first, second, weekday));
    }

    private static List<String> made(Change change) {
        PlanPeriod period = change.after().scenario().period();
        List<String> made = new ArrayList<>(connections(change.after().plan(), period));
        made.removeAll(connections(change.before().plan(), period));
        return made;
    }

    private static List<String> connections(Plan plan, PlanPeriod period) {
        return Succession.of(plan).stream()
                .map(each -> period.onDay(each.train().number(), each.day()).en() + " "
                        + each.next().number())
                .toList();
    }

    @Test
    void aSwapHoldsOnEveryDayOnWhichBothTrainsRun() {
        Change change = swap(SHUTTLES, "G1", "G3", null);

        assertThat(change.description().en()).isEqualTo("Swap what follows G1 and G3 at B on Mon–Sun");
        assertThat(made(change)).hasSize(14).contains("G1 on Wed G4", "G3 on Sun G2");
        assertThat(change.after().compliant()).isTrue();
        assertThat(change.difference().distinctConnections()).isZero();
        assertThat(made(swap(SMALL, "G1", "F1", null))).allMatch(connection -> connection.contains("on Fri"));
    }

    @Test
    void orOnTheWeekdayNamed() {
        Change change = swap(SHUTTLES, "G1", "G3", DayOfWeek.FRIDAY);

        assertThat(made(change)).containsExactlyInAnyOrder("G1 on Fri G4", "G3 on Fri G2");
        assertThat(change.after().figures().units()).isEqualTo(2);
        assertThat(change.difference().distinctConnections()).isEqualTo(2);
    }

    @Test
    void anEveningTrainMeetsOneOfTheNextMorning() {
        Assessment before = Edits.asWeek(judged("""
                N1  A 22:00  B 23:00
                N2  B 08:00  A 09:00
                E1  A 05:00  B 06:00
                E2  B 07:00  A 08:00
                depot Home A
                """, "R1 N1 / N2 days=1\nR2 E1 E2"));
        Change change = swap(before, "N1", "E1", DayOfWeek.SUNDAY);

        assertThat(change.description().en()).isEqualTo("Swap what follows N1 and the next day's E1 at B on Sun");
        assertThat(change.after().figures().units()).isEqualTo(2);
        assertThat(swap(before, "N1", "E1", null).after().figures().units()).isEqualTo(2);
    }

    @Test
    void daysThatDoNotFitAreRefused() {
        assertThatThrownBy(() -> swap(SMALL, "G1", "F1", DayOfWeek.TUESDAY))
                .hasMessageContaining("G1 and F1 do not both run on Tue.")
                .hasMessageContaining("F1 on Fri");
        assertThatThrownBy(() -> swap(SMALL, "F1", "S1", null)).hasMessageContaining("never run on the same day");
        assertThatThrownBy(() -> swap(Edits.published(), "D5450", "D5446", DayOfWeek.FRIDAY))
                .hasMessageContaining("for one day");
        assertThatThrownBy(() -> Change.of(SMALL, new SegmentExchange(leg(SMALL, "G1"), leg(SMALL, "F1"))))
                .hasMessageContaining("different weekdays");
        assertThatThrownBy(() -> Change.of(SMALL, new SetWait(leg(SMALL, "G1"), 1)))
                .hasMessageContaining("whole weeks");
    }

    @Test
    void anInspectionKeepsItsNightOrGetsOneWithRoom() {
        Assessment before = judged("""
                F1  A 08:00  A 09:00  days=Fri
                F2  A 08:10  A 09:10  days=Fri
                T1  A 08:00  A 09:00  days=Tue
                depot Home A level1_per_night=1
                rule maintenance_window=20:00-06:00 level1_hours=200
                """, "R1 F1 weekday=Fri days=7\nR2 F2 / / / / T1 weekday=Fri days=7 night=6");

        Assessment after =
                Change.of(before, new AddInspection(leg(before, "F2"), null)).after();

        assertThat(after.compliant()).isTrue();
        assertThat(after.inspectionsByNight().keySet())
                .extracting(PlaceNight::night)
                .containsExactlyInAnyOrder(4, 5, 2);
    }

    @Test
    void pinsOfOtherWeekdaysStayAndAThroughLinkIsNeverReplaced() {
        Scenario scenario = Scenarios.of("""
                G1  A 08:00  B 09:00
                W2  B 10:00  A 11:00  days=Mon|Tue
                S2  B 10:30  A 11:30  days=Sun
                T2  B 11:30  A 12:30  days=Tue
                through G1 W2
                """);
        Train first = Scenarios.train(scenario, "G1");

        assertThat(new SetLink(first, Scenarios.train(scenario, "S2"), Link.Kind.REQUIRED)
                        .apply(scenario)
                        .links())
                .hasSize(2);
        assertThat(new SetLink(first, Scenarios.train(scenario, "W2"), Link.Kind.REQUIRED).apply(scenario))
                .isEqualTo(scenario);
        assertThatThrownBy(
                        () -> new SetLink(first, Scenarios.train(scenario, "T2"), Link.Kind.REQUIRED).apply(scenario))
                .hasMessageContaining("G1 goes straight on as W2");
    }

    @Test
    void aSwapMadeTwiceOnTheSameDaysRestoresEveryRotation() {
        int swaps = 0;
        int restored = 0;
        for (Assessment day : Edits.randomPlans(60)) {
            Assessment start = Edits.asWeek(day);
            for (Train one : start.scenario().trains()) {
                for (Train other : start.scenario().trains()) {
                    if (!one.equals(other) && one.to().equals(other.to()) && one.units() + other.units() == 2) {
                        for (DayOfWeek weekday : new DayOfWeek[] {null, DayOfWeek.SUNDAY}) {
                            Change once = swap(start, one.number(), other.number(), weekday);
                            Change twice = swap(once.after(), one.number(), other.number(), weekday);
                            assertThat(Edits.kinds(once.broken()))
                                    .doesNotContain(Violation.Kind.COVERAGE, Violation.Kind.NEXT_WEEKDAY);
                            swaps++;
                            if (twice.description().equals(once.description())) {
                                assertThat(unnamed(twice.after()))
                                        .as(() -> once.description().en() + Edits.lines(day.plan()))
                                        .isEqualTo(unnamed(start));
                                restored++;
                            }
                        }
                    }
                }
            }
        }

        assertThat(swaps).isGreaterThan(400);
        assertThat(restored).isGreaterThan(swaps * 9 / 10);
    }

    private static List<String> unnamed(Assessment judged) {
        return judged.plan().rotations().stream()
                .map(rotation -> rotation.named("", "").inspectedOn(null).toString())
                .sorted()
                .toList();
    }
}
