package org.jiaolu.calendar.work;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Scenario;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/** The units that can take over each other's work: those of one type and, with {@code home_depot}, of one depot. */
final class UnitPool {

    /** @param home null where any depot will do */
    record Key(@Nullable String type, @Nullable Depot home) {}

    final @Nullable String type;
    final @Nullable Depot home;

    /** Where its units can be inspected. */
    final List<Depot> depots;

    final List<DutyChain> chains = new ArrayList<>();

    /** The stations at which the roster's legs of this pool end. */
    final Set<String> stations = new HashSet<>();

    /** The roster's trains of this pool. */
    final Set<Train> trains = new HashSet<>();

    /** Stretches of the roster's duties that no unit leads to yet. */
    final List<Deque<DatedDuty>> unclaimed = new ArrayList<>();

    UnitPool(Key key, Scenario scenario) {
        type = key.type();
        home = key.home();
        depots = home != null
                ? List.of(home)
                : scenario.depots().stream()
                        .filter(depot -> depot.maintains(type))
                        .toList();
    }
}
