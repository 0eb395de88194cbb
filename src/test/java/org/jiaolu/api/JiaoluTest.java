package org.jiaolu.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jiaolu.assess.Judge;
import org.jiaolu.cli.Shipped;
import org.jiaolu.report.RosterReport;
import org.jiaolu.testing.SmallWeek;
import org.jiaolu.text.Language;
import org.jiaolu.write.roster.RosterWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API, as a program outside the project uses it. */
class JiaoluTest {
    @TempDir
    Path folder;

    @Test
    void takesTheAnswerToAQuestionAndAWeek() throws IOException {
        Path timetable = Files.writeString(folder.resolve("trains.csv"), """
                train,from,to,departure,arrival,days
                G1,A,B,410,470,2024-07-05
                G2,B,A,495,555,2024-07-05
                """);
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Jiaolu.create().plan(timetable))
                .withMessageContaining("times=minutes");
        Jiaolu answered = Jiaolu.create().withReadAs("times", "minutes");
        assertThat(answered.plan(timetable).toJson()).contains("06:50");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> answered.withWeek(LocalDate.of(2024, 7, 10)).plan(timetable))
                .withMessageContaining("week from 2024-07-08");
    }

    @Test
    void aWeekGivesItsMeanDayAndTheTrainsOfAWeekday() {
        Path file = folder.resolve("week.xlsx");
        RosterWorkbook.write(RosterReport.of(Judge.assess(SmallWeek.SCENARIO, SmallWeek.PLAN)), Language.EN, file);

        Roster roster = Jiaolu.create().check(file);

        assertThat(roster.figures())
                .extracting(
                        Figures::periodDays,
                        Figures::units,
                        Figures::inspections,
                        Figures::meanInspections,
                        Figures::km,
                        Figures::emptyKm,
                        Figures::tightMinutes,
                        Figures::distinctConnections)
                .containsExactly(7, 2, 1, 5 / 7.0, 2000 / 7.0, 100 / 7.0, 15 / 7.0, 6);
        Rotation friday = roster.rotations().get(2);
        assertThat(friday.weekday()).contains(DayOfWeek.FRIDAY);
        assertThat(friday.inspectionNight()).hasValue(2);
        assertThat(friday.trainsOn(DayOfWeek.SATURDAY)).containsExactly("G1", "G2", "S1", "S2");
        assertThat(friday.trainsOn(DayOfWeek.SUNDAY)).isEmpty();
        assertThat(roster.swap("G1", "F1", DayOfWeek.FRIDAY).rotations())
                .anyMatch(rotation -> rotation.trainsOn(DayOfWeek.FRIDAY).equals(List.of("F1", "G2")));
    }

    @Test
    void plansWritesAndReadsBack() throws IOException {
        Path timetable = Files.writeString(folder.resolve("trains.csv"), """
                train,from,to,departure,arrival,km
                G1,A,B,08:00,09:00,300
                G2,B,A,09:12,10:12,300
                """);
        Jiaolu jiaolu = Jiaolu.create().withSeed(7).withTimeLimit(Duration.ofMinutes(1));

        Roster roster = jiaolu.plan(timetable);
        roster.writeWorkbook(folder.resolve("roster.xlsx"));
        roster.writeDiagram(folder.resolve("roster.svg"));

        assertThat(roster.compliant()).isTrue();
        assertThat(roster.figures().units()).isEqualTo(2);
        assertThat(roster.figures().costBound()).isEqualTo(roster.figures().cost());
        assertThat(roster.notes()).anyMatch(note -> note.contains("Maintenance was not planned"));
        assertThat(roster.advice()).anyMatch(advice -> advice.contains("1 unit instead of 2"));
        assertThat(roster.toJson()).contains("\"rotations\"");
        assertThat(Files.readString(folder.resolve("roster.svg"))).contains("<svg", "G2");
        assertThat(jiaolu.check(folder.resolve("roster.xlsx")).rotations())
                .hasToString(roster.rotations().toString());
        assertThat(jiaolu.withRule("min_turnaround", "12")
                        .replan(folder.resolve("roster.xlsx"), timetable)
                        .figures()
                        .units())
                .isEqualTo(1);
    }

    @Test
    void aSwapGivesANewRosterWithItsBrokenRules() {
        Roster published = Jiaolu.create().withLocale(Locale.CHINA).checkChains(Shipped.CHAINS, Shipped.FOLDER);

        Roster swapped = published.swap("D5441", "D5439");

        assertThat(published.brokenRules()).isEmpty();
        assertThat(published.figures().spreadMinutes()).isEqualTo(88);
        assertThat(swapped.brokenRules()).singleElement().satisfies(broken -> {
            assertThat(broken.rule()).isEqualTo("turnaround");
            assertThat(broken.trains()).containsExactly("D5441", "D5458");
            assertThat(broken.message()).contains("13 分钟");
        });
        assertThat(swapped.rotations()).extracting(Rotation::utilisation).contains(Duration.parse("PT28H15M"));
    }

    @Test
    void theCompactMethodIsThereToo() {
        assertThat(Jiaolu.create().planCompact(Shipped.FOLDER).rotations()).hasSize(6);
    }

    @Test
    void whatCannotBeUsedIsAnInputException() {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Jiaolu.create().withRule("min_turnarond", "19"))
                .withMessageContaining("min_turnaround");
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> Jiaolu.create().plan(folder.resolve("a.csv"), folder.resolve("b.csv")))
                .satisfies(bad -> assertThat(bad.faults()).hasSize(2));
        assertThatIllegalArgumentException().isThrownBy(() -> Jiaolu.create().plan());
    }

    @Test
    void everyReleasedMethodIsStillThereAndNoneShowsAnInternalType() throws IOException {
        List<String> signatures = Stream.of(
                        Jiaolu.class,
                        Roster.class,
                        Figures.class,
                        Rotation.class,
                        BrokenRule.class,
                        InputException.class)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(Method::toGenericString)
                .toList();

        assertThat(signatures)
                .containsAll(Files.readAllLines(Path.of("src/test/resources/org/jiaolu/api/released-1.0.txt")))
                .noneMatch(signature -> signature.matches(".*org\\.jiaolu\\.(?!api\\.).*"));
    }
}
