package org.jiaolu.assess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TurnTimes;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;
import org.jspecify.annotations.Nullable;

/** A connection is at one station and lasts the turnaround, and the coupling time where a pair is joined or split. */
final class ConnectionRules {
    private record Passage(@Nullable Train before, @Nullable Train after, int seconds) {
        static Passage of(Connection connection) {
            return new Passage(connection.before().train(), connection.after().train(), connection.seconds());
        }
    }

    private ConnectionRules() {}

    static void check(Scenario scenario, List<Connection> connections, List<Violation> found) {
        Map<Passage, Integer> together = new HashMap<>();
        for (Connection connection : connections) {
            if (!connection.inspection()
                    && connection.before().units() + connection.after().units() == 4) {
                together.merge(Passage.of(connection), 1, Integer::sum);
            }
        }
        TurnTimes times = scenario.turnTimes();
        for (Connection connection : connections) {
            if (connection.inspection()) {
                continue;
            }
            boolean coupled =
                    connection.before().units() > 1 || connection.after().units() > 1;
            boolean regrouped = coupled && together.getOrDefault(Passage.of(connection), 0) != 2;
            String type = connection.rotation().type();
            int turnaround = times.seconds(connection.before(), connection.after(), type, false);
            int needed = times.seconds(connection.before(), connection.after(), type, regrouped);
            if (!connection.station().equals(connection.after().from())) {
                found.add(twoStations(connection));
            } else if (needed > turnaround && connection.seconds() < needed) {
                found.add(tooShort(Kind.COUPLING, connection, needed, Text.of(" to couple or split", "（重联或解编）")));
            } else if (connection.seconds() < turnaround) {
                found.add(tooShort(Kind.TURNAROUND, connection, turnaround, Text.EMPTY));
            }
        }
    }

    private static Violation twoStations(Connection connection) {
        Leg before = connection.before();
        Leg after = connection.after();
        String id = connection.rotation().id();
        Text message = Text.of(
                "{0}: {1} ends at {2}, but {3} starts at {4}.",
                "{0}：{1} 终到 {2}，但 {3} 由 {4} 始发。", id, Legs.name(before), before.to(), Legs.name(after), after.from());
        return new Violation(Kind.STATION, id, Legs.trains(before, after), before.to(), 0, 0, message);
    }

    private static Violation tooShort(Kind kind, Connection connection, int neededSeconds, Text purpose) {
        String id = connection.rotation().id();
        double minutes = Times.minutes(connection.seconds());
        double needed = Times.minutes(neededSeconds);
        Text message = Text.of(
                minutes < 0
                        ? "{0}: {2} leaves {3} {4} min before {1} arrives, and needs {5} min after it{6}."
                        : "{0}: {1} to {2} at {3} leaves {4} min and needs {5}{6}.",
                minutes < 0
                        ? "{0}：{1} 到达{3}之前 {4} 分钟，{2} 已经发车；接续需要 {5} 分钟{6}。"
                        : "{0}：{1} 在 {3} 接续 {2} 只有 {4} 分钟，需要 {5} 分钟{6}。",
                id,
                Legs.name(connection.before()),
                Legs.name(connection.after()),
                connection.station(),
                Math.abs(minutes),
                needed,
                purpose);
        List<Train> trains = Legs.trains(connection.before(), connection.after());
        return new Violation(kind, id, trains, connection.station(), minutes, needed, message);
    }
}
