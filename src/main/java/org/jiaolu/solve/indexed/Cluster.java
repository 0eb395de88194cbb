package org.jiaolu.solve.indexed;

import java.util.List;

/** Runs that could share units. Clusters affect each other only through fleets and the room in depots and stations. */
public record Cluster(int id, List<Run> runs, List<IndexedType> types) {
    /** The first of its types whose bit is set. */
    public IndexedType firstOf(long bits) {
        return types.stream()
                .filter(type -> (type.bit() & bits) != 0)
                .findFirst()
                .orElseThrow();
    }
}
