package org.jiaolu.line.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import org.jiaolu.line.Direction;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Lines;
import org.jiaolu.line.judge.Conflict;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.judge.LineJudge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A made-up line whose full-length trains run 14 minutes before they are counted. */
class FixedEndsTest {
    private static Lines line() {
        return new Lines()
                .stretch(810, "A", "B", "C")
                .route("long", "A", "C")
                .route("short", "B", "C")
                .period("5:30", "6:10", 3, 2)
                .period("6:10", "6:50", 3, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"evenness=shared", "evenness=route", "full_length_ends=yes"})
    void bothMethodsStartAndEndTheServiceAtTheTermini(String setting) {
        Lines line = line().set("fixed_ends=yes", setting);

        assertFixed(LayeredMethod.solve(line.line()).verdict());
        assertFixed(IntegratedMethod.solve(line.line(), 1, null).verdict());
    }

    @Test
    void theJudgeSeesEndsThatAreNotKept() {
        LineAssessment free = LayeredMethod.solve(line().line()).verdict();

        assertThat(departures(free, Direction.DOWN).getMin()).isEqualTo(Lines.time("5:16"));
        assertThat(LineJudge.judge(free.line().with(LineRule.FIXED_ENDS, "yes"), free.timetable())
                        .conflicts())
                .filteredOn(conflict -> conflict.kind() == Conflict.Kind.FIRST_AND_LAST)
                .extracting(Conflict::station)
                .containsExactlyInAnyOrder("A", "A", "C");
    }

    private static void assertFixed(LineAssessment verdict) {
        assertThat(verdict.conflicts()).isEmpty();
        for (Direction direction : Direction.values()) {
            assertThat(departures(verdict, direction).getMin()).isEqualTo(Lines.time("5:30"));
            assertThat(departures(verdict, direction).getMax()).isEqualTo(Lines.time("6:50"));
        }
    }

    private static IntSummaryStatistics departures(LineAssessment verdict, Direction direction) {
        return verdict.timetable().trains().stream()
                .filter(train -> train.direction() == direction && train.route().equals("long"))
                .mapToInt(LineTrain::departure)
                .summaryStatistics();
    }
}
