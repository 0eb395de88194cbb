package org.jiaolu.read.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jiaolu.format.Stamp;
import org.jiaolu.model.CalendarTables;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.DepotRoom;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.OdometerReading;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Timetable;
import org.jiaolu.model.TurnTime;
import org.jiaolu.model.UnitBuild;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.model.Window;
import org.jiaolu.read.table.Book;
import org.jiaolu.read.table.Sheet;
import org.jiaolu.text.Language;
import org.jiaolu.write.input.ScenarioSheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The tables and columns that format 2 adds. All inputs are made up. */
class FurtherTablesTest {
    private static final String PLAIN = """
            train,from,to,departure,arrival,km
            G1,A,B,8:00,9:00,100
            G2,B,A,9:04,10:00,100
            == depots
            depot,station
            Home,A
            == types
            type
            X
            """;

    /** The frozen samples hold this. */
    private static final String EVERYTHING = """
            train,from,to,departure,arrival,km,units,days,seats,seats_first,max_cars,from_side,to_side,min_turnaround
            G1,A,B,8:00,9:00,100,1-3,Mon-Fri,300,20,12,east,west,
            G3,B,C,9:04,10:00,100,,daily,200,,,east,west,7.5
            G2,C,A,12:00,14:00,200,1,Mon Wed Sat|2027-02-07,100,,,west,east,
            G2,C,A,12:20,14:20,200,4,2027-02-10,,,,,,
            L1,A,C,24:10,26:00,200,,2027-02-05~2027-02-08|2027-02-12,,,,,,
            == depots
            depot,station
            Home,A
            == types
            type,seats,seats_first,cars,unit_worth_km,couples_with
            X,163,38,3,400,y
            Y,218,,4,,
            == links
            train,next_train,kind
            G1,G3,through
            G3,G2,required
            L1,G1,forbidden
            == turn_times
            station,type,movement,minutes
            B,,run_on,3
            ,Y,折返,20
            ,,,12
            == units
            unit,type,trains
            001,X,G*|L1
            002,Y,
            == cancellations
            train,from,to
            G2,2027-02-10,2027-02-10
            == packages
            package,type,km,days,minutes,window
            routine,,30000,30,240,
            wheels,X,200000,,1800,any
            doors,,,90,60,22:00-05:00
            == unit_packages
            unit,package,km_since,last
            001,wheels,150000.5,2026-10-01
            == depot_room
            depot,from,to,level1_per_night,level2_per_night
            Home,2027-02-06,2027-02-08,,0
            == readings
            unit,date,km_since_level2
            002,2027-02-03,1234.5
            == period
            period,date
            week,2027-02-10
            == rules
            rule,value
            preferred_turnaround,25
            """;

    @TempDir
    Path folder;

    private static LocalDate february(int day) {
        return LocalDate.of(2027, 2, day);
    }

    @Test
    void everyCellIsRead() {
        Reading reading = Inputs.read(EVERYTHING);
        assertThat(reading.warnings()).isEmpty();
        Scenario scenario = reading.scenario();
        assertThat(scenario.period()).isEqualTo(PlanPeriod.weekOf(february(8)));
        assertThat(scenario.formations().build("X")).isEqualTo(new UnitBuild(163, 38, 3, List.of("Y")));
        assertThat(scenario.unitWorthKm("X")).isEqualTo(400);
        assertThat(scenario.listedTurnTimes())
                .containsExactly(
                        new TurnTime("B", null, TurnTime.Movement.RUN_ON, 180),
                        new TurnTime(null, "Y", TurnTime.Movement.REVERSE, 1200),
                        new TurnTime(null, null, null, 720));
        assertThat(scenario.allLinks())
                .extracting(link -> link.kind() + " " + scenario.allTrains().label(link.next()))
                .containsExactly("THROUGH G3", "REQUIRED G2@12:00", "REQUIRED G2@12:20", "FORBIDDEN G1");
        assertThat(scenario.units().get(0).trains().names()).containsExactly("G*", "L1");
        assertThat(scenario.calendarTables())
                .isEqualTo(new CalendarTables(
                        List.of(new Cancellation("G2", february(10), february(10))),
                        List.of(
                                new Level2Package("routine", null, 30_000.0, 30, 14_400, null),
                                new Level2Package("wheels", "X", 200_000.0, null, 108_000, Window.ANY_TIME),
                                new Level2Package("doors", null, null, 90, 3600, Window.between(79_200, 18_000))),
                        List.of(new UnitPackage("001", "wheels", 150_000.5, LocalDate.of(2026, 10, 1))),
                        List.of(new DepotRoom("Home", february(6), february(8), null, 0)),
                        List.of(new OdometerReading("002", february(3), 1234.5))));
    }

