package org.jiaolu.solve.indexed;

import java.util.List;

/** The type of each unit of a train, in the order of its runs. */
public record Composition(List<IndexedType> units) {
    public int count(IndexedType type) {
        return (int) units.stream().filter(unit -> unit.id() == type.id()).count();
    }

    /** A bit for each type in it. */
    public long types() {
        return units.stream().mapToLong(IndexedType::bit).reduce(0, (a, b) -> a | b);
    }

    public double worthKm() {
        return units.stream().mapToDouble(IndexedType::worthKm).sum();
    }
}
