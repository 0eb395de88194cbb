package org.jiaolu.line.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jiaolu.line.Course;
import org.jiaolu.line.DepotRun;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Terminal;
import org.jiaolu.line.Track;
import org.jiaolu.line.judge.Conflict.Kind;
import org.jiaolu.line.judge.LineAssessment.TerminalUse;
import org.jiaolu.text.Text;
import org.jiaolu.text.Times;

/** Every train gets a unit and passes it on, with time to turn and a track to do it on. */
final class TurnbackRules {
    /** A unit at a terminal. A connection is a stay between two trains with passengers. */
    private record Stay(String train, int arrival, int departure, boolean connection) {}

    private final Line line;
    private final LineTimetable timetable;
    private final List<Conflict> found;
    private final Map<String, LineTrain> byNumber = new HashMap<>();
    private final Map<String, LineTrain> connections = new HashMap<>();
    private final Set<String> fed = new HashSet<>();
    private final Set<String> relieved = new HashSet<>();
    private final Map<Terminal, List<Stay>> stays = new HashMap<>();

    TurnbackRules(Line line, LineTimetable timetable, List<Conflict> found) {
        this.line = line;
        this.timetable = timetable;
        this.found = found;
        timetable.trains().forEach(train -> byNumber.put(train.number(), train));
    }

    List<TerminalUse> check() {
        timetable.trains().forEach(this::checkConnection);
        timetable.depotRuns().forEach(this::checkDepotRun);
        timetable.trains().forEach(this::checkLooseEnds);
        return line.terminals().stream().map(this::checkTracks).toList();
    }

    /** By number, the next train of each whose connection can exist at all. Known after {@link #check}. */
    Map<String, LineTrain> connections() {
        return connections;
    }

    private Course course(LineTrain train) {
        return line.course(train.route(), train.direction()).orElseThrow();
    }

    private void stay(Terminal terminal, Stay stay) {
        stays.computeIfAbsent(terminal, unused -> new ArrayList<>()).add(stay);
    }

    private void checkConnection(LineTrain train) {
        String number = train.next();
        if (number == null) {
            return;
        }
        LineTrain next = byNumber.get(number);
        Terminal terminal = line.destination(course(train));
        List<String> both = List.of(train.number(), number);
        if (next == null
                || !line.origin(course(next)).equals(terminal)
                || next.departure() < train.arrival()
                || !fed.add(number)) {
            found.add(new Conflict(
                    Kind.CONNECTION,
                    train.to(),
                    train.arrival(),
                    both,
                    Text.of(
                            "{0} cannot be followed by {1}, which does not leave from its tracks later, or has a unit already.",
                            "{0} 不能接续 {1}：该车次不在其后从同一折返线出发，或已有车底担当。", train.number(), number)));
            return;
        }
        connections.put(train.number(), next);
        relieved.add(train.number());
        stay(terminal, new Stay(train.number(), train.arrival(), next.departure(), true));
        if (!next.route().equals(train.route()) && !line.rules().yes(LineRule.SHARE_UNITS)) {
            found.add(new Conflict(
                    Kind.CONNECTION,
                    train.to(),
                    train.arrival(),
                    both,
                    Text.of(
                            "the unit of {0} changes route to work {1}, and units must keep to their route.",
                            "{0} 的车底改跑其他交路的 {1}，而车底应独立运用。", train.number(), number)));
        }
        checkWait(train, next, terminal.turnSeconds());
        int longest = line.rules().limit(LineRule.MAX_TURNBACK_SECONDS);
        if (next.departure() - train.arrival() > longest) {
            found.add(new Conflict(
                    Kind.TURNBACK_TIME,
                    train.to(),
                    train.arrival(),
                    both,
                    Text.of(
                            "{0} waits {1} s for {2}, and may wait {3} s at most.",
                            "{0} 等待 {1} 秒接续 {2}，最多允许 {3} 秒。",
                            train.number(),
                            next.departure() - train.arrival(),
                            number,
                            longest)));
        }
    }

    private void checkWait(LineTrain in, LineTrain out, int least) {
        int wait = out.departure() - in.arrival();
        if (wait < least) {
            found.add(new Conflict(
                    Kind.TURNBACK_TIME,
                    in.to(),
                    in.arrival(),
                    List.of(in.number(), out.number()),
                    Text.of(
                            "{0} has {1} s to become {2}, and needs {3} s.",
                            "{0} 接续 {2} 只有 {1} 秒，至少需要 {3} 秒。", in.number(), wait, out.number(), least)));
        }
    }

