package org.jiaolu.line.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.line.DepotRun;
import org.jiaolu.line.Line;
import org.jiaolu.line.LineRule;
import org.jiaolu.line.LineTimetable;
import org.jiaolu.line.LineTrain;
import org.jiaolu.line.Terminal;

/**
 * Follows connections into workings and gives them to as few units as can work them. A unit comes out again at the
 * station where it went in, after the access time each way and a turnback, and for its own route unless units are
 * shared.
 */
final class UnitWorkings {
    private record Resting(int unit, int readyAt) {}

    private UnitWorkings() {}

    static List<UnitWorking> of(Line line, LineTimetable timetable, Map<String, LineTrain> connections) {
        Map<List<String>, PriorityQueue<Resting>> depots = new HashMap<>();
        List<UnitWorking> workings = new ArrayList<>();
        int units = 0;
        for (List<LineTrain> legs : follow(timetable, connections)) {
            UnitWorking unnumbered = new UnitWorking(0, legs);
            String pool = line.rules().yes(LineRule.SHARE_UNITS)
                    ? ""
                    : unnumbered.trains().get(0).route();
            PriorityQueue<Resting> resting = resting(depots, unnumbered.first().from(), pool);
            boolean ready = !resting.isEmpty()
                    && resting.element().readyAt <= unnumbered.first().departure();
            int unit = ready ? resting.remove().unit : ++units;
            workings.add(new UnitWorking(unit, legs));
            LineTrain last = unnumbered.last();
            resting(depots, last.to(), pool).add(new Resting(unit, last.arrival() + restSeconds(line, last.to())));
        }
        workings.sort(Comparator.comparingInt(UnitWorking::unit));
        return List.copyOf(workings);
    }

    private static PriorityQueue<Resting> resting(
            Map<List<String>, PriorityQueue<Resting>> depots, String station, String pool) {
        return depots.computeIfAbsent(
                List.of(station, pool), unused -> new PriorityQueue<>(Comparator.comparingInt(Resting::readyAt)));
    }

    private static int restSeconds(Line line, String station) {
        int access = line.railway()
                .depotAt(station)
                .map(depot -> depot.access(station))
                .orElse(0);
        int turn = line.terminals().stream()
                .filter(terminal -> terminal.station().equals(station))
                .mapToInt(Terminal::turnSeconds)
                .max()
                .orElse(line.rules().whole(LineRule.TURNBACK_SECONDS));
        return 2 * access + turn;
    }

    /** In order of leaving the depot. */
    private static List<List<LineTrain>> follow(LineTimetable timetable, Map<String, LineTrain> connections) {
        Map<String, LineTrain> exits = new HashMap<>();
        Map<String, LineTrain> entries = new HashMap<>();
        for (DepotRun run : timetable.depotRuns()) {
            (run.exit() ? exits : entries).put(run.train(), run.run());
        }
        Set<String> fed = connections.values().stream().map(LineTrain::number).collect(Collectors.toSet());
        List<List<LineTrain>> workings = new ArrayList<>();
        for (LineTrain first : timetable.trains()) {
            if (!fed.contains(first.number())) {
                List<LineTrain> legs = new ArrayList<>();
                Optional.ofNullable(exits.get(first.number())).ifPresent(legs::add);
                for (LineTrain train = first; train != null; train = connections.get(train.number())) {
                    legs.add(train);
                }
                Optional.ofNullable(entries.get(legs.get(legs.size() - 1).number()))
                        .ifPresent(legs::add);
                workings.add(legs);
            }
        }
        workings.sort(Comparator.comparingInt(legs -> legs.get(0).departure()));
        return workings;
    }
}
