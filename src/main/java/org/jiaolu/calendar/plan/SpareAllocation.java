package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jiaolu.calendar.work.StartState;

/**
 * Puts spares into service, one at a time, for what the units in service cannot mend. The fleet's own come first. When
 * they are of no use a missing unit steps in, whose segments are the ones left over.
 */
final class SpareAllocation {

    private static final int UNPLACED_UNITS_TRIED = 3;
    private static final int CANDIDATES_TRIED = 3;

    /** A spare is brought in only if it mends something within the calendar's dates, or that the next period could not. */
    private static final double LEAST_GAIN = Costs.LEFT_OVER / 2;

    /** Makes a depot the better place for a spare, wherever it does as much good as a station. */
    private static final double AT_A_STATION = Costs.BROKEN / 2;

    private record Candidate(UnitPath spare, double cost) {}

    private final PathAssignment assignment;
    private final RosterNetwork network;
    private final Fleet fleet;
    private final StartStates starts;
    private final SparePositioning positioning;
    private final FeasibilitySearch feasibility;

    SpareAllocation(
            PathAssignment assignment,
            Fleet fleet,
            StartStates starts,
            SparePositioning positioning,
            FeasibilitySearch feasibility) {
        this.positioning = positioning;
        this.assignment = assignment;
        this.fleet = fleet;
        this.starts = starts;
        this.feasibility = feasibility;
        network = assignment.network;
    }

    void allocate() {
        Set<UnitPath> beyondHelp = new HashSet<>();
        while (true) {
            Optional<UnitPath> worst = assignment.unitPaths.stream()
                    .filter(unitPath -> FeasibilitySearch.fails(unitPath) && !beyondHelp.contains(unitPath))
                    .max(Comparator.comparingDouble(unitPath -> unitPath.forecast.troubleWhenBooked()));
            if (worst.isEmpty()) {
                return;
            }
            UnitPath unitPath = worst.get();
            if (bringIn(unitPath, ownSpares(unitPath))
                    || (mayAddFor(unitPath) && bringIn(unitPath, anotherUnit(unitPath)))) {
                feasibility.mendAll(assignment.unitPaths.stream()
                        .filter(other -> other.type.equals(unitPath.type))
                        .toList());
            } else {
                beyondHelp.add(unitPath);
            }
        }
    }

    /** No number of units helps a task that alone passes the level-2 limit, or a missing unit that breaks no rule. For the next period's sake a unit is added only where the fleet may grow. */
    private boolean mayAddFor(UnitPath unitPath) {
        boolean workable = !network.maintained()
                || assignment.path(unitPath).stream()
                        .allMatch(node -> node.task == null
                                || unitPath.packages.stream()
                                        .allMatch(progress -> node.task().km() <= progress.job.kmLimit()));
        boolean forNextPeriod =
                !unitPath.isMissing() && !fleet.another(unitPath.type).missing();
        return workable && (forNextPeriod || unitPath.forecast.troubleWhenBooked() >= Costs.LEFT_COUPLED);
    }

    private List<UnitPath> ownSpares(UnitPath unitPath) {
        List<UnitPath> spares = new ArrayList<>();
        int unplaced = 0;
        for (FleetUnit fleetUnit : fleet.idle(unitPath.type)) {
            if (fleetUnit.isPlaced() || fleetUnit.unit().depot() != null) {
                spares.add(starts.spare(fleetUnit, starts.spareState(fleetUnit), assignment.firstDay()));
            } else if (unplaced < UNPLACED_UNITS_TRIED) {
                unplaced += fleetUnit.away().isEmpty() ? 1 : 0;
                startStatesAlong(unitPath, !network.maintained())
                        .forEach(startState -> spares.add(starts.spare(fleetUnit, startState, assignment.firstDay())));
            }
        }
        spares.addAll(sentEmpty(unitPath));
        return spares;
    }

    /** The spares that could run empty to the first task that this unit is not there for. */
    private List<UnitPath> sentEmpty(UnitPath unitPath) {
        List<UnitPath> spares = new ArrayList<>();
        assignment.path(unitPath).stream()
                .skip(1)
                .filter(node -> node.day < network.days && (unitPath.isMissing() || unitPath.isAway(node.day)))
                .findFirst()
                .ifPresent(node -> fleet.idle(unitPath.type).forEach(fleetUnit -> {
                    UnitPath spare = starts.spare(fleetUnit, starts.spareState(fleetUnit), assignment.firstDay());
                    if (positioning.send(spare, node.task(), node.day)) {
                        spares.add(spare);
                    }
                }));
        return spares;
    }

    private static double costOfPlace(UnitPath spare) {
        if (!spare.positioningRuns.isEmpty()) {
            return Costs.EMPTY_RUN + spare.usage.km();
        }
        return spare.startState.depot() == null && !spare.fleetUnit.isPlaced() ? AT_A_STATION : 0;
    }

    private List<UnitPath> anotherUnit(UnitPath unitPath) {
        FleetUnit fleetUnit = fleet.another(unitPath.type);
        return startStatesAlong(unitPath, true).stream()
                .map(startState -> starts.spare(fleetUnit, startState, assignment.firstDay()))
                .toList();
    }

    private Set<StartState> startStatesAlong(UnitPath unitPath, boolean stationsToo) {
        Set<StartState> startStates = new LinkedHashSet<>();
        for (PathNode node : assignment.path(unitPath)) {
            PathNode next = node.next();
            if (next != null) {
                List<DepotBookings> depots = network.depotsAt(next.task().from(), unitPath.type);
                depots.forEach(depot -> startStates.add(StartState.in(depot.given)));
                if (depots.isEmpty() && stationsToo) {
                    startStates.add(StartState.at(next.task().from()));
                }
            }
        }
        return startStates;
    }

    /** Ranks the spares by what they would mend for all units, and keeps the first that proves itself. */
    private boolean bringIn(UnitPath unitPath, List<UnitPath> spares) {
        List<Candidate> candidates = new ArrayList<>();
        for (UnitPath spare : spares) {
            assignment.putInService(spare);
            double before = assignment.cost();
            feasibility.mend(unitPath, 0);
            double cost = assignment.cost() - before;
            candidates.add(new Candidate(spare, cost + costOfPlace(spare)));
            assignment.undoTo(0);
            assignment.withdraw(spare);
        }
        candidates.sort(Comparator.comparingDouble(Candidate::cost));
        for (Candidate candidate : candidates.subList(0, Math.min(CANDIDATES_TRIED, candidates.size()))) {
            UnitPath spare = candidate.spare();
            assignment.putInService(spare);
            double goal = assignment.cost() - LEAST_GAIN;
            feasibility.mend(unitPath, 2);
            if (assignment.cost() < goal) {
                assignment.keep();
                if (spare.head.next() == null) {
                    assignment.withdraw(spare);
                } else {
                    fleet.take(spare.fleetUnit);
                }
                return true;
            }
            assignment.undoTo(0);
            assignment.withdraw(spare);
        }
        return false;
    }
}
