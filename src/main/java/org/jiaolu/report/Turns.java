package org.jiaolu.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jiaolu.assess.Assessment;
import org.jiaolu.assess.Connection;
import org.jiaolu.format.Tables;
import org.jiaolu.model.Link;
import org.jiaolu.model.Rule;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Turn;
import org.jiaolu.model.TurnTime;
import org.jiaolu.text.Text;

/** What is said of a plan's turns. */
public final class Turns {
    private Turns() {}

    /** Whether the input sets turn times by more than the station, so that a turn must say what set its own. */
    public static boolean vary(Scenario scenario) {
        return !scenario.listedTurnTimes().isEmpty()
                || scenario.trains().stream().anyMatch(train -> train.ends().minTurnaroundSeconds() != null)
                || scenario.links().stream().anyMatch(link -> link.kind() == Link.Kind.THROUGH);
    }

    /** From the shortest up. A stay in a depot is no turn, nor is a train's going on under another number. */
    public static List<Connection> shortestFirst(Assessment assessment) {
        return assessment.connections().stream()
                .filter(stay -> isTurn(assessment.scenario(), stay))
                .sorted(Comparator.comparingInt(Connection::seconds))
                .toList();
    }

    public static boolean isTurn(Scenario scenario, Connection stay) {
        return !stay.inspection()
                && !scenario.turnTimes()
                        .goesThrough(stay.before().train(), stay.after().train());
    }

    /** The row or rule that set a turn's time, in a few words. */
    public static Text source(Turn turn) {
        return switch (turn.source()) {
            case THROUGH_LINK -> Text.of("through link", "贯通接续");
            case TRAIN -> Text.of("the arriving train's own", "到达车次自身的规定");
            case TURN_TIMES ->
                Text.of(
                        "{0}: {1}",
                        "“{0}”表：{1}", Tables.TURN_TIMES.name(), columns(Objects.requireNonNull(turn.row())));
            case STATION -> Text.of("the station's", "车站的规定");
            case RULE -> Text.of("rule {0}", "规则“{0}”", Rule.MIN_TURNAROUND.label());
            case COUPLING -> Text.of("rule {0}", "规则“{0}”", Rule.COUPLING_MINUTES.label());
        };
    }

    /** The filled columns of a row, by which a planner finds it. */
    private static List<Text> columns(TurnTime row) {
        List<Text> columns = Stream.of(row.station(), row.type())
                .filter(Objects::nonNull)
                .map(Text::verbatim)
                .collect(Collectors.toCollection(ArrayList::new));
        if (row.movement() != null) {
            columns.add(row.movement().label());
        }
        return columns.isEmpty() ? List.of(Text.of("every turn", "所有接续")) : columns;
    }
}
