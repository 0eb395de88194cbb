package org.jiaolu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jiaolu.read.gtfs.Feeds;
import org.jiaolu.read.qetrc.Graphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A roster planned from another tool's file goes back into it. */
class ExportCommandTest {
    @TempDir
    Path folder;

    private void planGraph(String... more) throws IOException {
        Graphs graph = new Graphs().train("G1 甲@08:00 丙@09:00").train("G2 丙@10:00 甲@11:00");
        for (String train : more) {
            graph.train(train);
        }
        Files.writeString(folder.resolve("graph.pyetgr"), graph.text());
        Cli.run(folder, "plan", "graph.pyetgr", "--set", "empty_runs=no", "-o", "roster.xlsx")
                .expect(more.length == 0 ? 0 : 1);
    }

    @Test
    void aFeedGetsTheBlocks() throws IOException {
        new Feeds().trip("a-1 A@8:00 B@8:30").trip("b-1 B@9:00 A@9:30").zip(folder.resolve("feed.zip"));
        Cli.run(folder, "plan", "feed.zip", "--date", "2024-07-02", "-o", "roster.xlsx")
                .expect(0);
        assertThat(Cli.run(folder, "export", "roster.xlsx", "feed.zip", "-o", "own-date.zip")
                        .expect(0)
                        .out())
                .contains("2024-07-02: 2 trips in 1 blocks");
        assertThat(Cli.run(folder, "export", "roster.xlsx", "feed.zip", "--date", "2024-07-02", "-o", "feed.zip")
                        .expect(0)
                        .out())
                .contains("2 trips in 1 blocks");
        assertThat(Feeds.unzip(folder.resolve("feed.zip")).get("trips.txt"))
                .contains("a-1~20240702,rail,jiaolu~20240702,,20240702-R1-1,");
    }

    @Test
    void aGraphGetsTheCircuitsAndChainTextReadsBack() throws IOException {
        planGraph();
        Cli.run(folder, "export", "roster.xlsx", "graph.pyetgr", "-o", "new.pyetgr")
                .expect(0);
        assertThat(Files.readString(folder.resolve("new.pyetgr"))).contains("\"name\":\"R1\"");
        Cli.run(folder, "export", "roster.xlsx", "-o", "chains.txt").expect(0);
        assertThat(Files.readString(folder.resolve("chains.txt"))).isEqualTo("G1-G2\n");
        Cli.run(folder, "check", "graph.pyetgr", "--circulations", "chains.txt").expect(0);
    }

    @Test
    void aRosterThatBreaksRulesIsWrittenAndSaidToBeSo() throws IOException {
        planGraph("G3 甲@12:00 丙@13:00");
        assertThat(Cli.run(folder, "export", "roster.xlsx", "-o", "chains.txt")
                        .expect(1)
                        .err())
                .contains("not compliant");
        assertThat(folder.resolve("chains.txt")).exists();
    }

    @Test
    void theSourceMustSuitTheOutput() throws IOException {
        planGraph();
        assertThat(Cli.run(folder, "export", "roster.xlsx", "-o", "new.pyetgr")
                        .expect(2)
                        .err())
                .contains("Give that train graph");
        assertThat(Cli.run(folder, "export", "roster.xlsx", "graph.pyetgr", "-o", "new.zip")
                        .expect(2)
                        .err())
                .contains("Give that GTFS feed");
        assertThat(Cli.run(folder, "export", "roster.xlsx", "graph.pyetgr", "-o", "new.txt")
                        .expect(2)
                        .err())
                .contains("roster alone");
        assertThat(Cli.run(folder, "export", "roster.xlsx", "-o", "new.csv")
                        .expect(2)
                        .err())
                .contains(".zip, .pyetgr, .txt");
    }
}
