package org.jiaolu.model;

import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code types} table.
 *
 * @param fleet the units owned; null for no limit
 * @param rules the rules that differ for this type
 */
public record UnitType(String name, @Nullable Integer fleet, Rules rules, UnitBuild build) {
    public UnitType(String name, @Nullable Integer fleet, Rules rules) {
        this(name, fleet, rules, UnitBuild.UNKNOWN);
    }

    public UnitType withFleet(@Nullable Integer owned) {
        return new UnitType(name, owned, rules, build);
    }

    public UnitType withRules(Rules own) {
        return new UnitType(name, fleet, own, build);
    }
}
