package org.jiaolu.calendar.plan;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.calendar.work.UnitWork;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The units there are: those given, or else numbered ones. Where a numbered type has no {@code fleet}, it has as many
 * units as turn out to be needed.
 */
final class Fleet {

    private static final String UNTYPED_PREFIX = "EMU";

    private final RosterNetwork network;

    private final boolean numbered;
    private final Map<String, List<Absence>> absences;
    private final List<FleetUnit> all = new ArrayList<>();
    private final Map<String, List<FleetUnit>> idle = new LinkedHashMap<>();
    private final Map<String, Integer> numbersUsed = new HashMap<>();

    Fleet(RosterNetwork network) {
        this.network = network;
        List<Unit> units = network.scenario.units();
        numbered = units.isEmpty();
        absences = network.scenario.absences().stream().collect(Collectors.groupingBy(Absence::unit));
        Map<String, Integer> rosterUnits = new LinkedHashMap<>();
        network.roster.duties().forEach(duty -> rosterUnits.put(network.typeKey(duty.type()), 0));
        for (UnitWork work : network.work.work()) {
            rosterUnits.merge(network.typeKey(work.duties().get(0).duty().type()), 1, Integer::sum);
        }
        for (Unit unit : units) {
            add(fleetUnit(unit));
        }
        if (numbered) {
            rosterUnits.forEach((type, needed) -> {
                for (int i = 0; i < network.scenario.fleet(type).orElse(needed); i++) {
                    add(numberedUnit(type));
                }
            });
        }
    }

    private FleetUnit fleetUnit(Unit unit) {
        BitSet away = new BitSet();
        for (Absence absence : absences.getOrDefault(unit.name(), List.of())) {
            long first = Math.max(0, ChronoUnit.DAYS.between(network.date(0), absence.from()));
            long end = Math.min(network.reach, ChronoUnit.DAYS.between(network.date(0), absence.to()) + 1);
            if (first < end) {
                away.set((int) first, (int) end);
            }
        }
        return new FleetUnit(unit, network.typeKey(unit.type()), away, false);
    }

    private FleetUnit numberedUnit(String type) {
        String name = String.format(
                Locale.ROOT, "%s-%02d", type.isEmpty() ? UNTYPED_PREFIX : type, numbersUsed.getOrDefault(type, 0) + 1);
        return fleetUnit(new FirstReadings(network.scenario, network.date(0)).corrected(blank(name, type)));
    }

    private static Unit blank(String name, String type) {
        @Nullable String given = type.isEmpty() ? null : type;
        return new Unit(name, given, null, null, null, null, null, null, null, null);
    }

    private void add(FleetUnit fleetUnit) {
        all.add(fleetUnit);
        numbersUsed.merge(fleetUnit.type(), 1, Integer::sum);
        idle.computeIfAbsent(fleetUnit.type(), unused -> new ArrayList<>()).add(fleetUnit);
    }

    boolean isNumbered() {
        return numbered;
    }

    /** In the order given or numbered. */
    List<FleetUnit> all() {
        return List.copyOf(all);
    }

    /** The units of this type that are not in service. */
    List<FleetUnit> idle(String type) {
        return List.copyOf(idle.getOrDefault(type, List.of()));
    }

    List<FleetUnit> idle() {
        return idle.values().stream().flatMap(List::stream).toList();
    }

    /** One more than there are: a newly numbered unit where the fleet may grow, and otherwise a missing one. */
    FleetUnit another(String type) {
        return numbered && network.scenario.fleet(type).isEmpty()
                ? numberedUnit(type)
                : new FleetUnit(blank("", type), type, new BitSet(), true);
    }

    /** Notes that a unit has gone into service, whether it was idle or came from {@link #another}. */
    void take(FleetUnit fleetUnit) {
        if (!fleetUnit.missing()) {
            if (!idle(fleetUnit.type()).contains(fleetUnit)) {
                add(fleetUnit);
            }
            idle.getOrDefault(fleetUnit.type(), new ArrayList<>()).remove(fleetUnit);
        }
    }
}
