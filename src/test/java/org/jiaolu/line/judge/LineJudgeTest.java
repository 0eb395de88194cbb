package org.jiaolu.line.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.line.Turnback.Layout.BEFORE;
import static org.jiaolu.line.Turnback.Layout.BEHIND;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.line.Course;
import org.jiaolu.line.DepotRun;
import org.jiaolu.line.Direction;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Lines;
import org.jiaolu.line.judge.Conflict.Kind;
import org.junit.jupiter.api.Test;

/** Each rule, on timetables written out by hand. A to C takes 20 minutes, and B lies half way. */
class LineJudgeTest {
    private static Lines line() {
        return new Lines()
                .stretch(600, "A", "B", "C")
                .route("long", "A", "C")
                .route("short", "B", "C")
                .set("dwell_seconds=0");
    }

    /** Each as {@code number route departure [next]}. A number that starts with D runs down. */
    private static List<LineTrain> trains(Line line, String... rows) {
        List<LineTrain> trains = new ArrayList<>();
        for (String row : rows) {
            String[] cells = row.split(" +", -1);
            Direction direction = cells[0].startsWith("D") ? Direction.DOWN : Direction.UP;
            Course course = line.course(cells[1], direction).orElseThrow();
            trains.add(new LineTrain(
                    cells[0],
                    cells[1],
                    direction,
                    course.leavingAt(Lines.time(cells[2])),
                    cells.length > 3 ? cells[3] : null));
        }
        return trains;
    }

    private static LineAssessment judge(Lines lines, String... rows) {
        Line line = lines.line();
        return LineJudge.judge(line, new LineTimetable(trains(line, rows), List.of()));
    }

    private static List<String> conflicts(LineAssessment verdict, Kind kind) {
        return verdict.conflicts().stream()
                .filter(conflict -> conflict.kind() == kind)
                .map(conflict -> conflict.message().en())
                .toList();
    }

    @Test
    void measuresASoundTimetable() {
        LineAssessment verdict = judge(
                line().period("7:00", "8:00", 2, 1),
                "D1 long 6:50 U1",
                "D2 short 7:21 U3",
                "D3 long 7:30",
                "U1 long 7:12",
                "U2 long 7:30",
                "U3 short 7:50");

        assertThat(verdict.conflicts()).isEmpty();
        assertThat(verdict.z1Seconds()).isEqualTo(60 + 60 + 120);
        assertThat(verdict.zSquareMinutes()).isEqualTo(10 * 10 + 12 * 12);
        assertThat(verdict.depotExits()).isEqualTo(4);
        assertThat(verdict.units())
                .as("the unit of D1 and U1 is back too late for D3")
                .isEqualTo(4);
    }

    @Test
    void aUnitThatWentInMayComeOutAgain() {
        LineAssessment verdict = judge(line().period("7:00", "8:00", 1), "D1 long 7:00", "U1 long 7:22");

        assertThat(List.of(verdict.depotExits(), verdict.units())).containsExactly(2, 1);
    }

    @Test
    void trainsKeepTheHeadwayWhereRoutesMerge() {
        Lines line = line().period("7:00", "8:00", 1, 1);

        assertThat(conflicts(judge(line, "D1 long 7:00", "D2 short 7:12"), Kind.HEADWAY))
                .isEmpty();
        assertThat(conflicts(judge(line, "D1 long 7:00", "D2 short 7:11:59"), Kind.HEADWAY))
                .containsExactly("B, 07:11:59: D2 follows D1 by 119 s, and needs 120 s.");
    }

    @Test
    void anExpressMayNotCatchUp() {
        Lines line =
                line().route("express", "A", "C").passing("B").dwell("B", 60).period("7:00", "8:00", 1, 0, 1);

        assertThat(conflicts(judge(line, "D1 long 7:00", "D2 express 7:03:30"), Kind.HEADWAY))
                .isEmpty();
        assertThat(conflicts(judge(line, "D1 long 7:00", "D2 express 7:03:29"), Kind.HEADWAY))
                .containsExactly("C, 07:22:59: D2 follows D1 by 119 s, and needs 120 s.");
    }

