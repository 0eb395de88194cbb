package org.jiaolu.line.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jiaolu.line.Turnback.Layout.BEFORE;
import static org.jiaolu.line.Turnback.Layout.BEHIND;

import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineCapacity;
import org.jiaolu.line.LineCases;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Lines;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.timetable.LineSolution.Status;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both methods run every shape of network, with every option, to the judge's satisfaction. */
class NetworksTest {
    private static List<LineAssessment> byBothMethods(Line line) {
        assertThat(LineCapacity.obstacles(line)).isEmpty();
        return List.of(
                LayeredMethod.solve(line).verdict(),
                IntegratedMethod.solve(line, 1, null).verdict());
    }

    private static Lines nested() {
        return new Lines()
                .stretch(300, "A", "B", "C", "D")
                .route("long", "A", "D")
                .route("short", "B", "D");
    }

    private static Lines yShaped() {
        return new Lines()
                .stretch(400, "A", "J", "B")
                .stretch(400, "J", "C")
                .route("b", "A", "B")
                .route("c", "A", "C");
    }

    static Stream<Named<Lines>> lines() {
        return Stream.of(
                Named.of(
                        "nested, with full-length ends and a transition",
                        nested().turnback("D", BEHIND, 2, 150)
                                .period("6:00", "6:30", 3, 3)
                                .period("6:30", "7:00", 4, 4)
                                .set("full_length_ends=yes")),
                Named.of(
                        "end to end, with a timed transfer",
                        new Lines()
                                .stretch(500, "A", "B", "C")
                                .route("west", "A", "B")
                                .route("east", "B", "C")
                                .turnback("B", BEFORE, 1, 120)
                                .period("7:00", "8:00", 5, 5)
                                .transfer("B", "west down", "east down", 60, 150)),
                Named.of(
                        "Y-shaped, with a transfer between the branches and buffers",
                        yShaped()
                                .period("7:00", "8:00", 4, 8)
                                .transfer("J", "b up", "c down", 30, 120)
                                .set(
                                        "running_buffer_percent=5",
                                        "dwell_buffer_seconds=5",
                                        "turnback_buffer_seconds=20",
                                        "headway_buffer_seconds=30")),
                Named.of(
                        "a single track to turn on, and one depot",
                        nested().turnback("A", BEFORE, 1, 120)
                                .depot("Yard", "D", 3)
                                .period("7:00", "8:00", 4, 4)),
                Named.of(
                        "express and all-stop, even by route",
                        nested().route("express", "A", "D")
                                .passing("B", "C")
                                .period("7:00", "8:00", 6, 0, 3)
                                .set("evenness=route")),
                Named.of(
                        "a transfer in two peaks, with a break between them",
                        yShaped()
                                .period("7:00", "7:30", 3, 3)
                                .period("16:00", "16:30", 3, 3)
                                .transfer("J", "b up", "c down", 30, 120)),
                Named.of(
                        "a break in the service, and a longest wait",
                        nested().period("7:00", "7:30", 4)
                                .period("16:00", "16:30", 4)
                                .set("max_turnback_seconds=600", "max_headway_seconds=500")));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void runsWithoutConflict(Lines line) {
        assertThat(byBothMethods(line.line()))
                .allSatisfy(verdict -> assertThat(verdict.conflicts()).isEmpty());
    }

    @Test
    void unitsOfALoopCarryOnAndThoseOfTheLineRunEmptyToADepot() {
        assertThat(byBothMethods(LineCases.loopAndLine().line())).allSatisfy(verdict -> {
            assertThat(verdict.conflicts()).isEmpty();
            assertThat(verdict.timetable().depotRuns()).isNotEmpty();
            assertThat(verdict.timetable().trains())
                    .filteredOn(train -> train.route().equals("loop") && train.next() != null)
                    .isNotEmpty()
                    .allMatch(train -> train.next().charAt(0) == train.number().charAt(0));
        });
    }

    @Test
    void sharingUnitsSavesOneWhereTheRoundTripsFitBadly() {
        Line apart =
                yShaped().period("7:00", "9:00", 8, 8).set("exit_worth=100").line();
        List<LineAssessment> kept = byBothMethods(apart);
        List<LineAssessment> shared = byBothMethods(apart.with(LineRule.SHARE_UNITS, "yes"));

        assertThat(shared.get(0).units()).isLessThanOrEqualTo(kept.get(0).units());
        assertThat(kept.get(1).units()).as("2 × ⌈1900 ÷ 900⌉").isEqualTo(6);
        assertThat(shared.get(1).units()).as("⌈1900 ÷ 450⌉").isEqualTo(5);
        assertThat(shared.get(1).workings())
                .anyMatch(chain ->
                        chain.trains().stream().map(LineTrain::route).distinct().count() > 1);
    }

    @Test
    void transfersThatContradictEachOtherAreProvedSo() {
        Line line = nested().period("7:00", "7:30", 4, 4)
                .transfer("B", "short up", "long up", 0, 100)
                .line();

        LineSolution.Integrated solution = IntegratedMethod.solve(line, 1, null);

        assertThat(solution.verdict().compliant()).isFalse();
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void runsRepeat() {
        Line line = nested().turnback("D", BEFORE, 2, 150)
                .period("7:00", "7:40", 5, 5)
                .line();

        assertThat(IntegratedMethod.solve(line, 7, null).verdict().timetable())
                .isEqualTo(IntegratedMethod.solve(line, 7, null).verdict().timetable());
    }
}
