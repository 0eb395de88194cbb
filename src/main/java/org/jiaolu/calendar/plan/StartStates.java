package org.jiaolu.calendar.plan;

import static org.jiaolu.text.Times.DAY;
import static org.jiaolu.text.Times.HOUR;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/** Gives each unit its state before the first date: what is given, and for the rest what suits its first task. */
final class StartStates {

    /** Its multiples spread evenly over a cycle, however few of them are taken. */
    private static final double GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

    private static final int KM_ROUNDED_TO = 10;

    private final RosterNetwork network;
    private final LocalDate from;

    /** For each station, when the first of the units that the roster has standing there leaves. */
    private final Map<String, Integer> firstTrackFreed = new HashMap<>();

    private int staggered;

    StartStates(RosterNetwork network, LocalDate from) {
        this.network = network;
        this.from = from;
        for (Task task : network.tasks) {
            if (task.endDepot() == null) {
                firstTrackFreed.merge(task.to(), network.next(task).departure(), Math::min);
            }
        }
    }

    int day(LocalDate date) {
        return (int) ChronoUnit.DAYS.between(from, date);
    }

    /**
     * The start of a unit, with what is given of it in place of what is assumed.
     *
     * @param assumed where it would stand if nothing were given
     */
    StartState startState(FleetUnit fleetUnit, StartState assumed) {
        Unit unit = fleetUnit.unit();
        Level1Usage usage = assumed.usage();
        if (unit.kmSinceLevel1() != null || unit.hoursSinceLevel1() != null) {
            double hours = Objects.requireNonNullElse(unit.hoursSinceLevel1(), 0.0);
            double km = Objects.requireNonNullElse(unit.kmSinceLevel1(), hours > 0 ? usage.km() : 0);
            int began = hours > 0 ? (int) -Math.round(hours * HOUR) : Level1Usage.UNKNOWN;
            usage = km > 0 || hours > 0 ? new Level1Usage(true, km, began, Level1Usage.UNKNOWN) : Level1Usage.NONE;
        }
        if (usage.hasRun() && unit.utilisationSinceLevel1() != null) {
            usage = new Level1Usage(
                    true, usage.km(), usage.began(), (int) Math.round(unit.utilisationSinceLevel1() * HOUR));
        }
        if (!fleetUnit.isPlaced()) {
            int ready = Objects.requireNonNullElse(unit.readySeconds(), assumed.ready());
            return new StartState(assumed.station(), assumed.depot(), ready, usage, assumed.standsUntil());
        }
        DepotBookings depot = network.depot(unit.place());
        int ready = Objects.requireNonNullElse(unit.readySeconds(), StartState.ALL_ALONG);
        int standsUntil = Math.max(assumed.standsUntil(), firstTrackFreed.getOrDefault(unit.place(), 0));
        return new StartState(depot == null ? unit.place() : null, depot, ready, usage, standsUntil);
    }

    /** A unit that takes up a path of the roster. One whose level-2 state is not given is staggered. */
    UnitPath onPath(FleetUnit fleetUnit, StartState assumed, Task first) {
        StartState startState = startState(fleetUnit, assumed);
        DepotBookings depot = network.depot(first.duty().rotation().fromDepot());
        UnitPath unitPath = new UnitPath(network, fleetUnit, startState, home(fleetUnit, startState, depot), 0);
        double part = fleetUnit.missing() ? 0 : (0.5 + staggered++ * GOLDEN_SECTION) % 1;
        setLevel2(unitPath, network.kmPerDay(first), part, 0);
        return unitPath;
    }

    /** A unit without work so far. One whose level-2 state is not given is fresh. */
    UnitPath spare(FleetUnit fleetUnit, StartState assumed, int firstDay) {
        StartState startState = startState(fleetUnit, assumed);
        int since = fleetUnit.missing() ? firstDay : 0;
        UnitPath unitPath = new UnitPath(network, fleetUnit, startState, home(fleetUnit, startState, null), since);
        Limits limits = unitPath.limits;
        setLevel2(unitPath, limits.level2Km() / limits.level2Days(), 0, since);
        return unitPath;
    }

    /** Where a unit without work stands unless its place is given: in its depot, or where its type is most wanted. */
    StartState spareState(FleetUnit fleetUnit) {
        DepotBookings own = network.depot(fleetUnit.unit().depot());
        if (own != null) {
            return StartState.in(own);
        }
        for (Task task : network.tasks) {
            if (task.type().equals(fleetUnit.type()) && (task.endDepot() != null || !network.maintained())) {
                return task.endDepot() != null ? StartState.in(task.endDepot()) : StartState.at(task.to());
            }
        }
        List<DepotBookings> able = network.depots(fleetUnit.type());
        return able.isEmpty() ? StartState.at(network.tasks.get(0).from()) : StartState.in(able.get(0));
    }

    private @Nullable DepotBookings home(FleetUnit fleetUnit, StartState startState, @Nullable DepotBookings ofPath) {
        DepotBookings own = network.depot(fleetUnit.unit().depot());
        if (own != null || ofPath != null || startState.depot() != null) {
            return own != null ? own : ofPath != null ? ofPath : startState.depot();
        }
        List<DepotBookings> near = network.depotsAt(startState.place(), fleetUnit.type());
        return near.isEmpty() ? spareState(fleetUnit).depot() : near.get(0);
    }

    /** @param part how far through its level-2 interval the unit is taken to be, if nothing says */
    private void setLevel2(UnitPath unitPath, double kmPerDay, double part, int firstDay) {
        Unit unit = unitPath.fleetUnit.unit();
        Limits limits = unitPath.limits;
        Level1Usage usage = unitPath.usage;
        double intervalDays = Math.min(limits.level2Days(), limits.level2Km() / kmPerDay);
        double age = part * intervalDays;
        if (unit.lastLevel2() != null) {
            age = Math.min(intervalDays, -1 - day(unit.lastLevel2()));
        } else if (unit.kmSinceLevel2() != null && kmPerDay > 0) {
            age = Math.min(intervalDays, unit.kmSinceLevel2() / kmPerDay);
        }
        int freshest = firstDay - 1;
        if (usage.hasRun()) {
            freshest = Math.min(
                    freshest, usage.began() == Level1Usage.UNKNOWN ? -2 : Math.floorDiv(usage.began(), DAY) - 1);
        }
        double km = Math.max(usage.km(), Math.floor(age * kmPerDay / KM_ROUNDED_TO) * KM_ROUNDED_TO);
        unitPath.kmSinceLevel2 = Objects.requireNonNullElse(unit.kmSinceLevel2(), km);
        unitPath.level2Day =
                unit.lastLevel2() != null ? day(unit.lastLevel2()) : Math.min(freshest, firstDay - 1 - (int) age);
        unitPath.kmSlack = unit.kmSinceLevel2() == null ? km - usage.km() : 0;
        unitPath.daysSlack = unit.lastLevel2() == null ? freshest - unitPath.level2Day : 0;
        unitPath.startKmSinceLevel2 = unitPath.kmSinceLevel2;
        unitPath.startLevel2Day = unitPath.level2Day;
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
                    unit.trains());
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
        return new Unit(
                unit.name(),
                unit.type(),
                unitPath.home == null ? null : unitPath.home.name(),
                unitPath.startKmSinceLevel2,
                from.plusDays(unitPath.startLevel2Day),
                startState.place(),
                usage.km(),
                hours,
                ready,
                utilisation,
                unit.trains());
    }

    /** With enough decimals to give the seconds back. */
    private static double hours(int seconds) {
        return Math.rint(seconds * 1e4 / HOUR) / 1e4;
    }
}
