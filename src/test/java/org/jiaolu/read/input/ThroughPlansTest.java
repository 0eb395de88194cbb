package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Succession;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.gtfs.Feeds;
import org.jiaolu.solve.Search;
import org.jiaolu.solve.optimise.Optimiser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Trains that go on, divide and join, from their source to a plan. All inputs are made up. */
class ThroughPlansTest {
    @TempDir
    Path folder;

    private static Assessment planned(Scenario scenario, int units) {
        Assessment judged = Optimiser.optimise(scenario, Search.DEFAULT).assessment();
        assertThat(judged.violations()).isEmpty();
        assertThat(judged.figures().units()).isEqualTo(units);
        assertThat(judged.plan().rotations())
                .flatMap(rotation -> rotation.legs())
                .noneMatch(Leg::isEmptyRun);
        return judged;
    }

    private Scenario feed(String trips, String transfers) throws IOException {
        Feeds feed = new Feeds().add("stops.txt", "E,E,30.1,120.1,", "F,F,30.0,120.1,");
        List.of(trips.split(" / ")).forEach(feed::trip);
        feed.linked(transfers.split(" / "));
        Path depots = Files.writeString(folder.resolve("depots.csv"), "depot,station\nHome,A");
        return ScenarioReader.read(
                        List.of(feed.zip(folder.resolve("feed.zip")), depots),
                        ReadOptions.DEFAULTS.withDate(Feeds.TUESDAY))
                .scenario();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | 2156,A,B,06:00,06:30,1 / 2161,B,C,06:34,07:00,1 / 2162,C,B,08:00,08:26,1 / 2157,B,A,08:30,09:00,1 | 2156,2161 / 2162,2157",
                "2 | T1,A,B,06:00,06:30,2 / P1,B,C,06:36,07:00,1 / P2,B,F,06:39,07:10,1 / Q1,C,B,08:00,08:24,1 / Q2,F,B,07:55,08:27,1 / T2,B,A,08:33,09:03,2 | T1,P1 / T1,P2 / Q1,T2 / Q2,T2",
                "1 | N1,A,B,23:20,23:58,1 / N3,B,C,00:03,00:40,1 / N2,C,A,06:00,07:00,1 | N1,N3",
                "2 | K1,A,B,06:00,06:30,2 / K3,B,A,06:30,07:00,2 | K1,K3"
            })
    void theRemedyForARequiredLinkThatWaitsADayWorks(int units, String trains, String pairs) {
        String input = "train,from,to,departure,arrival,units\n" + trains.replace(" / ", "\n")
                + "\n== rules\nrule,value\ncoupling_minutes,5\n== links\ntrain,next_train,kind\n"
                + pairs.replace(" / ", ",required\n") + ",required";
        assertThat(Inputs.read(input).warnings())
                .isNotEmpty()
                .allMatch(warning -> warning.text().en().contains("write through"));
        Reading mended = Inputs.read(input.replace("required", "through"));
        assertThat(mended.warnings()).isEmpty();
        planned(mended.scenario(), units);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a ring | 1 | r0 A@6:00 B@6:15 E@6:30 F@6:45 A@6:59 block=k / r1 A@7:00 B@7:15 E@7:30 F@7:45 A@7:59 block=k / r2 A@8:00 B@8:15 E@8:30 F@8:45 A@8:59 block=k | ''",
                "new numbers | 1 | 2156 A@6:00 B@6:30 block=k / 2161 B@6:34 C@7:00 block=k / 2162 C@8:00 B@8:26 block=k / 2157 B@8:30 A@9:00 block=k | ''",
                "a loop | 1 | in A@6:00 B@6:10 C@6:20 D@6:30 block=k / out D@6:32 E@6:50 B@7:00 F@7:05 block=k / home F@7:09 A@7:20 block=k | in,out,5",
                "portions | 2 | t1 A@6:00 B@6:30 / p1 B@6:34 C@7:00 / p2 B@6:37 E@7:10 / q1 C@8:00 B@8:26 / q2 E@7:55 B@8:28 / t2 B@8:33 A@9:03 | t1,p1,4 / t1,p2,4 / q1,t2,4 / q2,t2,4",
                "portions on the way | 2 | m1 A@6:00 B@6:30 C@7:00 / p2 B@6:37 E@7:10 / m2 C@8:00 B@8:33 A@9:03 / q2 E@7:55 B@8:28 | m1,p2,4 / q2,m2,4",
                "three portions | 3 | m A@6:00 B@6:30 C@7:00 D@7:30 / p B@6:37 E@7:10 / r C@7:05 F@7:40 / d D@9:00 A@10:00 / e E@9:10 A@10:10 / f F@9:20 A@10:20 | m,p,4 / m,r,4"
            })
    void aFeedsVehiclesGoOn(String name, int units, String trips, String transfers) throws IOException {
        planned(feed(trips, transfers), units);
    }

    @Test
    void linkedTripsAreWorkedAsTheFeedSays() throws IOException {
        Scenario scenario = feed(
                "t1 A@8:00 B@9:00 / t2 A@8:30 B@9:30 / u1 B@10:00 A@11:00 / u2 B@10:30 A@11:30", "t1,u2,5 / t2,u1,5");
        assertThat(Succession.of(planned(scenario, 2).plan()))
                .map(succession ->
                        succession.train().number() + "-" + succession.next().number())
                .contains("t1-u2", "t2-u1");
    }
}
