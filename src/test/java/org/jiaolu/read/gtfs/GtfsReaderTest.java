package org.jiaolu.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.read.gtfs.Feeds.TUESDAY;
import static org.jiaolu.read.gtfs.Feeds.trains;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jiaolu.model.Train;
import org.jiaolu.read.exchange.Imported;
import org.jiaolu.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a feed says of one date becomes that date's trains. */
class GtfsReaderTest {
    @TempDir
    Path folder;

    private final Feeds feed = new Feeds();

    private Imported read(LocalDate date, String... routes) {
        return Feeds.readOn(feed.zip(folder.resolve("feed.zip")), date, List.of(routes), false);
    }

    @Test
    void calendarsAndTheirExceptionsChooseTheTrips() {
        feed.trip("week A@8:00 B@8:30").trip("extra A@23:50 B@24:20 service=EXTRA number=L1");
        feed.add(
                "calendar_dates.txt",
                "service_id,date,exception_type",
                "WEEK,20240703,2",
                "EXTRA,20240703,1",
                "WEEK,20240706,1");
        assertThat(trains(read(TUESDAY))).containsExactly("week A 08:00 B 08:30");
        assertThat(trains(read(TUESDAY.plusDays(1)))).containsExactly("L1 A 23:50 B 24:20");
        assertThat(trains(read(TUESDAY.plusDays(4)))).containsExactly("week A 08:00 B 08:30");
        assertThatThrownBy(() -> read(TUESDAY.plusDays(5)))
                .hasMessageContainingAll("runs on 2024-07-07", "2024-07-01 to 2024-07-31");
    }

    @Test
    void platformsBelongToTheirStationAndDistantNamesakesStayApart() {
        feed.add("stops.txt", "A1,A platform 1,30.0001,120,A", "B2,B,30.101,120,", "B9,B,30.5,120,");
        feed.trip("t1 A1@8:00 B2@8:30").trip("t2 B@9:00 B9@9:30");
        assertThat(trains(read(TUESDAY))).containsExactly("t1 A 08:00 B 08:30", "t2 B 09:00 B #B9 09:30");
    }

    @Test
    void frequenciesRepeatATripUntilJustBeforeTheirEnd() {
        feed.trip("f A@0:00 B@0:20")
                .add(
                        "frequencies.txt",
                        "trip_id,start_time,end_time,headway_secs",
                        "f,06:00:00,07:00:00,1800",
                        "f,07:00:00,07:01:00,600");
        assertThat(trains(read(TUESDAY)))
                .containsExactly("f A 06:00 B 06:20", "f A 06:30 B 06:50", "f A 07:00 B 07:20");
    }

    @Test
    void onlyRailsUnlessRoutesAreNamedAndEachModeIsAType() {
        feed.add("routes.txt", "u,U1,401")
                .trip("r A@8:00 B@8:30")
                .trip("b A@9:00 B@9:30 route=bus")
                .trip("m A@10:00 B@10:30 route=u");
        assertThat(read(TUESDAY).trains())
                .map(train -> train.number() + train.types())
                .containsExactly("r[rail]", "m[metro]");
        assertThat(read(TUESDAY, "x1").trains())
                .map(train -> train.number() + train.types())
                .containsExactly("b[]");
        assertThat(read(TUESDAY, "all").trains()).hasSize(3);
        assertThatThrownBy(() -> read(TUESDAY, "Mian")).hasMessageContaining("Did you mean Main?");
    }

    @ParameterizedTest
    @CsvSource({"25000,25.0", "25,25.0", "15.534,25.0", "82021,25.0", "3,22.2", "'',22.2"})
    void distancesAreReadInTheUnitThatFitsTheMap(String distance, double km) {
        Imported read = Feeds.readOn(
                feed.trip("t A@8:00@0 B@ C@8:30@" + distance).zip(folder.resolve("f.zip")), TUESDAY, List.of(), false);
        assertThat(read.trains().get(0).km()).isEqualTo(km);
        assertThat(read.warnings()).hasSize(distance.equals("3") ? 1 : 0);
    }

