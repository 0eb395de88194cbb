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
final class Paths {

    /**
     * The beginning of a path.
     *
     * @param berth where a unit that had kept to the roster would be at 00:00 of the first date
     */
    record Opening(PathNode first, Berth berth) {}

    private final RosterNetwork network;
    private final Layovers stays;
    private final PathNode[][] stops;

    Paths(RosterNetwork network, Layovers stays) {
        this.network = network;
        this.stays = stays;
        int longestStay =
                network.tasks.stream().mapToInt(Task::daysToNext).max().orElse(0);
        stops = new PathNode[network.reach + longestStay][];
        for (int day = 0; day < stops.length; day++) {
            int date = day;
            stops[day] =
                    network.tasks.stream().map(task -> new PathNode(task, date)).toArray(PathNode[]::new);
        }
        for (int day = 0; day < network.reach; day++) {
            for (PathNode stop : stops[day]) {
                Task task = stop.task();
                stop.onward = stays.between(stop, stops[day + task.daysToNext()][task.next()]);
            }
        }
    }

    /** In the order of the roster's segments. */
    List<Opening> openings() {
        List<Opening> openings = new ArrayList<>();
        for (Task before : network.tasks) {
            for (int day = 0; day < before.daysToNext(); day++) {
                PathNode last = new PathNode(before, day - before.daysToNext());
                openings.add(new Opening(stops[day][before.next()], berthAfter(last)));
            }
        }
        openings.sort(Comparator.comparingInt(opening -> opening.first().task().index()));
        return openings;
    }

    private Berth berthAfter(PathNode last) {
        Task task = last.task();
        DepotBookings depot = last.depot;
        Task next = network.next(task);
        int departure = (last.day + task.daysToNext()) * DAY + next.departure();
        if (depot == null) {
            Wear wear = task.endsRotation() || !network.maintained()
                    ? Wear.NONE
                    : new Wear(true, last.wear.km(), Math.min(-1, last.wear.began()), last.wear.utilisationSeconds());
            return new Berth(
                    task.to(),
                    null,
                    readyOrAllAlong(last.end + network.scenario.turnaroundSeconds(task.to())),
                    wear,
                    departure);
        }
        long inspected = new Nights(network.scenario.window())
                .end(last.end + depot.depot.access(task.to()), task.limits().level1WorkSeconds());
        int leaves = departure - depot.depot.access(next.from());
        return new Berth(null, depot, readyOrAllAlong((int) Math.min(inspected, leaves)), Wear.NONE, 0);
    }

    private static int readyOrAllAlong(int ready) {
        return ready > 0 ? ready : Berth.ALL_ALONG;
    }

    /**
     * Hands each task, in order of time, to the unit that had it in the old calendar. Where that unit is not there for
     * it, a unit that had no work stands in, so that the others can keep theirs.
     */
    void follow(Precedent precedent, List<UnitPath> tracks) {
        Map<String, UnitPath> byName = new HashMap<>();
        Map<UnitPath, PathNode> lastOf = new HashMap<>();
        Map<PathNode, PathNode> before = new HashMap<>();
        for (UnitPath track : tracks) {
            byName.put(track.name(), track);
            lastOf.put(track, track.head);
            link(before, track.head, track.head.next());
        }
        List<UnitPath> standIns =
                tracks.stream().filter(track -> !precedent.works(track.name())).toList();
        List<PathNode> inOrder = new ArrayList<>();
        for (int day = 0; precedent.covers(day); day++) {
            inOrder.addAll(Arrays.asList(stops[day]));
        }
        inOrder.sort(Comparator.comparingInt(PathNode::departure));
        for (PathNode stop : inOrder) {
            PathNode holder = before.remove(stop);
            if (holder == null) {
                // Only a roster whose stays run backwards has a task leave before the one that leads to it.
                continue;
            }
            UnitPath old = byName.get(precedent.worker(stop.task(), stop.day));
            PathNode taker = Stream.concat(Stream.ofNullable(old), standIns.stream())
                    .map(track -> Objects.requireNonNull(lastOf.get(track)))
                    .filter(last -> canTakeOver(last, stop))
                    .findFirst()
                    .orElse(holder);
            if (taker != holder) {
                link(before, holder, taker.next());
                taker.onward = stays.between(taker, stop);
            }
            stop.owner = taker.owner;
            lastOf.put(stop.owner(), stop);
            link(before, stop, stop.next());
        }
    }

    /** A unit that goes away later keeps its tasks for now: the search finds it the best relief. */
    private boolean canTakeOver(PathNode last, PathNode next) {
        return last.type.equals(next.type)
                && last.end <= next.departure()
                && !(last.task == null && last.owner().isAway(next.day))
                && stays.forUnit(last.owner(), last, stays.between(last, next)).possible();
    }

    private void link(Map<PathNode, PathNode> before, PathNode from, @Nullable PathNode to) {
        from.onward = stays.between(from, to);
        if (to != null) {
            before.put(to, from);
        }
    }
}
