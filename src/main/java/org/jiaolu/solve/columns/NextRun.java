package org.jiaolu.solve.columns;

import org.jiaolu.solve.indexed.IndexedType;
import org.jiaolu.solve.indexed.Run;

/**
 * What a unit does after a run.
 *
 * @param depot the id of the depot that inspects it on the way; {@link #NO_DEPOT} where none does
 * @param night the night of the period in which it does
 */
public record NextRun(Run run, Run next, IndexedType type, int depot, int night) {
    public static final int NO_DEPOT = -1;
}
