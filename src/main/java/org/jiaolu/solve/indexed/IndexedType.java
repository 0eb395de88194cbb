package org.jiaolu.solve.indexed;

import org.jiaolu.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A type of unit. An input without types has one, with no name.
 *
 * @param family types that trains offer as alternatives, directly or through others, share a family
 * @param bit its one bit, which is unique within its family
 * @param fleet {@link IndexedScenario#UNLIMITED} where none is given
 * @param worthKm the empty km a day that cost as much as one unit
 */
public record IndexedType(
        int id, @Nullable String name, int family, long bit, Limits limits, int fleet, double worthKm) {}
