package org.jiaolu.calendar.work;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jiaolu.model.Depot;
import org.jiaolu.model.EmptyRun;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Limits;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/**
 * Finds the way from an arrival to a departure, for the units of one pool in one stretch of dates. A unit runs empty to
 * a depot as soon as it can, and from one as late as it can. No empty run leaves before the stretch begins.
 */
final class OnwardWays {

    private final WorkSetting setting;
    private final Scenario scenario;
    private final UnitPool pool;
    private final int firstDay;
    private final int endDay;
    private final Limits limits;
    private final Map<String, List<Depot>> nearestTo = new HashMap<>();
    private final Map<String, List<Depot>> nearestFrom = new HashMap<>();

    OnwardWays(WorkSetting setting, UnitPool pool, int firstDay, int endDay) {
        this.setting = setting;
        this.pool = pool;
        this.firstDay = firstDay;
        this.endDay = endDay;
        scenario = setting.scenario();
        limits = scenario.limits(pool.type);
    }

    /** As the roster has it. A depot at hand gives the chance of a level 1 even where the roster has none. */
    OnwardWay kept(Arrival from, LegOnDay to) {
        LegOnDay last = from.turnsFrom;
        Depot planned =
                last == null || !from.followsDuty() ? null : last.planned().end.depot();
        if (last != null && planned != null) {
            boolean moves = !last.leg().to().equals(to.leg().from());
            return new OnwardWay(List.of(), planned, RosterLegs.stay(planned, last, to), List.of(), moves, false);
        }
        OnwardWay atHand = from.depot != null || to.leg().from().equals(from.station) ? between(from, to, false) : null;
        return atHand == null || atHand.tight() || atHand.emptyRuns() > 0 ? OnwardWay.DIRECT : atHand;
    }

    /** The way with the fewest empty runs and km; null where there is none. */
    @Nullable
    OnwardWay between(Arrival from, LegOnDay to, boolean inspect) {
        if (to.day() < from.day || to.departure() < from.notBefore) {
            return null;
        }
        if (from.depot != null) {
            return via(from, from.depot, to, inspect);
        }
        OnwardWay best = byDepot(from, to, inspect, inspect);
        OnwardWay plain =
                inspect || (best != null && !best.inspects() && best.emptyRuns() == 0) ? null : plain(from, to);
        return plain != null && (best == null || plain.isShorterThan(best)) ? plain : best;
    }

    /**
     * The same for a way that leads through a depot, from a station.
     *
     * @param outOfTheWay whether that may be a depot that serves neither end
     */
    @Nullable
    OnwardWay byDepot(Arrival from, LegOnDay to, boolean inspect, boolean outOfTheWay) {
        OnwardWay best = null;
        if (from.station != null && to.departure() - from.notBefore >= limits.level1WorkSeconds()) {
            for (Depot depot : depotsBetween(from.station, to.leg().from(), outOfTheWay)) {
                OnwardWay found = via(from, depot, to, inspect);
                best = found != null && (best == null || found.isShorterThan(best)) ? found : best;
            }
        }
        return best;
    }

    /** Into a depot for good; null where there is no way. */
    @Nullable
    OnwardWay intoReserve(Arrival from) {
        List<Depot> depots =
                from.depot != null ? List.of(from.depot) : nearest(Objects.requireNonNull(from.station), true);
        return depots.isEmpty() ? null : via(from, depots.get(0), null, false);
    }

    /** A further unit, in the nearest depot; null where none has a way to the station. */
    @Nullable
    Arrival spareFor(LegOnDay to) {
        List<Depot> depots = nearest(to.leg().from(), false);
        return depots.isEmpty() ? null : new Arrival(StartState.in(depots.get(0)), 0, null, null);
    }

    /** The first slot for a level 1 in a night that is free; null where there is none. */
    StayInDepot.@Nullable Slot slot(StayInDepot stay, IntPredicate free) {
        return stay.firstSlot(
                Math.max(endDay, stay.firstDay() + 2), limits.level1WorkSeconds(), setting.nights(), free);
    }

    private List<Depot> depotsBetween(String from, String to, boolean outOfTheWay) {
        return pool.depots.stream()
                .filter(depot -> depot.serves(from)
                        || depot.serves(to)
                        || (outOfTheWay
                                && (nearest(from, true).contains(depot)
                                        || nearest(to, false).contains(depot))))
                .toList();
    }

    /** The depot that is the fewest empty km from a station, or to it; none where there is no way. */
    private List<Depot> nearest(String station, boolean inward) {
        return (inward ? nearestFrom : nearestTo)
                .computeIfAbsent(
                        station,
                        unused -> pool.depots.stream()
                                .filter(depot -> !routes(depot, station, inward).isEmpty())
                                .min(Comparator.comparingDouble(depot -> WorkSetting.km(
                                        routes(depot, station, inward).get(0))))
                                .stream()
                                .toList());
    }

    /** The routes between a station and those of a depot, shortest first. */
    private List<List<EmptyRun>> routes(Depot depot, String station, boolean inward) {
        if (depot.serves(station)) {
            return List.of(List.of());
        }
        return depot.accessSeconds().keySet().stream()
                .flatMap(gate -> (inward ? setting.routes(station, gate) : setting.routes(gate, station)).stream())
                .sorted(Comparator.comparingDouble(WorkSetting::km))
                .toList();
    }

