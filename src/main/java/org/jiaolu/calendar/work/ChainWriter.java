package org.jiaolu.calendar.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Depot;

/** Turns the connections that were chosen for a pool back into its units' duties. */
final class ChainWriter {

    private final RosterLegs roster;
    private final OnwardWays ways;
    private final UnitPool pool;
    private final List<DatedDuty> duties = new ArrayList<>();
    private final List<LegOnDay> segment = new ArrayList<>();

    private ChainWriter(RosterLegs roster, OnwardWays ways, UnitPool pool) {
        this.roster = roster;
        this.ways = ways;
        this.pool = pool;
    }

    static void write(
            WorkSetting setting, RosterLegs roster, UnitPool pool, DateSpan span, Reconnection.Result result) {
        Stream.concat(pool.chains.stream().map(chain -> chain.ahead), pool.unclaimed.stream())
                .forEach(ahead -> {
                    while (!ahead.isEmpty() && ahead.getFirst().day() < span.end()) {
                        ahead.removeFirst();
                    }
                });
        pool.chains.clear();
        pool.unclaimed.clear();
        OnwardWays ways = new OnwardWays(setting, pool, span.first(), span.end());
        result.units().forEach(turns -> pool.chains.add(new ChainWriter(roster, ways, pool).chain(turns)));
    }

    private DutyChain chain(List<ChosenTurn> turns) {
        Arrival first = turns.get(0).from;
        DutyChain chain = first.chain != null ? first.chain : spare(first);
        chain.inspectedFirst &= !chain.done.isEmpty();
        Deque<DatedDuty> rest = new ArrayDeque<>();
        for (ChosenTurn turn : turns) {
            turn.way.before().forEach(this::add);
            DutyEnd end = end(turn);
            if (!end.equals(DutyEnd.GOES_ON) && !segment.isEmpty()) {
                close(end);
            } else if (turn == turns.get(0) && segment.isEmpty()) {
                endSettled(chain, turn, end);
            }
            turn.way.after().forEach(this::add);
            if (turn.to != null && turn.to.rest != null) {
                rest = turn.to.rest;
            } else if (turn.to != null) {
                add(turn.to.leg);
            }
        }
        if (!segment.isEmpty()) {
            close(DutyEnd.GOES_ON);
        }
        for (int i = duties.size() - 1; i >= 0; i--) {
            rest.addFirst(duties.get(i));
        }
        chain.ahead = rest;
        return chain;
    }

    private static DutyChain spare(Arrival from) {
        StartState start =
                from.depot != null ? StartState.in(from.depot) : StartState.at(Objects.requireNonNull(from.station));
        return new DutyChain(DutyChain.Origin.SPARE, start, null);
    }

    /** The stay after a unit's settled duties can still be given an inspection. */
    private static void endSettled(DutyChain chain, ChosenTurn turn, DutyEnd end) {
        DatedDuty last = chain.lastDone();
        if (last == null) {
            chain.inspectedFirst = turn.slot != null;
        } else if (last.end().depot() == null && turn.slot != null) {
            chain.done.set(chain.done.size() - 1, last.endingWith(end));
        }
    }

    private DutyEnd end(ChosenTurn turn) {
        StayInDepot.Slot slot = turn.slot;
        if (slot == null && turn.stabled) {
            return DutyEnd.stabled(Objects.requireNonNull(turn.way.depot()));
        }
        if (slot == null) {
            return turn.startsAfresh() ? turn.usualEnd() : DutyEnd.GOES_ON;
        }
        if (turn.kept
                && turn.usualEnd().depot() != null
                && slot.night() == turn.from.day + turn.usualEnd().night()) {
            return turn.usualEnd();
        }
        StayInDepot stay = Objects.requireNonNull(turn.way.stay());
        boolean earliest = slot.equals(ways.slot(stay, night -> true));
        return DutyEnd.inspected(Objects.requireNonNull(turn.way.depot()), stay, slot, earliest);
    }

    private void add(LegOnDay leg) {
        if (!segment.isEmpty() && segment.get(0).day() != leg.day()) {
            close(DutyEnd.GOES_ON);
        }
        segment.add(leg);
    }

    /** A changed duty gets its name once all of its date are known. */
    private void close(DutyEnd end) {
        List<PlannedLeg> legs = segment.stream().map(LegOnDay::planned).toList();
        Duty usual = legs.get(0).duty;
        Depot stabledIn = end.stabledIn();
        Duty duty = usual != null
                        && roster.legs(usual).equals(legs)
                        && (stabledIn == null || stabledIn.name().equals(usual.endDepot()))
                ? usual
                : Duty.changed(
                        "", pool.type, segment.stream().map(LegOnDay::leg).toList(), null);
        duties.add(new DatedDuty(duty, segment.get(0).day(), legs, end));
        segment.clear();
    }
}
