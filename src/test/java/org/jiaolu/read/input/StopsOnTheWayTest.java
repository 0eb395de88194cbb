package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.TrainEnds;
import org.jiaolu.read.gtfs.Feeds;
import org.jiaolu.read.qetrc.Graphs;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.optimise.Optimiser;
import org.jiaolu.text.Language;
import org.jiaolu.write.input.ScenarioSheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stations between a train's ends serve depots, empty runs and the sides of stations. All inputs are made up. */
class StopsOnTheWayTest {
    private static final String STOPS = """
            train,station,arrival,departure,km
            1,A,,06:00,0
            1,M,06:30,06:32,50
            1,B,07:00,,100
            2,B,,20:00,0
            2,M,20:30,20:32,50
            2,A,21:00,,100
            """;
    private static final String SHORT_TURNS = """
            3,A,,08:00,0
            3,M,08:30,,50
            4,M,,08:35,0
            4,B,09:05,,50
            """;
    private static final String DEPOT = "== depots\ndepot,station\nD,M\n";
    private static final String MOVEMENTS = "== turn_times\nmovement,minutes\nrun_on,3\n";

    @TempDir
    Path folder;

    private Scenario withTable(Path timetable, String name, String table) throws IOException {
        return ScenarioReader.read(
                        List.of(timetable, Files.writeString(folder.resolve(name), table)), ReadOptions.DEFAULTS)
                .scenario();
    }

    @Test
    void aDepotOnTheWayIsReachedByEmptyRunsAlsoOnceStored() {
        Reading reading = Inputs.read(STOPS + DEPOT);
        assertThat(reading.warnings()).isEmpty();
        Assessment planned =
                Optimiser.optimise(reading.scenario(), Search.DEFAULT).assessment();
        assertThat(planned.compliant()).isTrue();
        assertThat(planned.figures().units()).isEqualTo(1);
        assertThat(planned.figures().emptyKm()).isEqualTo(100);
        Path stored = folder.resolve("input.xlsx");
        ScenarioSheets.writeWorkbook(reading.scenario(), stored, Language.ZH);
        assertThat(ScenarioReader.read(List.of(stored), ReadOptions.DEFAULTS).scenario())
                .isEqualTo(reading.scenario());
    }

    @Test
    void aGridTakesItsKmFromTheStationsTable() {
        Scenario scenario = Inputs.read("station,G1,G3\nA,6:00,8:00\nM,6:30,8:20\nN,6:45,8:45\nB,7:00,9:00\n" + DEPOT
                        + "== stations\nstation,km_post\nA,0\nM,40\nB,100")
                .scenario();
        assertThat(scenario.emptyRuns().all())
                .hasSize(6)
                .contains(
                        new EmptyRun("M", "A", 1200, 40),
                        new EmptyRun("B", "M", 1800, 60),
                        new EmptyRun("B", "A", 3600, 100));
    }

    @Test
    void aFeedAndAGraphKeepTheirStopsToo() throws IOException {
        Path feed = new Feeds().trip("1 A@6:00 B@6:20 D@7:00").zip(folder.resolve("feed.zip"));
        assertThat(withTable(feed, "depots.csv", "depot,station\nHome,B")
                        .emptyRuns()
                        .all())
                .contains(new EmptyRun("B", "A", 1200, 11.1), new EmptyRun("D", "B", 2400, 22.2));
        Path graph = Files.writeString(
                folder.resolve("g.pyetgr"),
                new Graphs().train("G1 甲@08:00 乙@08:20 丙@09:00").text());
        assertThat(withTable(graph, "depots.csv", "depot,station\nHome,乙")
                        .emptyRuns()
                        .all())
                .contains(new EmptyRun("乙", "甲", 1200, 50), new EmptyRun("丙", "乙", 2400, 70));
    }

    @Test
    void aTrainOnTwoSheetsKeepsTheStopsOfBoth() {
        String header = "train,station,arrival,departure,km\n";
        Scenario scenario = Inputs.read(header + "G1,A,,06:00,0\nG1,K,06:20,06:21,30\nG1,L,06:40,,60\n== south\n"
                        + header + "G1,L,,06:45,0\nG1,M,07:00,07:02,20\nG1,B,07:30,,70\n" + DEPOT)
                .scenario();
        assertThat(scenario.emptyRuns().all())
                .contains(new EmptyRun("A", "M", 3600, 80), new EmptyRun("M", "B", 1680, 50));
    }

    @Test
    void theUsersOwnEmptyRunsAreTheOnlyOnes() {
        String table = "== empty_runs\nfrom,to,minutes,km\n";
        assertThat(Inputs.read(STOPS + DEPOT + table + "A,M,40,50")
                        .scenario()
                        .emptyRuns()
                        .all())
                .containsExactly(new EmptyRun("A", "M", 2400, 50));
        assertThat(Inputs.warnings(Inputs.read(STOPS + DEPOT + table + "A,B,60,100")))
                .contains("no unit reaches the depot");
    }

    @Test
    void aStationThatNoTrainPassesIsStillUnknown() {
        assertThat(Inputs.fault(STOPS + DEPOT.replace(",M", ",Z"))).contains("no station Z");
    }

    @Test
    void aBriefStopShowsTheSidesWhereTheyMatter() {
        Scenario scenario = Inputs.read(STOPS + SHORT_TURNS + MOVEMENTS).scenario();
        assertThat(scenario.trains())
                .map(train -> train.ends().fromSide() + ">" + train.ends().toSide())
                .containsExactly("null>null", "null>null", "null>A", "B>null");
        assertThat(scenario.turnTimes()
                        .seconds(scenario.trains().get(2), scenario.trains().get(3), "M", null, false))
                .isEqualTo(180);
        assertThat(Inputs.read(STOPS + SHORT_TURNS).scenario().trains())
                .allMatch(train -> train.ends().equals(TrainEnds.UNKNOWN));
    }

    @Test
    void noSidesAreGuessed() {
        String longStops = STOPS.replace(":32", ":45");
        String oneTime = STOPS.replace("06:30,", ",").replace("20:30,", ",");
        String triangle =
                STOPS + "5,A,,10:00,\n5,M,10:30,10:31,\n5,C,11:00,,\n6,B,,12:00,\n6,M,12:30,12:31,\n6,C,13:00,,\n";
        for (String trains : List.of(longStops, oneTime, triangle)) {
            Reading reading = Inputs.read(trains + SHORT_TURNS + MOVEMENTS);
            assertThat(reading.scenario().trains())
                    .allMatch(train -> train.ends().equals(TrainEnds.UNKNOWN));
            assertThat(Inputs.warnings(reading)).contains("every turn reverses");
        }
    }

    @Test
    void aGraphShowsTheSidesOfAJunction() throws IOException {
        Path graph = Files.writeString(
                folder.resolve("g.pyetgr"),
                new Graphs()
                        .train("G1 甲@08:00 乙@08:20 丙@09:00")
                        .train("G3 甲@09:00 乙@09:20 丁@09:40")
                        .train("G2 丙@10:00 乙@10:40")
                        .train("G5 乙@10:50 丁@11:10")
                        .train("G4 乙@10:45 甲@11:05")
                        .text());
        Scenario scenario = withTable(graph, "turn_times.csv", "movement,minutes\nrun_on,3");
        assertThat(scenario.trains().subList(3, 5))
                .map(next -> scenario.turnTimes().seconds(scenario.trains().get(2), next, "乙", null, false))
                .containsExactly(900, 180);
    }
}
