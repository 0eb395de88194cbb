package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calendars that follow real dates, from the files up. The inputs are made up. */
class CalendarDatesCommandTest {
    private static final Path CASES =
            Path.of("src/test/resources/org/jiaolu/cli/calendars").toAbsolutePath();

    @TempDir
    Path folder;

    /** A word that begins with @ names one of the cases' files. */
    private Cli run(String line) {
        return Cli.run(
                folder,
                Stream.of(line.split(" ", -1))
                        .map(word -> word.startsWith("@") ? CASES.resolve(word.substring(1)) : word)
                        .toArray());
    }

    private JsonNode calendar(String line) throws IOException {
        run("calendar " + line + " --json out.json").expect(0);
        return new ObjectMapper().readTree(folder.resolve("out.json").toFile());
    }

    /** The trains that one unit works on a date, or all units if none is named. */
    private static List<String> trains(JsonNode calendar, String date, String unit) {
        List<String> trains = new ArrayList<>();
        for (JsonNode row : calendar.get("units")) {
            for (JsonNode day : row.get("days")) {
                if (day.get("date").asText().equals(date)
                        && (unit == null || row.get("unit").asText().equals(unit))) {
                    trains.addAll(day.get("legs").findValuesAsText("train"));
                }
            }
        }
        return trains;
    }

    @ParameterizedTest
    @CsvSource({"plan @running-days --date 2027-01-04 -o r.xlsx", "plan @running-days -o r.xlsx"})
    void weekendTrainsRunOnWeekendsOnly(String plan) throws IOException {
        run(plan).expect(0);

        JsonNode week = calendar("r.xlsx --from 2027-01-04 --days 7 -o c.xlsx");

        assertThat(trains(week, "2027-01-08", null)).containsExactlyInAnyOrder("G1", "G2", "G5", "G6");
        assertThat(trains(week, "2027-01-09", null)).containsExactlyInAnyOrder("G1", "G2", "G3", "G4");
        assertThat(week.get("figures").get("units_used").asInt()).isEqualTo(2);
        run("check c.xlsx").expect(0);
    }

    @Test
    void aRosterOfOneDateOutlastsACancellationOnThatDate() throws IOException {
        run("plan @running-days --date 2027-01-04 -o r.xlsx").expect(0);
        Files.writeString(folder.resolve("cancellations.csv"), "train,from,to\nG5,2027-01-04,2027-01-04\n");

        JsonNode days = calendar("r.xlsx cancellations.csv --from 2027-01-04 --days 2 -o c.xlsx");

        assertThat(trains(days, "2027-01-04", null)).containsExactlyInAnyOrder("G1", "G2", "G6");
        assertThat(days.get("changes").findValuesAsText("kind")).contains("not_run", "empty_run");
        run("check c.xlsx").expect(0);
    }

    @Test
    void aNewRosterTakesOverOnItsDate() throws IOException {
        run("plan @new-roster/old -o old.xlsx").expect(0);
        run("plan @new-roster/new -o new.xlsx").expect(0);
        run("calendar old.xlsx --from 2027-01-01 --days 10 -o c.xlsx").expect(0);

        JsonNode changed = calendar("c.xlsx new.xlsx --from 2027-01-06 -o d.xlsx");

        assertThat(trains(changed, "2027-01-05", null)).containsExactly("G1", "G2", "G3", "G4");
        assertThat(trains(changed, "2027-01-06", null)).containsExactly("G1", "G2");
        assertThat(changed.get("units").get(0).get("km").asInt()).isEqualTo(5 * 1600 + 5 * 800);
        assertThat(calendar("d.xlsx --from 2027-01-03").get("units")).isEqualTo(changed.get("units"));
        assertThat(trains(calendar("d.xlsx --from 2027-01-11"), "2027-01-11", null))
                .containsExactly("G1", "G2");
    }

