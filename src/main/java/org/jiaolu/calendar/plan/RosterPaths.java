package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jiaolu.calendar.work.StartState;
import org.jiaolu.calendar.work.UnitWork;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** Every task on every date, chained as the dated work has them: one path for each unit that it needs. */
final class RosterPaths {

    /**
     * The beginning of a path.
     *
     * @param startState where its unit is taken to be at 00:00 of the first date
     * @param depot where its work is inspected
     */
    record Opening(
            PathNode first, StartState startState, @Nullable DepotBookings depot, double kmPerDay) {}

    private final RosterNetwork network;
    private final Layovers layovers;
    private final List<List<PathNode>> nodes = new ArrayList<>();
    private final List<Opening> openings = new ArrayList<>();

    RosterPaths(RosterNetwork network, Layovers layovers) {
        this.network = network;
        this.layovers = layovers;
        for (int day = 0; day < network.reach; day++) {
            nodes.add(new ArrayList<>());
        }
        TaskMaker tasks = new TaskMaker(network);
        network.work.work().forEach(work -> add(work, tasks.of(work)));
        for (List<PathNode> ofDay : nodes) {
            ofDay.sort(Comparator.comparingInt(
                    node -> network.work.position(node.task().duty())));
            couple(ofDay);
            ofDay.forEach(node -> node.onward = layovers.between(node, node.planned));
        }
    }

    private void add(UnitWork work, List<Task> tasks) {
        PathNode last = null;
        for (int i = 0; i < tasks.size() && (last == null || last.day < network.reach); i++) {
            PathNode node = new PathNode(tasks.get(i), work.duties().get(i).day());
            if (!network.scenario.allLinks().isEmpty()) {
                List<Train> trains = node.task().duty().trains();
                TrainRun earlier = last == null ? work.start().lastRun() : last.lastRun;
                node.lastRun = trains.isEmpty() ? earlier : new TrainRun(trains.get(trains.size() - 1), node.day);
            }
            if (last == null) {
                openings.add(new Opening(node, work.start(), depotOf(work), work.kmPerDay()));
            } else {
                last.planned = node;
            }
            if (node.day < network.reach) {
                nodes.get(node.day).add(node);
            }
            last = node;
        }
    }

    private @Nullable DepotBookings depotOf(UnitWork work) {
        Rotation rotation = work.duties().get(0).duty().rotation();
        if (work.home() != null || rotation == null) {
            return network.bookings(
                    work.home() != null ? work.home() : work.start().depot());
        }
        return network.depot(rotation.fromDepot());
    }

    /** Tells the units of each train of each other, where the dated work has them go on too soon to be split. */
    private void couple(List<PathNode> ofDay) {
        Map<Train, List<PathNode>> byTrain = new HashMap<>();
        for (PathNode node : ofDay) {
            if (node.units > 1 && node.planned != null && layovers.isTooSoonToSplit(node, node.planned)) {
                node.coupled = byTrain.computeIfAbsent(
                        node.task().duty().segment().last().train(), unused -> new ArrayList<>());
                node.coupled.add(node);
            }
        }
    }

    /** In the order of the roster's segments. */
    List<Opening> openings() {
        return List.copyOf(openings);
    }

    /** In the order of the roster's segments. */
    List<PathNode> on(int day) {
        return nodes.get(day);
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
            inOrder.addAll(nodes.get(day));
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
