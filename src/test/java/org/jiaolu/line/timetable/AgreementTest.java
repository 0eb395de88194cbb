package org.jiaolu.line.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineCapacity;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.Lines;
import org.jiaolu.line.Turnback.Layout;
import org.jiaolu.line.judge.LineAssessment;
import org.jiaolu.line.timetable.IntegerModel.Effort;
import org.jiaolu.line.timetable.IntegerModel.Goal;
import org.jiaolu.line.timetable.IntegerModel.Outcome;
import org.jiaolu.ortools.OrTools;
import org.junit.jupiter.api.Test;

/** On random lines, the model, the search's own tally and the judge say the same. */
class AgreementTest {
    private static final double WORTH = 50;

    static Line randomLine(long seed) {
        Random random = new Random(seed);
        while (true) {
            Lines line = new Lines()
                    .stretch(100 + random.nextInt(300), "A", "B", "C", "D")
                    .stretch(100 + random.nextInt(300), "C", "E")
                    .route("one", "A", "D");
            String[][] seconds = {{"B", "D"}, {"B", "C"}, {"A", "E"}, {"C", "E"}};
            line.route("two", seconds[random.nextInt(seconds.length)]);
            for (String station : new String[] {"A", "B", "C", "D", "E"}) {
                if (random.nextBoolean()) {
                    line.turnback(
                            station,
                            Layout.values()[random.nextInt(2)],
                            1 + random.nextInt(2),
                            90 + random.nextInt(90));
                }
                if (random.nextInt(3) == 0) {
                    line.depot("Depot " + station, station, 2);
                }
            }
            line.period("7:00", "7:30", 2 + random.nextInt(4), 1 + random.nextInt(3))
                    .period("7:30", "8:00", 2 + random.nextInt(4), random.nextInt(4))
                    .set("evenness=" + (random.nextInt(3) == 0 ? "route" : "shared"))
                    .set("full_length_ends=" + (random.nextBoolean() ? "yes" : "no"))
                    .set("share_units=" + (random.nextBoolean() ? "yes" : "no"));
            if (LineCapacity.obstacles(line.line()).isEmpty()) {
                return line.line();
            }
        }
    }

    static Tally agreed(DraftTimetable draft) {
        Tally tally = Tally.of(draft);
        LineAssessment verdict = Numbering.judge(draft);
        assertThat(verdict.compliant()).as("%s", verdict.conflicts()).isEqualTo(tally.broken() == 0);
        assertThat(verdict.depotExits()).isEqualTo(tally.exits());
        assertThat(verdict.unevenness()).isCloseTo(tally.unevenness(), within(1e-6));
        return tally;
    }

    @Test
    void whatTheModelFindsAndProvesHoldsBeforeTheJudge() {
        assertThat(OrTools.available()).isTrue();
        int compliant = 0;
        for (int seed = 0; seed < Integer.getInteger("lines", 12); seed++) {
            Problem problem = new Problem(randomLine(seed));
            DraftTimetable start = EvenStarts.best(problem, WORTH, 1, () -> true);
            agreed(start);
            Scope scope = seed % 2 == 0
                    ? Scope.whole(problem)
                    : Scope.part(problem.trips.subList(0, problem.trips.size() * 2 / 3));

            Outcome outcome = new IntegerModel(start, scope, new Goal(WORTH)).solve(new Effort(0.01, 600, 1));

            Tally tally = agreed(outcome.draft() == null ? start : outcome.draft());
            if (tally.broken() == 0) {
                compliant++;
                assertThat(outcome.bound()).isLessThanOrEqualTo(tally.cost(WORTH) + 1e-3);
                assertThat(LowerBound.exits(problem)).isLessThanOrEqualTo(tally.exits());
                assertThat(LowerBound.unevenness(problem)).isLessThanOrEqualTo(tally.unevenness() + 1e-6);
            }
        }
        assertThat(compliant).isGreaterThan(4);
    }

    @Test
    void sharingNeverNeedsMoreUnitsByTheLayeredMethod() {
        int compared = 0;
        for (int seed = 0; seed < 30; seed++) {
            Line line = randomLine(seed);
            LineAssessment apart =
                    LayeredMethod.solve(line.with(LineRule.SHARE_UNITS, "no")).verdict();
            LineAssessment shared =
                    LayeredMethod.solve(line.with(LineRule.SHARE_UNITS, "yes")).verdict();
            if (apart.compliant()) {
                compared++;
                assertThat(shared.compliant()).isTrue();
                assertThat(shared.units()).isLessThanOrEqualTo(apart.units());
            }
        }
        assertThat(compared).isGreaterThan(15);
    }
}
