package org.jiaolu.calendar.work;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jiaolu.model.Link;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/**
 * What each connection costs, in the order of the aims: a unit, then a changed connection, then empty km. An empty run
 * adds a connection. What the checks of earlier rounds have found out rules connections out, or forces a level 1.
 */
final class ConnectionCosts {

    /** Not allowed at all. */
    static final long NONE = -1;

    private static final long UNIT = 100_000_000_000L;

    /** A unit that begins or ends where it cannot get to a depot. */
    private static final long STRANDED = 2 * UNIT;

    /** A link or a coupled turn that is not made, which is still better than no result. */
    private static final long UNMADE = 20 * UNIT;

    private static final long CHANGE = 1_000_000;
    private static final long PER_EMPTY_KM = 50;
    private static final long LIKELY_OVER_A_LIMIT = CHANGE / 4;
    private static final int SECONDS_PER_POINT_OF_WAITING = 600;

    /** From this round on, a connection is ruled out where the roster's own figures would pass a limit. */
    private static final int CAUTIOUS_ROUND = 6;

    record Priced(OnwardWay way, long cost) {}

    private final WorkSetting setting;
    private final OnwardWays ways;
    private final OpenLegs legs;
    private final boolean maintained;
    private final Set<List<Object>> ruledOut = new HashSet<>();
    private final Set<List<Object>> inspected = new HashSet<>();
    private int round = 1;

    ConnectionCosts(WorkSetting setting, OnwardWays ways, OpenLegs legs) {
        this.setting = setting;
        this.ways = ways;
        this.legs = legs;
        maintained = setting.scenario().plansMaintenance();
    }

    void nextRound() {
        round++;
    }

    /** Whether a price of the round before may be out of date. */
    boolean hasChanged(Arrival from, Departure to) {
        return round == 1 || round == CAUTIOUS_ROUND || from.learntIn == round - 1 || to.learntIn == round - 1;
    }

    /** Notes that something was found out about the two ends of a connection. */
    void learnt(ChosenTurn turn) {
        turn.from.learntIn = round;
        if (turn.to != null) {
            turn.to.learntIn = round;
        }
    }

    /** @return whether that is news */
    boolean ruleOut(ChosenTurn turn) {
        learnt(turn);
        Departure to = turn.to;
        if (to == null) {
            boolean news = !turn.from.stranded;
            turn.from.stranded = true;
            return news;
        }
        if (turn.from.chain == null && turn.from.turnsFrom == null) {
            boolean news = !to.remote;
            to.remote = true;
            return news;
        }
        return !turn.from.locked && ruledOut.add(List.of(turn.from, to));
    }

    /** The connection is allowed only with a level 1 from now on, and so are those that would pass a limit as surely. */
    void requireInspection(ChosenTurn turn, Level1Usage worn, Level1Need ahead) {
        Departure to = Objects.requireNonNull(turn.to);
        learnt(turn);
        inspected.add(List.of(turn.from, to));
        turn.from.worn = worn;
        to.demanding = ahead;
    }

    /** Null where it is not allowed. */
    @Nullable
    Priced of(Arrival from, Departure to) {
        boolean kept = from.kept == to;
        if (from.locked || to.isLocked()) {
            return kept ? new Priced(ways.kept(from, to.leg), firstUse(from)) : null;
        }
        if (!ruledOut.isEmpty() && ruledOut.contains(List.of(from, to))) {
            return null;
        }
        boolean doubtful = maintained && !kept && passesLimit(from, to);
        boolean inspect = (!inspected.isEmpty() && inspected.contains(List.of(from, to)))
                || (doubtful && (round >= CAUTIOUS_ROUND || from.worn != null || to.demanding != null));
        if (kept && from.keptIsSound && !inspect && from.bound == null) {
            return new Priced(ways.kept(from, to.leg), firstUse(from));
        }
        OnwardWay way = keepsLinks(from, to) ? ways.between(from, to.leg, inspect) : null;
        if (way != null && from.mayNotStand && way.depot() == null && takesTrack(from, to)) {
            way = ways.byDepot(from, to.leg, inspect, true);
        }
        if (way == null || (way.tight() && !mayStayCoupled(from, to))) {
            return null;
        }
        long wait = from.chain != null ? 0 : (to.leg.departure() - from.notBefore) / SECONDS_PER_POINT_OF_WAITING;
        long doubt = doubtful && way.depot() == null ? LIKELY_OVER_A_LIMIT : 0;
        return new Priced(way, firstUse(from) + change(from, to) + emptyRuns(way) + doubt + wait);
    }

