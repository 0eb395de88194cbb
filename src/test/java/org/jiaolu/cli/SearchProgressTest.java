package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.jiaolu.advice.Depth;
import org.jiaolu.app.Planning;
import org.jiaolu.model.Scenario;
import org.jiaolu.report.RosterReport;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.Solution;
import org.jiaolu.testing.Scenarios;
import org.jiaolu.testing.ShanghaiNanjing;
import org.jiaolu.text.Language;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchProgressTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void aPersonSeesABarOnStandardErrorAlone() {
        Main.run(environment(true), "plan", Shipped.FOLDER.toString(), "--time-limit", "0.3");

        assertThat(err.toString()).contains("\r", "%", " units");
        assertThat(out.toString().replace("\r\n", "\n")).doesNotContain("\r").contains("Wrote");
    }

    @Test
    void anInterruptEndsTheSearchWithAWholePlan() {
        try (SearchProgress watch = SearchProgress.start(environment(false))) {
            watch.interrupt();

            RosterReport report =
                    Planning.optimise(ShanghaiNanjing.scenario(), Search.DEFAULT.reportingTo(watch), Depth.QUICK);

            assertThat(report.ending()).isEqualTo(Solution.Ending.CANCELLED);
            assertThat(report.assessment().connections()).hasSize(70);
            assertThat(err.toString()).contains("best plan so far");
        }
    }

    @Test
    void aSearchCutShortWithoutACompliantPlanAsksForMoreTime() {
        Scenario noRoom =
                Scenarios.of("G1 A 08:00 B 09:00\nG2 B 07:00 A 08:30\nstation B overnight_units=0\nrule empty_runs=no");
        try (SearchProgress watch = SearchProgress.start(environment(false))) {
            watch.interrupt();

            assertThat(Planning.optimise(noRoom, Search.DEFAULT.reportingTo(watch), Depth.QUICK)
                            .notes())
                    .anyMatch(note -> note.en().contains("run longer"));
        }
    }

    private Environment environment(boolean interactive) {
        return new Environment(new PrintWriter(out), new PrintWriter(err), folder, Language.EN, interactive, false);
    }
}
