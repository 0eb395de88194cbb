package org.jiaolu.calendar.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jiaolu.calendar.Entry;
import org.jiaolu.calendar.FleetCalendar;
import org.jiaolu.calendar.FleetState;
import org.jiaolu.calendar.Inspection;
import org.jiaolu.calendar.UnitSchedule;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Level2Package;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.UnitPackage;
import org.jiaolu.text.Text;

/**
 * One search that puts numbered units on the dated work, and plans their inspections.
 *
 * <p>Every segment on every date lies on one unit's path, at first as the dated work chains them. For a given path the
 * level-2 nights are a shortest path ({@link Level2Chooser}); the paths themselves change only by two units exchanging
 * all that follows a stay in one station area ({@link PathAssignment}). Broken rules are mended first
 * ({@link FeasibilitySearch}), a spare is brought in only for what remains ({@link SpareAllocation}), and then the
 * lesser aims are served ({@link ImprovementSearch}), in the order of {@link Costs}.
 *
 * <p>It works on forty days at a time and settles the first ten, so the time grows in step with the days. It is a local
 * search: the same input gives the same calendar, but not one proved best. {@link SpareBound} limits what could be
 * gained in spares. The only empty runs that it adds take a spare to its first task ({@link SparePositioning}).
 */
final class FleetSearch {

    private static final int DAYS_SETTLED = 10;
    private static final int DAYS_IMPROVED = 20;

    private final CalendarRequest request;
    private final OldCalendar oldCalendar;
    private final RosterNetwork network;
    private final Layovers layovers;
    private final StartStates starts;
    private final SparePositioning positioning;
    private final Fleet fleet;
    private final RosterPaths paths;
    private final PackageStates packages;
    private final PathAssignment assignment;
    private final ForecastCommitter committer;

    FleetSearch(RosterNetwork network, CalendarRequest request, OldCalendar oldCalendar) {
        this.network = network;
        this.request = request;
        this.oldCalendar = oldCalendar;
        layovers = new Layovers(network);
        paths = new RosterPaths(network, layovers);
        fleet = new Fleet(network);
        packages = new PackageStates(network);
        starts = new StartStates(
                network, paths, packages, new FirstTurns(network, fleet, paths.openings(), oldCalendar));
        positioning = new SparePositioning(network);
        Forecaster forecaster = new Forecaster(network, layovers, oldCalendar);
        assignment = new PathAssignment(network, layovers, forecaster, request.cancelled());
        committer = new ForecastCommitter(network, forecaster);
    }

    Planned run() {
        fleet.idle().forEach(this::sendAsBefore);
        assignment.unitPaths.addAll(
                new InitialAssignment(network, layovers, fleet, starts, packages, oldCalendar).of(paths.openings()));
        for (FleetUnit fleetUnit : fleet.idle()) {
            if (request.useAllUnits() || oldCalendar.works(fleetUnit.name())) {
                UnitPath unitPath = idlePath(fleetUnit);
                unitPath.head.onward = layovers.between(unitPath.head, null);
                assignment.unitPaths.add(unitPath);
            }
        }
        paths.follow(oldCalendar, assignment.unitPaths);
        for (int first = 0; first < network.days; first += DAYS_SETTLED) {
            int settled = first;
            assignment.unitPaths.forEach(unitPath -> committer.settle(unitPath, settled));
            improve(first);
        }
        List<Text> warnings = new ArrayList<>(Remarks.warnings(network, assignment.unitPaths, request.useAllUnits()));
        for (FleetUnit fleetUnit : fleet.idle()) {
            assignment.putInService(idlePath(fleetUnit));
        }
        assignment.unitPaths.forEach(unitPath -> committer.settleAll(unitPath, network.reach));
        warnings.addAll(Remarks.onDepots(network, assignment.unitPaths));
        UnitFaults.checkNames(
                network.scenario, fleet.all().stream().map(FleetUnit::name).toList());
        return new Planned(
                calendar(), shortages(), Remarks.assumptions(network, fleet, packages), warnings, assignment.trials());
    }

    /** In replanning, a spare that was to run empty to its first task still does. */
    private void sendAsBefore(FleetUnit fleetUnit) {
        oldCalendar.reachedEmpty(fleetUnit.name(), paths).ifPresent(work -> {
            UnitPath unitPath = starts.spare(fleetUnit, starts.spareState(fleetUnit), 0);
            if (positioning.send(unitPath, work.task(), work.day())) {
                unitPath.head.onward = layovers.between(unitPath.head, null);
                assignment.unitPaths.add(unitPath);
                fleet.take(fleetUnit);
            }
        });
    }

