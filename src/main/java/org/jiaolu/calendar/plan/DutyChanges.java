package org.jiaolu.calendar.plan;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jiaolu.assess.Connection;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Station;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** What it costs, and what it breaks at a station, when a unit does not go on to the task that was planned next. */
final class DutyChanges {

    private final RosterNetwork network;
    private final Scenario scenario;
    private final Map<Train, List<Link>> linksAfter;
    private final Set<String> withFewTracks;

    DutyChanges(RosterNetwork network) {
        this.network = network;
        scenario = network.scenario;
        linksAfter = scenario.allLinks().stream().collect(Collectors.groupingBy(Link::train));
        withFewTracks = scenario.stations().stream()
                .filter(station -> station.overnightUnits() != null)
                .map(Station::name)
                .collect(Collectors.toSet());
    }

    double cost(PathNode from, @Nullable PathNode to, boolean depotNear) {
        Task task = from.task();
        double cost = network.emphasis.change();
        if (!task.endsRotation()) {
            cost += depotNear ? Costs.CHANGE_WITHIN_ROTATION : Costs.CHANGE_AWAY_FROM_DEPOT;
        }
        if (task.endsRotation() && !task.before().hasRun()) {
            cost += Costs.CHANGE_FROM_FIXED_MODE;
        }
        boolean leavesLinkOpen = to == null && linksAfter(from.lastRun).stream().anyMatch(link -> binds(link, from));
        return cost + (leavesLinkOpen ? Costs.UNWELCOME : 0);
    }

    /** Whether the unit's next train would be a forbidden one, or another than the one to which a link binds it. */
    boolean breaksLink(PathNode from, @Nullable PathNode to) {
        TrainRun last = from.lastRun;
        if (last == null) {
            return false;
        }
        for (Link link : linksAfter(last)) {
            TrainRun next = to == null ? null : to.firstRun();
            boolean made = next != null && next.train().equals(link.next());
            boolean broken =
                    switch (link.kind()) {
                        case FORBIDDEN -> made;
                        case REQUIRED -> to != null && !made && binds(link, from);
                        case THROUGH ->
                            !new TrainRun(link.next(), last.day() + link.daysToFirstDeparture()).equals(next)
                                    && binds(link, from);
                    };
            if (broken) {
                return true;
            }
        }
        return false;
    }

    List<Link> linksAfter(@Nullable TrainRun run) {
        return run == null
                ? List.of()
                : scenario.service().heeded(linksAfter.get(run.train()), network.date(run.day()));
    }

    /** Of coupled units, a link may bind only some: those that the dated work sends on with its second train. */
    private static boolean binds(Link link, PathNode from) {
        if (from.task == null) {
            return link.equals(from.boundTo);
        }
        TrainRun next = from.planned == null ? null : from.planned.firstRun();
        return link.binds() && next != null && next.train().equals(link.next());
    }

    /** When the unit can leave on a task without an inspection. */
    int turned(PathNode from, Task next, boolean formationChanges) {
        Leg in = from.lastLeg;
        return in == null ? from.end : Math.max(from.end, from.arrival() + turnSeconds(in, next, formationChanges));
    }

    /** The least time at a station between two tasks, whatever other units do. */
    int turnaroundSeconds(Task before, Task after) {
        return turnSeconds(before.duty().segment().last(), after, before.unitsIn() + after.unitsOut() > 2);
    }

    private int turnSeconds(Leg in, Task next, boolean formationChanges) {
        return scenario.turnTimes()
                .seconds(in, next.duty().segment().first(), next.duty().type(), formationChanges);
    }

    /** Whether the unit would stand on a station's limited tracks for more nights than was planned. */
    boolean overstays(PathNode from, @Nullable PathNode to) {
        if (!from.usage.hasRun() || !withFewTracks.contains(from.station)) {
            return false;
        }
        int until = Math.max(from.end, from.planned == null ? from.standsUntil : from.planned.departure());
        return to == null || Connection.nightsBetween(until, to.departure()) > 0;
    }

    /** Whether a track is free on every night of the week after it arrives. */
    boolean hasFreeTrack(PathNode node) {
        String station = Objects.requireNonNull(node.station);
        return IntStream.rangeClosed(node.day + 1, node.day + PlanPeriod.WEEK_DAYS)
                .allMatch(day -> network.work.freeTracks(station, day) > 0);
    }
}
