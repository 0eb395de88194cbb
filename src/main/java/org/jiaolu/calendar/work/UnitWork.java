package org.jiaolu.calendar.work;

import java.util.List;
import org.jiaolu.model.Depot;
import org.jspecify.annotations.Nullable;

/**
 * All the duties that one unit would work, were there no level 2 and no absence.
 *
 * @param start where and how it is before the first date
 * @param inspectedFirst whether it needs a level 1 before its first duty
 * @param home the depot at which its work is inspected; null where any will do
 * @param kmPerDay what a unit runs on average on the roster's circuit where this begins
 * @param duties in working order; never empty
 */
public record UnitWork(
        StartState start, boolean inspectedFirst, @Nullable Depot home, double kmPerDay, List<DatedDuty> duties) {}
