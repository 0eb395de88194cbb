package org.jiaolu.calendar.work;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Link;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/** The arrivals and departures of one pool in a span of dates, with what the roster and the links say of them. */
final class OpenLegs {

    final List<Arrival> arrivals = new ArrayList<>();
    final List<Departure> departures = new ArrayList<>();

    /** What is free once these legs have given up their room. */
    final NightRoom room;

    private final WorkSetting setting;
    private final Scenario scenario;
    private final UnitPool pool;
    private final DateSpan span;
    private final Map<LegOnDay, Departure> byLeg = new HashMap<>();
    private final Map<TrainRun, List<Departure>> byRun = new HashMap<>();

    OpenLegs(WorkSetting setting, UnitPool pool, DateSpan span, List<LegOnDay> extras, NightRoom booked) {
        this.setting = setting;
        this.pool = pool;
        this.span = span;
        scenario = setting.scenario();
        room = booked.trial();
        for (DutyChain chain : pool.chains) {
            open(chain.lastDone(), chain.ahead);
        }
        pool.unclaimed.forEach(duties -> open(null, duties));
        extras.forEach(leg -> add(new Departure(leg)));
        for (Departure departure : departures) {
            if (departure.arrival != null) {
                add(departure.arrival);
                keep(departure.arrival, departure.leg, true);
            }
        }
        for (DutyChain chain : pool.chains) {
            // A further unit that has not begun its work may turn out not to be needed.
            if (chain.origin != DutyChain.Origin.SPARE || !chain.done.isEmpty()) {
                addStart(chain);
            }
        }
        Map<TrainRun, List<Arrival>> together = new LinkedHashMap<>();
        for (Arrival arrival : arrivals) {
            if (arrival.lastRun != null) {
                List<Arrival> same = together.computeIfAbsent(arrival.lastRun, unused -> new ArrayList<>(1));
                arrival.position = same.size();
                same.add(arrival);
            }
        }
        together.forEach((run, units) ->
                setting.linksAfter(run).stream().filter(Link::binds).forEach(link -> bind(link, run, units)));
    }

    /** The departures of a train on a day that this pool has. */
    List<Departure> of(TrainRun run) {
        return byRun.getOrDefault(run, List.of());
    }

    private void open(@Nullable DatedDuty lastDone, Deque<DatedDuty> ahead) {
        List<DatedDuty> within =
                ahead.stream().takeWhile(duty -> duty.day() < span.end()).toList();
        LegOnDay next = ahead.stream()
                .skip(within.size())
                .findFirst()
                .map(DatedDuty::first)
                .orElse(null);
        room.book(within, next, -1);
        if (lastDone != null && lastDone.end().boundFor() == null && !ahead.isEmpty()) {
            room.stand(
                    lastDone.duty().to(),
                    lastDone.last().arrival(),
                    ahead.getFirst().first().departure(),
                    -1);
        }
        within.stream()
                .flatMap(DatedDuty::datedLegs)
                .filter(leg -> !leg.planned().isAdded() && isRun(leg))
                .forEach(leg -> add(new Departure(leg)));
        if (next != null) {
            add(new Departure(next, ahead));
        }
    }

    private boolean isRun(LegOnDay leg) {
        Train train = leg.leg().train();
        return train == null || leg.day() >= span.known() || scenario.service().runs(train, setting.date(leg.day()));
    }

    private void add(Departure departure) {
        departure.index = departures.size();
        departures.add(departure);
        byLeg.put(departure.leg, departure);
        TrainRun run = departure.leg.run();
        if (run != null) {
            List<Departure> same = byRun.computeIfAbsent(run, unused -> new ArrayList<>(1));
            departure.position = same.size();
            same.add(departure);
        }
    }

    private void add(Arrival arrival) {
        arrival.index = arrivals.size();
        arrivals.add(arrival);
    }

    private void addStart(DutyChain chain) {
        DatedDuty last = chain.lastDone();
        if (last == null) {
            Arrival start = new Arrival(chain.start, 0, turnBeforeFirstDate(chain), chain);
            add(start);
            if (chain.before != null) {
                keep(start, chain.before, true);
            }
            return;
        }
        Depot depot = last.end().depot();
        Arrival arrival = depot == null
                ? new Arrival(last.last(), chain, chain.usage(scenario), chain.lastRun())
                : new Arrival(inspected(last, depot, chain.lastRun()), last.day(), null, chain);
        add(arrival);
        keep(arrival, last.last(), last.end().equals(last.last().planned().end));
    }

    private @Nullable LegOnDay turnBeforeFirstDate(DutyChain chain) {
        TrainRun run = chain.start.lastRun();
        if (run == null || !chain.start.turns()) {
            return null;
        }
        long named = pool.chains.stream()
                .filter(other -> run.equals(other.start.lastRun()))
                .count();
        int units = Math.max(run.train().units(), chain.before == null ? (int) named : chain.before.planned().units);
        PlannedLeg leg = new PlannedLeg(Leg.of(1, run.train()), units, 0, scenario.limits(pool.type), null);
        return new LegOnDay(leg, run.day());
    }

    private StartState inspected(DatedDuty last, Depot depot, @Nullable TrainRun lastRun) {
        int enters = last.last().arrival() + depot.access(last.duty().to());
        int delay = last.end().delay();
        int from = delay == 0 ? enters : Math.max(enters, setting.nights().firstMoment(last.day() + delay, false));
        long end = setting.nights().end(from, last.limits().level1WorkSeconds());
        return new StartState(
                null, depot, end < StayInDepot.FAR ? (int) end : from, Level1Usage.NONE, 0, lastRun, false);
    }

    private void keep(Arrival arrival, LegOnDay last, boolean sound) {
        Departure next = byLeg.get(last.nextInRoster());
        if (next == null) {
            return;
        }
        arrival.kept = next;
        arrival.keptIsSound = sound;
        next.kept = arrival;
        arrival.locked = sound && last.planned().end.depot() == null && isTight(scenario, last, next.leg);
    }

    /** Whether coupled units go from the one leg to the other too soon to be split. */
    static boolean isTight(Scenario scenario, LegOnDay in, LegOnDay out) {
        Duty duty = in.planned().duty;
        return in.planned().units > 1
                && out.departure() - in.arrival()
                        < scenario.turnTimes().seconds(in.leg(), out.leg(), duty == null ? null : duty.type(), true);
    }

    /** Locks the roster's connections that make a link, and binds as many other units as the link still lacks. */
    private void bind(Link link, TrainRun run, List<Arrival> units) {
        int made = 0;
        for (Arrival unit : units) {
            List<Arrival> way = new ArrayList<>(List.of(unit));
            Departure next = unit.kept;
            while (next != null && next.arrival != null && next.leg.leg().isEmptyRun()) {
                way.add(next.arrival);
                next = next.arrival.kept;
            }
            if (next != null
                    && unit.keptIsSound
                    && link.next().equals(next.leg.leg().train())) {
                way.forEach(step -> step.locked = true);
                made++;
            }
        }
        int lacking = of(new TrainRun(link.next(), run.day() + link.daysToFirstDeparture()))
                        .size()
                - made;
        for (Arrival unit : units) {
            if (lacking > 0 && !unit.locked && unit.bound == null) {
                unit.bound = link;
                lacking--;
            }
        }
    }
}
