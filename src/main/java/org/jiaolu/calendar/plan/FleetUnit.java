package org.jiaolu.calendar.plan;

import java.util.BitSet;
import org.jiaolu.calendar.Duty;
import org.jiaolu.model.Unit;

/**
 * A unit that the planner may put into service.
 *
 * @param unit as given, with nulls for what is not
 * @param type the key under which it meets its tasks
 * @param away the days on which it is unavailable
 * @param missing whether it stands for a unit that the fleet lacks
 */
record FleetUnit(Unit unit, String type, BitSet away, boolean missing) {

    String name() {
        return unit.name();
    }

    boolean isPlaced() {
        return unit.place() != null;
    }

    /** Whether it may work only certain trains. */
    boolean isRestricted() {
        return !unit.trains().names().isEmpty();
    }

    boolean mayWork(Duty duty) {
        return duty.trains().stream().allMatch(unit.trains()::includes);
    }
}