    @Test
    void theEndStateKeepsAUnitAway() throws IOException {
        run("plan @absence/in -o r.xlsx").expect(0);
        calendar("r.xlsx @absence/units.csv @absence/unavailable.csv --from 2027-01-01 --days 5 --end-state next.csv");

        JsonNode next = calendar("r.xlsx next.csv --from 2027-01-06 --days 55 --use-all-units");

        assertThat(next.get("units").get(0).get("days").findValues("unavailable"))
                .hasSize(54);
        assertThat(trains(next, "2027-02-28", "U1")).isEmpty();
    }

    @Test
    void aLinkHoldsIntoTheNextPeriodEitherWay() throws IOException {
        run("plan @link -o r.xlsx").expect(0);
        JsonNode first = calendar("r.xlsx --from 2027-01-01 --days 14 -o c.xlsx --end-state next.csv");
        String unit = trains(first, "2027-01-14", "EMU-01").contains("G2") ? "EMU-01" : "EMU-02";

        for (String source : List.of("c.xlsx", "r.xlsx next.csv")) {
            assertThat(trains(calendar(source + " --from 2027-01-15 --days 14"), "2027-01-15", unit))
                    .containsExactly("G1", "G2");
        }
    }

    @Test
    void workOfTwoDaysHasTheWorkshopToItselfAlsoAcrossPeriods() throws IOException {
        run("plan @long-level2/in --set level2_minutes=2880 -o r.xlsx").expect(0);
        List<String> nights = new ArrayList<>();

        for (JsonNode period : List.of(
                calendar("r.xlsx @long-level2/units.csv --from 2027-01-01 --days 8"),
                calendar("r.xlsx @long-level2/units.csv --from 2027-01-01 --days 2 --end-state next.csv"),
                calendar("r.xlsx next.csv --from 2027-01-03 --days 6"))) {
            period.get("inspections").forEach(visit -> {
                if (visit.has("packages")) {
                    nights.add(visit.get("night").asText());
                }
            });
        }

        assertThat(nights).hasSize(6);
        for (int i : new int[] {0, 1, 3, 4}) {
            assertThat(LocalDate.parse(nights.get(i)).plusDays(2)).isBeforeOrEqualTo(nights.get(i + 1));
        }
    }

    @Test
    void shortPeriodsComplyAsOneLongOneDoes() {
        run("calendar @short-periods/roster.xlsx @short-periods/units.csv @short-periods/unavailable.csv"
                        + " --from 2027-01-01 --days 3 -o 1.xlsx")
                .expect(0);
        run("calendar 1.xlsx --from 2027-01-04 -o 2.xlsx").expect(0);

        assertThat(run("calendar 2.xlsx --from 2027-01-07 -o 3.xlsx").out()).startsWith("Compliant");
    }

    @Test
    void theHolidayExampleDoesWithItsFleetAndHandsItsPackagesOn() throws IOException {
        Cli.run(folder, "plan", Shipped.FOLDER.resolveSibling("shanghai-nanjing-holiday"), "-o", "r.xlsx")
                .expect(0);

        JsonNode calendar = calendar("r.xlsx --from 2027-01-20 --days 120 -o c.xlsx --end-state next.csv");

        assertThat(calendar.get("figures").get("units_used").asInt()).isLessThanOrEqualTo(14);
        assertThat(calendar.get("figures").get("level2_share").asDouble()).isGreaterThan(0.85);
        assertThat(trains(calendar, "2027-02-05", null)).hasSize(76).doesNotHaveDuplicates();
        assertThat(trains(calendar, "2027-02-20", null)).hasSize(68).doesNotContain("D5452");
        assertThat(calendar.get("inspections").findValues("packages")).anyMatch(visit -> visit.size() > 1);
        assertThat(calendar.get("coming_due")).hasSize(14 * 4);
        JsonNode byTable = calendar("r.xlsx next.csv --from 2027-05-20 --days 2");
        assertThat(byTable.get("units").get(0).get("packages"))
                .isEqualTo(calendar.get("units").get(0).get("end").get("packages"));
        assertThat(calendar("c.xlsx --from 2027-05-20 --days 2").get("units")).isEqualTo(byTable.get("units"));
    }
}