    @Test
    void aTurnbackTakesItsTimeAndItsBuffer() {
        Lines line = line().period("7:00", "8:00", 1).set("turnback_buffer_seconds=30");

        assertThat(judge(line, "D1 long 7:00 U1", "U1 long 7:22:30").conflicts())
                .isEmpty();
        assertThat(conflicts(judge(line, "D1 long 7:00 U1", "U1 long 7:22:29"), Kind.TURNBACK_TIME))
                .containsExactly("C, 07:20: D1 has 149 s to become U1, and needs 150 s.");
        assertThat(conflicts(
                        judge(line.set("max_turnback_seconds=300"), "D1 long 7:00 U1", "U1 long 7:26"),
                        Kind.TURNBACK_TIME))
                .hasSize(1);
    }

    @Test
    void beforeThePlatformATrackIsHeldUntilItClears() {
        Lines line = line().turnback("C", BEFORE, 1, 120).period("7:00", "8:00", 2);

        assertThat(judge(line, "D1 long 7:00 U1", "U1 long 7:22", "D2 long 7:03 U2", "U2 long 7:25")
                        .conflicts())
                .isEmpty();
        assertThat(conflicts(
                        judge(line, "D1 long 7:00 U1", "U1 long 7:22:01", "D2 long 7:03 U2", "U2 long 7:25"),
                        Kind.TURNBACK_TRACKS))
                .containsExactly(
                        "C, 07:23: D2 finds no turnback track free, of 1. That of D1 is free 1 s later, at 07:23:01.");
    }

    @Test
    void behindThePlatformTheNextTrainMayArriveWhileOneTurns() {
        Lines line = line().turnback("C", BEHIND, 1, 180).dwell("C", 30).period("7:00", "8:00", 2);

        assertThat(judge(line, "D1 long 7:00 U1", "U1 long 7:23", "D2 long 7:02 U2", "U2 long 7:25")
                        .conflicts())
                .isEmpty();
        assertThat(conflicts(
                        judge(line, "D1 long 7:00 U1", "U1 long 7:23:01", "D2 long 7:02 U2", "U2 long 7:26"),
                        Kind.TURNBACK_TRACKS))
                .hasSize(1);
    }

    @Test
    void unitsChangeRouteOnlyWhereTheyAreShared() {
        String[] rows = {"D1 long 7:00 U1", "U1 short 7:25", "D2 short 7:30 U2", "U2 long 7:45"};

        assertThat(conflicts(judge(line().period("7:00", "8:00", 1, 1), rows), Kind.CONNECTION))
                .hasSize(2);
        assertThat(judge(line().period("7:00", "8:00", 1, 1).set("share_units=yes"), rows)
                        .conflicts())
                .isEmpty();
    }

    @Test
    void aConnectionNeedsOneTerminalAndOneUnit() {
        Lines line = line().period("7:00", "8:00", 2);

        assertThat(conflicts(judge(line, "D1 long 7:00 D2", "D2 long 7:30"), Kind.CONNECTION))
                .hasSize(1);
        assertThat(conflicts(judge(line, "D1 long 7:00 U1", "D2 long 7:05 U1", "U1 long 7:40"), Kind.CONNECTION))
                .hasSize(1);
    }

    @Test
    void aTerminusWithoutADepotNeedsEmptyRuns() {
        Line line = line().depot("Yard", "A", 5).period("7:00", "8:00", 1).line();
        List<LineTrain> trains = trains(line, "D1 long 7:30", "U1 long 7:00");
        DepotRun exit = emptyRun(line, "E1", "6:38", "U1", true, "A", "B", "C");
        DepotRun entry = emptyRun(line, "E2", "7:52", "D1", false, "C", "B", "A");
        DepotRun late = emptyRun(line, "E1", "6:39", "U1", true, "A", "B", "C");

        assertThat(conflicts(LineJudge.judge(line, new LineTimetable(trains, List.of())), Kind.DEPOT_RUN))
                .hasSize(2);
        assertThat(LineJudge.judge(line, new LineTimetable(trains, List.of(exit, entry)))
                        .conflicts())
                .isEmpty();
        assertThat(conflicts(
                        LineJudge.judge(line, new LineTimetable(trains, List.of(late, entry))), Kind.TURNBACK_TIME))
                .hasSize(1);
    }

