package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.calendar.PositioningRun;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.StartState;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.network.EmptyRunGraph;

/**
 * Sends a spare empty to a task that starts out of its reach: by the quickest allowed runs, and as late as it can. Only
 * a unit that has had no work in these dates, and none since its last inspection, is sent.
 */
final class SparePositioning {
    /** An empty run and its date. */
    record Run(int day, PositioningRun transfer) {}

    /** @param seconds from leaving the first station until the unit can leave the last */
    private record Way(List<EmptyRun> runs, int seconds, int accessSeconds) {}

    private final RosterNetwork network;
    private final Scenario scenario;
    private final EmptyRunGraph graph;

    SparePositioning(RosterNetwork network) {
        this.network = network;
        scenario = network.scenario;
        graph = new EmptyRunGraph(scenario);
    }

    private int seconds(EmptyRun run, String type) {
        return run.seconds() + scenario.turnTimes().seconds(null, null, run.to(), type, false);
    }

    /** @return whether the spare now starts at the task's station; if not, it is as it was */
    boolean send(UnitPath spare, Task task, int day) {
        int firstDay = spare.head.day;
        Optional<Way> found = spare.usage.hasRun()
                        || spare.head.boundTo != null
                        || spare.head.lastLeg != null
                        || spare.firstDayAway(firstDay, day + 1) >= 0
                ? Optional.empty()
                : quickest(spare.startState, task.from(), spare.type);
        if (found.isEmpty()) {
            return false;
        }
        Way way = found.get();
        int wanted = day * DAY + task.departure();
        // The way ends with a turn between empty runs, whose place the turn before the task takes.
        Train train = task.duty().segment().first().train();
        int lastTurn = scenario.turnTimes()
                        .seconds(null, train, task.from(), task.duty().type(), task.unitsOut() > 1)
                - scenario.turnTimes().seconds(null, null, task.from(), spare.type, false);
        int leaves = wanted - way.seconds() - lastTurn;
        if (leaves < Math.max(firstDay * DAY, spare.startState.ready() + way.accessSeconds())) {
            return false;
        }
        List<Run> runs = new ArrayList<>();
        int time = leaves;
        double km = 0;
        for (EmptyRun run : way.runs()) {
            runs.add(new Run(time / DAY, new PositioningRun(run.from(), run.to(), time % DAY)));
            time += seconds(run, spare.type);
            km += run.km();
        }
        Level1Usage usage = network.maintained() ? new Level1Usage(true, km, leaves, way.seconds()) : Level1Usage.NONE;
        spare.runEmpty(
                runs,
                new PathNode(
                        network,
                        spare.type,
                        new StartState(task.from(), null, wanted, usage, wanted, spare.head.lastRun, false),
                        spare.home,
                        day));
        return true;
    }

    /** Nothing where there is no way, or where the unit needs none. */
    private Optional<Way> quickest(StartState startState, String to, String type) {
        Depot depot = startState.depot();
        Map<String, Integer> exits =
                depot != null ? depot.accessSeconds() : Map.of(Objects.requireNonNull(startState.station()), 0);
        if (exits.containsKey(to)) {
            return Optional.empty();
        }
        List<Way> ways = new ArrayList<>();
        exits.forEach((station, access) -> {
            List<EmptyRun> runs = graph.quickest(station, to);
            if (!runs.isEmpty()) {
                ways.add(new Way(
                        runs, runs.stream().mapToInt(run -> seconds(run, type)).sum(), access));
            }
        });
        return ways.stream().min(Comparator.comparingInt(way -> way.seconds() + way.accessSeconds()));
    }
}
