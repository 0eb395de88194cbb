package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.read.input.Inputs.fault;
import static org.jiaolu.read.input.Inputs.faults;
import static org.jiaolu.read.input.Inputs.read;
import static org.jiaolu.read.input.Inputs.trains;
import static org.jiaolu.read.input.Inputs.warnings;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.IntStream;
import org.jiaolu.model.FormationNeeds;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.RunningDays;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.text.Times;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Running days choose the period, and the timetable's further columns reach the trains. */
class PeriodsTest {
    private static final String HEAD = "train,from,to,departure,arrival,days\n";
    private static final LocalDate FRIDAY = LocalDate.of(2024, 7, 5);

    @Test
    void aDateKeepsEveryTrainAndPlansItsOwn() {
        String text = HEAD + "G1,A,B,6:00,7:00,Mon-Fri\nG2,B,A,8:00,9:00,Sat|2024-07-04";
        Scenario friday = read(text, ReadOptions.DEFAULTS.withDate(FRIDAY)).scenario();
        assertThat(friday.period()).isEqualTo(PlanPeriod.dayOf(FRIDAY));
        assertThat(friday.trains()).hasSize(1);
        assertThat(friday.allTrains().trains().get(1).days())
                .isEqualTo(new RunningDays(Set.of(DayOfWeek.SATURDAY), Set.of(FRIDAY.minusDays(1))));
        assertThat(read(text).scenario().runs()).hasSize(6);
        assertThat(read(text, ReadOptions.DEFAULTS.withWeek(FRIDAY)).scenario().runs())
                .hasSize(7);
        assertThatThrownBy(() -> ReadOptions.DEFAULTS.withWeek(FRIDAY).withDate(FRIDAY))
                .hasMessageContaining("not both");
    }

    @Test
    void rowsThatDifferInDaysAloneAreOneTrain() {
        Reading reading = read(
                HEAD + "G1,A,B,6:00,7:00,Mon-Thu\nG1,A,B,6:00,7:00,Fri\nG1,A,B,6:00,7:10,Sat\nG1,A,B,6:10,7:10,Sun");
        assertThat(trains(reading)).containsExactly("G1 A 06:00 B 07:00", "G1 A 06:00 B 07:10", "G1 A 06:10 B 07:10");
        assertThat(reading.scenario().runs()).hasSize(7);
        assertThat(warnings(reading)).isEmpty();
        assertThat(fault(HEAD + "G1,A,B,6:00,7:00,Mon-Fri\nG1,A,B,6:00,7:10,Fri"))
                .contains("listed twice");
    }

    @Test
    void datesAreAWeekOnlyWhereAPatternExplainsThem() {
        String first = HEAD + "G1,A,B,6:00,7:00,2024-07-01~2024-07-14\n";
        assertThat(read(first + "G2,B,A,8:00,9:00,2024-07-01~2024-07-14")
                        .scenario()
                        .period()
                        .isWeek())
                .isFalse();
        assertThat(read(first + "G2,B,A,8:00,9:00,2024-07-05|2024-07-12")
                        .scenario()
                        .period())
                .isEqualTo(PlanPeriod.weekOf(FRIDAY));
        String irregular = first + "G2,B,A,8:00,9:00,2024-07-05|2024-07-11";
        assertThat(fault(irregular)).contains("--week", "--date", "2024-07-14");
        assertThat(read(irregular, ReadOptions.DEFAULTS.withWeek(FRIDAY))
                        .scenario()
                        .runs())
                .hasSize(8);
        assertThat(faults(irregular, ReadOptions.DEFAULTS.withWeek(FRIDAY.plusYears(1))))
                .singleElement()
                .asString()
                .contains("No train runs in the week");
    }

    @Test
    void aFewDatedTrainsAreExtrasButManyAreTheTimetable() {
        StringBuilder text = new StringBuilder(HEAD);
        IntStream.range(0, 120)
                .forEach(train -> text.append("G%d,A,B,%s,%s,daily\n"
                        .formatted(train, Times.clock(21600 + train * 60), Times.clock(25200 + train * 60))));
        text.append("L0,B,A,8:00,9:00,2024-07-04|2024-07-13\n");
        assertThat(read(text.toString()).scenario().period()).isEqualTo(PlanPeriod.DAY);
        IntStream.range(1, 60)
                .forEach(train -> text.append("L%d,B,A,8:%02d,9:%02d,2024-07-05\n".formatted(train, train, train)));
        assertThat(fault(text.toString())).contains("--week");
    }

    @Test
    void aFaultyTrainOfAnotherDateDoesNotStopThisOne() {
        Reading reading = read(HEAD + "G1,A,B,6:00,7:00,Fri\nG2,B,A,8:00,x,Sat", ReadOptions.DEFAULTS.withDate(FRIDAY));
        assertThat(warnings(reading)).contains("cell E3", "Faulty trains of other days were left out");
    }

    @Test
    void hoursCountedThroughTheWeekAreWeekdaysAndAStrayOneIsAFault() {
        Reading week = read(HEAD + "G1,A,B,6:00,7:00\nG2,B,A,56:00,57:00\nG3,A,B,165:40,168:30");
        assertThat(trains(week)).endsWith("G3 A 21:40 B 24:30");
        assertThat(week.scenario().runs()).extracting(run -> run.day()).containsExactly(0, 2, 6);
        assertThat(fault(HEAD + "G1,A,B,6:00,7:00\nG3,A,B,165:40,168:30")).contains("cell D3", "21:40", "24:30");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1-3", "1～3", "2026-01-03", "2026-03-01", "1月3日", "3-Jan"})
    void furtherColumnsReachTheTrain(String units) {
        for (String headers : new String[] {
            "units,seats,seats_first,max_cars,from_side,to_side,min_turnaround", "组数,所需座席,所需一等座,最多辆数,始发端别,终到端别,最小接续时间"
        }) {
            Train train = read("train,from,to,departure,arrival," + headers + "\nG1,A,B,6:00,7:00," + units
                            + ",300,40,12,东,W,7.5")
                    .scenario()
                    .trains()
                    .get(0);
            assertThat(train.units()).isEqualTo(1);
            assertThat(train.needs()).isEqualTo(new FormationNeeds(3, 300, 40, 12));
            assertThat(train.ends()).isEqualTo(new TrainEnds("东", "W", 450));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "9", "3-1", "1-9", "1.5", "2026-07-20"})
    void unitsOutsideOneToEightAreAFault(String units) {
        assertThat(fault("train,from,to,departure,arrival,units\nG1,A,B,6:00,7:00," + units))
                .contains("cell F2", "from 1 to 8");
    }
}
