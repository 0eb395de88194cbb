package org.jiaolu.calendar.work;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jiaolu.calendar.ChangedDate;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jiaolu.model.TrainRun;
import org.jiaolu.model.Unit;

/**
 * The work of each date, as chains of duties that need one unit each.
 *
 * <p>The roster is laid out on the dates. Where a date has other trains, where a depot has less room than the roster
 * takes, or where the units do not start as the roster would have them, the days around it are joined up again by
 * {@link Reconnection}, and lead back into the roster. That is done a week at a time, so the time grows in step with
 * the days.
 */
public final class DatedWork {

    /** Differences are looked at for so many days after the last date, so that the units end where they are needed. */
    private static final int DAYS_FORESEEN = 7;

    private static final int DAYS_BEFORE = 4;
    private static final int DAYS_AT_A_TIME = 7;
    private static final int DAYS_TO_RETURN = 5;

    private final RosterInForce roster;
    private final Scenario scenario;
    private final int days;
    private final WorkSetting setting;
    private final RosterLegs legs;
    private final UnitPools pools;
    private final NightRoom room;
    private final ExtraTrains extraTrains;

    /** For each first leg of the roster's units, where the roster would have left the unit. */
    private final Map<LegOnDay, StartState> usualStarts = new HashMap<>();

    private final List<UnitWork> work = new ArrayList<>();
    private final Map<LocalDate, ChangedDate> changedDates = new TreeMap<>();

    /**
     * @param roster in force from the first date
     * @param reach the days for which duties are wanted: the calendar's, and at least three weeks more
     * @param units their starting states, so far as they are given
     * @param published in replanning, the pairs of a run and its unit's next that the calendar had; they are preferred
     *     to other changes
     */
    public DatedWork(
            RosterInForce roster,
            int days,
            int reach,
            List<Unit> units,
            Set<List<TrainRun>> published,
            BooleanSupplier cancelled) {
        this.roster = roster;
        this.days = days;
        scenario = roster.scenario();
        setting = new WorkSetting(roster, published, cancelled);
        legs = new RosterLegs(roster);
        List<DutyChain> chains = legs.unrolled(reach);
        room = new NightRoom(roster);
        for (DutyChain chain : chains) {
            room.book(chain.ahead, null, 1);
            usualStarts.put(chain.ahead.getFirst().first(), chain.start);
        }
        pools = new UnitPools(roster, chains);
        extraTrains = new ExtraTrains(setting, pools);
        replan(pools.startFrom(units));
        finish();
    }

    /** In the order of the roster's segments. */
    public List<UnitWork> work() {
        return List.copyOf(work);
    }

    /** A duty's place among the roster's segments; after them all for a changed one. */
    public int position(Duty duty) {
        return legs.position(duty);
    }

    /** Within the calendar's dates. */
    public Map<LocalDate, ChangedDate> changedDates() {
        return Collections.unmodifiableMap(changedDates);
    }

    /** The level-1 places of a depot in a night; {@link Integer#MAX_VALUE} for no limit. */
    public int level1Room(Depot depot, int night) {
        return room.level1Room(depot, night);
    }

    /** Those of them that this work leaves free. */
    public int freeLevel1(Depot depot, int night) {
        return room.freeLevel1(depot, night);
    }

    /** The tracks of a station that this work leaves free at 03:00 of a day. */
    public int freeTracks(String station, int day) {
        return room.freeTracks(station, day);
    }

    private void replan(Set<UnitPool> started) {
        int known = 0;
        for (int day = 0; day < days + DAYS_FORESEEN; day = Math.max(day + 1, known)) {
            boolean starts = day == 0 && !started.isEmpty();
            if (starts || differs(day)) {
                known = day + 1;
                for (int later = known; later < day + DAYS_AT_A_TIME; later++) {
                    known = differs(later) ? later + 1 : known;
                }
                DateSpan span = new DateSpan(Math.max(0, day - DAYS_BEFORE), known, known + DAYS_TO_RETURN);
                replan(span, day, starts ? started : Set.of());
            }
        }
    }

    private boolean differs(int day) {
        LocalDate date = setting.date(day);
        return scenario.allTrains().trains().stream()
                        .anyMatch(train -> scenario.service().runs(train, date) != legs.works(train, date))
                || scenario.depots().stream().anyMatch(depot -> room.freeLevel1(depot, day) < 0);
    }

