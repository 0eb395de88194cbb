package org.jiaolu.write.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.read.gtfs.Feeds.TUESDAY;
import static org.jiaolu.read.gtfs.Feeds.chains;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Plan;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.read.gtfs.Feeds;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.testing.Plans;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plan's blocks hold on its date, and all else in the feed stays as it was. */
class GtfsWriterTest {
    @TempDir
    Path folder;

    private final Feeds feed = new Feeds();

    private static Imported read(Path zip, LocalDate date, String... routes) {
        return Feeds.readOn(zip, date, List.of(routes), false);
    }

    private Path export(Path source, LocalDate date, String plan) {
        Scenario scenario = Scenario.builder(read(source, date).trains()).build();
        Path target = folder.resolve("after-" + source.getFileName());
        GtfsWriter.write(
                scenario,
                Plans.of(scenario, plan),
                new GtfsWriter.Source(source, PlanPeriod.dayOf(date), List.of()),
                target);
        for (LocalDate day = TUESDAY.minusDays(1); day.isBefore(TUESDAY.plusDays(3)); day = day.plusDays(1)) {
            assertThat(read(target, day, "all").trains())
                    .as("trains on %s", day)
                    .isEqualTo(read(source, day, "all").trains());
            if (!day.equals(date)) {
                assertThat(read(target, day, "all").chains())
                        .as("blocks on %s", day)
                        .isEqualTo(read(source, day, "all").chains());
            }
        }
        return target;
    }

    private Path export(String plan) {
        return export(feed.zip(folder.resolve("feed.zip")), TUESDAY, plan);
    }

    @Test
    void aTripOfManyDatesIsCopiedAndOnlyRowsAreAdded() throws IOException {
        feed.trip("a A@8:00 B@8:30 block=old1")
                .trip("b B@9:00 A@9:30 block=old2")
                .add("notes.pdf", "\"not,a table");
        Path written = export("R1 a b");
        assertThat(chains(read(written, TUESDAY))).containsExactly("20240702-R1-1: a b");
        Map<String, String> files = Feeds.unzip(written);
        feed.files.forEach((name, text) -> assertThat(files.get(name)).startsWith(text));
        assertThat(files)
                .containsEntry("notes.pdf", feed.files.get("notes.pdf"))
                .containsEntry("calendar.txt", feed.files.get("calendar.txt"));
        assertThat(files.get("calendar_dates.txt"))
                .isEqualTo("service_id,date,exception_type\njiaolu~20240702,20240702,1\nWEEK,20240702,2\n");
    }

    @Test
    void aBusOfTheSameServiceStillRunsThatDay() {
        feed.trip("a A@8:00 B@8:30").trip("bus A@8:00 B@9:00 route=bus block=9");
        feed.add("calendar_dates.txt", "service_id,date,exception_type", "WEEK,20240702,1", "WEEK,20240706,1");
        Path written = export("R1 a");
        assertThat(chains(read(written, TUESDAY, "all"))).containsExactly("20240702-R1-1: a", "9: bus");
        assertThat(read(written, TUESDAY.plusDays(4), "all").trains()).hasSize(2);
    }

    @Test
    void aDateAddedByExceptionIsTakenAwayAgain() {
        feed.trip("a A@8:00 B@8:30 service=S").trip("w A@9:00 B@9:30");
        feed.add("calendar_dates.txt", "service_id,date,exception_type", "S,20240702,1", "S,20240703,1");
        assertThat(chains(read(export("R1 a / w"), TUESDAY))).containsExactly("20240702-R1-1: a", "20240702-R1-2: w");
    }

    @Test
    void repeatedTripsGetABlockForEachRun() throws IOException {
        feed.trip("f A@0:00 B@0:10 C@0:20").trip("g C@0:00 A@0:20");
        feed.add(
                "frequencies.txt",
                "trip_id,start_time,end_time,headway_secs",
                "f,6:00:00,6:11:00,600",
                "g,6:40:00,6:51:00,600");
        Path written = export("R1 f@06:00 g@06:40\nR2 f@06:10 g@06:50");
        assertThat(chains(read(written, TUESDAY))).containsExactly("20240702-R1-1: f g", "20240702-R2-1: f g");
        assertThat(Feeds.unzip(written).get("stop_times.txt")).contains("f~20240702~061000,06:20:00,06:20:00,B,2,");
    }

