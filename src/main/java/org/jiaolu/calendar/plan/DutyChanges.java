package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/** What it costs, and what it breaks at a station, when a unit does not go on to the roster's next task. */
final class DutyChanges {

    private final RosterNetwork network;
    private final Scenario scenario;

    private final Map<Train, List<Link>> linksAfter;
    private final Map<Integer, Train> lastTrains = new HashMap<>();

    /** For stations with a limit, the tracks that the roster leaves free overnight. */
    private final Map<String, Integer> freeTracks = new HashMap<>();

    DutyChanges(RosterNetwork network) {
        this.network = network;
        scenario = network.scenario;

        linksAfter = scenario.links().stream().collect(Collectors.groupingBy(Link::train));
        for (Station station : scenario.stations()) {
            if (station.overnightUnits() != null) {
                freeTracks.put(station.name(), station.overnightUnits());
            }
        }
        for (Task task : network.tasks) {
            if (!linksAfter.isEmpty()) {
                noteLastTrain(task);
            }
            if (task.endDepot() == null) {
                freeTracks.computeIfPresent(task.to(), (station, free) -> free - rosterNights(task));
            }
        }
    }

    double cost(Task task, @Nullable PathNode to, boolean depotNear) {
        double cost = network.emphasis.change();
        if (!task.endsRotation()) {
            cost += depotNear ? Costs.CHANGE_WITHIN_ROTATION : Costs.CHANGE_AWAY_FROM_DEPOT;
        }
        if (task.endsRotation() && !task.before().hasRun()) {
            cost += Costs.CHANGE_FROM_FIXED_MODE;
        }
        boolean leavesLinkOpen = to == null && linksAfter(task).stream().anyMatch(link -> binds(link, task));
        return cost + (leavesLinkOpen ? Costs.UNWELCOME : 0);
    }

    /** Whether the unit's next train would be a forbidden one, or another than the required one that the roster gives it. */
    boolean breaksLink(Task task, PathNode to) {
        Train next = linksAfter.isEmpty() ? null : firstTrain(to.task());
        return linksAfter(task).stream()
                .anyMatch(link -> link.kind() == Link.Kind.FORBIDDEN
                        ? link.next().equals(next)
                        : binds(link, task) && !link.next().equals(next));
    }

    private List<Link> linksAfter(Task task) {
        return linksAfter.getOrDefault(lastTrains.get(task.index()), List.of());
    }

    /** Of a coupled pair, a required link may bind only one unit. */
    private boolean binds(Link link, Task task) {
        return link.kind() == Link.Kind.REQUIRED && link.next().equals(firstTrain(network.next(task)));
    }

    /** The first train from this task on, as the roster goes. */
    private @Nullable Train firstTrain(Task first) {
        Task task = first;
        do {
            List<Train> trains = task.duty().trains();
            if (!trains.isEmpty()) {
                return trains.get(0);
            }
            task = network.next(task);
        } while (task.index() != first.index());
        return null;
    }

    /** Notes a task's last train, also for the tasks of only empty runs that follow it. */
    private void noteLastTrain(Task task) {
        List<Train> trains = task.duty().trains();
        if (trains.isEmpty()) {
            return;
        }
        Task later = task;
        do {
            lastTrains.put(later.index(), trains.get(trains.size() - 1));
            later = network.next(later);
        } while (later.duty().trains().isEmpty());
    }

    /** The least time at a station between two tasks that the roster does not join. */
    int turnaroundSeconds(Task before, Task after) {
        Leg in = before.duty().segment().last();
        Leg out = after.duty().segment().first();
        return scenario.turnTimes().seconds(in, out, before.duty().rotation().type(), in.units() + out.units() > 2);
    }

    /** Whether the unit is one of a pair that goes on together too soon to be split. */
    boolean splitsPair(Task task) {
        return task.endDepot() == null
                && arrivesCoupled(task)
                && rosterStay(task) < turnaroundSeconds(task, network.next(task));
    }

    private static boolean arrivesCoupled(Task task) {
        return task.duty().segment().last().units() > 1;
    }

    /** Whether the unit would stand on a station's limited tracks for more nights than the roster has it there. */
    boolean overstays(PathNode from, @Nullable PathNode to) {
        Task task = from.task;
        if (!from.usage.hasRun() || !freeTracks.containsKey(from.station)) {
            return false;
        }
        int until = task == null ? Math.max(from.end, from.standsUntil) : from.end + rosterStay(task);
        return to == null || Connection.nightsBetween(until, to.departure()) > 0;
    }

    boolean hasFreeTrack(PathNode node) {
        return freeTracks.getOrDefault(node.station, 1) > 0;
    }

    private int rosterStay(Task task) {
        return task.daysToNext() * DAY + network.next(task).departure() - task.arrival();
    }

    private int rosterNights(Task task) {
        return Connection.nightsBetween(task.arrival(), task.arrival() + rosterStay(task));
    }
}
