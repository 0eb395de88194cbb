package org.jiaolu.model;

import org.jspecify.annotations.Nullable;

/**
 * A row of the {@code packages} table: a level-2 job with intervals of its own.
 *
 * @param type null for every type
 * @param km null for no limit
 * @param days null for no limit
 * @param window null for the rule {@code maintenance_window}
 */
public record Level2Package(
        String name,
        @Nullable String type,
        @Nullable Double km,
        @Nullable Integer days,
        int workSeconds,
        @Nullable Window window) {}