    /** @param firstDay the first of the span whose differences are not yet worked in */
    private void replan(DateSpan span, int firstDay, Set<UnitPool> started) {
        Map<UnitPool, List<LegOnDay>> dropped = new LinkedHashMap<>();
        for (UnitPool pool : pools.all()) {
            pool.chains.forEach(chain -> chain.settleBefore(span.first()));
            dropped.put(
                    pool,
                    duties(pool, span)
                            .flatMap(DatedDuty::datedLegs)
                            .filter(leg -> !leg.leg().isEmptyRun() && !runs(leg))
                            .toList());
        }
        List<TrainRun> extras = new ArrayList<>();
        for (int day = firstDay; day < span.known(); day++) {
            for (Train train : scenario.service().trainsOn(setting.date(day))) {
                if (!legs.works(train, setting.date(day))) {
                    extras.add(new TrainRun(train, day));
                }
            }
        }
        Map<UnitPool, List<LegOnDay>> shares = extraTrains.share(extras, dropped, (pool, further) -> {
            OpenLegs open = new OpenLegs(setting, pool, span, further, room);
            return new ExtraTrains.Trial(
                    Reconnection.of(setting, pool, span, open).cost(), open.departures.size());
        });
        for (UnitPool pool : pools.all()) {
            if (started.contains(pool)
                    || shares.containsKey(pool)
                    || !dropped.getOrDefault(pool, List.of()).isEmpty()
                    || duties(pool, span).anyMatch(this::lacksRoom)) {
                OpenLegs open = new OpenLegs(setting, pool, span, shares.getOrDefault(pool, List.of()), room);
                Reconnection.Result result = Reconnection.of(setting, pool, span, open);
                result.room().keep();
                open.room.keep();
                ChainWriter.write(setting, legs, pool, span, result);
            }
        }
    }

    private static Stream<DatedDuty> duties(UnitPool pool, DateSpan span) {
        return Stream.concat(pool.chains.stream().map(chain -> chain.ahead), pool.unclaimed.stream())
                .flatMap(ahead -> ahead.stream().takeWhile(duty -> duty.day() < span.known()));
    }

    private boolean runs(LegOnDay leg) {
        return scenario.service().runs(Objects.requireNonNull(leg.leg().train()), setting.date(leg.day()));
    }

    private boolean lacksRoom(DatedDuty duty) {
        Depot depot = duty.end().depot();
        return depot != null && room.freeLevel1(depot, duty.day() + duty.end().night()) < 0;
    }

    private void finish() {
        Map<Integer, List<DatedDuty>> byDay = new TreeMap<>();
        List<Map.Entry<UnitPool, DutyChain>> used = new ArrayList<>();
        for (UnitPool pool : pools.all()) {
            for (DutyChain chain : pool.chains) {
                chain.settleBefore(Integer.MAX_VALUE);
                chain.done.forEach(duty -> byDay.computeIfAbsent(duty.day(), unused -> new ArrayList<>())
                        .add(duty));
                if (isNeeded(chain)) {
                    used.add(Map.entry(pool, chain));
                }
            }
        }
        ChangedNames names = new ChangedNames();
        byDay.values().forEach(names::give);
        for (int day = 0; day < days; day++) {
            ChangedDate changes = names.changes(roster.dutiesOn(setting.date(day)), byDay.getOrDefault(day, List.of()));
            if (!changes.equals(ChangedDate.NONE)) {
                changedDates.put(setting.date(day), changes);
            }
        }
        used.forEach(entry -> work.add(work(entry.getKey(), entry.getValue(), names)));
        work.sort(Comparator.comparingInt(
                        (UnitWork unit) -> legs.position(unit.duties().get(0).duty()))
                .thenComparingInt(unit -> unit.duties().get(0).day()));
    }

    /** A further unit that is wanted only after the last date is left to the next period. */
    private boolean isNeeded(DutyChain chain) {
        return !chain.done.isEmpty()
                && (chain.origin != DutyChain.Origin.SPARE || chain.done.get(0).day() < days);
    }

    private UnitWork work(UnitPool pool, DutyChain chain, ChangedNames names) {
        double kmPerDay = chain.done.stream()
                .map(duty -> duty.duty().rotation())
                .filter(Objects::nonNull)
                .findFirst()
                .map(legs::kmPerDay)
                .orElse(0.0);
        LegOnDay first = chain.done.get(0).first();
        return new UnitWork(
                usualStarts.getOrDefault(first, chain.start.standingUntil(first.departure())),
                chain.inspectedFirst,
                pool.home,
                kmPerDay,
                chain.done.stream().map(names::named).toList());
    }
}
