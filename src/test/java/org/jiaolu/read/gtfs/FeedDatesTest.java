package org.jiaolu.read.gtfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jiaolu.read.gtfs.Feeds.TUESDAY;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jiaolu.assess.Unchecked;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Omission;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.read.input.ReadOptions;
import org.jiaolu.read.input.Reading;
import org.jiaolu.read.input.ScenarioReader;
import org.jiaolu.text.Language;
import org.jiaolu.text.Times;
import org.jiaolu.write.input.ScenarioSheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A feed's dates become a usual week, with extra and cancelled trains. */
class FeedDatesTest {
    @TempDir
    Path folder;

    private final Feeds feed = new Feeds();

    private Reading read(ReadOptions options) {
        return feed.read(folder, options);
    }

    private void weekWithAHoliday() {
        feed.add("calendar.txt", "END,0,0,0,0,0,1,1,20240701,20240731")
                .add("calendar_dates.txt", "service_id,date,exception_type", "WEEK,20240704,2", "END,20240704,1")
                .trip("a1 A@8:00 B@8:30 number=G1")
                .trip("a2 A@8:00 B@8:30 number=G1 service=END")
                .trip("b B@9:00 A@9:30 number=G2")
                .trip("c B@11:00 A@11:30 number=G4 service=END");
    }

    @Test
    void withoutADateTheUsualWeekIsPlanned() {
        weekWithAHoliday();
        Reading reading = read(ReadOptions.DEFAULTS);
        Scenario scenario = reading.scenario();
        assertThat(reading.warnings()).isEmpty();
        assertThat(scenario.period()).isEqualTo(PlanPeriod.WEEK);
        assertThat(scenario.trains())
                .map(train -> train.number() + " " + train.days().weekdays().size() + " "
                        + train.days().dates())
                .containsExactly("G1 7 []", "G2 5 []", "G4 2 [2024-07-04]");
        assertThat(scenario.calendarTables().cancellations())
                .containsExactly(new Cancellation("G2", TUESDAY.plusDays(2), TUESDAY.plusDays(2)));
    }

    @Test
    void aChosenWeekHasItsHoliday() {
        weekWithAHoliday();
        Scenario scenario = read(ReadOptions.DEFAULTS.withWeek(TUESDAY)).scenario();
        assertThat(scenario.runs().stream().filter(run -> run.day() == 3))
                .map(run -> run.train().number())
                .containsExactly("G1", "G4");
    }

    @Test
    void aFeedWithTwoTimetablesAsks() {
        feed.add("calendar.txt", "LATER,1,1,1,1,1,0,0,20240801,20241231")
                .trip("a A@8:00 B@8:30")
                .trip("b A@8:10 B@8:40 service=LATER");
        assertThatThrownBy(() -> read(ReadOptions.DEFAULTS))
                .hasMessageContaining("--date 2024-07-01 or --week 2024-07-01");
        assertThat(read(ReadOptions.DEFAULTS.withWeek(TUESDAY)).scenario().trains())
                .map(Train::number)
                .containsExactly("a");
    }

    @Test
    void aFeedOfAFewDatesAsks() {
        feed.add("calendar_dates.txt", "service_id,date,exception_type", "S,20240702,1")
                .trip("a A@8:00 B@8:30 service=S");
        assertThatThrownBy(() -> read(ReadOptions.DEFAULTS)).hasMessageContaining("--date 2024-07-02");
        assertThat(read(ReadOptions.DEFAULTS.withWeek(TUESDAY))
                        .warnings()
                        .get(0)
                        .text()
                        .en())
                .contains("from 2024-07-02 to 2024-07-02 only");
    }

    @Test
    void aCalendarBeyondTheFeedSaysSo() {
        weekWithAHoliday();
        Scenario scenario = read(ReadOptions.DEFAULTS).scenario();
        assertThat(Unchecked.onDates(scenario, List.of(LocalDate.of(2024, 7, 31))))
                .noneMatch(unchecked -> unchecked.kind() == Unchecked.Kind.OTHER_DAYS);
        assertThat(Unchecked.onDates(scenario, List.of(LocalDate.of(2024, 8, 1))))
                .map(unchecked -> unchecked.message().en())
                .anyMatch(message -> message.contains("assumed on 2024-08-01"));
    }

