package org.jiaolu.calendar.work;

import static org.jiaolu.text.Times.DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Limits;
import org.jiaolu.model.TrainRun;
import org.jspecify.annotations.Nullable;

/**
 * Goes through the connections of one round: gives each unit its level-1 inspections where depots have room, and tells
 * {@link ConnectionCosts} of whatever then breaks a rule. The roster's inspections are kept, and any other comes as late
 * as it can.
 */
final class TurnChecks {

    /**
     * Where a unit first passes a limit.
     *
     * @param since the turn at which it was last inspected; -1 for none
     * @param at the turn in or after which it does
     * @param beforeDepot whether that is on the empty runs towards that turn's depot
     */
    private record Excess(int since, int at, boolean beforeDepot) {}

    private final WorkSetting setting;
    private final OnwardWays ways;
    private final ConnectionCosts costs;
    private final List<List<ChosenTurn>> units;
    private final NightRoom room;
    private final List<ChosenTurn> faulty = new ArrayList<>();

    TurnChecks(WorkSetting setting, OnwardWays ways, ConnectionCosts costs, Reconnection.Result result) {
        this.setting = setting;
        this.ways = ways;
        this.costs = costs;
        units = result.units();
        room = result.room();
    }

    /** @return the connections about which something was found out; none if all is well, or nothing can be done */
    List<ChosenTurn> run() {
        List<ChosenTurn> turns = units.stream().flatMap(List::stream).toList();
        if (setting.scenario().plansMaintenance()) {
            turns.stream().filter(turn -> turn.kept).forEach(this::inspectAsUsual);
            turns.stream().filter(turn -> turn.way.inspects()).forEach(this::inspectAtNeed);
            units.forEach(this::keepLimits);
            turns.stream().filter(this::isWorthInspecting).forEach(this::inspect);
        }
        turns.stream().filter(turn -> turn.kept).forEach(this::takeTracks);
        turns.stream().filter(turn -> !turn.kept).forEach(this::takeTracks);
        checkPairs(turns);
        units.forEach(this::checkLinks);
        return faulty;
    }

    private void inspectAsUsual(ChosenTurn turn) {
        DutyEnd usual = turn.usualEnd();
        StayInDepot stay = turn.way.stay();
        Depot depot = usual.depot();
        if (depot == null || stay == null) {
            return;
        }
        int night = turn.from.day + usual.night();
        if (room.freeLevel1(depot, night) > 0) {
            turn.slot = new StayInDepot.Slot(stay.dayOf(night), night, stay.enters(), stay.leaves());
            room.inspect(depot, night, 1);
        } else {
            inspect(turn);
        }
    }

    private void inspectAtNeed(ChosenTurn turn) {
        if (turn.slot == null && !inspect(turn)) {
            noteFullNights(turn);
            ruleOut(turn);
        }
    }

    private void noteFullNights(ChosenTurn turn) {
        Depot depot = Objects.requireNonNull(turn.way.depot());
        ways.slot(Objects.requireNonNull(turn.way.stay()), night -> {
            turn.from.fullNights.add(new NightRoom.Key(true, depot.name(), night));
            return false;
        });
    }

    /** @return whether it has its level 1 now */
    private boolean inspect(ChosenTurn turn) {
        Depot depot = turn.way.depot();
        StayInDepot stay = turn.way.stay();
        if (turn.slot == null && depot != null && stay != null) {
            turn.slot = ways.slot(stay, night -> room.freeLevel1(depot, night) > 0);
            if (turn.slot != null) {
                room.inspect(depot, turn.slot.night(), 1);
            }
        }
        return turn.slot != null;
    }

    /** A unit that has a night to spare at a depot is inspected, and so is off the station's tracks. */
    private boolean isWorthInspecting(ChosenTurn turn) {
        StayInDepot stay = turn.way.stay();
        return !turn.kept && stay != null && stay.afterDuty() && stay.nextDay() > stay.firstDay();
    }

    private void keepLimits(List<ChosenTurn> turns) {
        int from = -1;
        for (Excess excess = excess(turns, from); excess != null; excess = excess(turns, from)) {
            int last = excess.beforeDepot() ? excess.at() - 1 : excess.at();
            List<ChosenTurn> chances = turns.subList(excess.since() + 1, Math.max(excess.since(), last) + 1);
            if (inspectLast(chances, true) || inspectLast(chances, false)) {
                from = excess.since();
                continue;
            }
            cut(turns, excess, last);
            // What lies beyond is judged afresh, so that one round finds all that is wrong.
            from = excess.at() + 1;
            while (from < turns.size() && !turns.get(from).startsAfresh()) {
                from++;
            }
        }
    }

