package org.jiaolu.report;

import static org.jiaolu.format.Terms.MINUTES;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.assess.Legs;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** The figures that say how a plan is to work with, which its cost does not: its turns, its depots and its regularity. */
final class OperatingRows {
    private static final int TURNS_NAMED = 3;

    private OperatingRows() {}

    static List<SummaryRow> of(Assessment assessment) {
        Scenario scenario = assessment.scenario();
        List<SummaryRow> rows = new ArrayList<>();
        if (scenario.plansMaintenance()) {
            rows.add(inspectionsAway(assessment));
        }
        List<Connection> turns = Turns.shortestFirst(assessment);
        if (!turns.isEmpty()) {
            rows.add(shortestTurns(scenario, turns));
        }
        if (scenario.rules().preferredTurnaroundSeconds() > 0) {
            rows.add(tightMinutes(assessment, turns));
        }
        if (scenario.period().isWeek()) {
            rows.add(SummaryRow.figure(
                            "distinct_connections",
                            Text.of("Different connections", "不同接续数"),
                            assessment.figures().distinctConnections(),
                            Text.EMPTY)
                    .remarking(Text.of(
                            "pairs of a train and its next; {0} if each always had the same",
                            "车次与其后续车次的组合数；若每天都不变则为 {0}", scenario.trains().size())));
        }
        rows.add(repetition(Repetition.of(assessment.plan())));
        return rows;
    }

    private static SummaryRow inspectionsAway(Assessment assessment) {
        PlanPeriod period = assessment.scenario().period();
        int away = RotationGroups.inspectionsAway(assessment.plan());
        return SummaryRow.figure(
                        "inspections_away",
                        Text.of("Inspections away from home a day", "日异地一级修次数"),
                        period.perDay(away),
                        Text.EMPTY)
                .remarking(Text.of(
                        "{0}rotations that end at another depot than they left",
                        "{0}入所与出所不是同一动车所的交路", FigureRows.weekTotal(period, away)));
    }

    /** A turn that is made on several days, or by several units, is named once. */
    private static SummaryRow shortestTurns(Scenario scenario, List<Connection> turns) {
        List<Text> named = turns.stream()
                .map(turn -> Text.of(
                        "{0}→{1} at {3} {2} min",
                        "{3} {0}→{1} {2} 分钟",
                        Legs.shortLabel(scenario, turn.before()),
                        Legs.shortLabel(scenario, turn.after()),
                        Times.minutes(turn.seconds()),
                        turn.station()))
                .distinct()
                .limit(TURNS_NAMED)
                .toList();
        return SummaryRow.figure(
                        "shortest_turn_minutes",
                        Text.of("Shortest turn", "最短接续"),
                        Times.minutes(turns.get(0).seconds()),
                        MINUTES)
                .remarking(Text.of("{0}", "{0}", named));
    }

    private static SummaryRow tightMinutes(Assessment assessment, List<Connection> turns) {
        PlanPeriod period = assessment.scenario().period();
        int preferred = assessment.scenario().rules().preferredTurnaroundSeconds();
        double tight = period.perDay((double)
                turns.stream().filter(turn -> turn.seconds() < preferred).count());
        return SummaryRow.figure(
                        "tight_minutes",
                        Text.of("Tight minutes a day", "日接续不足时间"),
                        period.perDay(Times.minutes(assessment.figures().tightSeconds())),
                        MINUTES)
                .remarking(Text.of(
                        "what turns lack of the preferred {0} min; such turns a day: {1}",
                        "各接续比期望的 {0} 分钟少的时间之和；每日 {1} 处", Times.minutes(preferred), tight));
    }

    private static SummaryRow repetition(Repetition repetition) {
        return SummaryRow.figure(
                        "repeat_days",
                        Text.of("Days until a unit's work repeats", "担当任务循环天数"),
                        repetition.mostDays(),
                        Text.of("", "天"))
                .remarking(
                        repetition.fewestDays() == repetition.mostDays()
                                ? Text.of("for every unit", "各组相同")
                                : Text.of("at most; for some units {0}", "此为最长；最短 {0} 天", repetition.fewestDays()));
    }
}
