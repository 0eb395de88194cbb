package org.jiaolu.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Judge;
import org.jiaolu.model.Scenario;
import org.jiaolu.testing.Plans;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.SmallWeek;
import org.junit.jupiter.api.Test;

class WeekReportTest {
    private static final Assessment WEEK = Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN);

    @Test
    void aRotationThatIsTheSameOnSeveralWeekdaysStandsOnce() {
        RotationPatterns patterns = RotationPatterns.of(WEEK);
        assertThat(patterns.all())
                .extracting(
                        pattern -> pattern.name() + " " + pattern.weekdays(1).en() + " then "
                                + patterns.onward(pattern).en())
                .containsExactly(
                        "P1 Mon, Wed then P1 on Wed; P2 on Fri",
                        "P2 Fri then P3",
                        "P3 Sun then P1",
                        "P4 Fri then P4 on Fri");
        assertThat(patterns.all().get(0).weekdays(2).zh()).isEqualTo("周二、周四");
    }

    @Test
    void coupledUnitsWithTheSameWorkAreTwoPatterns() {
        Assessment coupled = judge(
                "G1 A 08:00 A 09:00 units=2 days=Mon\nG2 B 08:00 B 09:00 days=Tue",
                "R1 G1 days=7\nR2 G1 days=7\nR3 G2 days=7 weekday=Tue");
        assertThat(RotationPatterns.of(coupled).all()).hasSize(3);
    }

    @Test
    void eachUnitHasAWeekWithItsInspectionsOnTheirNights() {
        List<UnitWeek> weeks = UnitWeek.of(WEEK);
        assertThat(weeks).hasSize(WEEK.figures().units());
        assertThat(weeks.get(1).days())
                .extracting(day -> day.parts().size() + day.endsAt() + day.inspectedAt())
                .containsExactly("0A[]", "0A[]", "0A[]", "0A[]", "1A[]", "0A[]", "0A[Home]");
    }

    @Test
    void aCircuitOfTwoWeeksIsTwoUnitsThatTakeTurns() {
        Assessment twoWeeks = judge(
                "G1 A 08:00 B 09:00 days=Sun\nG2 B 08:00 A 09:00 days=Sat",
                "R1 G1 weekday=Sun days=13 next=R2\nR2 G2 weekday=Sat days=1 next=R1");
        assertThat(UnitWeek.of(twoWeeks))
                .extracting(week -> week.next()
                        + week.days().stream().map(UnitWeek.Day::endsAt).collect(Collectors.joining()))
                .containsExactly("2BBBBBAB", "1BBBBBBB");
        assertThat(Repetition.of(twoWeeks.plan())).isEqualTo(new Repetition(1, 14, 14));
    }

    @Test
    void theWeekdaysAddUpToTheJudgesTotals() {
        List<WeekdayFigures> days = WeekdayFigures.of(WEEK);
        assertThat(days.get(4)).isEqualTo(new WeekdayFigures(4, 3, 2, 0, 400, 1, 100, 0));
        assertThat(days.stream().mapToDouble(WeekdayFigures::km).sum())
                .isEqualTo(WEEK.figures().km());
        assertThat(NightLoad.depots(WEEK)).containsExactly(new NightLoad("Home", List.of(0, 1, 0, 1, 0, 1, 2), 2));
        assertThat(days)
                .extracting(WeekdayFigures::inspections)
                .isEqualTo(NightLoad.depots(WEEK).get(0).nights());
    }

    @Test
    void whatDiffersFromTheUsualDayIsListed() {
        UsualDay usual = UsualDay.of(WEEK);
        assertThat(PeriodDays.names(usual.days()).en()).isEqualTo("Mon, Wed");
        assertThat(usual.differences())
                .extracting(one -> one.kind() + " " + one.train().number() + " "
                        + PeriodDays.names(one.days()).en() + ": "
                        + one.instead().en())
                .containsExactly(
                        "OTHER_WORK G2 Tue, Thu: level 1 at Home, G1 next day",
                        "EXTRA F1 Fri: empty run B–A at 10:00, level 1 at Home, F1 after 7 days",
                        "OTHER_WORK G2 Sat, Sun: S1",
                        "EXTRA S1 Sat, Sun: S2",
                        "EXTRA S2 Sat, Sun: level 1 at Home, G1 next day");
    }

    @Test
    void anInspectionIsShownOnItsOwnNight() {
        NightStay put = NightStay.of(WEEK).stream()
                .filter(stay -> stay.connection().rotation().id().equals("R5"))
                .findFirst()
                .orElseThrow();
        assertThat(put.nights()).containsExactly(6);
        assertThat(put.work().from()).isEqualTo(Scenarios.time("68:00"));
    }

    static Assessment judge(String tables, String rotations) {
        Scenario scenario = Scenarios.of(tables);
        return Judge.assess(scenario, Plans.of(scenario, rotations));
    }
}
