package org.jiaolu.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.read.gtfs.Feeds.TUESDAY;

import java.nio.file.Path;
import java.util.List;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a feed says of the vehicles that work its trips. */
class FeedVehiclesTest {
    private static final ReadOptions ON_TUESDAY = ReadOptions.DEFAULTS.withDate(TUESDAY);

    @TempDir
    Path folder;

    /** E and F lie east of B and A, and G between them and the line. */
    private final Feeds feed = new Feeds().add("stops.txt", "E,E,30.1,120.1,", "F,F,30.0,120.1,", "G,G,30.05,120.005,");

    private Reading read(String trips, String transfers, ReadOptions options) {
        List.of(trips.split(" / ")).forEach(feed::trip);
        if (transfers != null) {
            feed.linked(transfers.split(" / "));
        }
        return feed.read(folder, options);
    }

    private static String links(Scenario scenario) {
        return String.join(
                ", ",
                scenario.links().stream()
                        .map(link -> scenario.timetable().label(link.train())
                                + (link.kind() == Link.Kind.THROUGH ? " > " : " then ")
                                + scenario.timetable().label(link.next()))
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "laps of a ring | r0 A@6:00 B@6:15 E@6:30 F@6:45 A@6:59 block=k / r1 A@7:00 B@7:15 E@7:30 F@7:45 A@7:59 block=k | r0 > r1",
                "halves of a ring | r0 A@6:00 B@6:15 E@6:30 block=k / r1 E@6:31 F@6:45 A@6:59 block=k | r0 > r1",
                "round a loop | in D@6:00 C@6:10 B@6:20 A@6:30 F@6:40 block=k / out F@6:42 E@6:50 C@7:00 D@7:10 block=k | in > out",
                "a new number | 2156 A@6:00 B@6:30 block=k / 2161 B@6:34 C@7:00 block=k | 2156 > 2161",
                "the ring the other way | r0 A@6:00 B@6:15 E@6:30 F@6:45 A@6:59 block=k / r1 A@7:00 F@7:15 E@7:30 B@7:45 A@7:59 block=k | ''",
                "a layover on a ring | r0 A@6:00 B@6:15 E@6:30 F@6:45 A@6:59 block=k / r1 A@7:09 B@7:15 E@7:30 F@7:45 A@7:59 block=k | ''",
                "a return | out A@6:00 B@6:15 C@6:30 block=k / back C@6:32 B@6:45 A@7:00 block=k | ''",
                "a fast return | out A@6:00 B@6:15 C@6:30 block=k / back C@6:32 A@7:00 block=k | ''",
                "a return by other stops | out A@6:00 B@6:15 C@6:30 block=k / back C@6:32 G@6:45 A@7:00 block=k | ''",
                "another block | 2156 A@6:00 B@6:30 block=k / 2161 B@6:34 C@7:00 block=m | ''"
            })
    void aBlockThatRunsOnIsLinked(String name, String trips, String links) {
        Reading reading = read(trips, null, ON_TUESDAY);
        assertThat(links(reading.scenario())).isEqualTo(links);
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "all alight | t1 A@8:00 B@9:00 / t2 A@8:30 B@9:30 / u1 B@10:00 A@11:00 / u2 B@10:30 A@11:30 | t1,u2,5 / t2,u1,5 | t1 then u2, t2 then u1 | 1111",
                "divides | t A@6:00 B@6:30 / p1 B@6:34 C@7:00 / p2 B@6:37 E@7:10 | t,p1,4 / t,p2,4 | t > p1, t > p2 | 211",
                "joins | q2 E@7:55 B@8:28 / q1 C@8:00 B@8:26 / t B@8:33 A@9:03 | q1,t,4 / q2,t,4 | q1 > t, q2 > t | 112",
                "divides twice | t A@6:00 B@6:30 / p1 B@6:34 C@7:00 / p2 B@6:37 E@7:10 / r1 C@7:04 D@7:30 / r2 C@7:07 F@7:40 | t,p1,4 / t,p2,4 / p1,r1,4 / p1,r2,4 | p1 > r1, p1 > r2, t > p1, t > p2 | 32111",
                "divides on the way | m A@6:00 B@6:30 C@7:00 / p B@6:37 E@7:10 | m,p,4 | m@06:00 > m@06:30, m@06:00 > p | 211",
                "joins on the way | q E@7:55 B@8:28 / m C@8:00 B@8:33 A@9:03 | q,m,4 | m@08:00 > m@08:33, q > m@08:33 | 112",
                "past midnight | early B@0:05 C@0:40 / late A@23:20 B@23:58 | late,early,4 | late > early | 11",
                "a passenger's change | t A@6:00 B@6:30 / p B@6:34 C@7:00 | t,p,1 | '' | 11"
            })
    void linkedTripsKeepTheirVehicles(String name, String trips, String transfers, String links, String units) {
        Reading reading = read(trips, transfers, ON_TUESDAY);
        assertThat(links(reading.scenario())).isEqualTo(links);
        assertThat(reading.scenario().trains()).map(train -> "" + train.units()).containsExactly(units.split(""));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void theKmOfADividedTripAreSharedOut() {
        assertThat(read("m A@6:00@0 B@6:30@12 C@7:00@25 / p B@6:37 E@7:10", "m,p,4", ON_TUESDAY)
                        .scenario()
                        .trains())
                .map(Train::km)
                .startsWith(12.0, 13.0);
    }

    @Test
    void aPortionOfOtherDaysAddsNoUnitToday() {
        feed.add("calendar.txt", "MON,1,0,0,0,0,0,0,20240701,20240731");
        Scenario scenario = read("m A@6:00 B@6:30 C@7:00 / p B@6:37 E@7:10 service=MON", "m,p,4", ON_TUESDAY)
                .scenario();
        assertThat(scenario.trains()).map(train -> train.to() + train.units()).containsExactly("C1");
        assertThat(scenario.service().trainsOn(TUESDAY.minusDays(1)))
                .map(train -> train.to() + train.units())
                .containsExactly("B2", "C1", "E1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t A@8:00 B@9:00 / u B@9:05 A@10:00 | t,u,5 | t > u | less time than a turn needs",
                "t A@8:00 B@9:00 / u C@9:30 A@10:00 | t,u,5 | '' | planned apart",
                "1 A@24:30 B@25:00 number=101 / 1D A@0:30 B@1:00 number=101 | | '' | the same moment",
                "1 A@24:30 B@25:00 / 1D A@0:30 B@1:02 | | '' | the same moment",
                "1 A@25:10 B@25:40 number=101 / 1D A@1:10 B@1:40 number=901 | | '' | the same moment"
            })
    void doubtsAreWarnedOf(String trips, String transfers, String links, String words) {
        Reading reading = read(trips, transfers, ON_TUESDAY);
        assertThat(links(reading.scenario())).isEqualTo(links);
        assertThat(reading.warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.text().en()).contains(words));
    }

    @Test
    void trainsOfTheSmallHoursOnDifferentNightsAreNotOne() {
        feed.add("calendar.txt", "TUE,0,1,0,0,0,0,0,20240701,20240731");
        assertThat(read("1 A@24:30 B@25:00 service=TUE / 1D A@0:30 B@1:00 service=TUE", null, ON_TUESDAY)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aLinkOfSomeDaysOnlyBindsNoWeek() {
        feed.add("calendar.txt", "END,0,0,0,0,0,1,1,20240701,20240731");
        Reading week = read(
                "a A@6:00 B@6:30 number=1 block=k / b B@6:34 C@7:00 number=2 block=k / c A@6:00 B@6:30 number=1 service=END / d B@6:34 C@7:00 number=2 service=END",
                null,
                ReadOptions.DEFAULTS);
        assertThat(links(week.scenario())).isEmpty();
        assertThat(week.warnings().get(0).text().en()).contains("planned apart: 1-2");
        assertThat(links(feed.read(folder, ON_TUESDAY).scenario())).isEqualTo("1 > 2");
        Reading saturday = feed.read(folder, ReadOptions.DEFAULTS.withDate(TUESDAY.plusDays(4)));
        assertThat(links(saturday.scenario())).isEmpty();
        assertThat(saturday.warnings().get(0).text().en()).contains("not keep them together: 1-2");
    }

    @ParameterizedTest
    @CsvSource({
        "'', train express",
        "Main, train",
        "rail, train express",
        "bus, coach sev plain",
        "all, train coach sev express plain"
    })
    void aTripMayHaveAModeOfItsOwn(String routes, String numbers) {
        feed.trip("train A@6:00 B@6:30")
                .trip("coach A@7:00 B@7:30")
                .trip("sev A@8:00 B@8:30")
                .trip("express A@9:00 B@9:30")
                .trip("plain A@10:00 B@10:30");
        feed.files.put("trips.txt", """
                trip_id,route_id,service_id,trip_route_type
                train,rail,WEEK,
                coach,rail,WEEK,3
                sev,rail,WEEK,714
                express,bus,WEEK,2
                plain,bus,WEEK,
                """);
        feed.files.put("routes.txt", "route_id,route_short_name,route_type\nr,Main,2\nb,X1,3\n");
        feed.files.computeIfPresent(
                "trips.txt", (name, text) -> text.replace(",rail,", ",r,").replace(",bus,", ",b,"));
        assertThat(feed.read(folder, ON_TUESDAY.withRoutes(routes.isEmpty() ? List.of() : List.of(routes)))
                        .scenario()
                        .trains())
                .map(Train::number)
                .containsExactly(numbers.split(" "));
    }

    @Test
    void unitsKeepToTheirRoutesWhereAsked() {
        feed.add("routes.txt", "n,North,2", "e,East,2");
        Reading shared = read(
                "a A@6:00 B@6:30 block=k / b B@6:31 C@7:00 block=k route=n / c B@8:00 E@8:30 route=e / d C@9:00 B@9:30 route=n",
                null,
                ON_TUESDAY);
        assertThat(shared.scenario().typeNames()).isEmpty();
        assertThat(shared.account()).anyMatch(line -> line.en().contains("--read-as routes=own"));
        assertThat(feed.read(folder, ON_TUESDAY.withReadAs("routes=own"))
                        .scenario()
                        .trains())
                .map(train -> train.number() + train.types())
                .containsExactly("a/b[Main+North]", "c[East]", "d[Main+North]");
    }
}