    private boolean inspectLast(List<ChosenTurn> turns, boolean betweenSegments) {
        for (int i = turns.size() - 1; i >= 0; i--) {
            ChosenTurn turn = turns.get(i);
            boolean hasRun = turn.from.usage.hasRun() || !turn.way.before().isEmpty();
            if (hasRun && turn.isBetweenSegments() == betweenSegments && inspect(turn)) {
                return true;
            }
        }
        return false;
    }

    /** @param from a turn at which the unit starts afresh, or -1 for its beginning */
    private @Nullable Excess excess(List<ChosenTurn> turns, int from) {
        Level1Usage usage = from < 0 ? firstUsage(turns) : Level1Usage.NONE;
        LegOnDay last = null;
        int since = from;
        for (int at = Math.max(0, from); at < turns.size(); at++) {
            ChosenTurn turn = turns.get(at);
            for (LegOnDay run : at == from ? List.<LegOnDay>of() : turn.way.before()) {
                usage = run.addTo(usage, last);
                last = run;
                if (!usage.isWithin(run.planned().limits, run.arrival())) {
                    return new Excess(since, at, turn.way.depot() != null);
                }
            }
            if (turn.startsAfresh()) {
                usage = Level1Usage.NONE;
                since = at;
            }
            for (LegOnDay run : turn.way.after()) {
                usage = run.addTo(usage, last);
                last = run;
            }
            Departure to = turn.to;
            if (to != null) {
                Limits limits = to.leg.planned().limits;
                boolean lasts = to.rest == null || usage.lastsThrough(to.ahead, to.leg.day(), limits);
                usage = to.leg.addTo(usage, last);
                last = to.leg;
                if (!lasts || !usage.isWithin(limits, last.arrival())) {
                    return new Excess(since, at, false);
                }
            }
        }
        return null;
    }

    private Level1Usage firstUsage(List<ChosenTurn> turns) {
        Level1Usage usage = turns.get(0).from.usage;
        Departure to = turns.get(0).to;
        if (usage.isKnown()) {
            return usage;
        }
        if (to == null) {
            return new Level1Usage(true, usage.km(), -DAY, 0);
        }
        Duty duty = to.leg.planned().duty;
        Duty next = duty != null ? duty : Duty.changed("", null, List.of(to.leg.leg()), null);
        return usage.known(Level1Usage.assumedBefore(next, setting.scenario()), to.leg.day());
    }

    /** Has one of the connections since the last inspection changed: a new one if there is any, overnight if it can. */
    private void cut(List<ChosenTurn> turns, Excess excess, int last) {
        Optional<Integer> chosen = IntStream.rangeClosed(excess.since() + 1, last)
                .boxed()
                .filter(at -> turns.get(at).to != null
                        && !turns.get(at).from.locked
                        && turns.get(at).from.usage.hasRun())
                .max(Comparator.<Integer, Boolean>comparing(at -> !isAsUsual(turns.get(at)))
                        .thenComparing(at -> turns.get(at).isBetweenSegments())
                        .thenComparing(Comparator.naturalOrder()));
        if (chosen.isEmpty()) {
            Stream.of(excess.at(), Math.max(0, excess.since()))
                    .map(turns::get)
                    .filter(turn -> turn.way.emptyRuns() > 0)
                    .findFirst()
                    .ifPresent(this::ruleOut);
            return;
        }
        ChosenTurn turn = turns.get(chosen.get());
        if (turn.way.depot() != null) {
            noteFullNights(turn);
        }
        costs.requireInspection(
                turn, usageBefore(turns, excess.since(), chosen.get()), needAfter(turns, chosen.get(), excess));
        faulty.add(turn);
    }

    /** The roster's connection, with the roster's inspection if it has one. */
    private static boolean isAsUsual(ChosenTurn turn) {
        return turn.kept && turn.usualEnd().depot() == null;
    }

    private Level1Usage usageBefore(List<ChosenTurn> turns, int since, int end) {
        Level1Usage usage = since < 0 ? firstUsage(turns) : Level1Usage.NONE;
        LegOnDay last = null;
        for (int at = Math.max(0, since); at < end; at++) {
            for (LegOnDay leg : legs(turns.get(at), at != since, true)) {
                usage = leg.addTo(usage, last);
                last = leg;
            }
        }
        return usage;
    }