    @Test
    void aLinkStaysWhenALaterInputGivesItsTrainMoreDays() throws IOException {
        Scenario base = Inputs.read(EVERYTHING).scenario();
        Path more = Files.writeString(
                folder.resolve("timetable.csv"),
                "train,from,to,departure,arrival,km,days\nL1,A,C,24:10,26:00,200,2027-03-01");
        assertThat(ScenarioReader.addTo(base, List.of(more), ReadOptions.DEFAULTS)
                        .scenario()
                        .links())
                .hasSameSizeAs(base.links());
    }

    @Test
    void aRetimedTrainIsSparedThoughItHasOtherDaysToo() {
        Scenario scenario = Inputs.read("""
                train,from,to,departure,arrival,days
                G1,A,B,8:00,9:00,Mon-Fri
                G1,A,B,10:00,11:00,Sat|Sun
                G1,A,B,10:00,11:00,2027-02-08~2027-02-10
                G1,A,B,10:00,11:00,2027-02-17
                G2,B,A,12:00,13:00,daily
                == cancellations
                train,from,to
                G1,2027-02-08,2027-02-13
                G1,2027-02-09,2027-02-09
                G1,2027-02-17,2027-02-17
                """).scenario();

        for (int retimed : List.of(8, 10, 17)) {
            assertThat(scenario.service().trainsOn(february(retimed)))
                    .extracting(scenario.allTrains()::label)
                    .containsExactly("G1@10:00", "G2");
        }
        for (int cancelled : List.of(9, 11, 13)) {
            assertThat(scenario.service().trainsOn(february(cancelled)))
                    .extracting(scenario.allTrains()::label)
                    .containsExactly("G2");
        }
    }

    @Test
    void cancellingANumberSparesTheRowThatRetimesIt() {
        Scenario scenario = Inputs.read(EVERYTHING).scenario();
        assertThat(scenario.service().trainsOn(february(10)))
                .extracting(scenario.allTrains()::label)
                .containsExactly("G1", "G3", "G2@12:20");
    }

    @ParameterizedTest
    @EnumSource
    void aWorkbookReadsBackEqual(Language language) {
        Scenario whole = Inputs.read(EVERYTHING).scenario();
        for (PlanPeriod period : List.of(whole.period(), PlanPeriod.WEEK, PlanPeriod.dayOf(february(5)))) {
            Scenario scenario = whole.toBuilder().period(period).build();
            Path file = written(scenario, language);
            Reading reading = ScenarioReader.read(List.of(file), ReadOptions.DEFAULTS);
            assertThat(reading.scenario()).isEqualTo(scenario).isEqualTo(ScenarioReader.stored(Book.read(file)));
            assertThat(reading.warnings()).isEmpty();
        }
    }

    /** The samples are frozen: never write them again. */
    @ParameterizedTest
    @EnumSource
    void theFrozenSampleOfFormatTwoOpensWhole(Language language) throws URISyntaxException {
        Path sample = Path.of(ScenarioSheets.class
                .getResource("input-2-" + language.code() + ".xlsx")
                .toURI());
        assertThat(Stamp.of(sample)).contains(new Stamp("input", 2));
        assertThat(ScenarioReader.read(List.of(sample), ReadOptions.DEFAULTS).scenario())
                .isEqualTo(Inputs.read(EVERYTHING).scenario());
    }

    @Test
    void aCsvFileReadsBackItsTrains() {
        Timetable trains = Inputs.read(EVERYTHING).scenario().allTrains();
        Path file = folder.resolve("trains.csv");
        ScenarioSheets.writeTimetableCsv(trains.trains(), file);
        assertThat(ScenarioReader.read(List.of(file), ReadOptions.DEFAULTS)
                        .scenario()
                        .allTrains())
                .isEqualTo(trains);
    }