    private UnitPath idlePath(FleetUnit fleetUnit) {
        UnitPath unitPath = starts.spare(fleetUnit, starts.spareState(fleetUnit), 0);
        unitPath.head.level1First = oldCalendar.beginsWithInspection(fleetUnit.name());
        fleet.take(fleetUnit);
        return unitPath;
    }

    private void improve(int firstDay) {
        assignment.open(firstDay, Math.min(firstDay + DAYS_SETTLED, network.days) + RosterNetwork.LOOK_AHEAD_DAYS);
        FeasibilitySearch feasibility = new FeasibilitySearch(assignment);
        RoomPricing pricing = new RoomPricing(assignment, feasibility);
        feasibility.mendDirectly();
        pricing.share();
        feasibility.mendAll(List.copyOf(assignment.unitPaths));
        new SpareAllocation(assignment, fleet, starts, positioning, feasibility).allocate();
        pricing.finish();
        new ImprovementSearch(assignment, feasibility).improve(Math.min(firstDay + DAYS_IMPROVED, network.days));
    }

    private FleetCalendar calendar() {
        Map<String, UnitPath> byName = new HashMap<>();
        assignment.unitPaths.stream()
                .filter(Predicate.not(UnitPath::isMissing))
                .forEach(unitPath -> byName.put(unitPath.name(), unitPath));
        Level1Skips skips = new Level1Skips(network, oldCalendar);
        Map<String, List<UnitSchedule>> rows = new LinkedHashMap<>();
        List<UnitPackage> states = new ArrayList<>();
        for (FleetUnit fleetUnit : fleet.all()) {
            UnitPath unitPath = Objects.requireNonNull(byName.get(fleetUnit.name()));
            states.addAll(packages.completed(unitPath));
            rows.computeIfAbsent(fleet.isNumbered() ? unitPath.type : "", unused -> new ArrayList<>())
                    .add(new UnitSchedule(starts.completed(unitPath), entries(unitPath, skips.stepsOf(unitPath))));
        }
        List<UnitSchedule> units = rows.values().stream().flatMap(List::stream).toList();
        Scenario started = new FleetState(
                        units.stream().map(UnitSchedule::unit).toList(), states, network.scenario.absences())
                .in(network.scenario);
        return new FleetCalendar(
                List.of(network.roster.under(started)), network.days, units, network.work.changedDates());
    }

    private List<List<Entry>> entries(UnitPath unitPath, List<Booking> steps) {
        List<List<Entry>> days = new ArrayList<>();
        for (int day = 0; day < network.days; day++) {
            days.add(new ArrayList<>(2));
        }
        if (!steps.isEmpty()) {
            unitPath.positioningRuns.forEach(run -> days.get(run.day()).add(run.transfer()));
        }
        Depot inside = unitPath.positioningRuns.isEmpty() ? unitPath.startState.depot() : null;
        String boundFor = inside == null ? null : inside.name();
        for (Booking step : steps) {
            if (step instanceof Booking.Work work) {
                days.get(step.day()).add(work.task().duty());
                boundFor = work.task().duty().endDepot();
            } else {
                String depot = (step instanceof Booking.Level2 level2
                                ? level2.depot()
                                : ((Booking.Level1) step).depot())
                        .name();
                String named =
                        depot.equals(boundFor) || network.scenario.depots().size() == 1 ? null : depot;
                days.get(step.day())
                        .add(
                                step instanceof Booking.Level2 level2
                                        ? new Inspection(Inspection.Level.LEVEL2, named, packageNames(unitPath, level2))
                                        : new Inspection(Inspection.Level.LEVEL1, named));
                boundFor = depot;
            }
        }
        return days;
    }

    private static List<String> packageNames(UnitPath unitPath, Booking.Level2 visit) {
        return visit.packages().stream()
                .mapToObj(at -> unitPath.packages.get(at).job)
                .filter(Level2Package::isNamed)
                .map(Level2Package::name)
                .toList();
    }

    private List<Shortage> shortages() {
        Map<List<String>, Integer> counts = new LinkedHashMap<>();
        for (UnitPath unitPath : assignment.unitPaths) {
            if (unitPath.isMissing()
                    && unitPath.steps.stream()
                            .anyMatch(step -> step instanceof Booking.Work && step.day() < network.days)) {
                counts.merge(List.of(unitPath.type, unitPath.startState.place()), 1, Integer::sum);
            }
        }
        List<Shortage> shortages = new ArrayList<>();
        counts.forEach((key, count) ->
                shortages.add(new Shortage(key.get(0).isEmpty() ? null : key.get(0), key.get(1), count)));
        return shortages;
    }
}