    @Test
    void throughTrainsStayJoinedAndNoOthersBecomeSo() {
        feed.trip("in A@8:00 B@8:30 block=1").trip("on B@8:30 C@9:00 block=1").trip("next C@9:01 D@9:30 block=2");
        feed.trip("s1 D@10:00 B@10:30").trip("s2 B@10:45 D@11:15");
        feed.add("transfers.txt", "from_trip_id,to_trip_id,transfer_type", "s1,s2,4");
        assertThat(chains(read(export("R1 in/on next s1/s2"), TUESDAY)))
                .containsExactly("20240702-R1-1: in/on next s1/s2");
    }

    @Test
    void aTableKeepsItsQuotesLineEndsAndMarkWhenItGainsTheColumn() throws IOException {
        feed.trip("a A@8:00 B@8:30").trip("z A@9:00 B@9:30");
        feed.files.put(
                "trips.txt",
                "\ufefftrip_id, route_id,service_id,own\r\n\"z\",bus,WEEK,\"x, \"\"y\"\"\"\r\n\r\na,rail,ONCE");
        feed.add("calendar_dates.txt", "service_id,date,exception_type", "ONCE,20240702,1");
        Path source = feed.zip(folder.resolve("feed.zip"));
        Map<String, String> files = Feeds.unzip(export(source, TUESDAY, "R1 a"));
        assertThat(files.remove("trips.txt"))
                .isEqualTo(
                        "\ufefftrip_id, route_id,service_id,own,block_id\r\n\"z\",bus,WEEK,\"x, \"\"y\"\"\",\r\n\r\na,rail,ONCE,,20240702-R1-1");
        assertThat(feed.files).containsAllEntriesOf(files).hasSize(files.size() + 1);
    }

