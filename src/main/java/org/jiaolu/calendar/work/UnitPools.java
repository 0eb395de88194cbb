package org.jiaolu.calendar.work;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jiaolu.calendar.Duty;
import org.jiaolu.calendar.RosterInForce;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/** The pools of a roster. Their chains start where its units are given to be, or else where the roster needs them. */
final class UnitPools {

    private final RosterInForce roster;
    private final Scenario scenario;
    private final boolean typed;
    private final Map<UnitPool.Key, UnitPool> pools = new LinkedHashMap<>();

    UnitPools(RosterInForce roster, List<DutyChain> chains) {
        this.roster = roster;
        scenario = roster.scenario();
        typed = roster.isTyped();
        for (DutyChain chain : chains) {
            poolOf(chain.ahead.getFirst().duty()).chains.add(chain);
        }
        for (Duty duty : roster.duties()) {
            UnitPool pool = poolOf(duty);
            duty.legs().forEach(leg -> pool.stations.add(leg.to()));
            pool.trains.addAll(duty.trains());
        }
    }

    Collection<UnitPool> all() {
        return pools.values();
    }

    /** With a pool for each type at each of its depots, though the roster has no work for it. */
    List<UnitPool> ofEveryType() {
        for (String type : typed ? scenario.typeNames() : List.<String>of()) {
            List<Depot> able = scenario.depots().stream()
                    .filter(depot -> depot.maintains(type))
                    .toList();
            able.forEach(depot -> pool(type, depot));
            if (able.isEmpty()) {
                pool(type, null);
            }
        }
        return List.copyOf(pools.values());
    }

    private UnitPool poolOf(Duty duty) {
        return pool(
                duty.type(),
                scenario.depot(Objects.requireNonNull(duty.rotation()).fromDepot())
                        .orElse(null));
    }

    private UnitPool pool(@Nullable String type, @Nullable Depot home) {
        UnitPool.Key key =
                new UnitPool.Key(typed ? type : null, scenario.rules().homeDepot() ? home : null);
        return pools.computeIfAbsent(key, unused -> new UnitPool(key, scenario));
    }

    /**
     * Starts from the units themselves, for each type of which all are placed or enough for the roster.
     *
     * @return the pools that must then be joined to the roster's work
     */
    Set<UnitPool> startFrom(List<Unit> units) {
        Map<String, Integer> needed = roster.unitsByType();
        Set<UnitPool> started = new LinkedHashSet<>();
        units.stream()
                .collect(Collectors.groupingBy(
                        unit -> typed ? Objects.requireNonNullElse(unit.type(), "") : "",
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((type, own) -> {
                    List<Unit> placed =
                            own.stream().filter(unit -> unit.place() != null).toList();
                    if (placed.size() == own.size() || placed.size() >= needed.getOrDefault(type, 0)) {
                        started.addAll(startFrom(type, placed));
                    }
                });
        return started;
    }

    private Set<UnitPool> startFrom(String type, List<Unit> placed) {
        Map<UnitPool, List<DutyChain>> open = new LinkedHashMap<>();
        for (UnitPool pool : pools.values()) {
            if (type.equals(Objects.requireNonNullElse(pool.type, ""))) {
                open.put(pool, new ArrayList<>(pool.chains));
                pool.chains.forEach(chain -> pool.unclaimed.add(chain.ahead));
                pool.chains.clear();
            }
        }
        for (Unit unit : placed) {
            StartState start = StartState.at("").given(unit, scenario, roster.from());
            UnitPool pool = pool(unit.type(), home(unit, start, open));
            List<DutyChain> usual = open.getOrDefault(pool, new ArrayList<>());
            Optional<DutyChain> coupled =
                    usual.stream().filter(chain -> goesOnCoupled(chain, start)).findFirst();
            Optional<DutyChain> like = coupled.or(() -> usual.stream()
                    .filter(chain -> chain.start.place().equals(start.place()))
                    .min(Comparator.comparing(this::isTight)));
            like.ifPresent(usual::remove);
            pool.chains.add(new DutyChain(
                    DutyChain.Origin.UNIT,
                    like.map(chain -> chain.start.given(unit, scenario, roster.from()))
                            .orElse(start),
                    coupled.map(chain -> chain.before).orElse(null)));
        }
        return open.keySet();
    }

    /** Whether the unit comes from the train before this chain, and has no time to be split before it goes on. */
    private boolean goesOnCoupled(DutyChain chain, StartState start) {
        return start.turns()
                && isTight(chain)
                && Objects.equals(
                        start.lastRun(), Objects.requireNonNull(chain.before).run());
    }

    private boolean isTight(DutyChain chain) {
        return chain.start.depot() == null
                && OpenLegs.isTight(
                        scenario,
                        Objects.requireNonNull(chain.before),
                        chain.ahead.getFirst().first());
    }

    /** A unit without a depot belongs to that of some work which starts where it stands. */
    private @Nullable Depot home(Unit unit, StartState start, Map<UnitPool, List<DutyChain>> open) {
        return scenario.depot(unit.depot())
                .or(() -> Optional.ofNullable(start.depot()))
                .or(() -> open.entrySet().stream()
                        .max(Comparator.comparing(pool -> pool.getValue().stream()
                                .anyMatch(chain ->
                                        chain.ahead.getFirst().duty().from().equals(start.station()))))
                        .map(pool -> pool.getKey().home))
                .orElse(null);
    }
}