    private static Level1Need needAfter(List<ChosenTurn> turns, int first, Excess excess) {
        Departure start = Objects.requireNonNull(turns.get(first).to);
        Level1Need need = start.rest != null ? start.ahead : start.leg.planned().need();
        LegOnDay last = start.leg;
        for (int at = first + 1; at <= excess.at(); at++) {
            ChosenTurn turn = turns.get(at);
            for (LegOnDay leg : legs(turn, true, at < excess.at() || !excess.beforeDepot())) {
                boolean leadsOn = turn.to != null && turn.to.rest != null && leg.equals(turn.to.leg);
                Level1Need more = leadsOn ? leg.planned().ahead : leg.planned().need();
                need = need.then(more, leg.day() - start.leg.day(), false);
                int wait = leg.day() == last.day() ? leg.departure() - last.arrival() : 0;
                need = new Level1Need(need.km(), need.utilisationSeconds() + wait, need.departure(), need.arrival());
                last = leg;
            }
        }
        return need;
    }

    private static List<LegOnDay> legs(ChosenTurn turn, boolean beforeDepot, boolean afterDepot) {
        List<LegOnDay> legs = new ArrayList<>(beforeDepot ? turn.way.before() : List.of());
        if (afterDepot) {
            legs.addAll(turn.way.after());
            Optional.ofNullable(turn.to).ifPresent(to -> legs.add(to.leg));
        }
        return legs;
    }

    private void takeTracks(ChosenTurn turn) {
        LegOnDay last = turn.from.followsDuty() ? turn.from.turnsFrom : null;
        boolean overfull = false;
        List<LegOnDay> legs = legs(turn, true, true);
        turn.stabled = needsStabling(turn);
        for (int i = 0; i < legs.size(); i++) {
            LegOnDay leg = legs.get(i);
            if (last != null
                    && !((turn.slot != null || turn.stabled)
                            && i == turn.way.before().size())) {
                String station = last.leg().to();
                room.stand(station, last.arrival(), leg.departure(), 1);
                overfull |= room.trackNights(station, last.arrival(), leg.departure())
                        .anyMatch(night -> room.freeTracks(station, night) < 0);
            }
            last = leg;
        }
        if (overfull && !turn.kept) {
            if (turn.from.mayNotStand || turn.way.depot() != null) {
                ruleOut(turn);
            } else {
                turn.from.mayNotStand = true;
                costs.learnt(turn);
                faulty.add(turn);
            }
        }
    }

    /** Whether a unit that is not inspected would take one of a station's few tracks, with a depot at hand. */
    private boolean needsStabling(ChosenTurn turn) {
        List<LegOnDay> before = turn.way.before();
        LegOnDay last = before.isEmpty()
                ? (turn.from.chain == null ? turn.from.turnsFrom : null)
                : before.get(before.size() - 1);
        StayInDepot stay = turn.way.stay();
        if (last == null || stay == null || turn.slot != null || isAsUsual(turn)) {
            return false;
        }
        int until = Math.min(stay.leaves(), last.arrival() + 2 * DAY) + stay.enters() - last.arrival();
        return room.trackNights(last.leg().to(), last.arrival(), until)
                .findAny()
                .isPresent();
    }

    private void checkPairs(List<ChosenTurn> turns) {
        Map<List<Object>, List<ChosenTurn>> tight = turns.stream()
                .filter(turn -> turn.way.tight())
                .collect(Collectors.groupingBy(
                        turn -> Arrays.asList(
                                turn.from.lastRun,
                                Objects.requireNonNull(turn.to).leg.run()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        tight.values().stream()
                .filter(together -> together.size() < together.get(0).from.units())
                .flatMap(List::stream)
                .forEach(this::ruleOut);
    }

    /** A forbidden link holds across the roster's empty runs too. */
    private void checkLinks(List<ChosenTurn> turns) {
        TrainRun last = turns.get(0).from.lastRun;
        ChosenTurn changed = null;
        for (ChosenTurn turn : turns) {
            changed = turn.kept ? changed : turn;
            TrainRun next = turn.to == null ? null : turn.to.leg.run();
            if (changed != null && setting.forbids(last, next)) {
                ruleOut(changed);
            }
            changed = next == null ? changed : null;
            last = next == null ? last : next;
        }
    }

    private void ruleOut(ChosenTurn turn) {
        if (costs.ruleOut(turn)) {
            faulty.add(turn);
        }
    }
}
