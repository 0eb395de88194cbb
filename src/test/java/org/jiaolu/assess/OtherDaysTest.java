package org.jiaolu.assess;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.model.Omission;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;

class OtherDaysTest {
    private static final LocalDate TUESDAY = LocalDate.of(2026, 12, 22);
    private static final RunningDays WORKDAYS = RunningDays.weekly(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    private static final RunningDays WEEKEND = RunningDays.weekly(Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));

    @Test
    void onePatternIsCoveredByAnyOfItsDays() {
        assertThat(otherDays(PlanPeriod.dayOf(TUESDAY), RunningDays.DAILY, RunningDays.NEVER))
                .isEmpty();
        assertThat(otherDays(PlanPeriod.DAY, WORKDAYS, WORKDAYS)).isEmpty();
    }

    @Test
    void aDateDoesNotCoverDaysWithMoreOrFewerTrains() {
        assertThat(otherDays(PlanPeriod.dayOf(TUESDAY), RunningDays.DAILY, WEEKEND))
                .containsExactly("Sat", "Sun");
        assertThat(otherDays(PlanPeriod.dayOf(TUESDAY), RunningDays.DAILY, WORKDAYS))
                .containsExactly("Sat", "Sun");
    }

    @Test
    void aWeekCoversEveryWeekdayButNoExtraTrainOutsideIt() {
        RunningDays extra = RunningDays.on(Set.of(TUESDAY));

        assertThat(otherDays(PlanPeriod.WEEK, WORKDAYS, WEEKEND)).isEmpty();
        assertThat(otherDays(PlanPeriod.WEEK, WORKDAYS, WEEKEND, extra)).containsExactly("2026-12-22");
        assertThat(otherDays(PlanPeriod.weekOf(TUESDAY), extra)).isEmpty();
    }

    @Test
    void aFeedReadForOneDateCoversACalendarOfThatDateAlone() {
        Scenario feed = scenario(PlanPeriod.DAY, RunningDays.DAILY).toBuilder()
                .omissions(List.of(Omission.daysOtherThan(TUESDAY.toString())))
                .build();

        assertThat(Unchecked.of(feed)).extracting(Unchecked::kind).contains(Unchecked.Kind.OTHER_DAYS);
        assertThat(Unchecked.onDates(feed, List.of(TUESDAY, TUESDAY.plusDays(1))))
                .extracting(Unchecked::kind)
                .contains(Unchecked.Kind.OTHER_DAYS);
        assertThat(Unchecked.onDates(feed, List.of(TUESDAY)))
                .extracting(Unchecked::kind)
                .containsExactly(Unchecked.Kind.MAINTENANCE);
    }

    private static List<String> otherDays(PlanPeriod period, RunningDays... days) {
        return OtherDays.of(scenario(period, days)).stream().map(Text::en).toList();
    }

    private static Scenario scenario(PlanPeriod period, RunningDays... days) {
        List<Train> trains = new ArrayList<>();
        for (RunningDays running : days) {
            trains.add(new Train("G" + trains.size(), "A", "A", 3600, 7200, 100.0, List.of(), 1).withDays(running));
        }
        return Scenario.builder(trains).period(period).build();
    }
}
