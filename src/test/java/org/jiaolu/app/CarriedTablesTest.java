package org.jiaolu.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jiaolu.model.Cancellation;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.read.input.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A changed timetable that comes alone borrows the earlier roster's tables. The input is made up. */
class CarriedTablesTest {
    private static final String TRAINS =
            "train,from,to,departure,arrival,days\nG1,A,B,8:00,9:00,\nG2,B,A,9:04,10:00,\n";

    private final Scenario earlier =
            org.jiaolu.read.input.Inputs.read(TRAINS + """
            L1,A,B,12:00,13:00,2027-02-05
            == depots
            depot,station
            Home,A
            == links
            train,next_train,kind
            G1,G2,through
            L1,G2,forbidden
            == turn_times
            station,minutes
            B,8
            == units
            unit,trains
            001,G*
            == cancellations
            train,from,to
            G2,2027-02-10,2027-02-11
            L1,2027-02-05,2027-02-05
            == packages
            package,km,minutes
            axles,60000,300
            == unit_packages
            unit,package,km_since,last
            001,axles,5,2027-01-01
            == depot_room
            depot,from,to,level1_per_night
            Home,2027-02-06,2027-02-08,0
            == readings
            unit,date,km_since_level2
            001,2027-02-03,1234
            """).scenario();

    @TempDir
    Path folder;

    private Scenario changedTo(String trains) throws IOException {
        return new CarriedTables(earlier)
                .read(List.of(Files.writeString(folder.resolve("timetable.csv"), trains)), ReadOptions.DEFAULTS)
                .scenario();
    }

    @Test
    void aCancellationOfASharedNumberStillSparesTheRetimedTrain() throws IOException {
        String trains = """
                train,from,to,departure,arrival,days
                G1,A,B,8:00,9:00,Mon-Fri
                G1,A,B,10:00,11:00,Sat|Sun|2027-02-08
                """;
        Scenario before = org.jiaolu.read.input.Inputs.read(
                        trains + "== cancellations\ntrain,from,to\nG1,2027-02-08,2027-02-08")
                .scenario();
        Path file = Files.writeString(folder.resolve("timetable.csv"), trains.replace("8:00", "8:05"));

        Scenario now = new CarriedTables(before)
                .read(List.of(file), ReadOptions.DEFAULTS)
                .scenario();

        assertThat(now.service().trainsOn(LocalDate.of(2027, 2, 8)))
                .map(now.allTrains()::label)
                .containsExactly("G1@10:00");
    }

    @Test
    void theSameTimetableGetsEveryTableBack() throws IOException {
        assertThat(changedTo(TRAINS + "L1,A,B,12:00,13:00,2027-02-05")).isEqualTo(earlier);
    }

    @Test
    void linksAndCancellationsFollowTheirTrainsAndLapseWithThem() throws IOException {
        Scenario now = changedTo(TRAINS.replace("9:04", "9:06"));
        assertThat(now.allLinks())
                .containsExactly(new Link(now.trains().get(0), now.trains().get(1), Link.Kind.THROUGH));
        assertThat(now.calendarTables().cancellations())
                .map(Cancellation::train)
                .containsExactly("G2");
    }
}
