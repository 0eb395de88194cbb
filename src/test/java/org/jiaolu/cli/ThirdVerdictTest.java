package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jiaolu.api.Jiaolu;
import org.jiaolu.api.Roster;
import org.jiaolu.api.Unchecked;
import org.jiaolu.api.Verdict;
import org.jiaolu.model.Omission;
import org.jiaolu.read.input.OmissionRows;
import org.jiaolu.read.table.Book;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A made-up plan that breaks no rule is called compliant only where everything was checked. */
class ThirdVerdictTest {
    private static final String THIRD = "No broken rule found, but not fully checked.";
    private static final String HEADER = "train,from,to,departure,arrival,km\n";
    private static final String TRAINS =
            HEADER + "G1,A,B,08:00,09:00,100\nG2,B,A,12:00,13:00,100\nG3,A,B,08:30,09:30,100\nG4,B,A,12:30,13:30,100\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeACompleteInput() throws IOException {
        Files.createDirectory(folder.resolve("in"));
        write("in/timetable.csv", TRAINS);
        write("in/depots.csv", "depot,station\nD,A\n");
    }

    @Test
    void aCompleteInputIsCompliant() throws IOException {
        assertThat(unchecked("plan", "in")).isEmpty();
    }

    @Test
    void aKmLimitIsNotCheckedWithoutKm() throws IOException {
        write("in/timetable.csv", TRAINS.replace(",100", ","));

        assertThat(unchecked("plan", "in", "--set", "level1_km=100", "-o", "r.xlsx", "--diagram", "d.svg"))
                .containsExactly("km");
        assertThat(Files.readString(folder.resolve("d.svg"))).contains("Not fully checked");
        assertThat(banner("r.xlsx")).isEqualTo(THIRD);
        Roster roster = Jiaolu.create().check(folder.resolve("r.xlsx"));
        assertThat(roster.compliant()).isTrue();
        assertThat(roster.verdict()).isEqualTo(Verdict.NOT_FULLY_CHECKED);
        assertThat(roster.unchecked()).extracting(Unchecked::kind).containsExactly("km");
    }

    @Test
    void withoutDepotsNoKmLimitApplies() throws IOException {
        write("in/timetable.csv", TRAINS.replace(",100", ","));

        assertThat(unchecked("plan", "in/timetable.csv")).containsExactly("maintenance");
        assertThat(json().get("notes").toString()).contains("0 km in totals");
    }

    @Test
    void aSkippedTrainStaysKnownInEveryLaterStep() throws IOException {
        write("in/timetable.csv", TRAINS + "G9,A,B,noon,13:00,100\n");
        List<String> leftOut = List.of("trains_left_out");

        assertThat(unchecked("plan", "in", "--skip-bad-rows", "-o", "r.xlsx", "--lang", "en"))
                .isEqualTo(leftOut);
        assertThat(unchecked("check", "r.xlsx")).isEqualTo(leftOut);
        assertThat(unchecked("swap", "r.xlsx", "G1", "G3", "-o", "s.xlsx")).isEqualTo(leftOut);
        assertThat(unchecked("calendar", "s.xlsx", "--from", "2027-01-04", "--days", 3, "-o", "c.xlsx"))
                .isEqualTo(leftOut);
        assertThat(banner("c.xlsx")).isEqualTo(THIRD);
        assertThat(unchecked("check", "c.xlsx")).isEqualTo(leftOut);
        assertThat(json().at("/unchecked/0/message").asText()).contains("G9");

        Cli.run(folder, "import", "in", "--skip-bad-rows", "-o", "i.xlsx", "--lang", "zh")
                .expect(0);
        assertThat(unchecked("plan", "i.xlsx")).isEqualTo(leftOut);
        write("mended.csv", HEADER + "G9,A,B,14:00,15:00,100\nG10,B,A,16:00,17:00,100\n");
        assertThat(unchecked("plan", "i.xlsx", "mended.csv")).isEmpty();
    }

    @Test
    void aSkippedListingDoesNotSeemMendedByItsNamesake() throws IOException {
        write("in/timetable.csv", TRAINS + "G1,A,B,noon,13:00,100\n");
        unchecked("plan", "in", "--skip-bad-rows", "-o", "r.xlsx");

        assertThat(unchecked("check", "r.xlsx")).containsExactly("trains_left_out");
    }

    @Test
    void aFeedHasOtherDaysAndItsSkippedTripsStayKnown() throws IOException {
        Files.createDirectory(folder.resolve("feed"));
        write("feed/stops.txt", "stop_id,stop_name,stop_lat,stop_lon\nA,A,31,121\nB,B,31,121.5\n");
        write("feed/routes.txt", "route_id,route_short_name,route_type\nr,r,2\n");
        write("feed/calendar_dates.txt", "service_id,date,exception_type\ns,20270105,1\ns,20270106,1\nx,20270106,1\n");
        write("feed/trips.txt", "route_id,service_id,trip_id\nr,s,t1\nr,s,t2\nr,s,bad\nr,x,t3\n");
        write("feed/stop_times.txt", """
                trip_id,arrival_time,departure_time,stop_id,stop_sequence
                t1,08:00:00,08:00:00,A,1
                t1,09:00:00,09:00:00,B,2
                t2,10:00:00,10:00:00,B,1
                t2,11:00:00,11:00:00,A,2
                t3,12:00:00,12:00:00,A,1
                t3,13:00:00,13:00:00,B,2
                bad,noon,noon,A,1
                bad,13:00:00,13:00:00,B,2
                """);
        unchecked("plan", "feed", "in/depots.csv", "--date", "2027-01-05", "--skip-bad-rows", "-o", "r.xlsx");

        assertThat(unchecked("check", "r.xlsx")).containsExactly("trains_left_out", "other_days");
    }

    @Test
    void theSentencesOfTheFirstReleaseAreUnderstood() {
        assertThat(OmissionRows.inSentences(List.of(
                        "--skip-bad-rows: Left out for their faults: G3, G5. The plan does not cover them.",
                        "--skip-bad-rows：因有错误而未纳入的车次：G7、G3。计划中不含这些车次。",
                        "GTFS feed, 2024-07-02: 4 trips on 1 of its 1 routes.")))
                .containsExactly(
                        Omission.train("G3"),
                        Omission.train("G5"),
                        Omission.train("G7"),
                        Omission.daysOtherThan("2024-07-02"));
    }

    /** The kinds in the JSON, once the console and the JSON's verdict are seen to agree with them. */
    private List<String> unchecked(Object... command) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of(command));
        arguments.addAll(List.of("--json", "out.json"));
        Cli run = Cli.run(folder, arguments.toArray()).expect(0);
        List<String> kinds = json().get("unchecked").findValuesAsText("kind");
        assertThat(json().get("compliant").asBoolean()).isTrue();
        assertThat(json().get("verdict").asText()).isEqualTo(kinds.isEmpty() ? "compliant" : "not_fully_checked");
        assertThat(run.out())
                .contains(kinds.isEmpty() ? "Compliant" : THIRD)
                .doesNotContain(kinds.isEmpty() ? THIRD : "Compliant");
        return kinds;
    }

    private String banner(String workbook) {
        return Book.read(folder.resolve(workbook)).sheets().get(0).text(2, 1);
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(folder.resolve("out.json").toFile());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