    /** The unit stands from here on. */
    Priced end(Arrival from) {
        long cost = from.locked || from.bound != null ? UNMADE : 0;
        cost += from.chain == null ? CHANGE : 0;
        if (!maintained || (from.chain != null && !from.usage.hasRun())) {
            return new Priced(OnwardWay.DIRECT, cost);
        }
        OnwardWay home = from.stranded ? null : ways.intoReserve(from);
        return home == null ? new Priced(OnwardWay.DIRECT, cost + STRANDED) : new Priced(home, cost + emptyRuns(home));
    }

    /** A further unit takes the departure. */
    ChosenTurn start(Departure to) {
        Arrival spare = to.remote ? null : ways.spareFor(to.leg);
        OnwardWay way = spare == null ? null : ways.between(spare, to.leg, false);
        return spare != null && way != null
                ? new ChosenTurn(spare, to, way)
                : new ChosenTurn(new Arrival(StartState.at(to.leg.leg().from()), 0, null, null), to, OnwardWay.DIRECT);
    }

    long startCost(Departure to) {
        ChosenTurn start = start(to);
        return UNIT
                + CHANGE
                + emptyRuns(start.way)
                + (maintained && start.from.depot == null ? STRANDED : 0)
                + (to.isLocked() ? UNMADE : 0);
    }

    /** A unit that the fleet has is cheaper than one more. */
    private static long firstUse(Arrival from) {
        return from.chain != null && from.chain.origin == DutyChain.Origin.UNIT && from.chain.done.isEmpty()
                ? UNIT / 2
                : 0;
    }

    /** A unit whose place is given changes nothing by taking up any of the roster's work of the first dates. */
    private long change(Arrival from, Departure to) {
        boolean takesUp =
                firstUse(from) > 0 && to.leg.planned().duty != null && to.leg.planned().daysFromPrevious > to.leg.day();
        if (from.kept == to || takesUp) {
            return 0;
        }
        return setting.wasPublished(from.lastRun, to.leg.run()) ? CHANGE / 2 : CHANGE;
    }

    private static long emptyRuns(OnwardWay way) {
        return way.emptyRuns() * CHANGE + Math.round(way.emptyKm() * PER_EMPTY_KM);
    }

    private boolean passesLimit(Arrival from, Departure to) {
        Level1Usage usage = Objects.requireNonNullElse(from.worn, from.usage);
        Level1Need ahead = Objects.requireNonNullElse(to.demanding, to.ahead);
        return usage.hasRun() && usage.isKnown() && !usage.lastsThrough(ahead, to.leg.day(), to.leg.planned().limits);
    }

    private boolean keepsLinks(Arrival from, Departure to) {
        TrainRun next = to.leg.run();
        Link link = from.bound;
        if (link == null || from.lastRun == null) {
            return !setting.forbids(from.lastRun, next);
        }
        return next != null
                && next.train().equals(link.next())
                && (link.kind() != Link.Kind.THROUGH || next.day() == from.lastRun.day() + link.daysToFirstDeparture());
    }

    private boolean takesTrack(Arrival from, Departure to) {
        return Stream.of(from.station, to.leg.leg().from())
                .anyMatch(station -> station != null
                        && legs.room
                                .trackNights(station, from.notBefore, to.leg.departure())
                                .findAny()
                                .isPresent());
    }

    /** Units that stay coupled keep their order, and must all be of this pool. */
    private boolean mayStayCoupled(Arrival from, Departure to) {
        TrainRun run = to.leg.run();
        return run != null && from.position == to.position && legs.of(run).size() == to.leg.planned().units;
    }
}