    @Test
    void anInputThatUsesNothingNewStaysInFormatOne() {
        Path file = written(Inputs.read(PLAIN).scenario(), Language.EN);
        assertThat(Stamp.of(file)).contains(new Stamp("input", 1));
        Book book = Book.read(file);
        assertThat(book.sheets()).hasSize(10);
        assertThat(book.sheet("timetable").map(Sheet::columnCount)).contains(8);
        assertThat(book.sheet("types").map(Sheet::columnCount)).contains(9);
        assertThat(book.sheet("units").map(Sheet::columnCount)).contains(10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "links/train,next_train,kind/G1,G2,through",
                "turn_times/minutes/5",
                "types 2/type,cars/X,8",
                "types 2/type,unit_worth_km/X,800",
                "units/unit,trains/1,G1",
                "rules/rule,value/preferred_turnaround,20",
                "cancellations/train,from,to/G1,2027-01-01,2027-01-02",
                "period/period/week",
                "timetable/train,from,to,departure,arrival,units/G1,A,B,8:00,9:00,3",
                "timetable/train,from,to,departure,arrival,units/G1,A,B,8:00,9:00,1-2",
                "timetable/train,from,to,departure,arrival,days/G1,A,B,8:00,9:00,Mon"
            })
    void anyOneNewThingMakesFormatTwo(String sheet) {
        Scenario scenario = Inputs.read(with(sheet)).scenario();
        Path file = written(scenario, Language.EN);
        assertThat(Stamp.of(file)).contains(new Stamp("input", 2));
        assertThat(ScenarioReader.stored(Book.read(file))).isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "turn_times/station,minutes/Z,5 # A2 # no station Z",
                "turn_times/type,minutes/Q,5 # A2 # no type Q",
                "turn_times/movement,minutes/sideways,5 # A2 # reverse or run_on",
                "turn_times/station,minutes/A,5/A,6 # B3 # already",
                "links/train,next_train,kind/G1,G1,through # B2 # cannot go on as G1",
                "types 2/type,couples_with/X,Q # B2 # no type Q",
                "cancellations/train,from,to/G11,2027-01-01,2027-01-02 # A2 # no such train",
                "cancellations/train,from,to/G1@07:00,2027-01-01,2027-01-02 # A2 # no such train",
                "cancellations/train,from,to/G1,2027-01-03,2027-01-02 # C2 # before the first date",
                "packages/package,km,minutes/axles,,60 # B2 # never fall due",
                "packages/package,km,minutes/axles,5,60/axles,6,60 # A3 # already",
                "packages/package,km,minutes,window/axles,5,60,nights # D2 # no window",
                "unit_packages/unit,package,km_since,last/1,axles,5,2027-01-01 # B2 # no package axles",
                "depot_room/depot,from,to,level1_per_night/Away,2027-01-01,2027-01-02,1 # A2 # no depot Away",
                "depot_room/depot,from,to,level1_per_night/Home,2027-01-01,2027-01-02, # D2 # gives no room",
                "depot_room/depot,from,to,level1_per_night/Home,2027-01-01,2027-01-02,1/Home,2027-01-02,2027-01-03,2 # B3 # other room",
                "readings/unit,date,km_since_level2/1,2027-01-01,5/1,2027-01-01,6 # C3 # already",
                "period/period/month # A2 # day or week"
            })
    void faultsAreLocated(String sheet, String cell, String words) {
        assertThat(Inputs.fault(with(sheet))).contains(cell, words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "links/train,next_train,kind/G1,G2,required # write through",
                "links/train,next_train,kind/G2,G1,through # stands for 22 hours",
                "turn_times/movement,minutes/run_on,5 # from_side",
                "units/unit,trains/1,D* # No train fits D*",
                "packages/package,km,minutes,window/axles,5,600,22:00-05:00 # longer than the window",
                "timetable/train,from,to,departure,arrival,days/G1,A,B,8:00,9:00,Mon/G2,B,A,18:00,19:00,Tue/== period/period/day # all on one day"
            })
    void doubtsAreWarnedOf(String sheet, String words) {
        assertThat(Inputs.warnings(Inputs.read(with(sheet)))).contains(words).hasLineCount(1);
    }

    /** One more sheet, with a slash between its name and each row. A timetable takes the place of the usual one. */
    private static String with(String sheet) {
        return (sheet.startsWith("timetable") ? "" : PLAIN) + "== " + sheet.replace('/', '\n');
    }

    private Path written(Scenario scenario, Language language) {
        Path file = folder.resolve("input.xlsx");
        ScenarioSheets.writeWorkbook(scenario, file, language);
        return file;
    }
}
