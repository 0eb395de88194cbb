package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.calendar.plan.RosterPaths.Opening;
import org.jiaolu.model.Link;
import org.jiaolu.model.TrainRun;

/** What units that came from the same train before the first date owe to each other and to its links. */
final class FirstTurns {

    private final Map<TrainRun, List<FleetUnit>> byRun = new LinkedHashMap<>();
    private final Map<TrainRun, List<PathNode>> coupled = new HashMap<>();
    private final Map<String, Link> bound = new HashMap<>();

    FirstTurns(RosterNetwork network, Fleet fleet, List<Opening> openings, OldCalendar oldCalendar) {
        for (FleetUnit unit : fleet.all()) {
            unit.unit()
                    .carryover()
                    .lastRun(network.scenario.allTrains(), network.roster.from())
                    .ifPresent(run -> byRun.computeIfAbsent(run, unused -> new ArrayList<>())
                            .add(unit));
        }
        DutyChanges changes = new DutyChanges(network);
        byRun.forEach((run, units) -> changes.linksAfter(run).stream()
                .filter(Link::binds)
                .forEach(link -> bind(link, units, openings, oldCalendar)));
    }

    /** One unit for each path that begins with the link's second train; a lone unit is bound in any case. */
    private void bind(Link link, List<FleetUnit> units, List<Opening> openings, OldCalendar oldCalendar) {
        if (units.size() == 1 && link.train().units() == 1) {
            bound.put(units.get(0).name(), link);
            return;
        }
        for (Opening opening : openings) {
            PathNode first = opening.first();
            TrainRun run = first.firstRun();
            if (run != null && run.train().equals(link.next())) {
                units.stream()
                        .filter(unit -> unit.type().equals(first.type) && !bound.containsKey(unit.name()))
                        .max(Comparator.comparing(
                                unit -> unit.name().equals(oldCalendar.worker(first.task(), first.day))))
                        .ifPresent(unit -> bound.put(unit.name(), link));
            }
        }
    }

    /** Fills in a node at which this unit starts. */
    PathNode prepared(PathNode start, FleetUnit unit) {
        TrainRun run = start.lastRun;
        start.boundTo = bound.get(unit.name());
        if (run != null && start.lastLeg != null) {
            start.units = Math.max(
                    run.train().units(), byRun.getOrDefault(run, List.of()).size());
            if (start.units > 1) {
                start.coupled = coupled.computeIfAbsent(run, unused -> new ArrayList<>());
            }
        }
        return start;
    }
}
