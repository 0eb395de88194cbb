package org.jiaolu.chains;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.edit.Edits;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Scenarios;
import org.junit.jupiter.api.Test;

class WeekChainsTest {
    private static final String WEEK = """
            G1 A 08:00 B 09:00 km=100
            G2 B 10:00 A 11:00 km=100
            S1 A 12:00 B 13:00 km=100 days=Sat|Sun
            S2 B 14:00 A 15:00 km=100 days=Sat|Sun
            """;

    private static Assessment check(String scenario, String chains) {
        Scenario stated = Scenarios.of(scenario);
        return Judge.assess(stated, Circulations.read(stated, chains, "chains.txt"));
    }

    private static String written(Assessment judged) {
        return Circulations.write(judged.scenario(), judged.plan());
    }

    @Test
    void aDailyChainIsWorkedEveryDayWithoutTheTrainsThatDoNotRun() {
        Assessment judged = check(WEEK, "G1-G2-S1-S2");

        assertThat(judged.violations()).isEmpty();
        assertThat(judged.figures().units()).isEqualTo(1);
        assertThat(written(judged)).isEqualTo("G1(Mon)-G2-G1-G2-G1-G2-G1-G2-G1-G2-G1-G2-S1-S2-G1-G2-S1-S2\n");
    }

    @Test
    void weekdaysAreWrittenOnlyWhereTheyAreNeeded() {
        assertThat(written(check(WEEK, "G1-G2\nS1（周六）-S2-S1-S2-S1"))).isEqualTo("G1-G2\nS1-S2\n");
        assertThat(written(check(WEEK, "G1-G2\nS1(Sat)-S2(Sun)\nS2(Sat)-S1")))
                .isEqualTo("G1-G2\nS1(Sat)-S2(Sun)\nS2(Sat)-S1\n");
    }

    @Test
    void aNumberMeansWhicheverOfItsTrainsRunsThatDay() {
        assertThat(check("""
                G1 A 08:00 B 09:00 days=Mon|Tue|Wed|Thu|Fri
                G1 A 08:30 B 09:30 days=Sat|Sun
                G2 B 10:00 A 11:00
                """, "G1-G2").violations()).isEmpty();
    }

    @Test
    void aWrongWeekdayIsAFault() {
        assertThatThrownBy(() -> check(WEEK, "G1-G2\nS1(Tue)-S2")).hasMessageContaining("does not run on Tue");
        assertThatThrownBy(() -> check("G1 A 08:00 A 09:00", "G1(Tue)")).hasMessageContaining("for one day");
    }

    @Test
    void inspectionsShareOutTheNights() {
        Assessment judged = check("""
                F1 A 08:00 A 09:00 days=Fri
                F2 A 08:10 A 09:10 days=Fri
                T1 A 08:20 A 09:20 days=Thu|Fri
                depot Home A level1_per_night=1
                rule maintenance_window=20:00-06:00
                """, "F1\nF2\nT1");

        assertThat(judged.violations()).isEmpty();
        assertThat(judged.inspectionsByNight()).hasSize(3);
    }

    @Test
    void typesAreChosenToMakeUpEachFormationAndEmptyRunsWaitForTheirType() {
        Assessment judged = check("""
                G1 A 08:00 B 09:00 km=100 units=2 seats=700 max_cars=7
                type X seats=300 cars=3 couples_with=Y
                type Y seats=400 cars=4
                turn type=Y minutes=40
                """, "G1\nG1-[B>A]");

        assertThat(judged.violations()).isEmpty();
        assertThat(judged.unitsByType()).containsEntry("X", 1).containsEntry("Y", 1);
    }

    @Test
    void whatIsWrittenReadsBackWithTheSameConnectionsOnTheSameDays() {
        List<Assessment> plans = new ArrayList<>(Edits.operationsPlans(20));
        Edits.randomPlans(40).stream().filter(Assessment::compliant).forEach(day -> {
            plans.add(Edits.asWeek(day));
            plans.add(Edits.asWeek(Edits.withChosenFormations(day)));
        });
        int compliant = 0;
        for (Assessment start : plans) {
            Scenario scenario = start.scenario();
            String text = written(start);
            Assessment back = Judge.assess(scenario, Circulations.read(scenario, text, "chains.txt"));

            assertThat(runs(back)).as(text).isEqualTo(runs(start));
            boolean waits = start.connections().stream()
                    .anyMatch(stay -> stay.seconds() >= scenario.period().seconds());
            if (start.compliant() && !waits) {
                assertThat(back.violations()).as(text).isEmpty();
                compliant++;
            }
        }
        assertThat(compliant).isGreaterThan(20);
    }

    private static List<String> runs(Assessment judged) {
        PlanPeriod period = judged.scenario().period();
        return judged.connections().stream()
                .map(stay -> Stream.of(stay.before(), stay.after())
                        .map(leg -> leg.onDay(stay.rotation().periodDay(period, leg.day())))
                        .toList()
                        .toString())
                .sorted()
                .toList();
    }
}
