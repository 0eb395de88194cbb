package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every task on every date, chained as the roster has them: one path for each of the roster's units. */
final class RosterPaths {

    /**
     * The beginning of a path.
     *
     * @param startState where a unit that had kept to the roster would be at 00:00 of the first date
     */
    record Opening(PathNode first, StartState startState) {}

    private final RosterNetwork network;
    private final Layovers layovers;
    private final PathNode[][] nodes;

    RosterPaths(RosterNetwork network, Layovers layovers) {
        this.network = network;
        this.layovers = layovers;
        int longestStay =
                network.tasks.stream().mapToInt(Task::daysToNext).max().orElse(0);
        nodes = new PathNode[network.reach + longestStay][];
        for (int day = 0; day < nodes.length; day++) {
            int date = day;
            nodes[day] =
                    network.tasks.stream().map(task -> new PathNode(task, date)).toArray(PathNode[]::new);
        }
        for (int day = 0; day < network.reach; day++) {
            for (PathNode node : nodes[day]) {
                Task task = node.task();
                node.onward = layovers.between(node, nodes[day + task.daysToNext()][task.next()]);
            }
        }
    }

    /** In the order of the roster's segments. */
    List<Opening> openings() {
        List<Opening> openings = new ArrayList<>();
        for (Task before : network.tasks) {
            for (int day = 0; day < before.daysToNext(); day++) {
                PathNode last = new PathNode(before, day - before.daysToNext());
                openings.add(new Opening(nodes[day][before.next()], stateAfter(last)));
            }
        }
        openings.sort(Comparator.comparingInt(opening -> opening.first().task().index()));
        return openings;
    }

    private StartState stateAfter(PathNode last) {
        Task task = last.task();
        DepotBookings depot = last.depot;
        Task next = network.next(task);
        int departure = (last.day + task.daysToNext()) * DAY + next.departure();
        if (depot == null) {
            Level1Usage usage = task.endsRotation() || !network.maintained()
                    ? Level1Usage.NONE
                    : new Level1Usage(
                            true, last.usage.km(), Math.min(-1, last.usage.began()), last.usage.utilisationSeconds());
            return new StartState(
                    task.to(),
                    null,
                    readyOrAllAlong(last.end + network.scenario.turnTimes().leastSeconds(task.to())),
                    usage,
                    departure);
        }
        long inspected = new Nights(network.scenario.window())
                .end(last.end + depot.given.access(task.to()), task.limits().level1WorkSeconds());
        int leaves = departure - depot.given.access(next.from());
        return new StartState(null, depot, readyOrAllAlong((int) Math.min(inspected, leaves)), Level1Usage.NONE, 0);
    }

    private static int readyOrAllAlong(int ready) {
        return ready > 0 ? ready : StartState.ALL_ALONG;
    }

    /**
     * Hands each task, in order of time, to the unit that had it in the old calendar. Where that unit is not there for
     * it, a unit that had no work stands in, so that the others can keep theirs.
     */
    void follow(OldCalendar oldCalendar, List<UnitPath> unitPaths) {
        Map<String, UnitPath> byName = new HashMap<>();
        Map<UnitPath, PathNode> lastOf = new HashMap<>();
        Map<PathNode, PathNode> before = new HashMap<>();
        for (UnitPath unitPath : unitPaths) {
            byName.put(unitPath.name(), unitPath);
            lastOf.put(unitPath, unitPath.head);
            link(before, unitPath.head, unitPath.head.next());
        }
        List<UnitPath> standIns = unitPaths.stream()
                .filter(unitPath -> !oldCalendar.works(unitPath.name()))
                .toList();
        List<PathNode> inOrder = new ArrayList<>();
        for (int day = 0; oldCalendar.covers(day); day++) {
            inOrder.addAll(Arrays.asList(nodes[day]));
        }
        inOrder.sort(Comparator.comparingInt(PathNode::departure));
        for (PathNode node : inOrder) {
            PathNode holder = before.remove(node);
            if (holder == null) {
                // Only a roster whose stays run backwards has a task leave before the one that leads to it.
                continue;
            }
            UnitPath old = byName.get(oldCalendar.worker(node.task(), node.day));
            PathNode taker = Stream.concat(Stream.ofNullable(old), standIns.stream())
                    .map(unitPath -> Objects.requireNonNull(lastOf.get(unitPath)))
                    .filter(last -> canTakeOver(last, node))
                    .findFirst()
                    .orElse(holder);
            if (taker != holder) {
                link(before, holder, taker.next());
                taker.onward = layovers.between(taker, node);
            }
            node.owner = taker.owner;
            lastOf.put(node.owner(), node);
            link(before, node, node.next());
        }
    }

    /** A unit that goes away later keeps its tasks for now: the search finds it the best relief. */
    private boolean canTakeOver(PathNode last, PathNode next) {
        return last.type.equals(next.type)
                && last.end <= next.departure()
                && !(last.task == null && last.owner().isAway(next.day))
                && layovers.forUnit(last.owner(), last, layovers.between(last, next))
                        .possible();
    }

    private void link(Map<PathNode, PathNode> before, PathNode from, @Nullable PathNode to) {
        from.onward = layovers.between(from, to);
        if (to != null) {
            before.put(to, from);
        }
    }
}