    private void checkDepotRun(DepotRun depotRun) {
        LineTrain run = depotRun.run();
        LineTrain train = byNumber.get(depotRun.train());
        boolean exit = depotRun.exit();
        if (train == null
                || !(exit ? run.to().equals(train.from()) : run.from().equals(train.to()))
                || !line.railway().reachesDepot(exit ? run.from() : run.to())
                || !(exit ? fed : relieved).add(train.number())) {
            found.add(new Conflict(
                    Kind.DEPOT_RUN,
                    run.from(),
                    run.departure(),
                    List.of(run.number()),
                    Text.of(
                            "{0} does not join a depot to a free end of {1}.",
                            "{0} 未将车辆基地与 {1} 的未接续端相连。", run.number(), depotRun.train())));
            return;
        }
        Terminal terminal = exit ? line.origin(course(train)) : line.destination(course(train));
        LineTrain in = exit ? run : train;
        LineTrain out = exit ? train : run;
        List<Track> coming = Track.along(in.stations());
        boolean reverses =
                coming.get(coming.size() - 1).from().equals(out.stops().get(1).station());
        checkWait(in, out, reverses ? terminal.turnSeconds() : terminal.passingSeconds());
        stay(terminal, new Stay(in.number(), in.arrival(), out.departure(), false));
    }

    /** An end with neither a connection nor an empty run must lie at a depot. */
    private void checkLooseEnds(LineTrain train) {
        if (!fed.contains(train.number())) {
            Terminal origin = line.origin(course(train));
            stay(
                    origin,
                    new Stay(train.number(), train.departure() - origin.passingSeconds(), train.departure(), false));
            if (!line.railway().reachesDepot(train.from())) {
                found.add(new Conflict(
                        Kind.DEPOT_RUN,
                        train.from(),
                        train.departure(),
                        List.of(train.number()),
                        Text.of(
                                "{0} has no unit: there is no depot here, and no empty run brings one.",
                                "{0} 没有车底：本站不衔接车辆基地，也没有出库空车送达。", train.number())));
            }
        }
        if (!relieved.contains(train.number())) {
            Terminal end = line.destination(course(train));
            stay(end, new Stay(train.number(), train.arrival(), train.arrival() + end.passingSeconds(), false));
            if (!line.railway().reachesDepot(train.to())) {
                found.add(new Conflict(
                        Kind.DEPOT_RUN,
                        train.to(),
                        train.arrival(),
                        List.of(train.number()),
                        Text.of(
                                "the unit of {0} is stranded: there is no depot here, and no empty run takes it to one.",
                                "{0} 的车底无法回库：本站不衔接车辆基地，也没有入库空车。", train.number())));
            }
        }
    }

    private TerminalUse checkTracks(Terminal terminal) {
        List<Stay> here = new ArrayList<>(stays.getOrDefault(terminal, List.of()));
        here.sort(Comparator.comparingInt(Stay::arrival));
        PriorityQueue<Stay> holding = new PriorityQueue<>(Comparator.comparingInt(Stay::departure));
        int most = 0;
        for (Stay stay : here) {
            int from = terminal.takenFrom(stay.arrival);
            if (terminal.freeFrom(stay.departure) <= from) {
                continue;
            }
            while (!holding.isEmpty() && terminal.freeFrom(holding.element().departure) <= from) {
                holding.remove();
            }
            if (holding.size() >= terminal.tracks()) {
                Stay first = holding.element();
                found.add(new Conflict(
                        Kind.TURNBACK_TRACKS,
                        terminal.station(),
                        from,
                        List.of(first.train, stay.train),
                        Text.of(
                                "{0} finds no turnback track free, of {1}. That of {2} is free {3} s later, at {4}.",
                                "{0} 到达时 {1} 条折返线均被占用，{2} 占用的折返线 {3} 秒后（{4}）才空出。",
                                stay.train,
                                terminal.tracks(),
                                first.train,
                                terminal.freeFrom(first.departure) - from,
                                Times.clock(terminal.freeFrom(first.departure)))));
            }
            holding.add(stay);
            most = Math.max(most, holding.size());
        }
        IntSummaryStatistics waits = here.stream()
                .filter(Stay::connection)
                .mapToInt(stay -> stay.departure - stay.arrival)
                .summaryStatistics();
        int count = (int) waits.getCount();
        return new TerminalUse(terminal, count, count == 0 ? 0 : waits.getMin(), count == 0 ? 0 : waits.getMax(), most);
    }
}
