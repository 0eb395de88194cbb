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

    /** The worth of its cheapest type. */
    public double leastWorthKm() {
        return types.stream().mapToDouble(IndexedType::worthKm).min().orElseThrow();
    }

    public double mostWorthKm() {
        return types.stream().mapToDouble(IndexedType::worthKm).max().orElseThrow();
    }

    public boolean worthDiffers() {
        return mostWorthKm() > leastWorthKm();
    }

    /** The ids of its runs, in rising order. */
    public int[] runIds() {
        return runs.stream().mapToInt(Run::id).toArray();
    }
}