    @Test
    void aFaultOfAnotherDateStopsNothingAndIsNotForgotten() {
        weekWithAHoliday();
        feed.trip("lost A@8:00 Z@8:30 service=END");
        Reading reading = read(ReadOptions.DEFAULTS.withDate(TUESDAY));
        assertThat(reading.warnings().get(0).text().en()).contains("a calendar will lack them: lost");
        assertThat(Unchecked.of(reading.scenario()))
                .anyMatch(unchecked -> unchecked.kind() == Unchecked.Kind.TRAINS_LEFT_OUT);
    }

    @Test
    void aFeedTooVariedToKeepWholeKeepsThreeMonths() {
        feed.trip("f A@0:00 B@0:20 service=S0")
                .trip("g B@0:00 A@0:20 service=S1")
                .add(
                        "frequencies.txt",
                        "trip_id,start_time,end_time,headway_secs",
                        "f,06:00:00,13:00:00,60",
                        "g,06:00:00,13:00:00,60")
                .add("calendar_dates.txt", "service_id,date,exception_type");
        for (int day = 0; day < 600; day++) {
            feed.add(
                    "calendar_dates.txt",
                    "S" + day % 2 + "," + TUESDAY.plusDays(day).format(DateTimeFormatter.BASIC_ISO_DATE) + ",1");
        }
        Scenario scenario = read(ReadOptions.DEFAULTS.withDate(TUESDAY)).scenario();
        assertThat(scenario.omissions()).containsExactly(Omission.datesOutside(TUESDAY, TUESDAY.plusDays(92)));
        assertThat(scenario.service().trainsOn(TUESDAY.plusDays(91)))
                .hasSize(420)
                .allMatch(train -> train.number().equals("g"));
    }

    /** Numbers and departures repeat between the services, with and without the same arrival. */
    @Test
    void everyDateOfARandomFeedHasItsOwnTrainsAlsoOnceStored() {
        LocalDate first = TUESDAY.minusDays(1);
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Feeds made = new Feeds()
                    .trip("always D@5:00 C@5:30 service=ALL")
                    .add("calendar.txt", "ALL,1,1,1,1,1,1,1,20240701,20240731")
                    .add("calendar_dates.txt", "service_id,date,exception_type");
            Map<Integer, List<String>> trains = new HashMap<>();
            for (int service = 0; service < 4; service++) {
                trains.put(service, new ArrayList<>(List.of("always 05:00 05:30")));
                for (int number = 1; number <= 3; number++) {
                    String times = "0" + (5 + number) + ":" + random.nextInt(2) + "0 0" + (5 + number) + ":"
                            + (2 + random.nextInt(2)) + "0";
                    if (random.nextInt(4) > 0) {
                        made.trip("t%d%d A@%s number=G%d service=S%d"
                                .formatted(service, number, times.replace(" ", " B@"), number, service));
                        trains.get(service).add("G" + number + " " + times);
                    }
                }
            }
            int[] usual = random.ints(7, 0, 4).toArray();
            int[] serviceOn = new int[31];
            for (int day = 0; day < 31; day++) {
                serviceOn[day] = random.nextInt(4) == 0 ? random.nextInt(4) : usual[day % 7];
                made.add(
                        "calendar_dates.txt",
                        "S" + serviceOn[day] + "," + first.plusDays(day).format(DateTimeFormatter.BASIC_ISO_DATE)
                                + ",1");
            }
            LocalDate chosen = first.plusDays(random.nextInt(28));
            Scenario scenario = made.read(
                            folder,
                            seed % 2 == 0
                                    ? ReadOptions.DEFAULTS.withDate(chosen)
                                    : ReadOptions.DEFAULTS.withWeek(chosen))
                    .scenario();
            for (int day = 0; day < 31; day++) {
                assertThat(scenario.service().trainsOn(first.plusDays(day)))
                        .as("seed %d, day %d", seed, day)
                        .map(train -> train.number() + " " + Times.clock(train.departure()) + " "
                                + Times.clock(train.arrival()))
                        .containsExactlyInAnyOrderElementsOf(trains.get(serviceOn[day]));
            }
            Path stored = folder.resolve("input.xlsx");
            ScenarioSheets.writeWorkbook(scenario, stored, Language.values()[seed / 2 % 2]);
            Reading again = ScenarioReader.read(List.of(stored), ReadOptions.DEFAULTS);
            assertThat(again.scenario()).as("seed %d", seed).isEqualTo(scenario);
            assertThat(again.warnings()).as("seed %d", seed).isEmpty();
        }
    }
}