    private static DepotRun emptyRun(
            Line line, String number, String departure, String train, boolean exit, String... stations) {
        Course course = line.railway().emptyRun(List.of(stations));
        return new DepotRun(
                new LineTrain(number, "", course.direction(), course.leavingAt(Lines.time(departure)), null),
                train,
                exit);
    }

    @Test
    void eachPeriodHasItsTrainsAndNoneWaitsTooLong() {
        LineAssessment verdict = judge(
                line().period("7:00", "8:00", 2).set("max_headway_seconds=1800"),
                "D1 long 7:00",
                "D2 long 8:00",
                "U1 long 7:00",
                "U2 long 7:31");

        assertThat(conflicts(verdict, Kind.SERVICE))
                .containsExactly(
                        "A, 07:00: route long has 1 down trains in 07:00–08:00, and should have 2.",
                        "A, 08:00: D2 runs in no period.");
        assertThat(conflicts(verdict, Kind.LONG_HEADWAY))
                .containsExactly("C, 07:31: U2 follows U1 by 1860 s, and may by 1800 s at most.");
    }

    @Test
    void firstAndLastTrainsRunFullLength() {
        LineAssessment verdict =
                judge(line().period("7:00", "8:00", 1, 1).set("full_length_ends=yes"), "D1 long 7:00", "D2 short 7:30");

        assertThat(conflicts(verdict, Kind.FIRST_AND_LAST))
                .containsExactly("B, 07:30: D2 is the first or last train, and does not run full length.");
    }

    @Test
    void aTimedTransferIsMet() {
        Lines line = line().period("7:00", "8:00", 2, 1).transfer("B", "short up", "long up", 60, 300);

        assertThat(conflicts(judge(line, "U1 long 7:00", "U2 short 7:20", "U3 long 7:25"), Kind.TRANSFER))
                .isEmpty();
        assertThat(conflicts(judge(line, "U1 long 7:00", "U2 short 7:20", "U3 long 7:25:01"), Kind.TRANSFER))
                .containsExactly("B, 07:30: passengers from U2 wait 301 s for route long, and may wait 300 s at most.");
    }

    @Test
    void aTimedTransferHoldsOnEachSideOfABreakAndNotAcrossIt() {
        Lines line = line().period("7:00", "8:00", 1, 1)
                .period("16:00", "17:00", 2, 2)
                .transfer("B", "short up", "long up", 60, 300);

        LineAssessment verdict = judge(
                line,
                "U1 long 7:00",
                "U2 short 7:20",
                "U3 short 16:00",
                "U4 long 16:10",
                "U5 short 16:20",
                "U6 long 16:30");

        assertThat(conflicts(verdict, Kind.TRANSFER))
                .containsExactly("B, 16:30: passengers from U5 wait 600 s for route long, and may wait 300 s at most.");
    }

    @Test
    void trainsKeepTheRunningTimesWithTheirBuffers() {
        Line buffered = line().period("7:00", "8:00", 1)
                .set("running_buffer_percent=5", "dwell_buffer_seconds=10")
                .line();
        List<LineTrain> tooQuick = trains(line().period("7:00", "8:00", 1).line(), "D1 long 7:00");

        assertThat(trains(buffered, "D1 long 7:00").get(0).arrival()).isEqualTo(Lines.time("7:21:10"));
        assertThat(conflicts(LineJudge.judge(buffered, new LineTimetable(tooQuick, List.of())), Kind.RUNNING))
                .hasSize(1);
    }
}
