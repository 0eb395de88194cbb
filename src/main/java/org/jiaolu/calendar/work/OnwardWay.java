package org.jiaolu.calendar.work;

import java.util.List;
import java.util.stream.Stream;
import org.jiaolu.model.Depot;
import org.jspecify.annotations.Nullable;

/**
 * How a unit gets from an arrival to its next departure, or into reserve.
 *
 * @param before the empty runs before the depot, or all of them where there is none
 * @param depot one in which the unit has time for a level 1, or in which it stands
 * @param stay null just where {@code depot} is
 * @param after the empty runs from the depot
 * @param inspects whether it is sound only with that level 1
 * @param tight whether it is sound only if all units of the one train are all units of the other
 */
record OnwardWay(
        List<LegOnDay> before,
        @Nullable Depot depot,
        @Nullable StayInDepot stay,
        List<LegOnDay> after,
        boolean inspects,
        boolean tight) {

    static final OnwardWay DIRECT = new OnwardWay(List.of(), null, null, List.of(), false, false);

    int emptyRuns() {
        return before.size() + after.size();
    }

    double emptyKm() {
        return emptyRuns() == 0
                ? 0
                : Stream.concat(before.stream(), after.stream())
                        .mapToDouble(leg -> leg.planned().km)
                        .sum();
    }

    boolean isShorterThan(OnwardWay other) {
        return emptyRuns() != other.emptyRuns() ? emptyRuns() < other.emptyRuns() : emptyKm() < other.emptyKm();
    }
}
