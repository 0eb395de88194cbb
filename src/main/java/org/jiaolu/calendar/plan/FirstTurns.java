package org.jiaolu.calendar.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/**
 * In replanning, each unit's turn from its last kept task to its first new one. A starting state says when the unit is
 * ready, but not that it must first be split from another or coupled to one.
 */
final class FirstTurns {
    /** @param staysCoupled whether it is one of a pair that goes on too soon to be split, and both are there to go on */
    private record Arrival(PathNode node, boolean staysCoupled) {}

    private final DutyChanges changes;
    private final Map<String, Arrival> arrivals = new HashMap<>();

    FirstTurns(RosterNetwork network, DutyChanges changes, OldCalendar oldCalendar, Fleet fleet) {
        this.changes = changes;
        Map<List<Object>, Map<String, PathNode>> byTrain = new HashMap<>();
        for (FleetUnit unit : fleet.all()) {
            oldCalendar.lastKept(unit.name(), network).ifPresent(node -> {
                arrivals.put(unit.name(), new Arrival(node, false));
                int nextDay = node.day + node.task().daysToNext();
                if (changes.splitsPair(node.task())
                        && nextDay >= 0
                        && !unit.away().get(nextDay)) {
                    List<Train> trains = node.task().duty().trains();
                    byTrain.computeIfAbsent(List.of(trains.get(trains.size() - 1), node.day), unused -> new HashMap<>())
                            .put(unit.name(), node);
                }
            });
        }
        byTrain.values().stream()
                .filter(pair -> pair.size() > 1)
                .forEach(pair -> pair.forEach((unit, node) -> arrivals.put(unit, new Arrival(node, true))));
    }

    /** Whether a unit that starts here lacks the time to couple or split before {@code to}. */
    boolean tooShort(PathNode from, @Nullable PathNode to) {
        Arrival arrival = from.task != null || from.owner == null ? null : arrivals.get(from.owner.name());
        if (arrival == null) {
            return false;
        }
        PathNode last = arrival.node();
        if (arrival.staysCoupled()) {
            return !last.leadsInRosterTo(to);
        }
        return to != null && last.end + changes.turnaroundSeconds(last.task(), to.task()) > to.departure();
    }
}
