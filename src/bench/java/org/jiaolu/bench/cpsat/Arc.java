package org.jiaolu.bench.cpsat;

import java.util.ArrayList;
import java.util.List;
import org.jiaolu.model.Depot;
import org.jiaolu.model.Leg;
import org.jiaolu.model.Train;
import org.jspecify.annotations.Nullable;

/**
 * A way in which one train may follow another.
 *
 * @param days the second train's day less the first's
 * @param types the positions of the types that can take it
 * @param depot where the unit is inspected between the two sets of empty runs, if it is
 * @param early empty runs straight after the first train, which is on day 1
 * @param late empty runs from the depot straight before the second train, which is on day 1
 * @param asPair whether it is too short for coupling, so that only a pair that stays together can take it
 */
record Arc(
        Train from,
        Train to,
        int days,
        List<Integer> types,
        @Nullable Depot depot,
        Trek early,
        Trek late,
        boolean asPair) {

    /** Empty runs beside a train, and how many seconds they reach beyond it. */
    record Trek(List<Leg> legs, double km, int seconds) {
        static final Trek NONE = new Trek(List.of(), 0, 0);
    }

    double emptyKm() {
        return early.km() + late.km();
    }

    boolean runsEmpty() {
        return !early.legs().isEmpty() || !late.legs().isEmpty();
    }

    /** From the first train to the second, on one clock. The unit's long stay follows the early runs. */
    List<Leg> legs() {
        List<Leg> legs = new ArrayList<>(List.of(Leg.of(1, from)));
        legs.addAll(early.legs());
        late.legs().forEach(leg -> legs.add(leg.onDay(leg.day() + days)));
        legs.add(Leg.of(1 + days, to));
        return legs;
    }
}
