package org.jiaolu.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.read.calendar.CalendarReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalendarCommandTest {

    @TempDir
    Path folder;

    private Cli calendar(Object source, String words) {
        List<Object> arguments = new ArrayList<>(List.of("calendar", source));
        arguments.addAll(Arrays.asList(words.split(" ", -1)));
        return Cli.run(folder, arguments.toArray());
    }

    private JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    @Test
    void theShippedExampleIsCurrent() throws IOException {
        for (String language : List.of("en", "zh")) {
            String name = "shanghai-nanjing-2009-calendar" + (language.equals("zh") ? ".zh" : "") + ".xlsx";
            Path shipped = Shipped.ROSTERS.resolve(name);
            calendar(Shipped.ROSTER, "--from 2009-04-01 --days 90 --lang " + language + " -o " + name)
                    .expect(0);
            if (System.getenv("JIAOLU_REGENERATE") != null) {
                Files.copy(folder.resolve(name), shipped, REPLACE_EXISTING);
            }

            assertThat(CalendarReader.read(shipped).equals(CalendarReader.read(folder.resolve(name))))
                    .as("%s is stale. Run: JIAOLU_REGENERATE=1 mvn test -Dtest=CalendarCommandTest", name)
                    .isTrue();
        }
    }

    @Test
    void theJsonAloneShowsEveryTrainWorkedOnceADay() throws IOException {
        Cli run = calendar(Shipped.ROSTER, "--from 2009-04-01 --days 25 --json c.json")
                .expect(0);
        Map<String, Integer> worked = new HashMap<>();
        for (JsonNode unit : json("c.json").get("units")) {
            assertThat(unit.get("days")).hasSize(25);
            assertThat(unit.get("km_since_level2").isNumber()).isTrue();
            assertThat(unit.get("last_level2").asText()).isLessThan("2009-04-01");
            for (JsonNode day : unit.get("days")) {
                day.get("trains").forEach(train -> worked.merge(day.get("date").asText() + train, 1, Integer::sum));
            }
        }

        assertThat(json("c.json").get("format").asInt()).isEqualTo(1);
        assertThat(worked.values()).hasSize(70 * 25).containsOnly(1);
        assertThat(json("c.json").get("units").findValuesAsText("inspection")).containsOnly("null", "level1", "level2");
        assertThat(run.out()).contains("Compliant", "Spares needed", "30000 km and 30 days", "made up and staggered");
        assertThat(folder.resolve("shanghai-nanjing-2009-calendar.xlsx")).exists();
    }

    @Test
    void checkGivesTheSameVerdictAndHeedsSet() throws IOException {
        calendar(Shipped.ROSTER, "--from 2009-04-01 --days 25 -o c.xlsx --json c.json")
                .expect(0);
        Cli.run(folder, "check", "c.xlsx", "--json", "again.json").expect(0);

        assertThat(json("again.json")).isEqualTo(json("c.json"));
        assertThat(Cli.run(folder, "check", "c.xlsx", "--set", "level2_km=20000")
                        .expect(1)
                        .out())
                .contains("[Level-2 km]");
    }

    @Test
    void theEndStateIsTheNextPeriodsUnitsTable() throws IOException {
        calendar(Shipped.ROSTER, "--from 2009-04-01 --days 15 -o c.xlsx --end-state units.csv")
                .expect(0);
        calendar(Shipped.ROSTER, "units.csv --from 2009-04-16 --days 15 --json table.json")
                .expect(0);
        calendar("c.xlsx", "--from 2009-04-16 --json direct.json").expect(0);

        assertThat(json("table.json").get("units"))
                .isEqualTo(json("direct.json").get("units"));
        assertThat(json("table.json").get("notes")).isEmpty();
        assertThat(calendar(Shipped.ROSTER, "c.xlsx --from 2009-04-16 --days 15")
                        .expect(2)
                        .err())
                .contains("not its end state");
    }

    @Test
    void aCalendarIsReplannedForAFailure() throws IOException {
        calendar(Shipped.ROSTER, "--from 2009-04-01 --days 30 -o c.xlsx").expect(0);
        Files.writeString(folder.resolve("unavailable.csv"), "unit,from,to\nCRH2-03,2009-04-14,2009-04-20\n");

        assertThat(calendar("c.xlsx", "unavailable.csv --from 2009-04-11 -o new.xlsx")
                        .expect(0)
                        .out())
                .contains("Replanned from 2009-04-11", "2009-04-01 to 2009-04-30", "12 in service");
        assertThat(CalendarReader.read(folder.resolve("new.xlsx"))
                        .calendar()
                        .firstDays(10)
                        .units())
                .isEqualTo(CalendarReader.read(folder.resolve("c.xlsx"))
                        .calendar()
                        .firstDays(10)
                        .units());
    }

    @Test
    void aFleetTooSmallStillGetsItsWorkbookAndExitsWithOne() throws IOException {
        Files.writeString(folder.resolve("units.csv"), "unit\nA\nB\nC\nD\nE\nF\nG\nH\nI\nJ\n");

        assertThat(calendar(Shipped.ROSTER, "units.csv --from 2009-04-01 --days 10 -o c.xlsx")
                        .expect(1)
                        .out())
                .contains("The fleet is too small: on 2009-04-01", "1 more unit would do", "no unit works segment");
        assertThat(Cli.run(folder, "check", "c.xlsx").expect(1).out()).contains("no unit works segment");
    }

    @Test
    void unusableArgumentsWriteNothing() throws IOException {
        assertThat(calendar(Shipped.ROSTER, "--from 2009-04-01").expect(2).err())
                .contains("--days");
        assertThat(calendar(Shipped.ROSTER, "--from 2009-04-01 --days 0")
                        .expect(2)
                        .err())
                .contains("1 to 3660");
        assertThat(calendar(Shipped.WORKBOOK, "--from 2009-04-01 --days 5")
                        .expect(2)
                        .err())
                .contains("not a roster");
        try (var files = Files.list(folder)) {
            assertThat(files).isEmpty();
        }
    }
}
