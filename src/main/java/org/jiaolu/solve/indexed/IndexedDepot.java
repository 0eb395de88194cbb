package org.jiaolu.solve.indexed;

import java.util.BitSet;
import java.util.List;

/**
 * A depot.
 *
 * @param types the ids of the types that it maintains
 * @param capacity inspections a night; {@link IndexedScenario#UNLIMITED} where none is given
 */
public record IndexedDepot(int id, String name, List<Gate> gates, BitSet types, int capacity) {
    /** A station that the depot serves. */
    public record Gate(int station, int accessSeconds) {}

    public boolean maintains(int type) {
        return types.get(type);
    }
}