    @Test
    void datesCanBeWrittenOneAfterAnotherAndAgain() throws IOException {
        feed.trip("a A@8:00 B@8:30").trip("b B@9:00 A@9:30").trip("bus A@8:00 B@9:00 route=bus");
        Path twoDates = export(export("R1 a b"), TUESDAY.plusDays(1), "R7 b / a");
        Path again = export(twoDates, TUESDAY, "R1 b / a");
        assertThat(chains(read(again, TUESDAY))).containsExactly("20240702-R1-2: a", "20240702-R1-1: b");
        assertThat(Feeds.unzip(again).get("stop_times.txt"))
                .isEqualTo(Feeds.unzip(twoDates).get("stop_times.txt"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"WEEK", "ONCE"})
    void linksThatTheRosterBreaksDoNotHoldOnItsDate(String service) {
        feed.add("calendar_dates.txt", "service_id,date,exception_type", "ONCE,20240702,1")
                .trip("always C@5:00 D@5:30")
                .linked("t1,u2,5", "t2,u1,5", "u1,v,5");
        List.of("t1 A@8:00 B@9:00", "t2 A@8:30 B@9:30", "u1 B@10:00 A@11:00", "u2 B@10:30 A@11:30", "v A@12:00 B@13:00")
                .forEach(trip -> feed.trip(trip + " service=" + service));
        Path written = export("R1 t1 u1 v\nR2 t2 u2\nR3 always");
        assertThat(linksOn(written, TUESDAY)).containsExactly("u1-v");
        assertThat(linksOn(written, TUESDAY.plusDays(1))).hasSize(service.equals("WEEK") ? 3 : 0);
    }

    private static List<String> linksOn(Path feed, LocalDate date) {
        return ScenarioReader.read(List.of(feed), ReadOptions.DEFAULTS.withDate(date)).scenario().links().stream()
                .map(link -> link.train().number() + "-" + link.next().number())
                .toList();
    }

    @Test
    void aTripThatDividesGoesWithTheUnitThatWorksAllOfIt() {
        feed.trip("m A@6:00 B@6:30 C@7:00").trip("p B@6:37 D@7:10").linked("m,p,4");
        Path written = export("R1 m@06:00 p\nR2 m@06:00 m@06:30");
        assertThat(chains(read(written, TUESDAY))).containsExactly("20240702-R2-1: m m", "20240702-R1-1: p");
    }

    /** One unit works a and b on weekdays, and a and c at weekends. Thursday 4 July has no b. */
    private Path exportWeek(PlanPeriod dates) {
        feed.add("calendar.txt", "ALL,1,1,1,1,1,1,1,20240701,20240731", "END,0,0,0,0,0,1,1,20240701,20240731")
                .add("calendar_dates.txt", "service_id,date,exception_type", "WEEK,20240704,2")
                .trip("a A@8:00 B@8:30 service=ALL block=old")
                .trip("bus A@8:00 B@9:30 service=ALL route=bus")
                .trip("b B@9:00 A@9:30")
                .trip("c B@11:00 A@11:30 service=END");
        Scenario scenario = feed.read(folder, ReadOptions.DEFAULTS).scenario();
        List<Rotation> rotations = IntStream.range(0, 7)
                .mapToObj(day -> new Rotation(
                        "R" + day,
                        "R" + (day + 1) % 7,
                        1,
                        null,
                        null,
                        null,
                        List.of(
                                Leg.of(1, scenario.trains().get(0)),
                                Leg.of(1, scenario.trains().get(day < 5 ? 1 : 2))),
                        day,
                        null))
                .toList();
        Path source = folder.resolve("feed.zip");
        Path target = folder.resolve("week.zip");
        GtfsWriter.write(scenario, new Plan(rotations), new GtfsWriter.Source(source, dates, List.of()), target);
        TUESDAY.datesUntil(TUESDAY.plusDays(30))
                .forEach(date -> assertThat(read(target, date, "all").trains())
                        .isEqualTo(read(source, date, "all").trains()));
        return target;
    }

    @Test
    void aWeekWithoutADateHoldsWhereverAllItsTrainsRun() {
        Path written = exportWeek(null);
        assertThat(chains(read(written, TUESDAY.plusWeeks(3)))).containsExactly("20240702-R1-1: a b");
        assertThat(chains(read(written, TUESDAY.plusDays(12)))).containsExactly("20240707-R6-1: a c");
        assertThat(chains(read(written, TUESDAY.plusDays(2)))).containsExactly("old: a");
    }

    @Test
    void aChosenWeekAloneGetsTheBlocks() {
        Path written = exportWeek(PlanPeriod.weekOf(TUESDAY.plusWeeks(1)));
        assertThat(chains(read(written, TUESDAY.plusDays(11)))).containsExactly("20240713-R5-1: a c");
        assertThat(chains(read(written, TUESDAY.plusWeeks(2)))).containsExactly("old: a");
    }

    @Test
    void aChosenWeekThatLacksATrainIsRefused() {
        assertThatThrownBy(() -> exportWeek(PlanPeriod.weekOf(TUESDAY))).hasMessageContaining("train b, B 09:00");
    }

    @Test
    void aRosterOfAnotherTimetableWritesNothing() {
        Scenario scenario = Scenario.builder(
                        read(new Feeds().trip("a A@8:05 B@8:30").zip(folder.resolve("other.zip")), TUESDAY)
                                .trains())
                .build();
        GtfsWriter.Source source = new GtfsWriter.Source(
                feed.trip("a A@8:00 B@8:30").zip(folder.resolve("feed.zip")), PlanPeriod.dayOf(TUESDAY), List.of());
        assertThatThrownBy(
                        () -> GtfsWriter.write(scenario, Plans.of(scenario, "R1 a"), source, folder.resolve("out.zip")))
                .hasMessageContaining("train a, A 08:05 to B 08:30, is not here");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("other.zip", "feed.zip");
    }
}
