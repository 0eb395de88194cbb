package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.HOUR;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.plan.RosterPaths.Opening;
import org.jiaolu.calendar.work.Level1Usage;
import org.jiaolu.calendar.work.StartState;
import org.jiaolu.model.Depot;
import org.jiaolu.model.PlanPeriod;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/** Gives each unit its state before the first date: what is given, and for the rest what suits its first task. */
final class StartStates {

    private final RosterNetwork network;
    private final PackageStates packages;
    private final FirstTurns firstTurns;

    /** For each station, when the first of the units that the roster has standing there leaves. */
    private final Map<String, Integer> firstTrackFreed = new HashMap<>();

    private int staggered;

    StartStates(RosterNetwork network, RosterPaths paths, PackageStates packages, FirstTurns firstTurns) {
        this.network = network;
        this.packages = packages;
        this.firstTurns = firstTurns;
        for (int day = 0; day < PlanPeriod.WEEK_DAYS; day++) {
            for (PathNode node : paths.on(day)) {
                if (node.depot == null && node.planned != null) {
                    firstTrackFreed.merge(node.task().to(), node.planned.task().departure(), Math::min);
                }
            }
        }
    }

    /**
     * The start of a unit, with what is given of it in place of what is assumed.
     *
     * @param assumed where it would stand if nothing were given
     */
    StartState startState(FleetUnit fleetUnit, StartState assumed) {
        StartState state = assumed.given(fleetUnit.unit(), network.scenario, network.roster.from());
        return fleetUnit.isPlaced()
                ? state.standingUntil(Math.max(assumed.standsUntil(), firstTrackFreed.getOrDefault(state.place(), 0)))
                : state;
    }

    /** The node at which a unit starts. */
    PathNode node(FleetUnit fleetUnit, StartState startState, @Nullable DepotBookings home, int day) {
        return firstTurns.prepared(new PathNode(network, fleetUnit.type(), startState, home, day), fleetUnit);
    }

    /** A unit that takes up a path of the dated work. One whose level-2 state is not given is staggered. */
    UnitPath onPath(FleetUnit fleetUnit, Opening opening) {
        UnitPath unitPath = path(fleetUnit, opening.startState(), opening.depot(), 0);
        double part = fleetUnit.missing() ? 0 : (0.5 + staggered++ * PackageStates.GOLDEN_SECTION) % 1;
        packages.start(unitPath, opening.kmPerDay(), part, 0);
        return unitPath;
    }

    /** A unit without work so far. One whose level-2 state is not given is fresh. */
    UnitPath spare(FleetUnit fleetUnit, StartState assumed, int firstDay) {
        int since = fleetUnit.missing() ? firstDay : 0;
        UnitPath unitPath = path(fleetUnit, assumed, null, since);
        packages.start(unitPath, unitPath.limits.level2Km() / unitPath.limits.level2Days(), 0, since);
        return unitPath;
    }

    private UnitPath path(FleetUnit fleetUnit, StartState assumed, @Nullable DepotBookings ofPath, int day) {
        StartState startState = startState(fleetUnit, assumed);
        DepotBookings home = home(fleetUnit, startState, ofPath);
        return new UnitPath(network, fleetUnit, startState, home, node(fleetUnit, startState, home, day));
    }

    /** Where a unit without work stands unless its place is given: in its depot, or where its type is most wanted. */
    StartState spareState(FleetUnit fleetUnit) {
        DepotBookings own = network.depot(fleetUnit.unit().depot());
        if (own != null) {
            return StartState.in(own.given);
        }
        for (Duty duty : network.roster.duties()) {
            Optional<Depot> depot = network.scenario.depot(duty.endDepot()).filter(end -> end.serves(duty.to()));
            if (network.typeKey(duty.type()).equals(fleetUnit.type()) && (depot.isPresent() || !network.maintained())) {
                return depot.map(StartState::in).orElseGet(() -> StartState.at(duty.to()));
            }
        }
        List<DepotBookings> able = network.depots(fleetUnit.type());
        return able.isEmpty() ? StartState.at(network.roster.duties().get(0).from()) : StartState.in(able.get(0).given);
    }

    private @Nullable DepotBookings home(FleetUnit fleetUnit, StartState startState, @Nullable DepotBookings ofPath) {
        DepotBookings own = network.depot(fleetUnit.unit().depot());
        if (own != null || ofPath != null || startState.depot() != null) {
            return own != null ? own : ofPath != null ? ofPath : network.bookings(startState.depot());
        }
        List<DepotBookings> near = network.depotsAt(startState.place(), fleetUnit.type());
        return near.isEmpty() ? network.bookings(spareState(fleetUnit).depot()) : near.get(0);
    }

    /** The unit's row of the {@code units} table, with nothing left open. */
    Unit completed(UnitPath unitPath) {
        Unit unit = unitPath.fleetUnit.unit();
        StartState startState = unitPath.startState;
        Integer ready = startState.ready() > 0 ? Integer.valueOf(startState.ready()) : unit.readySeconds();
        if (!network.maintained()) {
            return new Unit(
                    unit.name(),
                    unit.type(),
                    null,
                    null,
                    null,
                    startState.place(),
                    null,
                    null,
                    ready,
                    null,
                    unit.trains(),
                    unit.carryover());
        }
        Level1Usage usage = startState.usage();
        Double hours = unit.hoursSinceLevel1();
        if (hours == null && usage.began() != Level1Usage.UNKNOWN) {
            hours = hours(-usage.began());
        }
        Double utilisation = unit.utilisationSinceLevel1();
        if (utilisation == null && usage.utilisationSeconds() != Level1Usage.UNKNOWN) {
            utilisation = hours(usage.utilisationSeconds());
        }
        double km = unitPath.packages.stream()
                .mapToDouble(progress -> progress.startKm)
                .min()
                .orElseThrow();
        int last = unitPath.packages.stream()
                .mapToInt(progress -> progress.startDay)
                .max()
                .orElseThrow();
        return new Unit(
                unit.name(),
                unit.type(),
                unitPath.home == null ? null : unitPath.home.name(),
                Objects.requireNonNullElse(unit.kmSinceLevel2(), km),
                Objects.requireNonNullElse(unit.lastLevel2(), network.date(last)),
                startState.place(),
                usage.km(),
                hours,
                ready,
                utilisation,
                unit.trains(),
                unit.carryover());
    }

    /** With enough decimals to give the seconds back. */
    private static double hours(int seconds) {
        return Math.rint(seconds * 1e4 / HOUR) / 1e4;
    }
}
