package org.jiaolu.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the units of a type are built, so far as formations depend on it. Null means not given.
 *
 * @param seats in second class, or in the only one
 * @param couplesWith other types that it can run coupled to
 */
public record UnitBuild(
        @Nullable Integer seats,
        @Nullable Integer seatsFirst,
        @Nullable Integer cars,
        List<String> couplesWith) {
    public static final UnitBuild UNKNOWN = new UnitBuild(null, null, null, List.of());

    public UnitBuild {
        couplesWith = List.copyOf(couplesWith);
    }
}
