package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up services that would overload a line in steady running, and end before they do. */
class OverloadedLineTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            no unit has to turn        | integrated | before,1,240 | 8:00 | 15 | dwell_seconds=30
            nor by the layered method  | layered    | before,1,240 | 8:00 | 15 | dwell_seconds=30
            nor on a tail track        | layered    | behind,1,400 | 8:00 | 15 | dwell_seconds=30
            nor within a shorter limit | layered    | before,,240  | 8:00 | 4  | max_turnback_seconds=200
            no headway after the last  | layered    | before,,240  | 7:09 | 5  | min_headway_seconds=120
            """)
    void aTimetableIsWritten(String reason, String method, String turnback, String end, int pairs, String rule)
            throws IOException {
        Cli run = timetable(method, turnback, end, pairs, rule).expect(0);

        assertThat(run.out()).contains("steady running", "gets round that").doesNotContain("cannot be run");
        assertThat(folder.resolve("out.xlsx")).exists();
    }

    @ParameterizedTest
    @CsvSource({"7:08, 5", "8:00, 31"})
    void trainsThatCannotFitAreStillRefused(String end, int pairs) throws IOException {
        Cli run = timetable("layered", "before,,240", end, pairs, "min_headway_seconds=120")
                .expect(1);

        assertThat(run.out()).contains("cannot be run");
        assertThat(folder.resolve("out.xlsx")).doesNotExist();
    }

    @Test
    void anOverloadThatNothingGetsRoundIsGivenAsTheReason() throws IOException {
        Cli run = timetable("layered", "before,1,240", "8:00", 15, "clear_seconds=600")
                .expect(1);

        assertThat(run.out()).contains("No timetable was found", "one turnback track takes a train every 840 s");
        assertThat(folder.resolve("out.xlsx")).doesNotExist();
    }

    private Cli timetable(String method, String turnback, String end, int pairs, String rule) throws IOException {
        Path in = Files.createDirectory(folder.resolve("in"));
        Files.writeString(in.resolve("sections.csv"), "from,to,km,down_seconds\nA,B,40,3600\n");
        Files.writeString(in.resolve("routes.csv"), "route,from,to\nL,A,B\n");
        Files.writeString(in.resolve("depots.csv"), "depot,station\nDA,A\nDB,B\n");
        Files.writeString(in.resolve("service.csv"), "start,end,route,pairs\n7:00,%s,L,%d\n".formatted(end, pairs));
        Files.writeString(
                in.resolve("turnbacks.csv"),
                "station,layout,tracks,turnback_seconds\nA,%s\nB,%s\n".formatted(turnback, turnback));
        return Cli.run(folder, "line", "timetable", in, "--method", method, "--set", rule, "-o", "out.xlsx");
    }
}
