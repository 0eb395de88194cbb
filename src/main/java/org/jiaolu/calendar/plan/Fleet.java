package org.jiaolu.calendar.plan;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jiaolu.model.Absence;
import org.jiaolu.model.Rotation;
import org.jiaolu.model.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The units there are: those given, or else numbered ones. Where a numbered type has no {@code fleet}, it has as many
 * units as turn out to be needed.
 */
final class Fleet {

    private static final String UNTYPED_PREFIX = "EMU";

    private final RosterNetwork network;
    private final LocalDate from;
    private final boolean numbered;
    private final Map<String, List<Absence>> absences;
    private final List<Recruit> all = new ArrayList<>();
    private final Map<String, List<Recruit>> idle = new LinkedHashMap<>();
    private final Map<String, Integer> numbersUsed = new HashMap<>();

    Fleet(RosterNetwork network, LocalDate from, List<Unit> units) {
        this.network = network;
        this.from = from;
        numbered = units.isEmpty();
        absences = network.scenario.absences().stream().collect(Collectors.groupingBy(Absence::unit));
        Map<String, Integer> rosterUnits = new LinkedHashMap<>();
        for (Rotation rotation : network.plan.rotations()) {
            rosterUnits.merge(network.typeKey(rotation.type()), rotation.days(), Integer::sum);
        }
        for (Unit unit : units) {
            add(recruit(unit));
        }
        if (numbered) {
            rosterUnits.forEach((type, needed) -> {
                for (int i = 0; i < network.scenario.fleet(type).orElse(needed); i++) {
                    add(numberedUnit(type));
                }
            });
        }
    }

    private Recruit recruit(Unit unit) {
        BitSet away = new BitSet();
        for (Absence absence : absences.getOrDefault(unit.name(), List.of())) {
            long first = Math.max(0, ChronoUnit.DAYS.between(from, absence.from()));
            long end = Math.min(network.reach, ChronoUnit.DAYS.between(from, absence.to()) + 1);
            if (first < end) {
                away.set((int) first, (int) end);
            }
        }
        return new Recruit(unit, network.typeKey(unit.type()), away, false);
    }

    private Recruit numberedUnit(String type) {
        String name = String.format(
                Locale.ROOT, "%s-%02d", type.isEmpty() ? UNTYPED_PREFIX : type, numbersUsed.getOrDefault(type, 0) + 1);
        return recruit(blank(name, type));
    }

    private static Unit blank(String name, String type) {
        @Nullable String given = type.isEmpty() ? null : type;
        return new Unit(name, given, null, null, null, null, null, null, null, null);
    }

    private void add(Recruit recruit) {
        all.add(recruit);
        numbersUsed.merge(recruit.type(), 1, Integer::sum);
        idle.computeIfAbsent(recruit.type(), unused -> new ArrayList<>()).add(recruit);
    }

    boolean isNumbered() {
        return numbered;
    }

    /** In the order given or numbered. */
    List<Recruit> all() {
        return List.copyOf(all);
    }

    /** The units of this type that are not in service. */
    List<Recruit> idle(String type) {
        return List.copyOf(idle.getOrDefault(type, List.of()));
    }

    List<Recruit> idle() {
        return idle.values().stream().flatMap(List::stream).toList();
    }

    /** One more than there are: a newly numbered unit where the fleet may grow, and otherwise a missing one. */
    Recruit another(String type) {
        return numbered && network.scenario.fleet(type).isEmpty()
                ? numberedUnit(type)
                : new Recruit(blank("", type), type, new BitSet(), true);
    }

    /** Notes that a unit has gone into service, whether it was idle or came from {@link #another}. */
    void take(Recruit recruit) {
        if (!recruit.missing()) {
            if (!idle(recruit.type()).contains(recruit)) {
                add(recruit);
            }
            idle.getOrDefault(recruit.type(), new ArrayList<>()).remove(recruit);
        }
    }
}