    private @Nullable OnwardWay plain(Arrival from, LegOnDay to) {
        String station = Objects.requireNonNull(from.station);
        if (station.equals(to.leg().from())) {
            if (to.departure() >= ready(from, to, from.units() + to.planned().units > 2)) {
                return OnwardWay.DIRECT;
            }
            boolean together = from.units() == to.planned().units && to.departure() >= ready(from, to, false);
            return together ? new OnwardWay(List.of(), null, null, List.of(), false, true) : null;
        }
        for (List<EmptyRun> route : setting.routes(station, to.leg().from())) {
            List<LegOnDay> runs = from.chain == null ? soonest(from, route, to.day()) : latest(from, route, to);
            if (runs != null
                    && runs.get(0).departure() >= ready(from, null, from.units() > 1)
                    && runs.get(runs.size() - 1).arrival() + turnBefore(to) <= to.departure()) {
                return new OnwardWay(runs, null, null, List.of(), false, false);
            }
        }
        return null;
    }

    private @Nullable OnwardWay via(Arrival from, Depot depot, @Nullable LegOnDay to, boolean inspect) {
        List<List<EmptyRun>> inward = from.station == null ? List.of(List.of()) : routes(depot, from.station, true);
        List<List<EmptyRun>> outward =
                to == null ? List.of(List.of()) : routes(depot, to.leg().from(), false);
        for (List<EmptyRun> in : inward) {
            List<LegOnDay> before = soonest(from, in, to == null ? StayInDepot.FAR : to.day());
            for (List<EmptyRun> out : outward) {
                List<LegOnDay> after = to == null ? List.of() : latest(from, out, to);
                OnwardWay found = after == null ? null : through(from, before, depot, after, to, inspect);
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private @Nullable OnwardWay through(
            Arrival from,
            List<LegOnDay> before,
            Depot depot,
            List<LegOnDay> after,
            @Nullable LegOnDay to,
            boolean inspect) {
        LegOnDay in = before.isEmpty() ? null : before.get(before.size() - 1);
        LegOnDay out = after.isEmpty() ? to : after.get(0);
        String gate = in == null ? from.station : in.leg().to();
        int arrives = in == null ? from.notBefore : in.arrival();
        StayInDepot stay = new StayInDepot(
                in == null ? from.day : in.day(),
                in != null || from.followsDuty(),
                arrives + (gate == null ? 0 : depot.access(gate)),
                out == null
                        ? StayInDepot.FAR
                        : out.departure() - depot.access(out.leg().from()),
                out == null ? StayInDepot.FAR : out.day());
        if (out == null) {
            return new OnwardWay(before, depot, stay, after, false, false);
        }
        int turned = in == null ? ready(from, out, from.units() + out.planned().units > 2) : arrives + turnBefore(out);
        if (stay.enters() > stay.leaves() || stay.firstDay() > out.day() || out.departure() < turned) {
            return null;
        }
        boolean needed = inspect || (gate != null && !gate.equals(out.leg().from()));
        IntPredicate free = night -> !needed || !from.fullNights.contains(new NightRoom.Key(true, depot.name(), night));
        boolean sound = (from.depot != null && !needed) || slot(stay, free) != null;
        return sound ? new OnwardWay(before, depot, stay, after, needed, false) : null;
    }

    /** When the unit can leave its station on a leg, which is null for an empty run. */
    private int ready(Arrival from, @Nullable LegOnDay to, boolean formationChanges) {
        LegOnDay last = from.turnsFrom;
        if (last == null) {
            return from.notBefore;
        }
        Train next = to == null ? null : to.leg().train();
        int turn = scenario.turnTimes()
                .seconds(last.leg().train(), next, last.leg().to(), pool.type, formationChanges);
        return Math.max(from.notBefore, last.arrival() + turn);
    }

    /** From an empty run to this leg. */
    private int turnBefore(LegOnDay to) {
        return scenario.turnTimes().seconds(null, to.leg().train(), to.leg().from(), pool.type, to.planned().units > 1);
    }

    private List<LegOnDay> soonest(Arrival from, List<EmptyRun> route, int lastDay) {
        if (route.isEmpty()) {
            return List.of();
        }
        int leaves = Math.max(ready(from, null, from.units() > 1), firstDay * DAY);
        int day = from.chain == null ? from.day : Math.min(leaves / DAY, lastDay);
        List<LegOnDay> runs = new ArrayList<>();
        for (EmptyRun run : route) {
            runs.add(emptyRun(run, day, leaves));
            leaves += run.seconds() + scenario.turnTimes().seconds(null, null, run.to(), pool.type, false);
        }
        return runs;
    }

    /** Null where they would have to leave too early. */
    private @Nullable List<LegOnDay> latest(Arrival from, List<EmptyRun> route, LegOnDay to) {
        List<LegOnDay> runs = new ArrayList<>();
        LegOnDay next = to;
        for (int i = route.size() - 1; i >= 0; i--) {
            int leaves = next.departure() - turnBefore(next) - route.get(i).seconds();
            if (leaves < Math.max(firstDay, from.day) * DAY) {
                return null;
            }
            next = emptyRun(route.get(i), Math.min(leaves / DAY, to.day()), leaves);
            runs.add(0, next);
        }
        return runs;
    }

    private LegOnDay emptyRun(EmptyRun run, int day, int leaves) {
        int departure = leaves - day * DAY;
        Leg leg = Leg.empty(1, run.from(), run.to(), departure, departure + run.seconds());
        return new LegOnDay(new PlannedLeg(leg, 1, run.km(), limits, null), day);
    }
}
