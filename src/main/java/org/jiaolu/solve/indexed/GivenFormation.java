package org.jiaolu.solve.indexed;

import java.util.List;
import java.util.Objects;

/**
 * The formation that a train is to have on one day, where it is chosen before the search.
 *
 * @param types the type of each unit; empty to leave the types to the search
 */
public record GivenFormation(int units, List<String> types) {
    public GivenFormation {
        if (units < 1 || (!types.isEmpty() && types.size() != units)) {
            throw new IllegalArgumentException("A formation has units, and a type for each of them or for none");
        }
        types = List.copyOf(types);
    }

    /** The one type of an input without types has no name to give. */
    public static GivenFormation of(List<IndexedType> units) {
        return new GivenFormation(
                units.size(),
                units.stream()
                        .map(IndexedType::name)
                        .filter(Objects::nonNull)
                        .sorted()
                        .toList());
    }
}
