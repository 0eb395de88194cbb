package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.ortools.OrTools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Amsterdam–Vlissingen case, changed in the ways that a planner would try. */
class PublishedFormationsTest {
    @TempDir
    Path folder;

    private Path input;

    @BeforeEach
    void copyTheExample() throws IOException {
        input = Files.createDirectory(folder.resolve("input"));
        for (String table : List.of("timetable.csv", "types.csv", "rules.csv")) {
            Files.copy(Shipped.FORMATIONS.resolve(table), input.resolve(table));
        }
    }

    private JsonNode run(String command, Object source, String... more) throws IOException {
        Object[] arguments = new Object[4 + more.length];
        System.arraycopy(new Object[] {command, source, "--json", "out.json"}, 0, arguments, 0, 4);
        System.arraycopy(more, 0, arguments, 4, more.length);
        Cli.run(folder, arguments).expect(0);
        return new ObjectMapper().readTree(folder.resolve("out.json").toFile());
    }

    @Test
    void oneTypeTakesTwentyTwoUnitsAndTheCheckProvesItToo() throws IOException {
        Files.writeString(input.resolve("types.csv"), "type,seats_first,seats,cars,unit_worth_km\nIII,38,163,3,400\n");
        for (JsonNode plan : List.of(run("plan", input, "-o", "roster.xlsx"), run("check", "roster.xlsx"))) {
            assertThat(plan.get("units").asInt()).isEqualTo(22);
            assertThat(plan.get("cost_bound").asDouble()).isEqualTo(8800);
        }
    }

    @Test
    void withoutTheSolverItCompliesAndClaimsNoMoreThanIsTrue() throws IOException {
        System.setProperty(OrTools.SWITCH, "off");
        try {
            JsonNode plan = run("plan", input, "-o", "roster.xlsx");
            assertThat(plan.get("cost").asDouble()).isLessThanOrEqualTo(8800);
            assertThat(plan.get("cost_bound").asDouble()).isPositive().isLessThanOrEqualTo(8000);
        } finally {
            System.clearProperty(OrTools.SWITCH);
        }
    }

    /** The km posts, the depot and its limits are made up. */
    @Test
    void withADepotAndLimitsItGoesOnToACalendar() throws IOException {
        Files.writeString(
                input.resolve("stations.csv"),
                "station,km_post\nAmsterdam,0\nRotterdam,86\nRoosendaal,144\nVlissingen,218\n");
        Files.writeString(
                input.resolve("depots.csv"), "depot,station,access_minutes,level1_per_night\nWorks,Amsterdam,10,8\n");
        Files.writeString(input.resolve("rules.csv"), """
                rule,value
                min_turnaround,0
                empty_runs,no
                level1_km,4000
                level1_hours,72
                maintenance_window,19:00-07:00
                """);
        JsonNode plan = run("plan", input, "-o", "roster.xlsx");
        assertThat(plan.get("verdict").asText()).isEqualTo("compliant");
        assertThat(plan.get("cost_bound").asDouble())
                .isBetween(8000.0, plan.get("cost").asDouble());
        assertThat(plan.get("cost").asDouble())
                .isLessThanOrEqualTo(1.05 * plan.get("cost_bound").asDouble());

        JsonNode calendar =
                run("calendar", "roster.xlsx", "--from", "2027-01-04", "--days", "28", "-o", "calendar.xlsx");
        assertThat(calendar.get("verdict").asText()).isEqualTo("compliant");
    }
}