    @Test
    void aShapeIsMeasuredOnlyBetweenTheEndsOfTheTripEvenWhereItDoublesBack() {
        feed.add(
                "shapes.txt",
                "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence",
                "s,30.0,120,1",
                "s,30.05,120.05,2",
                "s,30.1,120,3",
                "s,30.3,120,4",
                "s,30.0,120,5");
        feed.trip("bend A@8:00 B@8:30 shape=s").trip("back C@9:00 D@9:10 B@9:40 shape=s");
        assertThat(read(TUESDAY).trains()).map(Train::km).containsExactly(14.7, 33.4);
    }

    @Test
    void throughTrainsAreJoinedButReturnsAndWaitsAreNot() {
        feed.trip("in A@8:00 B@8:30 block=1")
                .trip("on B@8:31 C@9:00 block=1")
                .trip("back C@9:00 B@9:30 block=1")
                .trip("later B@9:40 A@10:00 block=1");
        feed.trip("n1 A@11:00 B@11:30 number=G5").trip("n2 B@11:40 D@12:30 number=G5");
        feed.trip("s1 A@13:00 B@13:30").trip("s2 B@13:45 A@14:15");
        feed.trip("x1 A@15:00 B@15:30 block=2").trip("x2 B@15:30 C@16:00 block=2");
        feed.add("transfers.txt", "from_trip_id,to_trip_id,transfer_type", "s1,s2,4", "x1,x2,5");
        Imported read = read(TUESDAY);
        assertThat(read.trains())
                .map(Train::number)
                .containsExactly("in/on", "back", "later", "G5", "s1/s2", "x1", "x2");
        assertThat(trains(read)).contains("in/on A 08:00 C 09:00", "G5 A 11:00 D 12:30");
        assertThat(read.trains().get(0).km()).isEqualTo(22.2);
    }

    @Test
    void aThroughTrainStaysWholeWhenOnlyOneOfItsRoutesIsChosen() {
        feed.add("routes.txt", "branch,Branch,2")
                .trip("in A@8:00 B@8:30 block=1")
                .trip("on B@8:30 C@9:00 block=1 route=branch")
                .trip("other A@9:00 B@9:30");
        assertThat(trains(read(TUESDAY, "Branch"))).containsExactly("in/on A 08:00 C 09:00");
    }

    @Test
    void blocksAreCountedAsTheMostInServiceAtOnce() {
        feed.trip("a A@6:00 B@6:30 block=am")
                .trip("b B@8:00 A@8:30 block=am")
                .trip("c A@7:00 B@7:30 block=day")
                .trip("d B@17:00 A@17:30 block=pm");
        Imported read = read(TUESDAY);
        assertThat(Feeds.chains(read)).containsExactly("am: a b", "day: c", "pm: d");
        assertThat(read.notes())
                .map(Text::en)
                .contains("The feed has 3 block ids, of which at most 2 are in service at once.");
    }

    @Test
    void twoTripsUnderOneNumberAndTimeBothGetAUnit() {
        Imported read = Feeds.readOn(
                feed.trip("p A@8:00 B@8:30 number=G1")
                        .trip("q A@8:00 C@9:00 number=G1")
                        .zip(folder.resolve("f.zip")),
                TUESDAY,
                List.of(),
                false);
        assertThat(read.trains()).map(Train::number).containsExactly("p", "q");
        assertThat(read.warnings()).hasSize(2);
    }

    @Test
    void everyFaultyTripIsLocatedAndMayBeSkipped() {
        feed.trip("good A@8:00 B@8:30")
                .trip("late A@23:50 B@0:20")
                .trip("lost A@8:00 Z@8:30")
                .trip("odd A@8:75 B@9:30")
                .trip("short A@8:00");
        feed.trip("bus A@8:00 Z@7:00 route=bus");
        assertThatThrownBy(() -> read(TUESDAY))
                .hasMessageContainingAll(
                        "stop_times.txt, cell B5",
                        "write 24:20",
                        "stop_times.txt, cell D7: found \"Z\"",
                        "cell B8: found \"8:75:00\"",
                        "trips.txt, cell A6");
        Imported read = Feeds.readOn(folder.resolve("feed.zip"), TUESDAY, List.of(), true);
        assertThat(trains(read)).containsExactly("good A 08:00 B 08:30");
        assertThat(read.skipped()).hasSize(4);
    }
}
