package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/** What it costs, and what it breaks at a station, when a unit does not go on to the roster's next task. */
final class Changes {

    private final Network network;
    private final Scenario scenario;
    private final int couplingSeconds;
    private final Map<Train, List<Link>> linksAfter;

    /** For stations with a limit, the tracks that the roster leaves free overnight. */
    private final Map<String, Integer> freeTracks = new HashMap<>();

    Changes(Network network) {
        this.network = network;
        scenario = network.scenario;
        couplingSeconds = scenario.rules().couplingSeconds();
        linksAfter = scenario.links().stream().collect(Collectors.groupingBy(Link::train));
        for (Station station : scenario.stations()) {
            if (station.overnightUnits() != null) {
                freeTracks.put(station.name(), station.overnightUnits());
            }
        }
        for (Task task : network.tasks) {
            if (task.endDepot() == null) {
                freeTracks.computeIfPresent(task.to(), (station, free) -> free - rosterNights(task));
            }
        }
    }

    double cost(Task task, @Nullable Stop to, boolean depotNear) {
        double cost = Costs.CHANGE;
        if (!task.endsRotation()) {
            cost += depotNear ? Costs.CHANGE_WITHIN_ROTATION : Costs.CHANGE_AWAY_FROM_DEPOT;
        }
        if (task.endsRotation() && !task.before().hasRun()) {
            cost += Costs.CHANGE_FROM_FIXED_MODE;
        }
        return cost + (departsFromLinks(task, to) ? Costs.UNWELCOME : 0);
    }

    private boolean departsFromLinks(Task task, @Nullable Stop to) {
        List<Train> before = linksAfter.isEmpty() ? List.of() : task.duty().trains();
        if (before.isEmpty()) {
            return false;
        }
        List<Train> after = to == null ? List.of() : to.task().duty().trains();
        return linksAfter.getOrDefault(before.get(before.size() - 1), List.of()).stream()
                .anyMatch(link -> (link.kind() == Link.Kind.FORBIDDEN)
                        == (!after.isEmpty() && link.next().equals(after.get(0))));
    }

    /** The least time at a station between two tasks that the roster does not join. */
    int turnaroundSeconds(Task before, Task after) {
        boolean coupled =
                arrivesCoupled(before) || after.duty().segment().first().units() > 1;
        return Math.max(scenario.turnaroundSeconds(before.to()), coupled ? couplingSeconds : 0);
    }

    /** Whether the unit is one of a pair that goes on together too soon to be split. */
    boolean splitsPair(Task task) {
        return task.endDepot() == null && arrivesCoupled(task) && rosterStay(task) < couplingSeconds;
    }

    private static boolean arrivesCoupled(Task task) {
        return task.duty().segment().last().units() > 1;
    }

    /** Whether the unit would stand on a station's limited tracks for more nights than the roster has it there. */
    boolean overstays(Stop from, @Nullable Stop to) {
        Task task = from.task;
        if (!from.wear.hasRun() || !freeTracks.containsKey(from.station)) {
            return false;
        }
        int until = task == null ? Math.max(from.end, from.standsUntil) : from.end + rosterStay(task);
        return to == null || Connection.nightsBetween(until, to.departure()) > 0;
    }

    boolean hasFreeTrack(Stop stop) {
        return freeTracks.getOrDefault(stop.station, 1) > 0;
    }

    private int rosterStay(Task task) {
        return task.daysToNext() * DAY + network.next(task).departure() - task.arrival();
    }

    private int rosterNights(Task task) {
        return Connection.nightsBetween(task.arrival(), task.arrival() + rosterStay(task));
    }
}
