package org.jiaolu.assess;

import java.util.List;
import org.jiaolu.assess.Violation.Kind;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Train;
import org.jiaolu.model.Turn;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** A connection is at one station and lasts the turnaround, and the coupling time where the formation changes. */
final class ConnectionRules {
    private ConnectionRules() {}

    static void check(List<Connection> connections, Workings workings, List<Violation> found) {
        for (Connection connection : connections) {
            if (connection.inspection()) {
                continue;
            }
            Turn turn = workings.turn(connection);
            if (!connection.station().equals(connection.after().from())) {
                found.add(twoStations(connection));
            } else if (connection.seconds() < turn.seconds()) {
                found.add(
                        turn.source() == Turn.Source.COUPLING
                                ? tooShort(
                                        Kind.COUPLING,
                                        connection,
                                        turn.seconds(),
                                        Text.of(" to couple or split", "（重联或解编）"))
                                : tooShort(Kind.TURNAROUND, connection, turn.seconds(), Text.EMPTY));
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
